//! The layer matching graph: meets on one side, stretches of the parent on the other.

use std::cmp::Reverse;

use khe_platform::{Cost, Frame, Layer, Limits, MeetId, MeetTarget, Rule, Solution, ZoneId};

use crate::control::Context;
use crate::kingston::assignment::{Assignment, NO_EDGE, Weight, weight};
use crate::kingston::meets::{Evaluator, assign};
use crate::kingston::time::basic::Placer;
use crate::kingston::tuning::TUNING;

/// One offset of one span of the parent.
pub(super) struct Place {
    pub(super) target: MeetTarget,
    pub(super) zone: Option<ZoneId>,
    /// The place's day if days are known, and else its span. Meets of one node should be on different days.
    pub(super) day: usize,
}

/// Adjacent places that one meet of their number can take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Supply {
    pub(super) first: usize,
    pub(super) duration: usize,
}

impl Supply {
    /// The places at which a meet of this duration can start and stay inside.
    pub(super) fn starts(self, duration: usize) -> std::ops::Range<usize> {
        self.first..self.first + (self.duration + 1).saturating_sub(duration)
    }
}

/// An unassigned meet.
pub(super) struct Demand {
    pub(super) meet: MeetId,
    pub(super) duration: usize,
    pub(super) group: usize,
    /// The cost of starting at each place, above that of the cheapest place.
    pub(super) weights: Vec<Weight>,
}

/// The demands of one node.
pub(super) struct Group {
    pub(super) children: usize,
    /// The zones in which its meets may start, if they are limited.
    pub(super) zones: Option<Vec<Option<ZoneId>>>,
    /// What it costs to have more than `most_a_day` meets on a day.
    crowding: Weight,
    most_a_day: usize,
    /// The days of its meets that are assigned already.
    days: Vec<usize>,
}

/// The cheapest of the largest matchings.
#[derive(Clone)]
pub(super) struct Best {
    pub(super) unmatched: usize,
    pub(super) childless_cost: Weight,
    pub(super) other_cost: Weight,
    /// The supply that each demand is matched with.
    pub(super) supplies: Vec<Option<Supply>>,
}

impl Best {
    pub(super) fn cost(&self) -> Weight {
        self.childless_cost + self.other_cost
    }
}

pub(super) struct Graph {
    pub(super) places: Vec<Place>,
    /// The supplies, in order of place.
    pub(super) supplies: Vec<Supply>,
    /// The demands, longest first, and then those with the smallest domains.
    pub(super) demands: Vec<Demand>,
    pub(super) groups: Vec<Group>,
}

impl Graph {
    /// There is one supply for each stretch that no assigned meet of the layer runs in.
    pub(super) fn new(placer: &mut Placer, layer: &Layer, days: Option<&Frame>) -> Self {
        let Placer { solution, tree, evaluator, context } = placer;
        let mut graph = Self { places: Vec::new(), supplies: Vec::new(), demands: Vec::new(), groups: Vec::new() };
        let spans = tree.spans(solution, layer.parent);
        let mut span_of = Vec::new();
        for (index, span) in spans.iter().enumerate() {
            for target in span.starts(1) {
                let time = if let MeetTarget::Time(time) = target { Some(time) } else { None };
                let day = time.and_then(|time| Some(spans.len() + days?.index_of(time)?)).unwrap_or(index);
                graph.places.push(Place { target, zone: time.and_then(|time| tree.zones().at(time)), day });
                span_of.push(Some(index));
            }
        }
        for (group, &node) in layer.nodes.iter().enumerate() {
            let (crowding, most_a_day) = crowding(solution, &tree.meets_within(solution, node), evaluator);
            let mut days = Vec::new();
            for id in tree.meets(solution, node) {
                let (meet, duration) = (solution.meet(id), solution.meet(id).duration() as usize);
                if meet.target() == MeetTarget::None {
                    graph.demands.push(Demand { meet: id, duration, group, weights: Vec::new() });
                } else if let Some(first) = graph.places.iter().position(|place| place.target == meet.target()) {
                    span_of.iter_mut().skip(first).take(duration).for_each(|span| *span = None);
                    days.push(graph.places[first].day);
                }
            }
            graph.groups.push(Group { children: tree.children(node).len(), zones: None, crowding, most_a_day, days });
        }
        let mut first = 0;
        for run in span_of.chunk_by(|a, b| a == b) {
            graph.supplies.extend(run[0].map(|_| Supply { first, duration: run.len() }));
            first += run.len();
        }
        graph.weigh(solution, evaluator, context);
        context.random.shuffle(&mut graph.demands);
        graph.demands.sort_by_cached_key(|demand| {
            let meet = solution.meet(demand.meet);
            (Reverse(demand.duration), meet.domain().len(), Reverse(meet.followers().len()))
        });
        graph
    }

