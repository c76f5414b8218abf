//! A meet that stands apart from any instance.

use khe_platform::{Instance, Placement, ResourceId, TimeId, Timetable};

/// An event, a time or a resource. Two are equal if their ids are.
#[derive(Clone, Debug, Eq)]
pub struct Named {
    /// What files refer to it by.
    pub id: String,
    /// What people call it.
    pub label: String,
}

impl PartialEq for Named {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Named {
    /// One with this id and label.
    pub fn new(id: &str, label: &str) -> Self {
        Self { id: id.to_owned(), label: label.to_owned() }
    }

    /// A time of an instance.
    pub fn time(instance: &Instance, time: TimeId) -> Self {
        Self::new(&instance.times()[time].id, instance.times()[time].label())
    }

    /// A resource of an instance.
    pub fn resource(instance: &Instance, resource: ResourceId) -> Self {
        Self::new(&instance.resources()[resource].id, instance.resources()[resource].label())
    }
}

/// A resource that attends a meet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Holder {
    /// Who or what.
    pub resource: Named,
    /// As what.
    pub role: Option<String>,
}

/// A meet, or some consecutive periods of one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Meet {
    /// The event that it is part of.
    pub event: Named,
    /// How many periods it takes.
    pub duration: u32,
    /// The time of each period, or nothing if it has no time.
    pub times: Vec<Named>,
    /// Who attends it, preassigned or not.
    pub holders: Vec<Holder>,
}

/// A timetable's meets by event, and then by duration and time.
pub(super) fn sorted(timetable: &Timetable) -> Vec<&Placement> {
    let mut placements = Vec::from_iter(timetable.placements());
    placements.sort();
    placements
}

impl Meet {
    /// The meets of a timetable, by event.
    pub fn all_of(timetable: &Timetable) -> Vec<Self> {
        sorted(timetable).into_iter().map(|meet| Self::of(timetable.instance(), meet)).collect()
    }

    fn of(instance: &Instance, meet: &Placement) -> Self {
        let event = &instance.events()[meet.event];
        let times = meet.time.iter().flat_map(|start| (0..meet.duration).map(|later| start.plus(later)));
        let holders = instance.slots(meet.event).iter().zip(&meet.resources).filter_map(|(slot, &held)| {
            let held = held.filter(|&it| !instance.resources()[it].is_auxiliary())?;
            Some(Holder { resource: Named::resource(instance, held), role: slot.role.clone() })
        });
        Self {
            event: Named::new(&event.id, event.label()),
            duration: meet.duration,
            times: times.map(|time| Named::time(instance, time)).collect(),
            holders: holders.collect(),
        }
    }

    /// Whether the resource with this id attends it.
    pub fn has(&self, resource: &str) -> bool {
        self.holders.iter().any(|holder| holder.resource.id == resource)
    }

    /// Its resources that another meet lacks.
    pub(super) fn beyond<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = &'a Named> {
        self.holders.iter().map(|holder| &holder.resource).filter(|resource| !other.has(&resource.id))
    }

    /// Whether both have the same resources and, in a school, those that have a role in both have the same one.
    pub(super) fn is_staffed_as(&self, other: &Self, is_roster: bool) -> bool {
        let changes_role = |holder: &Holder| {
            let mut now = other.holders.iter().filter(|it| it.resource == holder.resource);
            holder.role.is_some() && now.all(|it| it.role.is_some() && it.role != holder.role)
        };
        self.holders == other.holders
            || (self.beyond(other).chain(other.beyond(self)).next().is_none()
                && (is_roster || !self.holders.iter().any(changes_role)))
    }

    /// Some of its periods.
    pub(super) fn part(&self, offset: u32, duration: u32) -> Self {
        let times = self.times.iter().skip(offset as usize).take(duration as usize).cloned().collect();
        Self { event: self.event.clone(), duration, times, holders: self.holders.clone() }
    }
}

/// Takes out of two lists the pairs that are alike, each old item with the first new one that suits it.
pub(super) fn take_pairs<T>(old: &mut Vec<T>, new: &mut Vec<T>, is_alike: impl Fn(&T, &T) -> bool) -> Vec<(T, T)> {
    let mut pairs = Vec::new();
    for item in std::mem::take(old) {
        match new.iter().position(|other| is_alike(&item, other)) {
            Some(position) => pairs.push((item, new.remove(position))),
            None => old.push(item),
        }
    }
    pairs
}
