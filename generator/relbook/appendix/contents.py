"""Every table, in the order of the book."""

from functools import cache

from relbook.appendix.availability_tables import availability_tables
from relbook.appendix.mtbf_plan import mtbf_plan_tables
from relbook.appendix.normal_factors import censoring_table, tolerance_table
from relbook.appendix.observation_sizes import observation_tables
from relbook.appendix.statistics import statistical_tables
from relbook.appendix.table import Reference


@cache
def all_tables() -> tuple[Reference, ...]:
    planning = (*observation_tables(), tolerance_table(), censoring_table(), *mtbf_plan_tables())
    return (*statistical_tables(), *planning, *availability_tables())
