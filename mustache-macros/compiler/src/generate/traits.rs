//! The items that carry the messages of the checks.

use std::fmt::Write;

use super::checks::{Check, WARNINGS};
use super::messages::Fault;
use super::{Generator, Statement};
use crate::error::Report;

impl Generator<'_> {
    /// A trait for each error, and structs for the warnings.
    pub(super) fn check_items(&self) -> Vec<Statement> {
        let errors = self.checks.errors.iter().filter(|check| !check.faults.is_empty());
        let warnings = self.checks.warnings.chunks(WARNINGS).enumerate().map(|(index, reports)| {
            let field =
                |report: &Report| format!("    #[deprecated = {:?}] (),\n", report.to_string());
            let fields: String = reports.iter().map(field).collect();
            format!("struct __Warnings{index}(\n{fields});")
        });
        errors.map(|check| self.traits(check)).chain(warnings).map(Statement::setup).collect()
    }

    fn traits(&self, check: &Check<'_>) -> String {
        let mut place = check.sites[0].locate(Report::new(""));
        for site in &check.sites[1..] {
            place = place.note(format_args!("also at {}", site.place()));
        }
        let (gutter, place, mut code) =
            (place.gutter(), verbatim(&place.to_string()), String::new());
        for (fault, name) in &check.faults {
            if self.options.implicit_prelude {
                let (message, help) = self.wording(*fault, check);
                let help =
                    help.map_or(String::new(), |help| format!("\\n{:gutter$} = help: {help}", ""));
                _ = writeln!(
                    code,
                    "#[diagnostic::on_unimplemented(message = \"{message}{place}{help}\", label = \"in this template\")]"
                );
            }
            _ = writeln!(code, "trait {name} {{}}");
        }
        code
    }

    /// Where a trait can have no message, its name has to say where the tag is.
    pub(super) fn trait_name(&self, fault: Fault, check: &Check<'_>, index: usize) -> String {
        let name = format!("{}{index}", fault.requirement());
        if self.options.implicit_prelude {
            return name;
        }
        let described = format!("{name} {} at {}", check.path, check.sites[0].place());
        described.replace(|character: char| !character.is_ascii_alphanumeric(), "_")
    }
}

/// A text as it must stand in the literal of a message, which is a format string.
pub(super) fn verbatim(text: &str) -> String {
    let literal = format!("{text:?}");
    let (bytes, mut escaped, mut start) = (literal.as_bytes(), String::new(), 1);
    let (mut index, end, mut is_in_escape) = (1, literal.len() - 1, false);
    while index < end {
        match bytes[index] {
            b'\\' => {
                is_in_escape = bytes[index + 1] == b'u';
                index += 1;
            }
            b'}' if is_in_escape => is_in_escape = false,
            b'{' | b'}' if !is_in_escape => {
                escaped.push_str(&literal[start..=index]);
                start = index;
            }
            _ => {}
        }
        index += 1;
    }
    escaped + &literal[start..end]
}
