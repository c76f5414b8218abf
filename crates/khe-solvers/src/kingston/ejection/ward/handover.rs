//! The repairs that hand tasks from one nurse to another: widened, reversed and balanced.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use khe_platform::{Cost, Mark, MonitorId, ResourceId, Solution, TaskId};

use super::Ward;
use crate::kingston::ejection::chain::Placed;
use crate::kingston::ejection::task_repairs::Tasks;
use crate::kingston::ejection::{Chain, DefectKind, Flow, Stop};
use crate::kingston::tasks::{
    Days, Exchange, ExchangeKind, TaskFinder, TaskSearch, TaskSet, Transfer, WidenedTaskSet, running_times,
};

/// The defect that one call of an augment function works on.
pub(super) struct WardDefect<'a> {
    pub(super) ward: &'a Ward,
    pub(super) monitor: MonitorId,
    /// A repair that does not get the monitor below this is not worth following.
    cost: Cost,
    /// Move only single tasks.
    pub(super) single: bool,
    /// Fingerprints of the transfers so far. Widening from neighbouring days leads to many repeats.
    tried: HashSet<u64>,
    /// The most transfers to try.
    most: Option<usize>,
}

impl<'a> WardDefect<'a> {
    pub(super) fn new(chain: &mut Chain<'a>, ward: &'a Ward, monitor: MonitorId) -> Self {
        let options = &chain.ejector.options.ward;
        let single = options.no_limit_busy_sequences && chain.model.kinds[monitor] == DefectKind::LimitBusyTimes;
        let most = options.sample_max.filter(|_| chain.length() > 1);
        Self { ward, monitor, cost: chain.solution.monitor_cost(monitor), single, tried: HashSet::new(), most }
    }

    pub(super) fn finder(&self, solution: &Solution, task: TaskId) -> &'a TaskFinder {
        self.ward.finder(solution, solution.task(task).resource_type())
    }

    pub(super) fn is_sampled(&self) -> bool {
        self.most.is_some_and(|most| self.tried.len() >= most)
    }

    fn is_new(&mut self, transfer: &Transfer) -> bool {
        let fingerprint = |entry: &(TaskId, Option<ResourceId>)| {
            let mut hasher = DefaultHasher::new();
            entry.hash(&mut hasher);
            hasher.finish()
        };
        self.tried.insert(transfer.moves().iter().map(fingerprint).fold(0, u64::wrapping_add))
    }
}

/// What a repair is for: these days of this resource. The rest of the chain leaves them alone.
type Focus = (Option<ResourceId>, Days);

impl<'a> Chain<'a> {
    /// Tries giving a task to each resource that is `wanted`, or to none.
    pub(super) fn hand_out(
        &mut self,
        defect: &mut WardDefect<'a>,
        task: TaskId,
        wanted: impl Fn(Option<ResourceId>) -> bool,
    ) -> Flow {
        let Some(set) = self.widen(defect, &[task]) else { return Flow::Continue(()) };
        for to in self.receivers(task).into_iter().filter(|&to| wanted(to)) {
            self.hand_over(defect, &set, to, (to, set.core().days()), |_, _| true)?;
        }
        Flow::Continue(())
    }

    /// Tries ridding a resource of some tasks. On their days it may get others, if they are `acceptable`.
    pub(super) fn give_up(
        &mut self,
        defect: &mut WardDefect<'a>,
        tasks: &[TaskId],
        wanted: impl Fn(Option<ResourceId>) -> bool,
        acceptable: impl Fn(&Solution, TaskId) -> bool,
    ) -> Flow {
        let Some(set) = self.widen(defect, tasks) else { return Flow::Continue(()) };
        let focus = (set.holder(), set.core().days());
        for to in self.receivers(tasks[0]).into_iter().filter(|&to| wanted(to)) {
            self.hand_over(defect, &set, to, focus, &acceptable)?;
            if to.is_none() {
                let vacancies = defect.finder(self.solution, tasks[0]).vacancies(self.solution, focus.1.start);
                let vacancies = vacancies.filter(|&task| acceptable(self.solution, task)).collect();
                self.take_each(defect, vacancies, focus.0)?;
            }
        }
        Flow::Continue(())
    }

    /// Tries giving a resource each task on some days that is `wanted`, from another resource or from none.
    pub(super) fn take_on(
        &mut self,
        defect: &mut WardDefect<'a>,
        resource: ResourceId,
        days: Days,
        wanted: impl Fn(&Solution, TaskId) -> bool,
    ) -> Flow {
        let solution = &*self.solution;
        let finder = defect.ward.finder(solution, self.model.instance.resources()[resource].resource_type);
        let tasks = days.iter().flat_map(|day| finder.distinct_tasks(solution, day));
        let tasks: Tasks = tasks.filter(|&task| wanted(solution, task)).collect();
        self.context.spend((2 * days.len() + tasks.len() / 8) as u64);
        self.take_each(defect, tasks, Some(resource))
    }

