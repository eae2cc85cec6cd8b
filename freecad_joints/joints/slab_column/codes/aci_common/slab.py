"""How the ACI codes see the slab round a column: its sections, drop panel, column strip and free sides."""

from collections.abc import Callable

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.geometry.plan import dot
from freecad_joints.mechanics.punching import OUTWARD, Shadow, critical_section, reach, square_sides
from freecad_joints.model.joint_geometry import Drop, Face
from freecad_joints.model.sections import Axis

from ...analysis.punching_geometry import PunchingGeometry, SectionRules, sides_of
from ...model import SlabSystem

NEAR = 4  # slab thicknesses; ACI 318-19, 22.6.4.3, and ACI 352.1R-89, 2.2.1 and 4.4
TRANSFER_MARGIN = 1.5  # slab thicknesses each side; ACI 318-19, 8.4.2.2.3, and ACI 352.1R-89, 5.1.1


def section_rules(*, openings_from_support: bool, least_drop_overhang: Callable[[float, float], float]) -> SectionRules:
    """Sections at d/2 from the support (ACI 318-19, 22.6.4; ACI 352.1R-89, 2.1).

    A round support counts as the square of equal area, and a capital as far as it lies within 45°.
    """
    return SectionRules(
        support_sides=square_sides,
        capital_slope=1.0,
        near=NEAR,
        openings_from_support=openings_from_support,
        least_drop_overhang=least_drop_overhang,
        section=critical_section,
    )


def overhang_for_first_section(d: float, projection: float) -> float:
    """How far a drop must pass the support to hold the section at half its own effective depth."""
    return (d + projection) / 2


def drop_panel(slab: PunchingGeometry) -> Drop | None:
    """The drop, if it projects h/4 and reaches a sixth of each span, and so counts in flexure (ACI 318-19, 8.2.4)."""
    drop = slab.drop
    if drop is None or not at_most(slab.h / 4, drop.thickness - slab.h):
        return None
    spans = slab.joint.spans.value
    wide = all(at_most(spans[face.axis.position] / 6, reach(drop.bounds, face)) for face in slab.inner_faces(drop))
    return drop if wide else None


def top_steel_depth(slab: PunchingGeometry) -> float:
    """The top bars' d in flexure. A drop panel adds at most a quarter of its overhang (ACI 318-19, 8.5.2.2)."""
    panel = drop_panel(slab)
    if panel is None:
        return slab.d
    return slab.d + min(panel.thickness - slab.h, slab.overhang(panel) / 4)


def column_strip(slab: PunchingGeometry, axis: Axis) -> float:
    """The width of the column strip: a quarter of the shorter span each side, as far as there is slab."""
    span = min(slab.joint.spans.value)
    return sum(min(span / 4, slab.edge_at(face)) for face in sides_of(axis))


def free_sides(slab: PunchingGeometry) -> set[Face]:
    """The sides with a near edge, or with an opening whose shadow is longer than the side (ACI 352.1R-89, 2.2.1)."""
    free = set(slab.near_edges)
    for shadow in slab.near_shadows:
        face = _facing(shadow)
        remaining = critical_section(slab.support, slab.first.d, slab.limits, (shadow,))
        if remaining.gross - remaining.length > slab.width(face.axis):
            free.add(face)
    return free


def _facing(shadow: Shadow) -> Face:
    return max(Face, key=lambda face: sum(dot(ray, OUTWARD[face]) for ray in shadow))


def scope_calculation(slab: PunchingGeometry) -> Calculation:
    """A worksheet for the check of scope, with the notes that both codes make on the slab's action and system."""
    calc = slab.calculation()
    if not slab.two_way:
        calc.note("scope.slab_one_way")
    if calc.use(slab.joint.system) is SlabSystem.SEISMIC:
        calc.note("scope.slab_seismic")
    elif slab.joint.system.assumed:
        calc.note("scope.slab_taken_braced")
    return calc
