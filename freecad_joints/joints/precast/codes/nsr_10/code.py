"""The declaration of NSR-10, as its differences from ACI 318-19.

Apart from their numbers, its rules differ in the tension on a pad, the tie's hook, the strongest steel and the limit
on R0. It borrows the anchorage of a hybrid connection from BS 8110.
"""

from dataclasses import replace

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.calc.code import EXAMPLE, SECONDARY, UNCONFIRMED, Provision, amended

from .. import bs8110
from ..aci318_19.code import CODE as ACI_318_19
from ..aci318_19.corbels import CORBELS, HOOK_SIDE_COVER, LARGEST_SMALL_BAR, tie_hook
from ..aci318_19.frames import FRAMES, SPECIAL_FRAMES
from ..aci318_19.materials import grades_beyond
from ..bs8110.hybrid import HYBRID
from ..common.tables import borrowed, connection_classes
from . import EDITION
from .system import SYSTEM

HOOK_TAIL_COVER = 50.0  # that, with the side cover, earns a hook its reduction


def _basic_hook_length(calc: Calculation) -> str:
    """The formula of NSR-10 C.12.5, with its reduction for a hook that is well covered."""
    length = "0.24 * psi_e * f_y * d_b / (lambda_c * min(sqrt(f_c), 8.3))"
    covered = at_most(HOOK_SIDE_COVER, calc["c_s"]) and at_most(HOOK_TAIL_COVER, calc["c_c"] + calc["d_h"])
    if covered and at_most(calc["d_b"], LARGEST_SMALL_BAR):
        calc.note("note.hook_cover")
        return f"0.7 * {length}"
    return length


_TIE_FRONT = "C.11.8.6, C.11.8.7"
_CORBELS = amended(
    CORBELS,
    Provision("corbel_geometry", "C.11.8.1", SECONDARY),
    Provision("corbel_geometry", "C.11.8.2", SECONDARY, part="edge_depth"),
    Provision("corbel_shear", "C.11.8.3.2, C.11.6.5", EXAMPLE),
    Provision("corbel_tie", "C.11.8.3.5, C.11.8.5", EXAMPLE),
    Provision("corbel_stirrups", "C.11.8.4", EXAMPLE),
    Provision("corbel_bearing", "C.10.14.1", SECONDARY),
    Provision("corbel_tie_anchorage", _TIE_FRONT, UNCONFIRMED, part="cross_bar"),
    Provision("corbel_tie_anchorage", _TIE_FRONT, UNCONFIRMED, part="loaded_area"),
    Provision("corbel_tie_anchorage", "C.12.5", UNCONFIRMED, tie_hook(_basic_hook_length), "in_column"),
)
_FRAMES = amended(
    FRAMES,
    Provision("seat_length", "C.16.6.2.2", SECONDARY),
    Provision("seat_length", "C.16.6.2.2", SECONDARY, part="pad_setback"),
    Provision("precast_integrity", "C.16.5.1", SECONDARY, part="beam_to_column"),
    Provision("precast_integrity", "C.16.5.1", SECONDARY, part="column_splice"),
)

CODE = replace(
    ACI_318_19,
    id=EDITION.id,
    title=EDITION.title,
    classes=connection_classes(
        chapter="C.16",
        exclusions=[grades_beyond(steel=550)],
        corbels=_CORBELS,
        hybrid=borrowed(bs8110.EDITION, HYBRID),
        frames=_FRAMES,
        special_frames=amended(SPECIAL_FRAMES, Provision("precast_special_frame", "C.21.8", SECONDARY)),
        system=SYSTEM,
    ),
    uses_sustained_reaction=False,  # C.11.8.3.4
    limits_r0=True,
    special_if_high_seismic=False,
)
