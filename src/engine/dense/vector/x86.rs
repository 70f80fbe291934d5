//! AVX2 and AVX-512. All the engine's unsafe code is here.
//!
//! A value of [`Avx2`] or [`Avx512`] proves that the processor has those instructions: only `detect` makes one.

use std::arch::is_x86_feature_detected;
use std::arch::x86_64::*;
use std::mem::transmute;

use super::lanes::{InstructionSet, LANES, Lanes};

macro_rules! instruction_set {
    ($name:ident: $($feature:tt),+) => {
        #[derive(Clone, Copy, Debug)]
        pub(in crate::engine::dense) struct $name(());

        impl $name {
            pub(super) fn detect() -> Option<Self> {
                ($(is_x86_feature_detected!($feature))&&+).then_some($name(()))
            }
        }

        impl InstructionSet for $name {
            #[inline(always)]
            fn run<T>(self, work: impl FnOnce() -> T) -> T {
                $(#[target_feature(enable = $feature)])+
                fn enabled<T>(work: impl FnOnce() -> T) -> T {
                    work()
                }
                // SAFETY: `self` proves that these very features were detected.
                unsafe { enabled(work) }
            }
        }
    };
}

instruction_set!(Avx2: "avx2", "bmi1", "bmi2", "popcnt");
instruction_set!(Avx512: "avx512f", "avx512bw", "avx512dq", "avx512vl", "bmi1", "bmi2", "popcnt");

/// An array with `$value` for each register `$at`. Not a closure, which would lose the target features.
macro_rules! per_register {
    ([$($index:literal),+], $at:ident => $value:expr) => {
        // SAFETY: the caller holds the proof of its instruction set, and uses only that set, on registers.
        unsafe { [$({ let $at = $index; $value }),+] }
    };
}

/// Implements [`Lanes`] from what one register does.
macro_rules! lanes {
    (
        $set:ty, $lane:ty, [$register:ty, $mask:ty; $count:literal], $each:tt,
        sub: $sub:ident, xor: $xor:ident, greater: $greater:ident,
        blend: |$m:ident, $no:ident, $yes:ident| $blend:expr, bits: $bits:expr
    ) => {
        impl Lanes<$lane> for $set {
            type Vector = [$register; $count];
            type Mask = [$mask; $count];

            #[inline(always)]
            fn pack(self, values: [$lane; LANES]) -> Self::Vector {
                // SAFETY: the sizes are equal, and any bits are valid in both types.
                unsafe { transmute(values) }
            }

            #[inline(always)]
            fn unpack(self, vector: Self::Vector) -> [$lane; LANES] {
                // SAFETY: the sizes are equal, and any bits are valid in both types.
                unsafe { transmute(vector) }
            }

            #[inline(always)]
            fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
                per_register!($each, at => $sub(a[at], b[at]))
            }

            #[inline(always)]
            fn xor(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
                per_register!($each, at => $xor(a[at], b[at]))
            }

            #[inline(always)]
            fn less(self, a: Self::Vector, b: Self::Vector) -> Self::Mask {
                per_register!($each, at => $greater(b[at], a[at]))
            }

            #[inline(always)]
            fn select(self, mask: Self::Mask, yes: Self::Vector, no: Self::Vector) -> Self::Vector {
                per_register!($each, at => {
                    let $m = mask[at];
                    let $no = no[at];
                    let $yes = yes[at];
                    $blend
                })
            }

            #[inline(always)]
            #[allow(unused_unsafe, reason = "an AVX-512 mask is already its bits")]
            fn bits(self, mask: Self::Mask) -> u32 {
                let parts = per_register!($each, at => { let $m = mask[at]; ($bits as u32) << (at * LANES / $count) });
                parts.into_iter().fold(0, |bits, part| bits | part)
            }
        }
    };
}

lanes!(
    Avx2, i32, [__m256i, __m256i; 2], [0, 1],
    sub: _mm256_sub_epi32, xor: _mm256_xor_si256, greater: _mm256_cmpgt_epi32,
    blend: |mask, no, yes| _mm256_blendv_epi8(no, yes, mask), bits: _mm256_movemask_ps(_mm256_castsi256_ps(mask))
);
lanes!(
    Avx2, i64, [__m256i, __m256i; 4], [0, 1, 2, 3],
    sub: _mm256_sub_epi64, xor: _mm256_xor_si256, greater: _mm256_cmpgt_epi64,
    blend: |mask, no, yes| _mm256_blendv_epi8(no, yes, mask), bits: _mm256_movemask_pd(_mm256_castsi256_pd(mask))
);
lanes!(
    Avx512, i32, [__m512i, __mmask16; 1], [0],
    sub: _mm512_sub_epi32, xor: _mm512_xor_si512, greater: _mm512_cmpgt_epi32_mask,
    blend: |mask, no, yes| _mm512_mask_blend_epi32(mask, no, yes), bits: mask
);
lanes!(
    Avx512, i64, [__m512i, __mmask8; 2], [0, 1],
    sub: _mm512_sub_epi64, xor: _mm512_xor_si512, greater: _mm512_cmpgt_epi64_mask,
    blend: |mask, no, yes| _mm512_mask_blend_epi64(mask, no, yes), bits: mask
);

#[inline(always)]
pub(super) fn prefetch(address: *const i8) {
    // SAFETY: every x86-64 processor has SSE, and a prefetch is a hint that faults on no address.
    unsafe { _mm_prefetch::<_MM_HINT_T0>(address) }
}
