//! `cargo mustache check`.

use std::collections::HashSet;
use std::env;
use std::io::{self, Write};
use std::process::ExitCode;

use anstream::adapter::strip_str;
use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};
use cargo_metadata::diagnostic::DiagnosticLevel;

use crate::Result;
use crate::cargo::{self, Other};
use crate::mistake::{Mistake, Owner, Place};

const FRAME: Style = AnsiColor::BrightBlue.on_default().bold();
const BOLD: Style = Style::new().bold();
/// How many of the templates that share a mistake are named.
const OWNERS: usize = 3;

pub(crate) fn run(arguments: &[&str]) -> Result<ExitCode> {
    if arguments.iter().any(|argument| argument.starts_with("--message-format")) {
        return Err(
            "`--message-format` has no meaning here: for another format, run `cargo check`".into(),
        );
    }
    let mut child =
        cargo::check(arguments).spawn().map_err(|error| format!("cannot run Cargo: {error}"))?;
    let mut terminal = AutoStream::new(io::stderr(), colour(arguments));
    let (mut shown, mut has_code) = (HashSet::new(), false);
    let mistakes = cargo::read(
        child.stdout.take().ok_or("Cargo has no output")?,
        &env::current_dir()?,
        |other| match other {
            Other::Text(line) => _ = writeln!(io::stdout(), "{line}"),
            // The note that rustc can explain an error is of no use where all were ours.
            Other::Diagnostic(note) if note.level == DiagnosticLevel::FailureNote && !has_code => {}
            Other::Diagnostic(diagnostic) => {
                has_code |= diagnostic.level == DiagnosticLevel::Error && diagnostic.code.is_some();
                // A library and its tests report the same.
                if let Some(text) = diagnostic.rendered.filter(|text| shown.insert(text.clone())) {
                    // Colours are stripped piece by piece, and Cargo's own lines could come between those.
                    _ = match terminal.current_choice() {
                        ColorChoice::Never => {
                            io::stderr().write_all(strip_str(&text).to_string().as_bytes())
                        }
                        _ => terminal.write_all(text.as_bytes()),
                    };
                }
            }
        },
    );
    let status = child.wait()?;
    // The mistakes come last, since only now is it known which templates share one.
    _ = mistakes.iter().try_for_each(|mistake| show(mistake, &mut terminal));
    Ok(ExitCode::from(status.code().and_then(|code| code.try_into().ok()).unwrap_or(1)))
}

/// As Cargo chooses it.
fn colour(arguments: &[&str]) -> ColorChoice {
    let mut words = arguments.iter().flat_map(|argument| argument.split('='));
    let given = words.find(|word| *word == "--color").and_then(|_| words.next()).map(String::from);
    match given.or_else(|| env::var("CARGO_TERM_COLOR").ok()).as_deref() {
        Some("always") => ColorChoice::Always,
        Some("never") => ColorChoice::Never,
        _ => ColorChoice::Auto,
    }
}

fn show(mistake: &Mistake, to: &mut impl Write) -> io::Result<()> {
    if let Some(rendered) = &mistake.rendered {
        return write!(to, "{rendered}");
    }
    let (label, colour) = if mistake.is_error {
        ("error", AnsiColor::BrightRed)
    } else {
        ("warning", AnsiColor::BrightYellow)
    };
    let level = colour.on_default().bold();
    let gutter = mistake
        .details
        .first()
        .and_then(|line| line.find(['|', '=']))
        .unwrap_or(2)
        .saturating_sub(1);
    writeln!(to, "{level}{label}{level:#}{BOLD}: {}{BOLD:#}", mistake.message)?;
    writeln!(to, "{:gutter$}{FRAME}-->{FRAME:#} {}", "", spelt(&mistake.places[0]))?;
    for line in &mistake.details {
        let (frame, rest) = line.split_at(line.find(['|', '=', ':']).map_or(0, |end| end + 1));
        let is_underline = frame.trim_start() == "|";
        let style = if is_underline && rest.trim_start().starts_with('^') {
            level
        } else if is_underline {
            FRAME
        } else {
            Style::new()
        };
        writeln!(to, "{FRAME}{frame}{FRAME:#}{style}{rest}{style:#}")?;
    }
    for Owner { name, place } in mistake.owners.iter().take(OWNERS) {
        let owner = name.as_ref().map_or("the macro".into(), |name| format!("`{name}`"));
        writeln!(
            to,
            "{:gutter$} {FRAME}={FRAME:#} note: in the template of {owner}, at {}",
            "",
            spelt(place)
        )?;
    }
    if let more @ 1.. = mistake.owners.len().saturating_sub(OWNERS) {
        writeln!(to, "{:gutter$} {FRAME}={FRAME:#} note: and in {more} more", "")?;
    }
    writeln!(to)
}

/// `path:line:column`, from the current folder.
fn spelt(Place { path, text, offset, .. }: &Place) -> String {
    let here = env::current_dir()
        .ok()
        .and_then(|here| crate::package::real_path(&here))
        .unwrap_or_default();
    let lines = || text[..*offset].split('\n');
    let column = lines().next_back().map_or(0, |line| line.chars().count()) + 1;
    format!("{}:{}:{column}", path.strip_prefix(here).unwrap_or(path).display(), lines().count())
}
