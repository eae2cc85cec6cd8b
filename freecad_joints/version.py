VERSION = "0.1.0"  # also in package.xml
