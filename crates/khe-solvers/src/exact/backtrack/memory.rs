//! Counts the memory of the exact search. A count depends on no clock, so a cap does not make a search unrepeatable.

/// The most memory that the exact search holds, in bytes, for all its threads together. The instance and its
/// timetables come on top of it.
pub const MAX_MEMORY: usize = 512 << 20;

/// What an allocator adds to each block.
const BLOCK_OVERHEAD: usize = 16;

/// The bytes that a list has reserved.
pub(super) fn bytes<T>(list: &Vec<T>) -> usize {
    if list.capacity() == 0 { 0 } else { list.capacity() * size_of::<T>() + BLOCK_OVERHEAD }
}

/// The same for a list of lists.
pub(super) fn nested_bytes<T>(lists: &Vec<Vec<T>>) -> usize {
    bytes(lists) + lists.iter().map(bytes).sum::<usize>()
}
