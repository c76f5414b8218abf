//! Programs that use the whole public API of each release. The test is that they still compile.

#![allow(warnings, clippy::all, reason = "the programs are generated, and are never run")]

mod release_8b881a6 {
    include!("../../../testdata/releases/8b881a6/api.rs");
}
