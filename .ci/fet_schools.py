"""Tiny random FET schools, each made to try one type of constraint, and timetables for them."""

from __future__ import annotations

import random
import re
import xml.etree.ElementTree as ET
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

Field = tuple[str, "str | int | Sequence[Field]"]

TEACHERS = ["Ada", "Bo", "Cy"]
SUBGROUPS = {"Y1": {"a", "b"}, "G1": {"a", "b"}, "G2": {"b"}, "a": {"a"}, "b": {"b"}, "Y2": {"Y2"}}
SUBJECTS = ["Art", "Maths"]
TAGS = ["N1", "N2", "N3"]
REAL_ROOMS = {"R1": "North", "R2": "North", "R3": "South", "R4": ""}
VIRTUAL_ROOM = "V"
SETS_OF_ROOMS = [["R1", "R2"], ["R2", "R3"]]

# Each line has the names of some types, and then their fields. A leading T or S stands for the twins for teachers or
# for students, and a trailing ? marks a type that may be soft. `School.field` explains the words.
TYPES = """
BasicCompulsoryTime BasicCompulsorySpace:
BreakTimes: Break_Time*few
TeacherNotAvailableTimes: Teacher Not_Available_Time*few
StudentsSetNotAvailableTimes: Students Not_Available_Time*few
RoomNotAvailableTimes?: Room Not_Available_Time*few
TeacherRoomNotAvailableTimes?: Teacher Room Not_Available_Time*most
TS.MaxHoursDaily? TS.MaxHoursDailyRealDays?: Maximum_Hours_Daily=2-3
TS.MaxHoursPerAllAfternoons: Maximum_Hours_Per_All_Afternoons=1-3
TS.MaxHoursContinuously?: Maximum_Hours_Continuously=2-2
TS.MinHoursDaily T.MinHoursDailyRealDays: Minimum_Hours_Daily=2-2 Allow_Empty_Days
TS.MinHoursPerMorning: Minimum_Hours_Per_Morning=2-2 Allow_Empty_Mornings
TS.MinHoursPerAfternoon: Minimum_Hours_Per_Afternoon=2-2 Allow_Empty_Afternoons
TS.ActivityTagMaxHoursDaily? TS.ActivityTagMaxHoursDailyRealDays?: Activity_Tag Maximum_Hours_Daily=1-2
TS.ActivityTagMaxHoursContinuously?: Activity_Tag Maximum_Hours_Continuously=1-2
TS.ActivityTagMinHoursDaily: Activity_Tag Minimum_Hours_Daily=1-2 Allow_Empty_Days
TS.MaxDaysPerWeek TS.MaxRealDaysPerWeek: Max_Days_Per_Week=1-2
TS.MaxMorningsPerWeek: Max_Mornings_Per_Week=1-1
TS.MaxAfternoonsPerWeek: Max_Afternoons_Per_Week=1-1
T.MinDaysPerWeek T.MinRealDaysPerWeek: Minimum_Days_Per_Week=2-2
T.MinMorningsPerWeek: Minimum_Mornings_Per_Week=1-2
T.MinAfternoonsPerWeek: Minimum_Afternoons_Per_Week=1-2
S.MinMorningsPerWeek: Min_Mornings_Per_Week=1-2
S.MinAfternoonsPerWeek: Min_Afternoons_Per_Week=1-2
TS.IntervalMaxDaysPerWeek TS.MorningIntervalMaxDaysPerWeek: interval Max_Days_Per_Week=0-1
TS.AfternoonIntervalMaxDaysPerWeek: interval Max_Days_Per_Week=0-1
TS.MaxThreeConsecutiveDays: Allow_Afternoon_Morning_Afternoon_Morning_Exception
T.MaxTwoConsecutiveMornings T.MaxTwoConsecutiveAfternoons T.MaxZeroGapsPerAfternoon:
TS.MaxGapsPerWeek TS.MaxGapsPerDay TS.MaxGapsPerWeekForRealDays T.MaxGapsPerMorningAndAfternoon: Max_Gaps=0-1
T.MaxGapsPerRealDay: Max_Gaps=0-1 Allow_One_Day_Exception_of_Plus_One
S.MaxGapsPerRealDay: Max_Gaps=0-2
S.EarlyMaxBeginningsAtSecondHour: Max_Beginnings_At_Second_Hour=0-1
TS.MorningsEarlyMaxBeginningsAtSecondHour TS.AfternoonsEarlyMaxBeginningsAtSecondHour: Max_Beginnings_At_Second_Hour=0-1
T.MaxSpanPerDay T.MaxSpanPerRealDay: Max_Span=2-3 Allow_One_Day_Exception_of_Plus_One
S.MaxSpanPerDay S.MaxSpanPerRealDay: Max_Span=2-4
TS.MinRestingHours: Minimum_Resting_Hours=1-4 Circular
TS.MinRestingHoursBetweenMorningAndAfternoon: Minimum_Resting_Hours=1-4
ActivityPreferredStartingTime?: id start
ActivityPreferredDay?: id day
ActivityPreferredStartingTimes?: id Preferred_Starting_Time*most
ActivitiesPreferredStartingTimes?: filter Preferred_Starting_Time*most
SubactivitiesPreferredStartingTimes?: component filter Preferred_Starting_Time*most
ActivityPreferredTimeSlots?: id Preferred_Time_Slot*most
ActivitiesPreferredTimeSlots?: filter Preferred_Time_Slot*most
SubactivitiesPreferredTimeSlots?: component filter Preferred_Time_Slot*most
MinDaysBetweenActivities? MinHalfDaysBetweenActivities?: Consecutive_If_Same_Day ids MinDays=1-2
MaxDaysBetweenActivities? MaxHalfDaysBetweenActivities?: ids MaxDays=0-1
MaxTermsBetweenActivities?: ids MaxTerms=0-1
MinGapsBetweenActivities?: ids MinGaps=1-3
MaxGapsBetweenActivities?: ids MaxGaps=0-1
ActivitiesSameStartingTime? ActivitiesSameStartingHour? ActivitiesSameStartingDay? ActivitiesNotOverlapping?: ids
TwoActivitiesOrdered? TwoActivitiesOrderedIfSameDay? TwoActivitiesConsecutive? TwoActivitiesGrouped?: two
ThreeActivitiesGrouped?: three
TwoSetsOfActivitiesOrdered?: sets
ActivityEndsStudentsDay ActivityEndsTeachersDay ActivityBeginsStudentsDay ActivityBeginsTeachersDay: id
ActivitiesEndStudentsDay ActivitiesEndTeachersDay ActivitiesBeginStudentsDay ActivitiesBeginTeachersDay: filter
ActivitiesOccupyMaxTimeSlotsFromSelection: ids Selected_Time_Slot*most Max_Number_of_Occupied_Time_Slots=0-2
ActivitiesOccupyMinTimeSlotsFromSelection: ids Selected_Time_Slot*most Min_Number_of_Occupied_Time_Slots=1-2
ActivitiesMaxSimultaneousInSelectedTimeSlots: ids Selected_Time_Slot*most Max_Number_of_Simultaneous_Activities=0-1
ActivitiesMinSimultaneousInSelectedTimeSlots: ids Selected_Time_Slot*few Min_Number_of_Simultaneous_Activities=1-2 \
    Allow_Empty_Slots
MaxTotalActivitiesFromSetInSelectedTimeSlots: ids Selected_Time_Slot*most Max_Total_Number_of_Activities=1-1
ActivitiesMaxInATerm: ids Max_Number_of_Activities_in_A_Term=1-2
ActivitiesMinInATerm: ids Min_Number_of_Activities_in_A_Term=1-2 Allow_Empty_Terms
ActivitiesOccupyMaxTerms: ids Max_Number_of_Occupied_Terms=1-2
ActivityTagsNotOverlapping?: tags
TS.MinGapsBetweenActivityTag: Activity_Tag MinGaps=1-2
TS.MinGapsBetweenOrderedPairOfActivityTags: tag_pair MinGaps=1-2
TS.MaxTwoActivityTagsPerDayFromN1N2N3 TS.MaxTwoActivityTagsPerRealDayFromN1N2N3:
ActivityPreferredRoom?: id Room
ActivityPreferredRooms?: id rooms
SubjectPreferredRoom?: Subject Room
SubjectPreferredRooms?: Subject rooms
ActivityTagPreferredRoom?: Activity_Tag Room
ActivityTagPreferredRooms?: Activity_Tag rooms
SubjectActivityTagPreferredRoom?: Subject Activity_Tag Room
SubjectActivityTagPreferredRooms?: Subject Activity_Tag rooms
TeacherHomeRoom?: Teacher Room
TeacherHomeRooms?: Teacher rooms
StudentsSetHomeRoom?: Students Room
StudentsSetHomeRooms?: Students rooms
TS.MaxRoomChangesPerDay TS.MaxRoomChangesPerRealDay: Max_Room_Changes_Per_Day=0-1
TS.MaxRoomChangesPerWeek: Max_Room_Changes_Per_Week=0-1
TS.MinGapsBetweenRoomChanges: Min_Gaps_Between_Room_Changes=1-2
TS.MaxBuildingChangesPerDay TS.MaxBuildingChangesPerRealDay: Max_Building_Changes_Per_Day=0-1
TS.MaxBuildingChangesPerWeek: Max_Building_Changes_Per_Week=0-1
TS.MinGapsBetweenBuildingChanges: Min_Gaps_Between_Building_Changes=1-2
ActivitiesSameRoomIfConsecutive: ids
ActivitiesOccupyMaxDifferentRooms: ids Max_Number_of_Different_Rooms=1-2
"""
TWINS = {"T": ["Teacher", "Teachers"], "S": ["StudentsSet", "Students"]}


