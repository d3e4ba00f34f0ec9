//! Generating the Rust around a template, and the implementations that let one read a type.

mod analysis;
mod block;
mod call;
mod context;
mod field;
mod frame;
mod member;
mod own_traits;
mod preamble;
mod record;
mod remote;
mod response;
mod template;
#[cfg(test)]
mod tests;
mod types;
mod variants;

pub(crate) use call::{fragment, mustache, try_mustache};
pub(crate) use context::context;
pub(crate) use remote::remote;
pub(crate) use template::template;
