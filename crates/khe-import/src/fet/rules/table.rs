//! The types of constraint that are read, and how each is encoded.

use super::clause::{Clause, Outcome, Refusal, Scope};
use super::{
    Encoder, availability, changes, days, gaps, hours, order, rooms, selections, spacing, starts, tags, together,
};
use crate::fet::school::{Mode, School, Unit, weight};
use crate::fet::spelling;
use crate::fet::xml::Element;

pub(super) const NEEDS_HALF_DAYS: &str = "it is only for the mode Mornings_Afternoons";

/// In a name, it stands for any of the [`SCOPES`].
const ANYONE: char = '…';
const SCOPES: [(&str, Scope); 4] = [
    ("Teachers", Scope::Teachers),
    ("Teacher", Scope::Teacher),
    ("StudentsSet", Scope::StudentsSet),
    ("Students", Scope::Students),
];

/// Breaks, unavailable times and the rules that allow rooms come first, since other encodings depend on them.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stage {
    First,
    Second,
}

type Encode = for<'a> fn(&mut Encoder<'a>, &Clause<'a>) -> Outcome;

pub(super) struct Row {
    name: &'static str,
    may_be_soft: bool,
    unit: Unit,
    pub(super) stage: Stage,
    pub(super) encode: Encode,
}

const fn hard(name: &'static str, encode: Encode) -> Row {
    Row { name, may_be_soft: false, unit: Unit::Day, stage: Stage::Second, encode }
}

const fn soft(name: &'static str, encode: Encode) -> Row {
    Row { may_be_soft: true, ..hard(name, encode) }
}

impl Row {
    const fn per(self, unit: Unit) -> Self {
        Self { unit, ..self }
    }

    const fn first(self) -> Self {
        Self { stage: Stage::First, ..self }
    }
}