    fn take_each(&mut self, defect: &mut WardDefect<'a>, mut tasks: Tasks, to: Option<ResourceId>) -> Flow {
        tasks.retain(|&mut task| defect.finder(self.solution, task).may_move(self.solution, task, to));
        for task in self.roots(tasks) {
            if let Some(set) = self.widen(defect, &[task]) {
                self.hand_over(defect, &set, to, (to, set.core().days()), |_, _| true)?;
            }
        }
        Flow::Continue(())
    }

    /// No resource, and then the resources of a task's type in random order.
    fn receivers(&mut self, task: TaskId) -> Vec<Option<ResourceId>> {
        let resources = self.model.instance.resources_of_type(self.solution.task(task).resource_type());
        let mut receivers: Vec<_> = std::iter::once(None).chain(resources.iter().copied().map(Some)).collect();
        self.shuffle(&mut receivers[1..]);
        receivers
    }

    /// The core is the tasks, with all that their holder has between them.
    fn widen(&mut self, defect: &WardDefect<'a>, tasks: &[TaskId]) -> Option<WidenedTaskSet<'a>> {
        let (options, solution) = (&self.ejector.options.ward, &*self.solution);
        let finder = defect.finder(solution, *tasks.first()?);
        let mut core = finder.set_of(tasks.iter().copied());
        if tasks.len() > 1 {
            core = finder.tasks_in(solution, self.holder(tasks[0]), core.days(), TaskSearch::default());
        }
        self.context.spend(1);
        let wing = match () {
            () if defect.single => 0,
            () if options.optimal_on => return WidenedTaskSet::flexible(finder, solution, core, options.optimal_width),
            () if options.full_widening_on && self.holder(tasks[0]).is_some() => usize::MAX,
            () => options.widest(true).max(options.widest(false)).saturating_sub(core.days().len()),
        };
        WidenedTaskSet::new(finder, solution, core, [wing; 2])
    }

    /// The repairs that give a widened task set to one resource, or to none.
    fn hand_over(
        &mut self,
        defect: &mut WardDefect<'a>,
        set: &WidenedTaskSet<'a>,
        to: Option<ResourceId>,
        focus: Focus,
        acceptable: impl Fn(&Solution, TaskId) -> bool,
    ) -> Flow {
        let options = &self.ejector.options.ward;
        let is_between_two = set.holder().is_some() && to.is_some();
        let kinds: &[_] = match () {
            () if !is_between_two => &[(ExchangeKind::ForcedMove, "Task set move")],
            () if options.optimal_on => &[(ExchangeKind::MoveOrSwap, "Optimal move")],
            () if options.reversing_off => &[(ExchangeKind::ForcedMove, "Task set move")],
            () => &[(ExchangeKind::Swap, "Task set swap"), (ExchangeKind::Move, "Task set move")],
        };
        for &(kind, name) in kinds {
            if self.context.poll(1) || defect.is_sampled() {
                return Flow::Break(Stop(()));
            }
            let Some(exchange) = set.exchange(self.solution, to, kind) else { continue };
            if kind == ExchangeKind::Swap && !exchange.returned().iter().all(|&it| acceptable(self.solution, it)) {
                continue;
            }
            if options.optimal_on {
                let transfer = exchange.optimal(self.solution, self.context);
                self.try_transfer(defect, name, &transfer, focus)?;
                continue;
            }
            for steps in self.widths(&exchange, kind == ExchangeKind::Swap) {
                self.try_transfer(defect, name, &exchange.widened(steps), focus)?;
            }
        }
        Flow::Continue(())
    }

    /// The steps to take into each wing, fewest first.
    fn widths(&self, exchange: &Exchange, is_swap: bool) -> Vec<[usize; 2]> {
        let (options, [before, after]) = (&self.ejector.options.ward, exchange.reach());
        let most = options.widest(is_swap);
        let all = (0..most.clamp(1, before + after + 1)).flat_map(|total| (0..=total).map(move |it| [it, total - it]));
        let is_narrow = |steps: [usize; 2]| steps == [0, 0] || exchange.days(steps).len() <= most;
        let mut widths: Vec<_> = all.filter(|&it| it[0] <= before && it[1] <= after && is_narrow(it)).collect();
        if is_swap && options.full_widening_on {
            widths.extend([[before, 0], [0, after]]);
        }
        if is_swap && options.task_seq_swaps_off {
            widths.retain(|&steps| exchange.days(steps).len() == 1);
        }
        widths
    }

    fn try_transfer(
        &mut self,
        defect: &mut WardDefect<'a>,
        name: &'static str,
        transfer: &Transfer<'a>,
        focus: Focus,
    ) -> Flow {
        if !self.is_open_to(transfer) || !defect.is_new(transfer) {
            return Flow::Continue(());
        }
        let options = &self.ejector.options.ward;
        let may_balance = !(options.balancing_off || defect.single || transfer.gains() == [0, 0])
            && (!options.task_seq_swaps_off || transfer.days().len() == 1);
        let mut needs_balancing = false;
        self.attempt(name, 1, |chain| {
            let mark = chain.solution.mark();
            let helps = chain.make_all(defect, &[transfer], focus);
            needs_balancing = helps && may_balance && chain.is_blocked_by_totals(defect, &mark);
            chain.solution.keep(mark);
            helps
        })?;
        if needs_balancing {
            for second in self.balancing_moves(defect, transfer) {
                self.attempt("Balanced move", 1, |chain| chain.make_all(defect, &[transfer, &second], focus))?;
            }
        }
        Flow::Continue(())
    }

    /// Whether a transfer leaves the chain's earlier repairs alone, and gives nobody a time that a hard constraint
    /// forbids.
    fn is_open_to(&self, transfer: &Transfer) -> bool {
        let undoes = |placed: &Placed| match *placed {
            Placed::Days(resource, days) => {
                days.overlaps(transfer.days()) && transfer.parties().contains(&Some(resource))
            }
            _ => false,
        };
        let is_forbidden = |&(task, to): &(TaskId, Option<ResourceId>)| {
            to.is_some_and(|to| {
                running_times(self.solution, task).any(|it| self.model.moves.unavailable(to).contains(it))
            })
        };
        !self.placed.iter().any(undoes) && !transfer.moves().iter().any(is_forbidden)
    }

    /// Returns whether the defect has become smaller.
    fn make_all(&mut self, defect: &WardDefect, transfers: &[&Transfer], (resource, days): Focus) -> bool {
        self.placed.extend(resource.map(|resource| Placed::Days(resource, days)));
        self.context.spend(transfers.iter().map(|it| it.moves().len() as u64).sum());
        transfers.iter().all(|it| it.make(self.solution)) && self.solution.monitor_cost(defect.monitor) < defect.cost
    }

    /// Whether limits on totals have risen in cost since the mark, and the chain could succeed or go on without that
    /// rise.
    fn is_blocked_by_totals(&mut self, defect: &WardDefect, mark: &Mark) -> bool {
        let (mut totals, mut worst_other) = (Cost::ZERO, Cost::ZERO);
        for change in self.solution.trace(mark).into_iter().filter(|it| it.after > it.before) {
            if defect.ward.totals.contains(self.solution.monitor_constraint(change.monitor)) {
                totals += change.after - change.before;
            } else if self.may_grow() {
                worst_other = worst_other.max(change.after - change.before);
            }
        }
        totals > Cost::ZERO && self.solution.cost() - totals - worst_other < self.target()
    }

    /// Moves on other days that would give back as many days of work as a transfer has shifted.
    fn balancing_moves(&mut self, defect: &WardDefect<'a>, transfer: &Transfer<'a>) -> Vec<Transfer<'a>> {
        let ([holder, receiver], [kept, received]) = (transfer.parties(), transfer.gains());
        let gain = if receiver.is_some() && received != 0 { received } else { -kept };
        let (from, to) = if gain > 0 { (receiver, holder) } else { (holder, receiver) };
        let (finder, length) = (defect.finder(self.solution, transfer.moves()[0].0), gain.unsigned_abs());
        let runs = finder.movable_runs(self.solution, from, to, finder.all_days());
        let ends = runs.iter().flat_map(|run| [finder.initial(run, length), finder.terminal(run, length)]);
        let mut parts: Vec<TaskSet> = ends.flatten().filter(|part| !part.days().overlaps(transfer.days())).collect();
        parts.dedup();
        self.context.spend((finder.all_days().len() / 8 + parts.len()) as u64);
        self.shuffle(&mut parts);
        let as_move = |part| {
            let set = WidenedTaskSet::new(finder, self.solution, part, [0, 0])?;
            Some(set.exchange(self.solution, to, ExchangeKind::Move)?.widened([0, 0]))
        };
        let moves = parts.into_iter().filter_map(as_move).filter(|second| self.is_open_to(second));
        moves.take(self.ejector.options.ward.balancing_max).collect()
    }
}
