"""Writing a set of files whole or not at all, so that a failure loses nothing that was there."""

import errno
import os
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from ..errors import error
from .inputs import refuse_input

_PENDING: ContextVar["OutputSet | None"] = ContextVar("pending", default=None)


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turn a failure to write `path` into an error that names it."""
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
        """Add an output to the set, and return the scratch file that will take the place of `path`."""
        refuse_input(path)
        if path in self._new:
            raise error("error.would_overwrite", file=str(path))
        self._make_folder(path.parent)
        self._new[path] = _hidden_beside(path)
        return self._new[path]

    def remove(self, path: Path, keep_as: Path | None = None) -> None:
        """Mark a file to be deleted with the swap, or to be moved to `keep_as`."""
        refuse_input(path)
        if keep_as:
            self._make_folder(keep_as.parent)
        self._old[path] = keep_as

    def swap(self) -> None:
        """Put the new files in place. No old file is deleted until they all are, so each step can be undone."""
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
        """Delete the scratch files, and the folders that were made for them."""
        _delete(self._new.values())
        for folder in reversed(self._folders):
            with suppress(OSError):
                folder.rmdir()

    def _make_folder(self, folder: Path) -> None:
        self._folders += [each for each in (*reversed(folder.parents), folder) if not each.exists()]
        folder.mkdir(parents=True, exist_ok=True)


def _hidden_beside(path: Path) -> Path:
    return path.parent / f".{uuid.uuid4().hex[:12]}{path.suffix}"


def _move(source: Path, target: Path, moves: list[tuple[Path, Path]]) -> None:
    """Move a file to a free name. It is entered in `moves` first, since a cancel can come at any moment."""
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
    """Put all that the block writes in place at its end, unless anything fails. A nested block joins the outer set."""
    if outer := _PENDING.get():
        yield outer
        return
    outputs = OutputSet()
    token = _PENDING.set(outputs)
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
    """Give a scratch file to write, which takes the place of `path` only once its whole set is written."""
    with all_or_nothing() as outputs, writing(path):
        yield outputs.add(path)


def write_text(path: Path, text: str | Iterable[str]) -> None:
    """Replace a file with a text, or with its pieces, in UTF-8."""
    with replacing(path) as scratch, scratch.open("wb") as file:
        file.writelines(encoded(text))


def encoded(text: str | Iterable[str]) -> Iterator[bytes]:
    """Encode a whole text, or its pieces, as UTF-8."""
    return map(str.encode, [text] if isinstance(text, str) else text)
