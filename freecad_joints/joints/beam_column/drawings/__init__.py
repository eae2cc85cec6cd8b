"""The detail of a beam-column joint."""

from collections.abc import Sequence
from functools import cache

from freecad_joints.drafting import SCALES, Block, Content, Picture
from freecad_joints.drafting.blocks import schedule_height
from freecad_joints.model.results import JointResult
from freecad_joints.model.sections import Axis
from freecad_joints.presentation.results import joint_kind
from freecad_joints.text import Translator

from ..bar_layout import arrange
from ..cage import build_cage
from ..model import beam_column_of
from .detail_key import as_it_faces, detail_key, turn
from .elevation import elevation
from .notes import notes, schedule
from .plan import plan
from .scene import DetailContext
from .sections import JOINT_TIES, beam_section, column_section, like_beams, roof_hooks, tie_shapes

__all__ = ["as_it_faces", "content", "detail_key", "figures", "turn"]

_ROOM = (298.0, 274.0)  # for the views of an A3 sheet
_ROUND_A_SECTION = (20.0, 28.0)  # for its dimensions, marks and title
_CORE = 36.0  # on the paper, the largest column or beam with which three views still go in a row


def _scene(result: JointResult, tr: Translator) -> DetailContext:
    return DetailContext(result, beam_column_of(result), arrange(result), build_cage(result), tr)


def content(result: JointResult, tr: Translator) -> Content:
    scene = _scene(result, tr)
    joint, geometry, groups = scene.joint, scene.geometry, like_beams(scene)
    columns = (False, True) if _differs_above(scene) else (False,)
    hooked, rows = not scene.layout.steel.continues, schedule(scene)
    widths = [2 * scene.half(0)] * (len(columns) + hooked) + [beams[0].shape.width for beams in groups]
    tallest = max(2 * scene.half(1), geometry.depth)

    @cache
    def sections(scale: int) -> list[Block]:
        views = [column_section(scene, scale, above) for above in columns]
        views += [roof_hooks(scene, scale)] if hooked else []
        return [view.block() for view in (*views, *(beam_section(scene, beams, scale) for beams in groups))]

    def views(scale: int) -> list[Block]:
        main = [view.block() for view in (*(elevation(scene, axis, scale) for axis in Axis), plan(scene, scale))]
        # The sections are as large as they can be in one row, between the main views and the schedule.
        across = _ROOM[0] - _ROUND_A_SECTION[0] * len(widths)
        up = _ROOM[1] - _ROUND_A_SECTION[1] - max(view.size[1] for view in main) - schedule_height(len(rows))
        closer = min(scale, _from(max(sum(widths) / across, tallest / max(up, 40), scale / 2.5))[0])
        has_ties = any(bars.use in JOINT_TIES and not bars.above for bars in scene.cage)
        return [*main, *sections(closer), *([tie_shapes(scene, scale).block()] if has_ties else [])]

    code = f"{joint.code.title}, {tr(f'class.{joint.joint_class}')}"
    scales = _from(max(2 * scene.half(0), 2 * scene.half(1), geometry.depth) / _CORE)
    return Content(views, joint_kind(geometry, tr), code, notes(scene), rows, scales)


def figures(result: JointResult, tr: Translator) -> list[Picture]:
    """The main views, each about 120 mm wide."""
    scene = _scene(result, tr)
    scale = _from(max(2 * scene.half(0), 2 * scene.half(1), scene.geometry.depth) / 50)[0]
    views = [plan(scene, scale), *(elevation(scene, axis, scale) for axis in Axis)]
    return [view.picture(view.title.capitalize()) for view in (*views, column_section(scene, min(scale, 20), False))]


def _from(least: float) -> Sequence[int]:
    return [scale for scale in SCALES if scale >= least] or SCALES[-1:]


def _differs_above(scene: DetailContext) -> bool:
    ties = [
        {bars.mark for bars in scene.cage if bars.face is None and bars.spacing and bars.above is up}
        for up in (False, True)
    ]
    return scene.joint.column_above is not None and (
        ties[1] not in (ties[0], set()) or any(not bar.below or not bar.above for bar in scene.layout.uprights)
    )
