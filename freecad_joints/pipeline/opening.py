"""From the files that the user names to a survey and a project."""

import atexit
import shutil
import tempfile
from pathlib import Path

from ..errors import error
from ..files import reading, replacing
from ..gc_pause import gc_paused
from ..model.progress import Progress
from ..project.file import Project, load_project, parse_project
from ..readers.e2k import import_e2k
from ..readers.freecad import import_fcstd
from ..readers.ifc import import_ifc
from ..readers.imported_model import ImportedModel


@gc_paused()
def open_input(
    path: Path, project_path: Path | None, code: str | None = None, progress: Progress | None = None
) -> tuple[ImportedModel | None, Project]:
    suffix = path.suffix.lower()
    if suffix == ".toml":
        if project_path and project_path.resolve() != path.resolve():
            raise error("error.two_projects", file=str(path), project=str(project_path))
        project = load_project(path, code)
        if not project.joints:
            raise error("error.no_typed_joints", file=str(path))
        return None, project
    # The project first: a slip in it should not cost the wait for a large model.
    project = load_project(project_path, code) if project_path else parse_project("", "", code)
    imported_model = read_model(path, progress)
    if imported_model.project and not project_path:
        project = parse_project(
            imported_model.project, str(path), code, _folder_of(imported_model.tables) or path.parent
        )
    return imported_model, project


def _folder_of(tables: dict[str, bytes]) -> Path | None:
    """The tables that a document holds, as files that last until the program ends."""
    if not tables:
        return None
    folder = Path(tempfile.mkdtemp())
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    for name, data in tables.items():
        with replacing(folder / name) as scratch:
            scratch.write_bytes(data)
    return folder


@gc_paused()
def read_model(path: Path, progress: Progress | None = None) -> ImportedModel:
    suffix = path.suffix.lower()
    if suffix in (".ifc", ".ifczip"):
        return import_ifc(path, progress=progress)
    if suffix == ".fcstd":
        return import_fcstd(path)
    if suffix in (".e2k", ".$et"):
        return import_e2k(path)
    with reading(path):
        path.stat()
    raise error("error.file_type", file=str(path), types=[".ifc", ".ifczip", ".FCStd", ".e2k", ".toml"])
