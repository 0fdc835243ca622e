"""The sequential plan: its boundaries, the path of a log between them, and its true risks."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from relbook.kinds.availability_test import risks
from relbook.kinds.availability_test.inputs import Given, Terms, discrimination, mean_time
from relbook.kinds.availability_test.log import answer_decision
from relbook.kit import (
    COUNT,
    PROBABILITY,
    TIME,
    Axis,
    Column,
    Expression,
    Figure,
    Phrasebook,
    Plot,
    Quantity,
    Relation,
    Series,
    Solution,
    Table,
    Tex,
    Undefined,
    define,
    found,
    ln,
)
from relbook.maths.availability_plans import MOST_FAILURES, odds
from relbook.maths.roots import NoRoot
from relbook.maths.sequential_plan import MOST_TYPICAL_FAILURES, Wald, outcomes, path_of
from relbook.topics.samples.readings import decimals

say = Phrasebook(__file__, "availability_test")

ROWS = 20
WORKED_ROWS = 2
MOST_PLOTTED = 200
# The mean test time follows from the same integration as the risks.
RISKS_ABOUT = (*risks.ABOUT, "mean_time")


@dataclass(frozen=True)
class Row:
    """The boundaries after so many repairs, and the `lines` that work them out."""

    accept: Quantity
    reject: Quantity | Undefined
    lines: Sequence[Quantity | Undefined]


def sequential_test(work: Solution, inputs: Given, terms: Terms) -> None:
    work.assume(say("assume.sequential"), about=RISKS_ABOUT)
    ratio, alpha, beta = discrimination(work, terms), terms.alpha, terms.beta
    plan = Wald(float(ratio), inputs.alpha, inputs.beta, inputs.shape)
    if plan.typical_failures() > MOST_FAILURES:
        raise NoRoot
    starts = (
        define("r_A", ln((1 - alpha) / beta) / (terms.p * ln(ratio))),
        define("r_R", ln((1 - beta) / alpha) / ln(ratio)),
    )
    work.step(say("sequential.thresholds"), *starts, about=[ratio])

    path = path_of(inputs.uptimes or [], inputs.downtimes or [], odds(inputs.u0))
    decision, end = plan.decide(path)
    listed, followed = range(1, ROWS + 1), range(max(1, end - ROWS + 1), end + 1)
    rows = {r: _row(work, terms, plan, ratio, starts, r) for r in sorted({*listed, *followed})}
    # `ask` drops the rows that it does not need before the first are taken, so a row that it names is worked.
    both_first = sorted(rows, key=lambda r: not (plan.can_accept(r) and plan.can_reject(r)))
    lines = [line for r in both_first for line in rows[r].lines]
    sample = sum(len(rows[r].lines) for r in both_first[:WORKED_ROWS])
    work.step(say("sequential.boundaries"), *lines, sample=sample)
    # A log has a table of its own, with the boundaries that it meets.
    columns = [Column(Tex("r"), listed), *_columns([rows[r] for r in listed])]
    table = Table(say("sequential.table"), columns, across=True, routine=bool(end))
    work.step(say("sequential.rule"), table, about=["accept", "reject"], numbered=False)
    work.answer("accept", [rows[r].accept for r in listed], asked=not end)
    work.answer("reject", [rows[r].reject for r in listed], asked=not end)

    figure = _figure(plan, path[:end])
    if not end:
        work.step(say("sequential.narrowing"), figure, about=["accept", "reject"], numbered=False)
    _risks(work, terms, plan, ratio)
    if end:
        _follow(work, inputs, terms, {r: rows[r] for r in followed}, decision, figure)
    elif inputs.uptimes:
        work.step(say("sequential.continue"), about=["decision"])
        answer_decision(work, decision)


def _row(work: Solution, terms: Terms, plan: Wald, ratio: Quantity, starts: Sequence[Quantity], count: int) -> Row:
    r, p = found("r", count, COUNT, numerical=False), terms.p

    def boundary(symbol: str, letter: str, limit: Expression) -> list[Quantity]:
        root = define(f"{letter}({count})", (ratio * limit ** (1 / r)) ** (1 / (1 + p)))
        return [root, define(f"{symbol}({count})", (ratio - root) / (p * (root - 1)))]

    lower = [found(f"Ac({count})", 0, needs=starts[:1], numerical=False)]
    if plan.can_accept(count):
        lower = boundary("Ac", "G", (1 - terms.alpha) / terms.beta)
    if not plan.can_reject(count):
        never = Undefined(f"Re({count})", say("sequential.too_early"), (starts[1],))
        return Row(lower[-1], never, [*lower, never])
    upper = boundary("Re", "H", terms.alpha / (1 - terms.beta))
    work.slip(lower[-1], say("slips.boundaries"), upper[-1].value)
    work.slip(upper[-1], say("slips.boundaries"), lower[-1].value)
    return Row(lower[-1], upper[-1], [*lower, *upper])


def _columns(rows: Sequence[Row]) -> list[Column]:
    return [Column(Tex("Ac(r)"), [row.accept for row in rows]), Column(Tex("Re(r)"), [row.reject for row in rows])]


def _follow(work: Solution, inputs: Given, terms: Terms, rows: dict[int, Row], decision: str, figure: Figure) -> None:
    def totals(letter: str, times: Sequence[float] | None) -> list[Quantity]:
        sums = list(accumulate(decimals(times or [])))
        return [found(f"{letter}({r})", sums[r - 1], TIME, numerical=False) for r in rows]

    ups, downs, u0, end = totals("T", inputs.uptimes), totals("Y", inputs.downtimes), terms.u0, max(rows)
    path = [define(f"x_{{{r}}}", down / up * ((1 - u0) / u0)) for r, up, down in zip(rows, ups, downs, strict=True)]
    columns = [
        Column(Tex("r"), list(rows)),
        Column(Tex("T(r)"), ups),
        Column(Tex("Y(r)"), downs),
        Column(Tex("x_r"), path),
    ]
    table = Table(say("sequential.path_table"), [*columns, *_columns(list(rows.values()))])
    x, last, about = path[-1], rows[end], ["decision", "decided_at"]
    work.step(say("sequential.path"), x, table, about=about)
    work.step(say("sequential.plotted"), figure, about=about, numbered=False)

    bounds = [bound for bound in (last.accept, last.reject) if isinstance(bound, Quantity)]
    crossed = {"accept": [Relation(x, "<", bounds[0])], "reject": [Relation(x, ">", bounds[-1])], "continue": []}
    work.step(say(f"sequential.{decision}", r=end), *crossed[decision], about=about)
    answer_decision(work, decision, x, *bounds)
    if decision != "continue":
        work.answer("decided_at", found("r", end, COUNT, [x, *bounds], numerical=False))


def _figure(plan: Wald, path: Sequence[float]) -> Figure:
    """The early rejection boundary runs off to infinity, and is drawn only where it leaves room for the rest."""
    last = max(ROWS // 2 if path else ROWS, len(path))
    while not (plan.can_accept(last // 2) and plan.can_reject(last // 2)):
        last *= 2
    counts = sorted({1 + (last - 1) * step // MOST_PLOTTED for step in range(MOST_PLOTTED + 1)} | {len(path) or 1})
    top = max(3 * plan.ratio, 1.5 * plan.reject(last), *path[-1:])
    series = [
        Series(Tex("Re(r)"), counts, [y if (y := plan.reject(r)) < top else None for r in counts]),
        Series(Tex("Ac(r)"), counts, [plan.accept(r) for r in counts]),
    ]
    if path:
        passed = [r for r in counts if r <= len(path)]
        values = [path[r - 1] for r in passed]
        series.append(Series(say("sequential.log_line"), passed, values, "marked" if last <= 2 * ROWS else "line"))
    return Figure(say("sequential.figure"), Plot(Axis(say("sequential.failures_axis"), COUNT), Axis(Tex("x")), series))


def _risks(work: Solution, terms: Terms, plan: Wald, ratio: Quantity) -> None:
    alpha, beta = terms.alpha, terms.beta
    if plan.typical_failures() > MOST_TYPICAL_FAILURES:
        bounds = (
            define(r"\alpha_{\max}", alpha / (1 - beta), PROBABILITY),
            define(r"\beta_{\max}", beta / (1 - alpha), PROBABILITY),
        )
        work.step(say("risks.bounds"), *bounds, about=RISKS_ABOUT)
        reason = say("sequential.too_long", most=MOST_TYPICAL_FAILURES)
        risks.answer_risks(
            work,
            Undefined(risks.TRUE_ALPHA, reason, unit=PROBABILITY),
            Undefined(risks.TRUE_BETA, reason, unit=PROBABILITY),
        )
        return
    good, bad = outcomes(plan, odds(float(terms.target)) / odds(float(terms.u0)))
    true_alpha = risks.true_risk(risks.TRUE_ALPHA, good.rejected, ratio)
    true_beta = risks.true_risk(risks.TRUE_BETA, bad.accepted, ratio)
    means = [found(rf"\bar{{r}}_{level}", item.mean_failures, needs=[ratio]) for level, item in enumerate((good, bad))]
    table = risks.risk_table(terms, true_alpha, [(say("risks.consumer"), true_beta)])
    work.step(say("risks.sequential", good=means[0], bad=means[1]), table, about=RISKS_ABOUT)
    risks.answer_risks(work, true_alpha, true_beta)
    work.answer("mean_failures", means, asked=False)
    mean_time(work, terms, means[0])
