//! A school's sheets and columns, with the notes that explain them.

use crate::workbook::sheets::{Choices, Column, Kind, Sheet};

const fn name(heading: &'static str, note: &'static str) -> Column {
    Column::new(heading, Kind::Name, note)
}

const fn whole(heading: &'static str, note: &'static str) -> Column {
    Column::new(heading, Kind::Whole, note)
}

pub(super) const CLASS: Column = name(
    "Class",
    "Who is taught. 7A, 7B is both classes together. 7A Boys is a group that Classes lists under Groups.",
)
.needed()
.offering(Choices::Sheet("Classes"));
pub(super) const SUBJECT: Column = name("Subject", "What is taught.").needed();
pub(super) const PERIODS: Column =
    whole("Periods", "How many periods it has in a week.").needed().or_called(&["Periods a week", "Periods per week"]);
pub(super) const TEACHER: Column = name(
    "Teacher",
    "Ng, Roy is both. Ng / Roy is one of them, and ? is anyone who lists the subject in Teachers: khe chooses, for \
     the whole row.",
)
.offering(Choices::Sheet("Teachers"));
pub(super) const SPLIT: Column =
    Column::new("Split", Kind::Split, "The length of each part: 2+2+1 is two doubles and a single. Empty is singles.");
pub(super) const ROOM: Column = name(
    "Room",
    "A room, or a kind of room such as Lab. Gym / Hall is one of them, and ? is any room. Empty is the class's home \
     room, if it has one.",
)
.offering(Choices::Sheet("Rooms"));
pub(super) const BLOCK: Column =
    name("Block", "Rows with the same name here run at the same times. They may share a class, as its electives.");
pub(super) const TIMES: Column =
    Column::new("Times", Kind::Times, "Where it may run, such as 1-4, or Mon-Wed, Fri 1-2. Empty is anywhere.");
pub(super) const FIXED: Column =
    Column::new("Fixed", Kind::Times, "The start of each part, in the order of Split, such as Mon 1, Thu 3.");
pub(super) const LESSON_WEEK: Column = name(
    "Week",
    "Only for a fortnight. Empty is every week, and A is week A alone. With any, Periods counts the whole fortnight.",
);
pub(super) const LESSON_SIZE: Column =
    whole("Size", "How many pupils its room must hold. Empty is the classes' size, or a group's or elective's share.");

pub(super) const LESSONS: Sheet = Sheet::new(
    "Lessons",
    "What is taught: a row for each subject of each class. This sheet alone is enough for a timetable.",
    &[CLASS, SUBJECT, PERIODS, TEACHER, SPLIT, ROOM, BLOCK, TIMES, FIXED, LESSON_WEEK, LESSON_SIZE],
)
.needed();

pub(super) const DAY: Column = name("Day", "Its name, as the other sheets use it.").needed();
pub(super) const DAY_PERIODS: Column = whole("Periods", "How many periods it has.").needed();
pub(super) const WEEK: Column =
    name("Week", "For a fortnight: A or B, or A, B for both. Elsewhere Mon then means both Mondays, and Mon A one.");

pub(super) const DAYS: Sheet = Sheet::new(
    "Days",
    "The days in their order. If it is empty, the week is Mon to Fri, with the fewest periods that hold the lessons.",
    &[DAY, DAY_PERIODS, WEEK],
);

pub(super) const PERIOD: Column = whole("Period", "Its number in the day.").needed();
pub(super) const START: Column = Column::new("Start", Kind::Clock, "When it starts, such as 08:30.");
pub(super) const END: Column = Column::new("End", Kind::Clock, "When it ends.");
pub(super) const BREAK_AFTER: Column =
    Column::new("Break after", Kind::Yes, "yes if a break follows. No double runs across a break.");
pub(super) const OWN_DAY: Column =
    name("Day", "Empty for every day. A day with its own hours has rows of its own, for the periods that differ.")
        .offering(Choices::Sheet("Days"));

pub(super) const BELLS: Sheet = Sheet::new(
    "Periods",
    "Bell times and breaks, for the printed timetables and the calendars.",
    &[PERIOD, START, END, BREAK_AFTER, OWN_DAY],
);

pub(super) const TEACHER_NAME: Column = name("Teacher", "The name, as Lessons uses it.").needed().or_called(&["Name"]);
pub(super) const AWAY: Column = Column::new(
    "Away",
    Kind::Times,
    "When there can be no lesson: Mon, Mon 3, Mon 1-3, Mon-Wed, or 7 for that period on every day. Put commas between.",
);
pub(super) const PREFERS_FREE: Column = Column::new("Prefers free", Kind::Times, "Written like Away, but only a wish.");
pub(super) const MAX_PER_DAY: Column = whole("Max per day", "The most periods in a day.");
pub(super) const MIN_PER_DAY: Column = whole("Min per day", "The fewest periods in a day that has any.");
pub(super) const MAX_IN_A_ROW: Column =
    whole("Max in a row", "The most periods with no free period between them. A break is not a free period.");
