"""The functions of a scientific calculator, and Φ and Γ from the tables."""

import math
from decimal import Decimal

from relbook.formula.tree import Constant, Function, decimal

LARGEST_FACTORIAL = 20_000
pi = Constant(Decimal("3.14159265358979323846264338327950288419716939937510582097494459230781640628620899"), "pi")


def _normal_tail(z: Decimal) -> Decimal:
    if z < 30:
        return decimal(math.erfc(float(z) / math.sqrt(2)) / 2)
    # Floats underflow out here, and the asymptotic series is already good to 15 digits.
    series = sum(Decimal(c) / z ** (2 * k) for k, c in enumerate((1, -1, 3, -15, 105, -945, 10395)))
    return (-z * z / 2).exp() / (z * (2 * pi.value).sqrt()) * series


def _whole(value: Decimal) -> int:
    if value != value.to_integral_value() or value < 0:
        raise ArithmeticError("not a whole number")
    return int(value)


def _factorial(n: Decimal) -> Decimal:
    if n > LARGEST_FACTORIAL:
        raise OverflowError("factorial")
    return +Decimal(math.factorial(_whole(n)))


def _combinations(n: Decimal, k: Decimal) -> Decimal:
    if min(k, n - k) > LARGEST_FACTORIAL or n > 10**15:
        raise OverflowError("comb")
    fewer = min(_whole(k), _whole(n) - _whole(k))
    return math.prod(((n - i) / (i + 1) for i in range(fewer)), start=Decimal(fewer >= 0)).to_integral_value()


exp = Function("exp", r"\exp", Decimal.exp)
ln = Function("ln", r"\ln", Decimal.ln)
sqrt = Function("sqrt", r"\sqrt", Decimal.sqrt)
absolute = Function("abs", "", abs)
factorial = Function("factorial", "", _factorial)
comb = Function("comb", "C", _combinations)
gamma = Function("gamma", r"\Gamma", lambda x: math.gamma(x), table="gamma")
Phi = Function("Phi", r"\Phi", lambda z: 1 - _normal_tail(z) if z > 0 else _normal_tail(-z), table="normal")

CALCULATOR = {function.name: function for function in (exp, ln, sqrt, absolute, factorial, comb, gamma, Phi)}
