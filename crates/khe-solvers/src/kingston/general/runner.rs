//! Runs recipes that may have any word.

use khe_platform::{Cost, LayerTree, MatchingSetup, Solution};

use super::script::{RESOURCES, Script, TIMES};
use super::{KheOptions, detach_low_cost_monitors, fill_times_in_time};
use crate::control::Context;
use crate::kingston::recipe::{Item, Recipe, Runner, Undo, Word, Wrapper};
use crate::kingston::resource::{ResourceRunner, Tasking, begin_resource_wrapper};
use crate::kingston::time::{TimeRunner, begin_time_wrapper, bound_unavailable_times, is_instant};
use crate::kingston::tuning::TUNING;

pub(super) struct GeneralRunner<'a> {
    solution: &'a mut Solution,
    /// A ward has no tree, since it has no times to assign.
    tree: Option<&'a mut LayerTree>,
    options: &'a KheOptions,
    script: &'a Script,
    /// Which of the script's recipes are running. None may start again inside itself.
    is_running: [bool; 3],
    /// The types that resource words apply to: one inside `rt`, and otherwise all.
    taskings: Vec<Tasking>,
    /// Whether `rin` is in force.
    invariant: bool,
    /// Whether `gpu` has run.
    foresees: bool,
    /// The weight of unevenness, if it is monitored.
    evenness: Option<Cost>,
    /// A solver was meant to assign times, and what it has left is not filled in yet.
    owes_times: bool,
    /// The types for which a solver has run out of time.
    cut_short: Vec<Tasking>,
    /// The types of a ward that have had a first assignment. One that is cut short fills in the rest itself.
    rostered: Vec<Tasking>,
}

impl<'a> GeneralRunner<'a> {
    pub(super) fn new(
        solution: &'a mut Solution,
        tree: Option<&'a mut LayerTree>,
        options: &'a KheOptions,
        script: &'a Script,
    ) -> Self {
        Self {
            taskings: if options.general.time_assignment_only { Vec::new() } else { Tasking::all(solution) },
            evenness: (solution.has_matching() && options.resource.monitor_evenness).then_some(Cost::new(0, 1)),
            solution,
            tree,
            options,
            script,
            is_running: [false; 3],
            invariant: false,
            foresees: false,
            owes_times: false,
            cut_short: Vec::new(),
            rostered: Vec::new(),
        }
    }

    /// Runs the recipe at this position of the script, within that option's time limit.
    pub(super) fn run_option(&mut self, at: usize, context: &mut Context) {
        if std::mem::replace(&mut self.is_running[at], true) {
            return;
        }
        let (script, has_times) = (self.script, at == TIMES && self.tree.is_some());
        let available = has_times.then(|| bound_unavailable_times(self.solution, Cost::new(1, 0)));
        let limit = [None, self.options.time.time_limit, self.options.resource.time_limit][at];
        context.within(limit, |context| self.follow(&script.recipes[at], context));
        available.into_iter().for_each(|bounds| bounds.remove(self.solution));
        self.is_running[at] = false;
    }

    /// Fills in the times that solvers have left, and says whether resources need filling in too.
    pub(super) fn finish(mut self, context: &mut Context) -> bool {
        self.fill_owed_times(context);
        self.cut_short.iter().any(|tasking| !self.rostered.contains(tasking))
    }

    fn fill_owed_times(&mut self, context: &mut Context) {
        if std::mem::take(&mut self.owes_times) {
            fill_times_in_time(self.solution, context);
        }
    }

    /// Does something for each type in turn, sharing the time by their numbers of resources.
    fn for_each_type(&mut self, context: &mut Context, mut work: impl FnMut(&mut Self, Tasking, &mut Context)) {
        let (instance, all) = (self.solution.instance().clone(), std::mem::take(&mut self.taskings));
        let size = |tasking: &Tasking| instance.resources_of_type(tasking.resource_type()).len();
        let mut later: usize = all.iter().map(size).sum();
        for tasking in all.iter().filter(|tasking| size(tasking) > 0) {
            self.taskings = vec![*tasking];
            context.share(size(tasking) as f64 / later as f64, |context| work(self, *tasking, context));
            later -= size(tasking);
        }
        self.taskings = all;
    }

    fn run_on_type(&mut self, item: Item, tasking: Tasking, context: &mut Context) {
        // Resource solvers do not see the matching's cost, so where it has one they must keep the invariant.
        let invariant = self.invariant || self.solution.matching_setup().is_some_and(|it| it.weight > Cost::ZERO);
        let (options, ejection) = (&self.options.resource, &self.options.ejection);
        if self.tree.is_none() && item.constructs_resources() && !context.is_over() {
            self.rostered.push(tasking);
        }
        ResourceRunner { solution: self.solution, tasking, options, ejection, invariant, foresees: self.foresees }
            .run(item, context);
        if item != Item::EnlargeDomains && context.is_over() {
            self.cut_short.push(tasking);
        }
    }

