"""What the user may have meant by a key that is not known."""

import difflib
import unicodedata
from collections.abc import Iterable, Mapping

from ...model.message import Message, message
from ..fields import Field, Fields

LEAST_SIMILARITY = 0.72  # "este" is 0.75 like "west", which is why the aliases are tried first
LONGEST_KEY = 60


def bare(text: str) -> str:
    """The text in small letters, and with no accents."""
    return "".join(each for each in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(each))


class Hints:
    """Knows the aliases of a file's keys, and the table in which each key belongs."""

    def __init__(self, homes: Mapping[str, Fields], fields: Iterable[Field]) -> None:
        """`homes` has the tables under their headers. The top of the file has the header ""."""
        self._homes = homes
        self._aliases: dict[str, list[str]] = {}  # they serve a key of that name in any table
        for field in fields:
            if field.aliases:
                self._aliases.setdefault(field.key, field.aliases.split())

    def unknown_key(self, typed: str, known: Fields) -> Message:
        """What to say of a key that is not among those `known` in its table."""
        word = bare(typed[:LONGEST_KEY]).replace(" ", "_").replace("-", "_")
        words = {alias: key for key in known for alias in self._aliases.get(key, ())} | {key: key for key in known}
        if word in words:
            return message("project.unknown_key", nearest=words[word])
        aliased = [key for key, aliases in self._aliases.items() if word in aliases]
        for key in (word, *aliased):
            if headers := [header for header, fields in self._homes.items() if key in fields]:
                if "" in headers:
                    return message("project.key_of_top", key=key)
                return message("project.key_of_table", key=key, tables=headers)
        near = [] if aliased else difflib.get_close_matches(word, words, n=1, cutoff=LEAST_SIMILARITY)
        if near:
            return message("project.unknown_key", nearest=words[near[0]])
        return message("project.no_such_key", known=list(known))
