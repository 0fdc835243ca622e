"""Typical mistakes in setting up the chain, each solved as the student who made it would have."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from relbook.kinds.markov.chain import Chain
from relbook.kinds.markov.inputs import Given
from relbook.kinds.markov.statement import group_multiples
from relbook.kit import Phrasebook, Quantity, Say, Solution, is_close
from relbook.kit.advanced import decimal
from relbook.maths.markov import Arc, mean_time_inside, steady_state

say = Phrasebook(__file__, "markov")


def add_slips(work: Solution, inputs: Given, chain: Chain, steady: Mapping[int, Quantity] | None) -> None:
    up = set(chain.up or ())
    life, mtbf, availability = (_quantity(work, name) for name in ("mean_life", "mtbf", "availability"))
    if life and mtbf:
        work.slip(life, say("slips.mtbf_for_life"), mtbf)
        work.slip(mtbf, say("slips.life_for_mtbf"), life)
    for sentence, rates in _wrong_groups(inputs):
        # A mistake in the last repair alone does not touch the first failure.
        if life and life.value and (wrong := mean_time_inside(rates, up, chain.start)) and not is_close(wrong, life):
            work.slip(life, sentence, wrong)
        if steady and availability and len(rates) == len(chain.rates):
            chances = steady_state(rates)
            work.slip(availability, sentence, 1 - chances[chain.size - 1])
            for state, chance in chances.items():
                work.slip(steady[state], sentence, chance)


def _quantity(work: Solution, name: str) -> Quantity | None:
    result = work.answers[name].results if name in work.answers else None
    return result if isinstance(result, Quantity) else None


def _wrong_groups(inputs: Given) -> Iterator[tuple[Say, dict[Arc, Decimal]]]:
    if not (inputs.units and inputs.need and inputs.rate):
        return
    units, need, crews, is_cold = inputs.units, inputs.need, inputs.crews, inputs.spares == "cold"
    right = group_multiples(units, need, crews, is_cold)
    mistakes = [
        (say("slips.spares", cold=is_cold), group_multiples(units, need, crews, not is_cold)),
        (say("slips.one_unit"), {(a, b): 1 if b > a else count for (a, b), count in right.items()}),
        (say("slips.crews"), group_multiples(units, need, 1 if crews > 1 else units, is_cold)),
        (say("slips.no_repair"), {(a, b): count for (a, b), count in right.items() if b > a}),
    ]
    failure, repair = decimal(inputs.rate), decimal(inputs.repair_rate or 0)
    for sentence, multiples in mistakes:
        if multiples != right:
            rates = {(a, b): count * (failure if b > a else repair) for (a, b), count in multiples.items()}
            yield sentence, {arc: rate for arc, rate in rates.items() if rate}
