//! What every method runs under: budgets, progress, random numbers, threads and options by name.

mod budget;
mod context;
mod defect_kind;
mod job;
pub(crate) mod progress;
pub(crate) mod race;
mod random;
pub(crate) mod settings;
pub(crate) mod statistics;

pub use self::budget::Budget;
pub(crate) use self::budget::Requests;
pub use self::context::Context;
pub use self::defect_kind::DefectKind;
pub use self::job::Job;
pub use self::progress::Progress;
pub(crate) use self::random::Random;
pub use self::settings::{Key, SettingError, Settings, Value, choose};
pub(crate) use self::statistics::Statistics;
