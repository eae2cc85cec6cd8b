"""BS 8110-1:1997, which is withdrawn, for precast joints."""

from ..common.tables import Edition

EDITION = Edition(id="bs8110", title="BS 8110-1:1997")
