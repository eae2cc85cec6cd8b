"""The failing joints as BCF 2.1 topics, for the architect's own program."""

import uuid
import zipfile
from datetime import UTC, datetime
from pathlib import Path

from ...files import replacing, require
from ...model.provenance import Origin
from ...model.results import Results
from ...remedies import find_remedies
from ...remedies.words import needed_size
from ...text import Translator
from ..graphics.picture import as_png
from ..ifc.source import is_ifc, open_source
from ..targets import check_target
from . import documents
from .snapshot import snapshot
from .topics import Topic, topics_of

SUFFIXES = (".bcf", ".bcfzip")
MOST_SIZED = 60  # topics: the search for a size can take a second
_NAMESPACE = uuid.UUID("6f1c7d0a-52be-4a39-9d44-0b8e3a7c21f5")


def check_bcf(path: Path) -> None:
    """Raise now any error that would stop `save_bcf` after the joints are checked."""
    check_target(path, SUFFIXES)
    require("matplotlib", "matplotlib")


def save_bcf(results: Results, path: Path, tr: Translator, model: Path | None = None) -> list[str]:
    """Write the file, and return the line that says what it holds. `model` is the file that was checked."""
    check_bcf(path)
    topics, project = topics_of(results), _project_id(model)
    sizes = _sizes_needed(results, [topic for topic in topics if topic.failing][:MOST_SIZED], tr)
    geometries = [each.geometry for each in results.joints if each.geometry.origin is Origin.MODEL]
    header, date = documents.header(results.name, project), datetime.now(UTC).isoformat(timespec="seconds")
    with replacing(path) as scratch, zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("bcf.version", documents.version())
        for index, topic in enumerate(topics, start=1):
            name, needed = f"{project or results.name}/{topic.key}", sizes.get(topic.key)
            guid, view_guid = _guid(name), _guid(f"{name}/view")
            markup = documents.markup(
                topic, tr, guid=guid, view_guid=view_guid, model=header, index=index, date=date, needed=needed
            )
            archive.writestr(f"{guid}/markup.bcf", markup)
            archive.writestr(f"{guid}/{documents.VIEWPOINT}", documents.viewpoint(topic, view_guid))
            archive.writestr(f"{guid}/{documents.SNAPSHOT}", as_png(snapshot(topic, geometries, needed, tr)))
    return [tr("bcf.written", count=len(topics), file=str(path))]


def _project_id(model: Path | None) -> str | None:
    """The GlobalId of the model's project. It outlasts the file's name, which changes with each revision."""
    if model is None or not is_ifc(model):
        return None
    opened = open_source(model)
    return next((str(project.GlobalId) for project in opened.by_type("IfcProject")), None)


def _guid(name: str) -> str:
    return str(uuid.uuid5(_NAMESPACE, ascii(name)))


def _sizes_needed(results: Results, topics: list[Topic], tr: Translator) -> dict[str, str]:
    """The sentence on the size that each topic's worst joint needs, by the topic's key."""
    if not topics:
        return {}
    advice = find_remedies(results, [topic.shown.geometry.id for topic in topics])
    sizes = {}
    for topic in topics:
        if found := advice.get(topic.shown.geometry.id):
            sizes[topic.key] = needed_size(found, tr)
    return sizes