@dataclass(frozen=True)
class RuleType:
    name: str
    prefixes: tuple[str, ...]
    is_soft: bool
    words: tuple[str, ...]

    def __str__(self) -> str:
        return self.name + (" (soft)" if self.is_soft else "")

    def mentions(self, pattern: str) -> bool:
        return re.search(pattern, self.name) is not None


def rule_types() -> list[RuleType]:
    """Every type once as a hard rule, and again as a soft one if it may be that."""
    types = []
    for line in TYPES.strip().splitlines():
        names, words = line.split(":")
        for written in names.split():
            twins, _, name = written.rstrip("?").rpartition(".")
            prefixes = tuple(prefix for letter in twins for prefix in TWINS[letter]) or ("",)
            types.append(RuleType(name, prefixes, False, tuple(words.split())))
            if written.endswith("?"):
                types.append(replace(types[-1], is_soft=True))
    return types


@dataclass(frozen=True)
class Activity:
    number: int
    duration: int
    subject: str
    teachers: list[str]
    students: list[str]
    tags: list[str]

    @property
    def people(self) -> set[str]:
        return set(self.teachers).union(*(SUBGROUPS[name] for name in self.students))


@dataclass(frozen=True)
class Place:
    """A start, counted from the first hour of the week, and a room followed by its real rooms if it is virtual."""

    start: int
    rooms: tuple[str, ...] = ()


