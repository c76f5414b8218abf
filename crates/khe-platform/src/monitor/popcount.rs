//! Counts bits with the processor's own instruction, in builds for processors that may lack it.
//!
//! Rust's default x86-64 target leaves `popcnt` out, and a compiler flag does not reach `cargo install`. So the code
//! that counts most bits is compiled twice, and the choice is made at run time. Both give the same results.

#[cfg(target_arch = "x86_64")]
pulp::simd_type! {
    /// Proof that the processor has `popcnt`.
    struct Popcnt {
        popcnt: "popcnt",
    }
}

/// Whether the processor has the instruction, found out once.
#[derive(Clone, Copy, Debug)]
pub(super) struct Popcount {
    #[cfg(target_arch = "x86_64")]
    proof: Option<Popcnt>,
}

impl Popcount {
    pub(super) fn detect() -> Self {
        Self {
            #[cfg(target_arch = "x86_64")]
            proof: Popcnt::try_new(),
        }
    }

    /// Runs `work`. Only what is inlined into it gets the instruction, so mark it `#[inline(always)]`.
    #[inline(always)]
    pub(super) fn run<T>(self, work: impl FnOnce() -> T) -> T {
        #[cfg(target_arch = "x86_64")]
        match self.proof {
            Some(proof) => proof.vectorize(work),
            None => without_popcnt(work),
        }
        #[cfg(not(target_arch = "x86_64"))]
        work()
    }
}

/// Keeps the copy for old processors out of the callers, which stay small.
#[cfg(target_arch = "x86_64")]
#[cold]
#[inline(never)]
fn without_popcnt<T>(work: impl FnOnce() -> T) -> T {
    work()
}
