"""A FreeCAD document as the store of a session."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ...model.results import Status
from ...readers.freecad import import_document, read_model
from ...readers.imported_model import ImportedModel
from ...text.translator import plain
from ..objects import find_checks, make_checks
from ..state.document_session import ProjectText
from ..state.job import Job
from .tables import included, store_tables, stored_tables


class DocumentStore:
    """Reads a document's model, and reads and writes its project."""

    def __init__(self, document: Any) -> None:
        self.document = document
        self.reading = False  # FreeCAD reports changes of its own while shapes are read
        self._files: dict[tuple[object, ...], ImportedModel] = {}  # the model files last read, by their stamps
        self._paths: list[Path] = []
        self._in_step = False

    @property
    def title(self) -> str:
        return str(self.document.Label)

    @property
    def folder(self) -> Path | None:
        return Path(self.document.FileName).parent if self.document.FileName else None

    @property
    def model_file(self) -> Path | None:
        """The model file that was last read. If there were several, none of them is the whole model."""
        return included(self.document, self._paths[0]) if len(self._paths) == 1 else None

    @contextmanager
    def step(self, name: str) -> Iterator[None]:
        """Make the changes within it one step of undo, or none if it fails. A step within a step joins it."""
        if self._in_step:
            yield
            return
        self.document.openTransaction(name)
        self._in_step = True
        try:
            yield
        except BaseException:
            self.document.abortTransaction()
            raise
        finally:
            self._in_step = False
        self.document.commitTransaction()

    def imported_model(self, job: Job) -> ImportedModel:
        """Read the document's members. A model file is read again only if it has changed."""
        earlier, files, self._paths = self._files, {}, []

        def read(path: Path, name: str) -> ImportedModel:
            path = included(self.document, path)
            self._paths.append(path)
            stamp = _stamp(path)
            files[stamp] = earlier.get(stamp) or job.run(lambda: read_model(path, name, job.progress))
            return files[stamp]

        self.reading = True
        try:
            imported_model = import_document(self.document, job.progress, read)
        finally:
            self.reading = False
        self._files = files
        return imported_model

    def remember(self, path: Path, imported_model: ImportedModel) -> None:
        """Keep what was read from a model file, so that it need not be read again."""
        self._files[_stamp(path)] = imported_model

    def read(self) -> ProjectText:
        item = find_checks(self.document)
        return ProjectText(item.Project, item.ProjectName, stored_tables(self.document)) if item else ProjectText()

    def write(self, project: ProjectText, step: str) -> None:
        """Store a project and its force tables, as one step of undo."""
        with self.step(step):
            item = make_checks(self.document)
            item.Project, item.ProjectName = project.text, plain(project.file)
            store_tables(self.document, project.tables)
            item.purgeTouched()

    def saved_verdicts(self) -> dict[str, Status]:
        """The status of each joint when the document was last saved."""
        lines = (line.rpartition(": ") for line in getattr(find_checks(self.document), "Verdicts", ()))
        return {joint: Status(status) for joint, _, status in lines if status in list(Status)}

    def save_verdicts(self, verdicts: Mapping[str, Status]) -> None:
        """Store each joint's status in plain text, for whoever opens the file without the add-on."""
        if find_checks(self.document):
            item = make_checks(self.document)
            item.Verdicts = [f"{plain(joint)}: {status}" for joint, status in verdicts.items()]
            item.purgeTouched()


def _stamp(path: Path) -> tuple[object, ...]:
    """What tells one version of a file from another."""
    with suppress(OSError):  # the reader says what is wrong
        status = path.stat()
        return path.name, status.st_size, status.st_mtime_ns, status.st_ino
    return (path,)
