"""The figures of the ACI codes by which remedies are proposed, whatever code then checks them. Lengths are in mm.

All but the first two only limit or steer what is tried. Those two bind a column that a remedy changes.
"""

# Columns
MAX_CLEAR_TO_HELD_BAR = 150.0  # from a bar that no leg holds to one that is held (ACI 318-19 25.7.2.3)
MAX_HOOP_SPACING_IN_BARS = 6.0  # in diameters of the thinnest column bar (ACI 318-19 18.7.5.3)
MAX_COLUMN_STEEL_RATIO = 0.06  # ACI 318-19 18.7.4.1
