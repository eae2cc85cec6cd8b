"""Runs tests under mutants. Each trial is a fork of one pytest session, so what is imported is imported once."""

import contextlib
import gc
import importlib
import os
import pickle
import signal
import sys
import time
import traceback
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

import pytest
from _pytest.runner import runtestprotocol

from .mutants import PACKAGE, ROOT, Literal, Mutant, code_files
from .switching import Switches

T = TypeVar("T")

# These read the docs or other people's models, or pin figures that the product itself gave.
_UNFIT_TESTS = ("test_the_generated_page", "test_any_joint.py", "test_experiments.py", "test_laboratory.py")
_UNFIT_FIXTURES = {"shared", "example"}
# These modules' caches hold nothing that follows from a code's figure, and are slow to fill.
_KEPT_CACHES = (
    "freecad_joints.text",
    "freecad_joints.project",
    "freecad_joints.kinds.registry",
    "freecad_joints.model.formula",
)
_SLOWEST_TEST = 0.4  # seconds of CPU
_LONGEST_TRIAL = 300


@dataclass(frozen=True, kw_only=True)
class MappedTest:
    """A test that passes without mutants, with the literals that it reads as it runs."""

    id: str
    seconds: float
    reads: frozenset[Literal]

    @property
    def file(self) -> str:
        return self.id.partition("::")[0]


def in_fork(work: Callable[[], T]) -> T:
    """The result of some work that is done in a fork, and so leaves this process as it is."""
    reading, writing = os.pipe()
    if (child := os.fork()) == 0:
        try:
            signal.setitimer(signal.ITIMER_PROF, _LONGEST_TRIAL)
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.__stdout__.fileno())
            with os.fdopen(writing, "wb") as pipe:
                pickle.dump(work(), pipe)
        except BaseException:
            traceback.print_exc()
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading, "rb") as pipe:
        answer = pipe.read()
    os.waitpid(child, 0)
    if not answer:
        raise RuntimeError("a trial crashed or never ended")
    return pickle.loads(answer)


class Trials:
    """The trials of one session. It starts with the codes not yet imported, so each trial imports them anew."""

    def __init__(self, session: pytest.Session, switches: Switches) -> None:
        self._session, self._switches = session, switches
        self._items: dict[str, pytest.Item] = {}

    def map_tests(self) -> tuple[list[MappedTest], frozenset[Literal]]:
        """Run the tests without mutants. Give those that may kill, and the literals that are read on import."""
        tests, on_import, libraries = in_fork(self._mapped)
        for name in [*libraries, "freecad_joints.pipeline"]:
            with contextlib.suppress(ImportError):  # some modules exist only as a side effect of another
                importlib.import_module(name)
        assert not self._switches.read, "the codes must not be imported before a trial"
        gc.freeze()
        return tests, on_import

    def warm_up(self, tests: Sequence[MappedTest]) -> None:
        """Import the codes and the tests for good. One test of each file loads what every trial would load again."""
        self._collect_all()
        for test in {test.file: test for test in tests}.values():
            _passes(self._items[test.id])
        for cache in _caches():
            cache.cache_clear()
        gc.freeze()

    def failing(self, mutants: Sequence[Mutant], tests: Sequence[MappedTest], *, most: int) -> list[MappedTest]:
        """The first few tests that fail when these mutants are all in effect."""
        return [tests[place] for place in in_fork(lambda: self._failing(mutants, tests, most))]

    def _collect(self, paths: list[str] | None) -> None:
        self._items = {item.nodeid: item for item in self._session.perform_collect(paths)}

    def _collect_all(self) -> None:
        for file in code_files():
            importlib.import_module(
                f"{PACKAGE.name}/{file}".removesuffix(".py").removesuffix("/__init__").replace("/", ".")
            )
        self._collect(None)
        if self._session.testsfailed:
            raise RuntimeError("some tests cannot be collected")

    def _failing(self, mutants: Sequence[Mutant], tests: Sequence[MappedTest], most: int) -> list[int]:
        self._switches.turn_on(mutants)
        failed: list[int] = []
        for place, test in enumerate(tests):
            if test.id not in self._items:
                self._collect([str(ROOT / test.file)])
            # A file that no longer imports has no tests, and one whose ids hold a figure has other ids.
            if test.id not in self._items or not _passes(self._items[test.id]):
                failed.append(place)
                if len(failed) == most:
                    break
        return failed

    def _mapped(self) -> tuple[list[MappedTest], frozenset[Literal], list[str]]:
        self._collect_all()
        on_import = frozenset(self._switches.read)
        caches = _caches()
        tests = []
        for item in filter(_may_kill, self._items.values()):
            for cache in caches:
                cache.cache_clear()  # or else only the first test to fill one would seem to read the figures
            self._switches.read.clear()
            started = time.process_time()
            if not _passes(item):
                print(f"left out, since it fails without mutants: {item.nodeid}", file=sys.stderr)
            elif (seconds := time.process_time() - started) < _SLOWEST_TEST:
                tests.append(MappedTest(id=item.nodeid, seconds=seconds, reads=frozenset(self._switches.read)))
        return tests, on_import, [name for name in sys.modules if not name.startswith((PACKAGE.name, "tests", "tools"))]


def _may_kill(item: pytest.Item) -> bool:
    if getattr(item.obj, "is_hypothesis_test", False) or _UNFIT_FIXTURES & set(item.fixturenames):
        return False
    return not any(piece in item.nodeid for piece in _UNFIT_TESTS)


def _passes(item: pytest.Item) -> bool:
    return not any(report.failed for report in runtestprotocol(item, log=False))


def _caches() -> list:
    modules = [
        module
        for name, module in sys.modules.items()
        if name.startswith(PACKAGE.name) and not name.startswith(_KEPT_CACHES)
    ]
    return [
        value
        for module in modules
        for value in vars(module).values()
        if hasattr(value, "cache_clear") and value.__module__ == module.__name__
    ]
