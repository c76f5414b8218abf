//! The sheets and columns of a ward.

use crate::workbook::sheets::{Choices, Column, Kind, Sheet};

pub(super) const FIRST_DATE: Column = Column::new("Start", Kind::Date, "The roster's first date.").needed();
pub(super) const LAST_DATE: Column = Column::new("End", Kind::Date, "The roster's last date.").needed();
pub(super) const WARD_NAME: Column = Column::new("Name", Kind::Name, "The ward's name, for titles.");
pub(super) const TIME_ZONE: Column = Column::new(
    "Time zone",
    Kind::Name,
    "Such as Europe/London. With it, rest and hours allow for a change of the clocks, and calendars get the zone.",
);
pub(super) const MIN_REST: Column =
    Column::new("Min rest", Kind::Decimal, "The fewest hours from the end of a shift to the next. Empty means 11.");
pub(super) const WARD: Sheet = Sheet::new(
    "Ward",
    "The dates of the roster, and the rest between shifts.",
    &[FIRST_DATE, LAST_DATE, WARD_NAME, TIME_ZONE, MIN_REST],
)
.needed()
.single();

pub(super) const SHIFT: Column =
    Column::new("Shift", Kind::Name, "What the roster calls it. A short name, such as E, prints best.").needed();
pub(super) const START: Column =
    Column::new("Start", Kind::Clock, "When it starts, as 07:00. A shift belongs to the date on which it starts.")
        .needed();
pub(super) const END: Column = Column::new("End", Kind::Clock, "When it ends, which may be on the next day.").needed();
pub(super) const HOURS: Column =
    Column::new("Hours", Kind::Decimal, "The paid hours, as 7.5. Empty means all from Start to End.");
pub(super) const NIGHT: Column = Column::new(
    "Night",
    Kind::Yes,
    "yes, if the rules for nights count this shift. If the whole column is empty, they count those that run at 03:00.",
);
pub(super) const SHIFTS: Sheet =
    Sheet::new("Shifts", "A row for each kind of shift.", &[SHIFT, START, END, HOURS, NIGHT]).needed();

pub(super) const COVERED: Column = Column::new("Shift", Kind::Name, "A shift. E, L asks the same of each of the two.")
    .needed()
    .offering(Choices::Sheet("Shifts"));
pub(super) const MIN: Column = Column::new("Min", Kind::Whole, "The fewest people that the shift must have.").needed();
pub(super) const DAYS: Column = Column::new(
    "Days",
    Kind::Days,
    "Weekdays, as Mon-Fri or Sat, Sun, or dates, as 2027-03-05. Empty means every day. For the same shift and skill, \
     a row with dates overrides those with weekdays, and one with weekdays overrides one for every day.",
)
.or_called(&["Date"]);
pub(super) const SKILL: Column = Column::new(
    "Skill",
    Kind::Name,
    "Counts only those who have this skill in Staff. They count in the row with no skill too.",
);
pub(super) const WANTED: Column = Column::new("Wanted", Kind::Whole, "How many the shift should have if it can.");
pub(super) const MAX: Column = Column::new("Max", Kind::Whole, "The most that the shift may have. 0 closes it.");
pub(super) const COVER: Sheet =
    Sheet::new("Cover", "How many people each shift needs.", &[COVERED, MIN, DAYS, SKILL, WANTED, MAX]).needed();

pub(super) const NAME: Column = Column::new("Name", Kind::Name, "Each person needs a name of their own.").needed();
pub(super) const SKILLS: Column = Column::new("Skills", Kind::Name, "What Cover can ask for, as Senior, IV.");
pub(super) const ALLOWED: Column =
    Column::new("Shifts", Kind::Name, "The shifts that this person may work, as E, L or as not N. Empty means all.");
