//! The Kempe meet move.

use khe_platform::{MeetId, MeetTarget, Solution};
use smallvec::{SmallVec, smallvec};

use super::place::Place;
use super::{Blocked, MeetMoves, Meets, Moved};

/// A run of positions, and where whatever lies within it goes.
#[derive(Clone, Copy, Debug)]
struct Block {
    from: Place,
    to: Place,
    length: u32,
}

impl Block {
    #[inline]
    fn destination(self, at: Place, duration: u32) -> Option<Place> {
        let offset = at.start.checked_sub(self.from.start)?;
        let within = at.host == self.from.host && offset + duration <= self.length;
        within.then_some(Place { start: self.to.start + offset, ..self.to })
    }
}

impl MeetMoves {
    /// Moves an assigned meet. The meets in its way go to where it came from, those in their way go the first way
    /// again, and so on until no new clash is left.
    ///
    /// All this happens between two blocks of positions, which the first clashes settle. The blocks are apart and of
    /// one length, or else adjacent, so that a double can trade places with the single beside it.
    ///
    /// # Errors
    /// If one of the meets cannot go where it must, or sticks out of its block.
    pub fn kempe(&self, solution: &mut Solution, meet: MeetId, target: MeetTarget) -> Result<Moved, Blocked> {
        let (from, to) = Place::of(solution.meet(meet).target())
            .zip(Place::of(target))
            .filter(|(from, to)| from != to)
            .ok_or(Blocked::Pointless)?;
        let mut meets: Meets = smallvec![meet];
        self.list_clashes(solution, meet, to, &mut meets)?;
        let mut places: SmallVec<[Place; 8]> = smallvec![to];
        let mut phases = 1;
        if meets.len() > 1 {
            let first = Block { from, to, length: solution.meet(meet).duration() };
            let blocks = blocks(solution, first, &meets[1..]).ok_or(Blocked::InTheWay)?;
            while places.len() < meets.len() {
                let block = blocks[phases as usize % 2];
                phases += 1;
                for index in places.len()..meets.len() {
                    let next = solution.meet(meets[index]);
                    let place = Place::of(next.target()).and_then(|at| block.destination(at, next.duration()));
                    let place = place.ok_or(Blocked::InTheWay)?;
                    self.list_clashes(solution, meets[index], place, &mut meets).map_err(|_| Blocked::InTheWay)?;
                    places.push(place);
                }
            }
            // Each check so far was of one meet. A host that moves would take the others' places with it.
            let carries = |host: MeetId| meets.iter().any(|&it| is_at_or_under(solution, host, it));
            if from.host.into_iter().chain(to.host).any(carries) {
                return Err(Blocked::InTheWay);
            }
        }
        solution.set_meet_target(meet, target)?;
        for (&meet, place) in meets.iter().zip(places).skip(1) {
            solution.set_meet_target(meet, place.target()).expect("every place has been checked");
        }
        Ok(Moved { meets, phases })
    }
}

fn is_at_or_under(solution: &Solution, meet: MeetId, leader: MeetId) -> bool {
    std::iter::successors(Some(meet), |&it| Some(solution.meet(it).leader()?.0)).any(|it| it == leader)
}

/// The block that the first meet leaves, then the one that the meets in its way leave.
fn blocks(solution: &Solution, first: Block, clashing: &[MeetId]) -> Option<[Block; 2]> {
    let Block { from, to, length } = first;
    let (mut low, mut high) = (u32::MAX, 0);
    for meet in clashing.iter().map(|&meet| solution.meet(meet)) {
        let start = Place::of(meet.target())?.start;
        (low, high) = (low.min(start), high.max(start + meet.duration()));
    }
    let at = |start| Place { start, ..from };
    // All that the first meet jumps over slides the other way.
    let jumped = match from.start < to.start {
        true => Block { from: at(from.start + length), to: from, length: to.start - from.start },
        false => Block { from: to, to: at(to.start + length), length: from.start - to.start },
    };
    let (jump_start, jump_end) = (jumped.from.start, jumped.from.start + jumped.length);
    let one_host = from.host == to.host;
    if one_host && jump_start <= low && high <= jump_end && (jumped.length <= length || high - low == jumped.length) {
        return Some([first, jumped]);
    }
    let (low, high) = (low.min(to.start), high.max(to.start + length));
    let (here, there) = (at(from.start.checked_sub(to.start - low)?), Place { start: low, ..to });
    let length = high - low;
    let apart = !one_host || here.start.abs_diff(there.start) >= length;
    apart.then_some([Block { from: here, to: there, length }, Block { from: there, to: here, length }])
}
