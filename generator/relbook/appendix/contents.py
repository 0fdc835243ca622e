"""Every part of every table, in the order of the book."""

from functools import cache

from relbook.appendix.availability_tables import availability_tables
from relbook.appendix.mtbf_plan import mtbf_plan_tables
from relbook.appendix.observation_sizes import observation_tables
from relbook.appendix.statistics import statistical_tables
from relbook.appendix.table import Reference


@cache
def all_tables() -> tuple[Reference, ...]:
    return (*statistical_tables(), *observation_tables(), *mtbf_plan_tables(), *availability_tables())
