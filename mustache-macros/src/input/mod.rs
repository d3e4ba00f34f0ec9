//! Reading and validating the Rust that a macro is given.

mod call;
mod case;
mod defaults;
mod expressions;
mod functions;
mod item;
pub(crate) mod known_names;
mod library;
mod list;
mod manifest;
mod prelude;
mod remote;
mod response;
mod settings;
pub(crate) mod spelling;
mod workspace;

pub(crate) use call::{Call, Data};
pub(crate) use item::{Field, Item, Method, Role, Shape, Variant};
pub(crate) use remote::Remote;
pub(crate) use response::Framework;
pub(crate) use settings::{Origin, Settings};
