//! Reads and writes XHSTT and XESTT archives. It works on bytes and strings, and opens no file.
//!
//! ```
//! let archive = khe_xml::read(br#"
//!     <HighSchoolTimetableArchive>
//!       <Instances>
//!         <Instance Id="tiny">
//!           <Times><Time Id="Mon1"/></Times> <Resources/> <Events/> <Constraints/>
//!         </Instance>
//!       </Instances>
//!     </HighSchoolTimetableArchive>"#)?;
//! assert_eq!(archive.instances[0].id(), "tiny");
//! assert_eq!(khe_xml::read(khe_xml::write(&archive).as_bytes())?, archive);
//! # Ok::<(), khe_xml::ReadErrors>(())
//! ```

mod error;
mod limits;
mod read;
mod salvage;
#[doc(hidden)]
pub mod splice;
mod stated;
mod vocabulary;
mod write;

pub use error::{ReadError, ReadErrors};
pub use limits::*;
pub use read::{Source, decode, join, read, read_all, read_each};
pub use salvage::{Salvage, fit, salvage};
#[doc(hidden)]
pub use stated::{StatedMeet, stated_meets};
pub use write::write;
