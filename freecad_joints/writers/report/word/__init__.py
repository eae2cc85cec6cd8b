"""How a Word document is made. It knows nothing of joints; `chapters` knows nothing of XML."""

from .body import Cell, Image, Word
from .equations import Equation
from .markup import Strong, Tinted
from .template import Template

__all__ = ["Cell", "Equation", "Image", "Strong", "Template", "Tinted", "Word"]
