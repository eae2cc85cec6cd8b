"""An open document, and what is known and drawn of it."""

from typing import Any

from ...model.members import Role
from ..scene.blocks import PickableMembers
from ..scene.scene import Scene
from ..state.document_session import DocumentSession
from .imported import imported_models
from .pages import Pages
from .store import DocumentStore


class OpenDocument:
    """A FreeCAD document with its session, its TechDraw pages and its scene."""

    def __init__(self, document: Any) -> None:
        self.document = document
        self.store = DocumentStore(document)
        self.session = DocumentSession(self.store)
        self.pages = Pages(document)
        self.scene = Scene()
        self.last_tried: object = None  # the project that was last checked unasked, in vain
        self._pickable: tuple[object, PickableMembers] | None = None  # with the solids that it was made from

    def is_imported(self, member: str) -> bool:
        """Whether a member is in a model file, and so is no object of the document."""
        return self.document.getObject(member) is None

    def pickable_members(self) -> PickableMembers:
        """The imported columns and beams that are in sight. A click goes through slabs, as the eye does."""
        solids = self.session.solids
        if not any(group.ViewObject.Visibility for group in imported_models(self.document)):
            return PickableMembers([])
        if self._pickable is None or self._pickable[0] is not solids:
            imported = (solid for member, own in solids.items() if self.is_imported(member) for solid in own)
            self._pickable = solids, PickableMembers([solid for solid in imported if solid.role is not Role.SLAB])
        return self._pickable[1]
