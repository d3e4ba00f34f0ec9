//! The traits and structs that carry the messages.

use std::{fmt::Write, iter};

use super::fault::{Fault, TYPE};
use crate::error::Report;
use crate::link::Site;

/// The fields of one struct of warnings, which the runtime's `Quiet` must have too.
const WARNINGS: usize = 32;
/// How many more places with the same mistake a message lists.
const REPEATS: usize = 8;
const TYPE_BYTE: u8 = TYPE as u8;

/// The mistakes that the type checker is to look for in one use of a name.
struct Check<'a> {
    /// Each with the name of its trait.
    faults: Vec<(Fault, String)>,
    /// The whole name, and its start up to the part that is checked.
    name: &'a str,
    path: &'a str,
    /// The places that would have them, of which only the first has the code.
    sites: Vec<Site>,
}

impl Check<'_> {
    fn has_sites_of(&self, other: &Self) -> bool {
        self.sites.len() == other.sites.len()
            && iter::zip(&self.sites, &other.sites).all(|(own, other)| own.is(other))
    }
}

/// The errors and warnings that a template may get.
pub(in crate::generate) struct Messages<'a> {
    errors: Vec<Check<'a>>,
    /// How many uses of values have been checked, which numbers the traits.
    uses: usize,
    warnings: Vec<Report>,
    /// Whether rustc accepts `#[diagnostic::…]`. If not, a trait's name has to say where its tag is.
    has_attributes: bool,
    /// Whether nobody is to read the code.
    is_compact: bool,
}

impl<'a> Messages<'a> {
    pub(in crate::generate) fn new(has_attributes: bool, is_compact: bool) -> Self {
        Self { errors: Vec::new(), uses: 0, warnings: Vec::new(), has_attributes, is_compact }
    }

    /// The number that the next check gets.
    pub(in crate::generate) fn next(&self) -> usize {
        self.errors.len()
    }

    /// Statements that fail with the message of each fault. It comes with the call that gives its
    /// verdict, in which `#` stands for the method.
    pub(in crate::generate) fn require(
        &mut self,
        faults: Vec<(Fault, String)>,
        site: &Site,
        (name, path): (&'a str, &'a str),
    ) -> String {
        let mut check = Check { faults: Vec::new(), name, path, sites: vec![site.clone()] };
        let mut code = String::new();
        for (fault, call) in faults {
            let mut requirement = format!("{}{}", fault.requirement(), self.uses);
            if !self.has_attributes {
                requirement = format!("{requirement} {path} at {}", site.place())
                    .replace(|character: char| !character.is_ascii_alphanumeric(), "_");
            }
            // A struct may pass this check by an impl, and then nothing else tells what is wanted.
            let wanted = if fault == Fault::NeedsSerde {
                format!("::<dyn {requirement}>")
            } else {
                String::new()
            };
            let call = call.replacen('#', &format!("{}{wanted}", fault.method()), 1);
            _ = write!(code, "let _: *const dyn {requirement} = {call}; ");
            check.faults.push((fault, requirement));
        }
        // Whether a name is known is checked before its first use, and has the number of that.
        self.uses += usize::from(!matches!(check.faults[..], [(Fault::Unknown { .. }, _)]));
        self.errors.push(check);
        code
    }

    /// Has a check's message list another place.
    pub(in crate::generate) fn also_at(&mut self, check: usize, site: &Site) {
        let sites = &mut self.errors[check].sites;
        if sites.len() <= REPEATS && !sites.iter().any(|other| other.span == site.span) {
            sites.push(site.clone());
        }
    }

    /// A statement that warns if `choose` gives the struct that it is given the name of.
    pub(in crate::generate) fn warn(
        &mut self,
        report: Report,
        choose: impl Fn(&str) -> String,
    ) -> String {
        let known = self.warnings.iter().rev().take(WARNINGS).position(|other| *other == report);
        let index = self.warnings.len() - known.map_or(0, |distance| distance + 1);
        self.warnings.extend(known.is_none().then_some(report));
        let warnings = choose(&format!("__Warnings{}", index / WARNINGS));
        format!("__mustache::warn!({warnings}, {}); ", index % WARNINGS)
    }

