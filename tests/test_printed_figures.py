"""Plots and tables, read back from the page: a point or a cell, times its power of ten, is the value."""

import math
import re
from decimal import Decimal
from html import unescape
from io import BytesIO
from xml.etree import ElementTree

import docx
import numpy as np
import pdfplumber
import pytest
from PIL import Image
from pytest import approx

import relbook as package
from relbook.explain.context import DocumentContext
from relbook.explain.tables import grid
from relbook.explain.task import Explainer
from relbook.formula import Quantity
from relbook.read.course import read_course
from relbook.render.html.screen import ScreenHtml
from relbook.resources import COURSE
from relbook.solution import Table
from relbook.solve.solved import solve
from support import relbook, write

SVG = "{http://www.w3.org/2000/svg}"


def number(text):
    return Decimal(re.sub(r"\s", "", text).replace("−", "-").replace(",", "."))


class ReadPlot:
    """Knows only what is drawn: the frame, the numbers along it, and the power of ten in each axis's title."""

    def __init__(self, svg):
        root = ElementTree.fromstring(svg)
        self.paths, self.texts = list(root.iter(f"{SVG}path")), list(root.iter(f"{SVG}text"))
        (self.left, _), (_, self.bottom), _ = self._points(
            next(p for p in self.paths if p.get("class") == "stroke-ink")
        )
        ends = self._points(next(p for p in self.paths if p.get("class") == "stroke-grid"))
        lines = list(zip(ends[::2], ends[1::2], strict=True))
        level = [text for text in self.texts if "transform" not in text.attrib]
        below = [text for text in level if 6 < float(text.get("y")) - self.bottom < 16]
        beside = [text for text in level if float(text.get("x")) < self.left and text not in below]
        across = self._power(text for text in level if float(text.get("y")) > self.bottom + 16)
        self.x = self._ruler([a[0] for a, b in lines if a[0] == b[0]], below, "x", across)
        up = self._power(text for text in self.texts if text not in level)
        self.y = self._ruler([a[1] for a, b in lines if a[1] == b[1]], beside, "y", up)

    @staticmethod
    def _points(path):
        return [tuple(map(float, pair.split())) for pair in re.findall(r"[ML]([^MLCZ]+)", path.get("d"))]

    @staticmethod
    def _power(runs):
        title = "".join(run.text if float(run.get("font-size")) > 8 else f"^{run.text}" for run in runs)
        found = re.search(r"10((?:\^[−\d]+)+)", title)
        return 10.0 ** int(number(found[1].replace("^", ""))) if found else 1

    @staticmethod
    def _ruler(places, labels, axis, power):
        values = [float(number(label.text)) * power for label in sorted(labels, key=lambda t: float(t.get(axis)))]
        slope, start = np.polyfit(sorted(places), values, 1)
        assert np.polyval([slope, start], sorted(places)) == approx(values, abs=abs(slope) / 10)
        assert (slope > 0) == (axis == "x"), "an axis runs backwards"
        return lambda place: slope * place + start

    def points(self, classes):
        *_, path = (path for path in self.paths if path.get("class") == classes)  # the legend comes first
        return [(self.x(x), self.y(y)) for x, y in self._points(path)]


def plots(kind, given, language="en"):
    page = package.solve_task(kind, given, language).html()
    return [ReadPlot(svg) for svg in re.findall(r"(?s)<svg.*?</svg>", page) if "stroke-grid" in svg]


@pytest.mark.parametrize("mean", [0.0004, 1000, 3e7])
@pytest.mark.parametrize("language", ["en", "ru"])
def test_a_curve_passes_through_its_values(mean, language):
    law = {"name": "exponential", "mean": mean}
    [reliability] = plots("life-law", {"law": law, "at": mean / 2}, language)
    [density] = plots("life-law", {"law": law}, language)
    for plot, top in ((reliability, 1), (density, 1 / mean)):
        points = plot.points("stroke-first")
        assert len(points) > 50 and points[-1][0] > 2 * mean
        assert [y for _, y in points] == approx([top * math.exp(-x / mean) for x, _ in points], abs=top / 500)


def test_a_histograms_bars_have_their_heights_and_edges():
    times = [5] * 12 + [15] * 6 + [25] * 2
    [plot, *_] = plots("fit", {"times": times, "edges": [0, 10, 20, 30], "law": "exponential"})
    corners = plot.points("fill-shade stroke-ink")
    tops = [(start[0], end[0], start[1]) for start, end in zip(corners[1::4], corners[2::4], strict=True)]
    assert np.ravel(tops) == approx([0, 10, 0.06, 10, 20, 0.03, 20, 30, 0.01], rel=0.002, abs=0.005)
    assert [top[2] for top in tops] == approx([0.06, 0.03, 0.01], rel=0.002)


def assert_falls_as_an_exponential(picture):
    """The curve is the only blue on the page: it starts at the top left, and is low by the middle."""
    red, _, blue = np.moveaxis(np.asarray(picture.convert("RGB"), dtype=int), 2, 0)
    rows, columns = np.nonzero((blue - red > 50) & (red < 100))
    across, down = ((values - values.min()) / np.ptp(values) for values in (columns, rows))
    assert down[across < 0.02].mean() < 0.1 and down[abs(across - 0.5) < 0.02].mean() > 0.7
    assert down[across > 0.98].mean() > 0.95


