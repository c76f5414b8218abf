"""Asks fet-cl whether it accepts a timetable that khe has written as locks, and at what soft total.

Usage: fet_judge.py SCHOOL.fet SOLVED.fet

The rules come from the school, and only the locks from the solved file. It prints `accepted TOTAL` or `rejected: WHY`.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from fet_versions import as_version_6

TIME_LOCK = "ConstraintActivityPreferredStartingTime"
ROOM_LOCK = "ConstraintActivityPreferredRoom"
# FET gives way on a soft rule only by chance, which is slow at a high weight. So it is handed far lower ones.
WEIGHT_DIVISOR = 100
# FET never gives up on a locked activity that it cannot place, so a rejection takes this long.
PATIENCE_SECONDS = 20
UNWANTED_FILES = [
    "statistics",
    "xml",
    "dayshorizontal",
    "daysvertical",
    "timehorizontal",
    "timevertical",
    "subgroups",
    "groups",
    "years",
    "teachers",
    "teachersfreeperiods",
    "rooms",
    "subjects",
    "activitytags",
    "activities",
]


class Rejected(Exception):
    """The timetable is incomplete, or breaks a hard rule."""


def texts(node: Element, *tags: str) -> list[str]:
    return [child.text or "" for child in node if child.tag in tags]


def active(root: Element, path: str) -> list[Element]:
    return [node for node in root.iterfind(path) if node.findtext("Active") != "false"]


def weight(rule: Element) -> float:
    return float(rule.findtext("Weight_Percentage", "100"))


def hard_locks(solved: Element, tag: str) -> dict[str, Element]:
    """By activity. The last wins, since khe appends its own."""
    locks = [rule for rule in active(solved, f"*/{tag}") if weight(rule) == 100]
    if tag == TIME_LOCK:
        locks = [rule for rule in locks if rule.findtext("Preferred_Day") and rule.findtext("Preferred_Hour")]
    # A lock that names the real rooms of a virtual room says more than one that does not.
    locks.sort(key=lambda rule: rule.find("Real_Room") is not None)
    return {rule.findtext("Activity_Id", ""): rule for rule in locks}


def selects(rule: Element, activity: Element) -> bool:
    """Whether a rule about home rooms or preferred rooms applies to an activity."""
    if "HomeRoom" in rule.tag:
        owner = "Teacher" if "Teacher" in rule.tag else "Students"
        return texts(activity, owner) == texts(rule, owner, owner + "_Name")
    fields = [("Activity_Id", "Id"), ("Subject", "Subject"), ("Activity_Tag", "Activity_Tag")]
    return all(set(texts(rule, own)) <= set(texts(activity, its)) for own, its in fields)


def missed_home_rooms(room: str, homes: list[Element], preferences: list[Element]) -> float:
    """The soft total of an activity's home-room rules, which FET ignores once its room is locked."""

    def lists_room(rule: Element) -> bool:
        return room in texts(rule, "Room", "Preferred_Room")

    if any(map(lists_room, preferences)):
        return 0
    missed = [rule for rule in homes if not lists_room(rule)]
    if any(weight(rule) == 100 for rule in missed + preferences):
        raise Rejected(f"an activity may not be in {room or 'no room'}")
    return sum(map(weight, missed)) / 100


def add(parent: Element, tag: str, **fields: str) -> Element:
    node = SubElement(parent, tag)
    for name, text in fields.items():
        SubElement(node, name).text = text
    return node


def copy_locks(school: Element, solved: Element) -> float:
    """Locks every activity of the school, and returns the soft total that this hides from FET."""
    [time_rules], [space_rules] = school.findall("Time_Constraints_List"), school.findall("Space_Constraints_List")
    starts, rooms = hard_locks(solved, TIME_LOCK), hard_locks(solved, ROOM_LOCK)
    room_rules = [rule for rule in active(space_rules, "*") if re.search("(Home|Preferred)Rooms?$", rule.tag)]
    by_activity: dict[str | None, list[Element]] = {}
    for rule in room_rules:
        by_activity.setdefault(rule.findtext("Activity_Id"), []).append(rule)
    hidden = 0.0
    for activity in active(school, "Activities_List/Activity"):
        number = activity.findtext("Id", "")
        if number not in starts:
            raise Rejected(f"activity {number} has no locked start")
        time_rules.append(starts[number])
        own = [rule for rule in by_activity.get(None, []) + by_activity.get(number, []) if selects(rule, activity)]
        room = rooms[number].findtext("Room", "") if number in rooms else ""
        homes = [rule for rule in own if "HomeRoom" in rule.tag]
        hidden += missed_home_rooms(room, homes, [rule for rule in own if rule not in homes])
        if room:
            space_rules.append(rooms[number])
        elif own:
            # Having no room cannot be locked, so the activity gets one that nothing else knows of.
            spare = f"No room for {number}"
            add(school.findall("Rooms_List")[0], "Room", Name=spare, Capacity="30000")
            add(
                space_rules,
                ROOM_LOCK,
                Weight_Percentage="100",
                Activity_Id=number,
                Room=spare,
                Permanently_Locked="false",
            )
    return hidden


def generate(school: Element, patience: float = PATIENCE_SECONDS) -> float:
    """Runs fet-cl on a school whose activities are locked, and returns its soft total."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        ElementTree.ElementTree(school).write(folder / "school.fet", encoding="UTF-8", xml_declaration=True)
        command = ["fet-cl", "--inputfile=school.fet", "--outputdir=.", "--language=en_US", "--htmllevel=0"]
        command += [f"--writetimetables{kind}=false" for kind in UNWANTED_FILES]
        try:
            run = subprocess.run(
                command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=patience, check=False
            )
        except subprocess.TimeoutExpired:
            raise Rejected(f"FET has not placed every activity in {patience} s") from None
        said = " ".join((run.stdout + run.stderr).decode(errors="replace").split())
        if "unrecognized XML" in said:
            raise ValueError(f"this FET does not understand the whole file: {said[:500]}")
        if not re.search("(Simulation|Generation) successful", said):
            raise Rejected(said[-500:])
        conflicts = (folder / "timetables/school/school_soft_conflicts.txt").read_text("utf-8-sig")
        return float(re.findall(r"Total soft conflicts: (\S+)", conflicts)[0].replace(",", ""))


def read(path: Path) -> Element:
    return as_version_6(ElementTree.parse(path).getroot())


def soft_total(school_path: Path, solved_path: Path, patience: float = PATIENCE_SECONDS) -> float:
    """FET's total of soft conflicts. Raises `Rejected` unless it accepts the timetable."""
    school = read(school_path)
    hidden = copy_locks(school, read(solved_path))
    for rule in school.iterfind("*/*[Weight_Percentage]"):
        if (percentage := weight(rule)) < 100:
            rule.findall("Weight_Percentage")[0].text = f"{percentage / WEIGHT_DIVISOR:.10f}"
    return round(generate(school, patience) * WEIGHT_DIVISOR + hidden, 6)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    try:
        print("accepted", soft_total(Path(sys.argv[1]), Path(sys.argv[2])))
    except Rejected as why:
        print("rejected:", why)
