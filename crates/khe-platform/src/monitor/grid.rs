//! Every resource's timetable: a bit mask of its busy times, with a count beside each time.

use crate::{Id, IdVec, MeetId, ResourceId, TimeId};

/// What a resource is doing at one time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Occupancy {
    /// Nothing.
    Free,
    /// It holds one task, of this meet.
    One(MeetId),
    /// It holds this many tasks, two or more. [`tasks_at`](crate::Solution::tasks_at) lists them.
    Clash(u32),
}

/// A timetable. Twins share one.
pub(super) type Row = u32;

#[derive(Clone, Copy, Debug, Default)]
struct Cell {
    tasks: u32,
    /// The XOR of the meets of those tasks, which names the meet when there is only one.
    meets: u32,
}

/// A row has one chunk for each 64 times. This is what a chunk was like before its first change since the last flush.
#[derive(Clone, Copy, Debug)]
pub(super) struct Touched {
    pub(super) row: Row,
    pub(super) chunk: u32,
    pub(super) busy: u64,
    pub(super) clashes: u32,
}

#[derive(Clone, Copy, Debug, Default)]
struct ChunkState {
    /// The sum over its times of tasks beyond the first.
    clashes: u32,
    touched: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Grid {
    times: usize,
    /// Chunks in a row.
    pub(super) width: usize,
    rows: IdVec<ResourceId, Row>,
    first_twins: Vec<ResourceId>,
    cells: Vec<Cell>,
    busy: Vec<u64>,
    chunks: Vec<ChunkState>,
    touched: Vec<Touched>,
}

impl Grid {
    /// `first_twins` gives for each resource the first one that shares its row, which may be itself.
    pub(super) fn new(times: usize, first_twins: &IdVec<ResourceId, ResourceId>) -> Self {
        let mut rows: IdVec<ResourceId, Row> = IdVec::default();
        let mut owners = Vec::new();
        for (resource, &twin) in first_twins.entries() {
            if twin == resource {
                rows.push(owners.len() as Row);
                owners.push(resource);
            } else {
                rows.push(rows[twin]);
            }
        }
        let width = times.div_ceil(64).max(1);
        Self {
            times,
            width,
            rows,
            cells: vec![Cell::default(); owners.len() * times],
            busy: vec![0; owners.len() * width],
            chunks: vec![ChunkState::default(); owners.len() * width],
            first_twins: owners,
            touched: Vec::new(),
        }
    }

    pub(super) fn row_count(&self) -> usize {
        self.first_twins.len()
    }

    #[inline]
    pub(super) fn row(&self, resource: ResourceId) -> Row {
        self.rows[resource]
    }

    #[inline]
    pub(super) fn owner(&self, row: Row) -> ResourceId {
        self.first_twins[row as usize]
    }

    #[inline]
    pub(crate) fn first_twin(&self, resource: ResourceId) -> ResourceId {
        self.owner(self.row(resource))
    }

    /// Takes a meet out of a row at one start and puts it in at another.
    #[inline(always)]
    pub(super) fn shift<const NOTIFY: bool>(&mut self, row: Row, meet: MeetId, from: Span, to: Span) {
        let first_cell = row as usize * self.times;
        if self.width == 1 {
            let chunk = row as usize;
            self.touch::<NOTIFY>(row, chunk);
            let (mut busy, mut clashes) = (self.busy[chunk], self.chunks[chunk].clashes);
            for time in from.times() {
                self.cells[first_cell + time].leave(meet, time, &mut busy, &mut clashes);
            }
            for time in to.times() {
                self.cells[first_cell + time].enter(meet, time, &mut busy, &mut clashes);
            }
            (self.busy[chunk], self.chunks[chunk].clashes) = (busy, clashes);
            return;
        }
        for time in from.times() {
            let chunk = row as usize * self.width + time / 64;
            self.touch::<NOTIFY>(row, chunk);
            self.cells[first_cell + time].leave(meet, time, &mut self.busy[chunk], &mut self.chunks[chunk].clashes);
        }
        for time in to.times() {
            let chunk = row as usize * self.width + time / 64;
            self.touch::<NOTIFY>(row, chunk);
            self.cells[first_cell + time].enter(meet, time, &mut self.busy[chunk], &mut self.chunks[chunk].clashes);
        }
    }

