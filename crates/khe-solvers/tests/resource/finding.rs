//! Task finding, widened task sets, moves within a frame, and reassignment.

use khe_platform::*;
use khe_solvers::resource::*;
use khe_solvers::{Context, Settings};
use khe_testkit::{Dice, random_ward};

/// A ward drawn with a row for each nurse and a last for the unassigned tasks. A letter is an early or a late shift,
/// and a capital one that must be covered.
struct Drawn {
    solution: Solution,
    frame: Frame,
    /// Each row's task on each day.
    tasks: Vec<Vec<Option<TaskId>>>,
}

fn nurse(index: usize) -> Option<ResourceId> {
    Some(ResourceId::new(index))
}

impl Drawn {
    fn new(rows: &[&str]) -> Self {
        let mut ward = InstanceBuilder::new("ward");
        let nurses = ward.resource_types.push(ResourceType::new("Nurse"));
        (1..rows.len()).for_each(|it| _ = ward.resources.push(Resource::new(format!("Nurse{it}"), nurses)));
        let day = |day| ["e", "l"].map(|shift| ward.times.push(Time::new(format!("{shift}{day}"))));
        let days: Vec<[TimeId; 2]> = (0..rows[0].len()).map(day).collect();
        let mut needed = Vec::new();
        let mut event = |(letter, times): (char, &[TimeId; 2])| {
            let mut event = Event::new(ward.events.len().to_string(), 1);
            event.time = Some(times["el".find(letter.to_ascii_lowercase())?]);
            event.resources.push(EventResource::open("Nurse", nurses));
            let event = ward.events.push(event);
            needed.extend(letter.is_uppercase().then_some(event));
            Some(event)
        };
        let events: Vec<Vec<_>> = rows.iter().map(|row| row.chars().zip(&days).map(&mut event).collect()).collect();
        let cover = Rule::AssignResource { events: Events::of(needed), role: "Nurse".into() };
        ward.constraints.push(Constraint::soft("Cover", 1, cover));
        let mut solution = Solution::new(&ward.build().unwrap());
        let task = |event: &Option<EventId>| Some(solution.meet(solution.meets_of((*event)?).next()?).task(0));
        let tasks: Vec<Vec<_>> = events.iter().map(|row| row.iter().map(task).collect()).collect();
        for (index, row) in tasks[..rows.len() - 1].iter().enumerate() {
            row.iter().flatten().for_each(|&task| solution.move_task(task, ResourceId::new(index)).unwrap());
        }
        Self { solution, frame: Frame::new(days.into_iter().map(TimeSet::from_iter).collect()), tasks }
    }

    fn finder(&self) -> TaskFinder {
        TaskFinder::new(&self.solution, Tasking::all(&self.solution)[0], &self.frame)
    }

    fn task(&self, row: usize, day: usize) -> TaskId {
        self.tasks[row][day].unwrap()
    }

    /// The nurses' rows, in small letters.
    fn picture(&self) -> Vec<String> {
        let row = |nurse| {
            let busy = self.solution.busy_times(nurse);
            let letter = |day: &TimeSet| day.iter().position(|it| busy.contains(it)).map_or('.', |it| ['e', 'l'][it]);
            self.frame.groups().iter().map(letter).collect()
        };
        self.solution.instance().resources().ids().map(row).collect()
    }

    /// The picture after a row's task on a day goes to the second nurse, with as much of two-day wings as can.
    fn exchanged(mut self, row: usize, day: usize, kind: ExchangeKind) -> Option<(Vec<String>, [isize; 2])> {
        let finder = self.finder();
        let set = WidenedTaskSet::new(&finder, &self.solution, finder.set_of([self.task(row, day)]), [2, 2]).unwrap();
        let exchange = set.exchange(&self.solution, nurse(1), kind)?;
        let transfer = exchange.widened(exchange.reach());
        assert!(transfer.make(&mut self.solution));
        Some((self.picture(), transfer.gains()))
    }
}

fn spans(runs: &[TaskSet]) -> Vec<(usize, usize)> {
    runs.iter().map(|run| (run.days().start, run.days().end)).collect()
}

