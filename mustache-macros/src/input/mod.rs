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
mod options;
mod prelude;
mod quoted;
mod remote;
mod response;
mod serde;
mod settings;
mod shape;
mod sources;
pub(crate) mod spelling;
mod values;
mod workspace;

pub(crate) use call::{Data, Invocation};
pub(crate) use item::{Item, Method, Role};
pub(crate) use remote::Remote;
pub(crate) use response::Framework;
pub(crate) use settings::{Settings, TemplateLiteral};
pub(crate) use shape::{Field, Shape, Variant};
