//! What the compiler and the runtime of [`mustache-runtime`](https://docs.rs/mustache-runtime) must
//! agree on. None of it is API: depend on that crate instead. It may use no other crate.

#![no_std]
#![forbid(unsafe_code)]
#![doc(hidden)]

pub mod attribute;
mod limits;
mod place;
mod short_text;

pub use attribute::{Meaning, NamePart};
pub use limits::{MOST_BLANKS, MOST_DECIMALS};
pub use place::{HTML_REFERENCES, Lead, Move, Place, Purpose, Quotes, Unencoded, Within};
pub use short_text::ShortText;
