"""The names of the indicators and axes that many kinds share: `term("reliability")`."""

from relbook.formula import TIME
from relbook.language.phrases import Phrasebook
from relbook.solution import Axis

term = Phrasebook(__file__)
law_name = Phrasebook(__file__, "law_names")

TIME_AXIS = Axis(term("time_axis"), TIME)
