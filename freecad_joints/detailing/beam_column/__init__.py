"""The detail of a beam-column joint."""

from collections.abc import Hashable

from ...model.results import JointResult
from ...model.sections import Axis
from ...text import Wording
from ...text.results import joint_kind
from .. import figures as first
from ..cage import build_cage
from ..paper import Content, Disc, Figure, Layer, Line, Picture, picture
from ..views import Detail, elevation, plan


def content(result: JointResult, say: Wording) -> Content:
    assert result.joint
    return Content(lambda _: figures(result, say), joint_kind(result.site, say), result.joint.code, scales=(20,))


def figures(result: JointResult, say: Wording) -> list[Picture]:
    assert result.joint
    detail = Detail(result.joint, result.checks, dict.fromkeys(build_cage(result, 500, 500), 1), 20, 500, 500)
    views = {f"elevation_{axis}": elevation(detail, axis, (0, 0), say) for axis in Axis} | {
        "plan": plan(detail, (0, 0))
    }
    pictures = []
    for key, drawn in views.items():
        kept: list[Figure] = [
            Line(Layer(f.layer), f.points, f.width, f.closed) for f in drawn if isinstance(f, first.Line)
        ]
        kept += [Disc(Layer(f.layer), f.centre, f.diameter, f.filled) for f in drawn if isinstance(f, first.Disc)]
        pictures.append(picture(kept, say(f"sheet.{key}")))
    return pictures


def likeness(result: JointResult) -> Hashable:
    assert result.joint
    site = result.site
    arms = tuple((arm.face, arm.width, arm.depth, arm.offset, arm.stub) for arm in site.arms)
    return site.column.section, site.column_above and site.column_above.section, arms, *result.joint.steel_inputs()