    fn weigh(&mut self, solution: &mut Solution, evaluator: &Evaluator, context: &mut Context) {
        for index in 0..self.demands.len() {
            let Demand { meet, duration, group, .. } = self.demands[index];
            let twin = self.demands[..index].last().filter(|other| interchangeable(solution, other.meet, meet));
            if let Some(twin) = twin {
                self.demands[index].weights = twin.weights.clone();
                continue;
            }
            let mut weights = vec![NO_EDGE; self.places.len()];
            for first in self.supplies.iter().flat_map(|supply| supply.starts(duration)) {
                if !context.is_over() {
                    let cost = evaluator.cost_at(solution, meet, self.places[first].target, context);
                    weights[first] = cost.map_or(NO_EDGE, weight);
                }
            }
            let least = weights.iter().copied().min().unwrap_or(0);
            let factor = if self.groups[group].children == 0 { TUNING.elm_childless_factor } else { 1 };
            weights.iter_mut().filter(|it| **it != NO_EDGE).for_each(|it| *it = (*it - least) * factor);
            self.demands[index].weights = weights;
        }
    }

    /// The best matching of the first `count` demands.
    ///
    /// A demand pays for joining others of its node on a day, as they lie when it is added. That is a guess, since
    /// later demands may move them; to keep them apart exactly is NP-hard.
    pub(super) fn best(&self, count: usize, context: &mut Context) -> Best {
        let mut best = Best { unmatched: 0, childless_cost: 0, other_cost: 0, supplies: Vec::with_capacity(count) };
        for class in self.demands[..count].chunk_by(|a, b| a.duration == b.duration) {
            let supplies: Vec<Supply> =
                self.supplies.iter().copied().filter(|supply| supply.duration == class[0].duration).collect();
            let mut assignment = Assignment::new(supplies.len());
            let mut days = Vec::new();
            for (row, demand) in class.iter().enumerate() {
                let earlier = (0..row).map(|row| assignment.column_of(row).map(|column| supplies[column]));
                let held = self.demands.iter().zip(best.supplies.iter().copied().chain(earlier));
                let mates = held.filter(|(other, _)| other.group == demand.group).filter_map(|(_, supply)| supply);
                days.clear();
                days.extend(mates.map(|supply| self.places[supply.first].day));
                assignment.add_row(supplies.iter().map(|supply| self.edge(demand, supply.first, &days)));
            }
            for (row, demand) in class.iter().enumerate() {
                best.supplies.push(assignment.column_of(row).map(|column| supplies[column]));
                match assignment.weight_of(row) {
                    Some(weight) if self.groups[demand.group].children == 0 => best.childless_cost += weight,
                    Some(weight) => best.other_cost += weight,
                    None => best.unmatched += 1,
                }
            }
            context.spend(1 + assignment.steps as u64 / 100);
        }
        best
    }

    fn edge(&self, demand: &Demand, first: usize, mates_days: &[usize]) -> Weight {
        let (group, place) = (&self.groups[demand.group], &self.places[first]);
        if demand.weights[first] == NO_EDGE || group.zones.as_ref().is_some_and(|zones| !zones.contains(&place.zone)) {
            return NO_EDGE;
        }
        let on_day = |days: &[usize]| days.iter().filter(|&&day| day == place.day).count();
        let (new, old) = (on_day(mates_days), on_day(&group.days));
        // What the assigned meets alone cause is in the weight already.
        let crowded = new + old >= group.most_a_day && old < group.most_a_day;
        let factor = if group.children == 0 { TUNING.elm_childless_factor } else { 1 };
        demand.weights[first] + (new + old) as Weight + if crowded { group.crowding * factor } else { 0 }
    }

    /// Assigns the meets as a matching says.
    pub(super) fn install(&self, solution: &mut Solution, best: &Best) {
        for (demand, supply) in self.demands.iter().zip(&best.supplies) {
            if let Some(supply) = supply {
                assign(solution, demand.meet, self.places[supply.first].target);
            }
        }
    }
}

fn interchangeable(solution: &Solution, a: MeetId, b: MeetId) -> bool {
    let contents = |meet: MeetId| {
        let members = [(meet, 0)].into_iter().chain(solution.meet(meet).followers().iter().copied());
        members.map(|(id, offset)| {
            let member = solution.meet(id);
            let resources: Vec<_> = member.tasks().map(|task| solution.task(task).resource()).collect();
            (member.event(), member.duration(), offset, resources)
        })
    };
    solution.meet(a).domain() == solution.meet(b).domain() && contents(a).eq(contents(b))
}

/// The weight and the limit of the heaviest spread events constraint on some meets.
fn crowding(solution: &Solution, meets: &[MeetId], evaluator: &Evaluator) -> (Weight, usize) {
    let constraints = meets.iter().filter_map(|&meet| solution.meet(meet).event()).flat_map(|it| evaluator.spreads(it));
    let limited = constraints.filter_map(|&(constraint, _)| {
        let constraint = &solution.instance().constraints()[constraint];
        let Rule::SpreadEvents { time_groups, .. } = &constraint.rule else { return None };
        let most = time_groups.iter().map(|&(_, Limits { max, .. })| max).max()?;
        ((most as usize) < meets.len()).then_some((constraint.unit_cost(), Reverse(most.max(1))))
    });
    let (cost, Reverse(most)) = limited.max().unwrap_or((Cost::ZERO, Reverse(1)));
    (weight(cost), most as usize)
}
