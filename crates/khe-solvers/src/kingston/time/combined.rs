//! Running a recipe (KHE guide, section 10.8.3).

use khe_platform::{Cost, LayerTree, MatchingSetup, Similarity, Solution, Zones};

use super::basic::Placer;
use super::{Item, Recipe, TimeOptions, Wrapper};
use crate::control::Context;
use crate::kingston::ejection::{EjectionOptions, TimeScope, repair_times};
use crate::kingston::meets::Evaluator;
use crate::kingston::tuning::TUNING;

const ROOT: khe_platform::NodeId = LayerTree::ROOT;

/// Assigns and repairs times by the [recipe](TimeOptions::recipe), given the tree that
/// [`build_layer_tree`](super::build_layer_tree) made.
///
/// Meets are left unassigned if time runs out or the recipe assigns none to them.
pub fn assign_times(
    solution: &mut Solution,
    tree: &mut LayerTree,
    context: &mut Context,
    options: &TimeOptions,
    ejection: &EjectionOptions,
) {
    let available = super::bound_unavailable_times(solution, Cost::new(1, 0));
    let mut runner = RecipeRunner { solution, tree, options, ejection };
    context.within(options.time_limit, |context| runner.follow(&options.recipe, context));
    available.remove(solution);
}

struct RecipeRunner<'a> {
    solution: &'a mut Solution,
    tree: &'a mut LayerTree,
    options: &'a TimeOptions,
    ejection: &'a EjectionOptions,
}

impl RecipeRunner<'_> {
    fn follow(&mut self, recipe: &Recipe, context: &mut Context) {
        match recipe {
            Recipe::Item(Item::AssignLayered) if self.options.cluster_meet_domains => {
                self.wrap(Wrapper::ClusterDomains, context, |runner, context| runner.run(Item::AssignLayered, context));
            }
            &Recipe::Item(item) => self.run(item, context),
            Recipe::Wrapped(wrapper, inner) => {
                self.wrap(*wrapper, context, |runner, context| runner.follow(inner, context))
            }
            Recipe::Steps(steps) => {
                for (index, (weight, step)) in steps.iter().enumerate() {
                    // No time is set aside for steps that take none.
                    let later = steps[index + 1..].iter().filter(|(_, step)| !is_instant(step, self.options));
                    let total = f64::from(*weight) + later.map(|&(weight, _)| f64::from(weight)).sum::<f64>();
                    context.share(f64::from(*weight) / total, |context| self.follow(step, context));
                }
            }
        }
    }

    fn wrap(&mut self, wrapper: Wrapper, context: &mut Context, inner: impl FnOnce(&mut Self, &mut Context)) {
        match wrapper {
            Wrapper::UnlessPreassigned if self.solution.instance().events().iter().all(|it| it.time.is_some()) => (),
            Wrapper::TightenToPartitions if !self.options.tighten_domains_off && !context.is_over() => {
                let bounds = crate::kingston::resource::tighten_to_partitions(self.solution, context);
                inner(self, context);
                bounds.remove(self.solution);
            }
            Wrapper::ClusterDomains if !context.is_over() => {
                let cluster =
                    |context: &mut Context| super::cluster_meet_domains(self.solution, &self.options.cluster, context);
                let bounds = context.share(TUNING.cluster_domains_share, cluster);
                inner(self, context);
                bounds.remove(self.solution);
            }
            Wrapper::Matching if !self.options.matching_off && !self.solution.has_matching() && !context.is_over() => {
                self.solution.begin_matching(MatchingSetup::default());
                inner(self, context);
                self.solution.end_matching();
            }
            _ => inner(self, context),
        }
    }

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
            Item::AssignLayered => super::assign_layered(solution, tree, ROOT, context, options, self.ejection),
            Item::EjectionChains if options.node_repair_off => (),
            Item::EjectionChains => {
                let preserve_regularity = !options.no_node_regularity;
                let scope = TimeScope { tree: Some(tree), preserve_regularity, ..TimeScope::default() };
                let repair = |context: &mut Context| repair_times(solution, context, self.ejection, &scope);
                context.within(options.node_repair_time_limit, repair);
            }
            Item::NodeMatching => _ = super::repair_by_node_matching(solution, tree, tree.children(ROOT), context),
            Item::TreeSearch => _ = super::repair_by_tree_search(solution, None, true, context),
        }
    }
}

fn is_instant(recipe: &Recipe, options: &TimeOptions) -> bool {
    match recipe {
        Recipe::Item(Item::AssignForced | Item::Flatten | Item::DeleteZones) => true,
        Recipe::Item(Item::EjectionChains) => options.node_repair_off,
        _ => false,
    }
}
