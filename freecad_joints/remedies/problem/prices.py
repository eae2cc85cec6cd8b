"""The prices by which remedies are ranked, in kilograms of placed steel. docs/design.md states them."""

from ...model.bars import Bars

STEEL_DENSITY = 7.85e-6  # kg/mm³
CONCRETE = 150e-9  # for each mm³, formwork included
DETAIL = 5.0  # for each set of bars that is drawn anew
RESIZING = 60.0  # for each member that the architect must change
SPECIAL_POUR = 100.0
PER_MPA = 10.0
HEAD = 2.0
COLUMN_BAR = 3.0  # for placing, lapping and tying each
BEAM_BAR = 1.0
BEAM_BAR_LENGTH = 2000.0  # mm of a beam's bars that are counted at each joint


def bars_price(bars: Bars, *, length: float, per_bar: float) -> float:
    """The price of a set of bars, rounded so that equal sets tie."""
    return round(bars.area * length * STEEL_DENSITY + per_bar * bars.count, 6)
