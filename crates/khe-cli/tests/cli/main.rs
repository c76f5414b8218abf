//! The `khe` binary, run as a user would run it.

mod evaluate;
mod info;
#[cfg(unix)]
mod interruption;
mod output;
mod sandbox;
mod solve;
