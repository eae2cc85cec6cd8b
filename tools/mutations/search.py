"""Finds a test that kills each mutant, in few trials.

Most tests notice most mutants not at all. So many mutants are tried at once, and a group is split only if a test fails.
A kill is always that of one mutant alone.
"""

from collections.abc import Callable, Sequence

from .mutants import Mutant
from .trials import MappedTest, Trials

Kills = dict[Mutant, str]  # the id of the test that kills each
Search = Callable[[Trials, Sequence[Mutant], Sequence[MappedTest]], Kills]

_FAILURES_TO_FOLLOW = 40


def thoroughly(search: Search, trials: Trials, mutants: Sequence[Mutant], tests: Sequence[MappedTest]) -> Kills:
    """Make a search, and again for its survivors with neighbours apart, since one mutant can hide another."""
    kills = search(trials, mutants, tests)
    survivors = [mutant for mutant in mutants if mutant not in kills]
    return kills | search(trials, survivors[::2], tests) | search(trials, survivors[1::2], tests)


def kills_on_import(trials: Trials, mutants: Sequence[Mutant], tests: Sequence[MappedTest]) -> Kills:
    """The kills among the figures that are read on import. Each trial must import the codes anew, so they are few."""
    kills: Kills = {}
    for package in sorted({_package(mutant.literal.file) for mutant in mutants}):
        group = [mutant for mutant in mutants if _package(mutant.literal.file) == package]
        relevant = [test for test in tests if _may_concern(test, package)]
        kills |= _split(trials, group, relevant)
    return kills


def kills_at_run_time(trials: Trials, mutants: Sequence[Mutant], tests: Sequence[MappedTest]) -> Kills:
    """The kills among the figures that are read as a rule runs. Each test is tried with those that it reads."""
    kills: Kills = {}
    for test in tests:
        group = [mutant for mutant in mutants if mutant.literal in test.reads and mutant not in kills]
        kills |= _halve(trials, group, test)
    return kills


def _package(file: str) -> str:
    return file.removeprefix("joints/").partition("/")[0]


def _may_concern(test: MappedTest, package: str) -> bool:
    """Whether a test may read a package's constants. One that runs only the rules of other kinds of joint does not."""
    kinds = {_package(literal.file) for literal in test.reads} - {"aci"}
    return package == "aci" or package in kinds or not kinds


def _split(trials: Trials, group: Sequence[Mutant], tests: Sequence[MappedTest]) -> Kills:
    """Run the tests under a whole group, and try its parts on those that fail, a batch of them at a time."""
    if not group or not tests:
        return {}
    if len(group) == 1:
        failed = trials.failing(group, tests, most=1)
        return {group[0]: failed[0].id} if failed else {}
    kills: Kills = {}
    while group and tests:
        failed = trials.failing(group, tests, most=_FAILURES_TO_FOLLOW)
        size = max(1, round(len(group) ** 0.5)) if len(group) > 6 else 1
        for start in range(0, len(group), size):
            kills |= _split(trials, group[start : start + size], failed)
        group = [mutant for mutant in group if mutant not in kills]
        tests = tests[tests.index(failed[-1]) + 1 :] if len(failed) == _FAILURES_TO_FOLLOW else []
    return kills


def _halve(trials: Trials, group: Sequence[Mutant], test: MappedTest) -> Kills:
    if not group or not trials.failing(group, [test], most=1):
        return {}
    if len(group) == 1:
        return {group[0]: test.id}
    middle = len(group) // 2
    return _halve(trials, group[:middle], test) | _halve(trials, group[middle:], test)
