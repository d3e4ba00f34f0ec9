//! What html5ever reads in a page. The property test and the fuzz target share this.

use html5ever::tendril::TendrilSink;
use markup5ever_rcdom::{Handle, NodeData, RcDom};

/// A value that needs no escaping anywhere.
const PLAIN: &str = "Zq7qZ";

const LINKS: [&str; 5] = ["href", "src", "action", "hx-get", "poster"];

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
    let is_alike = match plain.iter().any(|(place, _)| is_given(place)) {
        true => code_places(&actual).all(|place| code_places(&plain).any(|own| own == place)),
        false => plain.iter().map(|(place, _)| place).eq(actual.iter().map(|(place, _)| place)),
    };
    if !is_alike {
        return Err(format!(
            "{value:?} changes the elements or attributes:\n{plain:?}\n{actual:?}"
        ));
    }
    Ok([plain, actual])
}

/// Whether the plain value gave this name, of an attribute or a heading.
fn is_given(place: &str) -> bool {
    place.contains(&PLAIN.to_lowercase()) || place == "<h6>"
}

/// The places that run code, apart from those that the template asks for with a value in their name.
fn code_places(strings: &Strings) -> impl Iterator<Item = &str> {
    let is_code = |place: &&str| place.starts_with("on") || ["srcdoc", "<script>"].contains(place);
    strings
        .iter()
        .map(|(place, _)| place.as_str())
        .filter(is_code)
        .filter(|place| !place.contains("data-invalid"))
}

/// What is read for `url` in each link that has only the value.
#[allow(dead_code, reason = "the fuzz target does not use it")]
pub fn whole_urls(render: &dyn Fn(&str) -> String, url: &str) -> Vec<String> {
    let pairs = read(&render(PLAIN)).into_iter().zip(read(&render(url)));
    let is_whole = |(place, text): &(String, String)| LINKS.contains(&&**place) && text == PLAIN;
    pairs.filter(|(plain, _)| is_whole(plain)).map(|(_, (_, read))| read).collect()
}

/// The strings of a page, with each run of white space as one blank where a browser shows it so.
#[allow(dead_code, reason = "the fuzz target does not use it")]
pub fn as_shown(page: &str) -> Strings {
    let shown = |(place, text): (String, String)| {
        // The text of `noscript` is its tags, which only a browser without scripts shows.
        let is_exact = (place.contains(" in pre") && !place.starts_with("<noscript>"))
            || ["<pre>", "<textarea>", "<script>", "<style>"].contains(&&*place);
        if is_exact || !(place.starts_with('<') || place == "comment") {
            return (place, text);
        }
        let mut characters: Vec<_> =
            text.chars().map(|it| if it.is_ascii_whitespace() { ' ' } else { it }).collect();
        characters.dedup_by(|next, last| (*next, *last) == (' ', ' '));
        (place, characters.into_iter().collect())
    };
    read(page).into_iter().map(shown).collect()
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
            let attribute = |it: &html5ever::Attribute| {
                // A value may give any name that starts so, since none of those means anything.
                let name =
                    it.name.local.strip_prefix("given-").map_or(&*it.name.local, |_| "given-");
                (name.to_string(), it.value.to_string())
            };
            strings.extend(attrs.borrow().iter().map(attribute));
            let is_in_pre = parent.ends_with(" in pre") || parent == "<pre>";
            let own = format!("<{}>{}", name.local, if is_in_pre { " in pre" } else { "" });
            strings.push((own.clone(), String::new()));
            let content = template_contents.borrow().clone().unwrap_or(node.clone());
            content.children.borrow().iter().for_each(|child| visit(child, &own, strings));
            strings.push((parent.into(), String::new()));
        }
        _ => node.children.borrow().iter().for_each(|child| visit(child, parent, strings)),
    }
}

fn decodes(place: &str, before: &str, written: &str, value: &str) -> bool {
    let place = place.trim_end_matches(" in pre");
    let is_same = |read: &str| read == value.replace("\r\n", "\n");
    let is_code = place == "<script>"
        || ["on", "x-", "@", "hx-vals"].iter().any(|start| place.starts_with(start));
    let in_url = || {
        let is_whole = before.is_empty() && (is_same(written) || written == "about:invalid");
        let is_address = before.starts_with("mailto:") && !before.contains('?');
        let bare = written.trim_end_matches(|digit: char| digit.is_ascii_digit());
        let without_port =
            bare.strip_suffix(':').filter(|_| before.ends_with("//")).unwrap_or(written);
        let is_part = !without_port.contains(['&', '#', '?', ':', '\\', ' '])
            && (is_address || !written.contains('+'))
            && percent_decoded(written) == value;
        (is_whole && !written.trim_start().starts_with("javascript:")) || is_part
    };
    match place {
        _ if LINKS.contains(&place) => in_url(),
        "srcset" => in_url() || (before.is_empty() && !written.contains(char::is_whitespace)),
        "style" | "<style>" => {
            written.contains("unset")
                || (is_same(written) && !written.contains(['{', '}', '\\', '<', ';']))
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
