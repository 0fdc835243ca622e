"""The gains, the table and the plot that compare the schemes, and the conclusion."""

import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

import numpy as np

from relbook.kinds.redundancy.inputs import say
from relbook.kinds.redundancy.schemes import Chain, Scheme
from relbook.kit import (
    Axis,
    Column,
    Figure,
    Plot,
    Quantity,
    Say,
    Series,
    Table,
    Tex,
    Undefined,
    Verdict,
    define,
    given,
    tidy,
)
from relbook.kit.advanced import EXACT
from relbook.maths.structures import nodes
from relbook.maths.structures.replacing import with_blocks
from relbook.topics.terms import TIME_AXIS

GAIN, LIFE_GAIN = r"G_{\unreliability}", "G_T"
# The English names that sheets of the first release offer.
SYNONYMS = {
    "general hot": "general",
    "separate hot": "separate",
    "general cold": "general_standby",
    "separate cold": "separate_standby",
}
HEADS = {
    "reliability": r"\reliability",
    "unreliability": r"\unreliability",
    "gain": GAIN,
    "mean_life": "T",
    "life_gain": LIFE_GAIN,
}
LARGEST_GAIN = Decimal("1e300")


def _ratio(symbol: str, over: Quantity | None, under: Quantity | None) -> Quantity | Undefined:
    if over and under and over.value < EXACT.multiply(LARGEST_GAIN, under.value):
        ratio = define(symbol, over / under)
        # Such a ratio prints with all its whole digits; substituted, it would lengthen every number before it.
        long = 10**5 <= ratio.value < 10**7
        return replace(ratio, origin="counted") if long or not float(under) else ratio
    return Undefined(symbol, say("gains.none"))


def find_gains(chain: Chain, schemes: Sequence[Scheme]) -> None:
    original, spared = schemes[0], schemes[1:]
    for key, name, letter in (
        ("unreliability", "gain", r"G_{\unreliability,\,#}"),
        ("mean_life", "life_gain", r"G_{T,\,#}"),
    ):
        if key not in original.results:
            continue
        for scheme in spared:
            pair = [original.known(key), (scheme.twin or scheme).known(key)]
            scheme.results[name] = _ratio(scheme.symbol(letter), *(pair if name == "gain" else reversed(pair)))
        if lines := [scheme.results[name] for scheme in spared if not scheme.twin]:
            chain.work.step(say(f"gains.{key}"), *lines)


def cold_over_hot(chain: Chain, hot: Scheme, cold: Scheme) -> None:
    gains = {"mean_life": _ratio(r"\beta", cold.known("mean_life"), hot.known("mean_life"))}
    limit = None
    if chain.system.has_chances:
        gains = {"unreliability": _ratio(r"\alpha", hot.known("unreliability"), cold.known("unreliability"))} | gains
        exact = math.factorial(chain.places[0].size)
        limit = (exact if exact < 10**9 else tidy(exact, 3)) if chain.rate else None
    chain.work.step(say("gains.standby", general=chain.size > 1, limit=limit), *gains.values())
    chain.work.answer("standby_gain", gains, asked=False)


def compare(chain: Chain, schemes: Sequence[Scheme]) -> Verdict:
    """The schemes must all differ. Asking for the best one keeps the whole comparison on the page."""

    def merit(scheme: Scheme) -> tuple[Decimal, ...]:
        if chain.system.has_chances:
            return scheme["unreliability"].value.copy_negate(), scheme["reliability"].value
        return (scheme["mean_life"].value,)

    best, options = max(schemes, key=merit), {scheme.name: say(f"options.{scheme.words}") for scheme in schemes}
    needs = tuple(result for scheme in schemes for key in HEADS if (result := scheme.known(key)))
    if len(schemes) > 1:
        columns = [Column(say("columns.scheme"), list(options.values()))]
        for key in (key for key in HEADS if key in schemes[-1].results):
            columns.append(Column(Tex(HEADS[key]), [scheme.results.get(key) for scheme in schemes]))
        sentence = say("compare", plotted=False, figure=None)
        chain.work.step(sentence, Table(say("captions.table"), columns), about=["best"])
        if best is not schemes[0]:
            _plot(chain, schemes)
        chain.work.step(_conclusion(chain, best), about=["best"], numbered=False)
    return Verdict(best.name, options, needs, synonyms=SYNONYMS)


def _conclusion(chain: Chain, best: Scheme) -> Say:
    if best.name == "none":
        return say("conclusion.whole", sentences=[say("conclusion.useless")])
    gains = {
        key: gain and given("", tidy(float(gain), 3)) for key in ("gain", "life_gain") for gain in [best.known(key)]
    }
    sentences = [say("conclusion.best", name=say(f"names.{best.words}"), **gains)]
    if best.is_separate and chain.is_uniform:
        sentences.append(say("network.conclusion" if chain.reducer else "conclusion.separate"))
    sentences += [say("conclusion.cold")] if best.is_cold else []
    return say("conclusion.whole", sentences=sentences)


def _plot(chain: Chain, schemes: Sequence[Scheme]) -> None:
    """In a step of its own, which a lesson's problems leave out."""
    if chain.system.has_lives:
        chain.work.step(say("plots.in_time"), _in_time(chain, schemes), about=["best"], numbered=False)
    elif chain.is_uniform:
        chain.work.step(say("plots.by_spares"), _by_spares(chain, schemes[1:]), about=["best"], numbered=False)


def _in_time(chain: Chain, schemes: Sequence[Scheme]) -> Figure:
    times = np.linspace(0, 2 * max(float(scheme["mean_life"]) for scheme in schemes), 101)
    lines = [
        Series(say(f"options.{s.words}"), times.tolist(), chain.system.lives.state(s.block, times).works.tolist())
        for s in schemes
    ]
    plot = Plot(TIME_AXIS, Axis(Tex(r"\reliability(t)"), most=1), lines)
    return Figure(say("captions.in_time"), plot, routine=True)


def _by_spares(chain: Chain, schemes: Sequence[Scheme]) -> Figure:
    counts = range(max(chain.places[0].size + 1, 5))

    def failing(scheme: Scheme, spares: int) -> float | None:
        def spared(unit: nodes.Block) -> nodes.Block:
            return nodes.Parallel((nodes.Member(unit, spares + 1),))

        groups = {element: spared(element) for element in chain.system.elements}
        block = with_blocks(chain.root, groups) if scheme.is_separate else spared(chain.root)
        fails = float(chain.system.lives.state(block, 1).fails)
        return fails if fails > 1e-290 else None

    lines = [Series(say(f"options.{s.words}"), counts, [failing(s, m) for m in counts], "marked") for s in schemes]
    stride = math.ceil(len(counts) / 10)
    across = Axis(say("columns.multiplicity"), ticks=[(m, m) for m in counts[::stride]])
    plot = Plot(across, Axis(Tex(r"\unreliability"), least=None, logarithmic=True), lines)
    return Figure(say("captions.by_spares"), plot, routine=True)
