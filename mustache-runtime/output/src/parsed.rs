//! The literals that a render has parsed, so that a loop parses each only once.

use core::any::TypeId;
use core::{mem::MaybeUninit, ptr, str::FromStr};

use crate::Output;

/// How many literals one render keeps. Any further one is parsed at each use.
const MOST: usize = 8;

/// Room for an `Option` of a date, a decimal, an address or an id.
type Room = MaybeUninit<[u128; 3]>;

struct Entry {
    text: &'static str,
    /// That of `T` without its lifetimes, where `value` is an `Option<T>`.
    type_id: TypeId,
    value: Room,
}

pub(super) struct Literals {
    /// How many of the entries are initialised.
    count: usize,
    entries: [MaybeUninit<Entry>; MOST],
}

impl Literals {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self { count: 0, entries: [const { MaybeUninit::uninit() }; MOST] }
    }

    #[inline(never)]
    fn parse_and_keep<T: FromStr + Copy>(&mut self, text: &'static str) -> Option<T> {
        let parsed = text.parse().ok();
        if fits::<T>() && self.count < MOST {
            let mut value = Room::uninit();
            // SAFETY: the room has the size and the alignment for it.
            unsafe { value.as_mut_ptr().cast::<Option<T>>().write(parsed) };
            self.entries[self.count].write(Entry { text, type_id: typeid::of::<T>(), value });
            self.count += 1;
        }
        parsed
    }
}

const fn fits<T>() -> bool {
    size_of::<Option<T>>() <= size_of::<Room>() && align_of::<Option<T>>() <= align_of::<Room>()
}

impl<const ROOM: usize> Output<'_, ROOM> {
    /// What `text.parse().ok()` gives, or gave earlier in this render.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn parsed<T: FromStr + Copy>(&mut self, text: &'static str) -> Option<T> {
        let literals = &mut self.window.literals;
        for entry in literals.entries.iter().take(literals.count) {
            // SAFETY: it is among the first `count`.
            let entry = unsafe { entry.assume_init_ref() };
            if ptr::eq(entry.text, text) && entry.type_id == typeid::of::<T>() {
                // SAFETY: the entry has an `Option<T>`, but for the lifetimes of `T`. `from_str` had
                // nothing to borrow from, so its result is valid for any lifetimes that it accepts.
                return unsafe { entry.value.as_ptr().cast::<Option<T>>().read() };
            }
        }
        literals.parse_and_keep(text)
    }
}

#[cfg(test)]
mod tests {
    use core::net::{IpAddr, SocketAddr};
    use std::string::String;

    use super::*;

    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Large([u64; 9]);

    impl FromStr for Large {
        type Err = core::num::ParseIntError;

        fn from_str(text: &str) -> Result<Self, Self::Err> {
            Ok(Self([text.parse()?; 9]))
        }
    }

    #[test]
    fn any_literal_of_any_type_gives_what_parsing_gives() {
        // The first two start at one address, and there are more pairs than entries.
        let texts = ["300", &"300"[..2], "x", "::1", "10.0.0.1:80"];
        for first in 0..texts.len() {
            crate::append_to(&mut String::new(), |mut out| {
                for text in texts.into_iter().cycle().skip(first).take(12) {
                    assert_eq!(out.parsed::<u8>(text), text.parse().ok());
                    assert_eq!(out.parsed::<Large>(text), text.parse().ok());
                    assert_eq!(out.parsed::<IpAddr>(text), text.parse().ok());
                    assert_eq!(out.parsed::<SocketAddr>(text), text.parse().ok());
                }
                out
            })
            .unwrap();
        }
    }
}
