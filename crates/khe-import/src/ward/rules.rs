//! Rules on the timetable of each nurse.

use std::ops::Range;

use indexmap::IndexMap;
use khe_platform::{History, Id, Limits, Polarity, ResourceId, Rule, TimeGroupId, Times};

use super::{Price, Terms, Ward, hard, soft};

pub(crate) const fn at_most(max: u32) -> Limits {
    Limits::new(0, max)
}

pub(crate) const fn at_least(min: u32) -> Limits {
    Limits::new(min, u32::MAX)
}

/// What a nurse may do on one day.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Step {
    Works,
    /// One of these shift types.
    WorksOn(Vec<usize>),
    Rests,
}

/// What lies outside the horizon, for runs.
#[derive(Clone, Copy, Default)]
pub(crate) struct Edges {
    /// The longest run that any nurse brings.
    pub(crate) before: u32,
    /// The run that this nurse brings.
    pub(crate) brought: u32,
    /// How far a last run may go on.
    pub(crate) after: u32,
}

/// A nurse's wish to work, or not to work, a shift or a day.
pub(crate) struct Request {
    pub(crate) nurse: usize,
    pub(crate) day: usize,
    pub(crate) shift: Option<usize>,
    pub(crate) on: bool,
    pub(crate) weight: u32,
}

/// Time groups, with the word for them in a constraint's name.
#[derive(Clone)]
pub(crate) struct Series {
    noun: String,
    groups: Vec<(TimeGroupId, Polarity)>,
    repeat: Option<TimeGroupId>,
}

/// A constraint, but for the nurses that it applies to.
#[derive(PartialEq, Eq, Hash)]
pub(super) enum Shape {
    NoClashes,
    Unavailable(Vec<TimeGroupId>),
    Minutes(Limits),
    Active { measure: Measure, groups: Vec<(TimeGroupId, Polarity)>, repeat: Option<TimeGroupId>, limits: Limits },
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Measure {
    Count { allow_zero: bool },
    Runs { before: u32, after: u32 },
}

const COUNT: Measure = Measure::Count { allow_zero: false };

impl Shape {
    pub(super) fn references(&self) -> usize {
        match self {
            Self::NoClashes | Self::Minutes(_) => 0,
            Self::Unavailable(groups) => groups.len(),
            Self::Active { groups, .. } => groups.len(),
        }
    }

    pub(super) fn rule(self, ward: &Ward, nurses: &[(usize, u32)]) -> Rule {
        let resources = ward.select(&nurses.iter().map(|&(nurse, _)| nurse).collect::<Vec<_>>());
        match self {
            Self::NoClashes => Rule::AvoidClashes { resources },
            Self::Unavailable(groups) => Rule::AvoidUnavailableTimes { resources, times: Times::of_groups(groups) },
            Self::Minutes(limits) => {
                Rule::LimitWorkload { resources, repeat: None, time_groups: Vec::new(), limits, allow_zero: false }
            }
            Self::Active { measure: Measure::Count { allow_zero }, groups: time_groups, repeat, limits } => {
                Rule::ClusterBusyTimes { resources, history: None, repeat, time_groups, limits, allow_zero }
            }
            Self::Active { measure: Measure::Runs { before, after }, groups: time_groups, repeat, limits } => {
                let values = nurses.iter().filter(|it| it.1 > 0).map(|&(nurse, run)| (ResourceId::new(nurse), run));
                let history = (before + after > 0).then(|| History { before, after, values: values.collect() });
                Rule::LimitActiveIntervals { resources, history, repeat, time_groups, limits }
            }
        }
    }
}

pub(super) fn in_words(limits: Limits) -> String {
    match limits {
        Limits { min, max } if min == max => format!("Exactly {min}"),
        Limits { min: 0, max } => format!("At most {max}"),
        Limits { min, max: u32::MAX } => format!("At least {min}"),
        Limits { min, max } => format!("From {min} to {max}"),
    }
}

/// "At most 5 working days", "At most 1 working weekend".
fn quantity(limits: Limits, series: &Series) -> String {
    let is_one = limits.max == 1 || limits == at_least(1);
    format!("{} {}", in_words(limits), series.noun.strip_suffix('s').filter(|_| is_one).unwrap_or(&series.noun))
}

impl Ward {
    /// Every day of the horizon.
    pub(crate) fn each_day(&mut self, step: &Step) -> Series {
        let noun = match step {
            Step::Works => "working days".to_owned(),
            Step::WorksOn(shifts) => format!("{} shifts", self.calendar.shift_names(shifts, " or ")),
            Step::Rests => "free days".to_owned(),
        };
        Series { noun, groups: (0..self.calendar.days()).map(|day| self.step_on(day, step)).collect(), repeat: None }
    }

