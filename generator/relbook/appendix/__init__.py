"""The course's reference tables, computed. Their order here gives their numbers."""

# Each family of tables, and how many it has.
FAMILIES = {
    **{"normal": 1, "normal-tail": 1, "laplace": 1, "exponential": 1, "gamma": 1, "weibull": 1},
    **{"chi-square": 1, "student": 1, "fisher": 2, "outlier": 1},
    **{"observed-items": 1, "normal-items": 1, "percentile-items": 1, "observed-failures": 1, "observed-time": 1},
    **{"tolerance": 1, "censoring": 1, "mtbf-plan": 3, "short-plan": 3, "sequential-plan": 6},
}


def member(family: str, index: int) -> str:
    """The name of a family's table, counted from 0: `fisher`, `fisher-2`."""
    return f"{family}-{index + 1}" if index else family


TABLES = tuple(member(family, index) for family, count in FAMILIES.items() for index in range(count))
