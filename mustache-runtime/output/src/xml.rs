//! The escaper of `escape = "xml"`.

use core::fmt::{self, Write};

use crate::Escaper;

/// Escapes for the text and the quoted attributes of XML 1.0.
pub struct Xml;

impl Escaper for Xml {
    fn escape(text: &str, out: &mut dyn Write) -> fmt::Result {
        let mut written = 0;
        for (index, character) in text.char_indices() {
            let replacement = match character {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                '\'' => "&#39;",
                // A parser would read these as blanks in an attribute, and a return as a line feed anywhere.
                '\t' => "&#9;",
                '\n' => "&#10;",
                '\r' => "&#13;",
                // XML has no way to write these, even as references.
                '\0'..' ' | '\u{fffe}' | '\u{ffff}' => "\u{fffd}",
                _ => continue,
            };
            out.write_str(&text[written..index])?;
            out.write_str(replacement)?;
            written = index + character.len_utf8();
        }
        out.write_str(&text[written..])
    }
}
