//! The largest file that the reader accepts. See also [`khe_platform::limits`].

/// Bytes in one file.
pub const MAX_FILE_BYTES: usize = 1 << 30;
/// Elements, comments and other tags in one file, end tags aside.
pub const MAX_ELEMENTS: usize = 20_000_000;
/// Elements inside one another. The formats need 9.
pub const MAX_DEPTH: usize = 32;
/// Attributes of one element.
pub const MAX_ATTRIBUTES: usize = 32;
/// Bytes in a `DOCTYPE`.
pub const MAX_DOCTYPE_BYTES: usize = 1 << 14;
/// References to entities, multiplied by the length of the longest entity that the `DOCTYPE` defines.
pub const MAX_ENTITY_EXPANSION: usize = 1 << 24;
/// Meets and tasks in all the solutions of one file, reckoned from above. A short solution is completed on reading, so
/// the size of the file does not bound them.
pub const MAX_SOLUTION_PARTS: usize = 100_000_000;
/// Errors listed for one file. The rest are only counted.
pub const MAX_ERRORS: usize = 20;
