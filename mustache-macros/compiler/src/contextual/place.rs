//! The escapers of places. The runtime's types of the same names say what each does.

#![allow(missing_docs, reason = "it is only public for the interpreter of `reload`")]

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    Url { is_image: bool, is_before_colon: bool, within: Within },
    UrlPart { kept: Kept, lead: Lead, within: Within },
    ScriptString,
    ScriptValue { is_in_attribute: bool },
    Pattern,
    Style,
    StyleString,
    Comment,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Within {
    Attribute,
    Style,
    Set,
    Candidate,
}

/// The least first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kept {
    Nothing,
    Slashes,
    Escapes,
    Punctuation,
}

/// Each of the first four also does for those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Lead {
    Free,
    Relative,
    NoSlash,
    NotEmpty,
    Slash,
    InHost,
}
