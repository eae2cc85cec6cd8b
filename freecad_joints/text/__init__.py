"""Everything that the user reads, in English and Spanish. The texts are in `en/` and `es/`, by topic."""

from .wording import LANGUAGES, Wording

__all__ = ["LANGUAGES", "Wording"]
