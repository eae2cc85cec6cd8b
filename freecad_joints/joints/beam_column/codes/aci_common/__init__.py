"""The rules that ACI 352R and ACI 318 share, and the national codes that follow them.

A rule that several editions use cites one or two of them. Each edition's table gives its own clause.
"""
