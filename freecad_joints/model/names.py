"""Tells when two names are the same: users type them in any letter case, and with any spaces."""

import unicodedata
from functools import lru_cache


@lru_cache(maxsize=100_000)
def folded(name: str) -> str:
    """A name in the form in which names are compared."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())