#[test]
fn runs_end_at_free_days_and_where_the_search_says() {
    let ward = Drawn::new(&["EEe.LL.", ".E...e.", "L.lLL.."]);
    let (finder, solution, mut search) = (ward.finder(), &ward.solution, TaskSearch::default());
    let runs = |holder, search| spans(&finder.runs_in(solution, holder, Days::new(1..5), search));
    assert_eq!(runs(nurse(0), search), [(0, 3), (4, 6)]);
    assert_eq!(runs(None, search), [(3, 5)]);
    search.separate_needs = true;
    assert_eq!(runs(nurse(0), search), [(0, 2), (2, 3), (4, 6)]);
    search.ignore_partial = true;
    assert_eq!(runs(nurse(0), search), [(1, 2), (2, 3), (4, 5)]);

    let movable = finder.movable_runs(solution, nurse(0), nurse(1), finder.all_days());
    assert_eq!(spans(&movable), [(0, 1), (2, 3), (4, 6)]);
    assert_eq!(finder.initial(&movable[2], 1).unwrap().tasks(), [ward.task(0, 4)]);
    assert_eq!(finder.terminal(&movable[2], 1).unwrap().tasks(), [ward.task(0, 5)]);
    assert_eq!(finder.initial(&movable[2], 3), None);
}

#[test]
fn a_daily_schedule_shows_followers_gaps_and_overlaps() {
    let mut ward = Drawn::new(&["E.L", "..E"]);
    let (first, last) = (ward.task(0, 0), ward.task(0, 2));
    ward.solution.assign_task(last, first).unwrap();
    let schedule = DailySchedule::of_tasks(&ward.solution, &ward.frame, &[first]);
    assert_eq!((schedule.days(), ward.finder().days(first)), (Days::new(0..3), Days::new(0..3)));
    assert_eq!([0, 1, 2, 3].map(|day| schedule.task(day)), [Some(first), None, Some(last), None]);
    assert_eq!((schedule.time(2), schedule.has_overlap()), (Some(TimeId::new(5)), false));
    assert!(DailySchedule::of_tasks(&ward.solution, &ward.frame, &[first, ward.task(1, 2)]).has_overlap());
}

#[test]
fn each_kind_of_exchange_treats_the_receivers_tasks_in_its_own_way() {
    let check = |rows: &[&str], row, kind, expected: Option<([&str; 2], [isize; 2])>| {
        let expected = expected.map(|(rows, gains)| (rows.map(String::from).to_vec(), gains));
        assert_eq!(Drawn::new(rows).exchanged(row, 2, kind), expected, "{rows:?} {kind:?}");
    };
    let rows = ["EEEE.E", "L.l.LL", "......"];
    check(&rows, 0, ExchangeKind::Move, Some((["e....e", "leeell"], [-3, 2])));
    check(&rows, 0, ExchangeKind::ForcedMove, Some(([".....e", "eeeell"], [-4, 2])));
    check(&rows, 0, ExchangeKind::Swap, Some((["l.l.le", "eeee.l"], [-1, 1])));
    check(&rows, 0, ExchangeKind::ExactSwap, Some((["eele.e", "l.e.ll"], [0, 0])));
    check(&rows, 0, ExchangeKind::MoveOrSwap, Some((["l...le", "eeee.l"], [-2, 1])));
    check(&["..E", "..L", "..."], 0, ExchangeKind::Move, None);
    check(&["..E", "..e", "..."], 0, ExchangeKind::Swap, None);
    // Unassigned wings take needed tasks and the same shift, and no other.
    check(&[".....", ".....", "leELE"], 2, ExchangeKind::Move, Some(([".....", ".eele"], [-4, 4])));
}

#[test]
fn a_swap_takes_in_all_that_long_tasks_tie_together() {
    let mut ward = Drawn::new(&["EEE.E", ".LL..", "....."]);
    ward.solution.assign_task(ward.task(1, 2), ward.task(1, 1)).unwrap();
    let finder = ward.finder();
    let set = WidenedTaskSet::new(&finder, &ward.solution, finder.set_of([ward.task(0, 1)]), [0, 0]).unwrap();
    assert!(
        set.exchange(&ward.solution, nurse(1), ExchangeKind::Swap).unwrap().widened([0, 0]).make(&mut ward.solution)
    );
    assert_eq!(ward.picture(), ["ell.e", ".ee.."]);
}

#[test]
fn flexible_wings_make_up_for_each_other() {
    let mut ward = Drawn::new(&["EEEEEEEE", "........"]);
    ward.solution.fix_task(ward.task(0, 7), true);
    let finder = ward.finder();
    let days =
        |day| WidenedTaskSet::flexible(&finder, &ward.solution, finder.set_of([ward.task(0, day)]), 4).unwrap().days();
    assert_eq!([0, 3, 6].map(days), [0..5, 1..6, 2..7].map(Days::new));
}

