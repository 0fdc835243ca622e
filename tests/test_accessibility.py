import pytest
from axe_playwright_python.sync_playwright import Axe
from pypdf import PdfReader

from support import relbook, write

PAGES = [
    "index.html",
    "ru/index.html",
    "ru/11-standby/index.html",
    "en/03-life-table/micromotor-life-table.html",
    "en/03-life-table/micromotor-life-table.7.html",
    "uk/03-life-table/micromotor-life-table.practice.html",
    "en/13-fmeca/*-failure-modes.html",
    "en/12-networks/power-line-two-ties.html",
    "en/glossary.html",
    "en/search.html?q=pump",
    "en/appendix.html",
]


def violations(browser, address, **context):
    page = browser.new_context(**context).new_page()
    page.goto(address)
    found = Axe().run(page).response["violations"]
    page.close()
    return [(violation["id"], violation["nodes"][0]["html"][:200]) for violation in found]


@pytest.mark.parametrize("name", PAGES)
def test_axe_finds_nothing_on_the_site(site, browser, name):
    path, _, query = name.partition("?")
    address = f"{sorted(site.glob(path))[0].as_uri()}?{query}"
    assert violations(browser, address, color_scheme="dark", viewport={"width": 360, "height": 700}) == []
    assert "appendix" in name or violations(browser, address) == []


@pytest.fixture
def issued(tmp_path):
    task = "kind: life-table\ngiven: {items: 70, times: [1, 2, 3], failures: [3, 5, 9]}\nvary: auto"
    relbook("variants", write(tmp_path, {"a.yaml": task}) / "a.yaml", "--count", 2, "--lang", "uk", "-o", tmp_path)
    return tmp_path


def test_axe_finds_nothing_on_the_pages_that_stand_alone(issued, browser):
    relbook("grade", issued, issued / "teacher/key.xlsx")
    relbook("solve", issued / "a.yaml", "-o", issued / "a.html")
    for page in (issued / "a.html", issued / "teacher/marks/feedback/001.html"):
        assert violations(browser, page.as_uri()) == []


def tagged(node):
    node = node.get_object()
    if isinstance(node, list):
        return [found for child in node for found in tagged(child)]
    return [node, *tagged(node["/K"])] if isinstance(node, dict) and "/K" in node else []


def test_pdfs_are_tagged_with_a_title_and_a_language(issued):
    for name in ("students/001.pdf", "teacher/key.pdf", "print.pdf", "teacher/solutions/001.pdf"):
        reader = PdfReader(issued / name)
        elements = tagged(reader.root_object["/StructTreeRoot"])
        assert reader.metadata.title and reader.root_object["/Lang"] == "uk"
        assert {"/H1", "/Table", "/TH"} <= {element.get("/S") for element in elements}
        assert {element.raw_get("/Pg").idnum for element in elements if "/Pg" in element} <= {
            page.indirect_reference.idnum for page in reader.pages
        }
    descriptions = [element.get("/Alt") for element in elements if element.get("/S") == "/Figure"]
    assert all(descriptions) and any("Графік" in text for text in descriptions)
