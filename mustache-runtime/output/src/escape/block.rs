//! Bytes that are examined together.

/// Several bytes in one register. Holding one shows that the processor supports it.
pub(super) trait Block: Copy {
    const WIDTH: usize;

    /// # Safety
    /// `WIDTH` bytes at `from` are readable, and the processor supports this block.
    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: a block is `WIDTH` bytes, and any bytes are a valid one.
        unsafe { from.cast::<Self>().read_unaligned() }
    }

    /// # Safety
    /// `WIDTH` bytes at `to` are writable.
    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: a block is `WIDTH` bytes, in the order of memory.
        unsafe { to.cast::<Self>().write_unaligned(self) }
    }

    /// Sets `bits` in every byte.
    fn set_bits(self, bits: u8) -> Self;
    /// Sets the top bit of just the bytes that equal `byte`.
    fn equals(self, byte: u8) -> Self;
    /// Marks the bytes that are among these ASCII ones, of which no two have the same low four bits.
    #[inline(always)]
    fn one_of<const N: usize>(self, bytes: [u8; N]) -> Self {
        bytes[1..].iter().fold(self.equals(bytes[0]), |found, &byte| found.or(self.equals(byte)))
    }

    /// Marks the bytes from `first` to `last`, which are ASCII.
    fn between(self, first: u8, last: u8) -> Self;
    /// Marks the bytes that are not marked.
    fn not(self) -> Self;
    fn or(self, other: Self) -> Self;
    /// The top bit of each byte, the first byte's lowest.
    fn mask(self) -> u64;
}
