//! The real binary, on packages that the tests write.

mod application;
mod check;
mod client;
mod faults;
mod hints;
mod lsp;
mod neovim;
mod project;
