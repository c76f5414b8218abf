//! What is proved of wards, against brute force: lower bounds and conflicts.

use khe_platform::*;
use khe_solvers::backtrack::{self, Verdict};
use khe_solvers::diagnosis::{Finding, diagnose, lower_bound, quick_findings};
use khe_solvers::{Budget, Options, solve_runs};
use khe_testkit::{Dice, least_roster_cost, random_ward};

/// A change to what is proved deserves a longer run, with `KHE_SEEDS` set.
fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..std::env::var("KHE_SEEDS").map_or(usual, |seeds| seeds.parse().unwrap())
}

fn options(threads: usize) -> Options {
    let mut options = Options::default();
    options.threads = threads;
    options
}

fn least_cost(ward: &Instance) -> Option<Cost> {
    least_roster_cost(ward, &Frame::common(ward).unwrap(), 30_000)
}

#[test]
fn the_bound_from_prices_is_reported_and_is_never_above_the_optimum() {
    let (mut tight, mut unmet) = (0, 0);
    for seed in seeds(200) {
        let ward = random_ward(seed, 2, 2 + seed as u32 % 2);
        let Some(least) = least_cost(&ward).filter(|least| least.hard == 0) else { continue };
        let runs = solve_runs(&ward, &options(1 + seed as usize % 2), Budget::work(300), &|_| ());
        assert!(runs.lower_bound <= least, "seed {seed}: {} against {least}", runs.lower_bound);
        tight += usize::from(runs.lower_bound == least && least > Cost::ZERO);
        unmet += usize::from(Cost::ZERO < runs.lower_bound && runs.lower_bound < runs.best[0].cost);
    }
    assert!(tight >= 20 && unmet >= 1, "{tight}, {unmet}");
}

/// A random ward in which one in `odds` of the rules on nurses is made hard, and likewise of the rules on cover.
fn strict_ward(seed: u64, nurses: u32, days: u32, odds: [u32; 2]) -> Instance {
    let (mut ward, mut dice) = (random_ward(seed, nurses, days).to_builder(), Dice::new(!seed));
    for constraint in ward.constraints.iter_mut() {
        constraint.required |= dice.one_in(odds[usize::from(constraint.rule.resources().is_none())]);
    }
    ward.build().unwrap()
}

/// The ward with only the constraints that a finding names, and only for the nurses that it names.
fn blamed_part(ward: &Instance, finding: &Finding) -> Instance {
    let mut part = ward.to_builder();
    part.constraints = finding.constraints.iter().map(|&it| ward.constraints()[it].clone()).collect();
    for constraint in part.constraints.iter_mut() {
        use Rule::*;
        let is_named = |nurse: &ResourceId| finding.resources.contains(nurse);
        if let AvoidClashes { resources }
        | AvoidUnavailableTimes { resources, .. }
        | LimitBusyTimes { resources, .. }
        | LimitWorkload { resources, .. }
        | ClusterBusyTimes { resources, .. }
        | LimitActiveIntervals { resources, .. } = &mut constraint.rule
        {
            *resources = Resources::of(Vec::from_iter(ward.selected_resources(resources).filter(is_named)));
        }
    }
    part.build().unwrap()
}

fn search(ward: &Instance) -> Verdict {
    backtrack::search(ward, &options(1), Budget::work(2_000_000)).verdict
}

#[test]
fn a_tiny_ward_is_called_impossible_just_when_no_roster_meets_its_rules() {
    let (mut feasible, mut infeasible, mut without_search) = (0, 0, 0);
    for seed in seeds(240) {
        let (nurses, days) = [(1, 5), (2, 3), (2, 2), (3, 2)][seed as usize % 4];
        let ward = strict_ward(seed, nurses, days, [2, 4]);
        let Some(least) = least_cost(&ward) else { continue };
        let (quick, diagnosis) =
            (quick_findings(&ward, Budget::unlimited()), diagnose(&ward, &options(1), Budget::work(100_000)));
        let expected = if least.hard == 0 { Verdict::Feasible } else { Verdict::Infeasible };
        assert_eq!((diagnosis.verdict, diagnosis.findings.is_empty()), (expected, least.hard == 0), "seed {seed}");
        assert!(quick.is_empty() || least.hard > 0, "seed {seed}: {quick:?}");
        assert!(lower_bound(&ward, Budget::work(5_000)) <= least, "seed {seed}");
        for finding in quick.iter().chain(&diagnosis.findings) {
            assert_eq!(search(&blamed_part(&ward, finding)), Verdict::Infeasible, "seed {seed}: {finding:?}");
            assert!(!finding.message.contains("must start"), "seed {seed}: {finding:?}");
        }
        *(if least.hard == 0 { &mut feasible } else { &mut infeasible }) += 1;
        without_search += usize::from(!quick.is_empty());
    }
    let counts = format!("{feasible}, {infeasible}, {without_search}");
    assert!(feasible >= 30 && infeasible >= 30 && 10 * without_search >= 8 * infeasible, "{counts}");
}

