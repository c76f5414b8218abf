//! How two timetables differ.
//!
//! They are compared by the ids that files use, so they may be of two versions of an instance. Whole meets are paired
//! to say which have changed, but what people are told comes from comparing periods. Otherwise splitting a double
//! lesson would read as a move to a period that it already had.

mod meet;
mod pairs;
mod periods;
mod words;

use khe_platform::{EventId, Instance, Placement, ResourceId, ResourceSet, Timetable};

pub use self::meet::{Holder, Meet, Named};
pub use self::pairs::{Pair, compare};
pub use self::periods::Difference;
use crate::shown;

/// One meet that differs. A split or a merge leaves meets that have no counterpart.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// Its event.
    pub event: EventId,
    /// The meet as it was.
    pub before: Option<Placement>,
    /// The meet as it is. After a split or a merge it may hold periods that another meet had, so it need not be where
    /// `before` went: [`describe`](Self::describe) says that.
    pub after: Option<Placement>,
    pair: Pair,
}

/// The meets that differ in time, duration or resources, by event. Which place a nurse fills on a shift is ignored.
///
/// # Panics
/// If the timetables are of different instances.
pub fn diff(old: &Timetable, new: &Timetable) -> Vec<Change> {
    let instance = old.instance();
    assert!(instance == new.instance(), "the timetables are of different instances");
    let [before, after] = [old, new].map(meet::sorted);
    let change = |pair: Pair| {
        let (before, after) = (pair.before.map(|it| before[it].clone()), pair.after.map(|it| after[it].clone()));
        let event = before.as_ref().or(after.as_ref()).expect("a pair has a meet").event;
        Change { event, before, after, pair }
    };
    compare(&Meet::all_of(old), &Meet::all_of(new), instance.is_roster()).into_iter().map(change).collect()
}

impl Change {
    /// Those who need to know: all who have the meet or had it, or in a roster, those who gain or lose the shift.
    pub fn affected(&self, instance: &Instance) -> Vec<ResourceId> {
        let [before, after]: [ResourceSet; 2] =
            [&self.before, &self.after].map(|meet| meet.iter().flat_map(|meet| shown::held(instance, meet)).collect());
        let mut all = before.clone();
        all.unite(&after);
        all.iter().filter(|&it| !instance.is_roster() || before.contains(it) != after.contains(it)).collect()
    }

    /// What happens, in one line, as one of the [affected](Self::affected) sees it, or with `None` as a whole.
    pub fn describe(&self, instance: &Instance, viewer: Option<ResourceId>) -> String {
        self.pair.describe(viewer.map(|it| instance.resources()[it].id.as_str()))
    }
}
