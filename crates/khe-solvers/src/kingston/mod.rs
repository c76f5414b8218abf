//! The solvers of Kingston's KHE, which [`Solver::Khe`](crate::Solver::Khe) runs. Each can also be called alone.
//!
//! | Module | What it does |
//! |---|---|
//! | [`general`] | runs the others in order, from an instance to a timetable |
//! | [`time`] | builds the layer tree, and assigns and repairs times |
//! | [`resource`] | assigns and repairs teachers, rooms and nurses |
//! | [`dynamic`] | reassigns a few nurses optimally, by dynamic programming |
//! | [`ejection`] | repairs defects by ejection chains |
//! | [`moves`] | moves a meet, and the meets in its way |
//! | [`recipe`] | is the language in which the others are put in order |
//!
//! Each module imports only from those below it in the table. The numbers that steer the solvers are in `tuning.rs`.
//!
//! The modules cite two works by Jeffrey H. Kingston. The *KHE guide* is *The KHE Timetabling Platform and Solvers*,
//! version 2.7 (2022). The *KHE14 paper* is *KHE14: An Algorithm for High School Timetabling* (2014).

mod adjustments;
mod assignment;
mod backoff;
pub mod dynamic;
pub mod ejection;
pub mod general;
mod meets;
pub mod moves;
pub mod recipe;
pub mod resource;
pub(crate) mod tasks;
pub mod time;
mod tuning;
