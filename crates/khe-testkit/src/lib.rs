//! Seeded random instances and changes for khe's own tests. This is no part of khe's API, and may change in any
//! release.

mod brute_force;
mod campus;
mod changes;
mod curtois_qu;
mod dice;
mod inrc2;
mod instances;
mod rosters;
mod school_sheets;
mod sheets;
mod slips;
mod trade_offs;
mod ward_sheets;
mod wards;

pub use brute_force::{least_cost, least_roster_cost};
pub use campus::campus;
pub use changes::random_change;
pub use curtois_qu::check_curtois_qu;
pub use dice::Dice;
pub use inrc2::inrc2_cost;
pub use instances::{random_extended_instance, random_instance, tiny_extended_instance, tiny_instance};
pub use rosters::random_roster;
pub use school_sheets::{random_school_sheets, realistic_school};
pub use sheets::Sheets;
pub use slips::with_slips;
pub use trade_offs::trade_off_school;
pub use ward_sheets::{random_ward_sheets, realistic_ward};
pub use wards::random_ward;
