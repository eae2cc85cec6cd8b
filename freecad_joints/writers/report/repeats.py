"""Several checks of a joint start from the same arithmetic. A report works it out once."""

from dataclasses import replace

from ...model.message import Message
from ...model.results import Check, Step


def without_repeats(check: Check, seen: set[Step]) -> Check:
    """A check without the steps that were worked out before, which are those in `seen`.

    Such a step becomes a given value, or goes if nothing left needs it. What is compared is always worked out, so
    that each verdict can be followed by itself. `seen` gains this check's steps.
    """
    steps = [step for step in check.steps if isinstance(step, Step)]
    operands = {name for step in steps if step.formula for name in step.formula.symbols}
    # A step that follows from a new one is shown, even if it happens to come out as before.
    new: list[Step] = []
    for later in steps:
        follows = later.formula and any(each.formula and each.symbol in later.formula.symbols for each in new)
        if later not in seen or follows:
            new.append(later)
    needed: set[str] = set()
    kept: list[Step | Message] = []
    for step in reversed(check.steps):
        if isinstance(step, Message):
            if kept and isinstance(kept[-1], Step):
                kept.append(step)
            continue
        wanted = step.symbol in needed
        needed.discard(step.symbol)
        if step in new or step.symbol in (check.compared or ()) or step.symbol not in operands:
            kept.append(step)
            needed.update(step.formula.symbols if step.formula else ())
        elif wanted:
            kept.append(Step(step.symbol, step.value, step.dimension))
    seen.update(steps)
    return replace(check, steps=tuple(reversed(kept)))