#[test]
fn a_nurse_on_a_spare_task_stands_in_for_one_who_is_released() {
    let mut ward = Drawn::new(&["E", "e", "."]);
    let (finder, needed) = (ward.finder(), ward.task(0, 0));
    assert!(finder.is_effectively_free(&ward.solution, nurse(0), Days::single(0)));
    finder.release(&mut ward.solution, needed).unwrap();
    assert_eq!((ward.picture(), ward.solution.cost()), (vec![".".to_owned(), "e".to_owned()], Cost::ZERO));
    assert!(!finder.is_effectively_free(&ward.solution, nurse(1), Days::single(0)));
}

#[test]
fn releasing_an_open_task_gives_it_no_nurse() {
    let mut ward = Drawn::new(&["E", "e", "."]);
    let (finder, needed) = (ward.finder(), ward.task(0, 0));
    ward.solution.unassign_task(needed).unwrap();
    finder.release(&mut ward.solution, needed).unwrap();
    assert_eq!(ward.solution.task(needed).resource(), None);
}

#[test]
fn within_a_frame_the_tasks_of_one_day_are_in_each_others_way() {
    for (kind, expected) in
        [(TaskMove::Checked, ["ee", "ll"]), (TaskMove::Ejecting, [".e", "el"]), (TaskMove::Kempe, ["le", "el"])]
    {
        let mut ward = Drawn::new(&["EE", "LL", ".."]);
        let task = ward.task(0, 0);
        assert_eq!(
            kind.make_in(&mut ward.solution, &[task], ResourceId::new(1), &ward.frame),
            kind != TaskMove::Checked
        );
        assert_eq!(ward.picture(), expected);
    }
}

/// A random ward in which nobody has two tasks on a day.
fn rostered(seed: u64, nurses: u32, days: u32) -> (Solution, TaskFinder) {
    let (mut solution, mut dice) = (Solution::new(&random_ward(seed, nurses, days)), Dice::new(seed));
    let (frame, tasking) = (ward_days(solution.instance()).unwrap(), Tasking::all(&solution)[0]);
    for task in tasking.tasks(&solution) {
        let nurse = ResourceId::new(dice.below(nurses + 1) as usize);
        if nurse.index() < nurses as usize {
            TaskMove::Ejecting.make_in(&mut solution, &[task], nurse, &frame);
        }
    }
    let finder = TaskFinder::new(&solution, tasking, &frame);
    (solution, finder)
}

#[test]
fn a_task_needs_assignment_if_its_cover_would_fall_short_without_it() {
    let mut counts = [0, 0];
    for seed in 0..40 {
        let (mut solution, finder) = rostered(seed, 4, 5);
        for task in Tasking::all(&solution)[0].tasks(&solution) {
            let (needs, mark) = (finder.needs_assignment(&solution, task), solution.mark());
            solution.unassign_task(task).unwrap();
            let meet = solution.meet(solution.task(task).meet().unwrap());
            let is_short = |monitor| match solution.instance().constraints()[solution.monitor_constraint(monitor)].rule
            {
                Rule::LimitResources { min, .. } => {
                    let counted = solution.monitor_resources(monitor).unwrap();
                    let held = meet.tasks().filter_map(|it| solution.task(it).resource());
                    Some(held.filter(|&it| counted.contains(it)).count() as u32) < min
                }
                ref rule => matches!(rule, Rule::AssignResource { .. }),
            };
            let expected = solution.slot_monitors(meet.event().unwrap(), solution.task(task).slot()).any(is_short);
            assert_eq!(needs, expected, "seed {seed}");
            counts[usize::from(needs)] += 1;
            solution.undo(mark);
        }
    }
    assert!(counts.iter().all(|&count| count > 100), "{counts:?}");
}

#[test]
fn an_optimal_move_is_at_least_as_good_as_any_widening() {
    let mut better = 0;
    for seed in 0..200 {
        let (mut solution, finder) = rostered(seed, 3, 7);
        let core = finder.tasks_in(&solution, nurse(0), Days::single(3), TaskSearch::default());
        let set = WidenedTaskSet::new(&finder, &solution, core, [3, 3]);
        let Some(exchange) = set.and_then(|it| it.exchange(&solution, nurse(1), ExchangeKind::MoveOrSwap)) else {
            continue;
        };
        let optimal = exchange.optimal(&mut solution, &mut Context::unlimited());
        let mut cost_of = |transfer: Transfer| {
            let mark = solution.mark();
            assert!(transfer.make(&mut solution));
            let cost = solution.cost();
            solution.undo(mark);
            cost
        };
        let widened = (0..16).map(|steps| cost_of(exchange.widened([steps / 4, steps % 4]))).min().unwrap();
        let optimal = cost_of(optimal);
        assert!(optimal <= widened, "seed {seed}");
        better += u32::from(optimal < widened);
    }
    assert!(better > 0);
}

