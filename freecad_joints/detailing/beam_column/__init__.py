"""The detail of a beam-column joint."""

from collections.abc import Sequence
from functools import cache

from ...checks.titles import code_title
from ...model.results import JointResult
from ...model.sections import Axis
from ...text import Wording
from ...text.results import joint_kind
from ..cage import Use, build_cage
from ..layout import arrange
from ..paper import SCALES, Content, Picture
from .elevation import elevation
from .likeness import likeness, turn
from .notes import notes, schedule
from .plan import plan
from .scene import Scene
from .sections import beam_section, column_section, like_beams, tie_shapes

__all__ = ["content", "figures", "likeness", "turn"]

_ACROSS = 296.0  # the room for a row of views on an A3 sheet
_ROUND_A_SECTION = 20.0  # for its dimensions and marks
_CORE = 36.0  # on the paper, the largest column or beam with which three views still go in a row
_TALLEST_SECTION = 62.0


def _scene(result: JointResult, say: Wording) -> Scene:
    assert result.joint, "only a joint with beams cast in has this detail"
    return Scene(result, result.joint, arrange(result), build_cage(result), say)


def content(result: JointResult, say: Wording) -> Content:
    scene = _scene(result, say)
    joint, site, groups = scene.joint, scene.site, like_beams(scene)
    columns = (False, True) if _differs_above(scene) else (False,)
    widths = [2 * scene.half(0)] * len(columns) + [beams[0].arm.width for beams in groups]
    tallest = max(2 * scene.half(1), site.depth)

    @cache
    def sections(scale: int) -> list[Picture]:
        views = [column_section(scene, scale, above) for above in columns]
        return [view.picture() for view in (*views, *(beam_section(scene, beams, scale) for beams in groups))]

    def views(scale: int) -> list[Picture]:
        main = [*(elevation(scene, axis, scale) for axis in Axis), plan(scene, scale)]
        room = _ACROSS - _ROUND_A_SECTION * len(widths)
        least = max(sum(widths) / room, tallest / _TALLEST_SECTION, scale / 2.5)
        closer = min(scale, _from(least)[0])
        ties = (
            [tie_shapes(scene, max(closer, 20))] if any(b.use is Use.HOOP and not b.above for b in scene.cage) else []
        )
        return [*(view.picture() for view in main), *sections(closer), *(view.picture() for view in ties)]

    code = f"{code_title(joint.code)}, {say(f'class.{joint.joint_class}')}"
    scales = _from(max(2 * scene.half(0), 2 * scene.half(1), site.depth) / _CORE)
    return Content(views, joint_kind(site, say), code, notes(scene), schedule(scene), scales)


def figures(result: JointResult, say: Wording) -> list[Picture]:
    """The main views, each about 120 mm wide."""
    scene = _scene(result, say)
    scale = _from(max(2 * scene.half(0), 2 * scene.half(1), scene.site.depth) / 50)[0]
    views = [plan(scene, scale), *(elevation(scene, axis, scale) for axis in Axis)]
    return [view.picture(view.title.capitalize()) for view in (*views, column_section(scene, min(scale, 20), False))]


def _from(least: float) -> Sequence[int]:
    return [scale for scale in SCALES if scale >= least] or SCALES[-1:]


def _differs_above(scene: Scene) -> bool:
    ties = [
        {bars.mark for bars in scene.cage if bars.face is None and bars.spacing and bars.above is up}
        for up in (False, True)
    ]
    return scene.joint.column_above is not None and (
        ties[0] != ties[1] or any(not bar.below or not bar.above for bar in scene.layout.uprights)
    )
