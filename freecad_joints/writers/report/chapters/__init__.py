"""The report's chapters, in their order. One that has nothing to say writes nothing."""

from collections.abc import Callable

from ..subject import Report
from ..word import Word
from .all_joints import all_joints
from .basis import basis
from .codes import codes_side_by_side
from .cover import contents, cover
from .left_out import not_checked, warnings
from .plans import plans
from .summary import summary
from .worked import worked

CHAPTERS: tuple[Callable[[Word, Report], None], ...] = (
    cover,
    summary,
    contents,
    basis,
    plans,
    all_joints,
    worked,
    codes_side_by_side,
    warnings,
    not_checked,
)
