//! Each way of escaping, against the plain one.

use std::prelude::rust_2024::*;
use std::{format, vec};

use proptest::prelude::*;

use super::{AfterValue, BeforeValue, Kernel, Scheme, bytewise_by_call, escape_with};
use super::{
    DATA, ENCODED, HTML, JSON, Output, PATH, QUERY, SCRIPT, copy_medium, native, portable,
};
use crate::testing::{GuardedPage, printed, seeded};
use crate::{Ascii, Batch};

type Path = for<'o> fn(BeforeValue<'o>, &str) -> AfterValue<'o>;

fn paths<const SCHEME: Scheme>() -> Vec<Path> {
    /// Runs one kernel on every piece that is long enough for it.
    macro_rules! kernel {
        ($kernel:path, $shortest:literal) => {
            |out, text| {
                escape_with(out, text, |out, piece| {
                    let kernel: Kernel =
                        if piece.len() < $shortest { bytewise_by_call::<SCHEME> } else { $kernel };
                    // SAFETY: `escape_with` provides the room, and the length was checked.
                    unsafe { kernel(out, piece) }
                })
            }
        };
    }
    vec![
        |out, text| out.escape::<SCHEME>(text),
        |out, text| out.escape_inline::<SCHEME>(text),
        |out, text| escape_with(out, text, bytewise_by_call::<SCHEME>),
        kernel!(portable::escape_long::<SCHEME>, 8),
        kernel!(native::escape_long::<SCHEME>, 16),
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        kernel!(native::escape_sse2::<SCHEME>, 16),
        |out, text| {
            // SAFETY: 32 bytes are within `SHORT_VALUE`, and every processor supports integers.
            match unsafe { copy_medium::<portable::Narrow, SCHEME>(text.as_bytes(), out.cursor) } {
                Some(cursor) => Output { cursor, window: out.window },
                None => out.escape::<SCHEME>(text),
            }
        },
    ]
}

fn plain_html(character: char) -> String {
    match character {
        '&' => "&amp;".into(),
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '"' => "&quot;".into(),
        '\'' => "&#39;".into(),
        _ => character.into(),
    }
}

fn plain_json(character: char) -> String {
    match character {
        '"' | '\\' | '\n' | '\r' | '\t' => character.escape_default().to_string(),
        '\x08' => "\\b".into(),
        '\x0c' => "\\f".into(),
        '\0'..' ' => format!("\\u{:04x}", u32::from(character)),
        _ => character.into(),
    }
}

/// Escapes `text` by every path, with `spare` bytes of capacity to write to.
fn check(text: &str, spare: usize) {
    let encoded = |encode: &dyn Fn(&mut Batch<'_>) -> core::fmt::Result| {
        let mut encoded = String::new();
        Batch::run(&mut encoded, encode).unwrap();
        encoded
    };
    let schemes = [
        (paths::<HTML>(), text.chars().map(plain_html).collect()),
        (paths::<JSON>(), text.chars().map(plain_json).collect()),
        (paths::<DATA>(), encoded(&|to| to.string_escaped(text, Ascii::IN_DATA))),
        (paths::<SCRIPT>(), encoded(&|to| to.string_escaped(text, Ascii::IN_SCRIPT))),
        (paths::<QUERY>(), encoded(&|to| to.percent_encoded(text, Ascii::UNRESERVED))),
        (paths::<PATH>(), encoded(&|to| to.percent_encoded(text, &Ascii::UNRESERVED.with("/")))),
        (
            paths::<ENCODED>(),
            encoded(&|to| to.percent_encoded(text, Ascii::IN_URL)).replace('&', "&amp;"),
        ),
    ];
    for (paths, expected) in schemes {
        for (index, path) in paths.iter().enumerate() {
            assert_eq!(printed(spare, |out| path(out, text)), expected, "path {index} on {text:?}");
        }
    }
}

/// Texts of `length` bytes, from nothing to escape to nothing else.
fn texts(length: usize) -> impl Iterator<Item = String> {
    ["a", "\"", "\0", "é<", "some plain words, then\n'one' more & the end."].into_iter().map(
        move |pattern| {
            let mut text = String::new();
            for character in pattern.chars().cycle() {
                if text.len() + character.len_utf8() > length {
                    break;
                }
                text.push(character);
            }
            format!("{text}{}", ">".repeat(length - text.len()))
        },
    )
}

#[test]
fn every_length_against_both_guard_pages() {
    let mut page = GuardedPage::new();
    for text in crate::testing::sample((0..=300).flat_map(texts)) {
        check(page.at_start(&text, 0), 0);
        check(page.at_end(&text), 512);
        check(page.at_end(&text), 4096);
    }
}

#[test]
fn every_length_at_every_alignment() {
    let mut page = GuardedPage::new();
    for (length, offset) in crate::testing::sample(
        (0..=260).flat_map(|length| (0..32).map(move |offset| (length, offset))),
    ) {
        let text = texts(length).last().unwrap_or_default();
        check(page.at_start(&text, offset), 2048 + offset);
    }
}

#[test]
fn one_special_byte_in_every_place() {
    for (length, place) in
        (1..=130).flat_map(|length| (0..length).map(move |place| (length, place)))
    {
        check(&format!("{}\"{}", "a".repeat(place), "b".repeat(length - place - 1)), 2048);
    }
}

#[test]
fn every_byte_value() {
    for character in ('\0'..'\u{100}').chain(['\u{800}', '\u{ffff}', '\u{10ffff}']) {
        for count in [1, 2, 3, 4, 9, 20, 40] {
            check(&character.to_string().repeat(count), 2048);
        }
    }
}

#[test]
fn the_portable_test_of_short_text_sees_each_byte() {
    for (byte, place) in (0..=0xff_u8).flat_map(|byte| (0..16).map(move |place| (byte, place))) {
        let mut words = [[b'a'; 4]; 4];
        words[place / 4][place % 4] = byte;
        let words = words.map(u32::from_ne_bytes);
        assert_eq!(portable::any_special_in_words::<HTML>(words), b"&<>\"'".contains(&byte));
        assert_eq!(
            portable::any_special_in_words::<JSON>(words),
            byte < b' ' || b"\"\\".contains(&byte)
        );
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn random_text(text in "([a-z ]{0,40}[<>&\"'\\\\\n\u{1}é😀]{0,4}){0,30}", spare in 0..8000_usize) {
        check(&text, spare);
    }
}
