"""An open document, and what is known and drawn of it."""

from typing import Any

from ...model.members import Role
from ..scene.blocks import JointAxes
from ..scene.scene import Scene
from ..state.document_session import DocumentSession
from .imported import imported_models
from .pages import Pages
from .store import DocumentStore


class Opened:
    def __init__(self, document: Any) -> None:
        self.document = document
        self.store = DocumentStore(document)
        self.session, self.pages, self.scene = DocumentSession(self.store), Pages(document), Scene()
        self.tried: object = None  # the project that was last checked unasked, in vain
        self._frame: tuple[object, JointAxes] | None = None  # with the solids that it was made from

    def is_imported(self, member: str) -> bool:
        """It is in a model file, and no object of the document."""
        return self.document.getObject(member) is None

    def frame(self) -> JointAxes:
        """The imported columns and beams that are in sight. A click goes through slabs, as the eye does."""
        solids = self.session.solids
        if not any(group.ViewObject.Visibility for group in imported_models(self.document)):
            return JointAxes([])
        if self._frame is None or self._frame[0] is not solids:
            imported = (solid for member, own in solids.items() if self.is_imported(member) for solid in own)
            self._frame = solids, JointAxes([solid for solid in imported if solid.role is not Role.SLAB])
        return self._frame[1]
