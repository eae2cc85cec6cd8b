"""The forms of a joint, beside its sketches. An edit is checked, and stored, as soon as it is typed."""

from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from ....errors import JointsError
from ....model.results import JointResult
from ....model.units import FORCE, MOMENT
from ....presentation.detailing import part_with_interaction
from ....presentation.results import reason
from ....project.toml.writing import changed
from ...editing.pages import Page, entries_of, pages_of
from ...editing.problems import explained
from ...editing.scopes import Scope, page_edit, scopes_of
from ...editing.settings import CODE, MATERIALS, SettingsGroup, code_options
from ...qt import Qt, QtGui
from ...state.job import Cancelled
from ...state.workspace import Workspace
from .. import sketches
from ..forms.form import Form
from ..widgets import Choice, column, label, lay_out, problem_label, row, scrolling, show_problem, tip
from .tab import Tab


class _ShownForm(NamedTuple):
    """Which form is in the tab. What is typed in it belongs to that form alone."""

    session: object
    joint: str
    page: str


class EditTab(Tab):
    """One form of a joint or of the project at a time, with the choice of what an edit applies to."""

    title = "tab.edit"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        tr = self.tr
        self._pages: dict[str, Page | SettingsGroup] = {}
        self._shown: _ShownForm | None = None
        self._wanted_page = ""  # the page that the user last chose
        self._applying = False
        self._page, self._scope = Choice("JointsPage", self._turn_page), Choice("JointsScope", self._note_scope)
        self._scope.setToolTip(tip(tr("form.scope")))
        self._wanted_scope = Scope.JOINT
        self._form = Form(workspace, self._apply, narrow=True)
        self._more = QtGui.QCheckBox(tr("form.more"))
        self._more.setObjectName("JointsMore")
        self._more.clicked.connect(self.present_again)
        self._problem, self._governing = problem_label(), label(name="JointsGoverning")
        self._section, self._plan, self._diagram = (
            sketches.Sketch(f"Joints{each}") for each in ("Section", "Plan", "Diagram")
        )
        self._diagram.setToolTip(tip(tr("form.diagram_tip")))
        self._sketches = column(self._section, self._plan, self._diagram)
        fields = column(self._form, self._more, QtGui.QWidget(), grow=2)
        fields.layout().setContentsMargins(0, 0, 4, 0)
        body, top = row(scrolling(fields), self._sketches), row(self._page, self._scope)
        for layout, shares in ((body.layout(), (3, 2)), (top.layout(), (2, 3))):
            for number, share in enumerate(shares):
                layout.setStretch(number, share)
        lay_out(self, QtGui.QVBoxLayout, (top, self._governing, self._problem, body), grow=3, margin=3)

    def present(self, result: JointResult) -> None:
        outcome, tr = self.workspace.outcome, self.tr
        assert outcome
        geometry = outcome.in_force.geometries[result.geometry.id]
        own = pages_of(geometry, result, outcome.project)
        of_project = (CODE, MATERIALS, *code_options())
        self._pages = {**{page.id: page for page in own}, **{group.id: group for group in of_project}}
        titles = {page.id: tr.show(page.title) for page in own}
        self._page.offer(titles | {each.id: tr(f"settings.{each.id}") for each in of_project}, self._wanted_page)
        page = self._pages[self._page.value]
        if self._shown and self._shown.joint != geometry.id and self._wanted_scope is not Scope.SELECTION:
            self._wanted_scope = Scope.JOINT  # a wide one must not outlast the joint that it was chosen for
        if isinstance(page, Page):
            scopes = scopes_of(page, len(self.workspace.session.selection) if self.workspace.session else 1)
            self._scope.offer({scope: tr.show(text) for scope, text in scopes.items()}, self._wanted_scope)
            entries = entries_of(page, geometry, result, outcome.in_force)
        else:
            self._scope.offer({None: tr("form.scope_project")})
            entries = page.entries(outcome.source.text, outcome.project)

        shown = _ShownForm(self.workspace.session, joint=geometry.id, page=page.id)
        same = shown == self._shown and not self._applying
        if not same:
            show_problem(self._problem, "")
        self._shown = shown
        self._form.present([each for each in entries if each.usual or self._more.isChecked()], keep_typed=same)
        self._more.setVisible(not all(each.usual for each in entries))
        self._governing.setText(tr("gui.stale") if self.workspace.stale else reason(result, tr))
        self._form.setEnabled(not self.workspace.stale)
        self._draw(result, [member.part for member in page.members] if isinstance(page, Page) else [])

    def _draw(self, result: JointResult, paths: list[str]) -> None:
        """Draw the sketches for the form of the members with these paths."""
        tr, members, above = self.tr, result.members, paths == ["column_above"]
        beams = [beam for beam in members.beams if beam.shape.path in paths] if members else []
        if members is None:
            self._section.present("", None)
        elif beams:
            caption = tr("member.beam", face=beams[0].shape.face)
            self._section.present(caption, partial(sketches.beam_section, beam=beams[0]))
        else:
            shown = members.column_above if above else members.column
            caption = tr("member.column_above" if above else "member.column")
            self._section.present(caption, partial(sketches.column_section, column=shown) if shown else None)
        self._plan.present(tr("form.plan"), partial(sketches.plan, geometry=result.geometry, chosen=paths, tr=tr))
        caption = f"P–M, {tr.unit(FORCE)}, {tr.unit(MOMENT)}"
        part = part_with_interaction(result)
        curves = partial(sketches.interaction, part=part, above=above, tr=tr) if part else None
        self._diagram.present(caption, curves)

    def keyPressEvent(self, event: Any) -> None:
        """Drop, on Escape, what was typed and not applied."""
        if event.key() == Qt.Key_Escape:
            self._shown = None
            self.present_again()
        else:
            event.ignore()

    def _turn_page(self) -> None:
        self._wanted_page = self._page.value
        self.present_again()

    def _note_scope(self) -> None:
        self._wanted_scope = self._scope.value or self._wanted_scope

    def _apply(self) -> None:
        """Store what is typed in the form, or show why it is refused."""
        workspace, outcome, result = self.workspace, self.workspace.outcome, self.workspace.current
        if self._applying or outcome is None or result is None or workspace.stale:
            return
        if self._shown != _ShownForm(workspace.session, joint=result.geometry.id, page=self._page.value):
            return
        self._applying = True
        try:
            with suppress(Cancelled):
                if values := self._form.typed():
                    self._store(self._pages[self._page.value], values)
        except JointsError as failure:
            show_problem(self._problem, explained(failure, self.tr))
            self._form.mark_refused()
        finally:
            self._applying = False

    def _store(self, page: Page | SettingsGroup, values: dict[str, object]) -> None:
        workspace, outcome, step = self.workspace, self.workspace.outcome, self.tr("form.step")
        assert outcome
        if isinstance(page, SettingsGroup):
            text = outcome.source.text
            workspace.apply(changed(text, [page.change(text, values)], units=self.tr.units), step)
        else:
            geometries = outcome.in_force.geometries
            selected = [geometries[each.geometry.id] for each in workspace.selected]
            workspace.edit(page_edit(page, self._scope.value, values, selected, geometries.values()), step)