/// These are beyond brute force, so the exact search is the judge. It shares no reasoning with the checks of a ward.
#[test]
fn what_is_blamed_in_a_larger_ward_is_impossible_by_itself() {
    let mut blamed = 0;
    for seed in seeds(40) {
        let ward = strict_ward(seed, 3, 9, [2, 1 + seed as u32 % 3]);
        for finding in quick_findings(&ward, Budget::work(100_000)) {
            assert_ne!(search(&blamed_part(&ward, &finding)), Verdict::Feasible, "seed {seed}: {finding:?}");
            blamed += 1;
        }
    }
    assert!(blamed >= 20, "{blamed}");
}

/// A week of early shifts and nights, each with three places. A nurse works at most one shift a day.
struct Week(InstanceBuilder);

const EVERYONE: &str = "Ann Bea Col";
const EVERY_DAY: &str = "Mon Tue Wed Thu Fri Sat Sun";

impl Week {
    fn new() -> Self {
        let mut ward = InstanceBuilder::new("week");
        let nurse = ward.resource_types.push(ResourceType::new("Nurse"));
        ward.resources = EVERYONE.split(' ').map(|id| Resource::new(id, nurse)).collect();
        for day in EVERY_DAY.split(' ') {
            let group = ward.time_groups.push(TimeGroup::new(day, TimeGroupKind::Day));
            for (shift, minutes) in [("Early", 400), ("Night", 600)] {
                let (mut time, mut event) =
                    (Time::new(format!("{day} {shift}")), Event::new(format!("{day} {shift}"), 1));
                time.day = Some(group);
                (event.time, event.workload) = (Some(ward.times.push(time)), Some(minutes));
                event.resources.extend(["Lead", "Second", "Third"].map(|role| EventResource::open(role, nurse)));
                ward.events.push(event);
            }
        }
        let mut week = Self(ward);
        let (resources, time_groups) = (week.nurses(EVERYONE), week.days(EVERY_DAY));
        week.require("NoClashes", Rule::AvoidClashes { resources: resources.clone() });
        let limits = Limits::new(0, 1);
        week.require(
            "OneShift",
            Rule::LimitBusyTimes { resources, repeat: None, time_groups, limits, allow_zero: false },
        );
        week
    }

    fn nurses(&self, ids: &str) -> Resources {
        Resources::of(self.0.resources.entries().filter(|it| ids.contains(&it.1.id)).map(|it| it.0))
    }

    fn days(&self, ids: &str) -> Vec<TimeGroupId> {
        self.0.time_groups.entries().filter(|it| ids.contains(&it.1.id)).map(|it| it.0).collect()
    }

    /// The shifts whose ids hold `part`.
    fn shifts(&self, part: &str) -> Events {
        Events::of(self.0.events.entries().filter(|it| it.1.id.contains(part)).map(|it| it.0))
    }

    fn require(&mut self, id: &str, rule: Rule) -> &mut Self {
        self.0.constraints.push(Constraint::hard(id, rule));
        self
    }

    fn leave(&mut self, nurses: &str, days: &str) -> &mut Self {
        let (resources, times) = (self.nurses(nurses), Times::of_groups(self.days(days)));
        self.require(&format!("Leave{}", &nurses[..3]), Rule::AvoidUnavailableTimes { resources, times })
    }

    fn minutes(&mut self, nurses: &str, min: u32, max: u32) -> &mut Self {
        let (resources, limits) = (self.nurses(nurses), Limits::new(min, max));
        let rule = Rule::LimitWorkload { resources, repeat: None, time_groups: vec![], limits, allow_zero: false };
        self.require("Minutes", rule)
    }

