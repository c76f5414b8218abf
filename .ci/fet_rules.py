"""Checks that khe and FET give the same verdict and the same soft total, for each type of constraint.

For each type it makes a tiny school, and asks both programs about three timetables: one that khe found, the same
with some activities moved, and one that FET found. It needs Linux and fet-cl.
"""

from __future__ import annotations

import argparse
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
import xml.etree.ElementTree as ET
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from fet_judge import UNWANTED_FILES
from fet_schools import Place, RuleType, School, Timetable, rule_types

# FET never gives up on a locked activity, so a timetable counts as rejected after this many seconds of its CPU time.
PATIENCE = 0.1
FET_FLAGS = [
    "--language=en_US",
    "--htmllevel=0",
    "--warnsubgroupswiththesameactivities=false",
    *(f"--writetimetables{name}=false" for name in UNWANTED_FILES),
    *(f"--randomseeds{name}=1" for name in (10, 11, 12, 20, 21, 22)),
]


class Disagreement(Exception):
    """The programs differ, or one of them could not read a file."""


@dataclass(frozen=True)
class Answer:
    """FET's soft total in thousandths and the timetable that it saved, or else why it has none."""

    total: int | None
    saved: str = ""
    refusal: str = ""


def cpu_seconds(pid: int) -> float:
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def ask_fet(school: Path, patience: float) -> Answer:
    with tempfile.TemporaryDirectory() as name, tempfile.TemporaryFile() as output:
        command = ["fet-cl", f"--inputfile={school}", f"--outputdir={name}", *FET_FLAGS]
        with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output) as process:
            while process.poll() is None:
                if cpu_seconds(process.pid) > patience:
                    process.kill()
                time.sleep(0.005)
        output.seek(0)
        said = output.read().decode(errors="replace").strip()
        if re.search("unrecognized XML|cannot read input", said):
            raise Disagreement(f"FET cannot read the file: {said}")
        if not said.endswith("Simulation successful"):
            return Answer(None, refusal=" ".join(said.split()) if said.endswith("aborting") else "")
        files = Path(name, "timetables", school.stem)
        conflicts = (files / f"{school.stem}_soft_conflicts.txt").read_text("utf-8-sig")
        total = re.findall(r"Total soft conflicts: (\S+)", conflicts)[0]
        return Answer(round(1000 * float(total)), (files / f"{school.stem}_data_and_timetable.fet").read_text("utf-8"))


def timetable_in(text: str, hours: int) -> Timetable:
    root, timetable = ET.fromstring(text), Timetable()
    for lock in root.iter():
        if lock.findtext("Permanently_Locked") != "false":
            continue
        number = int(lock.findtext("Activity_Id", ""))
        if lock.find("Room") is None:
            day, hour = (int(lock.findtext(f"Preferred_{tag}", "")[1:]) for tag in ("Day", "Hour"))
            timetable[number] = Place(day * hours + hour)
        elif number in timetable:
            rooms = tuple(room.text or "" for room in lock if room.tag in ("Room", "Real_Room"))
            timetable[number] = Place(timetable[number].start, rooms)
    return timetable


