//! Pieces of Rust that several parts of the generator, and the derives, write.

use std::fmt::Write;

use crate::Options;

/// How many parts of a type can have their kind inferred.
pub const PARTS: usize = 8;

/// Declares a place for what the result of a call borrows from.
pub(super) const STORAGE: &str = "let __storage = &mut __None;";

/// The field of a frame that holds a name. No two names have the same.
#[must_use]
pub fn field_name(name: &str) -> String {
    name.bytes().fold(String::from("n_"), |mut field, byte| {
        match byte {
            b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Y' | b'_' => field.push(byte.into()),
            _ => _ = write!(field, "Z{byte:02x}"),
        }
        field
    })
}

/// Code that only the type checker sees. As a statement, `leave` would get a warning from Clippy.
pub(super) fn never_run(code: &str) -> String {
    format!("if false && __leave(__any()) {{ {code} }}")
}

/// An expression that infers the kinds of up to `parts` of `inference`.
pub(super) fn refined(inference: &str, parts: usize) -> String {
    format!("{inference}{}", ".mustache_refine()".repeat(parts))
}

/// A statement that infers the kinds of up to `parts` of `inference`, and gives up on the rest.
#[must_use]
pub fn infer(inference: &str, parts: usize) -> String {
    never_run(&format!("{}.settle();", refined(inference, parts)))
}

impl Options {
    /// An `Inference` that tries the lists of `remote` first. Whoever wraps the block defines `__Listed`.
    #[doc(hidden)]
    #[must_use]
    pub fn listed(&self, inference: &str) -> String {
        let start = if self.remote.is_empty() { "" } else { ".starting_at::<__Listed>()" };
        format!("{inference}{start}")
    }

    /// A slot that tries them first.
    pub(super) fn listed_slot(&self, slot: &str) -> String {
        let start = if self.remote.is_empty() { "" } else { ".mustache_listed::<__Listed>()" };
        format!("{slot}{start}")
    }

    /// A statement that fails the render if the context of `scope` is a variant that is not listed.
    pub(super) fn variant_check(&self, scope: &str) -> Option<String> {
        (!self.remote.is_empty()).then(|| format!("(&{scope}).check(&mut out);"))
    }
}
