"""Reading what users saved, writing without losing what was there, and finding optional libraries."""

import codecs
import errno
import importlib
import os
import re
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from .errors import error

LARGEST_TEXT = 20_000_000  # bytes
_INPUTS: ContextVar[set[Path] | None] = ContextVar("inputs", default=None)
_EARLIER_OUTPUT: ContextVar[Path | None] = ContextVar("earlier_output", default=None)
_PENDING: ContextVar["OutputSet | None"] = ContextVar("pending", default=None)


def require(module: str, package: str) -> None:
    """Looked for at each use: FreeCAD's Addon Manager can add or remove packages while it runs."""
    try:
        importlib.invalidate_caches()
        importlib.import_module(module)
    except ImportError as failure:
        raise error("error.missing_library", package=package, cause=str(failure)) from failure


@contextmanager
def sparing_inputs(earlier: Iterable[Path] = ()) -> Iterator[set[Path]]:
    """Within it, no file that has been read can be replaced: a project names schedules and tables of its own."""
    token = _INPUTS.set(inputs := set(earlier))
    try:
        yield inputs
    finally:
        _INPUTS.reset(token)


@contextmanager
def earlier_output(path: Path) -> Iterator[None]:
    """Within it, reading `path` to see what an earlier run left there does not make it an input."""
    token = _EARLIER_OUTPUT.set(path)
    try:
        yield
    finally:
        _EARLIER_OUTPUT.reset(token)


@contextmanager
def reading(path: Path) -> Iterator[None]:
    if (inputs := _INPUTS.get()) is not None and path != _EARLIER_OUTPUT.get():
        inputs.add(path.resolve())
    try:
        yield
    except FileNotFoundError as failure:
        raise error("error.no_file", file=str(path)) from failure
    except OSError as failure:
        raise error("error.cannot_read", file=str(path), cause=failure.strerror) from failure


def read_text(path: Path, largest: int = LARGEST_TEXT) -> str:
    with reading(path), path.open("rb") as file:
        data = file.read(largest + 1)
    if len(data) > largest:
        raise error("error.too_large", file=str(path), megabytes=largest // 1_000_000)
    return decode(data)


def decode(data: bytes) -> str:
    """UTF-8 or UTF-16, with or without a mark; failing those, Windows' Western code page."""
    encoding = "utf-8-sig"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        # One byte pasted from elsewhere must not garble the rest of a UTF-8 file.
        pieces = re.split("([\udc80-\udcff]+)", data.decode("utf-8-sig", errors="surrogateescape"))
        good, bad = "".join(pieces[::2]), "".join(pieces[1::2])
        if sum(not letter.isascii() for letter in good) >= len(bad):
            pieces[1::2] = [_western(piece.encode("utf-8", errors="surrogateescape")) for piece in pieces[1::2]]
            text = "".join(pieces)
        else:
            text = _western(data)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _western(data: bytes) -> str:
    return data.decode("cp1252", errors="replace")


@contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as failure:
        raise error("error.cannot_write", file=str(path), cause=failure.strerror) from failure


class OutputSet:
    """Files that are written aside, and then take their places all together or not at all."""

    def __init__(self) -> None:
        self._new: dict[Path, Path] = {}  # each output, with its scratch file
        self._old: dict[Path, Path | None] = {}  # each file that goes, with where it is kept
        self._folders: list[Path] = []  # those made for this set

    def add(self, path: Path) -> Path:
        """Gives the scratch file that will take the place of `path`."""
        _refuse_input(path)
        if path in self._new:
            raise error("error.would_overwrite", file=str(path))
        self._make_folder(path.parent)
        self._new[path] = _hidden_beside(path)
        return self._new[path]

    def remove(self, path: Path, keep_as: Path | None = None) -> None:
        """The file will be deleted, or moved to `keep_as`."""
        _refuse_input(path)
        if keep_as:
            self._make_folder(keep_as.parent)
        self._old[path] = keep_as

    def swap(self) -> None:
        """No old file is deleted until every new one is in place, so each step can be undone."""
        if len(self._new) == 1 and not self._old:  # one step, which not even a crash can cut in half
            [(path, scratch)] = self._new.items()
            with writing(path):
                os.replace(scratch, path)
            return
        aside = {path: self._old.get(path) or _hidden_beside(path) for path in (*self._old, *self._new)}
        moves: list[tuple[Path, Path]] = []
        try:
            for path, place in aside.items():
                if os.path.lexists(path):
                    with writing(path):
                        _move(path, place, moves)
            # The last written goes in first, so that a list of files is never missing one that a crash left.
            for path, scratch in reversed(self._new.items()):
                with writing(path):
                    _move(scratch, path, moves)
        except BaseException:
            _undo(moves)
            raise
        _delete(place for path, place in aside.items() if not self._old.get(path))

    def discard(self) -> None:
        _delete(self._new.values())
        for folder in reversed(self._folders):
            with suppress(OSError):
                folder.rmdir()

    def _make_folder(self, folder: Path) -> None:
        self._folders += [each for each in (*reversed(folder.parents), folder) if not each.exists()]
        folder.mkdir(parents=True, exist_ok=True)


def _refuse_input(path: Path) -> None:
    if path.resolve() in (_INPUTS.get() or ()):
        raise error("error.would_overwrite", file=str(path))


def _hidden_beside(path: Path) -> Path:
    return path.parent / f".{uuid.uuid4().hex[:12]}{path.suffix}"


def _move(source: Path, target: Path, moves: list[tuple[Path, Path]]) -> None:
    """Moves a file to a free name. It is entered in `moves` first, since a cancel can come at any moment."""
    if source.is_dir():
        raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))
    if os.path.lexists(target):
        raise OSError(errno.EEXIST, os.strerror(errno.EEXIST))
    moves.append((source, target))
    os.replace(source, target)


def _undo(moves: list[tuple[Path, Path]]) -> None:
    stranded = {}
    for source, target in reversed(moves):
        try:
            if os.path.lexists(target):
                os.replace(target, source)
        except OSError:
            stranded[target] = source
    if stranded:
        raise error("error.not_restored", moves=[f"{target} → {source}" for target, source in stranded.items()])


def _delete(files: Iterable[Path]) -> None:
    for file in files:
        with suppress(OSError):
            file.unlink()


@contextmanager
def all_or_nothing() -> Iterator[OutputSet]:
    """What is written within it takes its place at the end, unless anything fails. One within another joins it."""
    if outer := _PENDING.get():
        yield outer
        return
    token = _PENDING.set(outputs := OutputSet())
    try:
        yield outputs
        outputs.swap()
    except BaseException:
        outputs.discard()
        raise
    finally:
        _PENDING.reset(token)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a scratch file to write, which takes the place of `path` only once it and the rest of its set are whole."""
    with all_or_nothing() as outputs, writing(path):
        yield outputs.add(path)


def write_text(path: Path, text: str | Iterable[str]) -> None:
    with replacing(path) as scratch, scratch.open("wb") as file:
        file.writelines(encoded(text))


def encoded(text: str | Iterable[str]) -> Iterator[bytes]:
    """A whole text, or its pieces, as UTF-8."""
    return map(str.encode, [text] if isinstance(text, str) else text)
