"""Plans for testing a mean time between failures."""

from collections.abc import Iterator

from relbook.appendix.table import Reference
from relbook.language.phrases import Phrasebook
from relbook.maths.demonstration import RATIOS, RISKS, failures_needed, threshold_share

say = Phrasebook(__file__)


def _plan(ratio: float, alpha: float, beta: float) -> tuple[str, str]:
    failures = failures_needed(ratio, alpha, beta)
    return str(failures), f"{threshold_share(failures, alpha):.4f}"


def mtbf_plan_tables() -> Iterator[Reference]:
    heads = ["D", *(head for beta in RISKS for head in (rf"r\;(\beta = {beta})", "T_c/T_0"))]
    for alpha in RISKS:
        rows = [[f"{ratio:.2f}", *(cell for beta in RISKS for cell in _plan(ratio, alpha, beta))] for ratio in RATIOS]
        yield Reference("mtbf-plan", say("mtbf-plan.caption", alpha=alpha), heads, rows)
