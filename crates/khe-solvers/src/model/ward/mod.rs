//! An instance seen as a ward: days, a choice of duties for each nurse on each day, and what the choices cost.
//!
//! All of it is derived from the constraints, and the cost of a roster here is the official cost of its timetable.

mod days;
mod posts;
mod rules;
mod term;
#[cfg(test)]
pub(crate) mod tests;

use khe_platform::{Cost, EventId, Id, Instance, Placement, ResourceId, Timetable};
use smallvec::SmallVec;

pub(crate) use self::days::{Days, OFF, ShiftSet, members};
pub(crate) use self::rules::HardTermReader;
pub(crate) use self::term::{Behaviour, Charge, State, Term};
use super::facts::exclusive_resources;
use super::support::is_declined;
use crate::control::Budget;

/// For each nurse and day, a position in her [`duties`](Nurse::duties).
pub(crate) type Roster = Vec<Vec<u16>>;

pub(crate) struct Ward {
    pub(crate) instance: Instance,
    pub(crate) days: Days,
    pub(crate) posts: Vec<Post>,
    pub(crate) covers: Vec<Cover>,
    /// One nurse for each resource, in order.
    pub(crate) nurses: Vec<Nurse>,
    /// Nurses under the same constraint share its terms.
    pub(crate) terms: Vec<Term>,
}

/// Tasks that differ only in what it costs to leave them open. Nurses fill them dearest first.
pub(crate) struct Post {
    /// Each task's event and slot, the dearest to leave open first.
    pub(crate) tasks: Vec<(EventId, usize)>,
    /// The cost of each number of nurses, up to the number of tasks.
    pub(crate) open_costs: Vec<Cost>,
    /// The cover that counts just this post's nurses, unless their number can never matter.
    pub(crate) cover: Option<usize>,
    /// The post of unconstrained tasks on the same shift, where nurses who find this one full go at no cost.
    pub(crate) spare: Option<usize>,
}

/// A count of nurses that has a cost.
pub(crate) struct Cover {
    /// By count, up to the number of tasks.
    pub(crate) costs: Vec<Cost>,
}

impl Cover {
    /// A nurse for whom there is no task counts as a hard defect.
    pub(crate) fn cost(&self, count: usize) -> Cost {
        let held = count.min(self.costs.len() - 1);
        self.costs[held] + Cost::new((count - held) as i64, 0)
    }
}

pub(crate) struct Nurse {
    /// What the nurse could do on each day, in order of shift. A day off comes first, unless she is preassigned.
    pub(crate) duties: Vec<Vec<Duty>>,
    /// Her constraints that no single day settles, as positions in [`Ward::terms`], by first day.
    pub(crate) terms: Vec<usize>,
}

/// One way to spend a day.
pub(crate) struct Duty {
    /// `None` for a day off.
    pub(crate) post: Option<u32>,
    pub(crate) shift: u8,
    /// The cost under prefer resources constraints, and under those of the nurse's constraints that this day settles.
    pub(crate) cost: Cost,
    /// The covers that count a nurse on this duty.
    pub(crate) covers: SmallVec<[u32; 4]>,
}

impl Ward {
    /// Whether every event is one preassigned time long, and no rule applies that the model declines.
    pub(crate) fn can_model(instance: &Instance) -> bool {
        instance.events().iter().all(|event| event.time.is_some() && event.duration == 1)
            && !is_declined(instance, |methods| methods.ward_model)
    }

    /// `None` if the instance is not of this shape, or the budget is interrupted.
    pub(crate) fn new(instance: &Instance, budget: &Budget) -> Option<Self> {
        (!budget.is_interrupted() && Self::can_model(instance)).then_some(())?;
        let days = Days::new(instance)?;
        let (posts, covers, mut nurses) = posts::derive(instance, &days, budget)?;
        let terms = rules::derive(instance, &days, &mut nurses, budget)?;
        Some(Self { instance: instance.clone(), days, posts, covers, nurses, terms })
    }

    /// The cost of cover, given each cover's number of nurses. `counts` is updated for nurses who go to spare tasks.
    pub(crate) fn cover_cost(&self, counts: &mut [u32]) -> Cost {
        for post in &self.posts {
            let (Some(cover), Some(spare)) = (post.cover, post.spare) else { continue };
            let surplus = counts[cover].saturating_sub(post.tasks.len() as u32);
            counts[cover] -= surplus;
            if let Some(spare) = self.posts[spare].cover {
                counts[spare] += surplus;
            }
        }
        self.covers.iter().zip(counts).map(|(cover, count)| cover.cost(*count as usize)).sum()
    }

    /// The costs of each cover by count, where a post may be overfilled by as many as its spare tasks would take.
    pub(crate) fn costs_with_spares(&self) -> Vec<Vec<Cost>> {
        let mut all: Vec<Vec<Cost>> = self.covers.iter().map(|cover| cover.costs.clone()).collect();
        for post in &self.posts {
            let (Some(cover), Some(spare)) = (post.cover, post.spare) else { continue };
            all[cover].extend(std::iter::repeat_n(Cost::ZERO, self.posts[spare].tasks.len()));
        }
        all
    }

    /// Whether every timetable with no hard cost is a roster with no hard cost on any day. For that, no nurse may hold
    /// two tasks at one time, and no hard cost of a run may be refunded.
    pub(crate) fn holds_every_roster(&self) -> bool {
        let is_refunded = |term: &Term| term.charge.per_run && term.charge.unit.hard > 0 && term.has_refund();
        exclusive_resources(&self.instance).len() == self.nurses.len() && !self.terms.iter().any(is_refunded)
    }

    /// The timetable of a roster. A nurse for whom no task is left has the day off.
    pub(crate) fn timetable(&self, roster: &Roster) -> Timetable {
        let mut placements: Vec<_> = (self.instance.events().entries())
            .map(|(id, event)| {
                let resources = vec![None; self.instance.slots(id).len()];
                Placement { event: id, duration: 1, time: event.time, resources }
            })
            .collect();
        let mut filled = vec![0; self.posts.len()];
        for (index, (nurse, row)) in self.nurses.iter().zip(roster).enumerate() {
            for post in nurse.duties.iter().zip(row).filter_map(|(duties, &duty)| duties[usize::from(duty)].post) {
                let mut choices = [Some(post as usize), self.posts[post as usize].spare].into_iter().flatten();
                if let Some(post) = choices.find(|&post| filled[post] < self.posts[post].tasks.len()) {
                    let (event, slot) = self.posts[post].tasks[filled[post]];
                    placements[event.index()].resources[slot] = Some(ResourceId::new(index));
                    filled[post] += 1;
                }
            }
        }
        Timetable::new(&self.instance, placements).expect("duties keep to types and preassignments")
    }
}