    pub(crate) fn each_weekend(&mut self, weekends: &[Range<usize>]) -> Series {
        let shifts = self.calendar.all_shifts();
        let groups = weekends.iter().map(|days| (self.calendar.group(days.clone(), &shifts), Polarity::Positive));
        Series { noun: "working weekends".to_owned(), groups: groups.collect(), repeat: None }
    }

    /// One day for each step, from each of the starting days that leaves room for them all.
    pub(crate) fn stretches(&mut self, steps: &[Step], starts: impl IntoIterator<Item = usize>) -> Series {
        self.spaced(&Vec::from_iter(steps.iter().cloned().enumerate()), starts)
    }

    /// The same for steps that each lie so many days after the starting day, in order.
    pub(crate) fn spaced(&mut self, steps: &[(usize, Step)], starts: impl IntoIterator<Item = usize>) -> Series {
        let length = steps.last().map_or(0, |it| it.0 + 1);
        let starts: Vec<_> = starts.into_iter().filter(|start| start + length <= self.calendar.days()).collect();
        let words = steps.iter().map(|(_, step)| match step {
            Step::Works => "work".to_owned(),
            Step::WorksOn(shifts) => self.calendar.shift_names(shifts, "/"),
            Step::Rests => "a free day".to_owned(),
        });
        let noun = words.collect::<Vec<_>>().join(" then ");
        let groups = match starts.first() {
            Some(&first) => steps.iter().map(|(later, step)| self.step_on(first + later, step)).collect(),
            None => Vec::new(),
        };
        Series { noun, groups, repeat: self.calendar.repeat(&starts) }
    }

    fn step_on(&mut self, day: usize, step: &Step) -> (TimeGroupId, Polarity) {
        match step {
            Step::Works => (self.calendar.day(day), Polarity::Positive),
            Step::WorksOn(shifts) => (self.calendar.group(day..day + 1, shifts), Polarity::Positive),
            Step::Rests => (self.calendar.day(day), Polarity::Negative),
        }
    }

    /// Limits how many of the series are active.
    pub(crate) fn count(&mut self, nurses: &[usize], terms: Terms, limits: Limits, series: &Series) {
        self.limit(nurses, terms, quantity(limits, series), COUNT, limits, series);
    }

    /// Limits the length of each run of active ones.
    pub(crate) fn runs(&mut self, nurses: &[usize], terms: Terms, limits: Limits, series: &Series, edges: Edges) {
        let name = format!("{} in a row", quantity(limits, series));
        if let Some(shape) = active(Measure::Runs { before: edges.before, after: edges.after }, limits, series) {
            self.add(nurses, terms, name, shape, edges.brought);
        }
    }

    /// Charges each stretch that is active throughout.
    pub(crate) fn forbid(&mut self, nurses: &[usize], terms: Terms, stretches: &Series) {
        let limits = at_most((stretches.groups.len() as u32).saturating_sub(1));
        self.limit(nurses, terms, format!("Not {}", stretches.noun), COUNT, limits, stretches);
    }

    /// Charges each stretch that is active in part, once for each of its other days.
    pub(crate) fn all_or_none(&mut self, nurses: &[usize], terms: Terms, name: String, stretches: &Series) {
        let limits = at_least(stretches.groups.len() as u32);
        self.limit(nurses, terms, name, Measure::Count { allow_zero: true }, limits, stretches);
    }

    /// Charges each run within a stretch, once for each day of the stretch that it misses.
    pub(crate) fn whole_runs(&mut self, nurses: &[usize], terms: Terms, name: String, stretches: &Series) {
        let limits = at_least(stretches.groups.len() as u32);
        self.limit(nurses, terms, name, Measure::Runs { before: 0, after: 0 }, limits, stretches);
    }

    /// `banned[s]` may not be worked on the day after shift type `s`.
    pub(crate) fn ban_successions(&mut self, banned: &[Vec<usize>]) {
        for steps in successions(banned) {
            let pairs = self.stretches(&steps, 0..self.calendar.days());
            self.forbid(&self.everyone(), hard("Succession"), &pairs);
        }
    }

