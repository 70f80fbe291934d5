//! Vector instructions, chosen at run time.
//!
//! Every path works on 16 whole numbers at once, however many registers that takes. So all of them compute the same.

#[cfg(target_arch = "x86_64")]
pub(super) mod x86;

use std::array::from_fn;
use std::hint::select_unpredictable;

use super::whole::Whole;

pub(super) const LANES: usize = 16;

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug)]
pub(super) enum Vectors {
    Plain(Plain),
    #[cfg(target_arch = "x86_64")]
    Avx2(x86::Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(x86::Avx512),
}

/// `with_set!(vectors, set => work)` compiles `work` for each instruction set, and does it with the one in `vectors`.
macro_rules! with_set {
    ($vectors:expr, $set:ident => $work:expr) => {
        match $vectors {
            $crate::engine::vector::Vectors::Plain($set) => $work,
            #[cfg(target_arch = "x86_64")]
            $crate::engine::vector::Vectors::Avx2($set) => $work,
            #[cfg(target_arch = "x86_64")]
            $crate::engine::vector::Vectors::Avx512($set) => $work,
        }
    };
}

pub(super) use with_set;

impl Vectors {
    /// From the plain path to the widest.
    pub(super) fn available() -> impl Iterator<Item = Vectors> {
        [
            Some(Vectors::Plain(Plain)),
            #[cfg(target_arch = "x86_64")]
            x86::Avx2::detect().map(Vectors::Avx2),
            #[cfg(target_arch = "x86_64")]
            x86::Avx512::detect().map(Vectors::Avx512),
        ]
        .into_iter()
        .flatten()
    }

    pub(super) fn widest() -> Self {
        Self::available().last().unwrap_or(Vectors::Plain(Plain))
    }

    /// Runs `work` compiled for these instructions. They reach only what is inlined: mark it `#[inline(always)]`.
    #[inline(always)]
    pub(super) fn run<T>(self, work: impl FnOnce() -> T) -> T {
        with_set!(self, set => set.run(work))
    }
}

pub(super) trait InstructionSet: Copy + Sync {
    /// See [`Vectors::run`].
    fn run<T>(self, work: impl FnOnce() -> T) -> T;
}

/// Arithmetic on 16 numbers of type `L`, for loops that the compiler does not vectorise reliably by itself.
pub(super) trait Lanes<L: Whole>: InstructionSet {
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
    fn load<T: Whole>(self, values: &[T]) -> Self::Vector {
        let mut lanes = [L::ZERO; LANES];
        lanes
            .iter_mut()
            .zip(&values[..LANES])
            .for_each(|(lane, value)| *lane = value.cast());
        self.pack(lanes)
    }

    #[inline(always)]
    fn store(self, vector: Self::Vector, values: &mut [L]) {
        values[..LANES].copy_from_slice(&self.unpack(vector));
    }
}

/// Loops over arrays, which the compiler turns into what every processor of the target has: SSE2, or NEON.
#[derive(Clone, Copy, Debug)]
pub(super) struct Plain;

impl InstructionSet for Plain {
    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }
}

impl<L: Whole> Lanes<L> for Plain {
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

/// Asks for the cache line of `cells[at]`, which will be read soon. `at` may lie past the end.
#[inline(always)]
pub(super) fn prefetch<T>(cells: &[T], at: usize) {
    #[cfg(target_arch = "x86_64")]
    x86::prefetch(cells.as_ptr().wrapping_add(at).cast());
    #[cfg(not(target_arch = "x86_64"))]
    let _ = (cells, at);
}

/// The positions of the bits that are set, ascending.
#[inline(always)]
pub(super) fn ones(bits: impl Into<u64>) -> impl Iterator<Item = usize> {
    let mut bits: u64 = bits.into();
    (0..bits.count_ones()).map(move |_| {
        let at = bits.trailing_zeros();
        bits &= bits - 1;
        at as usize
    })
}
