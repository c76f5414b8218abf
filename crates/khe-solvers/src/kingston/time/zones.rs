//! Making zones from the timetable of one layer (KHE guide, section 9.6).

use std::collections::BTreeSet;

use khe_platform::{Id, IdVec, Layer, LayerTree, MeetTarget, Solution, TimeId, TimeSet, ZoneId, Zones};

use crate::model::times_from;

/// Replaces the tree's zones by one for each node of a layer that has a time, holding the times at which it runs.
pub fn install_zones(solution: &Solution, tree: &mut LayerTree, layer: &Layer) {
    let mut zones = Zones::default();
    for &node in &layer.nodes {
        let mut zone = None;
        for meet in tree.meets(solution, node).into_iter().map(|meet| solution.meet(meet)) {
            for time in meet.time().into_iter().flat_map(|start| times_from(start, meet.duration())) {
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
    let mut sizes: IdVec<ZoneId, usize> = zones.times().iter().map(TimeSet::len).collect();
    for block in tree.spans(solution, LayerTree::ROOT) {
        let MeetTarget::Time(start) = block.start else { continue };
        let times: Vec<TimeId> = times_from(start, block.duration).collect();
        let ideal = times.len().div_ceil(sizes.len());
        let mut lacking: BTreeSet<(usize, ZoneId)> = sizes.entries().map(|(zone, &size)| (size, zone)).collect();
        for zone in times.iter().filter_map(|&time| zones.at(time)) {
            lacking.remove(&(sizes[zone], zone));
        }
        for first in 0..times.len() {
            let length = times[first..].iter().take(ideal).take_while(|&&time| zones.at(time).is_none()).count();
            if length > 0 {
                let neighbours = [first + length, first.wrapping_sub(1)].map(|it| zones.at(*times.get(it)?));
                let neighbour = neighbours.into_iter().flatten().min_by_key(|&zone| sizes[zone]);
                let zone = lacking.pop_first().map(|it| it.1).or(neighbour).unwrap_or(ZoneId::new(0));
                times[first..first + length].iter().for_each(|&time| zones.put(time, zone));
                sizes[zone] += length;
            }
        }
    }
    tree.set_zones(zones);
}
