"""The quantile of F that Clopper and Pearson's bounds are written with, for any number of trials."""

from scipy import special

from relbook.maths.roots import root


def _tail(x: float, upper_degrees: float, lower_degrees: float) -> float:
    """P(F > x), from whichever argument of the beta function is small and so keeps its digits."""
    scaled, a, b = upper_degrees * x, upper_degrees / 2, lower_degrees / 2
    if scaled < lower_degrees:
        return float(special.betaincc(a, b, scaled / (scaled + lower_degrees)))
    return float(special.betainc(b, a, lower_degrees / (scaled + lower_degrees)))


def fisher_quantile(p: float, upper_degrees: float, lower_degrees: float) -> float:
    """By bisection, for SciPy's own inverse is far out at some degrees, such as 2·10¹² and 2000."""
    return root(lambda x: _tail(x, upper_degrees, lower_degrees) - (1 - p), 1e-15, 1e15)
