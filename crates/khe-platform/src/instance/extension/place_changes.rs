//! Changes of place: its validation, size and check.

use std::collections::{HashMap, HashSet};

use super::{Breach, Extension, ExtensionRule, Fault, Meets, Monitors, Stay};
use crate::instance::size::{Size, Totals};
use crate::instance::validate::Validator;
use crate::{EventId, Instance, Point, ResourceId, Resources, Rule, TimeGroupId, TimeId};

/// Limits how often a resource changes place between its meets, and leaves it time to do so.
///
/// A meet's *place* is the listed group, such as a building, or the listed single resource, that its resource in `role`
/// belongs to. Meets without a listed place are skipped. A meet is in a time group if it runs at any of the group's
/// times, and only those times count. A *change* is a meet whose place is not that of the meet before it in the group.
/// Meets that start together are taken in the order of their ends, and then of their places.
///
/// The deviation adds up the changes beyond each maximum, and the times missing between each meet and each later one in
/// another place. A meet is later if it starts after the other has ended.
///
/// ```
/// use khe_platform::*;
///
/// let mut school = InstanceBuilder::new("tiny");
/// let monday = school.time_groups.push(TimeGroup::new("Monday", TimeGroupKind::Day));
/// let [teachers, rooms] = ["Teacher", "Room"].map(|id| school.resource_types.push(ResourceType::new(id)));
/// let smith = school.resources.push(Resource::new("Smith", teachers));
/// let places = ["Lab", "Gym"].map(|id| {
///     let (mut time, mut lesson, mut slot) = (Time::new(id), Event::new(id, 1), EventResource::open("Room", rooms));
///     let room = school.resources.push(Resource::new(id, rooms));
///     (time.day, slot.resource) = (Some(monday), Some(room));
///     (lesson.time, lesson.resources) = (Some(school.times.push(time)), vec![EventResource::preassigned(smith), slot]);
///     school.events.push(lesson);
///     room
/// });
/// let mut walk = PlaceChanges::new(Resources::of([smith]), "Room", Resources::of(places), [monday]);
/// walk.min_separation = 2;
/// school.constraints.push(Constraint::soft_extension("Walk", 5, walk));
///
/// assert_eq!(Solution::new(&school.build()?).cost(), Cost::new(0, 10));
/// # Ok::<(), BuildErrors>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PlaceChanges {
    /// The resources that change place, each of which is a point of application.
    pub resources: Resources,
    /// The role that says where a meet is. Preassigned resources count.
    pub role: String,
    /// Each group is one place, and so is each single resource. The builder refuses a resource that is in two.
    pub places: Resources,
    /// The time groups, which may have holes. Nothing is carried from one to the next.
    pub time_groups: Vec<TimeGroupId>,
    /// The most changes in all the time groups together.
    pub maximum: Option<u32>,
    /// The most changes in each time group.
    pub maximum_per_time_group: Option<u32>,
    /// The fewest times between the end of a meet and the start of a later one in another place.
    pub min_separation: u32,
}

impl PlaceChanges {
    /// The rule with these fields and no limit yet. Set any of the other three.
    pub fn new(
        resources: Resources,
        role: impl Into<String>,
        places: Resources,
        time_groups: impl IntoIterator<Item = TimeGroupId>,
    ) -> Self {
        let (role, time_groups) = (role.into(), time_groups.into_iter().collect());
        Self { resources, role, places, time_groups, maximum: None, maximum_per_time_group: None, min_separation: 0 }
    }

    /// Each resource that is in a place, with the place's number. The groups come first.
    #[doc(hidden)]
    pub fn placed<'a>(&'a self, instance: &'a Instance) -> impl Iterator<Item = (ResourceId, u32)> + 'a {
        let groups = self.places.groups.iter().map(|&group| instance.resources_in(group));
        let places = groups.chain(self.places.items.iter().map(std::slice::from_ref)).zip(0..);
        places.flat_map(|(members, place)| members.iter().map(move |&member| (member, place)))
    }

