"""Has LibreOffice open khe's workbooks, save them again in each format and language, and print them.

Usage: workbooks.py PATH_TO_KHE
"""

import csv
import re
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

KHE = Path(sys.argv.pop(1)).resolve()
TESTDATA = Path(__file__).resolve().parent.parent / "testdata"
SCRATCH = tempfile.TemporaryDirectory()
HOME = Path(SCRATCH.name)
BOOKS = ["school", "ward", "timetable", "roster"]
# The options are the separator, the quote and the encoding; then each cell as it is shown, and every sheet.
CSV = "csv:Text - txt - csv (StarCalc):{},34,{},1,,0,false,true,true,false,false,-1"
FORMATS = {
    "en-US": ["xlsx", "ods", CSV.format(44, 76), "pdf"],
    "de-DE": ["xlsx", "ods", CSV.format(59, 1)],
}
SETTINGS = """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale"><value>{}</value></prop></item>
</oor:items>"""


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    done = subprocess.run(command, cwd=HOME, capture_output=True, text=True, timeout=300, check=False)
    assert done.returncode == 0, f"{command}: {done.stderr}"
    return done


def save_again(language: str) -> None:
    profile = HOME / f"profile-{language}"
    (profile / "user").mkdir(parents=True)
    (profile / "user/registrymodifications.xcu").write_text(SETTINGS.format(language))
    office = ["soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless", "--outdir", language]
    for target in FORMATS[language]:
        run(*office[:3], "--convert-to", target, *office[3:], *(f"{book}.xlsx" for book in [*BOOKS, "awkward"]))
    for book in BOOKS:
        folder = HOME / language / book
        folder.mkdir()
        for sheet in (HOME / language).glob(f"{book}-*.csv"):
            sheet.rename(folder / sheet.name)


def setUpModule() -> None:
    quick = ["--work-limit", "100000", "--threads", "1"]
    for kind, result in [("school", "timetable"), ("ward", "roster")]:
        run(KHE, "new", kind)
        run(KHE, "solve", f"{kind}.xlsx", "-o", f"{result}.xlsx", *quick)
    run(KHE, "solve", TESTDATA / "awkward-names.xml", "-o", "awkward.xml", *quick)
    run(KHE, "export", "awkward.xml", "--format", "xlsx", "-o", "awkward.xlsx")
    with ThreadPoolExecutor() as pool:
        list(pool.map(save_again, FORMATS))


def rows(path: Path) -> list[list[str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def pages(book: str) -> list[str]:
    return run("pdftotext", "-layout", f"en-US/{book}.pdf", "-").stdout.split("\f")


class Workbooks(unittest.TestCase):
    def test_each_copy_gives_the_same_instance_and_timetable(self) -> None:
        for book in BOOKS:
            original = run(KHE, "import", "sheet", "-q", f"{book}.xlsx")
            self.assertEqual(original.stderr, "")
            for copy in (f"{language}/{book}{ending}" for language in FORMATS for ending in (".xlsx", ".ods", "")):
                with self.subTest(copy):
                    saved = run(KHE, "import", "sheet", "-q", copy)
                    self.assertEqual(saved.stderr, "")
                    self.assertTrue(saved.stdout == original.stdout)

    def test_each_class_teacher_and_room_is_printed_on_one_page(self) -> None:
        printed = pages("timetable")
        for sheet, listed in [("By class", "Classes"), ("By teacher", "Teachers"), ("By room", "Rooms")]:
            own = [page for page in printed if re.search(rf"^\s*{sheet}\s+\d+ */ *\d+", page, re.MULTILINE)]
            for page in own:
                self.assertRegex(page, r"Mon.*Tue.*Wed.*Thu.*Fri")
                self.assertRegex(page, r"\d\d:\d\d.\d\d:\d\d")
            for row in rows(HOME / f"en-US/timetable/timetable-{listed}.csv")[1:]:
                self.assertTrue(any(page.strip().startswith(row[0]) for page in own), row[0])

    def test_a_roster_is_printed_with_all_its_dates_on_one_page(self) -> None:
        first = pages("roster")[0]
        for name in ("Name", rows(HOME / "en-US/roster/roster-Staff.csv")[1][0], "On duty"):
            self.assertIn(name, first)
        self.assertNotIn("###", first)

    def test_names_stay_text(self) -> None:
        cells = [cell for sheet in HOME.glob("en-US/awkward-*.csv") for row in rows(sheet) for cell in row]
        self.assertTrue(any(cell.startswith("=") for cell in cells))
        self.assertEqual([cell for cell in cells if cell.startswith(("#NAME", "#VALUE", "Err:"))], [])


if __name__ == "__main__":
    with SCRATCH:
        unittest.main()
