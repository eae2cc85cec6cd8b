"""The kinds of joint that the program knows, and their codes."""

from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from ..calc.code import Code, DesignClass
from ..errors import error
from ..model.joint import PartT
from ..text.catalogues import add_catalogues
from .kind import JointKind

# The packages of `joints`, each with a `KIND` in its module `kind`. The first is the default.
BUILT_IN = ("beam_column", "slab_column", "precast")


@cache
def _registered() -> dict[str, JointKind[Any]]:
    # They are loaded by name and on first use, since they are written with the layers above this one.
    kinds = [import_module(f"..joints.{name}.kind", __package__).KIND for name in BUILT_IN]
    return {kind.id: kind for kind in kinds}


def register_kind(kind: JointKind[Any], texts: Path | None = None) -> None:
    """Add a kind from outside the package. `texts` holds a folder of catalogues for each language."""
    if kind.id in _registered():
        raise ValueError(f"the kind of joint {kind.id!r} is already registered")
    if texts:
        add_catalogues(texts)
    _registered()[kind.id] = kind


def register_code(kind_id: str, code: Code[Any], texts: Path | None = None) -> None:
    """Add a code from outside the package to one kind. `texts` holds a folder of catalogues for each language."""
    codes = kind_named(kind_id).codes
    if code.id in codes:
        raise ValueError(f"{kind_id} joints already have the code {code.id!r}")
    if texts:
        add_catalogues(texts)
    codes[code.id] = code


def all_kinds() -> list[JointKind[Any]]:
    return list(_registered().values())


def default_kind() -> JointKind[Any]:
    """The kind of a typed joint that names none. A project's `code` and `class` are this kind's."""
    return all_kinds()[0]


def kind_named(id: str) -> JointKind[Any]:
    return _registered()[id]


def kind_of(part: PartT) -> JointKind[PartT]:
    return _registered()[part.kind]


def project_codes() -> dict[str, Code[Any]]:
    """The codes that a project's `code` may name, by their ids."""
    return default_kind().codes


def default_code() -> Code[Any]:
    return next(iter(project_codes().values()))


def code_title(id: str) -> str:
    """The name of any code that a check may cite, whatever the kind of joint."""
    return next(kind.codes[id].title for kind in all_kinds() if id in kind.codes)


def class_names() -> list[str]:
    """The classes that a project's `class` may name, under any of its codes, the most ductile first."""
    classes = _project_classes()
    return sorted(classes, key=lambda name: (-classes[name].ductility, classes[name].gravity_only))


def class_under(code: Code[Any], stated: str) -> str:
    """The class of `code` that stands for a class of any code. It never gives less ductility."""
    if stated in code.classes:
        return stated
    if name := code.class_for(_project_classes()[stated].ductility):
        return name
    raise error("value.not_one_of", text=stated, choices=list(code.classes))


def _project_classes() -> dict[str, DesignClass[Any]]:
    classes: dict[str, DesignClass[Any]] = {}
    for code in project_codes().values():
        for name, design_class in code.classes.items():
            classes.setdefault(name, design_class)
    return classes
