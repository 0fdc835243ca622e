"""The course's reference tables, computed. Their order here gives their numbers."""

TABLES = (
    *("normal", "laplace", "exponential", "gamma", "weibull", "chi-square", "student", "fisher", "outlier"),
    *("observed-items", "observed-failures", "mtbf-plan", "short-plan", "sequential-plan"),
)