Timetable = dict[int, Place]


def element(tag: str, fields: Iterable[Field]) -> ET.Element:
    node = ET.Element(tag)
    for name, value in fields:
        if isinstance(value, (str, int)):
            ET.SubElement(node, name).text = str(value)
        else:
            node.append(element(name, value))
    return node


def named(tag: str, names: Iterable[str]) -> list[Field]:
    return [(tag, [("Name", name)]) for name in names]


def counted(count: str, tag: str, values: Sequence[str | int | Sequence[Field]]) -> list[Field]:
    return [(count, len(values)), *((tag, value) for value in values)]


class School:
    """A school with one or two rules of a type, and perhaps some breaks and unavailable times around them."""

    def __init__(self, rule_type: RuleType, chance: random.Random) -> None:
        self.type, self.chance = rule_type, chance
        if rule_type.mentions("Term"):
            self.mode = "Terms"
        elif rule_type.mentions("MaxGapsBetween|MaxTotal"):
            self.mode = "Block_Planning"
        elif rule_type.mentions("Real|Half|Morning|Afternoon|ThreeConsecutive") or chance.random() < 0.3:
            self.mode = "Mornings_Afternoons"
        else:
            self.mode = chance.choice(["Official"] * 4 + ["Terms", "Block_Planning"])
        self.days = 3 if self.mode == "Official" else chance.choice([4, 6])
        self.days = 6 if rule_type.mentions("Consecutive(Days|Mornings|Afternoons)") else self.days
        self.hours = {"Official": 5, "Block_Planning": 9}.get(self.mode, 4)
        self.has_rooms = rule_type.mentions("Room|Building|Space")
        # In block planning FET fills virtual rooms in ways that it rejects once they are locked.
        self.rooms = [*REAL_ROOMS, *([] if self.mode == "Block_Planning" else [VIRTUAL_ROOM])]
        self.may_repeat = rule_type.is_soft and not rule_type.mentions("PreferredDay")
        self.activities = [self.activity(number) for number in range(1, chance.randint(7, 10))]
        self.closed: dict[str, set[int]] = {}
        self.room_choices: dict[int, list[str]] = {}
        self.rules = [("BasicCompulsoryTime", 100.0, list[Field]()), ("BasicCompulsorySpace", 100.0, [])]
        self.add_surroundings()
        count = chance.choice([1, 2]) if self.may_repeat else 1
        for _ in range(0 if rule_type.mentions("Basic") else count):
            self.add_rule(rule_type)
        is_limited = self.mode == "Mornings_Afternoons" and chance.random() < 0.3
        behaviours = ["Exclusive", "One day exception"] if is_limited else ["Unrestricted"]
        self.behaviours = [chance.choice(behaviours), "Unrestricted", "Unrestricted"]

    def activity(self, number: int) -> Activity:
        pick = self.chance
        teachers = pick.choice([["Ada"], ["Ada"], ["Bo"], ["Bo"], ["Cy"], ["Ada", "Cy"], []])
        students = pick.choice([["Y1"], ["G1"], ["G2"], ["a"], ["Y2"], ["Y2"], ["a", "Y2"], []])
        if self.type.mentions("MinHours|^Min(DaysPer|Real|Mornings|Afternoons)"):
            # FET refuses a minimum at once unless everybody has enough activities for it.
            teachers, students = pick.sample(TEACHERS, 2), pick.choice([["Y1", "Y2"], ["Y1"], ["a", "Y2"]])
        tags = pick.choice([["N1"]] * (12 if self.type.mentions("TagMinHours") else 2) + [["N2"], ["N3"], []])
        is_short = self.type.mentions("MinInATerm")
        return Activity(
            number, 1 if is_short else pick.choice([1, 1, 2]), pick.choice(SUBJECTS), teachers, students, tags
        )

    def add_surroundings(self) -> None:
        pick, week = self.chance, range(self.days * self.hours)
        for name, kind, who, tag in [
            ("", "BreakTimes", "", "Break_Time"),
            ("Ada", "TeacherNotAvailableTimes", "Teacher", "Not_Available_Time"),
            ("b", "StudentsSetNotAvailableTimes", "Students", "Not_Available_Time"),
        ]:
            if pick.random() < 0.5:
                self.closed[name] = set(pick.sample(week, pick.randint(1, 3)))
                owner: list[Field] = [(who, name)] if who else []
                self.rules.append((kind, 100, [*owner, *self.slots(tag, self.closed[name])]))
        if not self.has_rooms:
            return
        is_about_choice = self.type.mentions("Preferred|Home")
        for activity in self.activities:
            if pick.random() < (0.15 if is_about_choice else 0.85):
                rooms = self.room_choices[activity.number] = pick.sample(self.rooms, pick.randint(2, 3))
                fields = counted("Number_of_Preferred_Rooms", "Preferred_Room", rooms)
                weight = 5 if is_about_choice and pick.random() < 0.7 else 100
                self.rules.append(("ActivityPreferredRooms", weight, [("Activity_Id", activity.number), *fields]))

    def add_rule(self, rule_type: RuleType) -> None:
        prefix = self.chance.choice(rule_type.prefixes)
        words = {"Teacher": ["Teacher"], "StudentsSet": ["Students"]}.get(prefix, []) + list(rule_type.words)
        example = self.chance.choice(self.activities)
        fields = [field for word in words for field in self.field(word, example)]
        if prefix == "Teacher" or (prefix == "Teachers" and rule_type.mentions("Tag")):
            fields = self.with_long_names(fields)
        if rule_type.mentions("^MinHours") and prefix.startswith("Teacher"):
            fields = [(tag, "true" if tag.startswith("Allow_Empty") else value) for tag, value in fields]
        # FET lets a locked activity break a soft rule only by chance, which low weights make all but certain.
        weight = self.chance.randint(1, 200) / 10 if rule_type.is_soft else 100
        self.rules.append((prefix + rule_type.name, weight, fields))
        if self.may_repeat and self.chance.random() < 0.2:
            self.rules.append(self.rules[-1])
        if rule_type.mentions("MinHoursPer"):
            # FET takes these only together with a minimum for every day.
            daily: list[Field] = [("Minimum_Hours_Daily", 1), ("Allow_Empty_Days", "true")]
            self.rules.append((f"{prefix}MinHoursDaily", 100, [*fields[: len(words) - len(rule_type.words)], *daily]))

    def with_long_names(self, fields: list[Field]) -> list[Field]:
        """FET 6 reads some of the rules for teachers only with `Teacher_Name` and `Activity_Tag_Name`."""
        if self.type.mentions("Changes|Early|MinGaps"):
            return fields
        return [(f"{tag}_Name" if tag in ("Teacher", "Activity_Tag") else tag, value) for tag, value in fields]

    def slots(self, tag: str, times: Iterable[int]) -> list[Field]:
        prefix = re.sub("(Break|Not_Available)_Time|Time(_Slot)?", "", tag)
        each = [[(f"{prefix}Day", f"D{t // self.hours}"), (f"{prefix}Hour", f"H{t % self.hours}")] for t in times]
        return counted(f"Number_of_{tag}s", tag, each)

    def ids(self, count: int) -> list[int]:
        """Rules that make activities coincide get activities that can."""
        candidates = self.chance.sample(self.activities, len(self.activities))
        if self.type.mentions("SameStartingTime|Simultaneous|NotOverlapping"):
            candidates.sort(key=lambda activity: len(activity.people))
        return [activity.number for activity in candidates[:count]]

    def field(self, word: str, example: Activity) -> list[Field]:
        """`Tag=1-3` is a number, `Tag*few` a list of times, and a capital otherwise starts a name or a flag."""
        pick, week = self.chance, range(self.days * self.hours)
        if number := re.fullmatch(r"(\w+)=(\d)-(\d)", word):
            return [(number[1], pick.randint(int(number[2]), int(number[3])))]
        if times := re.fullmatch(r"(\w+)\*(few|most)", word):
            count = pick.randint(1, 4) if times[2] == "few" else len(week) * 3 // 5
            return self.slots(times[1], sorted(pick.sample(week, count)))
        names = {
            "Teacher": example.teachers or TEACHERS,
            "Students": example.students or list(SUBGROUPS),
            "Subject": [example.subject],
            "Activity_Tag": example.tags or TAGS,
            "Room": self.rooms,
        }
        if word[0].isupper():
            return [(word, pick.choice(names.get(word, ["true", "false"])))]
        day: Field = ("Preferred_Day", f"D{pick.randrange(self.days)}")
        hour: Field = ("Preferred_Hour", f"H{pick.randrange(self.hours - 1)}")
        first_hour, ids, tags = pick.randrange(self.hours - 1), self.ids(4), pick.sample(TAGS, 3)
        ordered: list[Field] = [
            (f"{nth}_Activity_Id", n) for nth, n in zip(["First", "Second", "Third"], ids, strict=False)
        ]
        chosen = {"Teacher": example.teachers, "Students": example.students, "Activity_Tag": example.tags}
        chosen["Subject"] = [example.subject]
        fields: dict[str, list[Field]] = {
            "id": [("Activity_Id", example.number)],
            "ids": counted("Number_of_Activities", "Activity_Id", ids[: pick.randint(2, 4)]),
            "two": ordered[:2],
            "three": ordered,
            "sets": [
                (f"{nth}_Activities_Ids_Set", counted("Number_of_Activities", "Activity_Id", part))
                for nth, part in [("First", ids[:2]), ("Second", ids[2:])]
            ],
            "day": [day],
            "start": [*pick.choice([[day], [hour], [day, hour]]), ("Permanently_Locked", "true")],
            "interval": [
                ("Interval_Start_Hour", f"H{first_hour}"),
                ("Interval_End_Hour", f"H{first_hour + 2}" if first_hour + 2 < self.hours else ""),
            ],
            "component": [("Component_Number", 1)],
            "filter": [(f"{tag}_Name", own[0] if own and pick.random() < 0.6 else "") for tag, own in chosen.items()],
            "rooms": counted(
                "Number_of_Preferred_Rooms", "Preferred_Room", pick.sample(self.rooms, pick.randint(2, 3))
            ),
            "tags": counted("Number_of_Activity_Tags", "Activity_Tag", tags[: pick.randint(2, 3)]),
            "tag_pair": [("First_Activity_Tag", tags[0]), ("Second_Activity_Tag", tags[1])],
        }
        return fields[word]

    def random_place(self, activity: Activity, others: Timetable) -> Place:
        """A place that most likely breaks none of the surrounding rules, unless it is those that are tried."""
        pick, place = self.chance, Place(0)
        for _ in range(1 if self.type.mentions("Basic") and pick.random() < 0.5 else 50):
            rooms: tuple[str, ...] = ()
            if choices := self.room_choices.get(activity.number, self.rooms if self.type.mentions("Home|Room") else []):
                rooms = (pick.choice(choices),)
            if rooms == (VIRTUAL_ROOM,):
                rooms += pick.choice([("R1", "R2"), ("R1", "R3"), ("R2", "R3"), ("R2", "R1")])
            # Activities that are near each other meet more rules.
            day = pick.choice([pick.randrange(self.days), *(other.start // self.hours for other in others.values())])
            place = Place(day * self.hours + pick.randint(0, self.hours - activity.duration), rooms)
            if self.is_free(activity, place, others):
                break
        return place

    def is_free(self, activity: Activity, place: Place, others: Timetable) -> bool:
        times = set(range(place.start, place.start + activity.duration))
        if any(times & self.closed.get(name, set()) for name in ["", *activity.people]):
            return False
        for number, other in others.items():
            rival = self.activities[number - 1]
            shared = activity.people & rival.people | set(place.rooms) & set(other.rooms)
            taken = set(range(other.start, other.start + rival.duration))
            if shared and times & taken:
                return False
            is_by_block = self.mode == "Block_Planning" and shared - set(TEACHERS)
            if is_by_block and {time % self.hours for time in times} & {time % self.hours for time in taken}:
                return False
        return True

    def shuffled(self, timetable: Timetable, count: int) -> Timetable:
        """The timetable with so many activities moved, and with any that it lacks placed."""
        moved = self.chance.sample(self.activities, count)
        kept = {number: place for number, place in timetable.items() if self.activities[number - 1] not in moved}
        for activity in self.activities:
            if activity.number not in kept:
                kept[activity.number] = self.random_place(activity, kept)
        return kept

    def locks(self, timetable: Timetable) -> list[tuple[str, float, list[Field]]]:
        locks: list[tuple[str, float, list[Field]]] = []
        for number, place in timetable.items():
            day, hour = divmod(place.start, self.hours)
            start: list[Field] = [("Preferred_Day", f"D{day}"), ("Preferred_Hour", f"H{hour}")]
            real = counted("Number_of_Real_Rooms", "Real_Room", place.rooms[1:]) if place.rooms[1:] else []
            room: list[Field] = [("Room", place.rooms[0]), *real] if place.rooms else []
            for kind, fields in [("ActivityPreferredStartingTime", start), ("ActivityPreferredRoom", room)]:
                if fields:
                    locks.append((kind, 100, [("Activity_Id", number), *fields, ("Permanently_Locked", "false")]))
        return locks

    def text(self, timetable: Timetable) -> str:
        """The school's file, with a lock for each place of the timetable."""
        lists: dict[bool, list[Field]] = {False: [], True: []}
        for kind, weight, fields in [*self.rules, *self.locks(timetable)]:
            rule: Field = (f"Constraint{kind}", [("Weight_Percentage", f"{weight:g}"), *fields])
            lists[bool(re.search("Room|Building|Space", kind))].append(rule)
        terms: list[Field] = [("Number_of_Terms", self.days // 2), ("Number_of_Days_Per_Term", 2)]
        root = element(
            "fet",
            [
                ("Mode", self.mode),
                *(terms if self.mode == "Terms" else []),
                ("Days_List", [("Number_of_Days", self.days), *named("Day", (f"D{n}" for n in range(self.days)))]),
                ("Hours_List", [("Number_of_Hours", self.hours), *named("Hour", (f"H{n}" for n in range(self.hours)))]),
                ("Subjects_List", named("Subject", SUBJECTS)),
                ("Activity_Tags_List", named("Activity_Tag", TAGS)),
                ("Teachers_List", [self.teacher(*pair) for pair in zip(TEACHERS, self.behaviours, strict=True)]),
                ("Students_List", years()),
                ("Activities_List", [activity_field(activity) for activity in self.activities]),
                ("Buildings_List", named("Building", ["North", "South"])),
                ("Rooms_List", room_fields() if self.has_rooms else []),
                ("Time_Constraints_List", lists[False]),
                ("Space_Constraints_List", lists[True]),
            ],
        )
        root.set("version", "6.8.5")
        ET.indent(root)
        return ET.tostring(root, encoding="unicode", xml_declaration=True)

    def teacher(self, name: str, behaviour: str) -> Field:
        has_halves = self.mode == "Mornings_Afternoons"
        return "Teacher", [("Name", name), *([("Mornings_Afternoons_Behavior", behaviour)] if has_halves else [])]


def years() -> list[Field]:
    def students(tag: str, name: str, size: int, *parts: Field) -> Field:
        return tag, [("Name", name), ("Number_of_Students", size), *parts]

    a, b = students("Subgroup", "a", 10), students("Subgroup", "b", 10)
    groups = students("Group", "G1", 20, a, b), students("Group", "G2", 10, b)
    return [students("Year", "Y1", 25, *groups), students("Year", "Y2", 10)]


def activity_field(activity: Activity) -> Field:
    return "Activity", [
        *(("Teacher", name) for name in activity.teachers),
        ("Subject", activity.subject),
        *(("Activity_Tag", name) for name in activity.tags),
        *(("Students", name) for name in activity.students),
        ("Duration", activity.duration),
        ("Total_Duration", activity.duration),
        ("Id", activity.number),
        ("Activity_Group_Id", 0),
    ]


def room_fields() -> list[Field]:
    """R1 is too small for the whole of year 1."""
    rooms: list[Field] = [
        ("Room", [("Name", name), ("Building", building), ("Capacity", 20 if name == "R1" else 30)])
        for name, building in REAL_ROOMS.items()
    ]
    sets = [counted("Number_of_Real_Rooms", "Real_Room", rooms) for rooms in SETS_OF_ROOMS]
    virtual: list[Field] = [("Name", VIRTUAL_ROOM), ("Building", "South"), ("Capacity", 30), ("Virtual", "true")]
    return [*rooms, ("Room", [*virtual, *counted("Number_of_Sets_of_Real_Rooms", "Set_of_Real_Rooms", sets)])]
