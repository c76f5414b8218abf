//! One module for each command, with its `Args` and its `run`.

pub(crate) mod check;
pub(crate) mod classic;
pub(crate) mod diff;
pub(crate) mod evaluate;
pub(crate) mod export;
pub(crate) mod import;
pub(crate) mod info;
pub(crate) mod merge;
pub(crate) mod new;
pub(crate) mod report;
pub(crate) mod solve;
