"""Reading what users saved, and remembering it so that no output replaces it."""

import codecs
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from ..errors import error

LARGEST_TEXT = 20_000_000  # bytes
_INPUTS: ContextVar[set[Path] | None] = ContextVar("inputs", default=None)
_EARLIER_OUTPUT: ContextVar[Path | None] = ContextVar("earlier_output", default=None)


@contextmanager
def sparing_inputs(earlier: Iterable[Path] = ()) -> Iterator[set[Path]]:
    """Record the files that are read within the block, and let no output replace them or those in `earlier`.

    The arguments of a command are not enough for this, since a project names schedules and tables of its own.
    """
    inputs = set(earlier)
    token = _INPUTS.set(inputs)
    try:
        yield inputs
    finally:
        _INPUTS.reset(token)


@contextmanager
def earlier_output(path: Path) -> Iterator[None]:
    """Let the block read `path`, to see what an earlier run left there, without making it an input."""
    token = _EARLIER_OUTPUT.set(path)
    try:
        yield
    finally:
        _EARLIER_OUTPUT.reset(token)


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Record `path` as an input, and turn a failure to read it into an error that names it."""
    inputs = _INPUTS.get()
    if inputs is not None and path != _EARLIER_OUTPUT.get():
        inputs.add(path.resolve())
    try:
        yield
    except FileNotFoundError as failure:
        raise error("error.no_file", file=str(path)) from failure
    except OSError as failure:
        raise error("error.cannot_read", file=str(path), cause=failure.strerror) from failure


def read_text(path: Path, largest: int = LARGEST_TEXT) -> str:
    """The text of a file of at most `largest` bytes, in any encoding that `decode` knows."""
    with reading(path), path.open("rb") as file:
        data = file.read(largest + 1)
    if len(data) > largest:
        raise error("error.too_large", file=str(path), megabytes=largest // 1_000_000)
    return decode(data)


def decode(data: bytes) -> str:
    """The text of bytes in UTF-8 or UTF-16, with or without a mark, or else in Windows' Western code page."""
    encoding = "utf-8-sig"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text = _mixed(data)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _mixed(data: bytes) -> str:
    """Decode bytes that are not all UTF-8. One byte pasted from elsewhere must not garble the rest of a UTF-8 file."""
    # The pieces alternate between valid text and runs of escaped bytes.
    pieces = re.split("([\udc80-\udcff]+)", data.decode("utf-8-sig", errors="surrogateescape"))
    valid, invalid = "".join(pieces[::2]), "".join(pieces[1::2])
    if sum(not letter.isascii() for letter in valid) < len(invalid):
        return _western(data)
    pieces[1::2] = [_western(piece.encode("utf-8", errors="surrogateescape")) for piece in pieces[1::2]]
    return "".join(pieces)


def _western(data: bytes) -> str:
    return data.decode("cp1252", errors="replace")


def refuse_input(path: Path) -> None:
    """Raise an error if writing to `path` would replace a file that has been read."""
    if path.resolve() in (_INPUTS.get() or ()):
        raise error("error.would_overwrite", file=str(path))
