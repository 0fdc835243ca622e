"""The same bytes however they are made, and the last good output however a run ends."""

import errno
import multiprocessing
import os
import signal
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import psutil
import pytest

from relbook.faults import Refusal
from relbook.write.output import output_folder
from relbook.write.workers import WorkerPool
from support import contents, relbook, write

PUMP = "kind: availability\ngiven: {mtbf: 360, mttr: 24}\nvary: auto\n"
posix_only = pytest.mark.skipif(os.name != "posix", reason="signals a process group")


@pytest.fixture
def lab(tmp_path):
    """A command that has been run for two students, to be run again for more."""
    write(tmp_path, {"pump.yaml": PUMP})
    command = ["variants", str(tmp_path / "pump.yaml"), "--only", "solutions", "-o", str(tmp_path / "out")]
    relbook(*command, "--count", 2)
    return command, tmp_path / "out", contents(tmp_path / "out")


def under_way(command, folder):
    """The running program and its helper, once the first new PDF is staged."""
    arguments = [sys.executable, "-m", "relbook", *command, "--count", "150", "--jobs", "2"]
    run = psutil.Popen(arguments, stderr=subprocess.PIPE, text=True, start_new_session=True)
    while not any((folder / ".relbook/new").rglob("*.pdf")):
        assert run.poll() is None, run.stderr.read()
        time.sleep(0.05)
    return run, next(child for child in run.children() if "spawn_main" in " ".join(child.cmdline()))


def test_any_number_of_workers_gives_the_same_bytes(course, tmp_path):
    for jobs in (1, 3):
        relbook("build", course, "-o", tmp_path / f"site{jobs}", "--jobs", jobs)
        relbook("variants", write(tmp_path, {"pump.yaml": PUMP}) / "pump.yaml", "--count", 3, "--seed", "s",
                "-o", tmp_path / f"site{jobs}" / "lab", "--jobs", jobs)  # fmt: skip
    assert contents(tmp_path / "site1") == contents(tmp_path / "site3")


def test_an_edit_rebuilds_what_depends_on_it_and_equals_a_clean_build(course, tmp_path):
    site = tmp_path / "site"
    relbook("build", course, "-o", site)
    untouched = {file: file.stat().st_mtime_ns for file in site.rglob("*.*") if "second" in file.as_posix()}
    write(course, {"01-first/set.yaml": "kind: availability\ngiven: {mtbf: 1000, mttr: 45}\n"})
    relbook("build", course, "-o", site)
    relbook("build", course, "-o", tmp_path / "clean")
    assert contents(site) == contents(tmp_path / "clean")
    assert untouched and all(file.stat().st_mtime_ns == moment for file, moment in untouched.items())


def test_helpers_are_spawned_as_on_windows():
    with WorkerPool(2) as pool:
        pool.start_for(0)
        assert [type(helper).__name__ for helper in multiprocessing.active_children()] == ["SpawnProcess"]
        assert list(pool.results([partial(pow, 2, power) for power in range(5)], 0)) == [1, 2, 4, 8, 16]


@posix_only
@pytest.mark.parametrize(("victim", "code", "words"), [("all", 130, "Stopped."), ("helper", 1, "worker process")])
def test_a_stopped_run_says_so_and_leaves_the_last_output(lab, victim, code, words):
    command, folder, before = lab
    run, helper = under_way(command, folder)
    os.killpg(run.pid, signal.SIGINT) if victim == "all" else helper.kill()
    said = run.communicate(timeout=120)[1]
    assert (run.returncode, words in said, "Traceback" in said) == (code, True, False), said
    assert contents(folder) == before
    assert not helper.is_running()


@posix_only
def test_a_killed_run_leaves_no_helper_and_no_lock(lab):
    command, folder, before = lab
    run, _ = under_way(command, folder)
    run.kill()
    run.communicate(timeout=120)  # the helper shares this pipe, so it ends only when the helper has
    assert contents(folder) == before
    relbook(*command, "--count", 3)


@pytest.mark.parametrize(
    ("method", "error", "words"),
    [
        ("write_bytes", OSError(errno.ENOSPC, "No space left on device"), "free some disk space"),
        ("replace", PermissionError(errno.EACCES, "Access is denied"), "close the file"),
    ],
)
def test_a_full_disk_or_an_open_pdf_leaves_the_last_output(lab, monkeypatch, method, error, words):
    command, folder, before = lab
    works = getattr(Path, method)

    def fails_on_the_second_pdf(file, argument):
        if file.name.startswith("002") and "new" in file.parts:
            raise error
        return works(file, argument)

    monkeypatch.setattr(Path, method, fails_on_the_second_pdf)
    said = relbook(*command, "--count", 3, "--title", "Another title", code=1).err
    assert words in said and "002" in said
    assert contents(folder) == before


def test_a_second_run_into_one_folder_is_told_to_wait(lab):
    command, folder, before = lab
    with pytest.raises(Refusal), output_folder(folder, "variants"):
        assert "another relbook" in relbook(*command, "--count", 3, code=1).err
        raise Refusal
    assert contents(folder) == before
