"""Finding the libraries that only some inputs and outputs need."""

import importlib

from ..errors import error


def require(module: str, package: str) -> None:
    """Raise an error that names `package` unless `module` can be imported.

    It is looked for at each use, since FreeCAD's Addon Manager can add or remove packages while FreeCAD runs.
    """
    try:
        importlib.invalidate_caches()
        importlib.import_module(module)
    except ImportError as failure:
        raise error("error.missing_library", package=package, cause=str(failure)) from failure
