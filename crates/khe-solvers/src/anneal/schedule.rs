//! The soft temperature through a run.
//!
//! A run first seeks hard cost 0, nearly blind to soft cost. A quick pilot cooling then shows at which temperatures
//! this instance's soft cost is decided, and the main cooling spends its time there.

/// The first temperature as a share of the greatest soft weight, and the last as a share of the least.
const HOTTEST: f64 = 0.6;
const COLDEST: f64 = 0.13;
/// The same for a roster.
const ROSTER: (f64, f64) = (0.3, 0.2);
/// The first and the last temperature of a polish, both as shares of the least soft weight.
const POLISH: (f64, f64) = (0.4, 0.13);
/// Seeking ends when hard cost has not fallen for this share of the run, and at the latest after the second.
const PATIENCE: f64 = 0.2;
const LONGEST_SEEKING: f64 = 0.7;
/// The share of the run that the pilot takes.
const PILOT: f64 = 0.05;
/// Temperatures are taken from this many levels, evenly spaced in their logarithm.
const LEVELS: usize = 32;
/// In a run of fewer stretches, each counts as several, up to the second.
const FEWEST_STRETCHES: f64 = 10_000.0;
const MOST_PACE: f64 = 12.0;

#[derive(Clone, Debug)]
enum Phase {
    Seeking,
    /// With the total soft cost seen at each level, and the number of sightings.
    Pilot {
        start: f64,
        seen: Box<[(f64, f64); LEVELS]>,
    },
    /// With the share of the phase that has gone by at the end of each level.
    Main {
        start: f64,
        ends: Box<[f64; LEVELS]>,
    },
}

/// Where a run stands.
#[derive(Clone, Copy, Debug)]
pub(super) struct Climate {
    pub(super) temperature: f64,
    pub(super) seeking: bool,
    /// The least hard cost was hard to come by, and would be hard to find again.
    pub(super) fragile: bool,
    /// How far the present cooling has come, from 0 to 1.
    pub(super) cooled: f64,
    /// A cooling starts here.
    pub(super) fresh: bool,
    /// How many stretches this one counts as. In a short run on a large school, prices have to react in few.
    pub(super) pace: f64,
}

#[derive(Clone, Debug)]
pub(super) struct Schedule {
    phase: Phase,
    hottest: f64,
    coldest: f64,
    least_weight: f64,
    /// The least hard cost so far, and the progress at which it was found.
    record: (i64, f64),
    /// No hard cost is lower.
    least_hard: i64,
    /// It was found by packing resources, which annealing could not do again.
    is_packed: bool,
    /// At the last stretch.
    progress: f64,
}

impl Schedule {
    /// For soft constraints whose weights lie in this range.
    pub(super) fn new((least_weight, most_weight): (f64, f64)) -> Self {
        let (hottest, coldest) = (HOTTEST * most_weight, COLDEST * least_weight);
        Self {
            phase: Phase::Seeking,
            hottest,
            coldest,
            least_weight,
            record: (i64::MAX, 0.0),
            least_hard: 0,
            is_packed: false,
            progress: 0.0,
        }
    }

    /// The same, seeking no lower hard cost than this.
    pub(super) fn down_to(self, least_hard: i64) -> Self {
        Self { least_hard, ..self }
    }

    /// A roster's hard defects are local, and are mended on the way down. So it has one even cooling.
    pub(super) fn for_roster(weights: (f64, f64)) -> Self {
        Self::even(ROSTER.0 * weights.1, ROSTER.1 * weights.0, weights)
    }

    /// One even cooling, too cold to lose the shape of a good timetable.
    pub(super) fn for_polish(weights: (f64, f64)) -> Self {
        Self::even(POLISH.0 * weights.0, POLISH.1 * weights.0, weights)
    }

    fn even(hottest: f64, coldest: f64, weights: (f64, f64)) -> Self {
        let ends = Box::new(std::array::from_fn(|level| (level + 1) as f64 / LEVELS as f64));
        Self { phase: Phase::Main { start: 0.0, ends }, hottest, coldest, ..Self::new(weights) }
    }

    pub(super) fn note_packing(&mut self, progress: f64, best_hard: i64, with_resources: bool) {
        self.goes_on_seeking(progress, best_hard);
        self.is_packed |= with_resources;
    }

