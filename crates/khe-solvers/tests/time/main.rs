//! Layer trees and the time solvers, through the public interface.

mod construction;
mod properties;
mod repairs;
mod school;
mod solvers;
mod trees;
