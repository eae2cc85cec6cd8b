"""Writes docs/codes.md from the check library: `python -m tools.code_list`."""

import importlib
from pathlib import Path

from freecad_joints.joints.beam_column import codes as checks
from freecad_joints.joints.beam_column.analysis.best_estimate import SOURCE
from freecad_joints.text import Translator
from freecad_joints.text.catalogues import catalogue

PAGE = Path(__file__).parents[1] / "docs" / "codes.md"
tr = Translator("en")

HEAD = f"""# Every check, by code

`python -m tools.code_list` writes this page from the check library. The rules are in [Checks](checks.md).
No standard was read in the original, so the engineer of record must review the results.

| Confirmed by | Meaning |
|---|---|
| {tr("evidence.example")} | A test reproduces a figure that a published source prints for this rule |
| {tr("evidence.secondary")} | A thesis, a manual or a program states it, for this or a like edition |
| {tr("evidence.none")} | From memory of the code, or a convention of ours |

Every beam-column code also shows `joint_shear_estimate`, by {SOURCE}, for information. Its constants are not confirmed.
Each also has [`bar_fit`](drawings.md#bar_fit), which places the bars with the spacings and hooks of ACI 318-19.
"""


def table(headings, rows):
    return "\n".join(f"| {' | '.join(row)} |" for row in (headings, ["---"] * len(headings), *rows))


def bullets(lead, keys):
    return "\n".join([lead, "", *(f"- {tr(key)}" for key in keys)])


def named(check, part=None):
    return [f"`{check}`", tr(f"check.{check}") + (f" ({tr(f'part.{part}')})" if part else "")]


def code_section(code):
    classes = {}
    for name, design_class in code.classes.items():
        for each in design_class.provisions:
            classes.setdefault((each.check, each.part, each.clause, each.evidence), []).append(f"`{name}`")
    order = [check for check, *_ in classes]
    rows = [
        [
            *named(check, part),
            "All" if len(names) == len(code.classes) else ", ".join(names),
            clause,
            tr.show(evidence),
        ]
        for (check, part, clause, evidence), names in sorted(classes.items(), key=lambda item: order.index(item[0][0]))
    ]
    return [
        f"## {code.title}",
        f"`{code.id}`, with the classes {', '.join(f'`{name}`' for name in code.classes)}.",
        table(["Id", "Check", "Classes", "Clause", "Confirmed by"], rows),
        bullets("Conventions:", code.conventions),
        bullets("**Not** checked:", code.unchecked),
    ]


def listings():
    """Those of the packages that check other kinds of joint, each of which may have a `LISTING`."""
    for name in ("precast.codes", "slab_column.codes.aci318_19", "slab_column.codes.aci352_1_89"):
        yield from importlib.import_module(f"freecad_joints.joints.{name}").LISTING


def listing_section(listing):
    rows = [[*named(check), clause, tr.show(evidence)] for check, clause, evidence in listing.entries]
    unchecked = [bullets("**Not** checked:", listing.unchecked)] if listing.unchecked else []
    return [f"## {listing.title}", table(["Id", "Check", "Clause", "Confirmed by"], rows), *unchecked]


def page():
    common = [key for key in catalogue("en") if key.startswith("unchecked.")]
    blocks = [HEAD.strip(), bullets("The beam-column codes do **not** check:", common)]
    blocks += [block for code in checks.CODES.values() for block in code_section(code)]
    blocks += [block for listing in listings() for block in listing_section(listing)]
    return "\n\n".join(blocks) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
