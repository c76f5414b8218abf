//! The resource solvers, on small schools and wards made for one point each and on random instances.

mod dynamic;
mod finding;
mod parts;
mod properties;
mod rota;
mod staff;
mod wards;
