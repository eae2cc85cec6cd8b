"""The figures of the ACI codes by which remedies are proposed, whatever code then checks them. Lengths are in mm.

All but the first two only limit or steer what is tried. Those two bind a column that a remedy changes.
"""

# Columns
MAX_CLEAR_TO_HELD_BAR = 150.0  # from a bar that no leg holds to one that is held (ACI 318-19 25.7.2.3)
MAX_HOOP_SPACING_IN_BARS = 6.0  # in diameters of the thinnest column bar (ACI 318-19 18.7.5.3)
MAX_COLUMN_STEEL_RATIO = 0.06  # ACI 318-19 18.7.4.1
MIN_DOWEL_LAP = 300.0  # of the dowels of an offset column, as the check `column_offset` has it

# Beams and their joints
MAX_BEAM_STEEL_RATIO = 0.025  # of b·d, in a seismic beam
MIN_BOTTOM_STEEL_SHARE = 0.5  # of the top steel, in a seismic beam at a joint
CONFINING_WIDTH_SHARE = 0.75  # of the column's face, for a beam to confine the joint (ACI 318-19 15.2.8)
HOOK_HOOP_SPACING_IN_BARS = 3  # hoops this close shorten a hook, in its diameters (ACI 352R-02 4.5.2.3, 4.5.2.4)
COMPRESSION_HOOP_SPACING = 100.0  # hoops this close shorten a bar in compression (ACI 318-19 25.4.9)
MAX_VERTICAL_HOOP_SPACING = 150.0  # in a roof joint (ACI 352R-02 4.2.2.8)
MIN_CLEAR_IN_ROW = 25.0  # between parallel bars (ACI 318-19 25.2.1)

# Drop panels (ACI 318-19 8.2.4)
SPANS_PER_DROP_WIDTH = 3  # a panel reaches a sixth of the span each way
MIN_DROP_THICKNESS_RATIO = 1.25  # of the slab's thickness

# A slab's studs and stirrups, in effective depths (ACI 318-19 8.7.6.3, 8.7.7.1.2)
MAX_FIRST_LINE_IN_DEPTHS = 0.5
MAX_LINE_SPACING_IN_DEPTHS = 0.75
MAX_RAIL_GAP_IN_DEPTHS = 2


def least_beam_gap(diameter: float, aggregate: float) -> float:
    """The least clear distance between the bars of a beam's row (ACI 318-19 25.2.1)."""
    return max(MIN_CLEAR_IN_ROW, diameter, 4 / 3 * aggregate)


def least_column_gap(diameter: float, aggregate: float) -> float:
    """The least clear distance between a column's bars (ACI 318-19 25.2.3)."""
    return max(40.0, 1.5 * diameter, 4 / 3 * aggregate)
