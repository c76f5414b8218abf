//! Seeded random instances and changes for khe's own tests.

mod changes;
mod curtois_qu;
mod dice;
mod instances;
mod rosters;
mod wards;

pub use changes::random_change;
pub use curtois_qu::check_curtois_qu;
pub use dice::Dice;
pub use instances::random_instance;
pub use rosters::random_roster;
pub use wards::random_ward;
