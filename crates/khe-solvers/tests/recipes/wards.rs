//! What the words for wards do, each on a ward made for the point.

use khe_platform::check::evaluate;
use khe_platform::*;

use crate::solve;

/// A ward with an early shift of 8 hours and a night shift of 12.
struct Ward {
    ward: InstanceBuilder,
    days: usize,
}

impl Ward {
    /// A digit is how many nurses a shift needs, at 100 for each that is missing. Each shift has one spare task too.
    fn new(nurses: usize, early: &str, night: &str) -> Self {
        let mut ward = InstanceBuilder::new("ward");
        let kind = ward.resource_types.push(ResourceType::new("Nurse"));
        (0..nurses).for_each(|index| _ = ward.resources.push(Resource::new(format!("r{index}"), kind)));
        let mut this = Self { ward, days: early.len() };
        for (need, hours) in early.bytes().zip(night.bytes()).flat_map(|(a, b)| [(a - b'0', 8), (b - b'0', 12)]) {
            let mut shift = Event::new(format!("e{}", this.ward.events.len()), 1);
            (shift.time, shift.workload) = (Some(this.ward.times.push(Time::new(shift.id.clone()))), Some(hours));
            shift.resources.extend((0..=need).map(|role| EventResource::open(role.to_string(), kind)));
            let events = Events::of([this.ward.events.push(shift)]);
            for role in 0..need {
                this = this.rule(100, Rule::AssignResource { events: events.clone(), role: role.to_string() });
            }
        }
        let time_groups = this.groups(0..this.days, "en").into_iter().map(|it| it.0).collect();
        let (resources, limits) = (this.nurses(0..nurses), Limits::new(0, 1));
        this.ward.constraints.push(Constraint::hard("Clashes", Rule::AvoidClashes { resources: resources.clone() }));
        let rule = Rule::LimitBusyTimes { resources, repeat: None, time_groups, limits, allow_zero: true };
        this.ward.constraints.push(Constraint::hard("OneShiftADay", rule));
        this
    }

    fn rule(mut self, weight: u32, rule: Rule) -> Self {
        self.ward.constraints.push(Constraint::soft(format!("c{}", self.ward.constraints.len()), weight, rule));
        self
    }

    fn nurses(&self, indexes: impl IntoIterator<Item = usize>) -> Resources {
        Resources::of(indexes.into_iter().map(ResourceId::new))
    }

    fn everyone(&self) -> Resources {
        self.nurses(0..self.ward.resources.len())
    }

    /// A time group of these shifts for each of the days.
    fn groups(&mut self, days: impl IntoIterator<Item = usize>, shifts: &str) -> Vec<(TimeGroupId, Polarity)> {
        let group = |day: usize| {
            let group = TimeGroup::new(format!("g{}", self.ward.time_groups.len()), TimeGroupKind::Other);
            let group = self.ward.time_groups.push(group);
            for shift in shifts.chars().filter_map(|it| "en".find(it)) {
                self.ward.times[TimeId::new(2 * day + shift)].groups.push(group);
            }
            (group, Polarity::Positive)
        };
        days.into_iter().map(group).collect()
    }

    /// Limits the runs of some shifts. `past` has the runs that nurses bring with them.
    fn runs(mut self, shifts: &str, [min, max]: [u32; 2], past: &[(usize, u32)]) -> Self {
        let values = past.iter().map(|&(nurse, length)| (ResourceId::new(nurse), length)).collect();
        let history = (!past.is_empty()).then_some(History { before: 7, after: 0, values });
        let (resources, time_groups, limits) =
            (self.everyone(), self.groups(0..self.days, shifts), Limits::new(min, max));
        self.rule(10, Rule::LimitActiveIntervals { resources, history, repeat: None, time_groups, limits })
    }

    /// Some nurses should work on none of some days, or on a number of them within limits.
    fn busy_days(mut self, nurses: &[usize], days: impl IntoIterator<Item = usize>, [min, max]: [u32; 2]) -> Self {
        let (resources, time_groups) = (self.nurses(nurses.iter().copied()), self.groups(days, "en"));
        let (limits, history, repeat) = (Limits::new(min, max), None, None);
        self.rule(10, Rule::ClusterBusyTimes { resources, history, repeat, time_groups, limits, allow_zero: true })
    }

