"""What the report says of every slab code of the ACI family, and of no other."""

# Critical sections lie at d/2, and the evidence is that of ACI's rules.
FAMILY_CONVENTIONS = ("convention_slab_column.sections", "convention_slab_column.evidence")
