# ruff: noqa: E501
"""The codes' figures that govern only in an unusual slab-column joint. Each row works out its value from the rule.

Unless changed: f'c 28, fy 420; a slab of 220 with d = 180, 20 of cover, Ø16@125 on top and 3Ø20 through the column;
a column of 500x500 with 12Ø20, Ø10 ties and 40 of cover; spans of 6 m.
"""

from math import pi, sqrt

import pytest

from tests.support.figures import assert_figure, check_along_x
from tools.models.slabs import LEGACY, WEST, flat, load


def materials(**keys):
    return {"materials": keys}


def column(size="500x500", **keys):
    return {"column": {"size": size, **keys}}


def loaded(*forces):
    return {"loads": [load(*forces)]}


def corner(south):
    return {"edges": WEST | {"south": south}}


def drop(size, thickness):
    return {"drop": size, "drop_thickness": thickness}


def flexural_share(along, across):
    return 1 / (1 + 2 / 3 * sqrt(along / across))


def eccentric_shear(shear, moment, along, across):
    """The greatest stress on an interior section with these sides, times its area."""
    inertia = 180 * along**3 / 6 + along * 180**3 / 6 + 180 * across * along**2 / 2
    return shear + (1 - flexural_share(along, across)) * moment * along / 2 / inertia * 2 * (along + across) * 180


ROOT = sqrt(28)
EDGE = {"edges": WEST}
STRAIGHT = EDGE | {"bar_ends": "straight"}
THICK = {"thickness": "400 mm", "d": "360 mm"}  # with over 300 of concrete under the top bars
FOUR_BARS = {"bars": "4Ø20", "bars_per_face": None}
STUDS = {"studs": "Ø12@90", "stud_fy": "350 MPa", "rails": 3, "first_line": "80 mm", "extent": "900 mm"}
STIRRUPS = STUDS | {"studs": None}
RAISED = {"settings": {"raise_gamma_f": True}}
TOP_BARS, TRANSFER = "slab_bar_anchorage.top_bars", "moment_transfer_steel"

# The lengths of Ø16 by ACI 318-19, 25.4.3.1 and Table 25.4.2.3, with no factor but ψc.
HOOK = 420 * (28 / 105 + 0.6) * 16**1.5 / (23 * ROOT)
DEVELOPED = 420 * 16 / (2.1 * ROOT)

