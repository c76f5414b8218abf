"""Reads khe's calendars as a calendar program would, with icalendar and dateutil, and checks the instants.

A file's own VTIMEZONE gives its offsets, so that is checked too.

Usage: calendars.py PATH_TO_KHE
"""

import io
import re
import subprocess
import sys
import tempfile
import unittest
from datetime import UTC, date, datetime, time, timedelta
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from dateutil import rrule, tz
from icalendar import Calendar

KHE = Path(sys.argv.pop(1)).resolve()
TESTDATA = Path(__file__).resolve().parent.parent / "testdata"
WEEK = ["Mon", "Tue", "Wed", "Thu", "Fri"]
BELLS = "--period-times 08:30-09:20,09:25-10:15,10:35-11:25,11:30-12:20,13:20-14:10,14:15-15:05"


class Sitting(NamedTuple):
    """One occurrence of an entry, in UTC."""

    start: datetime
    end: datetime
    summary: str
    location: str


class Entry(NamedTuple):
    sequence: int
    sittings: list[Sitting]


def utc(text: str) -> datetime:
    return datetime.fromisoformat(text).replace(tzinfo=UTC)


def sittings(event: Any, zones: Any) -> list[Sitting]:
    zone = zones.get(event["DTSTART"].params["TZID"])
    start, end = (event[name].dt.replace(tzinfo=zone) for name in ("DTSTART", "DTEND"))
    starts = list(rrule.rrulestr(event["RRULE"].to_ical().decode(), dtstart=start)) if "RRULE" in event else [start]
    lines = event.get("EXDATE", [])
    skipped = [
        it.dt.replace(tzinfo=zone) for line in (lines if isinstance(lines, list) else [lines]) for it in line.dts
    ]
    assert all(it in starts for it in skipped), "an exception is not an occurrence"
    length = end.astimezone(UTC) - start.astimezone(UTC)
    instants = [it.astimezone(UTC) for it in starts if it not in skipped]
    return [Sitting(it, it + length, str(event["SUMMARY"]), str(event.get("LOCATION", ""))) for it in instants]


@cache
def entries(text: str) -> list[tuple[str, Entry]]:
    zones = tz.tzical(io.StringIO("".join(re.findall("BEGIN:VTIMEZONE.*?END:VTIMEZONE\n", text, re.DOTALL))))
    found = []
    events: list[Any] = Calendar.from_ical(text).walk("VEVENT")
    for event in events:
        shown = sittings(event, zones)
        found.append(
            (str(event["UID"]), Entry(int(event["SEQUENCE"]), [] if event.get("STATUS") == "CANCELLED" else shown))
        )
    return found


class Program:
    """Keeps what it imports by UID, and takes a known entry again only if its SEQUENCE has risen."""

    def __init__(self) -> None:
        self.entries: dict[tuple[str, str], Entry] = {}

    def load(self, folder: Path) -> "Program":
        for path in folder.glob("*.ics"):
            for uid, entry in entries(path.read_text(encoding="utf-8")):
                key = (path.stem, uid)
                if key not in self.entries or entry.sequence > self.entries[key].sequence:
                    self.entries[key] = entry
        return self

    def shown(self) -> dict[str, list[Sitting]]:
        shown: dict[str, list[Sitting]] = {}
        for (name, _), entry in self.entries.items():
            shown.setdefault(name, []).extend(entry.sittings)
        return {name: sorted(found) for name, found in shown.items() if found}


