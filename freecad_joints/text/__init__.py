"""Everything that the user reads, in English and Spanish. The texts are in `en/` and `es/`, by topic."""

from .catalogues import LANGUAGES
from .translator import Translator

__all__ = ["LANGUAGES", "Translator"]
