"""A course's site held in memory. A page is made when it is asked for, and again only if its inputs change."""

import re
import threading
from dataclasses import replace
from pathlib import Path

from relbook.defects import guarding
from relbook.disk import Reads, are_unchanged, noting_reads
from relbook.faults import Fault, Refusal
from relbook.publish.site import Choices, assets_stamp, site_jobs
from relbook.read.course import read_course
from relbook.render.pdf.characters import located
from relbook.render.pdf.choice import choose_printer
from relbook.write.jobs import Files, Job


class Preview:
    def __init__(self, folder: Path, choices: Choices, language: str | None, printer: str | None = None) -> None:
        self.folder, self.choices, self.language, self.printer = folder, choices, language, printer
        self.notices: list[Fault] = []
        self._sources: Reads = {}
        self.refusal: Refusal | None = None
        self._jobs: dict[str, Job] = {}
        self._made: dict[str, tuple[str, Files, Reads]] = {}
        self._stamp = ""
        self._lock = threading.Lock()

    def read(self) -> None:
        """After a mistake the last good pages stay, and `refusal` says what it was."""
        try:
            with guarding(str(self.folder)), noting_reads() as self._sources:
                course = read_course(self.folder, self.language)
                printer, self.notices = choose_printer(course.settings, self.printer)
                jobs = site_jobs(course, replace(self.choices.of(course), printer=printer))
            self._jobs = {job.name: job for job in jobs}
            self._stamp, self.refusal = assets_stamp(course.tasks, course.settings), None
        except Refusal as refusal:
            self.refusal = refusal

    def file(self, path: str) -> bytes | None:
        """Only a file that the site has. Raises a Refusal if it cannot be made."""
        # A page's job also makes its search index, its variants' pages and its practice page.
        page = re.sub(r"\.(search\.js|(\d+|practice)\.html)$", ".html", path)
        lesson_page = "/".join([*path.split("/")[:2], "index.html"])  # which makes the files that it links to
        job = self._jobs.get(page) or self._jobs.get(lesson_page) or self._jobs.get("assets")
        if job is None:
            return None
        with self._lock:
            try:
                return self._files(job).get(path)
            except Refusal as refusal:
                raise located(refusal, self._sources) from None

    def _files(self, job: Job) -> Files:
        job = job.supplied(lambda need: self._files(need)[need.name])
        key = job.key(self._stamp)
        known, files, reads = self._made.get(job.name, ("", {}, {}))
        if known != key or not are_unchanged(reads):
            files, reads = job()
            self._made[job.name] = key, files, reads
        return files
