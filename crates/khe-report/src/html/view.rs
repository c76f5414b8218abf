//! A timetable, indexed for drawing.

use std::collections::{BTreeMap, BTreeSet};

use khe_platform::check::{Evaluation, Violation, evaluate, warnings};
use khe_platform::{
    EventGroupId, EventId, Id, IdVec, Instance, Placement, Point, ResourceId, ResourceSet, Rule, RuleKind, RuleView,
    TimeId, TimeSet, Timetable,
};
use maud::{Markup, html};

use super::holders::{Holder, Holders};
use super::kinds::{Kind, kinds};
use crate::clock::Clock;
use crate::days::{Day, breaks, days};
use crate::roster::Roster;
use crate::shown;

pub(super) struct View<'a> {
    chapter: usize,
    pub(super) instance: &'a Instance,
    pub(super) meets: &'a [Placement],
    pub(super) days: Vec<Day<'a>>,
    pub(super) clock: Clock,
    pub(super) roster: Option<Roster<'a>>,
    pub(super) evaluation: Evaluation,
    pub(super) kinds: Vec<Kind>,
    pub(super) holders: Holders<'a>,
    pub(super) warnings: Vec<String>,
    pub(super) clashes: usize,
    /// The clashes that cost nothing, since no constraint forbids them.
    pub(super) double_bookings: Vec<(ResourceId, TimeId)>,
    /// The groups that each event is to run together with.
    links: IdVec<EventId, BTreeSet<EventGroupId>>,
    /// The positions of each event's meets.
    by_event: IdVec<EventId, Vec<usize>>,
    /// The positions of the meets that each holder has at each time, or with no time.
    meets_at: BTreeMap<(Holder, Option<TimeId>), Vec<usize>>,
    /// Each resource's unavailable times: soft, and hard.
    unavailable: IdVec<ResourceId, [TimeSet; 2]>,
    breaks: &'a [TimeId],
    avoid_clashes: ResourceSet,
    /// Where each violation is shown.
    pub(super) places: Vec<(Holder, Option<TimeId>)>,
    linked: BTreeSet<(Holder, Option<TimeId>)>,
}

/// A stretch of one holder's day that is drawn as one cell.
pub(super) struct Block<'a> {
    pub(super) holder: Holder,
    pub(super) times: &'a [TimeId],
    pub(super) meets: &'a [usize],
    /// Several meets that are no clash are electives, which run together by design.
    pub(super) is_clash: bool,
    /// Whether the rule is hard, if the holder should be free.
    pub(super) unavailable: Option<bool>,
    /// Everybody should be free, since the school has a break.
    pub(super) is_break: bool,
}

impl<'a> View<'a> {
    pub(super) fn new(chapter: usize, timetable: &'a Timetable, clock: Clock, more_warnings: &[String]) -> Self {
        let instance = timetable.instance();
        let (roster, evaluation) = (instance.is_roster().then(|| Roster::new(timetable)), evaluate(timetable));
        let mut view = Self {
            chapter,
            instance,
            meets: timetable.placements(),
            days: days(instance),
            kinds: kinds(instance, &evaluation, roster.as_ref()),
            clock,
            roster,
            evaluation,
            holders: Holders::new(instance),
            warnings: more_warnings
                .iter()
                .cloned()
                .chain(warnings(instance).into_iter().map(|it| it.message))
                .collect(),
            clashes: 0,
            double_bookings: Vec::new(),
            links: IdVec::filled(BTreeSet::new(), instance.events().len()),
            by_event: IdVec::filled(Vec::new(), instance.events().len()),
            meets_at: BTreeMap::new(),
            unavailable: IdVec::filled(Default::default(), instance.resources().len()),
            breaks: breaks(instance),
            avoid_clashes: ResourceSet::default(),
            places: Vec::new(),
            linked: BTreeSet::new(),
        };
        for (position, meet) in view.meets.iter().enumerate() {
            view.by_event[meet.event].push(position);
            let mut holders = Vec::from_iter(shown::held(instance, meet).map(Holder::Resource));
            holders.extend((holders.is_empty() || instance.is_roster()).then_some(Holder::Nobody));
            let groups = shown::held(instance, meet).flat_map(|it| &view.holders.of_resource[it]);
            holders.extend(BTreeSet::from_iter(groups.filter(|it| matches!(it, Holder::Group(_)))));
            for holder in holders {
                for offset in 0..if meet.time.is_some() { meet.duration } else { 1 } {
                    view.meets_at.entry((holder, meet.time.map(|time| time.plus(offset)))).or_default().push(position);
                }
            }
        }
        view.read_constraints();
        view.places = view.evaluation.violations().iter().map(|violation| view.place(violation)).collect();
        let booked = view.meets_at.keys().filter_map(|&place| match place {
            (Holder::Resource(resource), Some(time)) => Some((resource, time)),
            _ => None,
        });
        let mut clashes: Vec<_> = booked.filter(|&(resource, time)| view.is_clash(resource, time)).collect();
        view.clashes = clashes.len();
        let is_free = |resource| !view.avoid_clashes.contains(resource) && !instance.is_encoded();
        clashes.retain(|&(resource, _)| is_free(resource));
        view.double_bookings = clashes;
        let bookings = view.double_bookings.iter().map(|&(resource, time)| (Holder::Resource(resource), Some(time)));
        view.linked = view.places.iter().copied().chain(bookings).collect();
        view
    }

