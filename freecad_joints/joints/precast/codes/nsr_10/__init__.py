"""Colombia's NSR-10 for precast joints."""

from ..common.tables import Edition

EDITION = Edition(id="nsr-10", title="NSR-10")
