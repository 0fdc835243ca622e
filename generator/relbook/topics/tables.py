"""Functions that a student reads from the appendix, for use in formulas. Quantiles are lower-tail."""

from collections.abc import Callable

from relbook.kit import Function
from relbook.maths import quantiles


def tabulated(name: str, tex: str, compute: Callable[..., float], table: str) -> Function:
    return Function(name, tex, lambda *arguments: compute(*map(float, arguments)), table)


normal_quantile = tabulated("z", "z", quantiles.normal, "normal")
chi_square = tabulated("chi2", r"\chi^2", quantiles.chi_square, "chi-square")
student = tabulated("student", "t", quantiles.student, "student")
fisher = tabulated("fisher", "F", quantiles.fisher, "fisher")
outlier_limit = tabulated("outlier_limit", r"\tau", quantiles.outlier_limit, "outlier")
