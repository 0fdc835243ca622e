import os
import shutil

import pytest
from filelock import FileLock
from hypothesis import settings

from relbook.render.pdf import browser as printing
from relbook.resources import COURSE
from support import relbook, write

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")
os.environ["RELBOOK_LANG"] = "en"
os.environ.pop("RELBOOK_BROWSER", None)

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "microsoft-edge", "msedge")

SMALL_COURSE = {
    "course.yaml": "title: Pumps\ninstitution: Mining Institute\nlanguages: [en]\nappendix: no\n",
    "01-first/lesson.yaml": "title: First steps\ngoal: Learn.\ntheory: Some $x^2$.\nquestions: [Why]\n",
    "01-first/shown.yaml": "kind: availability\nrole: example\ngiven: {mtbf: 360, mttr: 24}\n",
    "01-first/set.yaml": "kind: availability\ngiven: {mtbf: 2335, mttr: 45}\nnote: Secret remark.\n",
    "02-second/table.yaml": "kind: life-table\ngiven: {items: 70, times: [1, 2, 3], failures: [3, 5, 9]}\n",
}


@pytest.fixture
def course(tmp_path):
    return write(tmp_path / "Мои курсы" / "ТН #1", SMALL_COURSE)


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The bundled course, without its PDFs. Whichever worker asks first builds it for them all."""
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own
    folder = shared / "site" / "under" / "a prefix"
    with FileLock(shared / "site.lock"):
        if not (folder / "index.html").exists():
            relbook("build", COURSE, "-o", folder, "--no-pdf")
    return folder


@pytest.fixture(scope="session")
def chromium():
    if program := next(filter(None, map(shutil.which, BROWSERS)), None):
        return program
    if os.environ.get("CI"):
        pytest.fail("CI must install a browser")
    pytest.skip("neither Chromium, Chrome nor Edge is installed")


@pytest.fixture(scope="module")
def browser(chromium):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield (launched := playwright.chromium.launch(executable_path=chromium, args=list(printing.QUIET)))
        launched.close()