# The check, what differs in the joint, the figure, and its value.
OF_2019 = [
    (TOP_BARS, EDGE | {"top_bars": "Ø16@96"}, "demand", HOOK),  # 6 db apart
    (TOP_BARS, EDGE | {"top_bars": "Ø16@95"}, "demand", 1.6 * HOOK),
    # At a corner the side cover is the column's 40 + 10 + 20, less what the column stands out.
    (TOP_BARS, corner("-5 mm"), "demand", HOOK),
    (TOP_BARS, corner("-6 mm"), "demand", 1.25 * HOOK),
    # Beside the column it is the slab's cover, which must be 6 db.
    (TOP_BARS, corner("100 mm") | {"top_bars": "Ø8@100", "cover": "48 mm", "d": "160 mm"}, "psi_o", 1),
    (TOP_BARS, corner("100 mm") | {"top_bars": "Ø8@100", "cover": "47 mm", "d": "160 mm"}, "psi_o", 1.25),
    (TOP_BARS, EDGE | {"lightweight": True}, "demand", HOOK / 0.75),
    (TOP_BARS, EDGE | materials(epoxy=True), "demand", 1.2 * HOOK),
    (TOP_BARS, EDGE | materials(fc="80 MPa") | {"top_bars": "Ø20@125"}, "demand", 420 * 20**1.5 / (23 * 8.3)),  # ψc stops at 1
    (TOP_BARS, EDGE | {"top_bars": "Ø12@125"}, "demand", 150),  # and not 124
    (TOP_BARS, EDGE | materials(fc="60 MPa", fy="280 MPa") | {"top_bars": "Ø20@125"}, "demand", 8 * 20),  # and not 141
    (TOP_BARS, STRAIGHT | {"top_bars": "Ø19.1@125"}, "demand", 420 * 19.1 / (2.1 * ROOT)),
    (TOP_BARS, STRAIGHT | {"top_bars": "Ø19.5@125"}, "demand", 420 * 19.5 / (1.7 * ROOT)),
    (TOP_BARS, STRAIGHT | {"top_bars": "Ø16@48"}, "demand", DEVELOPED),  # 2 db clear
    (TOP_BARS, STRAIGHT | {"top_bars": "Ø16@47"}, "demand", 420 * 16 / (1.4 * ROOT)),
    (TOP_BARS, STRAIGHT | materials(fy="425 MPa"), "demand", 1.15 * 425 * 16 / (2.1 * ROOT)),
    (TOP_BARS, STRAIGHT | materials(fy="550 MPa"), "demand", 1.15 * 550 * 16 / (2.1 * ROOT)),
    (TOP_BARS, STRAIGHT | materials(fy="555 MPa"), "demand", 1.3 * 555 * 16 / (2.1 * ROOT)),
    (TOP_BARS, STRAIGHT | materials(fc="80 MPa"), "demand", 420 * 16 / (2.1 * 8.3)),
    (TOP_BARS, STRAIGHT | THICK, "demand", 1.3 * DEVELOPED),
    (TOP_BARS, STRAIGHT | materials(epoxy=True), "demand", 1.5 * DEVELOPED),
    (TOP_BARS, STRAIGHT | THICK | materials(epoxy=True), "demand", 1.7 * DEVELOPED),
    # Ø8 of 280 MPa is developed in 202 mm, and lapped in 262.
    (TOP_BARS, STRAIGHT | materials(fy="280 MPa") | {"top_bars": "Ø8@100"}, "demand", 300),
    ("integrity_splice", materials(fy="280 MPa") | {"bottom_bars": "Ø8@150", "integrity_bars": "2Ø8", "lap": "400 mm"}, "demand", 300),
    ("slab_bar_spacing", THICK, "capacity", 450),
    ("joint_ties", EDGE | column(hoops="Ø6@100"), "capacity", 48 * 6),
    # 8.6.1.2 holds from 580 kN, and then asks for only 5 · 590 000 / (360 · 0.75 · 40 · 550) = 0.50 mm²/mm.
    ("min_flexural_steel", THICK | column("300x300", **FOUR_BARS) | materials(fy="550 MPa") | loaded(590), "demand", 0.0018 * (300 + 3 * 400) * 400),
    ("punching_shear", STUDS | column("250x1250", **FOUR_BARS), "v_c", 0.17 * (1 + 2 / 5) * ROOT),
    ("punching_shear", STUDS | column("2000x2000"), "v_c", 0.083 * (2 + 40 * 180 / 8720) * ROOT),
    ("punching_shear", STUDS | materials(fc="80 MPa") | {"studs": "Ø20@60"}, "capacity", 0.75 * 0.66 * 8.3),
    ("punching_shear", STIRRUPS | materials(fc="80 MPa") | {"stirrups": "Ø16@60"}, "capacity", 0.75 * 0.5 * 8.3),
    # 0.75 · 0.5 · 8.3 · 2720 · 180 = 1523.9 kN
    ("shear_reinforcement_detailing.spacing", STUDS | materials(fc="80 MPa") | loaded(1523), "capacity", 0.75 * 180),
    ("shear_reinforcement_detailing.spacing", STUDS | materials(fc="80 MPa") | loaded(1524), "capacity", 180 / 2),
    ("shear_reinforcement_detailing.rails", STUDS, "capacity", 2 * 180),
    ("shear_reinforcement_detailing.slab_depth", STIRRUPS | {"stirrups": "Ø8@90"}, "demand", 150),
    # Table 8.4.2.2.4. φVc is 0.75 · 0.33 · √28 · 180 bo: half of it is 139.1 kN at a corner (bo = 1180), and three
    # quarters are 328.9 kN at an edge (bo = 1860).
    (TRANSFER, RAISED | corner("0 mm") | loaded(139, 30, 30), "gamma_f", 1),
    (TRANSFER, RAISED | corner("0 mm") | loaded(140, 30, 30), "gamma_f", 0.6),
    (TRANSFER, RAISED | EDGE | loaded(328, 30), "gamma_f", 1),
    (TRANSFER, RAISED | EDGE | loaded(329, 30), "gamma_f", flexural_share(590, 680)),
    # The steel strains by 0.0021 + 0.003 where c = 180 · 3 / 8.1, which 0.85² · 28 c / 420 = 3.211 mm²/mm give: Ø20@97.84.
    (TRANSFER, RAISED | corner("0 mm") | loaded(100, 30, 30) | {"top_bars": "Ø20@97.9"}, "gamma_f", 1),
    (TRANSFER, RAISED | corner("0 mm") | loaded(100, 30, 30) | {"top_bars": "Ø20@97.8"}, "gamma_f", 0.6),
    (TRANSFER, RAISED | EDGE | loaded(100, 30) | {"top_bars": "Ø20@97.9"}, "gamma_f", 1),
    (TRANSFER, RAISED | EDGE | loaded(100, 30) | {"top_bars": "Ø20@97.8"}, "gamma_f", flexural_share(590, 680)),
    # For 0.0021 + 0.008, c = 180 · 3 / 13.1 and the steel is 1.985 mm²/mm: Ø16@101.3.
    (TRANSFER, RAISED | loaded(100, 30) | {"top_bars": "Ø16@102"}, "gamma_f", 1.25 * 0.6),
    (TRANSFER, RAISED | loaded(100, 30) | {"top_bars": "Ø16@101"}, "gamma_f", 0.6),
    (TRANSFER, RAISED | loaded(100, 30) | column("200x3000", **FOUR_BARS), "gamma_f", 1),  # and not 1.25 · 0.813
    # A drop panel projects h / 4 = 55 and reaches a sixth of the span. It adds at most a quarter of its overhang to d.
    (TRANSFER, drop("2x2 m", "275 mm"), "d", 180 + 55),
    (TRANSFER, drop("2x2 m", "274 mm"), "d", 180),
    (TRANSFER, drop("1.99x1.99 m", "275 mm"), "d", 180),
    (TRANSFER, drop("2x2 m", "450 mm"), "d", 180 + 750 / 4),
]  # fmt: skip


