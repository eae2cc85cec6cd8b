"""FreeCAD Joints: checks of reinforced-concrete joints.

The names in `__all__` are the public API. Everything else is internal and may change.
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api import JointsError, check, to_json, write_bcf, write_drawings, write_ifc, write_report, write_table

__all__ = ["JointsError", "check", "to_json", "write_bcf", "write_drawings", "write_ifc", "write_report", "write_table"]


def __getattr__(name: str) -> Any:
    # FreeCAD imports this package at every start, so nothing is loaded until it is asked for.
    if name in __all__:
        from . import api

        return getattr(api, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
