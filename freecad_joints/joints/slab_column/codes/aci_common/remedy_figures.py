"""The limits of ACI 318-19 by which remedies are proposed under both ACI codes."""

from ..slab_code import SlabRemedyFigures

REMEDY_FIGURES = SlabRemedyFigures(
    spans_per_drop_width=3,  # a panel reaches a sixth of the span each way (8.2.4)
    least_drop_thickness=1.25,
    furthest_first_line=0.5,  # this and the next two are of 8.7.6.3 and 8.7.7.1.2
    widest_line_spacing=0.75,
    widest_rail_gap=2,
)
