"""The availability and the reliability against time, or else the probabilities of a few states."""

import numpy as np

from relbook.kinds.markov.chain import Chain
from relbook.kinds.markov.in_time import is_down_for_good, without_repair_after_failure
from relbook.kit import TIME, Axis, Figure, Phrasebook, Plot, Series, Solution, Tex
from relbook.maths.transients import history, rate_matrix
from relbook.topics.terms import term

say = Phrasebook(__file__, "markov")

STEPS, MOST_CURVES = 120, 5
LEAST_CHANGE = 1e-3  # curves that move less than this are flat lines


def plot(work: Solution, chain: Chain, last: float) -> None:
    end = 1.2 * last
    chances = history(rate_matrix(chain.values, chain.size), chain.start, end, STEPS)
    if chain.up is None:
        curves = {f"{chain.letter('p', state)}(t)": chances[:, state] for state in range(chain.size)}
    else:
        up = list(chain.up)
        curves = {} if is_down_for_good(chain) else {r"\availability(t)": chances[:, up].sum(axis=1)}
        if chain.start in up:
            unfailed = history(without_repair_after_failure(chain), chain.start, end, STEPS)
            curves[r"\reliability(t)"] = unfailed[:, up].sum(axis=1)
    if len(curves) > MOST_CURVES or all(np.ptp(curve) < LEAST_CHANGE for curve in curves.values()):
        return
    times = np.linspace(0, end, STEPS + 1).tolist()
    series = [Series(Tex(symbol), times, curve.clip(0, 1).tolist()) for symbol, curve in curves.items()]
    least = 0 if min(curve.min() for curve in curves.values()) < 0.5 else None
    picture = Plot(Axis(say("heads.time"), TIME), Axis(term("probability"), least=least, most=1), series)
    about = ["states"] if chain.up is None else ["availability_at", "reliability"]
    work.step(say("plot"), Figure(say("captions.plot"), picture, routine=True), about=about)
