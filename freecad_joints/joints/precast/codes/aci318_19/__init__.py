"""ACI 318-19 for precast joints."""

from ..common.tables import Edition

EDITION = Edition(id="aci318-19", title="ACI 318-19")
