"""Reads what khe writes with programs that are not ours: Chromium, Python's csv and icalendar.

Usage: outputs.py PATH_TO_KHE
"""

import csv
import subprocess
import sys
import tempfile
import unittest
from datetime import datetime
from pathlib import Path
from typing import Any

from browser import Browser
from icalendar import Calendar

KHE = Path(sys.argv.pop(1)).resolve()
TESTDATA = Path(__file__).resolve().parent.parent / "testdata"
AWKWARD = TESTDATA / "awkward-names.xml"
SCRATCH = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
HERE = Path(SCRATCH.name)
LEE = "Lee, \"Kim\" & <b>O'Hara</b>"
LINES = "Art; craft\\design\nEND:VEVENT"


def khe(line: str, *files: Path) -> None:
    subprocess.run([KHE, *line.split(), *files], cwd=HERE, check=True, capture_output=True)


class Report(unittest.TestCase):
    browser: Browser

    @classmethod
    def setUpClass(cls) -> None:
        khe("solve -o school.xml --work-limit 100000 --threads 1 --report school.html", TESTDATA / "school.xml")
        khe("report -o awkward.html", AWKWARD)
        khe("import cq14 -o ward.xml", TESTDATA / "wards/maple.txt")
        khe("solve ward.xml -o ward.xml --work-limit 100000 --threads 1 --report ward.html")
        cls.browser = Browser(HERE / "profile")
        cls.addClassCleanup(cls.browser.close)

    def open(self, name: str) -> Browser:
        self.browser.open(HERE / f"{name}.html")
        return self.browser

    def test_pages_fetch_nothing_and_every_link_has_one_target(self) -> None:
        for name in ("school", "awkward", "ward"):
            page = self.open(name)
            counts = page.value("[...document.links].map(it => document.querySelectorAll(`[id='${it.hash.slice(1)}']`).length)")
            self.assertEqual(set(counts), {1})
            fetched = [sent["request"]["url"] for sent in page.seen("Network.requestWillBeSent")]
            self.assertEqual([url for url in fetched if not url.startswith("data:")], [(HERE / f"{name}.html").as_uri()])
            self.assertEqual(page.seen("Runtime.exceptionThrown") + page.seen("Log.entryAdded"), [])

    def test_names_stay_text(self) -> None:
        page = self.open("awkward")
        self.assertEqual(page.value("document.title"), '</title><script>document.title = "run"</script>')
        self.assertEqual(page.value("document.querySelectorAll('img, main script, h3 b').length"), 0)
        self.assertEqual(page.visible(".index a"), [LEE, "Иванова 先生 Émilie"])

    def test_doubles_are_blocks_and_defects_are_marked_in_words(self) -> None:
        page = self.open("awkward")
        self.assertEqual(page.visible(".week td[rowspan='2']"), ["=SUM(1,2)"])
        self.assertEqual(page.visible(".week td.bad em"), ["‼ Clash", "✕ Unavailable"])
        self.assertEqual(page.visible(".week td.away"), ["Unavailable"])

    def test_the_keyboard_leads_from_a_defect_to_its_cell(self) -> None:
        page = self.open("awkward")
        for _ in range(40):
            if "at once" in page.value("document.activeElement.closest('a')?.textContent ?? ''"):
                break
            page.press("Tab")
        page.press("Enter")
        self.assertIn("Clash", page.value("document.querySelector(':target').closest('td').textContent"))

    def test_search_finds_names_without_case_or_accents(self) -> None:
        page = self.open("awkward")
        page.press("/", *"EMILIE")
        self.assertEqual([name[:7] for name in page.visible(".timetable h3")], ["Иванова"])
        page.press("Escape")
        self.assertEqual(len(page.visible(".timetable h3")), 2)

    def test_each_timetable_prints_on_a_page(self) -> None:
        page = self.open("school")
        self.assertGreater(page.printed_pages(), len(page.visible(".timetable")))
        page.press("/", *"Lab")
        self.assertEqual((len(page.visible(".timetable")), page.printed_pages()), (3, 3))

    def test_nothing_is_cut_off_on_paper_or_on_a_phone(self) -> None:
        cells = "[...document.querySelectorAll('html, th, td')]"
        spilling = f"{cells}.filter(it => it.scrollWidth > it.clientWidth + 1 && it.clientWidth).map(it => it.textContent)"
        self.addCleanup(self.browser.call, "Emulation.setEmulatedMedia", media="")
        self.addCleanup(self.browser.call, "Emulation.clearDeviceMetricsOverride")
        for media, width in (("print", 980), ("screen", 390)):
            self.browser.call("Emulation.setEmulatedMedia", media=media)
            self.browser.call("Emulation.setDeviceMetricsOverride", width=width, height=800, deviceScaleFactor=1, mobile=False)
            for name in ("school", "awkward", "ward"):
                self.assertEqual(self.open(name).value(spilling), [], f"{name} in {media}")

    def test_cover_totals_count_the_nurses_shown(self) -> None:
        page = self.open("ward")
        shifts = page.visible(".roster tr[data-name] td b")
        self.assertEqual(sum(map(int, page.visible(".cover .total"))), len(shifts))
        self.assertGreater(len(shifts), 20)


