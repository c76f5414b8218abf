//! Converts other formats to XESTT: schools and wards from a [`workbook`], schools from [`fet`], and the nurse rostering
//! benchmarks [`cq14`], [`inrc1`] and [`inrc2`]. [`workbook::Workbook::with_results`], [`fet::write_locks`],
//! [`inrc1_roster`] and [`inrc2_roster`] write solutions back. It works on bytes and text, and opens no file.
//!
//! ```
//! let text = "
//!     SECTION_HORIZON
//!     1
//!     SECTION_SHIFTS
//!     Day,480,
//!     SECTION_STAFF
//!     Ada,Day=1,480,0,5,1,1,1
//!     SECTION_COVER
//!     0,Day,1,100,1";
//! let archive = khe_import::cq14(khe_import::Source::new("tiny.txt", text))?;
//! let ward = &archive.instances[0];
//! assert_eq!(ward.id(), "tiny");
//! assert_eq!(khe_platform::Solution::new(ward).cost().soft, 100);
//! # Ok::<(), khe_import::ImportError>(())
//! ```
//!
//! Every ward has one resource for each nurse, in the order of the file, and one time and one event for each shift type
//! on each day, by day and then in the order of the file.

mod cq14;
mod encoding;
mod error;
mod export;
pub mod fet;
mod format;
mod inrc1;
mod inrc2;
pub mod limits;
mod markup;
mod names;
mod source;
mod ward;
mod weekdays;
pub mod workbook;

pub use cq14::cq14;
pub use error::ImportError;
pub use export::{ExportError, Exported};
#[doc(hidden)]
pub use format::Format;
pub use inrc1::{inrc1, inrc1_roster};
pub use inrc2::{inrc2, inrc2_roster};
pub use source::Source;
