"""What a report is about: all that its chapters are given."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from ...ductility import Assessment
from ...kinds.comparison import Comparison
from ...model.progress import Progress
from ...model.results import JointResult, Results
from ...text import Translator

MOST_PAGES = 98
FEW = 8  # so few different joints are all worked out, even where they were not selected


@dataclass(frozen=True, kw_only=True)
class Report:
    """The results that a report shows, and the choices that shape it."""

    results: Results  # of the whole model
    joints: tuple[JointResult, ...]  # those that it covers
    tr: Translator
    details: Mapping[str, str]  # each joint's typical detail, named as on the drawings
    selected: bool = False  # the user chose them
    unlimited: bool = False  # in length
    comparison: Comparison | None = None
    ductility: Assessment | None = None
    progress: Progress | None = None
    last_page: float = MOST_PAGES  # where the worked joints must end

    def room(self, pages: float) -> float:
        """The pages that a chapter may take, where `pages` is its share of a report of limited length."""
        return math.inf if self.unlimited else pages