class Calendars(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.here = Path(scratch.name)

    def khe(self, line: str, *files: Path) -> None:
        subprocess.run([KHE, *line.split(), *files], cwd=self.here, check=True, capture_output=True)

    def export(self, line: str) -> dict[str, list[Sitting]]:
        folder = Path(tempfile.mkdtemp(dir=self.here))
        self.khe(f"export --format ics {line} -o", folder)
        return Program().load(folder).shown()

    def cycle(self, days: list[str], flags: str) -> list[Sitting]:
        """The calendar of a lab that has a lesson on each day of a cycle, named after the day."""
        groups = "".join(f'<Day Id="{day}"/>' for day in days)
        times = "".join(f'<Time Id="{day}-1"><Day Reference="{day}"/></Time>' for day in days)
        lesson = '<Duration>1</Duration><Resources><Resource Reference="Lab"/></Resources>'
        events = "".join(f'<Event Id="{day}">{lesson}</Event>' for day in days)
        meets = "".join(f'<Event Reference="{day}"><Time Reference="{day}-1"/></Event>' for day in days)
        (self.here / "cycle.xml").write_text(
            f"""<HighSchoolTimetableArchive><Instances><Instance Id="Ash">
            <Times><TimeGroups>{groups}</TimeGroups>{times}</Times>
            <Resources><ResourceTypes><ResourceType Id="Room"/></ResourceTypes>
            <Resource Id="Lab"><ResourceType Reference="Room"/></Resource></Resources>
            <Events>{events}</Events><Constraints/></Instance></Instances>
            <SolutionGroups><SolutionGroup Id="draft"><Solution Reference="Ash"><Events>{meets}</Events></Solution>
            </SolutionGroup></SolutionGroups></HighSchoolTimetableArchive>"""
        )
        return self.export(f"cycle.xml --period-times 08:30-09:20 {flags}")["Lab"]

    def test_a_lesson_keeps_its_hour_when_the_clocks_change(self) -> None:
        found = self.cycle(["Mon"], "--first-date 2027-03-22 --last-date 2027-03-29 --time-zone Europe/Oslo")
        winter = Sitting(utc("2027-03-22 07:30"), utc("2027-03-22 08:20"), "Mon", "Lab")
        self.assertEqual(found, [winter, Sitting(utc("2027-03-29 06:30"), utc("2027-03-29 07:20"), "Mon", "Lab")])

    def test_a_year_agrees_with_the_zone_database_to_its_last_day(self) -> None:
        dates = [date(2027, 1, 4) + timedelta(weeks=week) for week in range(53)]
        for zone in (
            "America/Los_Angeles",
            "Pacific/Auckland",
            "Australia/Lord_Howe",
            "Europe/Dublin",
            "Asia/Kathmandu",
        ):
            found = self.cycle(["Mon"], f"--first-date {dates[0]} --last-date {dates[-1]} --time-zone {zone}")
            expected = [datetime.combine(day, time(8, 30), ZoneInfo(zone)) for day in dates]
            self.assertEqual([it.start for it in found], expected, zone)

    def test_a_night_shift_is_an_hour_shorter_when_the_clocks_go_forward(self) -> None:
        # The ward's week is moved to the one that ends with Europe's change.
        for name in ("birch.xml", "birch-roster.xml"):
            text = (TESTDATA / "wards/inrc1" / name).read_text(encoding="utf-8")
            moved = re.sub(r"2024-..-..", lambda it: str(date.fromisoformat(it[0]) + timedelta(weeks=4)), text)
            (self.here / name).write_text(moved, encoding="utf-8")
        self.khe("import inrc1 birch.xml --solution birch-roster.xml -o ward.xml")
        nights = [(it.start, it.end) for it in self.export("ward.xml --time-zone Europe/Oslo")["2"]]
        friday, saturday = (
            (utc("2024-03-29 19:00"), utc("2024-03-30 07:00")),
            (utc("2024-03-30 19:00"), utc("2024-03-31 06:00")),
        )
        self.assertEqual(nights[1:], [friday, saturday])

    def test_cycles_meet_holidays_as_their_rotation_says(self) -> None:
        term = [day for day in (date(2027, 1, 11) + timedelta(days=it) for it in range(120)) if day.weekday() < 5]
        week_off = [day for day in term if date(2027, 2, 22) <= day <= date(2027, 2, 26)]
        holidays = [*week_off, date(2027, 1, 11), date(2027, 3, 31), term[-1]]
        flags = (
            f"--first-date {term[0]} --last-date {term[-1]} --time-zone America/New_York --weekdays {','.join(WEEK)}"
        )
        flags += f" --holidays {week_off[0]}..{week_off[-1]},{','.join(map(str, holidays[5:]))}"
        flags += " --period-times wed=10:00-10:40"
        for length, rotation, uncounted in [
            (5, "", []),
            (10, "", []),
            (10, "--rotation school-weeks", week_off),
            (10, "--rotation school-days", holidays),
            (2, "", holidays),
            (6, "", holidays),
            (6, "--rotation calendar", []),
            (7, "--rotation school-weeks", week_off),
        ]:
            days = [f"Day{number}" for number in range(length)]
            counted = enumerate(day for day in term if day not in uncounted)
            expected = [
                (
                    datetime.combine(
                        day, time(10) if day.weekday() == 2 else time(8, 30), ZoneInfo("America/New_York")
                    ),
                    days[turn % length],
                )
                for turn, day in counted
                if day not in holidays
            ]
            found = self.cycle(days, f"{flags} {rotation}")
            self.assertEqual([(it.start, it.summary) for it in found], expected, (length, rotation))

    def test_exports_applied_in_turn_leave_exactly_the_last_timetable(self) -> None:
        self.khe("import cq14 -o ward.xml", TESTDATA / "wards/maple.txt")
        spring = "--first-date 2027-03-22 --last-date 2027-04-16 --time-zone"
        for source, bells in ((TESTDATA / "school.xml", BELLS), (self.here / "ward.xml", "")):
            folder, follower, latecomer = self.here / source.stem, Program(), Program()
            earlier: dict[str, list[Sitting]] = {}
            for seed, flags in [(1, "Europe/Oslo"), (2, "Europe/Oslo"), (1, "Europe/London --holidays 2027-03-29")]:
                self.khe(f"solve -o solved.xml --work-limit 30000 --threads 1 --seed {seed}", source)
                line = f"solved.xml {bells} {spring} {flags}"
                self.khe(f"export --format ics {line} -o", folder)
                fresh = self.export(line)
                self.assertNotEqual(fresh, earlier)
                self.assertEqual(follower.load(folder).shown(), fresh)
                if not earlier:
                    latecomer.load(folder)
                earlier = fresh
            self.assertEqual(latecomer.load(folder).shown(), earlier)


if __name__ == "__main__":
    unittest.main()
