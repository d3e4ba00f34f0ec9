//! What the moving guides say of other crates, tried on the real ones. `tests/manual` does that for Askama.

#![cfg(test)]

mod from_handlebars;
mod from_mustache;
mod from_ramhorns;
