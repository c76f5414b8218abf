//! The options of a solve that starts from an old timetable.

use std::collections::{BTreeSet, HashMap};

use anyhow::{Result, bail};
use khe_platform::phrases::list;
use khe_platform::{Instance, SolutionGroup};
use khe_solvers::Replan;

use crate::{chosen, filter};

#[derive(clap::Args)]
#[command(next_help_heading = "Replanning")]
pub(crate) struct Replanning {
    /// Start from this solution group's best timetable, or from what still fits of it
    #[arg(long, value_name = "GROUP")]
    pub(crate) from: Option<String>,
    /// Keep these events, and all meets of these resources, as they are there
    #[arg(long, value_name = "ID,...", requires = "from")]
    pin: Vec<String>,
    /// What the search pays, as soft cost, for each meet that it changes; the reported cost leaves it out [default: 0]
    #[arg(long, value_name = "W", requires = "from")]
    change_penalty: Option<u32>,
}

impl Replanning {
    /// What to start each instance from, by its id.
    pub(crate) fn starts(&self, group: &SolutionGroup, instances: &[Instance]) -> Result<HashMap<String, Replan>> {
        let events = instances.iter().flat_map(|it| it.events().iter()).map(|event| event.id.as_str());
        let resources = instances.iter().flat_map(|it| it.resources().iter()).map(|resource| resource.id.as_str());
        let pins = filter::resolve("event or resource", &self.pin, &events.chain(resources).collect())?;
        let pins: BTreeSet<_> = pins.into_iter().collect();
        let mut starts = HashMap::new();
        for instance in instances {
            let Some((timetable, mut losses)) = chosen::best_or_salvaged(group, instance) else {
                bail!(
                    "solution group {:?} has no timetable of {:?} to start from\n  help: leave that instance out with -x",
                    group.id,
                    instance.id()
                );
            };
            let mut untimed: Vec<_> =
                timetable.placements().iter().filter(|it| it.time.is_none()).map(|it| it.event).collect();
            untimed.sort();
            untimed.dedup();
            if !untimed.is_empty() {
                losses.push(format!(
                    "there is no time yet for {}",
                    list(&untimed, |&it| format!("{:?}", instance.events()[it].id))
                ));
            }
            chosen::warn_of_losses(&group.id, instance, &losses);
            let mut replan = Replan::new(timetable);
            replan.change_penalty = self.change_penalty.unwrap_or(0);
            replan.pinned_events =
                instance.events().ids().filter(|&it| pins.contains(instance.events()[it].id.as_str())).collect();
            replan.pinned_resources =
                instance.resources().ids().filter(|&it| pins.contains(instance.resources()[it].id.as_str())).collect();
            starts.insert(instance.id().to_owned(), replan);
        }
        Ok(starts)
    }

    /// For a solution's description.
    pub(crate) fn parameters(&self) -> String {
        let from = self.from.iter().map(|group| format!(", from={group}"));
        let pins = self.pin.iter().map(|ids| format!(", pin={ids}"));
        from.chain(pins).chain(self.change_penalty.map(|penalty| format!(", change_penalty={penalty}"))).collect()
    }
}
