"""`Result.figures()` gives Matplotlib figures that hold the task's own numbers."""

import math
import warnings
from io import BytesIO

import pytest
from matplotlib.figure import Figure
from pytest import approx

from relbook import solve_file, solve_task
from relbook.kinds import kind_named, kind_names
from support import write

LIFE = {"law": {"name": "weibull", "shape": 2, "scale": 1000}, "at": 500}


def test_a_curve_is_a_line_on_labelled_axes():
    (figure,) = solve_task("life-law", LIFE, "ru", unit="km").figures()
    (axes,) = figure.axes
    (line,) = axes.lines
    assert isinstance(figure, Figure)
    assert list(line.get_ydata()) == approx([math.exp(-((t / 1000) ** 2)) for t in line.get_xdata()])
    assert axes.get_xlabel().startswith("Наработка") and axes.get_xlabel().endswith("км")
    assert "Вейбулла" in axes.get_title()
    figure.draw_without_rendering()
    assert "0,2" in [label.get_text() for label in axes.get_yticklabels()]


def test_bars_stand_between_their_edges():
    (figure,) = solve_task("binomial", {"trials": 3, "probability": 0.5}).figures()
    bars = [(bar.get_center()[0], bar.get_height()) for bar in figure.axes[0].patches]
    assert bars == [approx(bar) for bar in [(0, 1 / 8), (1, 3 / 8), (2, 3 / 8), (3, 1 / 8)]]


def test_only_the_plots_on_the_page_are_given():
    assert solve_task("availability", {"mtbf": 360, "mttr": 24}).figures() == []
    assert solve_task("system", {"structure": {"series": [0.9, 0.8]}}).figures() == []
    assert solve_task("life-table", kind_named("life-table").example, ask=["working"]).figures() == []


def test_a_users_unit_stays_text(tmp_path):
    write(tmp_path, {"a.yaml": "kind: life-law\nunit: 'US$ \\x $'\ngiven: {law: {name: exponential, mean: 9}, at: 5}"})
    (figure,) = solve_file(tmp_path / "a.yaml").figures()
    assert figure._repr_png_().startswith(b"\x89PNG")


@pytest.mark.parametrize("name", kind_names())
def test_every_kinds_plots_are_drawn_without_a_warning(name):
    kind = kind_named(name)
    result = solve_task(name, kind.example, "uk", **kind.example_method)
    figures = result.figures()
    assert len(figures) == result.html().count('"stroke-grid')
    for figure in figures:
        with warnings.catch_warnings(action="error"):
            figure.savefig(BytesIO(), format="svg")
