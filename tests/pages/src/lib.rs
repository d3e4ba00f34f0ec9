//! `escape = "contextual"`, as others read its pages.
//!
//! - `browser`: the cases of `cases.json`, and of the files in `MUSTACHE_PAGES`, in Chromium.
//! - `libraries`: the attributes of htmx, Alpine and Vue, with the real libraries.
//! - `advice`: what each refusal and warning says to write.
//! - `minify`: random pages with and without that option, in html5ever.
//! - `random`: seeded random pages and values, in html5ever. `MUSTACHE_SEED` picks other pages.

#![cfg(test)]

mod advice;
mod browser;
mod chromium;
mod libraries;
mod minify;
mod parser;
mod random;

use serde_json::Value;

type Render = fn(&Value) -> String;

/// What ends, starts or escapes something in some place.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "\"", "'", "`", "\\", "&", "&amp;", "&#39;", "%", "%41", "#", "?", "=", "+", " ", "\t", "\n", "\r\n",
    "\u{2028}", "<", ">", "</script>", "</STYLE >", "</textarea>", "</title>", "<!--", "-->", "--!>", "-",
    "<script>", "]]>", "${f()}", "*/", "/*", "//", "/", ";", ":", ",", "(", ")", "{", "}", "@", "é", "日本", "🙂",
    "a", "Z9", "javascript:",
];
