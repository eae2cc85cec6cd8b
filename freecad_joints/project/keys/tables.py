"""The keys at the head of a project, those of `[title]` and `[[schedules]]`, and those by which a rule selects."""

from ...kinds import class_names, project_codes
from ...model.members import Role
from ...model.provenance import Origin
from ..fields import Blank, Field, by_key, setting, subtable
from ..values import notation
from ..values.plain import ListOf, OneOf, as_typed, one_of, text, word

_NAMES = ListOf(text, 1, 10_000, '["Level 1", "Level 2"]')
_OF_TITLE = "For the report's cover and the title blocks"


class _CheckedLater(OneOf):
    """Reads any word. A code and a class are judged together, once the whole project is read."""

    def __call__(self, typed: object) -> str:
        return word(typed)


HEAD = by_key(
    setting("format", as_typed, "`1`", aliases="formato"),
    Field(
        "code",
        _CheckedLater(project_codes),
        "{choices}. The first is the default",
        on_drawing=True,
        aliases="norma codigo reglamento",
    ),
    Field(
        "class",
        _CheckedLater(class_names),
        "{choices}. The default is the code's most ductile",
        on_drawing=True,
        aliases="clase",
    ),
)
TITLE = by_key(
    Field("project", text, _OF_TITLE, on_drawing=True, aliases="proyecto obra", blank=Blank()),
    Field("location", text, _OF_TITLE, on_drawing=True, aliases="ubicacion"),
    Field("client", text, _OF_TITLE, on_drawing=True, aliases="cliente"),
    Field("firm", text, _OF_TITLE, on_drawing=True, aliases="empresa"),
    Field("engineer", text, _OF_TITLE, on_drawing=True, aliases="ingeniero", blank=Blank()),
    Field("licence", text, _OF_TITLE, on_drawing=True, aliases="licencia matricula registro"),
)
SCHEDULE = by_key(setting("file", text, aliases="archivo"))

RULE = by_key(subtable("where", aliases="donde"))
WHERE = by_key(
    Field(
        "section",
        notation.section,
        'The size in the model, within 3 mm: `"500x600"` or `"Ø500"`. A beam is width by depth. Not for slabs',
        on_drawing=False,
        aliases="seccion",
        headings=("section", "b x h", "section b x h", "section column", "section beam"),
    ),
    Field(
        "storey",
        _NAMES,
        "The member's storey in the model. A column that runs through several floors counts as one length for each "
        "storey. A length belongs to the storey at its foot, or to the storey at its head if the model assigns its "
        "columns to the floors that they carry",
        on_drawing=False,
        aliases="nivel piso planta level floor",
        headings=("storey",),
    ),
    setting("name", _NAMES, "The member's name in the model", aliases="nombre"),
    setting("type", _NAMES, "The member's type in the model", aliases="tipo"),
    Field(
        "id",
        _NAMES,
        "One member: its IFC GlobalId, its FreeCAD Name, or its ETABS label and storey as `C2/Story1`",
        on_drawing=False,
        headings=("id",),
    ),
    Field(
        "mark",
        _NAMES,
        "Its name or its type, or a part of either between colons, as in Revit's `Family:C1:1234`",
        on_drawing=False,
        aliases="marca",
        headings=("mark", "column", "beam", "mark column", "mark beam"),
    ),
    Field(
        "grid",
        _NAMES,
        "The members at a crossing of the grid, such as `B-2`: the first part of the joints' ids",
        on_drawing=False,
        aliases="eje ejes",
        headings=("grid",),
    ),
    setting(
        "position",
        ListOf(one_of(("interior", "edge", "corner")), 1, 3, '"edge"'),
        'A slab at its `"interior"`, `"edge"` or `"corner"` joints, as the model shows them',
    ),
    Field(
        "end",
        ListOf(one_of(("left", "right", "exterior", "interior")), 1, 4, '"left"'),
        'One end of a beam. `"left"` is toward −x, or toward −y for a beam nearer to y; `"right"` is the other. '
        '`"exterior"` has no beam opposite; `"interior"` has one',
        on_drawing=False,
        aliases="extremo",
        headings=("end",),
    ),
)
ORIGIN = by_key(setting("origin", one_of((Origin.PROJECT, Origin.TABLE, Origin.EDIT))))
MEMBER = by_key(setting("role", one_of(Role), aliases="rol funcion"))
