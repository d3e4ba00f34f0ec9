//! Reading and validating the Rust that a macro is given.

mod call;
mod case;
mod item;
mod list;
mod prelude;
mod settings;

pub(crate) use call::{Call, Data};
pub(crate) use item::{Field, Item, Method, Role, Shape, Variant};
pub(crate) use settings::{Origin, Settings};
