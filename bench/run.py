"""Measures the figures of docs/performance.md. Name parts to run only those: python bench/run.py sheets start"""

import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from statistics import median

import psutil

ROOT = Path(__file__).parents[1]
COURSE = ROOT / "tasks"
SHEET = Path(__file__).with_name("worksheet")
EDITED = "04-repairable/mud-pump-availability.yaml"
BASELINE = os.environ.get("BASELINE") or str(Path(__file__).with_name("baseline.py"))
FIRST_RELEASE = "4f0b211"


def relbook(*arguments: object, checkout: Path = ROOT) -> tuple[float, float]:
    """The seconds that a cold run takes, and the most megabytes that all its processes hold together."""
    start, peak = time.perf_counter(), 0
    command = [sys.executable, "-m", "relbook", *map(str, arguments)]
    environment = os.environ | {"PYTHONPATH": str(checkout / "generator")}
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, env=environment)
    while True:
        try:
            if process.wait(0.25):
                raise SystemExit(f"relbook {arguments[0]} failed")
            return time.perf_counter() - start, peak / 1e6
        except psutil.TimeoutExpired:
            try:
                peak = max(peak, sum(one.memory_info().rss for one in [process, *process.children(recursive=True)]))
            except psutil.NoSuchProcess:
                continue


def _variants(count: int, folder: Path, *options: str) -> tuple[float, float]:
    return relbook("variants", SHEET, "--count", count, "--allow-repeats", "--lang", "en", "-o", folder, *options)


def sheets(folder: Path) -> None:
    for turn in range(3):
        baseline = float(subprocess.check_output([sys.executable, BASELINE]))
        seconds = _variants(30, folder / str(turn), "--only", "solutions")[0]
        print(f"30 sheets: {seconds:.1f} s; baseline {baseline:.1f} s; ratio {baseline / seconds:.1f}")


def start(folder: Path) -> None:
    runs = {"--help": [], "solve": [COURSE / EDITED], "solve, with SciPy": [SHEET / "2-normal-law.yaml"]}
    for name, arguments in runs.items():
        print(f"{name}: {median(relbook(name.split(',')[0], *arguments)[0] for _ in range(5)):.2f} s")


def course(folder: Path) -> None:
    """Both build the first release's own course, so that the ratio stays fair as the course grows."""
    archive = subprocess.check_output(["git", "archive", FIRST_RELEASE], cwd=ROOT)
    with tarfile.open(fileobj=BytesIO(archive)) as files:
        files.extractall(first := folder / "first", filter="data")

    def built(name: str, checkout: Path = ROOT) -> float:
        return relbook("build", first / "tasks", "--lang", "ru", "-o", folder / name, checkout=checkout)[0]

    before, then, after = [built("1"), built("2")], built("then", first), [built("3"), built("4")]
    now = median(before + after)
    print(f"the first release's course: {now:.1f} s; by that release {then:.1f} s; ratio {then / now:.1f}")

    own = shutil.copytree(COURSE, folder / "course")
    for state in ("cold", "unchanged", "after one edit"):
        if state == "after one edit":  # of a title, which both books print
            text = (own / EDITED).read_text(encoding="utf-8")
            (own / EDITED).write_text(text.replace("  ru: ", "  ru: Снова ", 1), encoding="utf-8")
        seconds, megabytes = relbook("build", own, "--lang", "ru", "-o", folder / "site")
        print(f"course, {state}: {seconds:.1f} s; {megabytes:.0f} MB")


def scale(folder: Path) -> None:
    few, (many, megabytes) = _variants(30, folder / "few")[0], _variants(300, folder / "many")
    print(f"300 students: {many:.0f} s, {many / few:.1f} times as long as 30; {megabytes:.0f} MB")


PARTS: dict[str, Callable[[Path], None]] = {part.__name__: part for part in (sheets, start, course, scale)}

if __name__ == "__main__":
    # An installed program keeps its bytecode.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    for name in sys.argv[1:] or PARTS:
        with tempfile.TemporaryDirectory() as scratch:
            PARTS[name](Path(scratch))
