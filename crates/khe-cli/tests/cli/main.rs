//! The `khe` binary, run as a user would run it.

mod calendars;
#[cfg(unix)]
mod changed_meanwhile;
mod check;
mod classic;
mod edits;
mod evaluate;
mod fet;
mod import;
mod info;
#[cfg(unix)]
mod interruption;
mod khe;
mod merge;
mod output;
mod recipes;
mod releases;
mod replan;
mod row;
mod sandbox;
mod school;
mod shard;
mod show;
mod solve;
mod ward;
mod warnings;
mod workbooks;
