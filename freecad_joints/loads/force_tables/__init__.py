"""The forces of an analysis, from the tables that ETABS and SAP2000 export."""

from .reading import list_combinations

__all__ = ["list_combinations"]
