"""What the report says of every code of the ACI family, and of no other."""

# Column strengths are nominal, and hoops add nothing to the joint's shear strength.
FAMILY_CONVENTIONS = ("convention.column_moment", "convention.hoops")
