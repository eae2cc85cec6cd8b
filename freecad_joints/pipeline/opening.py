"""Opens the files that the user names, as an imported model and a project."""

import atexit
import shutil
import tempfile
from pathlib import Path

from ..errors import error
from ..files import reading, replacing
from ..gc_pause import gc_paused
from ..model.progress import Progress
from ..project.file import Project, load_project, parse_project
from ..readers.formats import format_of, listed_suffixes
from ..readers.imported_model import ImportedModel

PROJECT_SUFFIX = ".toml"


@gc_paused()
def open_input(
    path: Path, project_path: Path | None, code: str | None = None, progress: Progress | None = None
) -> tuple[ImportedModel | None, Project]:
    """Open a model with its project, or a project of typed joints, which has no model."""
    if path.suffix.lower() == PROJECT_SUFFIX:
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
        folder = _folder_of(imported_model.tables) or path.parent
        project = parse_project(imported_model.project, str(path), code, folder)
    return imported_model, project


def _folder_of(tables: dict[str, bytes]) -> Path | None:
    """Write the tables that a document holds into a folder that lasts until the program ends."""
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
    """Read a model in the format that its suffix names."""
    if model_format := format_of(path):
        return model_format.read(path, str(path), progress)
    with reading(path):  # a missing file is reported as such, whatever its suffix
        path.stat()
    raise error("error.file_type", file=str(path), types=[*listed_suffixes(), PROJECT_SUFFIX])
