//! Helpers for the tests of the writing code.

use std::prelude::rust_2024::*;

use proptest::test_runner::{Config, RngSeed};

use super::{AfterValue, BeforeValue, append_to};

pub(crate) fn seeded(cases: u32) -> Config {
    let cases = if cfg!(miri) { 8 } else { cases };
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// All of the cases, or a few of them under Miri, which is a thousand times slower.
pub(crate) fn sample<T>(cases: impl Iterator<Item = T>) -> impl Iterator<Item = T> {
    cases.step_by(if cfg!(miri) { 97 } else { 1 })
}

/// What `print` writes to a string with `spare` bytes of capacity. The longest texts that share
/// a check with a value go around it, so that a memory checker sees any overrun.
pub(super) fn printed(
    spare: usize,
    print: impl for<'o> FnOnce(BeforeValue<'o>) -> AfterValue<'o>,
) -> String {
    let (margin, mut text) = ("-".repeat(super::SHORT_TEXT), String::with_capacity(spare));
    append_to(&mut text, |out| print(out.lead(&margin)).text(&margin)).unwrap();
    let text = String::from_utf8(text.into_bytes()).unwrap();
    text.strip_prefix(&margin).and_then(|rest| rest.strip_suffix(&margin)).unwrap().into()
}

/// Memory between two pages that fault when they are touched. Off Unix, and under Miri, it is ordinary memory.
pub(super) struct GuardedPage(&'static mut [u8]);

impl GuardedPage {
    #[cfg(all(unix, not(miri)))]
    pub(super) fn new() -> Self {
        // SAFETY: the mapping is new, is never unmapped, and only its middle page is used.
        unsafe {
            let size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
            let flags = libc::MAP_PRIVATE | libc::MAP_ANON;
            let pages = libc::mmap(std::ptr::null_mut(), 3 * size, libc::PROT_NONE, flags, -1, 0);
            assert_ne!(pages, libc::MAP_FAILED);
            assert_eq!(
                libc::mprotect(pages.add(size), size, libc::PROT_READ | libc::PROT_WRITE),
                0
            );
            Self(std::slice::from_raw_parts_mut(pages.add(size).cast(), size))
        }
    }

    #[cfg(any(not(unix), miri))]
    pub(super) fn new() -> Self {
        Self(std::vec![0; 4096].leak())
    }

    pub(super) fn at_start(&mut self, text: &str, offset: usize) -> &str {
        let copy = &mut self.0[offset..offset + text.len()];
        copy.copy_from_slice(text.as_bytes());
        std::str::from_utf8(copy).unwrap()
    }

    pub(super) fn at_end(&mut self, text: &str) -> &str {
        self.at_start(text, self.0.len() - text.len())
    }
}
