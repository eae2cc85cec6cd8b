"""The tabs of the joint panel, in their order. To add one, derive from `Tab` and list it here."""

from .checks import ChecksTab
from .data import DataTab
from .tab import Tab

TABS: list[type[Tab]] = [ChecksTab, DataTab]
