//! Layered time assignment: Elm and a repair for each layer in turn (KHE guide, section 10.8).

use std::cmp::Reverse;

use khe_platform::{Frame, Instance, Layer, LayerTree, MonitorId, NodeId, Rule, Solution, Zones};

use super::basic::Placer;
use super::layering::{layers, sort_layers};
use super::{LayerRepair, TimeOptions, assign_in_parallel, elm, extend_zones, install_zones};
use crate::control::Context;
use crate::kingston::backoff::Backoff;
use crate::kingston::ejection::{EjectionOptions, Ejector, TimeScope};
use crate::kingston::meets::Evaluator;
use crate::kingston::tuning::TUNING;

/// Assigns the meets of a node's children layer by layer, the hardest first, and repairs each layer as it goes.
///
/// A resource's idle times, busy times and days are not judged until its layer's turn comes. If the node is the root,
/// the first layer becomes the tree's zones, which later layers follow.
pub fn assign_layered(
    solution: &mut Solution,
    tree: &mut LayerTree,
    parent: NodeId,
    context: &mut Context,
    options: &TimeOptions,
    ejection: &EjectionOptions,
) {
    let mut open = layers(solution, tree, parent);
    context.random.shuffle(&mut open);
    sort_layers(solution, tree, &mut open);
    let evaluator = Evaluator::new(solution);
    let mut waiting: Vec<MonitorId> =
        open.iter().flat_map(|it| evaluator.whole_timetable_monitors(&it.resources)).collect();
    waiting.retain(|&monitor| solution.is_attached(monitor));
    waiting.sort_unstable();
    waiting.iter().for_each(|&monitor| solution.set_attached(monitor, false));
    let regular = !options.no_node_regularity && parent == LayerTree::ROOT;
    // A vizier moves the meets of all layers together, which gains nothing while only one layer is assigned.
    let first_options = EjectionOptions { vizier_node: false, ..ejection.clone() };
    if regular && let Some(first) = open.first() {
        tree.set_zones(Zones::default());
        assign_in_parallel(solution, tree, first, context);
    }
    let mut run = Run {
        days: days(solution.instance()),
        solution,
        tree,
        evaluator,
        waiting,
        regular,
        options,
        ejectors: [Ejector::new(first_options), Ejector::new(ejection.clone())],
        done: Vec::new(),
        backoff: Backoff::default(),
    };
    while !open.is_empty() && !context.is_over() {
        // Repairs may take nearly all the time, but must leave some for the layers to come.
        let fraction = (TUNING.layer_repair_share_factor / open.len() as f64).min(TUNING.max_layer_repair_share);
        let layer = take_hardest(run.solution, run.tree, &mut open, context);
        if options.layer_swap && !run.done.is_empty() && !open.is_empty() {
            let next = take_hardest(run.solution, run.tree, &mut open, context);
            // Two layers in two orders make four repairs.
            open.insert(0, run.assign_better_first([layer, next], fraction / 4.0, context));
        } else {
            run.assign(layer, fraction, context);
        }
        if let ([first], true) = (&run.done[..], regular) {
            install_zones(run.solution, run.tree, first);
            extend_zones(run.solution, run.tree);
        }
    }
    run.waiting.iter().for_each(|&monitor| run.solution.set_attached(monitor, true));
}

/// A layer grows harder as others fix the times of its meets.
fn take_hardest(solution: &Solution, tree: &LayerTree, open: &mut Vec<Layer>, context: &mut Context) -> Layer {
    context.spend(open.iter().map(|layer| layer.nodes.len() as u64).sum::<u64>() / 50);
    let hardest = (0..open.len()).min_by_key(|&index| Reverse(open[index].difficulty(tree, solution)));
    open.remove(hardest.unwrap_or(0))
}

/// The time groups of the spread events constraint that applies most widely.
fn days(instance: &Instance) -> Option<Frame> {
    let spreads = instance.constraints().iter().filter(|it| it.weight > 0).filter_map(|it| match &it.rule {
        Rule::SpreadEvents { groups, .. } => Some((groups.len(), &it.rule)),
        _ => None,
    });
    spreads.max_by_key(|&(points, _)| points).map(|(_, rule)| Frame::of_groups(instance, &rule.time_groups()))
}

struct Run<'a> {
    solution: &'a mut Solution,
    tree: &'a mut LayerTree,
    evaluator: Evaluator,
    days: Option<Frame>,
    /// The monitors that are detached until their layer's turn, in order.
    waiting: Vec<MonitorId>,
    regular: bool,
    options: &'a TimeOptions,
    /// The ejector for the first layer, and the ejector for the others.
    ejectors: [Ejector; 2],
    done: Vec<Layer>,
    backoff: Backoff,
}

impl Run<'_> {
    /// The repair gets `fraction` of the time that is left.
    fn assign(&mut self, layer: Layer, fraction: f64, context: &mut Context) {
        let (solution, tree) = (&mut *self.solution, &*self.tree);
        for monitor in self.evaluator.whole_timetable_monitors(&layer.resources) {
            if self.waiting.binary_search(&monitor).is_ok() {
                solution.set_attached(monitor, true);
            }
        }
        context.within(self.options.layer_time_limit, |context| {
            let mut placer = Placer { solution, tree, evaluator: &self.evaluator, context };
            elm::assign_layer(&mut placer, &layer, self.days.as_ref());
            let (ejector, node) = (&self.ejectors[self.done.len().min(1)], Some(layer.parent));
            self.done.push(layer);
            let preserve_regularity = self.regular && self.options.layer_repair_regular;
            let scope = TimeScope { tree: Some(tree), node, layers: &self.done, preserve_regularity };
            let mut repair = || context.share(fraction, |context| ejector.repair_times(solution, context, &scope));
            match self.options.layer_repair {
                LayerRepair::None => (),
                LayerRepair::All => _ = repair(),
                LayerRepair::Backoff => _ = self.backoff.offer(repair),
            }
        });
    }

    /// Tries two layers in both orders. Keeps the assignment of the one that is better first, and returns the other.
    fn assign_better_first(&mut self, pair: [Layer; 2], fraction: f64, context: &mut Context) -> Layer {
        let mark = self.solution.mark();
        let [forward, backward] = [0, 1].map(|first| {
            self.assign(pair[first].clone(), fraction, context);
            let path = self.solution.path(&mark);
            self.assign(pair[1 - first].clone(), fraction, context);
            let cost = self.solution.guided_cost();
            self.solution.rewind(&mark);
            self.done.truncate(self.done.len() - 2);
            (cost, path)
        });
        let [a, b] = pair;
        let (path, first, second) = if forward.0 <= backward.0 { (forward.1, a, b) } else { (backward.1, b, a) };
        self.solution.redo(&path).expect("the solution is back at the mark");
        self.solution.keep(mark);
        self.done.push(first);
        second
    }
}
