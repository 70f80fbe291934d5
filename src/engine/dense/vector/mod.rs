//! Vector instructions, chosen at run time.
//!
//! Every path works on 16 whole numbers at once, however many registers that takes. So all of them compute the same.

mod lanes;
#[cfg(target_arch = "x86_64")]
mod x86;

pub(super) use self::lanes::{InstructionSet, LANES, Lanes, Plain};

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
            $crate::engine::dense::vector::Vectors::Plain($set) => $work,
            #[cfg(target_arch = "x86_64")]
            $crate::engine::dense::vector::Vectors::Avx2($set) => $work,
            #[cfg(target_arch = "x86_64")]
            $crate::engine::dense::vector::Vectors::Avx512($set) => $work,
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

    /// See [`InstructionSet::run`].
    #[inline(always)]
    pub(super) fn run<T>(self, work: impl FnOnce() -> T) -> T {
        with_set!(self, set => set.run(work))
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
pub(super) fn set_bits(bits: impl Into<u64>) -> impl Iterator<Item = usize> {
    let mut bits: u64 = bits.into();
    (0..bits.count_ones()).map(move |_| {
        let at = bits.trailing_zeros();
        bits &= bits - 1;
        at as usize
    })
}
