//! Changes to monitors that steer a solve.

use khe_platform::{Cost, MonitorId, Solution};

/// Monitors that have been detached for a while.
#[derive(Debug)]
#[must_use = "`attach` them again, or call `Solution::restore_official_cost`"]
pub struct Detached(Vec<MonitorId>);

impl Detached {
    /// Attaches them again.
    pub fn attach(self, solution: &mut Solution) {
        self.0.into_iter().for_each(|monitor| solution.set_attached(monitor, true));
    }
}

/// Detaches the monitors of constraints that weigh less than `least`, so that solvers attend to the others.
///
/// ```
/// use khe_platform::*;
///
/// let mut school = InstanceBuilder::new("tiny");
/// school.times.push(Time::new("Mon1"));
/// let chess = school.events.push(Event::new("Chess", 1));
/// school.constraints.push(Constraint::soft("Times", 3, Rule::AssignTime { events: Events::of([chess]) }));
/// let mut solution = Solution::new(&school.build()?);
///
/// let soft = khe_solvers::general::detach_low_cost_monitors(&mut solution, Cost::new(1, 0));
/// assert_eq!(solution.cost(), Cost::ZERO);
/// soft.attach(&mut solution);
/// assert_eq!(solution.cost(), Cost::new(0, 3));
/// # Ok::<(), BuildErrors>(())
/// ```
pub fn detach_low_cost_monitors(solution: &mut Solution, least: Cost) -> Detached {
    let weight = |monitor| solution.instance().constraints()[solution.monitor_constraint(monitor)].unit_cost();
    let light: Vec<_> = solution.monitors().filter(|&it| solution.is_attached(it) && weight(it) < least).collect();
    light.iter().for_each(|&monitor| solution.set_attached(monitor, false));
    Detached(light)
}
