//! Making zones from the timetable of one layer.

use khe_platform::{Layer, LayerTree, MeetTarget, Solution, TimeId, ZoneId, Zones};

/// Replaces the tree's zones by one for each node of a layer that has a time, holding the times at which it runs.
pub fn install_zones(solution: &Solution, tree: &mut LayerTree, layer: &Layer) {
    let mut zones = Zones::default();
    for &node in &layer.nodes {
        let mut zone = None;
        for meet in tree.meets(solution, node).into_iter().map(|meet| solution.meet(meet)) {
            let times = meet.time().into_iter().flat_map(|start| (0..meet.duration()).map(move |it| start.plus(it)));
            for time in times {
                if zones.at(time).is_none() {
                    let zone = *zone.get_or_insert_with(|| zones.add());
                    zones.put(time, zone);
                }
            }
        }
    }
    tree.set_zones(zones);
}

/// Gives every time a zone, unless there are none. Each free stretch of a block is cut into runs of about the usual
/// length, and each run goes to the smallest zone that the block lacks, or else to a neighbour.
pub fn extend_zones(solution: &Solution, tree: &mut LayerTree) {
    let mut zones = tree.zones().clone();
    if zones.is_empty() {
        return;
    }
    for block in tree.spans(solution, LayerTree::ROOT) {
        let MeetTarget::Time(start) = block.start else { continue };
        let times: Vec<TimeId> = (0..block.duration).map(|offset| start.plus(offset)).collect();
        let ideal = times.len().div_ceil(zones.times().len());
        while let Some(first) = times.iter().position(|&time| zones.at(time).is_none()) {
            let length = times[first..].iter().take(ideal).take_while(|&&time| zones.at(time).is_none()).count();
            let rank = |&zone: &ZoneId| {
                let holds = |index: usize| times.get(index).is_some_and(|&time| zones.at(time) == Some(zone));
                let adjacent = holds(first.wrapping_sub(1)) || holds(first + length);
                ((0..times.len()).any(holds), !adjacent, zones.times()[zone].len())
            };
            let zone = zones.times().ids().min_by_key(rank).expect("there is a zone");
            times[first..first + length].iter().for_each(|&time| zones.put(time, zone));
        }
    }
    tree.set_zones(zones);
}
