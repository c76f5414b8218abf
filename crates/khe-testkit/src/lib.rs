//! Seeded random instances and changes for khe's own tests.

mod changes;
mod dice;
mod instances;
mod wards;

pub use changes::random_change;
pub use dice::Dice;
pub use instances::random_instance;
pub use wards::random_ward;
