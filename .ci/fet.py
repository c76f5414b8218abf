"""Has FET itself judge khe's timetables for the schools in testdata/fet.

Usage: fet.py PATH_TO_KHE
"""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import fet_judge

KHE = Path(sys.argv.pop(1)).resolve()
SCHOOLS = sorted((Path(__file__).resolve().parent.parent / "testdata/fet").glob("*.fet"))
# khe rounds a weight such as 99.75% to one decimal.
ROUNDING = 0.005


class Schools(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.solved = Path(scratch.name) / "solved.fet"

    def solve(self, school: Path, options: str) -> float:
        """Returns the soft total that khe claims."""
        command = [str(KHE), "solve", str(school), "-o", str(self.solved), "--json", "--threads", "1", *options.split()]
        [outcome] = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)
        self.assertEqual(outcome["hard"], 0)
        return float(outcome["fet_soft_total"])

    def test_fet_accepts_our_timetables_at_our_soft_total(self) -> None:
        self.assertEqual(len(SCHOOLS), 2)
        # A first feasible timetable breaks many soft rules, and so tests more of the total than a good one does.
        searches = [f"--until-feasible --work-limit 20000000 --seed {seed}" for seed in (1, 2, 3)] + [
            "--work-limit 1000000"
        ]
        for school in SCHOOLS:
            for options in searches:
                with self.subTest(school=school.name, options=options):
                    ours = self.solve(school, options)
                    self.assertAlmostEqual(fet_judge.soft_total(school, self.solved), ours, delta=ROUNDING)

    def test_fet_takes_a_solved_file_of_its_own_version_as_it_is(self) -> None:
        self.solve(SCHOOLS[0], "--work-limit 1000000")
        self.assertIn('<fet version="6.', self.solved.read_text("utf-8"))
        self.assertGreaterEqual(fet_judge.generate(fet_judge.read(self.solved)), 0)

    def test_the_judge_rejects_a_timetable_that_breaks_a_hard_rule(self) -> None:
        self.solve(SCHOOLS[0], "--until-feasible --work-limit 20000000")
        text = self.solved.read_text("utf-8")
        self.solved.write_text(text.replace("<Preferred_Hour>09:25<", "<Preferred_Hour>08:30<"), "utf-8")
        with self.assertRaises(fet_judge.Rejected):
            fet_judge.soft_total(SCHOOLS[0], self.solved, patience=2)


unittest.main()
