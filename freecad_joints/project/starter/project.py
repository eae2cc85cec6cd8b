"""The text of a new project. Its values are blank: a typical one written in would count as the engineer's."""

import textwrap
from collections.abc import Sequence

from ...inputs import typical_values
from ...kinds import class_names, project_codes
from ...model.bars import Ties
from ...model.joint_geometry import JointGeometry, KindId
from ...model.sections import Rectangle, Section
from ...model.units import length
from ...text import Translator
from ..file import FORMAT
from ..toml.spelling import spelt, toml_value
from .groups import SectionGroup, Sections

WIDTH = 110
MOST_DOUBTS = 30

_EXAMPLES = {
    "si": {"fc": "28 MPa", "fy": "420 MPa", "load": "2 kN/m2", "axial": ["600 kN", "1400 kN"]},
    "mks": {"fc": "280 kgf/cm2", "fy": "4200 kgf/cm2", "load": "200 kgf/m2", "axial": ["60 tonf", "140 tonf"]},
    "us": {"fc": "4000 psi", "fy": "60 ksi", "load": "40 psf", "axial": ["130 kip", "320 kip"]},
}
_LENGTHS = {
    "si": ("40 mm", "Ø10@100", "Ø10@200", "50 mm"),
    "mks": ("4 cm", "Ø10@10 cm", "Ø10@20 cm", "5 cm"),
    "us": ("1.5 in", "#3@4 in", "#3@8 in", "2 in"),
}


def starter_project(
    model: str, sections: Sections, geometries: Sequence[JointGeometry], code: str, schedule: str | None, tr: Translator
) -> str:
    page, examples = _Page(tr), _EXAMPLES[tr.units]
    cover, ties, mesh, topping = _LENGTHS[tr.units]
    page.comment(tr("starter.intro", model=model))
    page.line("format", FORMAT)
    page.line("code", code, ", ".join(project_codes()))
    page.line("class", "", tr("starter.class", usual=project_codes()[code].default_class, others=class_names()))
    page.table("[title]", tr("starter.title"))
    page.line("project", "")
    page.line("engineer", "")
    page.table("[materials]", tr("starter.materials"))
    page.blank("fc", examples["fc"])
    page.blank("fy", examples["fy"])
    page.table("[loads]", tr("starter.loads"))
    page.blank("dead", examples["load"])
    page.blank("live", examples["load"])
    page.line("accept", False, tr("starter.accept"))
    if schedule:
        page.table("[[schedules]]", tr("starter.schedule"))
        page.line("file", schedule)
    if sections.columns:
        page.table("[[columns]]", tr("starter.columns"))
        page.blank("cover", cover)
        if any(geometry.roof and geometry.framing_beams for geometry in geometries):
            page.blank("vertical_hoops", ties)
            page.blank("vertical_legs", 3)
    for group in () if schedule else sections.columns:
        _column_rule(page, group, examples["axial"])
    if sections.beams:
        page.table("[[beams]]", tr("starter.beams"))
        page.blank("cover", cover)
    for group in () if schedule else sections.beams:
        _beam_rule(page, group)
    if sections.slabs:
        thicknesses = [length(each) if each else "?" for each in sorted(sections.slabs)]
        page.table("[[slabs]]", tr("starter.slabs", thicknesses=thicknesses))
        page.blank("top", mesh, "slab_steel")
        page.blank("bottom", mesh, "slab_steel")
        page.blank("topping", topping)
    if any(geometry.slab_geometry for geometry in geometries):
        _flat_slabs(page, mesh)
    if any(geometry.kind == KindId.PRECAST for geometry in geometries):
        page.table("[precast]", tr("starter.precast"))
        page.blank("connection", "corbel_pinned")
        page.blank("framing", "gravity")
    _doubts(
        page,
        [
            geometry
            for geometry in geometries
            if geometry.geometry_warnings and not geometry.unsupported and not geometry.beyond_scope
        ],
    )
    return "\n".join(page.lines) + "\n"


class _Page:
    def __init__(self, tr: Translator) -> None:
        self.tr = tr
        self.lines: list[str] = []

    def comment(self, text: str) -> None:
        lines = textwrap.wrap(text, WIDTH, break_on_hyphens=False)
        self.lines += [f"# {' '.join(line.split())}" for line in lines]

    def table(self, header: str, comment: str) -> None:
        self.lines.append("")
        self.comment(comment)
        self.lines.append(header)

    def line(self, key: str, value: object, comment: str = "") -> None:
        text = f"{key} = {toml_value(value)}"
        self.lines.append(f"{text:<24} # {comment}" if comment else text)

    def blank(self, key: str, example: object, meaning: str = "") -> None:
        typed = spelt(key, example, self.tr)
        comment = self.tr("starter.example", example=toml_value(typed), meaning=self.tr(f"blank.{meaning or key}"))
        self.line(key, [] if isinstance(typed, list) else "", comment)

    def rule(self, table: str, group: SectionGroup) -> None:
        counts = [f"{storey or '–'} ({len(ids)})" for storey, ids in group.storeys.items()]
        self.table(f"[[{table}]]", self.tr(f"starter.{table}_of", section=group.section, storeys=counts))
        self.line("where", {"section": spelt("section", group.section, self.tr)})


def _column_rule(page: _Page, group: SectionGroup, axial: object) -> None:
    section: Section = group.section
    per_face = typical_values.bars_per_face(section, None) if isinstance(section, Rectangle) else None
    legs = (per_face[1], per_face[0]) if per_face else None
    bars = typical_values.column_bars(section, per_face)
    hoops = typical_values.hoops(
        section, bars, legs, typical_values.cover(min(section.sizes)), typical_values.FC / typical_values.FY
    )
    page.rule("columns", group)
    page.blank("bars", bars)
    if per_face:
        page.blank("bars_per_face", per_face)
    page.blank("hoops", hoops)
    if legs:
        page.blank("legs", legs)
    else:
        page.line("spiral", "", page.tr("blank.spiral"))
    page.blank("axial", axial)


def _beam_rule(page: _Page, group: SectionGroup) -> None:
    width, depth = group.section.sizes
    top, bottom = (
        typical_values.beam_bars(width, depth, ratio)
        for ratio in (typical_values.TOP_RATIO, typical_values.BOTTOM_RATIO)
    )
    page.rule("beams", group)
    page.blank("top", top)
    page.blank("bottom", bottom)
    page.blank("stirrups", typical_values.stirrups(depth, bottom.smallest))


def _flat_slabs(page: _Page, mesh: str) -> None:
    page.table("[slab_column]", page.tr("starter.slab_column"))
    page.blank("system", "braced")
    page.blank("drift", "1.2 %")
    page.table("[[slabs]]", page.tr("starter.plates"))
    page.blank("cover", 20.0, "slab_cover")
    page.blank("top_bars", Ties(16.0, 150.0))
    page.blank("bottom_bars", mesh)
    page.blank("integrity_bars", "3Ø20")
    page.blank("lap", "none")


def _doubts(page: _Page, geometries: list[JointGeometry]) -> None:
    for geometry in geometries[:MOST_DOUBTS]:
        page.table("[[joints]]", " ".join(map(page.tr.show, geometry.geometry_warnings)))
        page.line("id", geometry.id)
        page.line("accept_geometry", False, page.tr("starter.accept_geometry"))
    if len(geometries) > MOST_DOUBTS:
        page.lines.append("")
        page.comment(page.tr("starter.more_doubts", count=len(geometries) - MOST_DOUBTS))
