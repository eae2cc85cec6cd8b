"""The formats of model that can be read. A new one needs its reader, and a row of `FORMATS`.

FreeCAD loads this module as it starts, so it imports nothing of the package until a model is read.
"""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from ..model.progress import Progress
    from .imported_model import ImportedModel


class ModelFormat(NamedTuple):
    """One format of model, and how its files are told and read."""

    title: str
    suffixes: tuple[str, ...]  # as help and messages spell them; a file's own may be in any letter case
    read: Callable[[Path, str, "Progress | None"], "ImportedModel"]  # of a file, and its name for messages
    backup_suffixes: tuple[str, ...] = ()  # these are read too, but the command line does not list them
    importable: bool = True  # the workbench can bring it into a document, which then holds a copy
    known_to_freecad: bool = False  # if not, the workbench adds it to FreeCAD's File > Open

    @property
    def all_suffixes(self) -> tuple[str, ...]:
        return *self.suffixes, *self.backup_suffixes


def _read_ifc(path: Path, name: str, progress: "Progress | None") -> "ImportedModel":
    from .ifc import import_ifc

    return import_ifc(path, name, progress)


def _read_fcstd(path: Path, name: str, progress: "Progress | None") -> "ImportedModel":
    from .freecad import import_fcstd

    return import_fcstd(path)


def _read_e2k(path: Path, name: str, progress: "Progress | None") -> "ImportedModel":
    from .e2k import import_e2k

    return import_e2k(path, name)


IFC = ModelFormat("IFC model", (".ifc", ".ifczip"), _read_ifc, known_to_freecad=True)

FORMATS = (
    IFC,
    ModelFormat("FreeCAD document", (".FCStd",), _read_fcstd, importable=False, known_to_freecad=True),
    ModelFormat("ETABS model", (".e2k",), _read_e2k, backup_suffixes=(".$et",)),
)


def format_of(path: Path, among: Iterable[ModelFormat] = FORMATS) -> ModelFormat | None:
    """The format that a file's suffix names, if any does."""
    for model_format in among:
        if path.suffix.lower() in map(str.lower, model_format.all_suffixes):
            return model_format
    return None


def importable_formats() -> list[ModelFormat]:
    """The formats that the workbench can bring into a document."""
    return [model_format for model_format in FORMATS if model_format.importable]


def listed_suffixes() -> list[str]:
    """The suffixes that the command line names, in its help and when it refuses a file."""
    return [suffix for model_format in FORMATS for suffix in model_format.suffixes]
