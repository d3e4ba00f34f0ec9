//! The real binary, on packages that the tests write.

mod check;
mod client;
mod lsp;
mod neovim;
mod project;