    pub(crate) fn request(&mut self, request: &Request) {
        let &Request { nurse, day, shift, on, weight } = request;
        let rule = match (shift, on) {
            (Some(_), true) => "ShiftOn",
            (Some(_), false) => "ShiftOff",
            (None, true) => "DayOn",
            (None, false) => "DayOff",
        };
        let series = self.stretches(&[shift.map_or(Step::Works, |shift| Step::WorksOn(vec![shift]))], [day]);
        let name =
            format!("Asks {} {} on {}", if on { "for" } else { "to avoid" }, series.noun, self.calendar.day_name(day));
        self.limit(&[nurse], soft(rule, weight), name, COUNT, if on { at_least(1) } else { at_most(0) }, &series);
    }

    pub(crate) fn unavailable(&mut self, nurse: usize, rule: &'static str, name: String, groups: Vec<TimeGroupId>) {
        if !groups.is_empty() {
            self.add(&[nurse], hard(rule), name, Shape::Unavailable(groups), 0);
        }
    }

    /// The same for a rule that has its name already.
    pub(crate) fn bar(&mut self, nurse: usize, terms: Terms, groups: Vec<TimeGroupId>) {
        self.add(&[nurse], terms, String::new(), Shape::Unavailable(groups), 0);
    }

    pub(crate) fn minutes(&mut self, nurse: usize, terms: Terms, limits: Limits) {
        self.add(&[nurse], terms, format!("{} minutes of work", in_words(limits)), Shape::Minutes(limits), 0);
    }

    pub(super) fn one_shift_a_day(&mut self, price: Price) {
        let (everyone, days) = (self.everyone(), Vec::from_iter(0..self.calendar.days()));
        // Two tasks of one shift make only one busy time.
        self.add(
            &everyone,
            Terms::new("NoClashes", price),
            "At most one place in a shift".to_owned(),
            Shape::NoClashes,
            0,
        );
        let shifts = self.calendar.all_shifts().into_iter();
        let groups = shifts.map(|shift| self.step_on(0, &Step::WorksOn(vec![shift]))).collect();
        // With one shift type it cannot be broken, but it still shows solvers where the days are.
        let shape = Shape::Active { measure: COUNT, groups, repeat: self.calendar.repeat(&days), limits: at_most(1) };
        self.add(&everyone, Terms::new("OneShiftPerDay", price), "At most one shift a day".to_owned(), shape, 0);
    }

    fn limit(&mut self, nurses: &[usize], terms: Terms, name: String, measure: Measure, limits: Limits, of: &Series) {
        if let Some(shape) = active(measure, limits, of) {
            self.add(nurses, terms, name, shape, 0);
        }
    }

    fn add(&mut self, nurses: &[usize], terms: Terms, name: String, shape: Shape, brought: u32) {
        if !nurses.is_empty() {
            let members = self.nurse_rules.entry((terms, name, shape)).or_default();
            members.extend(nurses.iter().map(|&nurse| (nurse, brought)));
        }
    }
}

/// The pairs of steps that are forbidden if `banned[s]` may not follow shift type `s`.
pub(crate) fn successions(banned: &[Vec<usize>]) -> Vec<[Step; 2]> {
    // A nurse works one shift a day, so the types that ban the same followers can share a time group.
    let mut leaders: IndexMap<&[usize], Vec<usize>> = IndexMap::new();
    for (shift, followers) in banned.iter().enumerate().filter(|(_, followers)| !followers.is_empty()) {
        leaders.entry(followers).or_default().push(shift);
    }
    leaders.into_iter().map(|(followers, leaders)| [leaders, followers.to_vec()].map(Step::WorksOn)).collect()
}

/// `None` if no roster can break the limits.
fn active(measure: Measure, limits: Limits, series: &Series) -> Option<Shape> {
    let length = series.groups.len() as u32;
    let (least, most) = match measure {
        Measure::Count { allow_zero } => (u32::from(allow_zero), length),
        Measure::Runs { before, .. } => (1, before + length),
    };
    let limits = Limits::new(limits.min, limits.max.min(most.max(limits.min)));
    let binds = length > 0 && (limits.min > least || limits.max < most);
    binds.then(|| Shape::Active { measure, groups: series.groups.clone(), repeat: series.repeat, limits })
}
