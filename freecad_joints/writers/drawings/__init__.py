"""The set of drawings: a key plan for each storey, the typical details, and an index of the joints."""

import csv
import io
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from itertools import product
from pathlib import Path

from ...drafting import Sheet
from ...drafting.frame import PAPERS
from ...files import require
from ...gc_pause import gc_paused
from ...model.results import JointResult, Results
from ...text import Translator
from ..graphics.dxf import as_dxf
from ..graphics.pdf import Pdf
from ..graphics.svg import as_svg
from ..tables import inert
from .folder import Folder, replacing_drawings, safe_name
from .key_plan import key_plan_sheets, storeys
from .sheets import detail_sheets
from .typical_details import TypicalDetail, detail_labels, typical_details

FORMATS = ("dxf", "pdf", "svg")
BOOK, INDEX = "drawings.pdf", "index.csv"
_MOST_PAGES = 9  # that one detail might take


@gc_paused()
def save_drawings(
    results: Results,
    path: Path,
    tr: Translator,
    paper: str = "A3",
    formats: Collection[str] = FORMATS,
    progress: Callable[[int, int], None] | None = None,
    joints: Collection[str] | None = None,
) -> list[Path]:
    """Write the set of drawings into a folder, and return the paths written.

    `progress` is told how many drawings are done, of how many. `joints` keeps only the sheets that show those ids,
    under the numbers that they have in the whole set.
    """
    paper = paper.upper()
    if paper not in PAPERS or not formats or not set(formats) <= set(FORMATS):
        raise ValueError(f"paper must be one of {tuple(PAPERS)}, and formats a list of some of {FORMATS}")
    if "dxf" in formats:
        require("ezdxf", "ezdxf")
    details = typical_details(results.joints)
    drawings = dict(_drawings(results, details, None if joints is None else set(joints), tr, paper))
    with replacing_drawings(path, _possible_names(drawings, formats)) as folder:
        if drawings:
            _add_sheets(folder, drawings, formats, tr, progress)
            folder.add(INDEX, _index(results, details, tr))
    return folder.written


def _add_sheets(
    folder: Folder,
    drawings: dict[str, Callable[[], list[Sheet]]],
    formats: Collection[str],
    tr: Translator,
    progress: Callable[[int, int], None] | None,
) -> None:
    with ExitStack() as stack:
        book = None
        if "pdf" in formats:
            scratch = stack.enter_context(folder.adding(BOOK))
            book = Pdf(stack.enter_context(scratch.open("wb")))
        for done, (stem, draw) in enumerate(drawings.items()):
            if progress:
                progress(done, len(drawings))
            for page, sheet in enumerate(draw()):
                if "dxf" in formats:
                    folder.add(_name(stem, page, "dxf"), as_dxf(sheet, tr.units))
                if "svg" in formats:
                    folder.add(_name(stem, page, "svg"), as_svg(sheet))
                if book:
                    book.add(sheet)
        if book:
            book.finish()


def _name(stem: str, page: int, suffix: str) -> str:
    return f"{stem}.{page + 1}.{suffix}" if page else f"{stem}.{suffix}"


def _possible_names(stems: Collection[str], formats: Collection[str]) -> list[str]:
    """Every name that the set might use, before it is known how many pages each drawing takes."""
    if not stems:
        return []
    names = [_name(*each) for each in product(stems, range(_MOST_PAGES), formats)]
    return [*names, BOOK, INDEX] if "pdf" in formats else [*names, INDEX]


def _drawings(
    results: Results, details: list[TypicalDetail], only: set[str] | None, tr: Translator, paper: str
) -> Iterator[tuple[str, Callable[[], list[Sheet]]]]:
    """The stem of each drawing's files, with what draws its sheets.

    A stem begins with its sheet's number, so no name from a model can make two alike.
    """
    labels = detail_labels(details)

    def wanted(joints: Iterable[JointResult]) -> bool:
        return only is None or any(result.geometry.id in only for result in joints)

    for number, (storey, joints) in enumerate(storeys(results.joints).items(), start=1):
        draw = partial(key_plan_sheets, storey, joints, labels, f"K{number}", results, tr, paper)
        if wanted(joints):
            yield f"K{number}_{safe_name(storey)}".rstrip("_"), draw
    for detail in details:
        if wanted(detail.joints):
            alone = safe_name(detail.joints[0].geometry.id) if len(detail.joints) == 1 else ""
            yield f"{detail.name}_{alone}".rstrip("_"), partial(detail_sheets, detail, results, tr, paper)


def _index(results: Results, details: list[TypicalDetail], tr: Translator) -> str:
    """The text of the CSV file that gives each joint's detail."""
    drawn = {joint: (detail.name, turn) for detail in details for joint, turn in detail.turns.items()}
    file = io.StringIO()
    # Excel needs the mark to read UTF-8.
    file.write("\ufeff")
    rows = csv.writer(file, quoting=csv.QUOTE_NONNUMERIC)
    rows.writerow(tr(f"index.{key}") for key in ("joint", "storey", "detail", "turn", "status"))
    for result in results.joints:
        names = (inert(tr.show(name)) for name in (result.geometry.id, result.geometry.storey))
        rows.writerow([*names, *drawn.get(result.geometry.id, ("", "")), tr.show(result.status)])
    return file.getvalue()
