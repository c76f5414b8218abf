//! What every method runs under: budgets, progress, random numbers, threads and options by name.

mod budget;
mod context;
mod defect_kind;
mod job;
mod progress;
mod race;
mod random;
mod settings;
mod statistics;
mod tuning;

pub use self::budget::Budget;
pub(crate) use self::budget::Requests;
pub use self::context::Context;
pub use self::defect_kind::DefectKind;
pub use self::job::Job;
pub use self::progress::Progress;
pub(crate) use self::progress::{Board, REPORT_EVERY, Rank};
pub(crate) use self::race::{Round, in_parallel, or_resume_panic, race, race_once};
pub(crate) use self::random::Random;
pub(crate) use self::settings::{DeclaredKeys, choices, nearest, options};
pub use self::settings::{Key, SettingError, Settings, Value, choose};
pub use self::statistics::{Count, Histogram, Statistics};
pub(crate) use self::tuning::tuning;
