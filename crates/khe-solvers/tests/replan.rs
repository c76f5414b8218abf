//! Solves that start from an old timetable.

use khe_platform::check::evaluate;
use khe_platform::*;
use khe_solvers::{Budget, Options, Replan, Run, solve_runs};
use khe_testkit::{Dice, random_change, random_instance, random_ward};

/// One that breaks every kind of rule, and has no regard for links or domains.
fn scrambled(instance: &Instance, dice: &mut Dice) -> Timetable {
    let mut solution = Solution::new(instance);
    (0..300).for_each(|_| _ = random_change(&mut solution, dice));
    solution.timetable()
}

fn replanned(replan: &Replan) -> Run {
    let mut options = Options::default();
    (options.threads, options.replan) = (2, Some(replan.clone()));
    solve_runs(replan.start.instance(), &options, Budget::work(30_000), &|_| ()).first
}

#[test]
fn pinned_meets_never_move_and_the_rest_improves() {
    let mut improved = 0;
    for seed in 0..120 {
        let instance = if seed % 3 == 0 { random_ward(seed, 5, 7) } else { random_instance(seed) };
        let mut dice = Dice::new(seed);
        let mut replan = Replan::new(scrambled(&instance, &mut dice));
        replan.pinned_events = dice.some(4, instance.events().ids());
        replan.pinned_resources = dice.some(8, instance.resources().ids());
        replan.change_penalty = dice.below(3) * 5;
        let (old, run) = (&replan.start, replanned(&replan));
        for meet in old.placements().iter().filter(|meet| meet.time.is_some()) {
            let mut staying: Vec<_> = meet.resources.iter().flatten().collect();
            if !replan.pinned_events.contains(&meet.event) {
                let is_pinned = |resource: &&ResourceId| replan.pinned_resources.contains(resource);
                if !staying.iter().any(is_pinned) {
                    continue;
                }
                staying.retain(|resource| is_pinned(resource) || !instance.is_roster());
            }
            let is_same = |new: &&Placement| {
                (instance.is_roster() || new.event == meet.event)
                    && (new.time, new.duration) == (meet.time, meet.duration)
            };
            let now: Vec<_> = run.timetable.placements().iter().filter(is_same).collect();
            let stays = |&resource: &&ResourceId| now.iter().any(|new| new.resources.contains(&Some(*resource)));
            assert!(!now.is_empty() && staying.iter().all(stays), "seed {seed}: {meet:?}");
        }
        let (before, penalty) = (evaluate(old).cost(), i64::from(replan.change_penalty) * run.changes as i64);
        assert_eq!(run.cost, evaluate(&run.timetable).cost(), "seed {seed}");
        assert!(run.cost + Cost::new(0, penalty) <= before, "seed {seed}");
        improved += usize::from(run.cost < before);
    }
    assert!(improved > 105, "{improved}");
}

#[test]
fn a_great_penalty_changes_nothing_for_the_sake_of_soft_cost() {
    for seed in 0..10 {
        let mut builder = random_ward(seed, 5, 7).to_builder();
        builder.constraints.iter_mut().for_each(|constraint| constraint.required = false);
        let mut replan = Replan::new(scrambled(&builder.build().unwrap(), &mut Dice::new(seed)));
        assert!(replanned(&replan).changes > 0, "seed {seed}");
        replan.change_penalty = u32::MAX;
        assert_eq!(replanned(&replan).changes, 0, "seed {seed}");
    }
}