def resisting_moment(width):
    """φMn of a width of slab with Ø16@125."""
    force = pi * 8**2 / 125 * width * 420
    return 0.9 * force * (180 - force / (0.85 * 28 * width) / 2)


ACROSS = {"beams_along": "y", "beam_shear": "2000 kN", "beam_torsion": "30 kN.m", "strip_bars": "Ø16@125"}
EDGE_BARS, INTEGRITY = "slab_edge_steel.top_bars", "slab_bar_anchorage.integrity"
OLD_HOOK = 420 * 16 / (4.15 * ROOT)
OLD_STRESS = 0.85 * 0.083 * 4 * ROOT  # Vo / Ac
EDGE_CENTROID = (2 * 590 * 45 + 680 * 340) / 1860

OF_1989 = [
    # A hook is 0.7 as long with 65 of side cover and 50 over its tail, and 0.8 as long in ties at 3 db.
    (EDGE_BARS, corner("-5 mm"), "demand", 0.7 * OLD_HOOK),
    (EDGE_BARS, corner("-6 mm"), "demand", OLD_HOOK),
    (EDGE_BARS, EDGE | column(cover="39 mm"), "demand", OLD_HOOK),
    (EDGE_BARS, EDGE | column(hoops="Ø10@48"), "demand", 0.8 * 0.7 * OLD_HOOK),
    (EDGE_BARS, EDGE | column(hoops="Ø10@49"), "demand", 0.7 * OLD_HOOK),
    (EDGE_BARS, EDGE | {"lightweight": True}, "demand", 1.3 * 0.7 * OLD_HOOK),
    (EDGE_BARS, EDGE | {"top_bars": "Ø10@125"}, "demand", 150),  # and not 134
    (EDGE_BARS, EDGE | materials(fc="40 MPa", fy="280 MPa") | {"top_bars": "Ø20@125"}, "demand", 8 * 20),  # and not 149
    (TOP_BARS, EDGE | loaded(200, 300), "demand", 0.7 * OLD_HOOK),  # there is no spare steel to shorten it
    # Straight top bars lie outside the core (1.3). ACI 318 stops the factors for a deep pour and for epoxy at 1.7.
    (EDGE_BARS, STRAIGHT | THICK, "demand", 1.3 * 1.3 * 0.058 * 16 * 420),
    (EDGE_BARS, STRAIGHT | THICK | materials(epoxy=True), "demand", 1.3 * 1.7 * 0.058 * 16 * 420),
    (INTEGRITY, STRAIGHT | {"sand_lightweight": True}, "demand", 1.18 * 0.058 * 20 * 420),
    (INTEGRITY, STRAIGHT | {"lightweight": True}, "demand", 1.33 * 0.058 * 20 * 420),
    ("transverse_beam_shear", ACROSS, "capacity", 2 * 0.85 * 0.166 * ROOT * 6000 * 180),  # a span on each side
    ("transverse_beam_moment", ACROSS, "capacity", resisting_moment(500) + 30e6),
    ("transverse_beam_moment", ACROSS | {"beam_torsion": "500 kN.m"}, "capacity", resisting_moment(3000)),
    ("column_bars.max", {}, "capacity", 0.08),
    ("column_bars.count", {}, "demand", 4),
    ("column_bars.count", column("Ø500", bars_per_face=None, spiral=True), "demand", 6),
    ("column_bars.spacing", {"system": "braced"}, "capacity", 200),
    ("column_bars.spacing", {"system": "braced"} | column("900x900"), "capacity", 900 / 3),
    ("joint_ties", EDGE, "capacity", 16 * 20),
    ("joint_ties", EDGE | column(hoops="Ø6@100"), "capacity", 48 * 6),
    ("joint_ties", EDGE | {"system": "wind"} | column(bars="12Ø12"), "capacity", 16 * 12),
    ("joint_ties", EDGE | {"system": "wind"} | column(hoops="Ø4@100"), "capacity", 48 * 4),
    ("joint_ties", EDGE | {"system": "braced"} | column("300x300", **FOUR_BARS), "capacity", 300 / 2),
    ("joint_ties", EDGE | {"system": "braced"} | column(bars="12Ø28"), "capacity", 200),
    ("slab_edge_steel.spacing", EDGE | {"edge_beam": "300x220", "edge_stirrups": "Ø10@100"}, "capacity", 0.75 * 180),
    ("slab_top_bars", column("700x700"), "capacity", 2 * 220),
    ("integrity_steel", corner("0 mm"), "demand", 1 / 2 * 0.5 * (2 * 7e3) * 6 * 6 / (0.9 * 420)),
    ("punching_shear", {"sand_lightweight": True}, "capacity", 0.85 * OLD_STRESS * 2720 * 180),
    ("punching_shear", column("300x900", **FOUR_BARS), "capacity", 0.85 * 0.083 * (2 + 4 / 3) * ROOT * 3120 * 180),
    # bo / d is 20 at 3600, and 40 at 7200.
    ("punching_shear", column("720x720"), "capacity", OLD_STRESS * 3600 * 180),
    ("punching_shear", column("721x721"), "capacity", 0.75 * OLD_STRESS * 3604 * 180),
    ("punching_shear", column("1620x1620"), "capacity", 0.75 * OLD_STRESS * 7200 * 180),
    ("punching_shear", column("1621x1621"), "capacity", 0.5 * OLD_STRESS * 7204 * 180),
    # A moment of up to 0.2 d V = 14.4 kN.m adds no shear.
    ("punching_shear", loaded(400, 14.4), "demand", 400e3),
    ("punching_shear", loaded(400, 14.5), "demand", eccentric_shear(400e3, 14.5e6, 680, 680)),
    # The linear method gives a little less here, and holds up to β = 2.
    ("punching_shear", column("800x400") | loaded(300, 100), "demand", 300e3 + 5 * 100e6 / 3120),
    ("punching_shear", column("801x400") | loaded(300, 100), "demand", eccentric_shear(300e3, 100e6, 981, 580)),
    # At an edge it leaves out the moment toward the edge up to 0.75 Vo = 375.0 kN.
    ("punching_shear", EDGE | loaded(374, 200, 100), "V_lin", 374e3 + 3.5 * 100e6 / 1860),
    ("punching_shear", EDGE | loaded(376, 200, 100), "V_lin", 376e3 + 3.5 * (200e6 - 376e3 * EDGE_CENTROID + 100e6) / 1860),
]  # fmt: skip


@pytest.mark.parametrize(("check", "keys", "figure", "expected"), OF_2019)
def test_figure_of_aci_318(check, keys, figure, expected):
    assert_figure(flat(**keys), check, figure, expected)


@pytest.mark.parametrize(("check", "keys", "figure", "expected"), OF_1989)
def test_figure_of_aci_352(check, keys, figure, expected):
    assert_figure(flat(settings=LEGACY, **keys), check, figure, expected)


@pytest.mark.parametrize(
    ("shear", "spared", "not_spared"),
    [
        (600, 168, 169),  # 0.4 M · 340 / 38.39e9 reaches 0.4 Vo / Ac = 0.597 MPa at 168.6 kN.m
        (200, 65, 66),  # 5 M / (2720 V) reaches 0.6 at 65.3 kN.m
    ],
)
def test_the_moment_from_which_aci_352_asks_for_least_bottom_steel(shear, spared, not_spared):
    assert not check_along_x(flat(settings=LEGACY, **loaded(shear, spared)), "slab_bottom_steel.min")
    assert check_along_x(flat(settings=LEGACY, **loaded(shear, not_spared)), "slab_bottom_steel.min")
