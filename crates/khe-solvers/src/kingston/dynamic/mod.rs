//! Optimal timetables for a few nurses over some days, by dynamic programming (KHE guide, sections 12.5, 12.6 and
//! Appendix C).
//!
//! A [`DynamicSolver`] [reassigns](DynamicSolver::reassign) several nurses at once, or lists one nurse's best
//! [timetable for each number of assignments](DynamicSolver::timetables). [`repair_dynamically`] reassigns again and
//! again, with nurses and days chosen at random.
//!
//! ```
//! use khe_platform::*;
//! use khe_solvers::Context;
//! use khe_solvers::kingston::dynamic::{DynamicSolver, Pruning};
//!
//! // Each of three nights needs a nurse, and nobody should work two in a row.
//! let mut ward = InstanceBuilder::new("ward");
//! let nurse = ward.resource_types.push(ResourceType::new("Nurse"));
//! let nurses = ["Ada", "Bo"].map(|id| ward.resources.push(Resource::new(id, nurse)));
//! let mut time_groups = Vec::new();
//! for id in ["Mon", "Tue", "Wed"] {
//!     let (mut time, mut night) = (Time::new(id), Event::new(id, 1));
//!     time.day = Some(ward.time_groups.push(TimeGroup::new(id, TimeGroupKind::Day)));
//!     time_groups.extend(time.day.map(|day| (day, Polarity::Positive)));
//!     night.time = Some(ward.times.push(time));
//!     night.resources.push(EventResource::open("Nurse", nurse));
//!     ward.events.push(night);
//! }
//! let cover = Rule::AssignResource { events: Events::of(ward.events.ids()), role: "Nurse".into() };
//! let (resources, limits) = (Resources::of(nurses), Limits::new(0, 1));
//! let rest = Rule::LimitActiveIntervals { resources, history: None, repeat: None, time_groups, limits };
//! ward.constraints.push(Constraint::hard("Cover", cover));
//! ward.constraints.push(Constraint::soft("Rest", 5, rest));
//!
//! let (mut solution, mut context) = (Solution::new(&ward.build()?), Context::unlimited());
//! let solver = DynamicSolver::new(&solution, &mut context).expect("it is a ward");
//! let outcome = solver.reassign(&mut solution, &mut context, &nurses, 0..3, &Pruning::default());
//! assert!(outcome.is_complete);
//! assert_eq!((outcome.gain, solution.cost()), (Cost::new(3, 0), Cost::ZERO));
//! # Ok::<(), BuildErrors>(())
//! ```

mod day_choices;
mod dominance;
mod limits;
mod options;
mod programme;
mod repair;
mod search;
mod sequential;
mod single;
mod subproblem;

use khe_platform::{Cost, Id, IdVec, ResourceId, Solution, TaskId};

use self::limits::SolveLimits;
pub use self::options::{Cache, DaySelection, Dominance, DynamicOptions, Fraction, Pruning, SequentialOptions};
pub use self::repair::repair_dynamically;
pub(super) use self::sequential::roster_in_turn;
pub use self::single::{NurseTimetable, TimetableLimits};
use self::subproblem::{Goal, Subproblem};
use crate::control::Context;
use crate::model::keep_if;
use crate::model::structure::task_of;
use crate::model::ward::{Duty, Ward};

/// What dynamic programming needs to know of one instance. It holds nothing of a solution, which may change between
/// calls.
///
/// Its searches move only tasks that are not preassigned, fixed or grouped, and keep to the tasks' domains. They
/// minimise the official cost, and give a nurse at most one task a day.
pub struct DynamicSolver {
    ward: Ward,
    /// One for each of the ward's posts.
    posts: Vec<PostFacts>,
    post_of: IdVec<TaskId, Option<u32>>,
    /// One for each of the ward's covers.
    cover_limits: Vec<CoverLimit>,
}

struct PostFacts {
    day: usize,
    shift: u8,
    tasks: Vec<TaskId>,
}

/// The limit resources constraints of a cover. What open tasks cost is left out, since a solution need not have filled
/// the costliest tasks first.
struct CoverLimit {
    /// The cost for each number of nurses.
    costs: Vec<Cost>,
    posts: Vec<u32>,
}

impl CoverLimit {
    fn increase(&self, count: usize, more: usize) -> Cost {
        let cost = |count: usize| self.costs[count.min(self.costs.len() - 1)];
        cost(count + more) - cost(count)
    }
}

