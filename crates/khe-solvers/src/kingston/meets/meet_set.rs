//! Rearranging a few meets among the places that they fill (KHE guide, section 10.7.4).

use khe_platform::{Id, MeetId, MeetTarget, ResourceSet, Solution, Span};

use super::search::{Problem, movable};
use crate::control::Context;
use crate::kingston::moves::MeetMoves;

/// Searches for the best way to put some meets back into the places that they fill between them, with no more
/// clashes or unmatched demand than now. Returns whether that lowered the cost. It is meant for a handful.
pub fn reassign_meets(solution: &mut Solution, moves: &MeetMoves, meets: &[MeetId], context: &mut Context) -> bool {
    rearrange(solution, moves, meets, Vec::new(), context)
}

/// Which meets a [`fuzzy_meet_move`] takes in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fuzziness {
    /// How many times earlier or later than either end of the move they may start.
    pub width: u32,
    /// How long a chain of shared resources may join them to the moved meet.
    pub depth: u32,
    /// How many there may be in all.
    pub most_meets: usize,
}

impl Default for Fuzziness {
    /// The fuzziness that ejection chains use.
    fn default() -> Self {
        Self { width: 1, depth: 2, most_meets: 8 }
    }
}

/// [Rearranges](reassign_meets) a meet with those that moving it to `target` is likely to disturb. The meet may end
/// up there or elsewhere. Returns whether the cost fell; if not, nothing has changed.
pub fn fuzzy_meet_move(
    solution: &mut Solution,
    moves: &MeetMoves,
    meet: MeetId,
    target: MeetTarget,
    fuzziness: Fuzziness,
    context: &mut Context,
) -> bool {
    let is_near = |place: MeetTarget, end: MeetTarget| match (place, end) {
        (MeetTarget::Time(a), MeetTarget::Time(b)) => a.index().abs_diff(b.index()) <= fuzziness.width as usize,
        (MeetTarget::Meet(a, x), MeetTarget::Meet(b, y)) => a == b && x.abs_diff(y) <= fuzziness.width,
        _ => false,
    };
    let resources = |meet: MeetId| -> ResourceSet {
        let members = solution.meet(meet).followers().iter().map(|&(follower, _)| follower).chain([meet]);
        members.flat_map(|it| solution.meet(it).tasks()).filter_map(|task| solution.task(task).resource()).collect()
    };
    let ends = [solution.meet(meet).target(), target];
    let near =
        solution.meets().filter(|&it| it != meet && ends.iter().any(|&end| is_near(solution.meet(it).target(), end)));
    let (mut near, mut chosen, mut reached) = (movable(solution, near), vec![meet], resources(meet));
    for _ in 0..fuzziness.depth.min(near.len() as u32) {
        let joined: Vec<MeetId> = near.extract_if(.., |&mut it| !resources(it).is_disjoint(&reached)).collect();
        joined.iter().for_each(|&it| reached.unite(&resources(it)));
        chosen.extend(joined);
    }
    chosen.truncate(fuzziness.most_meets);
    context.spend(solution.meet_capacity() as u64 / 100);
    let wanted = Span { start: target, duration: solution.meet(meet).duration() }.starts(1).collect();
    rearrange(solution, moves, &chosen, wanted, context)
}

/// `places` may be used besides those that the meets fill.
fn rearrange(
    solution: &mut Solution,
    moves: &MeetMoves,
    meets: &[MeetId],
    mut places: Vec<MeetTarget>,
    context: &mut Context,
) -> bool {
    let meets = movable(solution, meets.iter().copied());
    for place in meets.iter().flat_map(|&meet| Span::of(solution, meet).starts(1)) {
        if !places.contains(&place) {
            places.push(place);
        }
    }
    places.retain(|&place| place != MeetTarget::None);
    let starts = |&meet: &MeetId| -> Vec<MeetTarget> {
        let fits = |start: &MeetTarget| (1..solution.meet(meet).duration()).all(|it| places.contains(&start.plus(it)));
        places.iter().copied().filter(fits).collect()
    };
    let domains: Vec<_> = meets.iter().map(starts).collect();
    Problem { meets: &meets, excludes: &|_, _| false, tolerates_clashes: true, moves }
        .solve(solution, &domains, context)
}
