"""A storey's joints in plan, coloured by status, each with the name of its typical detail."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ...drafting import Area, Content, Disc, Figure, Layer, Line, Picture, Sheet, Text, picture
from ...drafting.figures import bounds, shifted, touch
from ...drafting.frame import PAPERS, STRIP, SheetHeading, compose
from ...drafting.lettering import shortened
from ...geometry.plan import Bounds, Point, extent, heading, moved, turned
from ...model.joint_geometry import Face, FramingBeam, JointGeometry
from ...model.results import JointResult, Results, Status
from ...presentation.results import COLOURS
from ...text import Translator

SCALES = (50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 750, 1000, 2000, 5000)
_MARKER = 3.0  # the least size of a column on the paper
_LETTER = 1.7  # the height of the labels
_BEAM_COLOUR = (205, 205, 205)
_AROUND = 34.0  # on the paper, for the outer labels and the legend
_CELL = 25.0  # of the index of labels; none is wider


def storeys(joints: Iterable[JointResult]) -> dict[str, list[JointResult]]:
    """The joints that have a place in a model, by storey, from the lowest. Typed joints have none."""
    found: dict[str, list[JointResult]] = {}
    for result in joints:
        if result.geometry.members.columns:
            found.setdefault(result.geometry.storey, []).append(result)
    return dict(sorted(found.items(), key=lambda item: min(result.geometry.centre[2] for result in item[1])))


def key_plan(
    joints: Sequence[JointResult], names: Mapping[str, str], tr: Translator, size: Point = (170.0, 200.0)
) -> Picture:
    """Draw a storey's plan with its legend, no larger than `size`. `names` is what `detail_labels` gives."""
    return _plan(joints, names, tr, _scale(joints, size))


def key_plan_sheets(
    storey: str,
    joints: Sequence[JointResult],
    names: Mapping[str, str],
    number: str,
    results: Results,
    tr: Translator,
    paper: str = "A3",
) -> list[Sheet]:
    """A storey's plan as the sheet `number`, with its notes and title block."""
    width, height = PAPERS[paper]
    first = _scale(joints, (width - STRIP - 34, height - 24))
    content = Content(
        views=lambda scale: [_plan(joints, names, tr, scale)],
        subject=tr.show(storey),
        code="",
        notes=[tr(f"drawing.{key}") for key in ("plan_marks", "plan_axes", "plan_index")],
        scales=(first, *(scale for scale in SCALES if scale > first)),
    )
    name = tr("drawing.key_plan", storey=storey) if storey else tr("drawing.key_plan_alone")
    return compose(content, SheetHeading(name=name, number=number, model=results.name, title=results.title), tr, paper)


def _scale(joints: Sequence[JointResult], size: Point) -> int:
    """The largest standard scale at which the joints fit in `size`."""
    places = [result.geometry.centre[:2] for result in joints]
    spans = [high - low for low, high in (extent(places, (1, 0)), extent(places, (0, 1)))]
    needed = max(span / max(room - _AROUND, 10) for span, room in zip(spans, size, strict=True))
    return next((scale for scale in SCALES if scale >= needed), SCALES[-1] * math.ceil(needed / SCALES[-1]))


def _plan(joints: Sequence[JointResult], names: Mapping[str, str], tr: Translator, scale: int) -> Picture:
    x0, y0, _ = joints[0].geometry.centre
    places = [((result.geometry.centre[0] - x0) / scale, (result.geometry.centre[1] - y0) / scale) for result in joints]
    beams: list[Figure] = []
    markers: list[Figure] = []
    space = _LabelSpace()
    # The worst is drawn last, so that it shows where joints lie one over another.
    for result, (x, y) in sorted(zip(joints, places, strict=True), key=lambda pair: -pair[0].status.rank):
        beams += _beams(result.geometry, (x, y), scale)
        markers += _marker(result.geometry, (x, y), result.status, scale)
        half = _half_marker(result.geometry, scale)
        space.take((x - half, y - half, x + half, y + half))
    # Where there is little room the details' names come first, and the joints' are left out.
    placed = [(result.geometry, place) for result, place in zip(joints, places, strict=True)]
    labels = []
    if names:
        labels += [
            space.label(names.get(each.id, "–"), at, _half_marker(each, scale), bold=True) for each, at in placed
        ]
    labels += [space.label(_short_name(each, tr), at, _half_marker(each, scale), bold=False) for each, at in placed]
    figures = [*beams, *markers, *filter(None, labels)]
    left, bottom, right, _ = bounds(figures)
    legend = _legend(joints, tr, max(right - left, 110))
    return picture([*figures, *shifted(legend, left, bottom - 6)], tr.show(joints[0].geometry.storey))


