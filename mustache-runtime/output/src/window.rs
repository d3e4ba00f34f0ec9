//! The memory behind an [`Output`], and the ways to run a render.

use alloc::{boxed::Box, string::String, vec::Vec};
use core::{mem::MaybeUninit, ptr, slice};

use super::parsed::Literals;
use super::place::Last;
use super::{FULL, Output};
use crate::Error;

/// Up to this size a buffer doubles. A larger one grows by two fifths, so that the old and the
/// new allocation together stay under 2.5 times the text.
const DOUBLING_LIMIT: usize = 1 << 20;

/// Takes finished bytes away, and says whether it wants more.
type Drain<'a> = &'a mut dyn FnMut(&[u8]) -> bool;

/// The stretch of memory that the cursor moves in: the spare capacity of `buffer` or, while that
/// is under [`FULL`] bytes, a spill area on the stack. Spilling means that a buffer only grows
/// for real text, never for room that might go unused.
pub(super) struct Window<'o> {
    /// The last cursor position that has [`FULL`] writable bytes after it.
    pub(super) limit: *mut u8,
    pub(super) error: Option<Box<Error>>,
    pub(super) last: Last,
    pub(super) literals: Literals,
    /// A buffer for the text that a lambda is given.
    pub(super) scratch: String,
    /// The first byte that `buffer` does not count yet.
    start: *mut u8,
    /// `2 * FULL` writable bytes.
    spill: *mut u8,
    buffer: &'o mut Vec<u8>,
    /// The least capacity that the buffer grows to.
    expected: usize,
    drain: Option<Drain<'o>>,
}

impl Window<'_> {
    /// Returns a new cursor with [`FULL`] bytes of room.
    ///
    /// # Safety
    /// `cursor` is the window's current cursor, and is not used again.
    #[cold]
    #[inline(never)]
    pub(super) unsafe fn refill(&mut self, cursor: *mut u8) -> *mut u8 {
        // SAFETY: passed on from the caller.
        unsafe { self.close(cursor) };
        self.open()
    }

    #[inline(always)]
    pub(super) fn room(&self, cursor: *mut u8) -> usize {
        self.limit.addr() + FULL - cursor.addr()
    }

    /// Writes bytes of any length, and returns the cursor after them.
    ///
    /// # Safety
    /// As for [`Window::refill`].
    #[inline]
    pub(super) unsafe fn write(&mut self, cursor: *mut u8, bytes: &[u8]) -> *mut u8 {
        if bytes.len() <= self.room(cursor) {
            // SAFETY: the window ends `FULL` bytes after `limit`.
            return unsafe {
                ptr::copy_nonoverlapping(bytes.as_ptr(), cursor, bytes.len());
                cursor.add(bytes.len())
            };
        }
        // SAFETY: passed on from the caller.
        unsafe { self.close(cursor) };
        self.append(bytes);
        self.open()
    }

    #[inline]
    fn open(&mut self) -> *mut u8 {
        let spare = self.buffer.spare_capacity_mut();
        let (start, size) = match spare.len() {
            FULL.. => (spare.as_mut_ptr().cast(), spare.len()),
            _ => (self.spill, 2 * FULL),
        };
        self.start = start;
        // After a failure no position has room, so that the next check of any loop sees it.
        self.limit = match self.error {
            Some(_) => start.wrapping_sub(1),
            None => start.wrapping_add(size - FULL),
        };
        start
    }

    /// Hands what was written since [`Window::open`] to the buffer or the drain.
    ///
    /// # Safety
    /// As for [`Window::refill`].
    #[inline]
    unsafe fn close(&mut self, cursor: *mut u8) {
        let length = cursor.addr() - self.start.addr();
        if self.start == self.spill || self.drain.is_some() {
            // SAFETY: the bytes up to the cursor are initialised. `append` leaves them alone:
            // they are in the spill area, or go to the drain without touching the buffer.
            self.append(unsafe { slice::from_raw_parts(self.start, length) });
        } else {
            // SAFETY: the bytes up to the cursor are initialised, and follow the buffer's own.
            unsafe { self.buffer.set_len(self.buffer.len() + length) };
        }
    }

    fn append(&mut self, bytes: &[u8]) {
        if self.error.is_some() {
            return;
        }
        if let Some(drain) = &mut self.drain {
            // The drain keeps the real error; this one only stops the render.
            self.error = (!drain(bytes)).then(|| Box::new(Error::Format));
            return;
        }
        let (length, capacity) = (self.buffer.len(), self.buffer.capacity());
        if bytes.len() > capacity - length {
            let step = if capacity < DOUBLING_LIMIT { capacity } else { capacity / 5 * 2 };
            self.buffer.reserve_exact(bytes.len().max(self.expected.max(capacity + step) - length));
        }
        self.buffer.extend_from_slice(bytes);
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn run(
    buffer: &mut Vec<u8>,
    expected: usize,
    drain: Option<Drain<'_>>,
    body: impl for<'o> FnOnce(Output<'o>) -> Output<'o>,
) -> Result<(), Box<Error>> {
    let mut spill = MaybeUninit::<[u8; 2 * FULL]>::uninit();
    let mut window = Window {
        limit: ptr::null_mut(),
        error: None,
        last: Last::NOTHING,
        literals: Literals::new(),
        scratch: String::new(),
        start: ptr::null_mut(),
        spill: spill.as_mut_ptr().cast(),
        buffer,
        expected,
        drain: drain.map(|drain| drain as Drain<'_>),
    };
    let Output { cursor, window } = body(Output { cursor: window.open(), window: &mut window });
    // SAFETY: the brand shows that this is the output that `body` was given.
    unsafe { window.close(cursor) };
    window.error.take().map_or(Ok(()), Err)
}

/// Appends what `body` writes. After an error or a panic the string is as it was.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn append_to(
    string: &mut String,
    body: impl for<'o> FnOnce(Output<'o>) -> Output<'o>,
) -> Result<(), Error> {
    append_expecting(string, 0, body).map_err(|error| *error)
}

