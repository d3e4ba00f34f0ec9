//! The traits and structs that carry the messages.

use std::fmt::Write;

use super::fault::{Fault, TYPE};
use crate::error::Report;
use crate::link::Site;

/// The fields of one struct of warnings, which the runtime's `Quiet` must have too.
const WARNINGS: usize = 32;
/// How many more places with the same mistake a message lists.
const REPEATS: usize = 8;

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

/// The errors and warnings that a template may get.
pub(in crate::generate) struct Messages<'a> {
    errors: Vec<Check<'a>>,
    warnings: Vec<Report>,
    /// Whether rustc accepts `#[diagnostic::…]`. If not, a trait's name has to say where its tag is.
    has_attributes: bool,
}

impl<'a> Messages<'a> {
    pub(in crate::generate) fn new(has_attributes: bool) -> Self {
        Self { errors: Vec::new(), warnings: Vec::new(), has_attributes }
    }

    /// The number that the next check gets.
    pub(super) fn next(&self) -> usize {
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
            let mut requirement = format!("{}{}", fault.requirement(), self.errors.len());
            if !self.has_attributes {
                requirement = format!("{requirement} {path} at {}", site.place())
                    .replace(|character: char| !character.is_ascii_alphanumeric(), "_");
            }
            let call = call.replacen('#', fault.method(), 1);
            _ = write!(code, "let _: *const dyn {requirement} = {call}; ");
            check.faults.push((fault, requirement));
        }
        self.errors.push(check);
        code
    }

    /// Has a check's message list another place.
    pub(super) fn also_at(&mut self, check: usize, site: &Site) {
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
        let errors = self.errors.iter().filter(|check| !check.faults.is_empty());
        let warnings = self.warnings.chunks(WARNINGS).enumerate().map(|(index, reports)| {
            let field =
                |report: &Report| format!("    #[deprecated = {:?}] (),\n", report.to_string());
            let fields: String = reports.iter().map(field).collect();
            format!("struct __Warnings{index}(\n{fields});")
        });
        errors.map(|check| self.traits(check)).chain(warnings).collect()
    }

    fn traits(&self, check: &Check<'_>) -> String {
        let mut place = check.sites[0].locate(Report::new(""));
        for site in &check.sites[1..] {
            place = place.note(format_args!("also at {}", site.place()));
        }
        let (gutter, place, mut code) =
            (place.gutter(), verbatim(&place.to_string()), String::new());
        for (fault, name) in &check.faults {
            if self.has_attributes {
                let (message, help) = fault.wording(check.name, check.path);
                let (message, help) = (verbatim(&message), verbatim(&help));
                _ = writeln!(
                    code,
                    "#[diagnostic::on_unimplemented(\
                     message = \"{message}{place}\\n{:gutter$} = help: {help}\")]",
                    ""
                );
            }
            _ = writeln!(code, "trait {name} {{}}");
            // This keeps rustc from advising one. For every check it would add an eighth to the build.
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

/// A text as it must stand in the literal of a message, which is a format string.
///
/// It runs for every tag, in a macro that is not optimised, so it copies whole runs of bytes.
fn verbatim(text: &str) -> String {
    let (bytes, mut escaped) = (text.as_bytes(), String::with_capacity(2 * text.len()));
    let (mut start, mut index) = (0, 0);
    while index < bytes.len() {
        let replacement = match bytes[index] {
            b'{' => "{{",
            b'}' => "}}",
            b'"' => "\\\"",
            b'\\' => "\\\\",
            b'\n' => "\\n",
            b'\r' => "\\r",
            byte if byte == TYPE as u8 => "{Self}",
            // rustc refuses the characters that turn the direction of text.
            0xe2 if matches!(
                bytes[index + 1..],
                [0x80, 0xaa..=0xae, ..] | [0x81, 0xa6..=0xa9, ..]
            ) =>
            {
                escaped.push_str(&text[start..index]);
                escaped.push(char::REPLACEMENT_CHARACTER);
                (start, index) = (index + 3, index + 3);
                continue;
            }
            _ => {
                index += 1;
                continue;
            }
        };
        escaped.push_str(&text[start..index]);
        escaped.push_str(replacement);
        index += 1;
        start = index;
    }
    escaped + &text[start..]
}