    /// What a place is called.
    pub(crate) fn place_label<'a>(&self, instance: &'a Instance, place: u32) -> &'a str {
        match self.places.groups.get(place as usize) {
            Some(&group) => instance.resource_groups()[group].label(),
            None => instance.resources()[self.places.items[place as usize - self.places.groups.len()]].label(),
        }
    }

    fn check_resource(
        &self,
        instance: &Instance,
        meets: &dyn Meets,
        place_of: &HashMap<ResourceId, u32>,
        resource: ResourceId,
    ) -> Option<Breach> {
        let placed = meets.of_resource(resource).into_iter().filter_map(|meet| {
            let holder = (*meet.resources.get(instance.slot_with_role(meet.event, &self.role)?)?)?;
            Some((meet, *place_of.get(&holder)?))
        });
        let (placed, mut found, mut deviation): (Vec<_>, _, i64) = (placed.collect(), BadChanges::default(), 0);
        let excess = |count: usize, most: Option<u32>| most.map_or(0, |most| (count as i64 - i64::from(most)).max(0));
        for &group in &self.time_groups {
            let stay = |&(meet, place)| Some((Stay::of(meet, instance.times_in(group))?, place));
            let mut stays: Vec<(Stay, u32)> = placed.iter().filter_map(stay).collect();
            stays.sort_by_key(|(stay, place)| (stay.start, stay.end, *place));
            let changes = stays.windows(2).filter(|pair| pair[0].1 != pair[1].1);
            let changes: Vec<_> = changes.map(|pair| PlaceChange::between(&pair[0], &pair[1])).collect();
            if let beyond @ 1.. = excess(changes.len(), self.maximum_per_time_group) {
                deviation += beyond;
                found.crowded.push((group, changes.clone()));
            }
            found.all.extend(changes);
            for (position, one) in stays.iter().enumerate() {
                let elsewhere = stays[position..].iter().filter(|other| other.1 != one.1);
                for change in elsewhere.map(|other| PlaceChange::between(one, other)) {
                    if (0..self.min_separation.into()).contains(&change.separation) {
                        deviation += i64::from(self.min_separation) - change.separation;
                        found.hurried.push(change);
                    }
                }
            }
        }
        match excess(found.all.len(), self.maximum) {
            0 => found.all.clear(),
            beyond => deviation += beyond,
        }
        (deviation > 0).then_some(Breach {
            point: Point::Resource(resource, 0),
            deviation,
            fault: Fault::Places(found),
        })
    }
}

impl From<PlaceChanges> for Extension {
    fn from(rule: PlaceChanges) -> Self {
        Self::PlaceChanges(rule)
    }
}

/// The changes that break each of the three limits.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct BadChanges {
    /// Empty unless they are too many in all.
    pub(crate) all: Vec<PlaceChange>,
    pub(crate) crowded: Vec<(TimeGroupId, Vec<PlaceChange>)>,
    pub(crate) hurried: Vec<PlaceChange>,
}

/// A resource's way from one place to another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PlaceChange {
    pub(crate) from: u32,
    pub(crate) to: u32,
    /// The start of the meet that it goes to.
    pub(crate) time: TimeId,
    pub(crate) separation: i64,
}

impl PlaceChange {
    fn between((left, from): &(Stay, u32), (reached, to): &(Stay, u32)) -> Self {
        Self { from: *from, to: *to, time: reached.time, separation: reached.start - left.end }
    }
}

impl ExtensionRule for PlaceChanges {
    fn standard_equal(&self) -> Option<Rule> {
        None
    }

    fn relaxation(&self) -> Rule {
        super::no_limit_on(&self.resources)
    }

    fn validate(&self, validator: &mut Validator<'_>) {
        let declared = validator.declared;
        validator.resources(&self.resources);
        validator.resources(&self.places);
        validator.known(&declared.time_groups, &self.time_groups);
        validator.amount("minimum separation", Some(self.min_separation));
        let (mut groups, mut singles) = (HashMap::<_, usize>::new(), HashMap::<_, usize>::new());
        self.places.groups.iter().for_each(|group| *groups.entry(group).or_default() += 1);
        self.places.items.iter().for_each(|&single| *singles.entry(single).or_default() += 1);
        let in_two = declared.resources.entries().find(|(id, resource)| {
            let own: HashSet<_> = resource.groups.iter().filter(|group| groups.contains_key(group)).collect();
            own.into_iter().map(|group| groups[group]).sum::<usize>() + singles.get(id).unwrap_or(&0) > 1
        });
        if let Some((_, resource)) = in_two {
            validator.fail(format!("has {:?} in two places", resource.id), "list places that share no resource");
        }
    }

    fn size(&self, totals: &Totals<'_>) -> Size {
        let (instance, points) = (totals.instance, totals.count_resources(&self.resources));
        let tables = (instance.resources().len() + instance.times().len()) as f64;
        let expansion = tables + totals.count_times(&self.time_groups) + points * instance.events().len() as f64;
        let meets = totals.most_meets(&self.resources);
        let in_one_group = 2.0 * meets + meets * meets / 2.0 * f64::from(self.min_separation);
        Size { points, expansion, deviation: in_one_group * self.time_groups.len() as f64 }
    }

    fn points(&self, instance: &Instance) -> Vec<Point> {
        instance.selected_resources(&self.resources).map(|resource| Point::Resource(resource, 0)).collect()
    }

    fn pair(&self, _: &Instance, _: usize) -> Option<[EventId; 2]> {
        None
    }

    fn monitors(&self, _: &Instance) -> Monitors<'_> {
        Monitors::Places(self)
    }

    fn check(&self, instance: &Instance, meets: &dyn Meets) -> Vec<Breach> {
        let place_of = self.placed(instance).collect();
        let resources = instance.selected_resources(&self.resources);
        resources.filter_map(|resource| self.check_resource(instance, meets, &place_of, resource)).collect()
    }
}