    /// Follows `inner` with the matching on. Its weight is `weight`, or else what it was, or else 0.
    fn with_matching(
        &mut self,
        weight: Option<Cost>,
        context: &mut Context,
        inner: impl FnOnce(&mut Self, &mut Context),
    ) {
        if let Some(outer) = self.solution.matching_setup() {
            self.solution.set_matching_weight(weight.unwrap_or(outer.weight));
            inner(self, context);
            return self.solution.set_matching_weight(outer.weight);
        }
        if self.options.time.matching_off || self.options.resource.matching_off || context.is_over() {
            return inner(self, context);
        }
        let mut setup = MatchingSetup::default();
        setup.weight = weight.unwrap_or(Cost::ZERO);
        self.solution.begin_matching(setup);
        if self.options.resource.monitor_evenness && setup.weight > Cost::ZERO && !self.taskings.is_empty() {
            self.set_evenness(Some(Cost::new(0, 1)));
        }
        inner(self, context);
        self.solution.end_matching();
        self.evenness = None;
    }

    fn set_evenness(&mut self, weight: Option<Cost>) {
        self.solution.end_evenness();
        self.evenness = weight.filter(|_| self.solution.has_matching());
        if let Some(weight) = self.evenness {
            let partitions = Tasking::partitions(self.solution, &Tasking::all(self.solution));
            self.solution.begin_evenness(&partitions, weight);
        }
    }

    fn follow_and_undo(&mut self, inner: &Recipe, context: &mut Context, undos: impl IntoIterator<Item = Undo>) {
        self.follow(inner, context);
        undos.into_iter().for_each(|undo| undo(self.solution));
    }
}

impl Runner for GeneralRunner<'_> {
    fn run(&mut self, item: Item, context: &mut Context) {
        if Word::Item(item).is_of_resources() {
            self.fill_owed_times(context);
        }
        match item {
            Item::Empty => (),
            Item::Times => self.run_option(TIMES, context),
            Item::Resources => self.run_option(RESOURCES, context),
            // The adjustment tells only during a sweep, and slows other solvers, so each sweep makes it for itself.
            Item::PropagateUnavailableTimes => self.foresees = !self.options.resource.propagate_unavailable_times_off,
            _ if Word::Item(item).is_of_resources() => {
                self.for_each_type(context, |runner, tasking, context| runner.run_on_type(item, tasking, context));
            }
            _ => {
                let Some(tree) = self.tree.as_deref_mut() else { return };
                let (options, ejection) = (&self.options.time, &self.options.ejection);
                TimeRunner { solution: self.solution, tree, options, ejection }.run(item, context);
                self.owes_times |= item == Item::AssignLayered || (item == Item::EjectionChains && context.is_over());
            }
        }
    }

    fn wrap(&mut self, wrapper: Wrapper, inner: &Recipe, context: &mut Context) {
        if Word::Wrapper(wrapper).is_of_resources() {
            self.fill_owed_times(context);
        }
        let follow = |runner: &mut Self, context: &mut Context| runner.follow(inner, context);
        let is_of_times = |word: &Word| word.is_of_times() && *word != Word::Item(Item::Times);
        match wrapper {
            Wrapper::Do | Wrapper::IndexMeets => self.follow(inner, context),
            // A large ward's matching takes long to build, and words for times have nothing to do there.
            Wrapper::Matching if self.tree.is_none() && inner.words().iter().all(is_of_times) => (),
            Wrapper::Matching => self.with_matching(Some(MatchingSetup::default().weight), context, follow),
            Wrapper::CostlessMatching => self.with_matching(Some(Cost::ZERO), context, follow),
            Wrapper::Evenness if context.is_over() => self.follow(inner, context),
            Wrapper::Evenness => self.with_matching(None, context, |runner, context| {
                let outer = runner.evenness;
                runner.set_evenness(Some(Cost::new(0, TUNING.evenness_wrapper_weight)));
                runner.follow(inner, context);
                runner.set_evenness(outer);
            }),
            Wrapper::DetachSoft => {
                let soft = (!context.is_over()).then(|| detach_low_cost_monitors(self.solution, Cost::new(1, 0)));
                self.follow(inner, context);
                soft.into_iter().for_each(|soft| soft.attach(self.solution));
            }
            Wrapper::Multiplier => {
                let multiplier = self.options.resource.multiplier.as_ref().filter(|_| !context.is_over());
                let adjusted = multiplier.map(|multiplier| multiplier.apply(self.solution));
                self.follow(inner, context);
                adjusted.into_iter().for_each(|adjusted| adjusted.restore(self.solution));
            }
            Wrapper::EachType => self.for_each_type(context, |runner, _, context| runner.follow(inner, context)),
            Wrapper::Invariant => {
                let outer = std::mem::replace(&mut self.invariant, true);
                self.follow(inner, context);
                self.invariant = outer;
            }
            _ if Word::Wrapper(wrapper).is_of_resources() => {
                let options = &self.options.resource;
                let begin = |&tasking| begin_resource_wrapper(wrapper, self.solution, tasking, context, options);
                let undos: Vec<Undo> = self.taskings.iter().filter_map(begin).collect();
                self.follow_and_undo(inner, context, undos.into_iter().rev());
            }
            _ => {
                if let Some(undo) = begin_time_wrapper(wrapper, self.solution, context, &self.options.time) {
                    self.follow_and_undo(inner, context, [undo]);
                }
            }
        }
    }

    fn takes_no_time(&self, item: Item) -> bool {
        is_instant(item, &self.options.time)
    }
}
