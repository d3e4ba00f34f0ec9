//! What only a real build can show, in crates that the tests write.

mod builds;
mod programs;
mod subject;
