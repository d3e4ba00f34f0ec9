//! Blocks for x86-64: SSE2, which the build assumes, and AVX2, chosen at run time.

use core::arch::x86_64::*;

use super::{AfterValue, BeforeValue, Block, Scheme, blockwise, specials};

macro_rules! vector_block {
    ($vector:ty: $splat:ident, $or:ident, $equals:ident, $mask:ident) => {
        impl Block for $vector {
            const WIDTH: usize = size_of::<Self>();

            #[inline(always)]
            unsafe fn load(from: *const u8) -> Self {
                // SAFETY: passed on from the caller.
                unsafe { from.cast::<Self>().read_unaligned() }
            }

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

vector_block!(__m128i: _mm_set1_epi8, _mm_or_si128, _mm_cmpeq_epi8, _mm_movemask_epi8);
vector_block!(__m256i: _mm256_set1_epi8, _mm256_or_si256, _mm256_cmpeq_epi8, _mm256_movemask_epi8);

#[inline(always)]
pub(super) fn any_special_in_words<const SCHEME: Scheme>([a, b, c, d]: [u32; 4]) -> bool {
    // SAFETY: this module is only compiled with SSE2.
    let block = unsafe { _mm_set_epi32(d as i32, c as i32, b as i32, a as i32) };
    specials::<_, SCHEME>(block) != 0
}

#[inline(always)]
pub(super) fn escape_long<'o, const SCHEME: Scheme>(
    out: BeforeValue<'o>,
    text: &str,
) -> AfterValue<'o> {
    if text.len() > __m256i::WIDTH && has_avx2() {
        // SAFETY: the processor has the features.
        unsafe { escape_avx2::<SCHEME>(out, text) }
    } else {
        escape_sse2::<SCHEME>(out, text)
    }
}

#[inline(never)]
pub(super) fn escape_sse2<'o, const SCHEME: Scheme>(
    out: BeforeValue<'o>,
    text: &str,
) -> AfterValue<'o> {
    // SAFETY: this module is only compiled with SSE2.
    unsafe { blockwise::<__m128i, SCHEME>(out, text) }
}

/// # Safety
/// [`has_avx2`] is true.
#[target_feature(enable = "avx2,bmi1")]
unsafe fn escape_avx2<'o, const SCHEME: Scheme>(
    out: BeforeValue<'o>,
    text: &str,
) -> AfterValue<'o> {
    // SAFETY: passed on from the caller.
    unsafe { blockwise::<__m256i, SCHEME>(out, text) }
}

#[inline(always)]
fn has_avx2() -> bool {
    #[cfg(feature = "std")]
    return std::is_x86_feature_detected!("avx2") && std::is_x86_feature_detected!("bmi1");
    #[cfg(not(feature = "std"))]
    return cfg!(all(target_feature = "avx2", target_feature = "bmi1"));
}
