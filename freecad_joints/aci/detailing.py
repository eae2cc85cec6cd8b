"""The spacings, bends and hooks of ACI 318-19, chapter 25."""

from ..calc.detailing_rules import DetailingRules

DETAILING = DetailingRules()
