"""Every example in the docs works, and every link leads somewhere."""

import re
from pathlib import Path

import pytest
import yaml

from support import relbook, write

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCKS = [
    pytest.param(language, text, id=f"{page.name}-{index}")
    for page in PAGES
    for index, (_, language, text) in enumerate(re.findall(r"(?ms)^(`{3,})(\w+)\n(.*?)^\1$", page.read_text("utf-8")))
    if not text.startswith(("# wear", "# pyproject"))  # kinds from other packages, which other tests install
]
FILES = {"kind": "01/task.yaml", "activities": "01/lesson.yaml", "terms": "glossary.yaml"}


@pytest.mark.parametrize(("language", "text"), BLOCKS)
def test_an_example_works(language, text, tmp_path, monkeypatch):
    monkeypatch.chdir(write(tmp_path, {"01/pump.yaml": "kind: availability\ngiven: {mtbf: 360, mttr: 24}"}))
    if language == "python":
        exec(text, names := {})
        assert names["result"].answers
        return
    name = {"markdown": "01/theory.md", "jinja": "templates/site/task.html"}.get(language)
    write(
        tmp_path,
        {"course.yaml": "appendix: no"} | {name or FILES.get(next(iter(yaml.safe_load(text))), "course.yaml"): text},
    )
    assert "no mistakes" in relbook("check", tmp_path).out
    if language == "jinja":
        relbook("build", "--no-pdf")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    text = re.sub(r"(?s)`+.*?`+", "", page.read_text("utf-8"))
    for path, anchor in re.findall(r'(?:\]\(|src=")(?!http)([^)"#]*)#?([^)"]*)', text):
        target = page.parent / path if path else page
        assert target.exists(), path
        headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8")) if anchor else []
        assert not anchor or anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings], anchor


def test_the_reference_is_what_the_models_say():
    assert (ROOT / "docs/kinds.md").read_text("utf-8") == relbook("kinds", "--markdown").out
