"""The user's language and units. Whatever changes a verdict is in the document instead."""

from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from ..model.units import SYSTEMS
from ..text import LANGUAGES, Translator


def _parameters() -> Any:
    return FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Joints")


def translator() -> Translator:
    """The translator for the language and units last chosen. At first the language is FreeCAD's own."""
    language, units = _parameters().GetString("Language", ""), _parameters().GetString("Units", "")
    if language not in LANGUAGES:
        language = "es" if FreeCADGui.getLocale().startswith("Spanish") else "en"
    return Translator(language, units if units in SYSTEMS else "si")


def keep_translator(tr: Translator) -> None:
    """Keep a choice of language and units for the next start."""
    _parameters().SetString("Language", tr.language)
    _parameters().SetString("Units", tr.units)


def template() -> str:
    """The firm's template for reports, as last used."""
    return str(_parameters().GetString("Template", ""))


def keep_template(path: Path | None) -> None:
    """Keep the template of a report for the next one."""
    _parameters().SetString("Template", str(path or ""))
