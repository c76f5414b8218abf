//! Groups a task with those of the days around it, where no other choice for those days is free of cost (KHE guide,
//! section 11.5.5).

use std::ops::{ControlFlow, RangeInclusive};

use khe_platform::{Frame, TimeId};

use super::Grouper;
use super::search::{Cover, Search, Step};
use crate::kingston::resource::ClusterBalance;

pub(super) fn group(grouper: &mut Grouper, balances: &[ClusterBalance], max_days: usize) {
    let times: Vec<Vec<TimeId>> = grouper.tasker.days.groups().iter().map(|day| day.iter().collect()).collect();
    let covers = covers(grouper.tasker.days, balances);
    for length in 2..=max_days.min(times.len()) {
        for first in 0..=times.len() - length {
            let days = first..=first + length - 1;
            let steps: Vec<_> = days.clone().map(|day| Step { day, times: &times[day], cover: covers[day] }).collect();
            // Each grouping uses tasks up, which may leave another task with only one choice.
            while group_one(grouper, &steps, &days) {}
            if grouper.context.is_over() {
                return;
            }
        }
    }
}

/// Where supply is tight, a resource that is busy on one day of a time group must be busy on them all.
fn covers(days: &Frame, balances: &[ClusterBalance]) -> Vec<Cover> {
    let mut covers = vec![Cover::Either; days.groups().len()];
    for group in balances.iter().filter(|it| it.is_tight() && it.supply > 0).flat_map(|it| &it.groups) {
        for pair in group.windows(2) {
            if let (Some(day), Some(next)) = (days.index_of(pair[0]), days.index_of(pair[1]))
                && next == day + 1
            {
                covers[next] = Cover::AsBefore;
            }
        }
    }
    covers
}

fn group_one(grouper: &mut Grouper, steps: &[Step], days: &RangeInclusive<usize>) -> bool {
    let Grouper { solution, context, tasker, cost_test } = grouper;
    let at_the_ends: Vec<usize> = tasker.on(*days.start()).chain(tasker.on(*days.end())).map(|it| it.0).collect();
    at_the_ends.into_iter().any(|class| {
        let mut sole: Option<Vec<usize>> = None;
        let search = Search { tasker, steps, admits: &|_| true };
        let flow = search.run(context, class, &mut |context, classes| {
            let is_second = cost_test.is_costless(solution, context, tasker, classes, days)
                && sole.replace(classes.to_vec()).is_some();
            if is_second { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        sole.is_some_and(|classes| {
            flow.is_continue() && classes.len() > 1 && tasker.build(solution, &classes, usize::MAX) > 0
        })
    })
}
