//! The words of recipes that assign times (KHE guide, section 10.8.3).

use khe_platform::{Cost, LayerTree, MatchingSetup, Similarity, Solution, Zones};

use super::TimeOptions;
use super::basic::Placer;
use crate::control::Context;
use crate::kingston::ejection::{EjectionOptions, TimeScope, repair_times};
use crate::kingston::meets::Evaluator;
use crate::kingston::recipe::{Item, Recipe, Runner, Undo, Wrapper};
use crate::kingston::resource::tighten_to_partitions;
use crate::kingston::tuning::TUNING;
use crate::model::ward_days;

const ROOT: khe_platform::NodeId = LayerTree::ROOT;

/// Assigns and repairs times by the [recipe](TimeOptions::recipe), given the tree that
/// [`build_layer_tree`](super::build_layer_tree) made.
///
/// Meets are left unassigned if time runs out or the recipe assigns none to them. Words that start with `g` or `r`
/// need the [general solver](crate::general::general_solve), and here all but `gti` have no effect.
pub fn assign_times(
    solution: &mut Solution,
    tree: &mut LayerTree,
    context: &mut Context,
    options: &TimeOptions,
    ejection: &EjectionOptions,
) {
    let recipe = options.recipe.decided(ward_days(solution.instance()).is_some(), &mut Vec::new());
    let available = super::bound_unavailable_times(solution, Cost::new(1, 0));
    let mut runner = TimeRunner { solution, tree, options, ejection };
    context.within(options.time_limit, |context| runner.follow(&recipe, context));
    available.remove(solution);
}

/// Runs the items that assign times.
pub(in crate::kingston) struct TimeRunner<'a> {
    pub(in crate::kingston) solution: &'a mut Solution,
    pub(in crate::kingston) tree: &'a mut LayerTree,
    pub(in crate::kingston) options: &'a TimeOptions,
    pub(in crate::kingston) ejection: &'a EjectionOptions,
}

impl Runner for TimeRunner<'_> {
    fn run(&mut self, item: Item, context: &mut Context) {
        let (solution, tree, options) = (&mut *self.solution, &mut *self.tree, self.options);
        match item {
            Item::AssignForced => super::assign_forced_times(solution, tree),
            Item::Flatten => tree.flatten(solution, ROOT),
            Item::DeleteZones => tree.set_zones(Zones::default()),
            _ if context.is_over() => (),
            Item::CoordinateLayers => _ = super::coordinate_layers(solution, tree, ROOT, true, context),
            Item::BuildRunarounds => _ = super::build_runarounds(solution, tree, ROOT, context),
            Item::AssignRunarounds if tree.children(ROOT).iter().all(|&child| tree.children(child).is_empty()) => (),
            Item::AssignRunarounds => {
                let (evaluator, similarity) = (&Evaluator::new(solution), Similarity::new(solution.instance()));
                let mut placer = Placer { solution, tree, evaluator, context };
                for &child in tree.children(ROOT) {
                    super::assign_recursively(tree, child, |node| placer.rotate_or_fall_back(node, &similarity));
                }
            }
            Item::AssignLayered => {
                let undo = options.cluster_meet_domains.then(|| cluster_domains(solution, context, options));
                if !context.is_over() {
                    super::assign_layered(solution, tree, ROOT, context, options, self.ejection);
                }
                undo.into_iter().for_each(|undo| undo(solution));
            }
            Item::EjectionChains if options.node_repair_off => (),
            Item::EjectionChains => {
                let preserve_regularity = !options.no_node_regularity;
                let scope = TimeScope { tree: Some(tree), preserve_regularity, ..TimeScope::default() };
                let repair = |context: &mut Context| repair_times(solution, context, self.ejection, &scope);
                context.within(options.node_repair_time_limit, repair);
            }
            Item::NodeMatching => _ = super::repair_by_node_matching(solution, tree, tree.children(ROOT), context),
            Item::TreeSearch => _ = super::repair_by_tree_search(solution, None, true, context),
            _ => (),
        }
    }

    fn wrap(&mut self, wrapper: Wrapper, inner: &Recipe, context: &mut Context) {
        if let Some(undo) = begin_time_wrapper(wrapper, self.solution, context, self.options) {
            self.follow(inner, context);
            undo(self.solution);
        }
    }

    fn takes_no_time(&self, item: Item) -> bool {
        is_instant(item, self.options)
    }
}

/// Makes a wrapper's change. `None` if what it wraps is not to run.
pub(in crate::kingston) fn begin_time_wrapper(
    wrapper: Wrapper,
    solution: &mut Solution,
    context: &mut Context,
    options: &TimeOptions,
) -> Option<Undo> {
    Some(match wrapper {
        Wrapper::UnlessPreassigned if solution.instance().events().iter().all(|it| it.time.is_some()) => return None,
        Wrapper::TightenToPartitions if !options.tighten_domains_off && !context.is_over() => {
            let bounds = tighten_to_partitions(solution, context);
            Box::new(|solution| bounds.remove(solution))
        }
        Wrapper::ClusterDomains if !context.is_over() => cluster_domains(solution, context, options),
        Wrapper::Matching if !options.matching_off && !solution.has_matching() && !context.is_over() => {
            solution.begin_matching(MatchingSetup::default());
            Box::new(Solution::end_matching)
        }
        _ => Box::new(|_| ()),
    })
}

fn cluster_domains(solution: &mut Solution, context: &mut Context, options: &TimeOptions) -> Undo {
    let cluster = |context: &mut Context| super::cluster_meet_domains(solution, &options.cluster, context);
    let bounds = context.share(TUNING.cluster_domains_share, cluster);
    Box::new(|solution| bounds.remove(solution))
}

/// Whether an item is so quick that no time need be set aside for it.
pub(in crate::kingston) fn is_instant(item: Item, options: &TimeOptions) -> bool {
    matches!(item, Item::AssignForced | Item::Flatten | Item::DeleteZones)
        || (item == Item::EjectionChains && options.node_repair_off)
}
