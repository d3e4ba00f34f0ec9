//! What only a real build can show, in crates that the tests write.

mod builds;
mod links;
mod manifest;
mod programs;
mod reload;
mod sources;
mod subject;
mod workspace;