@dataclass
class Trial:
    """One school, and the folder that holds its files."""

    khe: Path
    school: School
    folder: Path

    def run_khe(self, *arguments: str | Path) -> None:
        done = subprocess.run([self.khe, *arguments], capture_output=True, text=True, check=False)
        if "error:" in done.stderr:
            raise Disagreement(f"khe failed: {done.stderr}")

    def save(self, name: str, text: str) -> Path:
        (self.folder / name).write_text(text, "utf-8")
        return self.folder / name

    def khe_total(self, locked: Path) -> int | None:
        """The soft cost of a file's locks, unless they have a hard cost."""
        archive = self.folder / "scored.xml"
        self.run_khe("import", "fet", locked, "--locks-as-solution", "-o", archive)
        root = ET.parse(archive).getroot()
        hard, soft = (int(root.findtext(f".//Report/{tag}Value", "")) for tag in ("Infeasibility", "Objective"))
        return None if hard else soft

    def check_saved(self, answer: Answer) -> None:
        """FET chooses a room for an activity that has none locked, so its total is for the timetable that it saved."""
        ours = self.khe_total(self.save("saved_by_fet.fet", answer.saved))
        if ours != answer.total:
            raise Disagreement(f"saved_by_fet.fet: FET's total is {answer.total}, and khe's is {ours}")

    def compare(self, locked: Path) -> str:
        ours = self.khe_total(locked)
        answer = ask_fet(locked, PATIENCE if ours is None else 20 * PATIENCE)
        if (ours is None) != (answer.total is None):
            raise Disagreement(f"{locked.name}: FET's total is {answer.total}, and khe's is {ours}. {answer.refusal}")
        if answer.total != ours:
            self.check_saved(answer)
        return "rejected" if ours is None else "charged" if ours else "accepted"

    def outcomes(self) -> Iterator[str]:
        school, solved = self.school, self.folder / "solved_by_khe.fet"
        unlocked = self.save("school.fet", school.text({}))
        answer = ask_fet(unlocked, PATIENCE)
        # FET refuses some schools whose rules are odd or plainly cannot be met. They say nothing about meanings.
        if answer.refusal:
            yield "refused"
            return
        if answer.total is not None:
            self.check_saved(answer)
            yield "charged" if answer.total else "accepted"
        self.run_khe("solve", unlocked, "--work-limit", "3000", "--threads", "1", "-o", solved)
        yield self.compare(solved)
        timetable = timetable_in(solved.read_text("utf-8"), school.hours)
        for count in (1, 1, 2, 2, 3, 5):
            moved = self.save("moved.fet", school.text(school.shuffled(timetable, count)))
            # The nearest timetable that the rule objects to tells the most.
            total = self.khe_total(moved)
            if bool(total) if school.type.is_soft else total is None:
                break
        yield self.compare(moved)


def try_type(khe: Path, rule_type: RuleType, seed: int, keep: Path | None) -> list[str]:
    """The outcome of each comparison. One that starts with "differs" says how."""
    outcomes: list[str] = []
    chance = random.Random(f"{rule_type} {rule_type.prefixes} {seed}")
    with tempfile.TemporaryDirectory() as name:
        try:
            for _ in range(10):
                if set(outcomes) <= {"refused"}:
                    outcomes.extend(Trial(khe, School(rule_type, chance), Path(name)).outcomes())
        except Disagreement as error:
            outcomes.append(f"differs: {rule_type}, seed {seed}: {error}")
            if keep:
                shutil.copytree(name, keep / f"{rule_type.name}-{rule_type.is_soft}-{seed}", dirs_exist_ok=True)
    return outcomes


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("khe", type=Path, help="the khe program")
    parser.add_argument("--seeds", type=int, nargs="+", default=[1], help="one school of each type for each seed")
    parser.add_argument("--only", default="", help="a regular expression for the types to try")
    parser.add_argument("--keep", type=Path, help="a folder for the files on which the programs differ")
    options = parser.parse_args()
    cases = [(kind, seed) for seed in options.seeds for kind in rule_types() if re.search(options.only, str(kind))]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda case: try_type(options.khe.resolve(), case[0], case[1], options.keep), cases))
    outcomes = [outcome for result in results for outcome in result]
    differences = [outcome for outcome in outcomes if outcome.startswith("differs")]
    tried = {str(kind) for (kind, _), result in zip(cases, results, strict=True) if set(result) != {"refused"}}
    untried = sorted({str(kind) for kind, _ in cases} - tried)
    counts = Counter(outcome.partition(":")[0] for outcome in outcomes)
    print(*differences, *(f"FET refused every school: {kind}" for kind in untried), sep="\n")
    print(f"{len(cases)} cases:", ", ".join(f"{count} {outcome}" for outcome, count in sorted(counts.items())))
    return 1 if differences or untried or not cases else 0


if __name__ == "__main__":
    sys.exit(main())
