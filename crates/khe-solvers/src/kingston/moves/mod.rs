//! Meet moves that deal with the clashes which they cause (KHE guide, section 10.2.2).
//!
//! Only simple clashes count: two meets at one time that share a preassigned resource under a hard avoid clashes
//! constraint. The moves work at any level of a tree of meets, whether or not its root has a time yet.
//!
//! ```
//! use khe_platform::*;
//! use khe_solvers::kingston::moves::MeetMoves;
//!
//! let mut school = InstanceBuilder::new("tiny");
//! let [early, late] = ["Mon1", "Mon2"].map(|id| school.times.push(Time::new(id)));
//! let teacher = school.resource_types.push(ResourceType::new("Teacher"));
//! let smith = school.resources.push(Resource::new("Smith", teacher));
//! let lessons = ["Maths", "Physics"].map(|id| {
//!     let mut lesson = Event::new(id, 1);
//!     lesson.resources.push(EventResource::preassigned(smith));
//!     school.events.push(lesson)
//! });
//! school.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: Resources::of([smith]) }));
//! let mut solution = Solution::new(&school.build()?);
//! let [maths, physics] = lessons.map(|event| solution.meets_of(event).next().unwrap());
//! solution.move_meet(maths, early)?;
//! solution.move_meet(physics, late)?;
//!
//! let moves = MeetMoves::new(&solution);
//! moves.kempe(&mut solution, maths, MeetTarget::Time(late))?;
//! assert_eq!(solution.meet(physics).time(), Some(early));
//! moves.ejecting(&mut solution, maths, MeetTarget::Time(early))?;
//! assert_eq!(solution.meet(physics).time(), None);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod clashes;
mod kempe;
mod place;

use khe_platform::{EventId, IdVec, MeetId, MeetTarget, Refusal, ResourceId, ResourceSet, Solution, TimeSet};
use smallvec::{SmallVec, smallvec};

use self::clashes::Needs;
use self::place::Place;

pub(crate) type Meets = SmallVec<[MeetId; 8]>;

/// What a move does about the meets in its way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MoveKind {
    /// Nothing.
    Basic,
    /// It fails if there are any.
    Checked,
    /// It unassigns them.
    Ejecting,
    /// It moves them to where it came from, and so on back and forth.
    Kempe,
}

/// What a move did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Moved {
    pub(crate) meets: Meets,
    /// How many times the direction changed, plus 1. A move with nothing in its way has one phase, and a swap two.
    pub phases: u32,
}

impl Moved {
    /// The meets that it moved or unassigned, starting with the one asked for.
    pub fn meets(&self) -> &[MeetId] {
        &self.meets
    }

    /// How much was disturbed: the duration of the meets and their followers, counted once for each task.
    pub fn demand(&self, solution: &Solution) -> u64 {
        let members = self.meets.iter().flat_map(|&meet| clashes::members(solution, meet));
        members.map(|(meet, _)| u64::from(meet.duration()) * meet.tasks().len() as u64).sum()
    }
}

/// Why a move was not made. The solution is then as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Blocked {
    /// The meet is there already, or a Kempe move's meet has no assignment, or the target is none and the move is not
    /// basic.
    #[error("there is no move to make")]
    Pointless,
    /// The meet itself cannot go there.
    #[error(transparent)]
    Refused(#[from] Refusal),
    /// The meet would make a preassigned resource busy at a time that a hard constraint forbids.
    #[error("a resource is unavailable then")]
    Unavailable,
    /// Another meet is in the way, and cannot make way in the manner of this move.
    #[error("another meet is in the way")]
    InTheWay,
}

/// What the moves need to know of an instance, worked out once.
#[derive(Clone, Debug)]
pub struct MeetMoves {
    needs: IdVec<EventId, Needs>,
    exclusive: ResourceSet,
    unavailable: IdVec<ResourceId, TimeSet>,
}

impl MeetMoves {
    /// Makes a move of any kind.
    ///
    /// # Errors
    /// As [`Blocked`] lists.
    pub fn make(
        &self,
        kind: MoveKind,
        solution: &mut Solution,
        meet: MeetId,
        target: MeetTarget,
    ) -> Result<Moved, Blocked> {
        match kind {
            MoveKind::Kempe => return self.kempe(solution, meet, target),
            MoveKind::Ejecting => return self.ejecting(solution, meet, target),
            MoveKind::Checked if !self.in_the_way(solution, meet, target)?.is_empty() => return Err(Blocked::InTheWay),
            _ if solution.meet(meet).target() == target => return Err(Blocked::Pointless),
            _ => solution.set_meet_target(meet, target)?,
        }
        Ok(Moved { meets: smallvec![meet], phases: 1 })
    }

    /// Assigns or moves a meet, and unassigns those that it would clash with.
    ///
    /// # Errors
    /// If the meet cannot go there, or one in its way is fixed or preassigned.
    pub fn ejecting(&self, solution: &mut Solution, meet: MeetId, target: MeetTarget) -> Result<Moved, Blocked> {
        let mut meets = self.in_the_way(solution, meet, target)?;
        solution.set_meet_target(meet, target)?;
        for &other in &meets {
            solution.unassign_meet(other).expect("only meets that can be moved are listed");
        }
        meets.insert(0, meet);
        Ok(Moved { phases: meets.len().min(2) as u32, meets })
    }

    /// The meets that an ejecting move would unassign. Nothing changes.
    ///
    /// # Errors
    /// If that move would fail.
    pub(crate) fn in_the_way(&self, solution: &Solution, meet: MeetId, target: MeetTarget) -> Result<Meets, Blocked> {
        let place = Place::of(target).filter(|_| solution.meet(meet).target() != target).ok_or(Blocked::Pointless)?;
        let mut meets = smallvec![meet];
        self.list_clashes(solution, meet, place, &mut meets)?;
        meets.remove(0);
        Ok(meets)
    }
}
