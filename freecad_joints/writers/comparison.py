"""Codes side by side, for the console and as JSON: see docs/checks.md."""

import json

from ..checks.comparison import Comparison, JointComparison
from ..model.joint import Joint
from ..model.results import Results
from ..text import Wording
from ..text.comparison import Table, cause_table, check_table, count_table, status_table
from .json import FORMAT, results_as_json
from .summary import MOST_JOINTS, assumed, more, warned


def comparison_summary(results: Results, comparison: Comparison, say: Wording) -> list[str]:
    title = say("comparison.title", name=results.name, count=len(comparison.joints), codes=comparison.titles)
    body = _one_joint(comparison, say) if len(comparison.joints) == 1 else _building(comparison, say)
    joints = [result.joint for result in results.joints if isinstance(result.joint, Joint)]
    remarks = [say.show(option) for option in joints[0].options.changed()]
    if others := len(results.joints) - len(comparison.joints):
        remarks.append(say("comparison.left_out", count=others))
    remarks += warned(results.warnings, say)
    remarks += assumed([result for joint in comparison.joints for result in joint.results], say)
    return [title, "", *body, *([""] if remarks else []), *remarks]


def comparison_as_json(results: Results, comparison: Comparison, say: Wording) -> str:
    # Each code's entry is that joint as `check --json` writes it.
    every = tuple(result for joint in comparison.joints for result in joint.results)
    written = json.loads(results_as_json(Results(results.name, every, warnings=results.warnings), say))
    entries = iter(written["joints"])
    joints = [
        {
            "id": joint.site.id,
            "differs": joint.parts,
            "differing_checks": [
                {"id": row.example.id, "direction": row.example.direction, "part": row.example.part}
                for row in joint.rows
                if row.parts
            ],
            "classes": dict(zip(comparison.codes, _classes(joint), strict=True)),
            "results": {code: next(entries) for code in comparison.codes},
        }
        for joint in comparison.joints
    ]
    document = {"format": FORMAT, "codes": comparison.codes, "joints": joints, "warnings": written["warnings"]}
    return json.dumps(document, ensure_ascii=False, allow_nan=False, indent=1) + "\n"


def _classes(joint: JointComparison) -> list[str]:
    return [result.joint.joint_class for result in joint.results if isinstance(result.joint, Joint)]


def _class_names(joint: JointComparison, say: Wording) -> list[str]:
    return [say(f"class.{name}") for name in _classes(joint)]


def _one_joint(comparison: Comparison, say: Wording) -> list[str]:
    [joint] = comparison.joints
    (_, *titles), checks = check_table(comparison, joint, say)
    rows = [
        [say("comparison.class"), *_class_names(joint, say)],
        [say("comparison.status"), *(say.show(result.status) for result in joint.results)],
        *(["* " * row.parts + name, *cells] for row, (name, *cells) in zip(joint.rows, checks, strict=True)),
    ]
    reasons = [
        f"{title}: {say.show(reason)}"
        for title, result in zip(titles, joint.results, strict=True)
        for reason in result.out_of_scope
    ]
    legend = [say("comparison.legend")] if any(row.parts for row in joint.rows) else []
    return _aligned(([say.show(joint.site.id), *titles], rows)) + legend + reasons


def _building(comparison: Comparison, say: Wording) -> list[str]:
    headings, counts = count_table(comparison, say)
    classes = (
        [say("comparison.class"), *names]
        for names in dict.fromkeys(tuple(_class_names(joint, say)) for joint in comparison.joints)
    )
    lines = _aligned((["", *headings[1:]], [*classes, *counts]))
    parting = [joint for joint in comparison.joints if joint.parts]
    lines += ["", say("comparison.part", count=len(parting)) if parting else say("comparison.agree")]
    if parting:
        lines += _aligned(status_table(comparison, say, parting[:MOST_JOINTS]))
        lines += more(len(parting) - MOST_JOINTS, say)
    causes = cause_table(comparison, say)
    if causes[1]:
        lines += ["", say("comparison.causes"), *_aligned(causes)]
    return [*lines, "", say("comparison.one_joint")]


def _aligned(table: Table) -> list[str]:
    rows = [table[0], *table[1]]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
