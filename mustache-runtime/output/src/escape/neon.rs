//! The block for 64-bit Arm, where every processor has NEON.

use core::arch::aarch64::*;

use super::{Block, Output, Scheme, blockwise, specials};

/// The block that needs no test of the processor.
pub(super) type Narrow = uint8x16_t;

impl Block for uint8x16_t {
    const WIDTH: usize = 16;

    #[inline(always)]
    fn set_bits(self, bits: u8) -> Self {
        // SAFETY: this module is only compiled with NEON.
        unsafe { vorrq_u8(self, vdupq_n_u8(bits)) }
    }

    #[inline(always)]
    fn equals(self, byte: u8) -> Self {
        // SAFETY: as above.
        unsafe { vceqq_u8(self, vdupq_n_u8(byte)) }
    }

    /// Looks each byte up by its low four bits, and sees whether it finds itself.
    #[inline(always)]
    fn one_of<const N: usize>(self, bytes: [u8; N]) -> Self {
        // Where there is no byte to find, the entry has other low bits than its index.
        let mut table: [u8; 16] = core::array::from_fn(|index| index as u8 ^ 1);
        for byte in bytes {
            table[usize::from(byte % 16)] = byte;
        }
        // SAFETY: as above, and the table is 16 bytes.
        unsafe {
            vceqq_u8(vqtbl1q_u8(vld1q_u8(table.as_ptr()), vandq_u8(self, vdupq_n_u8(15))), self)
        }
    }

    #[inline(always)]
    fn between(self, first: u8, last: u8) -> Self {
        // SAFETY: as above.
        unsafe { vcleq_u8(vsubq_u8(self, vdupq_n_u8(first)), vdupq_n_u8(last - first)) }
    }

    #[inline(always)]
    fn not(self) -> Self {
        // SAFETY: as above.
        unsafe { vmvnq_u8(self) }
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        // SAFETY: as above.
        unsafe { vorrq_u8(self, other) }
    }

    /// NEON has no instruction for this. Most blocks have no bit set, which takes two to tell.
    #[inline(always)]
    fn mask(self) -> u64 {
        const BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];
        if !has_any(self) {
            return 0;
        }
        // SAFETY: as above, and `BITS` is 16 bytes. Each byte of a comparison is all ones or none.
        unsafe {
            let bits = vandq_u8(self, vld1q_u8(BITS.as_ptr()));
            u64::from(vaddv_u8(vget_low_u8(bits))) | u64::from(vaddv_u8(vget_high_u8(bits))) << 8
        }
    }
}

#[inline(always)]
fn has_any(found: uint8x16_t) -> bool {
    // SAFETY: this module is only compiled with NEON.
    unsafe { vgetq_lane_u64::<0>(vreinterpretq_u64_u8(vpmaxq_u8(found, found))) != 0 }
}

#[inline(always)]
pub(super) fn any_special_in_words<const SCHEME: Scheme>(words: [u32; 4]) -> bool {
    // SAFETY: the words are 16 bytes.
    specials::<_, SCHEME>(unsafe { uint8x16_t::load(words.as_ptr().cast()) }) != 0
}

/// # Safety
/// That of a [`Kernel`](super::Kernel), with at least 16 bytes.
#[inline(never)]
pub(super) unsafe fn escape_long<'o, const SCHEME: Scheme>(
    out: Output<'o>,
    text: &[u8],
) -> Output<'o> {
    // SAFETY: passed on from the caller. This module is only compiled with NEON.
    unsafe { blockwise::<uint8x16_t, SCHEME>(out, text) }
}
