"""The names of the indicators and axes that many kinds share: `term("reliability")`."""

from relbook.kit import TIME, Axis, Phrasebook

term = Phrasebook(__file__)

TIME_AXIS = Axis(term("time_axis"), TIME)