pub(super) const MAX_DAYS: Column = whole("Max days", "The most days with lessons in a week.");
pub(super) const MAX_GAPS: Column =
    whole("Max gaps", "The most free periods between lessons in a week. Times under Away are no gaps.");
pub(super) const MAX_PERIODS: Column = whole("Max periods", "The most periods in a week.");
pub(super) const SUBJECTS: Column =
    name("Subjects", "What khe may give this teacher where Lessons has ?, such as Maths, Science.");

pub(super) const TEACHERS: Sheet = Sheet::new(
    "Teachers",
    "Who teaches, when they are away, and their limits. Every limit is kept; leave it empty for none.",
    &[
        TEACHER_NAME,
        AWAY,
        PREFERS_FREE,
        MAX_PER_DAY,
        MIN_PER_DAY,
        MAX_IN_A_ROW,
        MAX_DAYS,
        MAX_GAPS,
        MAX_PERIODS,
        SUBJECTS,
    ],
);

pub(super) const CLASS_NAME: Column = name("Class", "The name, as Lessons uses it.").needed().or_called(&["Name"]);
pub(super) const CLASS_SIZE: Column = whole("Size", "How many pupils it has. It gets only rooms that hold them.");
pub(super) const HOME_ROOM: Column =
    name("Home room", "Where its lessons are if their Room is empty.").offering(Choices::Sheet("Rooms"));
pub(super) const CLASS_MIN_PER_DAY: Column =
    whole("Min per day", "The fewest periods on each day, or all of them on a day that has fewer.");
pub(super) const GROUPS: Column = name(
    "Groups",
    "The ways in which it divides, such as Boys, Girls; French, German. Groups of one division can meet at once.",
);

pub(super) const CLASSES: Sheet = Sheet::new(
    "Classes",
    "The classes, with their sizes, home rooms and groups.",
    &[CLASS_NAME, CLASS_SIZE, HOME_ROOM, AWAY, MAX_PER_DAY, CLASS_MIN_PER_DAY, GROUPS],
);

pub(super) const ROOM_NAME: Column = name("Room", "The name, as Lessons uses it.").needed().or_called(&["Name"]);
pub(super) const ROOM_KIND: Column =
    name("Kind", "Such as Lab, or several with commas between. A lesson may ask for any room of a kind.");
pub(super) const ROOM_SIZE: Column = whole("Size", "How many pupils it holds. Empty is any number.");
pub(super) const BUILDING: Column =
    name("Building", "A lesson may ask for any room of a building, and a rule can keep changes of building few.");

pub(super) const ROOMS: Sheet =
    Sheet::new("Rooms", "The rooms, with their kinds and sizes.", &[ROOM_NAME, ROOM_KIND, ROOM_SIZE, BUILDING, AWAY]);

/// In the order of the variants of `Wish`.
pub(super) const RULE_NAMES: [&str; 8] = [
    "Classes have no gaps",
    "Classes start in the first period",
    "A subject once a day",
    "Prefers free",
    "Teachers have few gaps",
    "A lesson keeps its room",
    "Even days",
    "Few changes of building",
];
pub(super) const RULE: Column = name("Rule", "One from the list. A rule with no row keeps its usual importance.")
    .needed()
    .offering(Choices::Words(&RULE_NAMES));
pub(super) const IMPORTANCE: Column = name(
    "Importance",
    "must, off, or what each breach costs: high (100), medium (10), low (1) or a number up to 1000.",
)
.needed()
.offering(Choices::Words(&["must", "high", "medium", "low", "off"]));

pub(super) const RULES: Sheet =
    Sheet::new("Rules", "How much each wish matters. What the other sheets say is always kept.", &[RULE, IMPORTANCE]);

pub(super) const PART_CLASS: Column = name("Class", "As in Lessons. Class and Subject tell the lesson.").needed();
pub(super) const PART_TEACHER: Column = name("Teacher", "Who teaches this part.").offering(Choices::Sheet("Teachers"));
pub(super) const PART_ROOM: Column = name("Room", "Where this part is.").offering(Choices::Sheet("Rooms"));
pub(super) const PART_DAY: Column =
    name("Day", "Change Day and Period to move this part, or empty both for khe to place it.").needed();
pub(super) const PART_PERIOD: Column = whole("Period", "The period in which it starts.").needed();
pub(super) const LENGTH: Column = whole("Length", "How many periods it lasts.");
pub(super) const LOCKED: Column =
    Column::new("Locked", Kind::Yes, "yes keeps this row as it is when khe repairs the timetable.");

pub(super) const TIMETABLE: Sheet = Sheet::new(
    "Timetable",
    "A row for each part of a lesson. Edit it to move a lesson, and lock the row if it is to stay there.",
    &[PART_CLASS, SUBJECT, PART_TEACHER, PART_ROOM, PART_DAY, PART_PERIOD, LENGTH, LOCKED],
)
.result();
