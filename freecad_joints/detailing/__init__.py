"""A joint's bars in 3D (`cage`), and the sheet drawn from them (`sheet`). No file formats here."""
