//! The largest input that the importers accept. See also [`khe_platform::limits`].

/// Bytes in one file.
pub const MAX_FILE_BYTES: usize = 1 << 24;
/// Bytes in the id of a nurse, shift type, skill, contract or pattern.
pub const MAX_ID_BYTES: usize = 100;
/// Days in the horizon.
pub const MAX_DAYS: usize = 750;
/// Nurses, and likewise contracts, and the nurses that one shift asks for.
pub const MAX_NURSES: usize = 500;
/// Shift types, and likewise skills.
pub const MAX_SHIFT_TYPES: usize = 64;
/// Unwanted patterns, and likewise the days in one.
pub const MAX_PATTERNS: usize = 100;
/// Tasks in the converted ward.
pub const MAX_TASKS: usize = 2_000_000;
/// Time groups that the converted ward's constraints name, with the shifts and nurses that INRC-2010's skill rule does.
pub const MAX_REFERENCES: usize = 5_000_000;
/// The most tasks that a Curtois-Qu or INRC-II ward gets so that every nurse can join every shift. Past this, a shift
/// has room for twice the nurses that it asks for, and five more.
pub const MAX_EXACT_TASKS: usize = 50_000;
/// Days in a FET file, and likewise the hours of a day.
pub const MAX_FET_DAYS: usize = 1_000;
/// Days multiplied by hours in a FET file.
pub const MAX_FET_TIMES: usize = 10_000;
/// Teachers in a FET file, and likewise students sets, rooms, buildings, subjects and tags.
pub const MAX_FET_NAMES: usize = 30_000;
/// Sets of real rooms in one virtual room of a FET file.
pub const MAX_FET_ROOM_SETS: usize = 200;
/// Activities in a FET file.
pub const MAX_FET_ACTIVITIES: usize = 50_000;
/// Times, activities and resources that are named in encoding the activities and rules of a FET file.
pub const MAX_FET_REFERENCES: usize = 50_000_000;
/// Bytes in a workbook once it is unpacked, or in all the CSV files of a folder.
pub const MAX_WORKBOOK_BYTES: usize = 1 << 27;
/// Cells that are not empty in a workbook. Each cell that a merged cell of a table covers counts as one.
pub const MAX_WORKBOOK_CELLS: usize = 2_000_000;
/// Sheets in a workbook, or CSV files in a folder.
pub const MAX_WORKBOOK_SHEETS: usize = 1_000;
/// People in a ward's workbook.
pub const MAX_STAFF: usize = 5_000;
/// People multiplied by days in a ward's workbook.
pub const MAX_ROSTER_CELLS: usize = 400_000;
/// Days in a school's workbook, in all its weeks together.
pub const MAX_SCHOOL_DAYS: usize = 100;
/// Periods in one day of a school's workbook.
pub const MAX_SCHOOL_PERIODS: usize = 60;
/// Combinations of one group from each division of a class.
pub const MAX_CLASS_COMBINATIONS: usize = 256;
/// Times, lessons and resources that are named in encoding a school's workbook.
pub const MAX_SCHOOL_REFERENCES: usize = 50_000_000;
