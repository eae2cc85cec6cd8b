"""The figures of ACI 318-19 and ACI 352R-02 by which steel is sized where a project gives none."""

from ..calc.typical_steel import ConfiningRatio, TieSpacing, TypicalSteel

# ACI 318-19, 18.7.5.3, and ACI 352R-02, 4.2.2.3 and 4.2.2.8. They allow up to 150 mm, but 100 mm suits any legs.
_IN_JOINTS = TieSpacing(share_of_size=1 / 4, bar_diameters=6, most=100)

TYPICAL_STEEL = TypicalSteel(
    column_ratio=0.01,
    slab_ratio=0.0018,  # ACI 318-19, 8.6.1.1
    hoops=ConfiningRatio(gross_to_core=0.3, least=0.09),  # ACI 318-19, Table 18.7.5.4
    spiral=ConfiningRatio(gross_to_core=0.45, least=0.12),  # the same table
    vertical_hoops=0.09,  # ACI 352R-02, 4.2.2.8
    hoop_spacing=_IN_JOINTS,
    stirrup_spacing=TieSpacing(share_of_size=1 / 4, bar_diameters=6, most=150),  # ACI 318-19, 18.6.4.4
    vertical_hoop_spacing=_IN_JOINTS,
)
