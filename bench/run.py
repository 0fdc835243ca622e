"""Measures the figures of docs/performance.md. Name parts to run only those: python bench/run.py sheets start"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

import psutil

COURSE = Path(__file__).parents[1] / "tasks"
SHEET = [
    COURSE / f"{name}.yaml"
    for name in (
        "03-life-table/micromotor-life-table",
        "04-repairable/mud-pump-availability",
        "05-life-laws/screen-mesh-normal-life",
        "06-fitting/motor-brush-lives",
        "10-redundancy/hoist-protection-separate-redundancy",
    )
]


def relbook(*arguments: object) -> tuple[float, float]:
    """The seconds that a cold run takes, and the most megabytes that all its processes hold together."""
    start, peak = time.perf_counter(), 0
    process = psutil.Popen([sys.executable, "-m", "relbook", *map(str, arguments)], stdout=subprocess.DEVNULL)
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


def _solutions(count: int, folder: Path) -> tuple[float, float]:
    return relbook("variants", *SHEET, "--count", count, "--only", "solutions", "--lang", "en", "-o", folder)


def sheets(folder: Path) -> None:
    for turn in range(3):
        baseline = float(subprocess.check_output([sys.executable, Path(__file__).with_name("baseline.py")]))
        seconds = _solutions(30, folder / str(turn))[0]
        print(f"30 sheets: {seconds:.1f} s; baseline {baseline:.1f} s; ratio {baseline / seconds:.1f}")


def start(folder: Path) -> None:
    for name, arguments in {"--help": [], "solve": [SHEET[1]], "solve, with SciPy": [SHEET[2]]}.items():
        print(f"{name}: {median(relbook(name.split(',')[0], *arguments)[0] for _ in range(5)):.2f} s")


def course(folder: Path) -> None:
    own = shutil.copytree(COURSE, folder / "course")
    edited = own / SHEET[1].relative_to(COURSE)
    for state in ("cold", "unchanged", "after one edit"):
        if state == "after one edit":
            edited.write_text(edited.read_text(encoding="utf-8") + "points: 2\n", encoding="utf-8")
        seconds, megabytes = relbook("build", own, "--lang", "ru", "-o", folder / "site")
        print(f"course, {state}: {seconds:.1f} s; {megabytes:.0f} MB")


def scale(folder: Path) -> None:
    few, (many, megabytes) = _solutions(30, folder / "few")[0], _solutions(300, folder / "many")
    print(f"300 students: {many:.0f} s, {many / few:.1f} times as long as 30; {megabytes:.0f} MB")


PARTS: dict[str, Callable[[Path], None]] = {part.__name__: part for part in (sheets, start, course, scale)}

if __name__ == "__main__":
    # An installed program keeps its bytecode.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    for name in sys.argv[1:] or PARTS:
        with tempfile.TemporaryDirectory() as scratch:
            PARTS[name](Path(scratch))
