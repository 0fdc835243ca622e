"""How finely a sample was recorded, which its variants keep to."""

import math
from collections.abc import Sequence
from decimal import Decimal

from relbook.kit.advanced import decimal

# Slices of the law are drawn a few at a time: enough to avoid freaks, too few to make the fit look perfect.
SLICES = 5


def grain_of(times: Sequence[float]) -> Decimal:
    """The step to which the times were recorded, such as 5 or 0.1."""
    finest = Decimal(1).scaleb(math.floor(math.log10(max(times))) - 3)
    steps = (finest * factor for factor in (1000, 500, 100, 50, 10, 5))
    whole = (
        step for step in steps if step < decimal(max(times)) / 20 and all(decimal(t) % step == 0 for t in times[:99])
    )
    return next(whole, finest)
