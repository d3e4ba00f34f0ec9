//! The context stack, and finding a name in it.
//!
//! The stack is a chain of borrowed frames whose type lists the type of each. A name is found by
//! asking the type checker about one frame after another (`search`). Only where a frame's names
//! are not known at compile time is the stack searched at run time ([`Scope`]).

mod body;
mod deferred;
mod dot;
mod field;
mod frame;
mod named;
mod position;
mod recursion;
mod search;
mod searched;
mod spot;
mod stack;

pub(crate) use body::Push;
pub use body::{Body, Printer, Source, part};
pub use field::{Access, Bare, Closed, Direct, Dotted, Field, Index, Key, Open, Owned, key};
pub use frame::{Always, Condition, Erased, Frame, Sometimes, Top, Typed};
pub use named::{Both, RootValue, UnconvertedRoot, named_values};
pub use position::Position;
pub use recursion::{Indent, Nesting, Outer, Recursive, descend};
pub use search::Probe;
pub use searched::Searched;
pub use stack::{Root, Scope, Stack};
