//! Remembering how much capacity a template needs.

use alloc::{boxed::Box, string::String};
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::window::append_expecting;
use super::{FULL, Output};
use crate::Error;

/// A size above this must occur twice running before it is expected again.
const HUGE: usize = 4 << 20;
/// Capacity above this many times the need is given back.
const WASTE: usize = 4;

/// The capacity that the next render of one template starts with.
///
/// Threads share it without order or locking: any value is correct, and a steady one is only read.
#[derive(Debug, Default)]
pub struct SizeHint {
    capacity: AtomicUsize,
    /// What a render that outgrows that grows to at once: the need of the last one that did.
    larger: AtomicUsize,
    /// The capacity that the last render needed, if that was huge.
    last_huge: AtomicUsize,
}

impl SizeHint {
    /// The hint of a template that has not been rendered yet.
    pub const fn new() -> Self {
        Self {
            capacity: AtomicUsize::new(0),
            larger: AtomicUsize::new(0),
            last_huge: AtomicUsize::new(0),
        }
    }

    /// Renders into a new string.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn try_render(
        &self,
        body: impl for<'o> FnOnce(Output<'o>) -> Output<'o>,
    ) -> Result<String, Error> {
        self.run(body).map_err(|error| *error)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run(
        &self,
        body: impl for<'o> FnOnce(Output<'o>) -> Output<'o>,
    ) -> Result<String, Box<Error>> {
        let capacity = self.capacity.load(Relaxed);
        let mut text = String::with_capacity(capacity);
        append_expecting(&mut text, self.larger.load(Relaxed), body)?;
        let needed = text.len() + FULL;
        if needed > capacity || needed < capacity / WASTE || self.last_huge.load(Relaxed) > 0 {
            self.adjust(&mut text, needed);
        }
        Ok(text)
    }

    /// Renders into a new string, and panics with the error's text if that fails.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn render(&self, body: impl for<'o> FnOnce(Output<'o>) -> Output<'o>) -> String {
        match self.run(body) {
            Ok(text) => text,
            Err(error) => fail(&error),
        }
    }

    #[cold]
    fn adjust(&self, text: &mut String, needed: usize) {
        if needed < text.capacity() / WASTE {
            text.shrink_to_fit();
        }
        if needed > self.capacity.load(Relaxed) {
            self.larger.store(if needed > HUGE { 0 } else { needed }, Relaxed);
        }
        let last_huge = self.last_huge.load(Relaxed);
        self.last_huge.store(if needed > HUGE { needed } else { 0 }, Relaxed);
        if needed <= HUGE || last_huge > needed / WASTE {
            self.capacity.store(needed, Relaxed);
        }
    }
}

#[cold]
#[track_caller]
fn fail(error: &Error) -> ! {
    panic!("{error}")
}
