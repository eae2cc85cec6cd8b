"""Many results in few words: counts, causes of failure, and like warnings gathered."""

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple, TypeVar

from ..model.members import Skipped
from ..model.message import Message
from ..model.results import Check, JointResult
from ..text import Translator
from .results import assumed_quantities

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)

FEW = 3  # like warnings that are still told one by one
_ALERTS = ("scope.slab_seismic", "scope.slab_taken_braced")
_SUBJECTS = ("joint", "member", "place")  # the values of a message that say what it is about


class Cause(NamedTuple):
    """One check, and the joints that fail it, the worst first."""

    worst: Check
    joints: list[JointResult]


def gathered(items: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    groups: dict[K, list[T]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def plural(key: str, count: int, tr: Translator, /, **values: object) -> str:
    """The text `key` or, for a count of one, `key_one`."""
    return tr(f"{key}_one" if count == 1 else key, count=count, **values)


def some(names: Sequence[object], most: int, tr: Translator) -> str:
    if len(names) <= most + 1:
        return tr.show(list(names))
    return tr("digest.and_more", names=list(names[:most]), count=len(names) - most)


def topic(check: Check, tr: Translator) -> str:
    """A check's name, whatever its direction."""
    name = tr(f"check.{check.id}")
    return f"{name} ({tr(f'part.{check.part}')})" if check.part else name


def cited(code_title: str, clause: str) -> str:
    """A clause that names its own source, such as a paper or another code, is not given as this code's."""
    return f"{code_title} §{clause}" if re.match(r"([A-Z]\.?)?\d", clause) else clause


def severity(check: Check) -> tuple[int, float]:
    return check.verdict.rank, -(check.ratio or 0.0)


def causes(results: Iterable[JointResult]) -> list[Cause]:
    failures = sorted(((check, each) for each in results for check in each.failing), key=lambda pair: severity(pair[0]))
    groups = gathered(failures, lambda pair: (pair[0].id, pair[0].part, pair[0].code))
    return [
        Cause(pairs[0][0], list({each.geometry.id: each for _, each in pairs}.values())) for pairs in groups.values()
    ]


def assumptions(results: Iterable[JointResult], tr: Translator) -> Counter[str]:
    """How many joints rest on each kind of assumed input."""
    counts: Counter[str] = Counter()
    for names, count in Counter(result.assumed for result in results).items():
        counts.update(dict.fromkeys(assumed_quantities(names, tr), count))
    return counts


def alerts(results: Iterable[JointResult]) -> list[Message]:
    """What concerns the structural system, and must not be missed."""
    checks = (check for result in results for check in result.checks if check.id == "slab_system_scope")
    return list(dict.fromkeys(note for check in checks for note in check.notes if note.key in _ALERTS))


def warning_lines(warnings: Iterable[Message], tr: Translator, most_names: int = 0) -> list[str]:
    """Many like warnings become the first, and the count and names of the rest."""
    lines: list[str] = []
    for first, *rest in gathered(dict.fromkeys(warnings), _pattern).values():
        if len(rest) < FEW:
            lines += map(tr.show, (first, *rest))
            continue
        subjects = (dict(warning.values) for warning in rest)
        names = [
            next(values[key] for key in _SUBJECTS if key in values) for values in subjects if values.keys() & _SUBJECTS
        ]
        key = "digest.alike_named" if names and most_names else "digest.alike"
        lines.append(tr(key, first=first, count=len(rest), names=some(list(dict.fromkeys(names)), most_names, tr)))
    return lines


def skipped_groups(skipped: Iterable[Skipped], tr: Translator) -> dict[str, list[Skipped]]:
    """By reason. Many reasons that differ only in their values are told by the first."""
    groups: dict[str, list[Skipped]] = {}
    for items in gathered(skipped, lambda item: _pattern(item.reason)).values():
        reasons = gathered(items, lambda item: tr.show(item.reason))
        groups |= reasons if len(reasons) <= 4 * FEW else {tr("digest.such_as", first=items[0].reason): items}
    return groups


def _pattern(message: Message) -> Hashable:
    return message.key, tuple(_pattern(value) for _, value in message.values if isinstance(value, Message))
