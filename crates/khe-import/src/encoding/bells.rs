//! Bell times, from hours that are named after the clock.

const NOON: u32 = 12 * 60;
/// A longer step from one hour to the next shows that the names are no clock times.
const LONGEST_PERIOD: u32 = 6 * 60;

/// The start and the end of each hour, as in `08:00-08:50`, if every name tells at least the start.
///
/// An hour with no stated end lasts until the next, but no longer than hours usually do.
pub(crate) fn periods(names: &[String]) -> Option<Vec<String>> {
    let (mut stated, mut latest) = (Vec::new(), 0);
    for name in names {
        let mut times = clock_times(name);
        times.dedup();
        for time in &mut times {
            // A time that seems to run backwards is by the 12-hour clock.
            *time += if *time < latest && *time < NOON { NOON } else { 0 };
            latest = (*time >= latest).then_some(*time)?;
        }
        stated.push((*times.first().filter(|_| times.len() <= 2)?, times.get(1).copied()));
    }
    let mut steps = Vec::from_iter(stated.windows(2).map(|pair| pair[1].0 - pair[0].0));
    steps.sort_unstable();
    let usual = steps.get(steps.len().saturating_sub(1) / 2).copied();
    let period = |(index, &(start, end)): (usize, &(u32, Option<u32>))| {
        let next = stated.get(index + 1).map_or(2 * NOON, |next| next.0);
        let end = end.or(usual.map(|usual| next.min(start + usual)))?;
        let clock = |minutes: u32| format!("{:02}:{:02}", minutes / 60, minutes % 60);
        (start < end && end - start <= LONGEST_PERIOD).then(|| format!("{}-{}", clock(start), clock(end)))
    };
    stated.iter().enumerate().map(period).collect()
}

/// The minutes since midnight of each `8:30`, `8.30`, `8h30` or `8:30 pm` in a name.
fn clock_times(name: &str) -> Vec<u32> {
    let is_digit = |letter: char| letter.is_ascii_digit();
    let time = |(position, _): (usize, &str)| {
        let (before, after) = (&name[..position], &name[position + 1..]);
        let rest = after.trim_start_matches(is_digit);
        let (hour, minute) = (&before[before.trim_end_matches(is_digit).len()..], &after[..after.len() - rest.len()]);
        let (hour, minute) = (hour.parse::<u32>().ok()?, minute.parse::<u32>().ok().filter(|_| minute.len() == 2)?);
        let is_afternoon = hour < 12 && rest.trim_start().to_lowercase().replace('.', "").starts_with("pm");
        (hour < 24 && minute < 60).then(|| hour * 60 + minute + if is_afternoon { NOON } else { 0 })
    };
    let mut times = Vec::from_iter(name.match_indices([':', '.', 'h', 'H']).filter_map(time));
    // A long name may repeat the times of the short one.
    if times.len() == 4 && times[..2] == times[2..] {
        times.truncate(2);
    }
    times
}

#[cfg(test)]
mod tests {
    fn periods(names: &str) -> Option<String> {
        super::periods(&Vec::from_iter(names.split(',').map(str::to_owned))).map(|periods| periods.join(" "))
    }

    #[test]
    fn names_that_are_clock_times_give_bell_times() {
        assert_eq!(periods("08:00,08:45,10:00,10:45").unwrap(), "08:00-08:45 08:45-09:30 10:00-10:45 10:45-11:30");
        assert_eq!(periods("Pd1 08h00-08h40,2ª 8.45~9.25").unwrap(), "08:00-08:40 08:45-09:25");
        assert_eq!(periods("12:10-1:00,1:10 - 2:00").unwrap(), "12:10-13:00 13:10-14:00");
        assert_eq!(periods("1:00 pm,2:00 p.m.").unwrap(), "13:00-14:00 14:00-15:00");
    }

    #[test]
    fn other_names_give_none() {
        assert_eq!(
            ["1,2", "1.5,2.5", "08:00,Lunch", "08:00", "14:00,13:00", "9:00,8:00"].map(periods),
            [const { None }; 6]
        );
    }
}
