//! The places of a page that `escape = "contextual"` has an escaper for.

/// A place in a page. What is written for one needs no more escaping, even in an attribute.
#[allow(missing_docs, reason = "the variants explain their fields")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place<'a> {
    /// The start of a URL, which may have the usual schemes and `schemes`.
    Url { schemes: &'a [&'a str], is_image: bool, is_before_colon: bool, within: Within },
    /// Further on in a URL.
    UrlPart { kept: Kept, lead: Lead, within: Within },
    /// Inside a string, a template literal or a comment of a script.
    ScriptString,
    /// Where a script takes an operand. Only a fragment's tags use it: others go through `json`.
    ScriptValue { is_in_attribute: bool },
    /// Inside a script's pattern.
    Pattern,
    /// Where a style takes a value.
    Style,
    /// Inside a string or a comment of a style.
    StyleString,
    /// Inside an HTML comment.
    Comment,
}

/// What a URL stands in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Within {
    /// An attribute that is one URL.
    Attribute,
    /// A style.
    Style,
    /// A `srcset`, of which a value at the start is all the rest.
    Set,
    /// A `srcset` that goes on after the value.
    Candidate,
}

/// What a part of a URL keeps, beside the unreserved characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kept {
    /// In a host or a query.
    Nothing,
    /// In a path.
    Slashes,
    /// What is percent-encoded already.
    Escapes,
    /// All that has a meaning in a URL.
    Punctuation,
}

/// What keeps the start of a part from changing the scheme or the host.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Lead {
    /// They are behind it.
    Free,
    /// It may start the URL, so it must not start with a scheme or `//`.
    Relative,
    /// It follows the URL's first `/`, so it must not start with another.
    NoSlash,
    /// Nor may it be empty, since another may follow it.
    NotEmpty,
    /// It follows the host, so it must start with what ends that.
    Slash,
    /// It is part of the host.
    InHost,
}
