"""The bundled site, read from a disk in a real browser."""

import re
from urllib.parse import unquote

import pytest


def test_every_link_is_relative_and_leads_somewhere(site):
    pages = list(site.rglob("*.html"))
    assert len(pages) > 100
    for page in pages:
        for target in set(re.findall(r'(?:href|src)="([^"#]+)', page.read_text(encoding="utf-8"))) - {"data:,"}:
            assert not target.startswith("/")
            assert (page.parent / unquote(target)).is_file(), (page, target)


def test_no_page_shows_a_broken_value(site):
    for page in site.rglob("*.html"):
        text = re.sub("<[^>]+>", " ", page.read_text(encoding="utf-8"))
        assert not re.search(r"\b(nan|inf|None(?! [a-z]))\b|\{\{|\\[a-z]|\ue000|\$", text), page


def test_the_site_is_walked_without_javascript(site, browser):
    page = browser.new_context(java_script_enabled=False).new_page()
    page.goto((site / "index.html").as_uri())
    page.click("a[href^=ru]")
    page.click("a[href^='03-life-table']")
    page.click("a[rel=next]")
    path = page.url.partition("/ru/")[2]
    assert page.locator("math mfrac").first.bounding_box()["height"] > 30
    page.click("a[hreflang=uk]")
    assert page.url.endswith(f"/uk/{path}")
    assert page.locator("h2", has_text="Розв’язання").count() == 1
    page.click(".lesson-contents a[href*=micromotor]")
    page.click(".variants a:last-child")
    assert "варіант 20" in page.inner_text("h1")


def test_nothing_overflows_a_phone_and_nothing_comes_from_the_network(site, browser):
    page = browser.new_context(viewport={"width": 360, "height": 700}).new_page()
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    for file in sorted(site.glob("ru/*/index.html")) + sorted(site.glob("ru/*/*.html"))[::5]:
        page.goto(file.as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, file
    assert all(url.startswith(("file:", "data:")) for url in requests)


@pytest.mark.parametrize(("scheme", "light_text"), [("light", False), ("dark", True)])
def test_plots_follow_the_colour_scheme(site, browser, scheme, light_text):
    page = browser.new_context(color_scheme=scheme).new_page()
    page.goto(next(site.glob("en/03-life-table/*.1.html")).as_uri())
    fill = page.evaluate("getComputedStyle(document.querySelector('svg text')).fill")
    assert (int(re.findall(r"\d+", fill)[0]) > 128) == light_text


@pytest.mark.parametrize(
    ("language", "query", "title"),
    [
        ("ru", "лебедками", "лебёд"),
        ("ru", "ВЫБОРОК", "Занятие 6"),
        ("ru", "надежностью систем", "Занятие 9"),
        ("uk", "потоком відмов", "Заняття 7"),
        ("uk", "ймовірністю", "Заняття 1."),
        ("en", "bearing", "bearings"),
        ("en", "интенсивности", "Hazard rate"),
    ],
)
def test_search_finds_a_word_in_its_other_forms(site, browser, language, query, title):
    page = browser.new_page()
    page.goto((site / language / "02-single-indicators/index.html").as_uri())
    page.fill("input[name=q]", query)
    page.keyboard.press("Enter")
    page.locator("#search-results a", has_text=title).first.click()
    assert page.locator("h1").count() == 1 and "search" not in page.url


def test_search_says_when_it_finds_nothing(site, browser):
    page = browser.new_page()
    page.goto((site / "en/search.html").as_uri() + "?q=%3Cb%3Ezebra")
    assert page.inner_text("#search-status") == "Nothing was found."


def test_a_wide_screen_has_the_lesson_s_contents_beside_the_text(site, browser):
    page = browser.new_context(viewport={"width": 1280, "height": 800}).new_page()
    page.goto((site / "en/04-repairable/index.html").as_uri())
    contents, text = page.locator(".lesson-contents").bounding_box(), page.locator("main").bounding_box()
    assert contents["x"] >= 0 and contents["x"] + contents["width"] <= text["x"]
    assert page.evaluate(
        "[...document.querySelectorAll('.lesson-contents a')].every(a => document.querySelector(a.hash))"
    )
    page.click(".lesson-contents >> text=Problem 4.2.")
    page.wait_for_selector(".lesson-contents [aria-current]:has-text('Problem 4.2.')")
    page.click("main >> text=Problem 4.3.")
    assert page.inner_text(".lesson-contents [aria-current]").startswith("Problem 4.3.")
    page.set_viewport_size({"width": 800, "height": 800})
    assert not page.is_visible(".lesson-contents")
