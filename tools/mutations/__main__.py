"""Change each figure of the codes by a few per cent, and list those that no test notices.

    python -m tools.mutations --save survivors.txt
    python -m tools.mutations --retry survivors.txt
    python -m tools.mutations --only precast/codes/bs8110 tests/precast

It uses one core, never edits the checkout, and needs `fork`. It exits with 1 if a mutant survives.
"""

import argparse
import os
import sys
import tempfile
from collections import Counter
from pathlib import Path

import pytest

from .marks import EQUIVALENT, NOT_FIGURES, UNSETTLED, reason_in
from .mutants import ROOT, Mutant, code_files, mutants_of
from .search import Kills, kills_at_run_time, kills_on_import, thoroughly
from .switching import Switches
from .trials import Trials

TESTS = [f"tests/{folder}" for folder in ("checks", "slab", "precast", "mechanics", "loads", "detailing")]
TESTS.append("tests/outputs/test_interaction.py")  # the factors φ show only in a column's diagram
_PLUGINS_OFF = ("cacheprovider", "logging", "faulthandler")


class SearchPlugin:
    """A pytest plugin that takes over the session before it collects anything."""

    def __init__(self, mutants: list[Mutant]) -> None:
        self.kills: Kills | None = None
        self._mutants = mutants
        self._switches = Switches(mutant for file in code_files() for mutant in mutants_of(file))

    def pytest_collection(self, session: pytest.Session) -> bool:
        """Make the search, in place of the collection."""
        self._switches.install()
        trials = Trials(session, self._switches)
        tests, on_import = trials.map_tests()
        # A file's tests stay together, since a trial imports each file as it comes to it. Limits are the best killers.
        tests.sort(key=lambda test: ("figures" not in test.file, "limits" not in test.file, test.file))
        print(f"{len(tests)} tests take {sum(test.seconds for test in tests):.0f} s", flush=True)
        constants = [each for each in self._mutants if each.literal in on_import]
        others = [each for each in self._mutants if each.literal not in on_import]
        kills = thoroughly(kills_on_import, trials, constants, tests)
        print(f"{len(kills)} of the {len(constants)} mutants that are read on import are killed", flush=True)
        trials.warm_up(tests)
        kills |= thoroughly(kills_at_run_time, trials, others, tests)
        self.kills = kills
        return True

    def pytest_runtestloop(self) -> bool:
        """Run nothing more."""
        return True

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, item: pytest.Item, call: pytest.CallInfo) -> pytest.TestReport:
        """Report a test without its traceback, which takes longer than the test."""
        outcome = "failed" if call.excinfo else "passed"
        return pytest.TestReport(item.nodeid, item.location, {}, outcome, None, call.when)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("tests", nargs="*", default=TESTS, help="the folders or files of the tests that may kill")
    parser.add_argument("--only", default="", metavar="TEXT", help="try the mutants whose names hold this text")
    parser.add_argument("--retry", type=Path, metavar="FILE", help="try the survivors that an earlier run saved")
    parser.add_argument("--save", type=Path, metavar="FILE", help="save the names of the survivors")
    parser.add_argument("--verbose", action="store_true", help="also name each killer, and each number left out")
    return parser


def _kills(mutants: list[Mutant], tests: list[str]) -> Kills:
    search = SearchPlugin(mutants)
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    with tempfile.TemporaryDirectory() as scratch:
        # Hundreds of trials import the same modules, so their bytecode is kept, outside the checkout.
        sys.dont_write_bytecode, sys.pycache_prefix = False, f"{scratch}/bytecode"
        options = ["-qq", "--capture=no", "--assert=plain", f"--basetemp={scratch}/tests", f"--rootdir={ROOT}"]
        options += [f"-pno:{name}" for name in _PLUGINS_OFF]
        pytest.main([*options, *(str(ROOT / each) for each in tests)], plugins=[search])
    if search.kills is None:
        raise SystemExit("the tests could not be run")
    return search.kills


def _fate(mutant: Mutant, kills: Kills) -> tuple[str, str]:
    """What became of a mutant, and why."""
    if mutant in kills:
        return "killed", kills[mutant]
    for fate, marks in (("left out", NOT_FIGURES), ("equivalent", EQUIVALENT), ("unsettled", UNSETTLED)):
        if reason := reason_in(marks, mutant):
            return fate, reason
    return "survived", f"as {mutant.changed:.4g}"


def main() -> int:
    arguments = _parser().parse_args()
    numbers = [mutant for file in code_files() for mutant in mutants_of(file) if arguments.only in mutant.name]
    if arguments.retry:
        names = set(arguments.retry.read_text(encoding="utf-8").splitlines())
        numbers = [mutant for mutant in numbers if mutant.name in names]
        for name in sorted(names - {mutant.name for mutant in numbers}):
            print(f"not tried, since its line has changed or it was not chosen: {name}")
    mutants = [mutant for mutant in numbers if not reason_in(NOT_FIGURES, mutant)]
    kills = _kills(mutants, arguments.tests)

    counts: Counter[str] = Counter()
    survivors = []
    for mutant in numbers:
        fate, reason = _fate(mutant, kills)
        if fate == "survived":
            survivors.append(mutant)
        counts[fate] += 1
        if fate == "survived" or arguments.verbose:
            print(f"{fate}: {mutant.literal.file}:{mutant.line}: {mutant.source}  ({reason})")
    if arguments.save:
        arguments.save.write_text("".join(f"{mutant.name}\n" for mutant in survivors), encoding="utf-8")
    fates = ", ".join(f"{counts[fate]} {fate}" for fate in ("killed", "equivalent", "unsettled", "survived"))
    print(f"{len(mutants)} mutants: {fates}. {counts['left out']} other numbers were left out.")
    return 1 if survivors else 0


if __name__ == "__main__":
    sys.exit(main())
