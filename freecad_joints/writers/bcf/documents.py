"""The XML files of BCF 2.1. The schema fixes the order of their elements."""

import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ...geometry.plan import Point3
from ...model.results import Status
from ...text import Translator
from ...text.translator import plain
from ..ifc.properties import members_of
from .camera import FIELD_OF_VIEW, camera
from .topics import Topic

AUTHOR = "FreeCAD Joints"
VIEWPOINT, SNAPSHOT = "viewpoint.bcfv", "snapshot.png"
GLOBAL_ID = re.compile(r"[0-3][0-9A-Za-z_$]{21}")


def version() -> bytes:
    """The file `bcf.version`."""
    root = Element("Version", VersionId="2.1")
    _texts(root, DetailedVersion="2.1")
    return _as_bytes(root)


def header(name: str, project: str | None) -> Element:
    """The element that names the model's file and its project."""
    root = Element("Header")
    file = SubElement(root, "File", {"IfcProject": project} if project and GLOBAL_ID.fullmatch(project) else {})
    _texts(file, Filename=plain(name))
    return root


def markup(
    topic: Topic,
    tr: Translator,
    *,
    guid: str,
    view_guid: str,
    model: Element,
    index: int,
    date: str,
    needed: str | None,
) -> bytes:
    """A topic's `markup.bcf`. `model` is what `header` gives, and `needed` says what size would mend the joint."""
    root = Element("Markup")
    if topic.placed:
        root.append(model)
    if not topic.failing:
        topic_type, priority = "Request", "High"
    elif topic.shown.status is Status.FAIL:
        topic_type, priority = "Error", "High"
    else:
        topic_type, priority = "Warning", "Normal"
    _texts(
        SubElement(root, "Topic", Guid=guid, TopicType=topic_type, TopicStatus="Open"),
        Title=topic.title(tr),
        Priority=priority,
        Index=str(index),
        Labels=topic.label(tr),
        CreationDate=date,
        CreationAuthor=AUTHOR,
        Description=topic.description(needed, tr),
    )
    _texts(SubElement(root, "Viewpoints", Guid=view_guid), Viewpoint=VIEWPOINT, Snapshot=SNAPSHOT)
    return _as_bytes(root)


def viewpoint(topic: Topic, guid: str) -> bytes:
    """A topic's `viewpoint.bcfv`, which selects its members and sets the camera."""
    root = Element("VisualizationInfo", Guid=guid)
    if topic.placed:
        _components(SubElement(root, "Components"), topic)
        eye = SubElement(root, "PerspectiveCamera")
        names = "CameraViewPoint", "CameraDirection", "CameraUpVector"
        for name, vector in zip(names, camera(topic.shown.geometry), strict=True):
            _vector(SubElement(eye, name), vector)
        _texts(eye, FieldOfView=f"{FIELD_OF_VIEW:g}")
    return _as_bytes(root)


def _components(parent: Element, topic: Topic) -> None:
    ids = list(dict.fromkeys(id for each in topic.joints for id in members_of(each)))
    _list(SubElement(parent, "Selection"), ids)
    # Walls and slabs would hide the joint; but a viewer that cannot find the members must not hide everything.
    findable = all(map(GLOBAL_ID.fullmatch, ids))
    visibility = SubElement(parent, "Visibility", DefaultVisibility="false" if findable else "true")
    if findable:
        _list(SubElement(visibility, "Exceptions"), ids)
    _list(SubElement(SubElement(parent, "Coloring"), "Color", Color=bytes(topic.colour).hex().upper()), ids)


def _list(parent: Element, ids: Iterable[str]) -> None:
    for id in ids:
        if GLOBAL_ID.fullmatch(id):
            SubElement(parent, "Component", IfcGuid=id)
        else:
            _texts(SubElement(parent, "Component"), AuthoringToolId=plain(id))


def _vector(parent: Element, vector: Point3) -> None:
    _texts(parent, **{name: f"{part:.6f}" for name, part in zip("XYZ", vector, strict=True)})


def _texts(parent: Element, **texts: str) -> None:
    for name, text in texts.items():
        SubElement(parent, name).text = text


def _as_bytes(root: Element) -> bytes:
    indent(root)
    return bytes(tostring(root, encoding="UTF-8", xml_declaration=True))
