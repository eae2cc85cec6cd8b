"""A joint's bars in 3D (`cage`), and the sheets drawn from them (`sheets`). No file formats here."""