    fn read_constraints(&mut self) {
        let instance = self.instance;
        for constraint in instance.constraints().iter().filter(|constraint| constraint.weight > 0) {
            let rule = match constraint.view() {
                RuleView::Standard(rule) => rule,
                RuleView::SplitAssignmentsMaximum(_)
                | RuleView::IdleTimesWithHoles(_)
                | RuleView::ForbiddenSeparation(_)
                | RuleView::PlaceChanges(_) => continue,
            };
            match rule {
                Rule::AvoidClashes { resources } => self.avoid_clashes.extend(instance.selected_resources(resources)),
                Rule::AvoidUnavailableTimes { resources, times } if self.roster.is_none() => {
                    for resource in instance.selected_resources(resources).map(|it| shown::in_place_of(instance, it)) {
                        self.unavailable[resource][usize::from(constraint.required)]
                            .extend(instance.selected_times(times));
                    }
                }
                Rule::LinkEvents { groups } => {
                    for &group in groups {
                        for &event in instance.events_in(group) {
                            self.links[event].insert(group);
                        }
                    }
                }
                _ => (),
            }
        }
    }

    pub(super) fn has_warnings(&self) -> bool {
        !self.warnings.is_empty() || !self.double_bookings.is_empty()
    }

    pub(super) fn event_name(&self, meet: usize) -> &'a str {
        self.instance.events()[self.meets[meet].event].label()
    }

    /// Linked events that all name a resource share it by design, and so do any that an importer has given it, unless a
    /// constraint says that it may not clash.
    fn is_clash(&self, resource: ResourceId, time: TimeId) -> bool {
        let meets = self.at(Holder::Resource(resource), Some(time));
        let events = || meets.iter().map(|&meet| self.meets[meet].event);
        let is_named = |event| self.instance.slots(event).iter().any(|slot| slot.preassigned == Some(resource));
        let is_linked = |event| events().any(|it| it != event && !self.links[event].is_disjoint(&self.links[it]));
        let are_electives = || self.instance.is_encoded() || events().all(|event| is_named(event) && is_linked(event));
        let share_pupils = || {
            let held = meets.iter().flat_map(|&meet| self.meets[meet].resources.iter().flatten().copied());
            let mut pupils = held.filter(|&it| it != resource && shown::in_place_of(self.instance, it) == resource);
            let mut seen = BTreeSet::new();
            pupils.any(|it| !seen.insert(it))
        };
        meets.len() > 1 && (self.avoid_clashes.contains(resource) || !are_electives() || share_pupils())
    }

    /// The events that are linked to a block's and run when it starts, but that its holder is not in.
    pub(super) fn alongside(&self, block: &Block) -> Vec<EventId> {
        let own: Vec<_> = block.meets.iter().map(|&meet| self.meets[meet].event).collect();
        let runs = |meet: &Placement| {
            meet.time.is_some_and(|start| (start..start.plus(meet.duration)).contains(&block.times[0]))
        };
        let linked = own.iter().flat_map(|&event| &self.links[event]).flat_map(|&it| self.instance.events_in(it));
        let linked: BTreeSet<_> = linked.copied().filter(|event| !own.contains(event)).collect();
        linked.into_iter().filter(|&event| self.by_event[event].iter().any(|&it| runs(&self.meets[it]))).collect()
    }

    pub(super) fn title(&self) -> &'a str {
        Some(self.instance.metadata().name.as_str()).filter(|name| !name.is_empty()).unwrap_or(self.instance.id())
    }

    /// Ids are made of numbers, so that no name can break or repeat one.
    pub(super) fn id(&self, part: &str) -> String {
        format!("i{}-{part}", self.chapter)
    }

    /// That of a holder's grid, or of one time in it.
    pub(super) fn place_id(&self, holder: Holder, time: Option<TimeId>) -> String {
        let holder = match holder {
            Holder::Nobody => "other".to_owned(),
            Holder::Resource(resource) => format!("r{}", resource.index()),
            Holder::Group(group) => format!("g{}", group.index()),
        };
        self.id(&time.map_or_else(|| holder.clone(), |time| format!("{holder}-t{}", time.index())))
    }

    /// The targets of the links to some of a holder's times.
    pub(super) fn anchors(&self, holder: Holder, times: &[TimeId]) -> Markup {
        let linked = times.iter().filter(|&&time| self.linked.contains(&(holder, Some(time))));
        html! { @for &time in linked { span id=(self.place_id(holder, Some(time))) tabindex="-1" {} } }
    }

    /// Whether a grid for meets with no resource is called for.
    pub(super) fn has_unheld(&self) -> bool {
        self.meets_at.keys().chain(&self.linked).any(|&(holder, _)| holder == Holder::Nobody)
    }

    pub(super) fn at(&self, holder: Holder, time: Option<TimeId>) -> &[usize] {
        self.meets_at.get(&(holder, time)).map_or(&[], Vec::as_slice)
    }

    /// A day in stretches, in each of which the holder has the same lessons with the same resources.
    pub(super) fn blocks<'b>(&'b self, holder: Holder, times: &'b [TimeId]) -> impl Iterator<Item = Block<'b>> {
        let what =
            move |time| self.at(holder, Some(time)).iter().map(|&it| (self.meets[it].event, &self.meets[it].resources));
        let go_together = move |&one: &TimeId, &next: &TimeId| what(one).next().is_some() && what(one).eq(what(next));
        times.chunk_by(go_together).map(move |times| {
            let meets = self.at(holder, Some(times[0]));
            let members = match &holder {
                Holder::Nobody => &[],
                Holder::Resource(resource) => std::slice::from_ref(resource),
                Holder::Group(group) => self.instance.resources_in(*group),
            };
            let is_barred = |&is_hard: &bool| {
                let is_away = |it, time| self.unavailable[it][usize::from(is_hard)].contains(time);
                !members.is_empty() && times.iter().any(|&time| members.iter().all(|&it| is_away(it, time)))
            };
            let is_clash = meets.len() > 1 && members.iter().any(|&resource| self.is_clash(resource, times[0]));
            let is_break = times.iter().any(|time| self.breaks.binary_search(time).is_ok());
            let unavailable = is_break.then_some(true).or_else(|| [true, false].into_iter().find(is_barred));
            Block { holder, times, meets, is_clash, unavailable, is_break }
        })
    }

    /// A style that sets an event's own colour, or else one that its course always gets.
    pub(super) fn colour(&self, id: EventId) -> String {
        let event = &self.instance.events()[id];
        let is_colour = |colour: &&str| match colour.strip_prefix('#') {
            Some(digits) => [3, 6].contains(&digits.len()) && digits.bytes().all(|digit| digit.is_ascii_hexdigit()),
            None => !colour.is_empty() && colour.bytes().all(|letter| letter.is_ascii_alphabetic()),
        };
        if let Some(colour) = event.color.as_deref().map(str::trim).filter(is_colour) {
            return format!("--c:{colour}");
        }
        // Neighbouring courses, which are mostly one class's, get hues a golden angle apart.
        format!("--c:hsl({} 65% 50%)", event.course.map_or(id.index(), Id::index) * 137 % 360)
    }

    fn place(&self, violation: &Violation) -> (Holder, Option<TimeId>) {
        let instance = self.instance;
        let (time, constraint) = (violation.time(instance), &instance.constraints()[violation.constraint]);
        let events = match violation.point {
            Point::Resource(resource, _) => match self.holders.of_resource[shown::in_place_of(instance, resource)]
                .first()
            {
                Some(&holder) => return (holder, time),
                // A tracker has no grid, so its defects are shown at the meets that it follows.
                None => {
                    self.meets.iter().filter(|it| it.resources.contains(&Some(resource))).map(|it| it.event).collect()
                }
            },
            Point::Event(event) | Point::Slot(event, _) => vec![event],
            Point::EventGroup(group) => instance.events_in(group).to_vec(),
            Point::Pair(pair) => vec![instance.pair_of(constraint, pair)[1]],
        };
        let is_about_untimed = constraint.kind() == RuleKind::AssignTime;
        // The first meet from that time on, which for a time group is the first in it.
        let rank = |meet: &&Placement| (meet.time.is_none() != is_about_untimed, meet.time < time, meet.time);
        let meet = events.iter().flat_map(|&event| &self.by_event[event]).map(|&it| &self.meets[it]).min_by_key(rank);
        let holder =
            meet.and_then(|meet| self.holders.of_resource[shown::held(instance, meet).next()?].first().copied());
        (holder.filter(|_| !instance.is_roster()).unwrap_or(Holder::Nobody), meet.and_then(|meet| meet.time))
    }
}

impl Block<'_> {
    pub(super) fn class(&self) -> Option<&'static str> {
        match (self.meets.is_empty(), self.unavailable) {
            _ if self.is_clash => Some("bad"),
            (false, Some(true)) => Some("bad"),
            (_, Some(true)) => Some("away"),
            (_, Some(false)) => Some("wish"),
            (_, None) => None,
        }
    }

    /// A sign and its meaning, for each thing wrong here.
    pub(super) fn warnings(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let barred = self.unavailable.filter(|_| !self.meets.is_empty());
        let barred = barred.map(|is_hard| match is_hard {
            true => ("✕", if self.is_break { "Break" } else { "Unavailable" }),
            false => ("△", "Wished free"),
        });
        self.is_clash.then_some(("‼", "Clash")).into_iter().chain(barred)
    }

    /// Those signs alone, for a narrow cell.
    pub(super) fn signs(&self) -> Markup {
        html! { @for (sign, meaning) in self.warnings() { span.sign role="img" aria-label=(meaning) title=(meaning) { (sign) } } }
    }
}
