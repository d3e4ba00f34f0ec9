//! Blocks for any processor: eight bytes in an integer.

use super::{Block, Output, Scheme, blockwise, specials};

/// The block that needs no test of the processor.
pub(super) type Narrow = u64;

const ONES: u64 = u64::from_ne_bytes([1; 8]);
const TOP_BITS: u64 = ONES * 0x80;

impl Block for u64 {
    const WIDTH: usize = 8;

    #[inline(always)]
    fn set_bits(self, bits: u8) -> Self {
        self | (ONES * u64::from(bits))
    }

    #[inline(always)]
    fn equals(self, byte: u8) -> Self {
        // The sum carries into a byte's top bit, and no further, unless its low bits are zero.
        let difference = self ^ (ONES * u64::from(byte));
        !(((difference & !TOP_BITS) + !TOP_BITS) | difference)
    }

    #[inline(always)]
    fn between(self, first: u8, last: u8) -> Self {
        // The sum carries into the top bit of the bytes from `least` on, and no further.
        let from = |least: u8| (self & !TOP_BITS) + ONES * u64::from(0x80 - least);
        from(first) & !from(last + 1) & !self
    }

    #[inline(always)]
    fn not(self) -> Self {
        !self
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        self | other
    }

    #[inline(always)]
    fn mask(self) -> u64 {
        // The product gathers the eight top bits in its highest byte.
        (self.to_le() & TOP_BITS).wrapping_mul(0x0002_0408_1020_4081) >> 56
    }
}

#[inline(always)]
pub(super) fn any_special_in_words<const SCHEME: Scheme>([a, b, c, d]: [u32; 4]) -> bool {
    let pair = |low, high| specials::<u64, SCHEME>(u64::from(low) | u64::from(high) << 32);
    pair(a, b) | pair(c, d) != 0
}

/// # Safety
/// That of a [`Kernel`](super::Kernel), with at least eight bytes.
pub(super) unsafe fn escape_long<'o, const SCHEME: Scheme>(
    out: Output<'o>,
    text: &[u8],
) -> Output<'o> {
    // SAFETY: passed on from the caller. Every processor supports integers.
    unsafe { blockwise::<u64, SCHEME>(out, text) }
}
