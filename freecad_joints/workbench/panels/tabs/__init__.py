"""The tabs of the joint panel, in their order. To add one, derive from `Tab` and list it here."""

from .checks import ChecksTab
from .codes import CodesTab
from .data import DataTab
from .edit import EditTab
from .figures import FiguresTab
from .tab import Tab

TABS: list[type[Tab]] = [ChecksTab, EditTab, DataTab, FiguresTab, CodesTab]
