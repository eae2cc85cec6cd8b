"""Reads models. Each format's reader gives an `ImportedModel` of solids, which `building` then measures."""
