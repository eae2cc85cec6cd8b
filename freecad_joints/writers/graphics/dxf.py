"""Sheets as DXF. The main views are at full size in model space, and the frame is scaled to suit.

ezdxf writes the file's tables once, and the entities are written here as group codes, because ezdxf's own entities
more than double the time of the drawings. With ezdxf 1.4, a set in DXF, PDF and SVG took 2.7 s of CPU instead of 1.0 s
for the example building, and 37 s instead of 7.6 s for a tower of 210 joints. Using one document for many sheets saves
about a tenth. No quicker way of making the entities would be enough: ezdxf took 19 s just to write the tower's out.
"""

import io
import re
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from ...drafting.figures import DASH, HATCH, LETTER, PENS, Area, DimensionLine, Disc, Figure, Layer, Line, Sheet, Text
from ...drafting.view import DECIMALS
from ...geometry.plan import Point, heading
from ...model.units import LENGTH, convert
from ...text.translator import plain

STYLE = "JOINTS"
_FIRST_HANDLE, _SEED = 0x1000, 0xFFFFFF  # our handles lie above ezdxf's own, and below the file's next free one
_OWN_BLOCK, _TEXT_MOVED = 32, 128  # flags of a dimension
_ALIGNS = {"left": 0, "centre": 1, "right": 2}


class _Template(NamedTuple):
    parts: tuple[str, ...]  # between which go the blocks' records, the blocks and the entities
    space: str  # the handles of model space and of the table of blocks
    table: str


@lru_cache(maxsize=32)
def _template(size: Point, scale: int, units: str) -> _Template:
    """The text of an empty file from ezdxf, with our layers and styles, cut where our own text goes in."""
    from ezdxf.filemanagement import new

    document = new("R2010", units=4)  # millimetres
    document.styles.add(STYLE, font="arial.ttf")
    document.styles.add(f"{STYLE}-BOLD", font="arialbd.ttf")
    document.linetypes.add("DASHED", pattern=[sum(DASH) * scale, DASH[0] * scale, -DASH[1] * scale])
    for layer, pen in PENS.items():
        linetype = "DASHED" if pen.dashed else "Continuous"
        document.layers.add(layer.value, color=pen.cad_colour, lineweight=round(100 * pen.width), linetype=linetype)
    style = {
        "dimscale": scale,
        "dimlfac": convert(1.0, LENGTH, units)[0],
        "dimdec": DECIMALS[units],
        "dimdsep": ord("."),
        "dimzin": 8,  # no trailing zeros
        "dimtxsty": STYLE,
        "dimtxt": LETTER,
        "dimtad": 1,  # text above the line
        "dimtih": 0,
        "dimtoh": 0,
        "dimtix": 1,  # and between the extension lines
        "dimtsz": 0.8,  # ticks, not arrows
        "dimasz": 1.5,
        "dimexo": 1.0,
        "dimexe": 1.0,
        "dimgap": 0.7,
    }
    document.dimstyles.new(STYLE, dxfattribs=style)
    document.set_modelspace_vport(size[1] * scale, (size[0] * scale / 2, size[1] * scale / 2))
    file = io.StringIO()
    document.write(file)
    rest = re.sub(r"(\$HANDSEED\n +5\n)\w+", rf"\g<1>{_SEED:X}", file.getvalue())
    parts = []
    for start, end in (("TABLE\n  2\nBLOCK_RECORD", "ENDTAB"), ("  2\nBLOCKS", "ENDSEC"), ("  2\nENTITIES", "ENDSEC")):
        cut = rest.index(f"  0\n{end}\n", rest.index(f"{start}\n"))
        parts.append(rest[:cut])
        rest = rest[cut:]
    return _Template((*parts, rest), document.modelspace().layout_key, document.block_records.head.dxf.handle)


def as_dxf(sheet: Sheet, units: str) -> str:
    """A sheet as the text of a DXF file, whose dimensions read in the unit system `units`."""
    template = _template(sheet.size, sheet.scale, units)
    writer = _EntityWriter(sheet.scale, template)
    entities = "".join([writer.entity(figure, template.space) for figure in sheet.figures])
    head, tables, between, tail = template.parts
    return "".join([head, *writer.records, tables, *writer.blocks, between, entities, tail])