const ROWS: &[Row] = &[
    hard("BasicCompulsoryTime", availability::stated_basics),
    hard("BasicCompulsorySpace", availability::stated_basics),
    hard("BreakTimes", availability::breaks).first(),
    hard("…NotAvailableTimes", availability::people).first(),
    soft("RoomNotAvailableTimes", availability::room),
    soft("…MaxHoursDaily", hours::max_daily),
    soft("…MaxHoursDailyHalfDays", hours::max_daily),
    soft("…MaxHoursDailyRealDays", hours::max_daily).per(Unit::RealDay),
    soft("…MaxHoursDailyInInterval", hours::max_in_interval),
    hard("…MaxHoursPerAllAfternoons", hours::max_in_all).per(Unit::Afternoon),
    soft("…MaxHoursContinuously", hours::max_continuously),
    hard("…MinHoursDaily", hours::min_daily),
    hard("…MinHoursDailyRealDays", hours::min_daily).per(Unit::RealDay),
    hard("…MinHoursPerMorning", hours::min_per_half).per(Unit::Morning),
    hard("…MinHoursPerAfternoon", hours::min_per_half).per(Unit::Afternoon),
    soft("…ActivityTagMaxHoursDaily", hours::max_daily),
    soft("…ActivityTagMaxHoursDailyRealDays", hours::max_daily).per(Unit::RealDay),
    soft("…ActivityTagMaxHoursContinuously", hours::max_continuously),
    hard("…ActivityTagMinHoursDaily", hours::min_daily),
    hard("…MaxDaysPerWeek", days::max_per_week),
    hard("…MaxRealDaysPerWeek", days::max_per_week).per(Unit::RealDay),
    hard("…MaxMorningsPerWeek", days::max_per_week).per(Unit::Morning),
    hard("…MaxAfternoonsPerWeek", days::max_per_week).per(Unit::Afternoon),
    hard("…MinDaysPerWeek", days::min_per_week),
    hard("…MinRealDaysPerWeek", days::min_per_week).per(Unit::RealDay),
    hard("…MinMorningsPerWeek", days::min_per_week).per(Unit::Morning),
    hard("…MinAfternoonsPerWeek", days::min_per_week).per(Unit::Afternoon),
    hard("…IntervalMaxDaysPerWeek", days::max_in_interval),
    hard("…MorningIntervalMaxDaysPerWeek", days::max_in_interval).per(Unit::Morning),
    hard("…AfternoonIntervalMaxDaysPerWeek", days::max_in_interval).per(Unit::Afternoon),
    hard("…MaxThreeConsecutiveDays", days::max_three_running),
    hard("…MaxTwoConsecutiveMornings", days::max_two_running).per(Unit::Morning),
    hard("…MaxTwoConsecutiveAfternoons", days::max_two_running).per(Unit::Afternoon),
    hard("…NoTwoConsecutiveDays", days::no_two_running),
    hard("…MaxGapsPerWeek", gaps::per_week),
    hard("…MaxGapsPerWeekForRealDays", gaps::per_week).per(Unit::RealDay),
    hard("…MaxGapsPerDay", gaps::per_day),
    hard("…MaxGapsPerRealDay", gaps::per_day).per(Unit::RealDay),
    hard("…MaxGapsPerMorningAndAfternoon", gaps::per_two_halves).per(Unit::Morning),
    hard("…MaxZeroGapsPerAfternoon", gaps::none).per(Unit::Afternoon),
    hard("…NoGaps", gaps::none),
    hard("…Early", gaps::early),
    hard("…EarlyMaxBeginningsAtSecondHour", gaps::early),
    hard("…MorningsEarlyMaxBeginningsAtSecondHour", gaps::early).per(Unit::Morning),
    hard("…AfternoonsEarlyMaxBeginningsAtSecondHour", gaps::early).per(Unit::Afternoon),
    hard("…MaxSpanPerDay", gaps::max_span),
    hard("…MaxSpanPerRealDay", gaps::max_span).per(Unit::RealDay),
    hard("…MinRestingHours", gaps::rest_overnight).per(Unit::RealDay),
    hard("…MinRestingHoursBetweenMorningAndAfternoon", gaps::rest_at_noon).per(Unit::Morning),
    soft("ActivityPreferredStartingTime", starts::preferred_start),
    soft("ActivityPreferredDay", starts::preferred_start),
    soft("ActivityPreferredStartingTimes", starts::preferred_starts),
    soft("ActivitiesPreferredStartingTimes", starts::preferred_starts),
    soft("SubactivitiesPreferredStartingTimes", starts::preferred_starts),
    soft("ActivityPreferredTimeSlots", starts::preferred_slots),
    soft("ActivitiesPreferredTimeSlots", starts::preferred_slots),
    soft("SubactivitiesPreferredTimeSlots", starts::preferred_slots),
    soft("MinDaysBetweenActivities", spacing::min_days).per(Unit::RealDay),
    soft("MinHalfDaysBetweenActivities", spacing::min_days),
    soft("MaxDaysBetweenActivities", spacing::max_days).per(Unit::RealDay),
    soft("MaxHalfDaysBetweenActivities", spacing::max_days),
    soft("MaxTermsBetweenActivities", spacing::max_days).per(Unit::Term),
    soft("MinGapsBetweenActivities", spacing::min_gaps),
    soft("MaxGapsBetweenActivities", spacing::max_gaps),
    soft("ActivitiesSameStartingTime", together::same_time),
    soft("ActivitiesSameStartingHour", together::same_hour),
    soft("ActivitiesSameStartingDay", together::same_day),
    soft("ActivitiesNotOverlapping", together::not_overlapping),
    soft("TwoActivitiesOrdered", order::ordered),
    soft("TwoSetsOfActivitiesOrdered", order::ordered_sets),
    soft("TwoActivitiesOrderedIfSameDay", order::ordered_if_same_day),
    soft("TwoActivitiesConsecutive", order::consecutive),
    soft("TwoActivitiesGrouped", order::grouped),
    soft("ThreeActivitiesGrouped", order::grouped),
    soft("ActivityEndsStudentsDay", order::edge_of_day),
    soft("ActivitiesEndStudentsDay", order::edge_of_day),
    soft("ActivityEndsTeachersDay", order::edge_of_day),
    soft("ActivitiesEndTeachersDay", order::edge_of_day),
    soft("ActivityBeginsStudentsDay", order::edge_of_day),
    soft("ActivitiesBeginStudentsDay", order::edge_of_day),
    soft("ActivityBeginsTeachersDay", order::edge_of_day),
    soft("ActivitiesBeginTeachersDay", order::edge_of_day),
    hard("ActivitiesOccupyMaxTimeSlotsFromSelection", selections::occupy_max),
    hard("ActivitiesOccupyMinTimeSlotsFromSelection", selections::occupy_min),
    hard("ActivitiesMaxSimultaneousInSelectedTimeSlots", selections::max_simultaneous),
    hard("ActivitiesMinSimultaneousInSelectedTimeSlots", selections::min_simultaneous),
    hard("MaxTotalActivitiesFromSetInSelectedTimeSlots", selections::max_total),
    hard("ActivitiesMaxInATerm", selections::max_in_term).per(Unit::Term),
    hard("ActivitiesMinInATerm", selections::min_in_term).per(Unit::Term),
    hard("ActivitiesOccupyMaxTerms", selections::max_terms).per(Unit::Term),
    hard("…PairOfMutuallyExclusiveTimeSlots", selections::exclusive_slots),
    hard("ActivitiesPairOfMutuallyExclusiveTimeSlots", selections::exclusive_slots),
    hard("…PairOfMutuallyExclusiveSetsOfTimeSlots", selections::exclusive_sets),
    hard("ActivitiesPairOfMutuallyExclusiveSetsOfTimeSlots", selections::exclusive_sets),
    hard("…OccupyMaxSetsOfTimeSlotsFromSelection", selections::occupy_max_sets),
    hard("ActivitiesOccupyMaxSetsOfTimeSlotsFromSelection", selections::occupy_max_sets),
    soft("ActivityTagsNotOverlapping", tags::not_overlapping),
    hard("…MinGapsBetweenActivityTag", tags::min_gaps),
    hard("…MinGapsBetweenOrderedPairOfActivityTags", tags::min_gaps),
    hard("…MaxTwoActivityTagsPerDayFromN1N2N3", tags::two_of_three),
    hard("…MaxTwoActivityTagsPerRealDayFromN1N2N3", tags::two_of_three).per(Unit::RealDay),
    soft("ActivityPreferredRoom", rooms::wish).first(),
    soft("ActivityPreferredRooms", rooms::wish).first(),
    soft("SubjectPreferredRoom", rooms::wish).first(),
    soft("SubjectPreferredRooms", rooms::wish).first(),
    soft("ActivityTagPreferredRoom", rooms::wish).first(),
    soft("ActivityTagPreferredRooms", rooms::wish).first(),
    soft("SubjectActivityTagPreferredRoom", rooms::wish).first(),
    soft("SubjectActivityTagPreferredRooms", rooms::wish).first(),
    soft("…HomeRoom", rooms::wish).first(),
    soft("…HomeRooms", rooms::wish).first(),
    soft("TeacherRoomNotAvailableTimes", rooms::teacher_not_in_room),
    hard("…MaxRoomChangesPerDay", changes::max_per_day),
    hard("…MaxRoomChangesPerRealDay", changes::max_per_day).per(Unit::RealDay),
    hard("…MaxRoomChangesPerWeek", changes::max_per_week),
    hard("…MinGapsBetweenRoomChanges", changes::min_gaps),
    hard("…MaxBuildingChangesPerDay", changes::max_per_day),
    hard("…MaxBuildingChangesPerRealDay", changes::max_per_day).per(Unit::RealDay),
    hard("…MaxBuildingChangesPerWeek", changes::max_per_week),
    hard("…MinGapsBetweenBuildingChanges", changes::min_gaps),
    hard("ActivitiesSameRoomIfConsecutive", changes::same_room_if_consecutive),
    hard("ActivitiesOccupyMaxDifferentRooms", changes::max_different_rooms),
];

