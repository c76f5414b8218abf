//! Nurse rostering by dynamic programming.

#![allow(dead_code, unused_imports)]

pub mod reassign;
mod ward;
