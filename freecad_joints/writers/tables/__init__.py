"""Results as a spreadsheet, .xlsx or .csv: see docs/outputs.md."""

import csv
import unicodedata
from pathlib import Path

from ...errors import error
from ...files import replacing
from ...model.results import Results
from ...text import Translator
from ..targets import check_target
from .rows import ResultTable, Value, check_rows, joint_rows, remark_rows
from .xlsx import MOST_ROWS, save_workbook

SUFFIXES = (".xlsx", ".csv")


def save_table(results: Results, path: Path, tr: Translator) -> None:
    """Write the results as a workbook of three sheets, or their checks as CSV, by the path's suffix."""
    check_target(path, SUFFIXES)
    checks = check_rows(results, tr)
    if path.suffix.lower() == ".csv":
        _save_csv(checks, path)
    elif len(checks.rows) >= MOST_ROWS:
        raise error("output.too_many_rows", file=str(path), count=len(checks.rows))
    else:
        save_workbook([joint_rows(results, tr), checks, remark_rows(results, tr)], path)


def _save_csv(table: ResultTable, path: Path) -> None:
    # Without the byte-order mark, Excel takes UTF-8 for a Windows code page.
    with replacing(path) as scratch, scratch.open("w", encoding="utf-8-sig", newline="") as file:
        # Texts are always quoted, so that no other separator can split one and start a formula.
        writer = csv.writer(file, quoting=csv.QUOTE_NONNUMERIC)
        writer.writerow(table.headings)
        writer.writerows(map(inert, row) for row in table.rows)


def inert(value: Value) -> Value:
    """A value that is safe in a CSV file: a text that would be run as a formula gets an apostrophe."""
    if isinstance(value, str) and unicodedata.normalize("NFKC", value.lstrip()[:1]) in ("=", "+", "-", "@"):
        return f"'{value}"
    return value