    fn runs(&mut self, nurses: &str, polarity: Polarity, min: u32, max: u32) -> &mut Self {
        let (resources, limits) = (self.nurses(nurses), Limits::new(min, max));
        let time_groups = self.days(EVERY_DAY).into_iter().map(|day| (day, polarity)).collect();
        let rule = Rule::LimitActiveIntervals { resources, history: None, repeat: None, time_groups, limits };
        self.require(if polarity == Polarity::Positive { "Runs" } else { "Rest" }, rule)
    }

    fn cover(&mut self, shifts: &str, nurses: &str, min: Option<u32>, max: Option<u32>) -> &mut Self {
        let (id, roles) = (format!("Cover{}", self.0.constraints.len()), ["Lead", "Second", "Third"].map(String::from));
        let (events, counted) = (self.shifts(shifts), self.nurses(nurses));
        self.require(&id, Rule::LimitResources { events, counted, min, max, roles: roles.into() })
    }

    fn preassign(&mut self, nurse: &str, shift: &str) -> &mut Self {
        let (nurse, shift) = (self.nurses(nurse).items[0], self.shifts(shift).items[0]);
        let open = self.0.events[shift].resources.iter_mut().find(|slot| slot.resource.is_none());
        open.unwrap().resource = Some(nurse);
        self
    }

    /// Each finding's message, and under it the nurses and constraints that it names.
    fn findings(&self) -> String {
        let ward = self.0.clone().build().unwrap();
        let describe = |finding: &Finding| {
            let nurses = finding.resources.iter().map(|&it| ward.resources()[it].id.as_str());
            let constraints = finding.constraints.iter().map(|&it| ward.constraints()[it].id.as_str());
            format!("{}\n  {}\n", finding.message, Vec::from_iter(nurses.chain(constraints)).join(" "))
        };
        diagnose(&ward, &options(1), Budget::work(100_000)).findings.iter().map(describe).collect()
    }
}

#[test]
fn a_nurse_whose_own_rules_conflict_is_named_alone() {
    use Polarity::*;
    let findings = [
        Week::new().leave("Ann Bea", "Mon Tue Wed Sun").minutes(EVERYONE, 2000, 3000).findings(),
        Week::new()
            .leave("Ann", "Mon")
            .minutes(EVERYONE, 2500, 3000)
            .runs(EVERYONE, Positive, 0, 3)
            .runs("Ann", Negative, 2, 7)
            .findings(),
        Week::new().leave("Bea", "Tue Thu").runs(EVERYONE, Positive, 2, 5).preassign("Bea", "Wed Early").findings(),
        Week::new().minutes(EVERYONE, 0, 1000).preassign("Col", "Mon Night").preassign("Col", "Fri Night").findings(),
        Week::new().minutes("Ann", 450, 550).findings(),
        Week::new().preassign("Ann", "Mon Early").preassign("Ann", "Mon Night").findings(),
        Week::new().preassign("Ann", "Mon Early").preassign("Ann", "Mon Early").findings(),
    ];
    insta::assert_snapshot!(findings.join("\n"));
}

#[test]
fn cover_is_held_against_those_who_can_work() {
    let mut skilled = Week::new();
    let (events, preferred) = (skilled.shifts("Night"), skilled.nurses("Ann"));
    skilled.require("Filled", Rule::AssignResource { events: events.clone(), role: "Lead".into() });
    skilled.require("Senior", Rule::PreferResources { events, preferred, role: "Lead".into() });
    let findings = [
        Week::new().cover("", EVERYONE, Some(1), None).leave("Bea Col", "Sat Sun").findings(),
        Week::new().cover("Wed Night", "Ann Bea", Some(2), None).leave("Bea", "Wed").leave("Col", "Wed").findings(),
        skilled.runs(EVERYONE, Polarity::Positive, 0, 5).findings(),
        Week::new().cover("", EVERYONE, Some(1), None).minutes(EVERYONE, 0, 2200).findings(),
        Week::new().cover("", EVERYONE, None, Some(1)).minutes(EVERYONE, 2400, 3000).findings(),
        Week::new().cover("Mon Early", "Ann Bea", Some(2), None).cover("Mon Early", EVERYONE, None, Some(1)).findings(),
    ];
    insta::assert_snapshot!(findings.join("\n"));
}
