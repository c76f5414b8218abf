//! A search for times that break no hard limit, many times quicker than moves on a whole solution.
//!
//! It takes one overfull cell at a time, and moves one of its meets to the cheapest time, or gives it the cheapest
//! other resource. If no move gains, the cell gets dearer.

mod board;
mod cycles;
mod rows;
mod staff;
#[cfg(test)]
mod tests;

use khe_platform::{Cost, Id, MeetId, MonitorId, Solution, TaskId, TimeId};

use self::board::Board;
use self::cycles::Cycles;
use self::staff::Post;
use crate::control::Random;
use crate::model::conditions::Rulebook;
use crate::model::facts::Facts;

/// The price of the cheapest cell, against a surcharge of 1.
const BASE_PRICE: f32 = 3.0;
/// The most holders of a cell that one step tries to move.
const MOST_TRIED: usize = 6;

/// A leading meet, or a day that a resource is to have off.
#[derive(Default)]
struct Piece {
    meet: Option<MeetId>,
    /// In order.
    starts: Vec<usize>,
    /// One for all starts, or one for each time.
    durations: Vec<usize>,
    /// The rows that it fills while it runs, and those that it fills where it starts, each with the amount.
    running: Vec<(usize, f32)>,
    starting: Vec<(usize, f32)>,
    /// The posts of its tasks, each with its place in `running`.
    posts: Vec<(usize, usize)>,
    /// `running`, with each row once.
    merged: Vec<(usize, f32)>,
}

impl Piece {
    #[inline]
    fn duration(&self, start: usize) -> usize {
        *self.durations.get(start).unwrap_or(&self.durations[0])
    }

    fn merge(&mut self) {
        self.merged.clear();
        for &(row, amount) in &self.running {
            match self.merged.iter_mut().find(|(other, _)| *other == row) {
                Some((_, total)) => *total += amount,
                None => self.merged.push((row, amount)),
            }
        }
    }

    /// Its places in a row.
    #[inline]
    fn span(&self, row: usize, start: usize) -> std::ops::Range<usize> {
        row + start..row + start + self.duration(start)
    }
}

/// What is done about resources that have no ties and no limits on workload.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Rooms {
    /// Each pool of them is only kept from being overfull, which is far quicker and nearly always enough.
    Counted,
    Chosen,
}

/// Pieces and then posts are numbered together, as holders.
pub(super) struct Packing {
    /// That whose meets the pieces are.
    solution: Solution,
    pieces: Vec<Piece>,
    posts: Vec<Post>,
    rooms: Rooms,
    board: Board,
    /// For each holder: a start, or a position among its candidates.
    choices: Vec<usize>,
    /// The choice that each last left, and the step until which it may not return.
    barred: Vec<(usize, u64)>,
    best: (Cost, Vec<usize>),
    step: u64,
    cycles: Cycles,
    prices: Vec<f32>,
}

/// A new choice for a holder, and how much the price would rise.
#[derive(Clone, Copy)]
struct Offer {
    rise: f32,
    holder: usize,
    choice: usize,
}

impl Packing {
    /// Starts from a solution's splits and assignments. `None` if it has nothing to move, or is too large. It also finds
    /// days off for the soft cluster busy times monitors in `wishes`.
    pub(super) fn new(solution: &Solution, wishes: &[MonitorId], rooms: Rooms) -> Option<Self> {
        let book = Rulebook::new(solution.instance());
        let facts = Facts::new(&book, &book.hard_scope());
        let (mut pieces, mut board, least) = rows::lay_out(&facts, solution, wishes)?;
        let (posts, held): (Vec<_>, Vec<_>) =
            staff::posts(&facts, solution, rooms, least, &mut pieces, &mut board).into_iter().unzip();
        pieces.iter_mut().for_each(Piece::merge);
        let mut choices = Vec::new();
        for (index, piece) in pieces.iter().enumerate() {
            let mut start = piece.meet.and_then(|meet| solution.meet(meet).time()).map_or(piece.starts[0], Id::index);
            if let (None, Some(&(row, _))) = (piece.meet, piece.running.first()) {
                let price = |&start: &usize| board.price_at(piece.span(row, start), 1.0, false) as u64;
                start = piece.starts.iter().copied().min_by_key(price).unwrap_or(start);
            }
            board.put(index, piece, start, 1.0);
            choices.push(start);
        }
        for (post, held) in posts.iter().zip(held) {
            let row = post.candidates[held].workload;
            board.hold(choices.len(), row..row + 1, post.workload);
            choices.push(held);
        }
        Some(Self {
            solution: solution.clone(),
            barred: vec![(0, 0); choices.len()],
            best: (board.cost(), choices.clone()),
            step: 0,
            cycles: Cycles::default(),
            pieces,
            posts,
            rooms,
            board,
            choices,
            prices: Vec::new(),
        })
    }

    pub(super) fn rooms(&self) -> Rooms {
        self.rooms
    }

    pub(super) fn has_posts(&self) -> bool {
        !self.posts.is_empty()
    }

    /// The least so far: the hard cost of the limits that it knows, and as soft cost, the periods on days off.
    pub(super) fn best_cost(&self) -> Cost {
        self.best.0
    }

