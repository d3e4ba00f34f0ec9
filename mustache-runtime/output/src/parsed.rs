//! The literals that a render has parsed, so that a loop parses each only once.

use core::any::TypeId;
use core::{mem::MaybeUninit, ptr, str::FromStr};

use crate::Output;

/// How many literals one render keeps.
const MOST: usize = 8;

/// Room for a date, a decimal, an address or an id.
type Room = MaybeUninit<[u128; 2]>;

struct Entry {
    text: &'static str,
    /// That of the value, without its lifetimes.
    type_id: TypeId,
    /// `None` if the text does not parse.
    value: Option<Room>,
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

    #[inline(always)]
    fn find<T>(&self, text: &'static str) -> Option<&Entry> {
        // SAFETY: the first `count` are initialised.
        let mut entries =
            self.entries.iter().take(self.count).map(|it| unsafe { it.assume_init_ref() });
        entries.find(|entry| ptr::eq(entry.text, text) && entry.type_id == typeid::of::<T>())
    }

    /// Adds an entry, in place of the last if all are taken.
    #[inline(never)]
    fn add<T: FromStr + Copy>(&mut self, text: &'static str) -> &Entry {
        assert!(fits::<T>());
        let value = text.parse().ok().map(|parsed: T| {
            let mut room = Room::uninit();
            // SAFETY: by the assertion, the room has the size and the alignment for it.
            unsafe { room.as_mut_ptr().cast::<T>().write(parsed) };
            room
        });
        let index = self.count.min(MOST - 1);
        self.count = index + 1;
        self.entries[index].write(Entry { text, type_id: typeid::of::<T>(), value })
    }
}

const fn fits<T>() -> bool {
    size_of::<T>() <= size_of::<Room>() && align_of::<T>() <= align_of::<Room>()
}

impl<const ROOM: usize> Output<'_, ROOM> {
    /// What `text.parse().ok()` gives, or gave earlier in this render.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn parsed<T: FromStr + Copy>(&mut self, text: &'static str) -> Option<T> {
        if !fits::<T>() {
            return text.parse().ok();
        }
        let literals = &mut self.window.literals;
        let entry = match literals.find::<T>(text) {
            Some(entry) => entry,
            None => literals.add::<T>(text),
        };
        // SAFETY: the entry has a `T`, but for its lifetimes. `from_str` had nothing to borrow from,
        // so its result is valid for any lifetimes that it accepts.
        Some(unsafe { entry.value.as_ref()?.as_ptr().cast::<T>().read() })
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