    fn hours(mut self, nurse: usize, most: u32) -> Self {
        let (resources, limits) = (self.nurses([nurse]), Limits::new(0, most));
        let rule = Rule::LimitWorkload { resources, repeat: None, time_groups: Vec::new(), limits, allow_zero: true };
        self.ward.constraints.push(Constraint::hard(format!("Hours{nurse}"), rule));
        self
    }

    fn build(self) -> Instance {
        self.ward.build().unwrap()
    }
}

/// A row for each nurse, and the soft cost.
fn roster(ward: &Instance, settings: &[(&str, &str)]) -> (Vec<String>, i64) {
    let timetable = solve(ward, &[settings, &[("gs_unassignment_off", "true")]].concat());
    let (solution, cost) = (Solution::from_timetable(&timetable), evaluate(&timetable).cost());
    let row = |nurse| {
        let shift = |day: usize| (0..2).find(|shift| !solution.is_free(nurse, TimeId::new(2 * day + shift), 1));
        (0..ward.times().len() / 2).map(|day| shift(day).map_or('.', |shift| ['e', 'n'][shift])).collect()
    };
    assert_eq!(cost.hard, 0);
    (ward.resources().ids().map(row).collect(), cost.soft)
}

fn cost(ward: &Instance, rs: &str) -> i64 {
    roster(ward, &[("rs", rs)]).1
}

#[test]
fn rah_extends_the_runs_that_history_leaves_short() {
    let ward = Ward::new(4, "11111", "11111").runs("n", [4, 5], &[(0, 1), (1, 4)]).runs(
        "en",
        [3, 9],
        &[(0, 1), (1, 4), (2, 1)],
    );
    let (ward, expected) = (ward.build(), ["nnn..", ".....", "ee...", "....."]);
    assert_eq!(roster(&ward, &[("rs", "rah empty")]).0, expected);
}

#[test]
fn rah_fixes_its_runs_only_while_it_lasts() {
    // Nurse 0 has three reasons to be free on day 1, which she cannot see from day 0.
    let mut ward = Ward::new(2, "000", "100").runs("n", [2, 5], &[(0, 1)]);
    for _ in 0..3 {
        let mut time_groups = ward.groups(0..2, "n");
        time_groups[1].1 = Polarity::Negative;
        let (resources, limits, history, repeat) = (ward.nurses([0]), Limits::new(0, 1), None, None);
        ward = ward
            .rule(10, Rule::ClusterBusyTimes { resources, history, repeat, time_groups, limits, allow_zero: false });
    }
    let ward = ward.busy_days(&[0], [1], [0, 0]).busy_days(&[0], [1], [0, 0]).build();
    assert_eq!(["rah rdv", "(rah empty, rdv)"].map(|rs| roster(&ward, &[("rs", rs)]).0.remove(0)), ["nn.", "..."]);
}

#[test]
fn rig_divides_a_shift_into_runs_of_the_allowed_lengths() {
    // A first run of five nights would leave three. The second profile fits only as runs of 4, 5 and 4.
    for nights in ["11111111", "1122112111"] {
        let ward = Ward::new(4, &"0".repeat(nights.len()), nights).runs("n", [4, 5], &[]).build();
        let (rows, soft) = roster(&ward, &[("rs", "rig rmc")]);
        assert_eq!(soft, 0, "{rows:?}");
    }
    assert!(cost(&Ward::new(4, "00000000", "11111111").runs("n", [4, 5], &[]).build(), "rmc") > 0);
}

#[test]
fn rig_leaves_the_first_days_for_runs_from_history() {
    let ward = Ward::new(3, "000000", "111111").runs("n", [4, 4], &[(2, 2)]).build();
    let (rows, soft) = roster(&ward, &[("rs", "rig rah rmc")]);
    assert_eq!((rows[2].as_str(), soft), ("nn....", 0));
}

#[test]
fn rwg_gives_both_days_of_a_weekend_to_one_nurse() {
    // Saturday needs one more nurse than Sunday, and she gets a spare task there.
    let ward = Ward::new(5, "021", "011").busy_days(&[0, 1, 2, 3, 4], 1..3, [2, 2]).build();
    let mut rows = roster(&ward, &[("rs", "rwg rmc")]).0;
    rows.sort();
    assert_eq!(rows, ["...", "...", ".ee", ".ee", ".nn"]);
    // This nurse has hours for only one of the two shifts, and so for neither while they are grouped.
    let ward = Ward::new(1, "11", "00").busy_days(&[0], 0..2, [2, 2]).hours(0, 8).build();
    assert_eq!(["rmc", "rwg rmc", "(rwg empty, rmc)"].map(|rs| cost(&ward, rs)), [110, 200, 110]);
}