    /// The solution of that cost. Of the tasks that `is_room` chooses, those that were only counted are left open.
    pub(super) fn best(&self, is_room: impl Fn(&Solution, TaskId) -> bool) -> Solution {
        let mut solution = self.solution.clone();
        // What is preassigned refuses, and is there already.
        for task in self.solution.tasks().filter(|&task| is_room(&self.solution, task)) {
            let _ = solution.unassign_task(task);
        }
        for (piece, &start) in self.pieces.iter().zip(&self.best.1) {
            let _ = piece.meet.map(|meet| solution.move_meet(meet, TimeId::new(start)));
        }
        for (post, &held) in self.posts.iter().zip(&self.best.1[self.pieces.len()..]) {
            post.tasks.iter().for_each(|&(task, ..)| _ = solution.move_task(task, post.candidates[held].resource));
        }
        solution
    }

    /// Takes this many steps, or fewer if nothing is overfull, and returns the work.
    pub(super) fn search(&mut self, steps: u64, random: &mut Random) -> u64 {
        let mut holders = Vec::new();
        for _ in 0..steps {
            let Some(cell) = random.pick(self.board.overfull()) else { break };
            self.step += 1;
            holders.clear();
            for holder in random.rotation(self.board.holders(cell)).take(MOST_TRIED) {
                if let Some(piece) = self.pieces.get(holder) {
                    let here =
                        piece.posts.iter().filter(|&&(_, place)| piece.running[place].0 == self.board.row_of(cell));
                    holders.extend(here.map(|&(post, _)| self.pieces.len() + post));
                }
                holders.push(holder);
            }
            let mut best = Offer { rise: f32::INFINITY, holder: 0, choice: 0 };
            for &holder in &holders {
                if holder < self.pieces.len() {
                    self.offer_start(holder, &mut best, random)
                } else {
                    self.offer_resource(holder, &mut best, random)
                }
            }
            // A post whose own tasks overlap is mispriced, and could seem to gain for ever.
            if best.rise >= 0.0 || self.step.is_multiple_of(32) {
                self.board.surcharge(cell);
                if self.cycles.fades(self.step) {
                    self.board.fade();
                }
            }
            if best.rise <= 0.0 {
                self.accept(best, random);
            }
        }
        self.board.take_work()
    }

    fn offer_start(&mut self, holder: usize, best: &mut Offer, random: &mut Random) {
        let (piece, (barred, until), prices) = (&self.pieces[holder], self.barred[holder], &mut self.prices);
        if piece.starts.len() == 1 {
            return;
        }
        self.board.price(piece, self.choices[holder], prices);
        let now = std::mem::replace(&mut prices[self.choices[holder]], f32::INFINITY);
        if until >= self.step {
            prices[barred] = f32::INFINITY;
        }
        let least =
            piece.starts.iter().fold(f32::INFINITY, |least, &it| if prices[it] < least { prices[it] } else { least });
        if least - now < best.rise {
            let choice =
                random.rotation(&piece.starts).find(|&start| prices[start] == least).expect("one is the least");
            *best = Offer { rise: least - now, holder, choice };
        }
    }

    fn offer_resource(&mut self, holder: usize, best: &mut Offer, random: &mut Random) {
        let (post, held, (barred, until)) =
            (&self.posts[holder - self.pieces.len()], self.choices[holder], self.barred[holder]);
        let mut price = |choice: usize| {
            let (candidate, is_there) = (post.candidates[choice], choice == held);
            let spans =
                post.tasks.iter().map(|&(_, piece, _)| self.pieces[piece].span(candidate.times, self.choices[piece]));
            let of_times: f32 = spans.map(|span| self.board.price_at(span, 1.0, is_there)).sum();
            of_times + self.board.price_at(candidate.workload..candidate.workload + 1, post.workload, is_there)
        };
        let (now, first) = (price(held), random.below(post.candidates.len()));
        for choice in (first..post.candidates.len())
            .chain(0..first)
            .filter(|&it| it != held && (it != barred || until < self.step))
        {
            let rise = price(choice) - now;
            if rise < best.rise {
                *best = Offer { rise, holder, choice };
            }
        }
    }

    fn accept(&mut self, Offer { holder, choice, .. }: Offer, random: &mut Random) {
        let left = std::mem::replace(&mut self.choices[holder], choice);
        for (choice, sign) in [(left, -1.0), (choice, 1.0)] {
            let Some(post) = holder.checked_sub(self.pieces.len()).map(|post| &self.posts[post]) else {
                self.board.put(holder, &self.pieces[holder], choice, sign);
                continue;
            };
            let candidate = post.candidates[choice];
            self.board.hold(holder, candidate.workload..candidate.workload + 1, sign * post.workload);
            for &(_, piece, place) in &post.tasks {
                self.pieces[piece].running[place].0 = candidate.times;
                if sign > 0.0 {
                    self.pieces[piece].merge();
                }
                self.board.hold(piece, self.pieces[piece].span(candidate.times, self.choices[piece]), sign);
            }
        }
        self.barred[holder] = (left, self.step + random.below(2) as u64);
        if self.board.cost() < self.best.0 {
            self.cycles.note_record();
            self.best.0 = self.board.cost();
            self.best.1.clone_from(&self.choices);
        }
    }
}
