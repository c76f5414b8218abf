//! The solvers on idle times with holes, forbidden separations and changes of place.

use std::collections::BTreeSet;

use khe_platform::check::evaluate;
use khe_platform::*;
use khe_solvers::diagnosis::diagnose;
use khe_solvers::ejection::{EjectionOptions, ResourceScope, TimeScope, repair_resources, repair_times};
use khe_solvers::{Budget, Context, Options, Solver};
use khe_testkit::campus;

const KINDS: [RuleKind; 3] = [RuleKind::IdleTimesWithHoles, RuleKind::ForbiddenSeparation, RuleKind::PlaceChanges];

fn options(solver: Solver) -> Options {
    let mut options = Options::default();
    (options.solver, options.threads) = (solver, 1);
    options
}

#[test]
fn every_solver_timetables_a_school_on_two_sites() {
    for seed in 0..3 {
        let planted = campus(seed, 3);
        assert_eq!(evaluate(&planted).cost(), Cost::ZERO);
        for solver in [Solver::Auto, Solver::Khe, Solver::Backtrack] {
            let found = khe_solvers::solve(planted.instance(), &options(solver), Budget::work(1_000_000)).timetable();
            // The KHE algorithm settles the times before it looks at rooms, which may leave a lesson without one.
            let most = i64::from(solver == Solver::Khe);
            assert!(evaluate(&found).cost().hard <= most, "seed {seed}, {solver:?}");
        }
    }
}

/// The copies of a timetable in which one meet is changed, so that only one kind of rule is broken.
fn spoilt(planted: &Timetable, kind: RuleKind, change: impl Fn(&mut Placement, usize)) -> Vec<Solution> {
    let (instance, mut found) = (planted.instance(), Vec::new());
    for (meet, way) in (0..planted.placements().len()).flat_map(|meet| (0..18).map(move |way| (meet, way))) {
        let mut placements = planted.placements().to_vec();
        change(&mut placements[meet], way);
        let timetable = Timetable::new(instance, placements).unwrap();
        let broken: BTreeSet<_> =
            evaluate(&timetable).by_constraint().map(|it| instance.constraints()[it.0].kind()).collect();
        found.extend((broken == [kind].into()).then(|| Solution::from_timetable(&timetable)));
    }
    assert!(!found.is_empty(), "{kind:?}");
    found
}

#[test]
fn ejection_chains_repair_each_kind_of_defect() {
    let (planted, options) = (campus(1, 1), EjectionOptions::default());
    for kind in KINDS {
        for mut solution in spoilt(&planted, kind, |meet, time| meet.time = Some(TimeId::new(time))) {
            let before = solution.cost();
            repair_times(&mut solution, &mut Context::unlimited(), &options, &TimeScope::default());
            assert!(solution.cost() < before, "{kind:?}");
        }
    }
    let other_room = |meet: &mut Placement, way: usize| meet.resources[1] = Some(ResourceId::new(1 + way % 2));
    for mut solution in spoilt(&planted, RuleKind::PlaceChanges, other_room) {
        let (before, mut rooms) = (solution.cost(), ResourceScope::default());
        rooms.resource_type = Some(ResourceTypeId::new(1));
        repair_resources(&mut solution, &mut Context::unlimited(), &options, &rooms);
        assert!(solution.cost() < before);
    }
}

#[test]
fn a_rule_that_cannot_be_met_is_named() {
    let planted = campus(0, 1);
    let [all, sport] = [0, 1].map(EventGroupId::new);
    let (class, days) = (|| Resources::of([ResourceId::new(0)]), || (0..3).map(TimeGroupId::new));
    let mut stay = PlaceChanges::new(class(), "Room", Resources::of([1, 2].map(ResourceId::new)), days());
    (stay.maximum, stay.min_separation) = (Some(0), 2);
    let rules: [Extension; 3] = [
        IdleTimesWithHoles::new(class(), days(), Limits::new(0, 0)).into(),
        ForbiddenSeparation::new(sport, all, days(), ..0).into(),
        stay.into(),
    ];
    let messages = rules.map(|rule| {
        let mut school = planted.instance().to_builder();
        school.constraints = [Constraint::hard_extension("Tested", rule)].into_iter().collect();
        for meet in planted.placements() {
            let event = &mut school.events[meet.event];
            (event.time, event.resources[1].resource) = (meet.time, meet.resources[1]);
        }
        let diagnosis = diagnose(&school.build().unwrap(), &options(Solver::Auto), Budget::work(1_000_000));
        diagnosis.findings[0].message.clone()
    });
    let expected = ["idle time", "must keep the set distance from", "0 changes of place in all and 2 periods for each"];
    assert!(messages.iter().zip(expected).all(|(message, part)| message.contains(part)), "{messages:#?}");
}
