//! What was likely meant by a name that is not found.

use crate::Options;
use crate::error::EXTENDED_HELP;
use crate::generate::uses::POSITIONS;
use crate::parse::MARKS_HELP;

/// The advice for the unknown `part` of a name, if it is not simply misspelt.
pub(in crate::generate) fn advice(name: &str, part: &str, options: &Options) -> Option<String> {
    if name.contains('|') && !options.has_filters() {
        return Some("`|` is part of the name: the option `filters` makes it a filter".into());
    }
    if name.starts_with('"') {
        return Some(r#"a quoted text must come before a filter, and has only the escapes `\"`, `\\`, `\n` and `\t`"#.into());
    }
    if POSITIONS.contains(&part) {
        let list = if part == "@key" { "a map's `@entries`" } else { "a list" };
        return Some(format!("this name only exists inside a section over {list}"));
    }
    let before = name.strip_suffix(part).unwrap_or_default();
    match (before, part) {
        (_, "len" | "size" | "count") if !before.is_empty() => {
            return Some(format!("the length of a list is `{before}length`"));
        }
        (_, "is_empty") if !before.is_empty() => {
            let list = before.trim_end_matches('.');
            return Some(format!(
                "an empty list or text is falsy: write `{{{{^{list}}}}}…{{{{/{list}}}}}`"
            ));
        }
        _ => {}
    }
    habit(name, options)
        .or_else(|| position(name))
        .or_else(|| helper(name))
        .or_else(|| extended_form(name, options))
        .map(String::from)
}

/// The Mustache spelling of a name that is likely a habit from elsewhere.
pub(in crate::generate) fn habit(name: &str, options: &Options) -> Option<&'static str> {
    let has_filters = options.has_filters();
    Some(match name.split([' ', '.']).next()? {
        "%let" | "%args" => EXTENDED_HELP,
        _ if has_filters && name.starts_with('\'') => "a text is written in double quotes",
        _ if has_filters && name.contains('=') => {
            "arguments have no names: write the values alone, in the order of the parameters"
        }
        _ if name.starts_with("@../") => {
            "`@../` is Handlebars: with the option `extended`, keep the outer position by `{{%let row=@index}}`"
        }
        _ if name.starts_with("../") => {
            "`../` is Handlebars: leave it out, or write `@root.` if an inner name hides the one you mean"
        }
        _ if name.starts_with('.') => {
            "leave out the dot: a name is looked up in the current context first"
        }
        _ if name.starts_with('%') => {
            "there are no pragmas: remove the tag, and use the options of `template(…)`"
        }
        _ if name.starts_with('~') || name.ends_with('~') => MARKS_HELP,
        first if matches!(first, "-" | "+") || name.ends_with(" -") || name.ends_with(" +") => {
            "`-` and `+` do not control white space here: remove them, and any that is not wanted"
        }
        "else" => "`else` needs the option `extended`: without it, write `{{^}}`",
        "this" => {
            "`this` is Handlebars: write `{{.}}` for the value, and `{{name}}` for its fields"
        }
        _ if name.contains('[') => {
            "there are no brackets: write `list.0` for an item, or `map | get key` with the option `filters`"
        }
        _ if name.contains(['"', '\'', '=', '(']) && !name.starts_with('(') => {
            "there are no helpers or calls: write a filter, as in `\"logo.png\" | picture`, with the option `filters`"
        }
        _ => return None,
    })
}

/// The name for a position that Jinja and Askama have in `loop`.
fn position(name: &str) -> Option<&'static str> {
    Some(match name.strip_prefix("loop.")? {
        "index" => "write `-index`",
        "index0" => "write `@index`",
        "first" => "write `-first`",
        "last" => "write `-last`",
        _ => return None,
    })
}

/// The advice for a name that would be something else under `extended`.
fn extended_form(name: &str, options: &Options) -> Option<&'static str> {
    let is_form = name.starts_with(['?', '(']) || name.contains(" as ") || name == "none";
    (is_form && !options.extended).then_some(EXTENDED_HELP)
}

/// The Mustache spelling of a block helper of Handlebars.
fn helper(name: &str) -> Option<&'static str> {
    Some(match name.split([' ', '.']).next()? {
        "if" => "`if` is Handlebars: write `{{?name}}…{{/name}}`, with the option `extended`",
        "each" | "with" => {
            "that is Handlebars: a section on the value itself, `{{#name}}…{{/name}}`, repeats and enters it"
        }
        "unless" => "`unless` is Handlebars: write an inverted section, `{{^name}}…{{/name}}`",
        _ => return None,
    })
}
