//! The built-in filters, and calling the user's own. It is a part of
//! [`mustache-runtime`](https://docs.rs/mustache-runtime), which is the crate to depend on. It may
//! use `mustache-core`, `mustache-output` and `mustache-common`.
//!
//! Each built-in is a file in [`builtin`], with a type that implements [`BuiltinFilter`]. It is written
//! for [`Value`](mustache_core::value::Value)s, and is inlined at its tag. There the type of the
//! value is known, so only the arms for that type are left. The interpreter calls the same code.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

pub mod builtin;
mod call;
mod choose;
mod compare;
pub mod doubts;
mod filter;
mod kept_type;
mod literal;
mod members;
mod number;
mod prelude;
mod serialized;
mod text;
mod unwrap;
pub mod user;

pub use call::{Call, FilterTag};
pub use choose::Choose;
pub use compare::{Equality, IsNoDecimal, IsSide, MayBeDecimal, Order, Reveals, lost};
pub use filter::{BuiltinFilter, unchecked};
pub use kept_type::{ApplyTyped, ApplyUntyped, Subject};
pub use literal::{Literal, Nothing, fraction, shared};
pub use serialized::{AsItIs, ViaSerde};