#[test]
fn rwp_holds_each_nurse_to_one_workload_if_no_hour_can_be_wasted() {
    // Only nurse 1 can use all her hours on nights, and only nurse 0 all hers on early shifts.
    let ward = |spare: u32| Ward::new(2, "0001111", "1110000").hours(0, 32 + spare).hours(1, 36).build();
    assert_eq!(roster(&ward(0), &[("rs", "rwp rts")]), (vec!["...eeee".into(), "nnn....".into()], 0));
    assert!(cost(&ward(0), "rts") > 0);
    assert_eq!(roster(&ward(24), &[("rs", "rwp rts")]), roster(&ward(24), &[("rs", "rts")]));
}

#[test]
fn rds_rosters_the_least_flexible_nurse_first_and_within_her_own_limits() {
    let ward = Ward::new(3, "11111111", "11111111").runs("en", [3, 8], &[]).busy_days(&[2], 0..8, [0, 3]).build();
    let first = |settings: &[(&str, &str)]| {
        let (rows, soft) = roster(&ward, &[&[("rs", "rds"), ("rs_drs_seq_frac", "0.3")], settings].concat());
        assert_eq!(soft, 0, "{rows:?}");
        rows[2].replace(['e', 'n'], "x")
    };
    for settings in [&[][..], &[("rs_drs_seq_frac", "1"), ("rs_drs_seq_resources", "2")]] {
        assert_eq!(first(settings).trim_matches('.'), "xxx");
    }
    // Four days at a time, the first four allow her only two shifts, which are too few for a run.
    assert!(first(&[("rs_drs_seq_days", "4")]).starts_with("...."));
    assert_eq!(roster(&ward, &[("rs", "rds"), ("rs_drs_seq_frac", "0")]), roster(&ward, &[("rs", "rts")]));
}

#[test]
fn gpu_lets_a_sweep_see_that_a_run_would_end_too_soon() {
    let mut ward = Ward::new(2, "111", "000").runs("en", [3, 9], &[]);
    let (resources, times) = (ward.nurses([0]), Times::of_groups(ward.groups([2], "en").into_iter().map(|it| it.0)));
    // Nurse 1 would rather not start, but only she can work the whole run.
    let (reluctant, first) = (ward.nurses([1]), Times::of([TimeId::new(0)]));
    let ward = ward.rule(200, Rule::AvoidUnavailableTimes { resources, times });
    let ward = ward.rule(1, Rule::AvoidUnavailableTimes { resources: reluctant, times: first }).build();
    let once = [("rs_time_sweep_redo_off", "true"), ("rs_time_sweep_rematch_off", "true")];
    let cost = |gs| roster(&ward, &[&once[..], &[("gs", gs)]].concat()).1;
    assert!(cost("(gpu, rts)") == 1 && cost("rts") > 1);
}

#[test]
fn the_default_recipes_solve_a_ward() {
    let ward = Ward::new(4, "1111111", "1111111").runs("n", [3, 4], &[(0, 1)]).runs("en", [2, 5], &[(0, 1)]);
    let ward = ward.busy_days(&[0, 1, 2, 3], 5..7, [2, 2]).build();
    assert_eq!(roster(&ward, &[("gs", "(gpu, ts, rs)"), ("rs_drs_solve_limit", "10")]).1, 0);
}

#[test]
fn swaps_and_moves_widen_as_far_as_their_own_options_say() {
    let ward = Ward::new(4, "1212121", "1111111").runs("n", [3, 4], &[]).runs("en", [4, 5], &[]).build();
    let run = |settings: &[(&str, &str)]| {
        crate::solve_within(&ward, &[&[("rs", "(rmc, re2)")], settings].concat(), khe_solvers::Budget::unlimited())
    };
    let [swap, moves] = [("es_swap_widening_max", "0"), ("es_move_widening_max", "0")];
    assert_eq!(run(&[swap, moves]), run(&[("es_widening_off", "true")]));
    assert!([run(&[swap]), run(&[moves])].iter().all(|one| *one != run(&[]) && *one != run(&[swap, moves])));
}
