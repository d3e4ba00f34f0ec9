//! What html5ever reads in a page. The property test and the fuzz target share this.

use html5ever::tendril::TendrilSink;
use markup5ever_rcdom::{Handle, NodeData, RcDom};

/// A value that needs no escaping anywhere.
const PLAIN: &str = "Zq7qZ";

/// The strings of a page, in order, each with the names of where it is.
type Strings = Vec<(String, String)>;

/// Checks that `value` changes nothing around it, and decodes back. Returns how often it was found.
pub fn compare(render: &dyn Fn(&str) -> String, value: &str) -> Result<usize, String> {
    let ([plain, actual], mut count) = (read_alike(render, value)?, 0);
    for ((place, plain), (_, actual)) in plain.iter().zip(&actual) {
        let parts: Vec<_> = plain.split(PLAIN).collect();
        let is_right = match parts[..] {
            [before, after] => {
                count += 1;
                let written = actual.strip_prefix(before).and_then(|rest| rest.strip_suffix(after));
                written.is_some_and(|written| decodes(place, before, written, value))
            }
            _ => parts.len() > 1 || plain == actual,
        };
        if !is_right {
            return Err(format!("{value:?} is misread in {place}: {actual:?}, beside {plain:?}"));
        }
    }
    Ok(count)
}

/// The page with a plain value and with this one, if they have the same elements and attributes.
pub fn read_alike(render: &dyn Fn(&str) -> String, value: &str) -> Result<[Strings; 2], String> {
    let (plain, actual) = (read(&render(PLAIN)), read(&render(value)));
    if !plain.iter().map(|(place, _)| place).eq(actual.iter().map(|(place, _)| place)) {
        return Err(format!(
            "{value:?} changes the elements or attributes:\n{plain:?}\n{actual:?}"
        ));
    }
    Ok([plain, actual])
}

fn read(page: &str) -> Strings {
    let dom =
        html5ever::parse_document(RcDom::default(), <_>::default()).one(format!("<body>.{page}"));
    let mut strings = Strings::new();
    visit(&dom.document, "", &mut strings);
    strings
}

fn visit(node: &Handle, parent: &str, strings: &mut Strings) {
    match &node.data {
        NodeData::Text { contents } => strings.last_mut().unwrap().1 += &contents.borrow(),
        NodeData::Comment { contents } => {
            strings
                .extend([("comment".into(), contents.to_string()), (parent.into(), String::new())]);
        }
        NodeData::Element { name, attrs, template_contents, .. } => {
            let attribute =
                |it: &html5ever::Attribute| (it.name.local.to_string(), it.value.to_string());
            strings.extend(attrs.borrow().iter().map(attribute));
            let own = format!("<{}>", name.local);
            strings.push((own.clone(), String::new()));
            let content = template_contents.borrow().clone().unwrap_or(node.clone());
            content.children.borrow().iter().for_each(|child| visit(child, &own, strings));
            strings.push((parent.into(), String::new()));
        }
        _ => node.children.borrow().iter().for_each(|child| visit(child, parent, strings)),
    }
}

fn decodes(place: &str, before: &str, written: &str, value: &str) -> bool {
    let is_same = |read: &str| read == value.replace("\r\n", "\n");
    let is_code = place == "<script>"
        || ["on", "x-", "@", "hx-vals"].iter().any(|start| place.starts_with(start));
    let in_url = || {
        let is_whole = before.is_empty() && (is_same(written) || written == "about:invalid");
        let is_part = !written.contains(['&', '#', '?', '+', ':', '\\', ' '])
            && percent_decoded(written) == value;
        (is_whole && !written.trim_start().starts_with("javascript:")) || is_part
    };
    match place {
        "href" | "src" | "action" | "hx-get" | "poster" => in_url(),
        "srcset" => in_url() || (before.is_empty() && !written.contains(char::is_whitespace)),
        "style" | "<style>" => {
            written == "unset"
                || in_url()
                || style_decoded(written).is_some_and(|read| read == value)
        }
        _ if is_code => {
            let ends_a_string = !before.ends_with('"') && written.contains(['\'', '`']);
            !ends_a_string
                && serde_json::from_str::<String>(&format!("\"{written}\""))
                    .is_ok_and(|read| read == value)
        }
        // Nothing is decoded in these, so they only have to hold the value.
        "comment" | "<iframe>" | "<noscript>" => true,
        _ => is_same(written),
    }
}

fn percent_decoded(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut bytes = Vec::from(pieces.next().unwrap_or_default());
    for (digits, rest) in pieces.map(|piece| piece.split_at_checked(2).unwrap_or(("", piece))) {
        bytes.extend(u8::from_str_radix(digits, 16));
        bytes.extend(rest.bytes());
    }
    String::from_utf8_lossy(&bytes).into()
}

/// `None` if the text could end a string, a comment or a declaration.
fn style_decoded(text: &str) -> Option<String> {
    let mut pieces = text.split('\\');
    let mut decoded = String::from(pieces.next()?);
    for piece in pieces {
        let (digits, rest) = piece.split_once(' ')?;
        decoded.push(char::from_u32(u32::from_str_radix(digits, 16).ok()?)?);
        decoded += rest;
    }
    (!text.contains(['"', '\'', ';', '{', '}', '\n']) && !text.contains("*/")).then_some(decoded)
}
