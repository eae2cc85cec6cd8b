"""The sheet of a beam-column joint: which views it has, and at what scales."""

from collections.abc import Sequence
from functools import cache

from freecad_joints.drafting import SCALES, Block, Content, Picture
from freecad_joints.drafting.blocks import schedule_height
from freecad_joints.model.results import JointResult
from freecad_joints.model.sections import Axis
from freecad_joints.presentation.results import joint_kind
from freecad_joints.text import Translator

from .context import DetailContext
from .elevation import elevation
from .notes import notes, schedule
from .plan import plan
from .sections import JOINT_TIES, beam_section, column_section, like_beams, roof_hooks, tie_shapes

# These are millimetres on the paper.
_ROOM = (298.0, 274.0)  # for the views of an A3 sheet
_ROUND_A_SECTION = (20.0, 28.0)  # for its dimensions, marks and title
_LEAST_SECTION_ROOM = 40.0
_JOINT_ON_SHEET = 36.0  # the largest joint with which three views still go in a row
_JOINT_IN_FIGURE = 50.0

_MOST_ENLARGED = 2.5  # the sections, against the main views
_FIGURE_SECTION_SCALE = 20


def content(result: JointResult, tr: Translator) -> Content:
    """The views, notes and bar schedule of a joint's sheet."""
    context = DetailContext.of(result, tr)
    joint, geometry, beam_groups = context.joint, context.geometry, like_beams(context)
    rows = schedule(context)
    column_sections = [False, True] if _differs_above(context) else [False]
    has_roof_hooks = not context.layout.steel.continues
    widths = [2 * context.half(0) for _ in column_sections]
    if has_roof_hooks:
        widths.append(2 * context.half(0))
    widths += [beams[0].shape.width for beams in beam_groups]
    tallest = max(2 * context.half(1), geometry.depth)

    @cache
    def sections(scale: int) -> list[Block]:
        drawn = [column_section(context, scale, above=above) for above in column_sections]
        if has_roof_hooks:
            drawn.append(roof_hooks(context, scale))
        drawn += [beam_section(context, beams, scale) for beams in beam_groups]
        return [view.block() for view in drawn]

    def views(scale: int) -> list[Block]:
        blocks = [elevation(context, axis, scale).block() for axis in Axis] + [plan(context, scale).block()]
        # The sections are as large as they can be in one row, between the main views and the schedule.
        across = _ROOM[0] - _ROUND_A_SECTION[0] * len(widths)
        up = _ROOM[1] - _ROUND_A_SECTION[1] - max(block.size[1] for block in blocks) - schedule_height(len(rows))
        least = max(sum(widths) / across, tallest / max(up, _LEAST_SECTION_ROOM), scale / _MOST_ENLARGED)
        blocks += sections(min(scale, _scales_from(least)[0]))
        if any(bars.use in JOINT_TIES and not bars.above for bars in context.cage):
            blocks.append(tie_shapes(context, scale).block())
        return blocks

    code = f"{joint.code.title}, {tr(f'class.{joint.joint_class}')}"
    scales = _scales_from(_largest_size(context) / _JOINT_ON_SHEET)
    return Content(views, joint_kind(geometry, tr), code, notes(context), rows, scales)


def figures(result: JointResult, tr: Translator) -> list[Picture]:
    """The main views as figures of the report, each about 120 mm wide."""
    context = DetailContext.of(result, tr)
    scale = _scales_from(_largest_size(context) / _JOINT_IN_FIGURE)[0]
    views = [
        plan(context, scale),
        *(elevation(context, axis, scale) for axis in Axis),
        column_section(context, min(scale, _FIGURE_SECTION_SCALE), above=False),
    ]
    return [view.picture(view.title.capitalize()) for view in views]


def _largest_size(context: DetailContext) -> float:
    return max(2 * context.half(0), 2 * context.half(1), context.geometry.depth)


def _scales_from(least: float) -> Sequence[int]:
    return [scale for scale in SCALES if scale >= least] or SCALES[-1:]


def _differs_above(context: DetailContext) -> bool:
    """Whether the column above has other ties or other bars, and so needs a section of its own."""
    if context.joint.column_above is None:
        return False
    ties = [bars for bars in context.cage if bars.face is None and bars.spacing]
    below, above = {bars.mark for bars in ties if not bars.above}, {bars.mark for bars in ties if bars.above}
    if above and above != below:
        return True
    return not all(bar.below and bar.above for bar in context.layout.column_bars)