    #[inline(always)]
    fn touch<const NOTIFY: bool>(&mut self, row: Row, chunk: usize) {
        if NOTIFY && !std::mem::replace(&mut self.chunks[chunk].touched, true) {
            let clashes = self.chunks[chunk].clashes;
            self.touched.push(Touched { row, chunk: chunk as u32, busy: self.busy[chunk], clashes });
        }
    }

    #[inline]
    pub(super) fn is_untouched(&self) -> bool {
        self.touched.is_empty()
    }

    /// Each chunk touched since the last flush, as it was then, with its busy times and its clashes now.
    #[inline]
    pub(super) fn changes(&self) -> impl Iterator<Item = (Touched, u64, u32)> {
        self.touched.iter().map(|&was| (was, self.busy[was.chunk as usize], self.chunks[was.chunk as usize].clashes))
    }

    #[inline]
    pub(super) fn forget_changes(&mut self) {
        for touched in self.touched.drain(..) {
            self.chunks[touched.chunk as usize].touched = false;
        }
    }

    #[inline]
    pub(super) fn words(&self, row: Row) -> &[u64] {
        &self.busy[row as usize * self.width..][..self.width]
    }

    /// The busy times of a row, in a cycle of at most 64 times.
    #[inline]
    pub(super) fn only_word(&self, row: Row) -> u64 {
        self.busy[row as usize]
    }

    #[inline]
    pub(super) fn clashes(&self, row: Row) -> u32 {
        if self.width == 1 {
            return self.chunks[row as usize].clashes;
        }
        self.chunks[row as usize * self.width..][..self.width].iter().map(|chunk| chunk.clashes).sum()
    }

    /// Visits the meets of a row that has no clashes, in order of time.
    #[inline(always)]
    pub(super) fn for_each_meet(&self, row: Row, mut visit: impl FnMut(MeetId)) {
        let mut last = None;
        for cell in self.cells[row as usize * self.times..][..self.times].iter().filter(|cell| cell.tasks > 0) {
            if last.replace(cell.meets) != Some(cell.meets) {
                visit(MeetId(cell.meets));
            }
        }
    }

    pub(super) fn clashes_by_time(&self, row: Row) -> impl Iterator<Item = u32> {
        self.cells[row as usize * self.times..][..self.times].iter().map(|cell| cell.tasks.saturating_sub(1))
    }

    #[inline]
    pub(crate) fn busy_words(&self, resource: ResourceId) -> &[u64] {
        self.words(self.row(resource))
    }

    #[inline]
    pub(crate) fn occupancy(&self, resource: ResourceId, time: TimeId) -> Occupancy {
        assert!(time.index() < self.times, "the time is outside the cycle");
        let cell = self.cells[self.row(resource) as usize * self.times + time.index()];
        match cell.tasks {
            0 => Occupancy::Free,
            1 => Occupancy::One(MeetId(cell.meets)),
            tasks => Occupancy::Clash(tasks),
        }
    }

    #[inline]
    pub(crate) fn is_free(&self, resource: ResourceId, start: TimeId, duration: u32) -> bool {
        let words = self.busy_words(resource);
        start.index() + duration as usize <= self.times
            && Span::new(Some(start), duration).times().all(|time| words[time / 64] >> (time % 64) & 1 == 0)
    }
}

impl Cell {
    #[inline(always)]
    fn enter(&mut self, meet: MeetId, time: usize, busy: &mut u64, clashes: &mut u32) {
        *clashes += u32::from(self.tasks > 0);
        *busy |= 1 << (time % 64);
        self.tasks += 1;
        self.meets ^= meet.0;
    }

    #[inline(always)]
    fn leave(&mut self, meet: MeetId, time: usize, busy: &mut u64, clashes: &mut u32) {
        self.tasks -= 1;
        self.meets ^= meet.0;
        *clashes -= u32::from(self.tasks > 0);
        *busy ^= u64::from(self.tasks == 0) << (time % 64);
    }
}

/// The times that a meet fills, which are none if it has no start.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Span {
    start: u32,
    end: u32,
}

impl Span {
    #[inline]
    pub(super) fn new(start: Option<TimeId>, duration: u32) -> Self {
        start.map_or(Self::default(), |start| Self { start: start.0, end: start.0 + duration })
    }

    #[inline]
    pub(super) fn times(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}