/// A type of FET constraint that [`read`](crate::fet::read) encodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SupportedType {
    /// Its name less `Constraint`. A leading `…` stands for `Teacher`, `Teachers`, `StudentsSet` or `Students`.
    pub name: &'static str,
    /// Whether it is also encoded at weights below 100%.
    pub may_be_soft: bool,
}

/// The types of constraint that are encoded. Older names for them are read too.
///
/// ```
/// assert!(khe_import::fet::supported_types().any(|it| it.name == "…MaxHoursDaily" && it.may_be_soft));
/// ```
pub fn supported_types() -> impl Iterator<Item = SupportedType> {
    ROWS.iter().map(|row| SupportedType { name: row.name, may_be_soft: row.may_be_soft })
}

pub(super) fn look_up<'a>(school: &'a School<'a>, element: Element<'a>) -> Result<(&'static Row, Clause<'a>), Refusal> {
    let type_name = element.tag().strip_prefix("Constraint").unwrap_or(element.tag());
    let scoped = SCOPES.iter().find_map(|&(prefix, scope)| Some((type_name.strip_prefix(prefix)?, scope)));
    let found = [(type_name, Scope::Nobody)].into_iter().chain(scoped).find_map(|(written, scope)| {
        let name = spelling::constraint_type(written);
        let is_named = |row: &&Row| match row.name.strip_prefix(ANYONE) {
            Some(rest) => scope != Scope::Nobody && rest == name,
            None => scope == Scope::Nobody && row.name == name,
        };
        Some((ROWS.iter().find(is_named)?, scope))
    });
    let (row, scope) = found.ok_or(Refusal::Unsupported("its exact meaning is not known"))?;
    let (row_name, mode, weight) = (row.name.trim_start_matches(ANYONE), school.week.mode, weight(element)?);
    let is_real = school.version.has_old_half_days() && spelling::once_meant_real_days(row_name);
    match if is_real { Unit::RealDay } else { row.unit } {
        _ if weight.is_some() && !row.may_be_soft => {
            Err(Refusal::Unsupported("it is encoded only at a weight of 100%"))
        }
        Unit::Morning | Unit::Afternoon if mode != Mode::HalfDays => Err(Refusal::Unsupported(NEEDS_HALF_DAYS)),
        Unit::Term if mode != Mode::Terms => Err(Refusal::Unsupported("it is only for the mode Terms")),
        unit => Ok((row, Clause { school, element, type_name, row_name, scope, weight, unit })),
    }
}