class _EntityWriter:
    """Writes figures as group codes, and keeps the blocks that their dimensions need."""

    def __init__(self, scale: int, template: _Template) -> None:
        self._scale, self._table, self._handles = scale, template.table, count(_FIRST_HANDLE)
        self.records: list[str] = []
        self.blocks: list[str] = []

    def entity(self, figure: Figure, owner: str) -> str:
        scale = self._scale
        if isinstance(figure, DimensionLine):
            return self._dimension(figure, owner)
        colour = f"420\n{int.from_bytes(bytes(figure.colour))}\n" if figure.colour else ""
        common = f"5\n{next(self._handles):X}\n330\n{owner}\n100\nAcDbEntity\n8\n{figure.layer}\n{colour}"
        if isinstance(figure, Line):
            shape = f"90\n{len(figure.points)}\n70\n{figure.closed:d}\n43\n{figure.width * scale:.2f}\n"
            return f"0\nLWPOLYLINE\n{common}100\nAcDbPolyline\n{shape}{self._corners(figure.points)}"
        if isinstance(figure, Text):
            style = f"{STYLE}-BOLD" if figure.bold else STYLE
            return (
                f"0\nTEXT\n{common}100\nAcDbText\n{self._point(0, figure.start)}40\n{figure.height * scale:.2f}\n"
                f"1\n{_literal(figure.text)}\n50\n{figure.angle:.4f}\n7\n{style}\n"
                f"72\n{_ALIGNS[figure.align]}\n{self._point(1, figure.place)}100\nAcDbText\n73\n2\n"
            )
        if isinstance(figure, Area):
            return self._hatch(figure, common)
        return self._disc(figure, common)

    def _corners(self, points: tuple[Point, ...]) -> str:
        return "".join(f"10\n{x * self._scale:.2f}\n20\n{y * self._scale:.2f}\n" for x, y in points)

    def _point(self, number: int, point: Point) -> str:
        return f"1{number}\n{point[0] * self._scale:.3f}\n2{number}\n{point[1] * self._scale:.3f}\n3{number}\n0\n"

    def _disc(self, disc: Disc, common: str) -> str:
        (x, y), radius = disc.centre, disc.diameter / 2
        if not disc.filled:
            return f"0\nCIRCLE\n{common}100\nAcDbCircle\n{self._point(0, disc.centre)}40\n{radius * self._scale:.2f}\n"
        # Two half turns as wide as the radius: a donut with no hole.
        halves = "".join([self._corners(((x + side * radius / 2, y),)) + "42\n1\n" for side in (-1, 1)])
        return f"0\nLWPOLYLINE\n{common}100\nAcDbPolyline\n90\n2\n70\n1\n43\n{radius * self._scale:.2f}\n{halves}"

    def _hatch(self, area: Area, common: str) -> str:
        if area.layer is Layer.FILL and not area.hatched and len(set(area.colour or (0,))) == 1:
            return ""  # grey shading would hide white lines on a dark screen
        pattern = ""
        if area.hatched:
            step, (u, v) = HATCH * self._scale, heading(135)
            pattern = f"52\n45\n41\n{step:.3f}\n77\n0\n78\n1\n"
            pattern += f"53\n45\n43\n0\n44\n0\n45\n{step * u:.4f}\n46\n{step * v:.4f}\n79\n0\n"
        return (
            f"0\nHATCH\n{common}100\nAcDbHatch\n10\n0\n20\n0\n30\n0\n210\n0\n220\n0\n230\n1\n"
            f"2\n{'_USER' if area.hatched else 'SOLID'}\n70\n{not area.hatched:d}\n71\n0\n"
            f"91\n1\n92\n3\n72\n0\n73\n1\n93\n{len(area.points)}\n{self._corners(area.points)}97\n0\n"
            f"75\n1\n76\n{not area.hatched:d}\n{pattern}98\n0\n"
        )

    def _dimension(self, dimension: DimensionLine, owner: str) -> str:
        """A dimension, with the block that shows it and a factor of its own for a view at another scale."""
        name, layer = f"*D{len(self.records) + 1}", dimension.layer
        record, first, last, own = (f"{next(self._handles):X}" for _ in range(4))
        self.records.append(
            f"0\nBLOCK_RECORD\n5\n{record}\n330\n{self._table}\n100\nAcDbSymbolTableRecord\n"
            f"100\nAcDbBlockTableRecord\n2\n{name}\n70\n0\n280\n1\n281\n0\n"
        )
        self.blocks += [
            f"0\nBLOCK\n5\n{first}\n330\n{record}\n100\nAcDbEntity\n8\n0\n100\nAcDbBlockBegin\n2\n{name}\n70\n1\n"
            f"10\n0\n20\n0\n30\n0\n3\n{name}\n1\n\n",
            *(self.entity(part, record) for part in dimension.parts()),
            f"0\nENDBLK\n5\n{last}\n330\n{record}\n100\nAcDbEntity\n8\n0\n100\nAcDbBlockEnd\n",
        ]
        flags = _OWN_BLOCK | _TEXT_MOVED if dimension.slide else _OWN_BLOCK
        label = "<>".join(re.sub(r"[\\{}]", r"\\\g<0>", _literal(part)) for part in dimension.label.split("{}"))
        return (
            f"0\nDIMENSION\n5\n{own}\n330\n{owner}\n100\nAcDbEntity\n8\n{layer}\n100\nAcDbDimension\n280\n0\n"
            f"2\n{name}\n3\n{STYLE}\n{self._point(0, dimension.feet[1])}{self._point(1, dimension.text.place)}"
            f"70\n{flags}\n71\n5\n1\n{label}\n100\nAcDbAlignedDimension\n"
            f"{self._point(3, dimension.start)}{self._point(4, dimension.end)}50\n{dimension.angle:.6f}\n"
            f"100\nAcDbRotatedDimension\n1001\nACAD\n1000\nDSTYLE\n1002\n{{\n"
            f"1070\n144\n1040\n{dimension.per_mm / self._scale:.9g}\n1002\n}}\n"
        )


@lru_cache(maxsize=2048)
def _literal(text: str) -> str:
    """A text with %%, %<, ^ and \\U+ broken up, since CAD programs read those as codes."""
    text = re.sub(r"%(?=[%<])|\\(?=[A-Za-z]\+)", r"\g<0> ", plain(text))
    return text.replace("^", "^ ")
