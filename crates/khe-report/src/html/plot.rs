//! Cost against time.

use khe_platform::Cost;
use maud::{Markup, html};

/// The edges of the plot within its picture.
const LEFT: f64 = 56.0;
const RIGHT: f64 = 505.0;
const TOP: f64 = 12.0;
const BOTTOM: f64 = 180.0;

/// Costs fall by orders of magnitude, so the scale is logarithmic, with room for 0. A cost that never changed gets no plot.
pub(super) fn plot(history: &[(f64, Cost)]) -> Markup {
    let Some(&(end, last)) = history.last() else { return html! {} };
    if history.iter().all(|&(_, cost)| cost == last) {
        return html! {};
    }
    let end = end.max(1e-3);
    let most = history.iter().map(|(_, cost)| cost.hard.max(cost.soft)).max().unwrap_or(0).max(2);
    let decades = (most as f64).log10().ceil() as i32;
    let x = |seconds: f64| LEFT + (RIGHT - LEFT) * seconds / end;
    let y = |cost: f64| BOTTOM - (BOTTOM - TOP) * cost.ln_1p() / 10f64.powi(decades).ln_1p();
    let steps = |part: fn(Cost) -> i64| {
        let step = |(index, &(seconds, cost)): (usize, &(f64, Cost))| match (x(seconds), y(part(cost) as f64)) {
            (x, y) if index == 0 => format!("M{x:.1} {y:.1}h0"),
            (x, y) => format!("H{x:.1}V{y:.1}"),
        };
        history.iter().enumerate().map(step).collect::<String>()
    };
    let levels = (0..=decades).rev().step_by(decades as usize / 6 + 1).filter(|&it| it > 0).map(|it| 10f64.powi(it));
    html! {
        section {
            h2 { "Cost against time" }
            svg.plot viewBox="0 0 530 222" role="img" aria-label=(format!("The cost falls to {last} in {end:.1} seconds")) {
                @for level in levels.chain([0.0]) {
                    path.rule d=(format!("M{LEFT} {:.1}H{RIGHT}", y(level))) {}
                    text x=(LEFT - 6.0) y=(format!("{:.1}", y(level) + 4.0)) text-anchor="end" {
                        @if level > 1e5 { (format!("{level:e}")) } @else { (level) }
                    }
                }
                @for seconds in (0..=4).map(|quarter| end * f64::from(quarter) / 4.0) {
                    text x=(format!("{:.1}", x(seconds))) y=(BOTTOM + 16.0) text-anchor="middle" {
                        (format!("{seconds:.0$} s", if end < 1.0 { 2 } else { 1 }))
                    }
                }
                path.soft d={ (steps(|cost| cost.soft)) "M200 213h26" } {}
                text x="232" y="217" { "Soft" }
                path.hard d={ (steps(|cost| cost.hard)) "M290 213h26" } {}
                text x="322" y="217" { "Hard" }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_cost_that_changed_is_plotted() {
        let is_plotted = |costs: &[i64]| {
            let history = Vec::from_iter(costs.iter().zip(1..).map(|(&soft, at)| (f64::from(at), Cost::new(0, soft))));
            plot(&history).into_string().contains("Cost against time")
        };
        assert_eq!([&[][..], &[4], &[4, 4], &[9, 4]].map(is_plotted), [false, false, false, true]);
    }
}