/// What came of [`DynamicSolver::reassign`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// How far the cost fell. If not at all, the solution is as it was.
    pub gain: Cost,
    /// No limit stopped the search, so nothing better exists.
    pub is_complete: bool,
    /// How many partial rosters were kept on each of the days that it reached.
    pub table_sizes: Vec<usize>,
}

impl DynamicSolver {
    /// `None` if the budget is interrupted, or the instance is not a ward: its events must be one preassigned time
    /// long, and only cover and the nurses' own timetables may have a cost.
    pub fn new(solution: &Solution, context: &mut Context) -> Option<Self> {
        let (instance, ward) = (solution.instance(), Ward::new(solution.instance(), context.budget())?);
        let mut cover_limits: Vec<_> =
            ward.covers.iter().map(|cover| CoverLimit { costs: cover.costs.clone(), posts: Vec::new() }).collect();
        let (mut posts, mut post_of) = (Vec::new(), IdVec::filled(None, solution.task_capacity()));
        for (post, index) in ward.posts.iter().zip(0..) {
            let (event, slot) = post.tasks[0];
            let (day, shift) = ward.days.shift_of(instance.events()[event].time?, instance.slots(event)[slot].workload);
            let tasks: Vec<_> = post.tasks.iter().map(|&(event, slot)| task_of(solution, event, slot)).collect();
            tasks.iter().for_each(|&task| post_of[task] = Some(index));
            posts.push(PostFacts { day, shift, tasks });
            if let Some(cover) = post.cover {
                let mut open = Cost::ZERO;
                for (cost, &more) in cover_limits[cover].costs.iter_mut().zip(&post.open_costs).rev() {
                    open += more;
                    *cost -= open;
                }
            }
        }
        for duties in ward.nurses.iter().flat_map(|nurse| &nurse.duties) {
            context.spend(1 + duties.len() as u64);
            (!context.budget().is_interrupted()).then_some(())?;
            for (post, duty) in duties.iter().filter_map(|duty| Some((duty.post?, duty))) {
                for &cover in &duty.covers {
                    let posts = &mut cover_limits[cover as usize].posts;
                    if let Err(place) = posts.binary_search(&post) {
                        posts.insert(place, post);
                    }
                }
            }
        }
        Some(Self { ward, posts, post_of, cover_limits })
    }

    /// How many days the cycle has. They are those of [`Frame::common`](khe_platform::Frame::common), or else single
    /// times.
    pub fn day_count(&self) -> usize {
        self.ward.days.len()
    }

    /// Gives these nurses their best timetables on these days, which need not be adjacent. Everything else stays.
    ///
    /// The time is polynomial in the number of days, and exponential in the number of nurses. The whole cycle is
    /// `0..self.day_count()`, and days past it are ignored.
    pub fn reassign(
        &self,
        solution: &mut Solution,
        context: &mut Context,
        nurses: &[ResourceId],
        days: impl IntoIterator<Item = usize>,
        pruning: &Pruning,
    ) -> Outcome {
        let (mark, before) = (solution.mark(), solution.cost());
        let mut limits = SolveLimits::new(context, pruning);
        let subproblem = Subproblem::new(self, solution, nurses, days);
        let found =
            subproblem.programme(solution, &Goal::Roster { ceiling: before }, &mut limits).and_then(|programme| {
                let bound = programme.idle_cost() + before - solution.cost();
                search::cheapest(&programme, bound, &mut limits)
            });
        for &(task, nurse) in found.iter().flatten().flat_map(|roster| &roster.assignments) {
            solution.move_task(task, nurse).expect("the task is open and allows her");
        }
        // Monitors that are detached or cut off, and nurses with two tasks on a day, can make the solution's cost
        // differ from the search's.
        let is_better = found.as_ref().is_some_and(|found| !found.is_empty()) && solution.cost() < before;
        keep_if(solution, mark, is_better);
        let is_complete = found.is_some() && !limits.has_dropped;
        Outcome { gain: before - solution.cost(), is_complete, table_sizes: limits.table_sizes }
    }

    fn post_of(&self, task: TaskId) -> Option<u32> {
        self.post_of.get(task.index()).copied().flatten()
    }

    /// `None` if the nurse is preassigned elsewhere that day.
    fn duty(&self, nurse: ResourceId, post: u32) -> Option<&Duty> {
        let duties = &self.ward.nurses[nurse.index()].duties[self.posts[post as usize].day];
        duties.iter().find(|duty| duty.post == Some(post))
    }
}
