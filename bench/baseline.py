"""Thirty solved sheets made with the stock tools: Matplotlib sets formulas and plots, WeasyPrint the pages.

It uses nothing of relbook, so a ratio to it can be compared between machines and between releases.
"""

import math
import time
from base64 import b64encode
from io import BytesIO

from matplotlib.figure import Figure
from weasyprint import HTML

TIMED_SHEETS = 3
TASKS, FORMULAS_IN_A_TASK = 5, 5


def _picture(figure: Figure) -> str:
    figure.savefig(svg := BytesIO(), format="svg", bbox_inches="tight")
    return f'<div><img src="data:image/svg+xml;base64,{b64encode(svg.getvalue()).decode()}"></div>'


def _task(mean: int) -> str:
    times = range(100, 100 * FORMULAS_IN_A_TASK + 1, 100)
    parts = []
    for moment in times:
        line = Figure(figsize=(4, 0.5))
        line.text(0, 0, rf"$P(t) = e^{{-t/T}} = \exp(-\frac{{{moment}}}{{{mean}}}) = {math.exp(-moment / mean):.4f}$")
        parts += ["<p>The reliability at this time is</p>", _picture(line)]
    plot = Figure(figsize=(4.5, 2.5))
    plot.add_subplot(xlabel="t, h", ylabel="P").plot(times, [math.exp(-moment / mean) for moment in times])
    rows = ("".join(f"<td>{math.exp(-k * moment / mean):.4f}</td>" for k in range(1, 6)) for moment in times)
    return "".join([*parts, _picture(plot), "<table>", *(f"<tr>{row}</tr>" for row in rows), "</table>"])


def seconds_for_thirty() -> float:
    finished = []
    for sheet in range(TIMED_SHEETS + 1):
        HTML(string="".join(_task(900 + 10 * sheet + task) for task in range(TASKS))).write_pdf()
        finished.append(time.perf_counter())
    # The first sheet pays for loading the fonts and is left out.
    return 30 * (finished[-1] - finished[0]) / TIMED_SHEETS


if __name__ == "__main__":
    print(seconds_for_thirty())