def _half_marker(geometry: JointGeometry, scale: int) -> float:
    return max(_MARKER, max(geometry.column.section.sizes) / scale) / 2


def _short_name(geometry: JointGeometry, tr: Translator) -> str:
    """A joint's id without its storey, which the plan's title gives."""
    name = geometry.id.replace(f"/{geometry.storey}", "") if geometry.storey else geometry.id
    return shortened(tr.show(name), 15, _LETTER)


def _beams(geometry: JointGeometry, place: Point, scale: int) -> Iterator[Figure]:
    for beam in geometry.framing_beams:
        outward = heading(geometry.angle + beam.face.angle)
        to_left = beam.offset / scale * (1 if beam.face in (Face.EAST, Face.SOUTH) else -1)
        line = moved(place, outward, 0, to_left), moved(place, outward, _drawn_length(beam) / scale, to_left)
        yield Line(Layer.FILL, line, max(beam.width / scale, 0.4), colour=_BEAM_COLOUR)


def _drawn_length(beam: FramingBeam) -> float:
    """How far a beam is drawn from the column's centre: to the middle of its span, where it meets its other half."""
    if beam.stub:
        return beam.stub + 200
    return beam.span / 2 if beam.span else 1000


def _marker(geometry: JointGeometry, place: Point, status: Status, scale: int) -> Iterator[Figure]:
    """The column's own shape, enlarged if need be, with a tick along the joint's x."""
    section = geometry.column.section
    size = max(1 / scale, _MARKER / max(section.sizes))
    corners = (turned(point, geometry.angle + geometry.column.rotation) for point in section.outline())
    yield Area(Layer.FILL, tuple((place[0] + x * size, place[1] + y * size) for x, y in corners), COLOURS[status])
    yield Line(Layer.TEXT, (place, moved(place, heading(geometry.angle), section.sizes[0] * size / 2 + 1.2)))


def _legend(joints: Sequence[JointResult], tr: Translator, width: float) -> list[Figure]:
    figures: list[Figure] = []
    x = y = 0.0
    for status in Status:
        if count := sum(result.status is status for result in joints):
            text = Text(f"{tr.show(status)} ({count})", (0, 0), 1.8)
            if x and x + text.width + 4 > width:
                x, y = 0.0, y - 4
            figures += [Disc(Layer.FILL, (x + 1.3, y), 2.6, colour=COLOURS[status]), text._replace(place=(x + 3.6, y))]
            x += text.width + 8
    return figures


class _LabelSpace:
    """What is taken on a plan, indexed so that a storey of thousands of joints stays quick."""

    def __init__(self) -> None:
        self._cells: dict[tuple[int, int], list[Bounds]] = {}

    def take(self, taken: Bounds) -> None:
        for cell in self._under(taken):
            self._cells.setdefault(cell, []).append(taken)

    def label(self, text: str, place: Point, half: float, bold: bool) -> Text | None:
        """Place a label at the first free corner of a marker, or return None if there is none."""
        up = 1 if bold else -1
        for side, rise in ((1, up), (-1, up), (1, -up), (-1, -up), (1, 2 * up), (-1, 2 * up)):
            at = place[0] + side * (half + 0.4), place[1] + rise * (half + 1.2)
            label = Text(text, at, _LETTER, "left" if side > 0 else "right", bold=bold)
            needed = label.bounds
            if not any(touch(needed, other) for cell in self._under(needed) for other in self._cells.get(cell, ())):
                self.take(needed)
                return label
        return None

    def _under(self, taken: Bounds) -> list[tuple[int, int]]:
        left, bottom, right, top = (math.floor(edge / _CELL) for edge in taken)
        return [(i, j) for i in range(left, right + 1) for j in range(bottom, top + 1)]