class Exports(unittest.TestCase):
    def test_csv_keeps_names_and_has_no_formula(self) -> None:
        khe("export --format csv -o awkward.csv", AWKWARD)
        with open(HERE / "awkward.csv", encoding="utf-8-sig", newline="") as file:
            rows = list(csv.reader(file, strict=True))
        self.assertEqual(rows[0], ["Instance", "Event id", "Event", "Day", "Start", "Duration", "'@Teacher"])
        self.assertEqual(rows[1], ["../awkward", "Sums", "'=SUM(1,2)", "Monday", "Mon1", "2", LEE])
        self.assertEqual((rows[2][2], rows[2][4], len(rows)), (LINES, "'+Tue1", 5))

    def entries(self, dates: str) -> list[Any]:
        khe(f"export --format ics -o in/calendars --period-times 08:30-09:20,09:25-10:15 {dates}", AWKWARD)
        files = sorted(path for path in HERE.rglob("*.ics"))
        self.assertEqual(files, [HERE / "in/calendars" / name for name in ("%2E.%2F..%2FLee.ics", "Иванова 先生.ics")])
        lines = [line for path in files for line in path.read_bytes().split(b"\r\n")]
        self.assertTrue(all(len(line) <= 75 and "\n" not in line.decode() for line in lines))
        return [entry for path in files for entry in Calendar.from_ical(path.read_bytes()).walk("VEVENT")]

    def test_calendars_have_the_dates_and_names_and_keep_their_ids(self) -> None:
        # The term starts on a Tuesday, so Monday's lesson first falls a week later.
        sums, lines, long = spring = self.entries("--first-date 2027-01-12 --last-date 2027-03-26")
        self.assertEqual((sums["DTSTART"].dt, sums["DTEND"].dt), (datetime(2027, 1, 18, 8, 30), datetime(2027, 1, 18, 10, 15)))
        self.assertEqual(lines["DTSTART"].dt, datetime(2027, 1, 12, 8, 30))
        self.assertEqual(dict(sums["RRULE"]), {"FREQ": ["WEEKLY"], "INTERVAL": [1], "UNTIL": [datetime(2027, 3, 26, 23, 59, 59)]})
        self.assertEqual((lines["SUMMARY"], sums["DESCRIPTION"]), (LINES, f"@Teacher: {LEE}"))
        self.assertTrue(long["SUMMARY"].endswith("культуры 世界の芸術文化の歴史と社会科学"))
        ids = [entry["UID"] for entry in spring]
        self.assertEqual(len(set(ids)), 3)
        self.assertEqual([entry["UID"] for entry in self.entries("--first-date 2027-04-12")], ids)


if __name__ == "__main__":
    unittest.main()