    /// Notes the least hard cost so far, and says whether a lower one is still worth seeking.
    fn goes_on_seeking(&mut self, progress: f64, best_hard: i64) -> bool {
        if best_hard < self.record.0 {
            self.record = (best_hard, progress);
        }
        best_hard > self.least_hard && progress <= (self.record.1 + PATIENCE).min(LONGEST_SEEKING)
    }

    /// `progress` runs from 0 to 1, and may start again.
    pub(super) fn climate(&mut self, progress: f64, best_hard: i64, soft: i64) -> Climate {
        let goes_on_seeking = self.goes_on_seeking(progress, best_hard);
        let next = match &self.phase {
            Phase::Seeking if !goes_on_seeking => {
                Some(Phase::Pilot { start: progress, seen: Box::new([(0.0, 0.0); LEVELS]) })
            }
            Phase::Pilot { start, seen } if progress >= start + PILOT => {
                Some(Phase::Main { start: progress, ends: Box::new(self.plan(seen)) })
            }
            Phase::Pilot { start, .. } | Phase::Main { start, .. } if progress < *start => {
                self.record.1 = progress;
                Some(Phase::Seeking)
            }
            _ => None,
        };
        let fresh = next.map(|next| self.phase = next).is_some();
        let (cooled, depth) = match &mut self.phase {
            Phase::Seeking => (0.0, 0.0),
            Phase::Pilot { start, seen } => {
                let cooled = (progress - *start) / PILOT;
                let (total, count) = &mut seen[((cooled * LEVELS as f64) as usize).min(LEVELS - 1)];
                (*total, *count) = (*total + soft as f64, *count + 1.0);
                (cooled, cooled)
            }
            Phase::Main { start, ends } => {
                let cooled = (progress - *start) / (1.0 - *start);
                let level = ends.partition_point(|&end| end <= cooled).min(LEVELS - 1);
                let begin = level.checked_sub(1).map_or(0.0, |previous| ends[previous]);
                (cooled, (level as f64 + (cooled - begin) / (ends[level] - begin)) / LEVELS as f64)
            }
        };
        let temperature = self.hottest * libm::pow(self.coldest / self.hottest, depth);
        Climate {
            temperature,
            fragile: self.is_packed || self.record.0 > 0 || self.record.1 > PATIENCE,
            seeking: matches!(self.phase, Phase::Seeking),
            cooled,
            fresh,
            pace: ((progress - std::mem::replace(&mut self.progress, progress)) * FEWEST_STRETCHES)
                .clamp(1.0, MOST_PACE),
        }
    }

    /// Shares out the main cooling by how far above its last cost the pilot was at each level. Where it was far
    /// above, nothing is decided yet. Where it was no higher, little is left to decide.
    fn plan(&self, seen: &[(f64, f64); LEVELS]) -> [f64; LEVELS] {
        let mut least = f64::INFINITY;
        let costs = seen.map(|(total, count)| {
            least = if count > 0.0 { least.min(total / count) } else { least };
            least
        });
        let mut total = 0.0;
        let ends = costs.map(|cost| {
            let excess = if cost.is_finite() { (cost - least) / (least + 10.0 * self.least_weight) } else { 1.0 };
            let unfrozen = excess / (excess + 0.02);
            total += (0.3 + unfrozen) / (1.0 + 0.1 * excess * excess);
            total
        });
        ends.map(|end| end / total)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn climates(best_hard: i64, soft_at: impl Fn(f64) -> i64) -> Vec<Climate> {
        let (mut schedule, mut soft) = (Schedule::new((1.0, 1000.0)), soft_at(f64::MAX));
        let mut next = |step| {
            let climate = schedule.climate(f64::from(step) / 10_000.0, best_hard, soft);
            soft = soft_at(climate.temperature);
            climate
        };
        (0..10_000).map(&mut next).collect()
    }

    #[test]
    fn the_main_cooling_skips_temperatures_that_decide_nothing() {
        let climates = climates(0, |temperature| if temperature > 1.0 { 1000 } else { 20 });
        let main = &climates[600..];
        assert!(main.is_sorted_by(|a, b| a.temperature >= b.temperature));
        assert!(main.iter().filter(|climate| climate.temperature < 1.0).count() > main.len() * 8 / 10);
        assert!(main[main.len() - 1].temperature < COLDEST * 1.01);
    }

    #[test]
    fn hard_cost_that_will_not_fall_is_given_up() {
        let climates = climates(12, |_| 0);
        assert!(climates[1900].seeking && !climates[2100].seeking && climates[2100].fragile);
    }
}
