"""The file formats in which a sheet or a picture is written."""
