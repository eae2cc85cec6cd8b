"""Reading what users saved, writing without losing what was there, and finding optional libraries."""

from .inputs import decode, earlier_output, read_text, reading, sparing_inputs
from .libraries import require
from .outputs import OutputSet, all_or_nothing, encoded, replacing, write_text, writing

__all__ = [
    "OutputSet",
    "all_or_nothing",
    "decode",
    "earlier_output",
    "encoded",
    "read_text",
    "reading",
    "replacing",
    "require",
    "sparing_inputs",
    "write_text",
    "writing",
]
