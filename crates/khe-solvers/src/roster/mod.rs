//! Nurse rostering by dynamic programming.

#![allow(dead_code, unused_imports)]

mod ward;
