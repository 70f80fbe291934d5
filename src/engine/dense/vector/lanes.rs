//! What the solver asks of an instruction set, and the plain version that any processor runs.

use std::array::from_fn;
use std::hint::select_unpredictable;

use crate::engine::integer::Integer;

/// The numbers in a vector. Sixteen costs of 32 bits fill one cache line, and one AVX-512 register.
pub(in crate::engine::dense) const LANES: usize = 16;

pub(in crate::engine::dense) trait InstructionSet: Copy + Sync {
    /// Runs `work` compiled for these instructions. They reach only what is inlined: mark it `#[inline(always)]`.
    fn run<T>(self, work: impl FnOnce() -> T) -> T;
}

/// Arithmetic on 16 numbers of type `L`, for loops that the compiler does not vectorise reliably by itself.
pub(in crate::engine::dense) trait Lanes<L: Integer>:
    InstructionSet
{
    type Vector: Copy;
    type Mask: Copy;

    fn pack(self, values: [L; LANES]) -> Self::Vector;
    fn unpack(self, vector: Self::Vector) -> [L; LANES];
    /// Wraps on overflow.
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn xor(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn less(self, a: Self::Vector, b: Self::Vector) -> Self::Mask;
    fn select(self, mask: Self::Mask, yes: Self::Vector, no: Self::Vector) -> Self::Vector;
    /// A bit for each lane, the first lane lowest.
    fn bits(self, mask: Self::Mask) -> u32;

    #[inline(always)]
    fn min(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
        self.select(self.less(a, b), a, b)
    }

    #[inline(always)]
    fn least(self, vector: Self::Vector) -> L {
        self.unpack(vector).into_iter().fold(L::MAX, L::min)
    }

    #[inline(always)]
    fn splat(self, value: L) -> Self::Vector {
        self.pack([value; LANES])
    }

    /// The first 16 of `values`.
    #[inline(always)]
    fn load<T: Integer>(self, values: &[T]) -> Self::Vector {
        let mut lanes = [L::ZERO; LANES];
        for (lane, value) in lanes.iter_mut().zip(&values[..LANES]) {
            *lane = value.cast();
        }
        self.pack(lanes)
    }

    #[inline(always)]
    fn store(self, vector: Self::Vector, values: &mut [L]) {
        values[..LANES].copy_from_slice(&self.unpack(vector));
    }
}

/// Loops over arrays, which the compiler turns into what every processor of the target has: SSE2, or NEON.
#[derive(Clone, Copy, Debug)]
pub(in crate::engine::dense) struct Plain;

impl InstructionSet for Plain {
    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }
}

impl<L: Integer> Lanes<L> for Plain {
    type Vector = [L; LANES];
    type Mask = [bool; LANES];

    #[inline(always)]
    fn pack(self, values: [L; LANES]) -> Self::Vector {
        values
    }

    #[inline(always)]
    fn unpack(self, vector: Self::Vector) -> [L; LANES] {
        vector
    }

    #[inline(always)]
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
        from_fn(|lane| a[lane].wrapping_sub(b[lane]))
    }

    #[inline(always)]
    fn xor(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
        from_fn(|lane| a[lane] ^ b[lane])
    }

    #[inline(always)]
    fn less(self, a: Self::Vector, b: Self::Vector) -> Self::Mask {
        from_fn(|lane| a[lane] < b[lane])
    }

    #[inline(always)]
    fn select(self, mask: Self::Mask, yes: Self::Vector, no: Self::Vector) -> Self::Vector {
        from_fn(|lane| select_unpredictable(mask[lane], yes[lane], no[lane]))
    }

    #[inline(always)]
    fn bits(self, mask: Self::Mask) -> u32 {
        (0..LANES).fold(0, |bits, lane| bits | u32::from(mask[lane]) << lane)
    }
}
