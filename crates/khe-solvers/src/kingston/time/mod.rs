//! Time assignment: building a layer tree, and giving its meets times (KHE guide, chapters 9 and 10).
//!
//! [`build_layer_tree`] and then [`assign_times`] do it all. Every part can also be called alone. All are guided by
//! the global tixel matching while the solution has one.
//!
//! ```
//! use khe_platform::*;
//! use khe_solvers::{Context, time};
//!
//! let mut school = InstanceBuilder::new("tiny");
//! for id in ["Mon1", "Mon2", "Mon3"] {
//!     school.times.push(Time::new(id));
//! }
//! let classes = school.resource_types.push(ResourceType::new("Class"));
//! let class = school.resources.push(Resource::new("7A", classes));
//! let lessons = [("Maths", 2), ("Music", 1)].map(|(id, duration)| {
//!     let mut lesson = Event::new(id, duration);
//!     lesson.resources.push(EventResource::preassigned(class));
//!     school.events.push(lesson)
//! });
//! school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: Events::of(lessons) }));
//! school.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: Resources::of([class]) }));
//!
//! let (mut solution, mut context) = (Solution::new(&school.build()?), Context::unlimited());
//! let mut tree = time::build_layer_tree(&mut solution, &mut context);
//!
//! // One layer alone, by Elm.
//! let (mut copy, layers) = (solution.clone(), time::layers(&solution, &tree, LayerTree::ROOT));
//! assert!(time::elm_assign_layer(&mut copy, &tree, &layers[0], None, &mut context));
//! assert_eq!(copy.cost(), Cost::ZERO);
//!
//! // The whole default recipe.
//! time::assign_times(&mut solution, &mut tree, &mut context, &Default::default(), &Default::default());
//! assert_eq!(solution.cost(), Cost::ZERO);
//! # Ok::<(), BuildErrors>(())
//! ```

mod basic;
mod combined;
mod construct;
mod coordinate;
mod domains;
mod elm;
mod equivalence;
mod layered;
mod layering;
mod node_matching;
mod options;
mod parallel;
mod rotation;
mod runarounds;
mod tree_search;
mod zones;

pub use super::meets::{
    Fuzziness, SplitAnalyser, SplitSuggestions, fuzzy_meet_move, merge_adjacent_meets, reassign_meets,
};
pub use super::recipe::{Item, Recipe, RecipeError, Wrapper};
pub use basic::{all_assigned, assign_forced_times, assign_recursively, simple_assign, try_meet_unassignments};
pub use combined::assign_times;
pub(super) use combined::{TimeRunner, begin_time_wrapper, is_instant};
pub use construct::build_layer_tree;
pub use coordinate::coordinate_layers;
pub use domains::{ClusterOptions, MeetBounds, bound_unavailable_times, cluster_meet_domains};
pub use elm::elm_assign_layer;
pub use equivalence::TimeEquivalence;
pub use layered::assign_layered;
pub use layering::{layers, reduce_layers, sort_layers};
pub use node_matching::repair_by_node_matching;
pub use options::{LayerRepair, TimeOptions};
pub use parallel::assign_in_parallel;
pub use rotation::assign_runaround;
pub use runarounds::{build_runarounds, minimum_runaround_duration};
pub use tree_search::{reassign_resource_times, repair_by_tree_search};
pub use zones::{extend_zones, install_zones};
