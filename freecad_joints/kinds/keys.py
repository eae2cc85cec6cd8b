"""The keys that a kind of joint adds to the project file.

A kind only declares them. `project.schema` gathers them for parsing, hints, forms and `init`.
"""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from ..model.joint_geometry import JointGeometry
from ..model.members import Source

if TYPE_CHECKING:
    from ..project.fields import Fields, Values
    from ..project.file import Project
    from ..project.toml.table_reader import TableReader
    from ..project.typed_joints import TypedJoint

SettingsT = TypeVar("SettingsT")

# It is given a `[[joints]]` table and its place. It gives None if that has a problem, which the reader then holds.
TypedReader = Callable[["TableReader", object, str], "TypedJoint | None"]


@dataclass(frozen=True, eq=False)
class SettingsTable(Generic[SettingsT]):
    """A kind's table for the whole project, such as `[precast]`.

    The settings dialog names it by the texts `settings.tab_<name>` and `settings.<name>`.
    """

    name: str
    fields: "Fields"
    build: Callable[["Values"], SettingsT]  # from the values that are given; `dict` keeps them as they are
    _: KW_ONLY
    aliases: str = ""
    hinted: bool = True  # one of its keys that strays into another table is said to belong here

    def of(self, project: "Project") -> SettingsT:
        """What a project sets in this table."""
        return self.build(project.kind_settings.get(self.name, {}))


@dataclass(frozen=True, eq=False, kw_only=True)
class RuleTable:
    """A kind's rules for a member of its own, such as `[[footings]]`. `Sources.member` gives what they say.

    Forms name the member by the text `member.<member>`, and a group of them by `form.<name>`.
    """

    name: str
    member: str  # its key in a `[[joints]]` table, and the start of its inputs' names
    fields: "Fields"
    aliases: str = ""
    # The member that a joint has, if any. By default each joint of the kind has one, known by its column.
    source_at: Callable[[JointGeometry], Source | None] | None = None


@dataclass(frozen=True, kw_only=True)
class TypedShape:
    """How a joint of a kind is typed. By default it has a column, and may have beams, a slab and its own members."""

    read: TypedReader | None = None  # in place of the default reader
    needs_beams: bool = False
    takes_beams: bool = True  # the dialog of a typed joint offers them
    new_joint: Mapping[str, Any] = field(default_factory=dict)  # what "New joint" starts from, besides a column


@dataclass(frozen=True, eq=False, kw_only=True)
class KindKeys:
    """All that one kind of joint adds to a project. By default it adds nothing."""

    # These go wherever the keys of that member do: in its rules, in typed joints and in single joints.
    column: "Fields" = field(default_factory=dict)
    beam: "Fields" = field(default_factory=dict)
    slab: "Fields" = field(default_factory=dict)
    settings: SettingsTable[Any] | None = None
    rule_tables: tuple[RuleTable, ...] = ()
    derived: "Fields" = field(default_factory=dict)  # inputs that its builder works out, which are not keys
    typed: TypedShape = TypedShape()
    avoidable: tuple[str, ...] = ()  # its remedies' own approaches, which `avoid` in `[design]` may name
    # `init` writes the blanks of these fields if any joint is of this kind, or else if this holds for any.
    concerns: Callable[[JointGeometry], bool] | None = None
    starter_texts: Mapping[str, str] = field(default_factory=dict)  # by table, where not `starter.<table>`
