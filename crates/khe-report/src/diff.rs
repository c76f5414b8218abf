//! How two timetables of one instance differ.

use khe_platform::phrases::{counted, list, one_line};
use khe_platform::{EventId, IdVec, Instance, Placement, ResourceId, ResourceSet, Timetable};

/// One meet that differs. A split or a merge leaves meets that have no counterpart.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// Its event.
    pub event: EventId,
    /// The meet as it was.
    pub before: Option<Placement>,
    /// The meet as it is.
    pub after: Option<Placement>,
}

type Likeness<'a> = &'a dyn Fn(&Placement, &Placement) -> bool;

/// The meets that differ in time, duration or resources, by event. Which place a nurse fills on a shift is ignored.
///
/// # Panics
/// If the timetables are of different instances.
pub fn diff(old: &Timetable, new: &Timetable) -> Vec<Change> {
    let instance = old.instance();
    assert!(instance == new.instance(), "the timetables are of different instances");
    let mut meets: IdVec<EventId, [Vec<&Placement>; 2]> = IdVec::filled(Default::default(), instance.events().len());
    for (side, timetable) in [old, new].into_iter().enumerate() {
        timetable.placements().iter().for_each(|meet| meets[meet.event][side].push(meet));
    }
    let is_same = |one: &Placement, other: &Placement| {
        let is_staffed_alike =
            || one.resources == other.resources || (instance.is_roster() && held(one) == held(other));
        (one.time, one.duration) == (other.time, other.duration) && is_staffed_alike()
    };
    let likenesses: [Likeness; 4] =
        [&is_same, &|one, other| one.time == other.time, &|one, other| one.duration == other.duration, &|_, _| true];
    let mut changes = Vec::new();
    for (event, sides) in meets.entries() {
        let [mut before, mut after] = sides.clone();
        before.sort();
        after.sort();
        let mut pairs = Vec::new();
        for is_alike in likenesses {
            before.retain(|&old| {
                let position = after.iter().position(|new| is_alike(old, new));
                position.map(|position| pairs.push((Some(old), Some(after.remove(position))))).is_none()
            });
        }
        pairs.retain(|&(old, new)| !old.zip(new).is_some_and(|(old, new)| is_same(old, new)));
        pairs.extend(
            before.into_iter().map(|old| (Some(old), None)).chain(after.into_iter().map(|new| (None, Some(new)))),
        );
        changes.extend(pairs.into_iter().map(|(old, new)| Change { event, before: old.cloned(), after: new.cloned() }));
    }
    changes
}

fn held(meet: &Placement) -> ResourceSet {
    meet.resources.iter().flatten().copied().collect()
}

impl Change {
    /// Those who need to know: all who have the meet or had it, or in a roster, those who gain or lose the shift.
    pub fn affected(&self, instance: &Instance) -> Vec<ResourceId> {
        let [before, after] = self.holders();
        let mut all = before.clone();
        all.unite(&after);
        all.iter().filter(|&it| !instance.is_roster() || before.contains(it) != after.contains(it)).collect()
    }

    fn holders(&self) -> [ResourceSet; 2] {
        [&self.before, &self.after].map(|meet| meet.as_ref().map(held).unwrap_or_default())
    }

    /// What happens, in one line, as one of the [affected](Self::affected) sees it, or with `None` as a whole.
    pub fn describe(&self, instance: &Instance, viewer: Option<ResourceId>) -> String {
        let (event, [had, has]) = (instance.events()[self.event].label(), self.holders());
        let when = |meet: &Placement| {
            let start = meet.time.map_or("no time", |time| instance.times()[time].label());
            if meet.duration == 1 {
                start.to_owned()
            } else {
                format!("{start} ({})", counted(meet.duration, "period"))
            }
        };
        let at = |meet| if instance.is_roster() { event.to_owned() } else { format!("{event} at {}", when(meet)) };
        let names = |some: &ResourceSet, but: &ResourceSet| {
            list(&Vec::from_iter(some.iter().filter(|&it| !but.contains(it))), |&it| instance.resources()[it].label())
        };
        let before = self.before.as_ref().filter(|_| viewer.is_none_or(|viewer| had.contains(viewer)));
        let after = self.after.as_ref().filter(|_| viewer.is_none_or(|viewer| has.contains(viewer)));
        one_line(&match (before, after) {
            (Some(before), Some(after)) => {
                let what = match (before.time, after.time) {
                    _ if (before.time, before.duration) == (after.time, after.duration) => at(after),
                    (None, Some(_)) => format!("{event} is placed at {}", when(after)),
                    (Some(_), None) => format!("{event} loses its time, {}", when(before)),
                    _ => format!("{event} moves from {} to {}", when(before), when(after)),
                };
                match (names(&has, &had).as_str(), names(&had, &has).as_str()) {
                    ("", "") if before.resources != after.resources => format!("{what}: its resources change roles"),
                    ("", "") => what,
                    (gained, "") => format!("{what}: now with {gained}"),
                    ("", lost) => format!("{what}: now without {lost}"),
                    (gained, lost) => format!("{what}: {gained} in place of {lost}"),
                }
            }
            (Some(before), None) => format!("no longer {}", at(before)),
            (None, Some(after)) => format!("now also {}", at(after)),
            (None, None) => format!("{event} changes for others"),
        })
    }
}
