//! Assigning teachers, rooms and other resources to tasks (KHE guide, chapters 11 and 12).
//!
//! [`prepare_resources`] comes before time assignment and [`assign_resources`] after it. The parts that they are made
//! of can be called alone:
//!
//! ```
//! use khe_platform::*;
//! use khe_solvers::Context;
//! use khe_solvers::kingston::resource::{self, ResourceOptions, Tasking};
//!
//! // Any room will do for History, but Physics needs the laboratory.
//! let mut school = InstanceBuilder::new("school");
//! let monday = school.times.push(Time::new("Mon"));
//! let rooms = school.resource_types.push(ResourceType::new("Room"));
//! let [lab, hall] = ["Lab", "Hall"].map(|id| school.resources.push(Resource::new(id, rooms)));
//! let [history, physics] = ["History", "Physics"].map(|id| {
//!     let mut lesson = Event::new(id, 1);
//!     lesson.time = Some(monday);
//!     lesson.resources.push(EventResource::open("Room", rooms));
//!     school.events.push(lesson)
//! });
//! let role = || "Room".to_owned();
//! for rule in [
//!     Rule::AssignResource { events: Events::of([history, physics]), role: role() },
//!     Rule::PreferResources { events: Events::of([physics]), preferred: Resources::of([lab]), role: role() },
//!     Rule::AvoidClashes { resources: Resources::of([lab, hall]) },
//! ] {
//!     school.constraints.push(Constraint::hard(rule.type_name(), rule));
//! }
//!
//! let (mut solution, mut context) = (Solution::new(&school.build()?), Context::unlimited());
//! resource::prepare_resources(&mut solution, &mut context, &ResourceOptions::default());
//! resource::assign_most_constrained_first(&mut solution, Tasking::new(rooms), &mut context);
//! assert_eq!(solution.cost(), Cost::ZERO);
//! # Ok::<(), BuildErrors>(())
//! ```

mod balance;
mod cluster_balance;
mod colouring;
mod constrained;
mod demand;
mod finish;
mod grouper;
mod grouping;
mod groups;
mod history;
mod items;
mod matcher;
mod moves;
mod options;
mod packing;
mod pair;
mod reassignment;
mod reorganise;
mod requests;
mod run_limits;
mod sequential;
mod splits;
mod stages;
mod tighten;
mod timeline;
mod tree;
mod workloads;

pub use super::tasks::{
    ClassTask, DailySchedule, Days, Exchange, ExchangeKind, TaskClass, TaskClasses, TaskFinder, TaskSearch, TaskSet,
    Tasking, Transfer, WidenedTaskSet, atomically,
};
pub use crate::model::ward_days;
pub use balance::{Balance, classify_by_workload};
pub use cluster_balance::{ClusterBalance, raise_cluster_minimums};
pub use constrained::assign_most_constrained_first;
pub(crate) use finish::fill_resources_in_time;
pub use finish::{fill_resources, try_task_unassignments};
pub use grouper::TaskGrouper;
pub use grouping::{Grouping, GroupingOptions, group_by_constraints, group_by_resource};
pub use groups::TaskGroup;
pub(super) use items::{ResourceRunner, begin_resource_wrapper};
pub use matcher::{
    MatcherOptions, RematchOptions, RematchSelection, ResourceMatcher, SweepOptions, rematch, time_sweep,
};
pub use moves::TaskMove;
pub use options::{Constructor, Multiplier, PairSelection, ResourceOptions, TaskTreeOptions};
pub use packing::pack_resources;
pub use pair::{PairRepair, PairStatistics, repair_pairs};
pub use reassignment::{
    ReassignGrouping, ReassignMethod, ReassignOptions, ReassignSelection, ResourceCount, reassign,
    repair_by_reassignment,
};
pub use reorganise::{allow_split_assignments, clear_task_tree, enlarge_domains};
pub use requests::assign_requested;
pub use run_limits::{RunLimit, RunLimits};
pub use splits::find_split_assignments;
pub use stages::{assign_anyhow, assign_resources, assign_split, assign_whole, prepare_resources};
pub use tighten::tighten_to_partitions;
pub use tree::{TaskBounds, build_task_tree};
