"""The reader of a code's id, which takes whatever codes are registered."""

from ...kinds import kind_named
from .plain import OneOf


class CodeOf(OneOf):
    """Reads the id of one of a kind's codes."""

    def __init__(self, kind_id: str) -> None:
        super().__init__(lambda: kind_named(kind_id).codes)
        self._kind_id = kind_id

    def title(self, code_id: str) -> str:
        return kind_named(self._kind_id).codes[code_id].title
