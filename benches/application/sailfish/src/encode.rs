//! The encodings that Sailfish has no filter for.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, PercentEncode, utf8_percent_encode};

const IN_QUERY: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');
const IN_PATH: &AsciiSet = &IN_QUERY.remove(b'/');

pub fn query(text: &str) -> PercentEncode<'_> {
    utf8_percent_encode(text, IN_QUERY)
}

pub fn segments(text: &str) -> PercentEncode<'_> {
    utf8_percent_encode(text, IN_PATH)
}

/// For an attribute, where the quotes that Sailfish's `json` leaves would end it.
pub fn to_json(text: &str) -> String {
    serde_json::to_string(text).expect("a string is JSON")
}
