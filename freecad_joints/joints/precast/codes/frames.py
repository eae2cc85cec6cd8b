"""The limits on precast frames. BS 8110 joints take those of ACI 318-19."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import Check
from freecad_joints.model.units import AREA, FORCE, LENGTH, MOMENT, NUMBER, Dimension

from ..model import Basis, Bearing, Bedding, ConnectionType, PrecastJoint, SeismicRole, column_sizes
from .worksheet import ACI, NSR, clause, unrated, worksheet

PLAIN_R0 = 1.5
LEAST_SETBACK = 13.0


def _opened(joint: PrecastJoint, bearing: Bearing) -> Calculation:
    return worksheet(joint, bearing, NSR if joint.code.id == NSR else ACI)


def system(joint: PrecastJoint) -> Iterator[Check]:
    stated, calc, where = joint.system, worksheet(joint, None, NSR), "A.3.1.7, A.1.4.2"
    if not stated.colombian or calc.use(stated.framing) is SeismicRole.GRAVITY:
        return
    calc.note("precast.hazard_advice")
    basis = calc.use(stated.r0_basis) if stated.r0_basis else None
    if basis is Basis.APPROVAL:
        calc.note("precast.approved")
        yield calc.satisfied("precast_system", where)
        return
    if stated.r0 is None:
        calc.note("precast.give", keys="r0")
        yield calc.not_checked("precast_system", where)
        return
    calc.given(NUMBER, R_0=calc.use(stated.r0))
    limit = PLAIN_R0
    if basis is Basis.TESTS and calc["R_0"] > PLAIN_R0:
        if stated.r0_monolithic is None:
            calc.note("precast.give", keys="r0_monolithic")
            yield calc.not_checked("precast_system", where)
            return
        calc.note("precast.tested")
        limit = calc.use(stated.r0_monolithic)
    calc.given(NUMBER, R_max=limit)
    yield calc.compare("precast_system", where, "R_0", "R_max")


def seat_length(joint: PrecastJoint, bearing: Bearing) -> Iterator[Check]:
    calc, where = _opened(joint, bearing), clause(joint, "16.2.6", "C.16.6.2.2")
    calc.given(LENGTH, L=calc.use(bearing.span), h_c=column_sizes(joint.geometry, bearing.face)[0])
    calc.given(LENGTH, l_s=calc.use(bearing.length), t=calc.use(bearing.tolerance))
    calc.let("l_n", "L - h_c", LENGTH)
    calc.let("l_net", "l_s - t", LENGTH)
    framing, hybrid = calc.use(joint.system.framing), calc.use(bearing.connection) is ConnectionType.HYBRID
    # A beam that takes no moment is no part of a special moment frame.
    rides_along = framing is SeismicRole.GRAVITY or (joint.system.special and not hybrid)
    if framing is SeismicRole.SEISMIC and not joint.system.colombian:
        calc.use(joint.system.high_seismic)  # on which it depends whether the frame must be special
    extra = rides_along and calc.use(joint.system.high_seismic)
    if extra:
        calc.note("precast.extra_seat")
    calc.let("l_req", "max(l_n / 180, 75)" + " + 50" * extra, LENGTH)
    yield calc.compare("seat_length", where, "l_req", "l_net")

    calc = _opened(joint, bearing)
    if calc.use(bearing.bedding) is Bedding.PAD:
        calc.given(LENGTH, l_s=calc.use(bearing.length), l_p=calc.use(bearing.pad_length))
        calc.given(LENGTH, e_p=calc.use(bearing.pad_setback), e_min=LEAST_SETBACK)
        calc.let("e", "min(e_p, l_s - e_p - l_p)", LENGTH)
        yield calc.compare("seat_length", where, "e_min", "e", part="pad_setback")


def integrity(joint: PrecastJoint, bearing: Bearing) -> Iterator[Check]:
    calc = _opened(joint, bearing)
    hybrid = calc.use(bearing.connection) is ConnectionType.HYBRID
    bars = calc.use(bearing.beam.top) if hybrid else calc.use(bearing.dowels)
    calc.given(NUMBER, n_min=1, n=bars.count if bars else 0)
    calc.note("precast.friction")
    where = clause(joint, "16.2.1", "C.16.5.1")
    yield unrated(calc.compare("precast_integrity", where, "n_min", "n", part="beam_to_column"))

    calc, where = worksheet(joint, None, NSR if joint.code.id == NSR else ACI), clause(joint, "16.2.4", "C.16.5.1")
    if bearing.column_splice is None:
        if not joint.geometry.roof:
            calc.note("precast.give", keys="column_splice")
            yield calc.not_checked("precast_integrity", where, part="column_splice")
    elif (strength := calc.use(bearing.column_splice)) is not None:
        calc.given(AREA, A_g=joint.geometry.column.section.area)
        calc.given(FORCE, T_n=strength)
        calc.let("T_min", "1.4 * A_g", FORCE)
        yield calc.compare("precast_integrity", where, "T_min", "T_n", part="column_splice")


def special_frame(joint: PrecastJoint, bearing: Bearing) -> Iterator[Check]:
    if not joint.system.special or bearing.connection.value is not ConnectionType.HYBRID:
        return
    stated = bearing.special

    def limit(part: str, kind: Dimension, rule: str, keys: str, **inputs: Input[float] | None) -> Check:
        """The last of `inputs` must reach what `rule` makes of the others."""
        calc = _opened(joint, bearing)
        where = clause(joint, "18.9", "C.21.8")
        values = {symbol: calc.use(item) for symbol, item in inputs.items() if item}
        if len(values) < len(inputs):
            calc.note("precast.give", keys=keys)
            return calc.not_checked("precast_special_frame", where, part=part)
        calc.given(kind, **values)
        calc.let("S_req", rule, kind)
        return calc.compare("precast_special_frame", where, "S_req", list(inputs)[-1], part=part)

    strong = bool(stated.se or stated.phi_sn)
    if strong:
        yield limit("strong_connection", MOMENT, "S_e", "se, phi_sn", S_e=stated.se, phi_S_n=stated.phi_sn)
    spliced = bearing.column_splice is None or bearing.column_splice.value is not None
    if (strong and spliced) or stated.column_se or stated.column_mpr or stated.column_phi_sn:
        rule, keys = "max(1.4 * S_e, 0.4 * M_pr)", "column_se, column_mpr, column_phi_sn"
        moments = {"S_e": stated.column_se, "M_pr": stated.column_mpr, "phi_S_n": stated.column_phi_sn}
        yield limit("column_splice", MOMENT, rule, keys, **moments)
    if not strong or stated.ve or stated.vn:
        yield limit("ductile_connection", FORCE, "2 * V_e", "ve, vn", V_e=stated.ve, V_n=stated.vn)
        yield from _splices(joint, bearing)


def _splices(joint: PrecastJoint, bearing: Bearing) -> Iterator[Check]:
    calc, where, stated = _opened(joint, bearing), clause(joint, "18.9", "C.21.8"), bearing.special.splice_distance
    if stated is None:
        calc.note("precast.give", keys="splice_distance")
        yield calc.not_checked("precast_special_frame", where, part="mechanical_splices")
    elif (distance := calc.use(stated)) is not None:
        calc.given(LENGTH, h_b=bearing.beam.shape.depth, l_sp=distance)
        calc.let("l_req", "h_b / 2", LENGTH)
        yield calc.compare("precast_special_frame", where, "l_req", "l_sp", part="mechanical_splices")