def test_a_plot_is_upright_on_paper_and_in_word(tmp_path):
    write(tmp_path, {"a.yaml": "kind: life-law\ngiven: {law: {name: exponential, mean: 9}, at: 4}\nask: reliability"})
    for name in ("a.pdf", "a.docx"):
        relbook("solve", tmp_path / "a.yaml", "-o", tmp_path / name)
    with pdfplumber.open(tmp_path / "a.pdf") as pdf:
        assert_falls_as_an_exponential(pdf.pages[0].to_image(resolution=150).original)
    [picture] = docx.Document(tmp_path / "a.docx").part.package.image_parts
    assert_falls_as_an_exponential(Image.open(BytesIO(picture.blob)))


def test_a_diagram_draws_series_in_a_row_and_parallel_in_a_column():
    given = {"structure": {"series": ["a", {"parallel": ["b", "c"]}, "d"]}, "elements": dict.fromkeys("abcd", 0.9)}
    svg = ElementTree.fromstring(re.search(r"(?s)<svg.*?</svg>", package.solve_task("system", given).html())[0])
    x, y = ({text.text: float(text.get(axis)) for text in svg.iter(f"{SVG}text")} for axis in "xy")
    assert x["a"] < x["b"] == approx(x["c"], abs=2) and x["c"] < x["d"]
    assert y["b"] < y["a"] == approx(y["d"]) and y["d"] < y["c"]


def cells_of(rows):
    cells = (re.findall(r"(?s)<t[dh].*?>(.*?)</t[dh]>", row) for row in re.findall(r"(?s)<tr.*?</tr>", rows))
    return [[unescape(cell) for cell in row] for row in cells]


def cell_value(cell, head):
    """With one unit of its last digit."""
    power = re.search(r", 10<sup>([−\d]+)</sup>", head)
    digits = re.match(r"\s*(1\s−\s)?([−\d.,\s]*?)(?:·?10<sup>([−\d]+)</sup>|\s*(?:$|[^\d.,\s−·]))", cell)
    exponent = sum(int(number(text)) for text in (power and power[1], digits[3]) if text)
    value = number(digits[2] or "1").scaleb(exponent)
    return 1 - value if digits[1] else value, Decimal(1).scaleb(value.as_tuple().exponent)


def test_a_small_rate_is_its_cell_times_the_power_in_its_head():
    given = {"items": 1000, "times": [1000, 2000, 3000], "failures": [20, 30, 40]}
    head, *rows = cells_of(re.findall(r"(?s)<table.*?</table>", package.solve_task("life-table", given).html())[-1])
    assert "10<sup>" in head[-1]
    rates = [float(cell_value(row[-1], head[-1])[0]) for row in rows]
    assert rates == approx([20 / 980e3, 30 / 950e3, 40 / 910e3], rel=1e-3)


@pytest.mark.parametrize("lesson", read_course(COURSE).lessons, ids=lambda lesson: lesson.id)
def test_every_cell_of_the_course_reads_as_its_value(lesson):
    for task in lesson.tasks:
        explainer = Explainer(solved := solve(task), DocumentContext("ru", task.settings))
        exhibits = [*solved.asked.exhibits, *(part for step in solved.asked.steps for part in step.exhibits)]
        for table in (exhibit for exhibit in exhibits if isinstance(exhibit, Table)):
            block = grid(table, "1", explainer.words)
            rows, count = cells_of(ScreenHtml("ru").rows([*block.head, *block.body])), len(table.columns)
            bands = ([rows[i][0], *(cell for row in rows[i::count] for cell in row[1:])] for i in range(count))
            printed = bands if table.across else zip(*rows, strict=True)
            for column, (head, *cells) in zip(table.columns, printed, strict=True):
                for quantity, cell in zip(column.cells, cells, strict=False):
                    if isinstance(quantity, Quantity):
                        value, last_place = cell_value(cell, head)
                        allowed = last_place * (1 if quantity.bound else Decimal("0.5001"))
                        assert abs(value - quantity.value) <= allowed, (task.id, head, cell)


def test_a_marked_point_is_where_its_value_is():
    [plot] = plots("system", {"structure": {"rate": 0.01}, "at": 20})
    assert plot.points("stroke-ink")[1] == approx((20, math.exp(-0.2)), rel=0.002)


def test_a_logarithmic_axis_rises_by_powers_of_ten():
    page = package.solve_task("sweep", {"structure": {"mean": "x"}, "values": [1, 1000], "at": 10}).html()
    svg = ElementTree.fromstring(re.findall(r"(?s)<svg.*?</svg>", page)[-1])
    texts = [text for text in svg.iter(f"{SVG}text") if text.get("font-size") == "9"]
    lowest = max(float(text.get("y")) for text in texts)
    ticks = sorted((float(text.get("x")), text.text) for text in texts if float(text.get("y")) == lowest)
    assert [label for _, label in ticks] == ["1", "10", "100", "1000"]


def test_a_rate_is_per_unit_of_time():
    text = package.solve_task("system", {"structure": {"mean": 500}, "at": 1}, ask="failure_rate").text()
    assert "= 0.002 h⁻¹" in text.replace("\xa0", " ")