    /// A trait for each error, and structs for the warnings.
    pub(in crate::generate) fn items(&self) -> Vec<String> {
        let errors: Vec<_> = self.errors.iter().filter(|check| !check.faults.is_empty()).collect();
        let warnings = self.warnings.chunks(WARNINGS).enumerate().map(|(index, reports)| {
            let field =
                |report: &Report| format!("    #[deprecated = {:?}] (),\n", report.to_string());
            let fields: String = reports.iter().map(field).collect();
            format!("struct __Warnings{index}(\n{fields});")
        });
        // The checks of one tag are neighbours, and show the same place.
        let of_tags = errors.chunk_by(|one, next| one.has_sites_of(next));
        of_tags.map(|checks| self.traits(checks)).chain(warnings).collect()
    }

    fn traits(&self, checks: &[&Check<'_>]) -> String {
        let mut place = checks[0].sites[0].locate(Report::new(""));
        for site in &checks[0].sites[1..] {
            place = place.note(format_args!("also at {}", site.place()));
        }
        let (gutter, place, mut code) = (place.gutter(), place.to_string(), String::new());
        let faults = checks.iter().flat_map(|check| iter::repeat(check).zip(&check.faults));
        for (check, (fault, name)) in faults {
            if self.has_attributes {
                let (message, help) = fault.wording(check.name, check.path);
                let add = |all, line| format!("{all}\n{:gutter$} = help: {line}", "");
                let message = help.lines().fold(message + &place, add);
                let message = format_literal(&message, self.is_compact);
                _ = writeln!(code, "#[diagnostic::on_unimplemented(message = {message})]");
            }
            _ = writeln!(code, "trait {name} {{}}");
            if *fault == Fault::NeedsSerde {
                let quiet =
                    if self.has_attributes { "#[diagnostic::do_not_recommend] " } else { "" };
                _ = writeln!(code, "{quiet}impl<T: __mustache::WritesJson> {name} for T {{}}");
            }
            // An impl keeps rustc from advising one. For every check it would add an eighth to the build.
            if self.has_attributes && matches!(fault, Fault::Unknown { is_expected: true, .. }) {
                _ = writeln!(
                    code,
                    "#[diagnostic::do_not_recommend] impl {name} for __mustache::Missing {{}}"
                );
            }
        }
        code
    }
}

/// The literal of a message, which is a format string. A raw one is quicker for rustc to read, but
/// would take on the indentation of code that is laid out.
///
/// The function runs for every tag, in a macro that is not optimised, so it copies whole runs of bytes.
fn format_literal(text: &str, mut is_raw: bool) -> String {
    let (mut format, mut rest, mut start) =
        (String::with_capacity(2 * text.len()), text.as_bytes(), 0);
    while let [byte, after @ ..] = rest {
        rest = after;
        if let b' ' | b'#'..=b'z' = *byte {
            continue;
        }
        match (*byte, rest) {
            // A run of braces ends one copy and starts the next, which doubles it.
            (b'{' | b'}', _) => {
                let first = text.len() - rest.len() - 1;
                while let [next, after @ ..] = rest
                    && *next == *byte
                {
                    rest = after;
                }
                format.push_str(&text[start..text.len() - rest.len()]);
                start = first;
            }
            (TYPE_BYTE, _) => {
                format.push_str(&text[start..text.len() - rest.len() - 1]);
                format.push_str("{Self}");
                start = text.len() - rest.len();
            }
            // No raw literal can have its own end, a return, or what turns the direction of text.
            (b'"', [b'#', b'#', ..])
            | (b'\r', _)
            | (0xe2, [0x80, 0xaa..=0xae, ..] | [0x81, 0xa6..=0xa9, ..]) => is_raw = false,
            _ => {}
        }
    }
    format.push_str(&text[start..]);
    if is_raw { format!("r##\"{format}\"##") } else { format!("{format:?}") }
}