/// [`append_to`] for a string that is likely to need `expected` bytes if it has to grow.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn append_expecting(
    string: &mut String,
    expected: usize,
    body: impl for<'o> FnOnce(Output<'o>) -> Output<'o>,
) -> Result<(), Box<Error>> {
    struct Rollback<'a> {
        bytes: &'a mut Vec<u8>,
        length: usize,
    }

    impl Drop for Rollback<'_> {
        #[inline]
        fn drop(&mut self) {
            self.bytes.truncate(self.length);
        }
    }

    // SAFETY: a finished render has appended UTF-8, and `Rollback` undoes any other.
    let mut rollback = Rollback { length: string.len(), bytes: unsafe { string.as_mut_vec() } };
    run(rollback.bytes, expected, None, body)?;
    rollback.length = rollback.bytes.len();
    Ok(())
}

/// Passes what `body` writes to `writer`, by way of the stack.
///
/// # Errors
/// Those of the body, and [`Error::Format`] if the writer fails.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn pipe(
    writer: &mut dyn core::fmt::Write,
    body: impl for<'o> FnOnce(Output<'o>) -> Output<'o>,
) -> Result<(), Error> {
    // Every write ends with a whole character, so each piece is a string.
    let mut drain =
        |bytes: &[u8]| str::from_utf8(bytes).is_ok_and(|text| writer.write_str(text).is_ok());
    run(&mut Vec::new(), 0, Some(&mut drain), body).map_err(|error| *error)
}

/// Passes what `body` writes to `writer`, through a buffer of fixed size.
#[cfg(feature = "std")]
pub fn stream_to(
    writer: &mut dyn std::io::Write,
    body: &dyn for<'o> Fn(Output<'o>) -> Output<'o>,
) -> std::io::Result<()> {
    const BUFFER_SIZE: usize = 8 << 10;

    let mut written = Ok(());
    let mut drain = |bytes: &[u8]| {
        written = writer.write_all(bytes);
        written.is_ok()
    };
    let rendered = run(&mut Vec::with_capacity(BUFFER_SIZE), 0, Some(&mut drain), body);
    written.and(rendered.map_err(|error| std::io::Error::other(*error)))
}
