"""Everything that the user reads, in English and Spanish. The texts are in `en.toml` and `es.toml`."""

from .wording import LANGUAGES, Wording

__all__ = ["LANGUAGES", "Wording"]
