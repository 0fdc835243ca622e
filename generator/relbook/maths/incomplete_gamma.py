"""Logarithms of the regularised incomplete gamma functions, which stay finite where SciPy's values underflow."""

from typing import Any

import numpy as np
from scipy import special

UNDERFLOW = 1e-290


@np.errstate(all="ignore")
def log_lower(shape: float, x: float) -> float:
    if (lower := special.gammainc(shape, x)) > UNDERFLOW:
        return float(np.log(lower))
    return float(_log_kernel(shape, x) + np.log(special.hyp1f1(1, shape + 1, x) / shape))


@np.errstate(all="ignore")
def log_upper(shape: float, x: Any) -> Any:
    """`x` is a number or an array."""
    lower, upper = special.gammainc(shape, x), special.gammaincc(shape, x)
    result = np.where(lower < 0.5, np.log1p(-lower), np.log(upper))
    if np.any(far := (upper < UNDERFLOW) & np.isfinite(x)):
        rest = np.zeros_like(result)
        for n in range(20, 0, -1):  # Legendre's continued fraction; this far out a few terms are enough
            rest = n * (n - shape) / (x + 2 * n + 1 - shape - rest)
        result = np.where(far, _log_kernel(shape, x) - np.log(x + 1 - shape - rest), result)
    return result[()]


def _log_kernel(shape: float, x: Any) -> Any:
    return special.xlogy(shape, x) - x - special.gammaln(shape)
