"""Whether a stock of spares is enough, by the normal approximation to the Poisson law."""

import math

from relbook.kit import (
    AVAILABILITY,
    COUNT,
    PLAIN,
    PROBABILITY,
    RATE,
    RELIABILITY,
    TIME,
    Axis,
    Column,
    Count,
    Figure,
    Inputs,
    Kind,
    ListOf,
    Phi,
    Phrasebook,
    Plot,
    Probability,
    Rate,
    Solution,
    Table,
    Time,
    curve,
    define,
    exp,
    fault,
    found,
    ln,
    product,
    sqrt,
    total,
)

say = Phrasebook(__file__)


class Given(Inputs):
    rates: ListOf[Rate]
    period: Time
    held: Count
    share: Probability

    def faults(self):
        if self.share == 0:
            yield fault(say("no_share"), "share")


def solve(given):
    work = Solution(say, say("statement"), "operational", len(given.rates))
    rates, period = work.givens("rates", r"\lambda", given.rates), work.given("period", "t", given.period)
    held, share = work.given("held", "n", given.held), work.given("share", "p", given.share)
    work.assume(say("steady"))
    rate = define(r"\Lambda", total(rates), RATE)
    demand = define("a", rate * period, PLAIN)
    work.step(say("find.demand"), rate, demand, Table(say("rates"), [Column(say("inputs.rates"), rates)]))
    enough = define("K", Phi((held - demand) / sqrt(demand)), PROBABILITY)
    work.slip(enough, say("forgot_root"), Phi((held - demand) / demand))
    least = found("m", math.ceil(float(demand)), COUNT, [demand], numerical=False)
    untouched = define("P", product(exp(-(own * period)) for own in rates), PROBABILITY)
    first = define("T", -(ln(share) / rate), TIME)
    line = curve(None, lambda t: math.exp(-float(rate) * t), 0, given.period)
    plot = Figure(say("rates"), Plot(Axis(say("inputs.period"), TIME), Axis("P", most=1), [line]))
    work.step(say("find.rest"), enough, least, untouched, first, plot)
    work.answer("enough", enough, AVAILABILITY)
    work.answer("least", least)
    work.answer("first", first, RELIABILITY)
    return work


def recipe(given, draw):
    return {"period": draw.near(given.period), "held": draw.count(given.held, 1.2)}


KIND = Kind(say, Given, solve, {"rates": [0.01], "period": 900, "held": 12, "share": 0.9}, recipe)