/// The least cost of giving each task to one of the holders, with no nurse doing two things on a day.
fn brute_force(solution: &mut Solution, finder: &TaskFinder, tasks: &[TaskId], holders: &[Option<ResourceId>]) -> Cost {
    let Some((&task, rest)) = tasks.split_first() else { return solution.cost() };
    let mut least = brute_force(solution, finder, rest, holders);
    for &nurse in holders.iter().flatten() {
        let mark = solution.mark();
        if TaskMove::Checked.make_in(solution, &[task], nurse, finder.frame()) {
            least = least.min(brute_force(solution, finder, rest, holders));
        }
        solution.undo(mark);
    }
    least
}

#[test]
fn reassignment_equals_brute_force() {
    let mut gains = [0, 0];
    for seed in 0..120 {
        let (mut solution, finder) = rostered(seed, 4, 5);
        let (is_matching, mut options) = (seed % 2 == 1, ReassignOptions::default());
        options.method = if is_matching { ReassignMethod::Matching } else { ReassignMethod::Exhaustive };
        let (holders, days) = ([nurse(0), nurse(1), nurse(3), None], Days::new(1..if is_matching { 2 } else { 3 }));
        let mut search = TaskSearch::default();
        search.ignore_preassigned = true;
        let tasks = holders.map(|it| finder.tasks_in(&solution, it, days, search).tasks().to_vec()).concat();
        let mut cleared = solution.clone();
        tasks.iter().for_each(|&task| cleared.unassign_task(task).unwrap());
        let least = brute_force(&mut cleared, &finder, &tasks, &holders);

        let before = solution.cost();
        let improved = reassign(&mut solution, &mut Context::unlimited(), &finder, &holders, days, &options, false);
        assert_eq!(improved, solution.cost() < before, "seed {seed}");
        // A matching prices each task alone, which is exact unless a limit counts several.
        let is_shared = |it: &Constraint| matches!(it.rule, Rule::LimitResources { .. });
        if !is_matching || !solution.instance().constraints().iter().any(is_shared) {
            assert_eq!(solution.cost(), least, "seed {seed}");
        }
        gains[usize::from(is_matching)] += u32::from(improved);
    }
    assert!(gains.iter().all(|&count| count > 10), "{gains:?}");
}

#[test]
fn every_reassignment_option_changes_the_search_and_none_raises_the_cost() {
    let outcome = |setting: (&str, &str)| {
        let mut options = ReassignOptions::default();
        for (key, value) in [("select", "all"), ("parts", "3"), ("grouping", "runs"), setting] {
            options.set(&format!("rs_reassign_{key}"), value).unwrap();
        }
        let run = |seed| {
            let ((mut solution, _), mut context) = (rostered(seed, 4, 7), Context::unlimited());
            solution.begin_matching(MatchingSetup::default());
            let (before, unmatched, nurses) =
                (solution.cost(), solution.unmatched_demand(), Tasking::all(&solution)[0]);
            let improved = repair_by_reassignment(&mut solution, nurses, &mut context, &options, true);
            assert_eq!(solution.cost().cmp(&before), false.cmp(&improved), "{setting:?}");
            assert!(solution.unmatched_demand() <= unmatched, "{setting:?}");
            (solution.cost(), context.work())
        };
        Vec::from_iter((0..30).map(run))
    };
    let usual = outcome(("select", "all"));
    for setting in [
        ("select", "none"),
        ("select", "adjacent"),
        ("select", "defective"),
        ("resources", "3"),
        ("resources", "0"),
        ("resources", "all"),
        ("null", "true"),
        ("parts", "0"),
        ("start", "1"),
        ("increment", "1"),
        ("grouping", "minimal"),
        ("grouping", "maximal"),
        ("ignore_partial", "true"),
        ("method", "matching"),
        ("max_assignments", "2"),
    ] {
        assert_ne!(outcome(setting), usual, "{setting:?}");
    }
}