pub(super) const MIN_HOURS: Column = Column::new(
    "Min hours",
    Kind::Decimal,
    "The fewest paid hours in the whole roster. Leave adds none, so lower this for someone who has leave.",
);
pub(super) const MAX_HOURS: Column = Column::new(
    "Max hours",
    Kind::Decimal,
    "The most paid hours in the whole roster. Fair shares are in proportion to this, or else to Min hours.",
);
pub(super) const MAX_IN_A_ROW: Column = Column::new("Max in a row", Kind::Whole, "The most working days in a row.");
pub(super) const MIN_IN_A_ROW: Column =
    Column::new("Min in a row", Kind::Whole, "The fewest working days in a row. 2 rules out single shifts.");
pub(super) const MIN_OFF: Column =
    Column::new("Min off in a row", Kind::Whole, "The fewest days off in a row. 2 rules out single days off.");
pub(super) const MAX_WEEKENDS: Column = Column::new(
    "Max weekends",
    Kind::Whole,
    "The most weekends in the roster with a shift that starts on the Saturday or the Sunday.",
);
pub(super) const MAX_NIGHTS: Column = Column::new("Max nights", Kind::Whole, "The most nights in the whole roster.");
pub(super) const MAX_NIGHTS_IN_A_ROW: Column =
    Column::new("Max nights in a row", Kind::Whole, "The most nights in a row.");
pub(super) const OFF_AFTER_NIGHTS: Column = Column::new(
    "Off after nights",
    Kind::Whole,
    "Days off after the last of a run of nights. The day on which that night ends is the first.",
);
pub(super) const STAFF: Sheet = Sheet::new(
    "Staff",
    "A row for each person. An empty cell sets no limit.",
    &[
        NAME,
        SKILLS,
        ALLOWED,
        MIN_HOURS,
        MAX_HOURS,
        MAX_IN_A_ROW,
        MIN_IN_A_ROW,
        MIN_OFF,
        MAX_WEEKENDS,
        MAX_NIGHTS,
        MAX_NIGHTS_IN_A_ROW,
        OFF_AFTER_NIGHTS,
    ],
)
.needed();

pub(super) const PERSON: Column =
    Column::new("Name", Kind::Name, "A name from Staff. Each column after this one is headed by a date.")
        .needed()
        .offering(Choices::Sheet("Staff"));
pub(super) const REQUESTS: Sheet = Sheet::new(
    "Requests",
    "Name, then a column for each date. A cell is leave, off (a wish), a shift (a wish), or fixed as E! or off!. \
     Dates before Start hold what was worked, so that runs and rest carry over.",
    &[PERSON],
)
.with_dates(Column::new(
    "Shift",
    Kind::Name,
    "leave; off or a shift, as a wish; E! or off!, as fixed. Before Start, the shift that was worked.",
));

/// In the order of [`Goal::ALL`](super::model::Goal::ALL).
pub(super) const GOALS: &[&str] = &[
    "Wanted cover",
    "Requests",
    "Whole weekends",
    "Fair hours",
    "Fair nights",
    "Fair weekends",
    "No shifts outside Cover",
];
pub(super) const RULE: Column =
    Column::new("Rule", Kind::Name, "One of the rules in the list.").needed().offering(Choices::Words(GOALS));
pub(super) const IMPORTANCE: Column =
    Column::new("Importance", Kind::Name, "must, high (100), medium (10), low (1), off, or a number up to 1000.")
        .needed()
        .offering(Choices::Words(&["must", "high", "medium", "low", "off"]));
pub(super) const RULES: Sheet =
    Sheet::new("Rules", "How much each wish matters. All else is required.", &[RULE, IMPORTANCE]);

pub(super) const FOOTER: &str = "On duty / needed";
pub(super) const ROSTER: Sheet = Sheet::new(
    "Roster",
    "The result, with cover below. Type another shift, empty a cell, or write leave. A repair keeps a cell that is \
     locked as E! or off!.",
    &[PERSON],
)
.result()
.with_dates(Column::new("Shift", Kind::Name, "A shift, or leave, or empty for a day off. E! or off! locks the cell."))
.with_computed(&["Hours", "Shifts", "Nights", "Weekends"])
.with_footer(FOOTER);
