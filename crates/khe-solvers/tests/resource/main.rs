//! The resource solvers, on small schools made for one point each and on random instances.

mod finding;
mod parts;
mod properties;
mod staff;
