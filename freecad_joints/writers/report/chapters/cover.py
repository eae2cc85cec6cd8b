"""The cover and the contents."""

from datetime import date

from ....kinds import code_title
from ....model.results import CheckStatus
from ....version import VERSION
from ..subject import Report
from ..word import Cell, Strong, Word


def cover(word: Word, report: Report) -> None:
    """Write the cover, with the project's title and a line to sign on."""
    tr, title = report.tr, report.results.title
    word.paragraph(tr("report.title"), "Title", drop=0.2)
    word.paragraph(tr("report.subject"), "Subtitle")
    checks = (check for result in report.joints for check in result.checks)
    codes = dict.fromkeys(check.code for check in checks if check.status is not CheckStatus.INFO)
    known = {
        "project": title.project,
        "location": title.location,
        "client": title.client,
        "firm": title.firm,
        "model": report.results.name,
        "codes": "; ".join(map(code_title, codes)),
        "program": f"FreeCAD Joints {VERSION}",
        "date": date.today().isoformat(),
    }
    # These have a line even when it is blank, to be filled in by hand.
    signed = {"engineer": title.engineer, "licence": title.licence, "signature": ""}
    rows: list[tuple[Cell, Cell]] = [
        (Strong(tr(f"cover.{key}")), tr.show(value))
        for key, value in (known | signed).items()
        if value or key in signed
    ]
    word.table((3, 7), (), rows, style="Joints Cover")
    word.new_page()


def contents(word: Word, report: Report) -> None:
    """Write the table of contents."""
    if word.pages <= 2:  # a summary that runs over must not leave a page with a few lines
        word.new_page()
    word.paragraph(report.tr("report.contents"), "TOC Heading")
    word.contents()
    word.new_page()
