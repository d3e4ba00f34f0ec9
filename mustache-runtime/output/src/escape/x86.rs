//! Blocks for x86-64: SSE2, which the build assumes, and AVX2, chosen at run time.

use core::arch::x86_64::*;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::{Block, Output, Scheme, blockwise, specials};

/// The block that needs no test of the processor.
pub(super) type Narrow = __m128i;

macro_rules! vector_block {
    ($vector:ty: $splat:ident, $or:ident, $add:ident, $equals:ident, $greater:ident, $mask:ident $(, $($more:tt)+)?) => {
        impl Block for $vector {
            const WIDTH: usize = size_of::<Self>();

            $($($more)+)?

            #[inline(always)]
            fn set_bits(self, bits: u8) -> Self {
                // SAFETY: holding a block shows that the processor supports it.
                unsafe { $or(self, $splat(bits as i8)) }
            }

            #[inline(always)]
            fn equals(self, byte: u8) -> Self {
                // SAFETY: as above.
                unsafe { $equals(self, $splat(byte as i8)) }
            }

            #[inline(always)]
            fn between(self, first: u8, last: u8) -> Self {
                // The sum moves `last` to the largest signed byte, so that one comparison tests both ends.
                let shift = i8::MAX - last as i8;
                // SAFETY: as above.
                unsafe { $greater($add(self, $splat(shift)), $splat(first as i8 + shift - 1)) }
            }

            #[inline(always)]
            fn not(self) -> Self {
                self.equals(0)
            }

            #[inline(always)]
            fn or(self, other: Self) -> Self {
                // SAFETY: as above.
                unsafe { $or(self, other) }
            }

            #[inline(always)]
            fn mask(self) -> u64 {
                // SAFETY: as above.
                u64::from(unsafe { $mask(self) } as u32)
            }
        }
    };
}

vector_block!(__m128i: _mm_set1_epi8, _mm_or_si128, _mm_add_epi8, _mm_cmpeq_epi8, _mm_cmpgt_epi8, _mm_movemask_epi8);
vector_block!(
    __m256i: _mm256_set1_epi8, _mm256_or_si256, _mm256_add_epi8, _mm256_cmpeq_epi8, _mm256_cmpgt_epi8,
    _mm256_movemask_epi8,
    /// Looks each byte up by its low four bits, and sees whether it finds itself.
    #[inline(always)]
    fn one_of<const N: usize>(self, bytes: [u8; N]) -> Self {
        let mut table = [0x80_u8; 16];
        for byte in bytes {
            table[usize::from(byte % 16)] = byte;
        }
        // SAFETY: holding a block shows that the processor supports it, and the table is 16 bytes.
        unsafe {
            let table = _mm256_broadcastsi128_si256(__m128i::load(table.as_ptr()));
            _mm256_cmpeq_epi8(_mm256_shuffle_epi8(table, self), self)
        }
    }
);

#[inline(always)]
pub(super) fn any_special_in_words<const SCHEME: Scheme>([a, b, c, d]: [u32; 4]) -> bool {
    // SAFETY: this module is only compiled with SSE2.
    let block = unsafe { _mm_set_epi32(d as i32, c as i32, b as i32, a as i32) };
    specials::<_, SCHEME>(block) != 0
}

/// # Safety
/// That of a [`Kernel`](super::Kernel), with at least 16 bytes.
#[inline(always)]
pub(super) unsafe fn escape_long<'o, const SCHEME: Scheme>(
    out: Output<'o>,
    text: &[u8],
) -> Output<'o> {
    // SAFETY: passed on from the caller, with the length and the features checked.
    unsafe {
        if text.len() <= __m256i::WIDTH {
            escape_sse2::<SCHEME>(out, text)
        } else if HAS_AVX2.load(Relaxed) {
            escape_avx2::<SCHEME>(out, text)
        } else {
            detect_and_escape::<SCHEME>(out, text)
        }
    }
}

/// # Safety
/// That of [`escape_long`].
#[inline(never)]
pub(super) unsafe fn escape_sse2<'o, const SCHEME: Scheme>(
    out: Output<'o>,
    text: &[u8],
) -> Output<'o> {
    // SAFETY: passed on from the caller. This module is only compiled with SSE2.
    unsafe { blockwise::<__m128i, SCHEME>(out, text) }
}

/// # Safety
/// That of [`escape_long`], with at least 32 bytes, and [`HAS_AVX2`] is true.
#[target_feature(enable = "avx2,bmi1")]
unsafe fn escape_avx2<'o, const SCHEME: Scheme>(out: Output<'o>, text: &[u8]) -> Output<'o> {
    // SAFETY: passed on from the caller.
    unsafe { blockwise::<__m256i, SCHEME>(out, text) }
}

/// Whether the processor is known to have the features of [`escape_avx2`].
static HAS_AVX2: AtomicBool =
    AtomicBool::new(cfg!(all(target_feature = "avx2", target_feature = "bmi1")));

/// Asks the processor for the next time. It is apart so that its caller saves no registers.
///
/// # Safety
/// That of [`escape_long`].
#[inline(never)]
unsafe fn detect_and_escape<'o, const SCHEME: Scheme>(out: Output<'o>, text: &[u8]) -> Output<'o> {
    #[cfg(feature = "std")]
    if std::is_x86_feature_detected!("avx2") && std::is_x86_feature_detected!("bmi1") {
        HAS_AVX2.store(true, Relaxed);
    }
    // SAFETY: passed on from the caller.
    unsafe { escape_sse2::<SCHEME>(out, text) }
}
