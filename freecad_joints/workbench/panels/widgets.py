"""Widgets as all panels make them. Names from a model stay text, and text colours are the theme's."""

from collections.abc import Callable, Iterable, Mapping
from html import escape
from typing import Any

from .. import ICONS
from ..qt import Qt, QtGui

_LONGEST_LINE = 300  # letters of a problem


def label(text: str = "", name: str = "", *, rich: bool = False) -> Any:
    """A label that wraps. Its text is plain unless it is `rich`."""
    made = QtGui.QLabel()
    made.setObjectName(name)
    made.setTextFormat(Qt.RichText if rich else Qt.PlainText)
    made.setWordWrap(True)
    made.setText(text)
    return made


def tip(text: str) -> str:
    """A plain text as a tooltip. It is escaped, since Qt guesses whether a tooltip is markup."""
    return f"<p>{escape(text)}</p>".replace("\n", "<br>") if text else ""


def button(text: str, name: str, pressed: Callable[[], object]) -> Any:
    made = QtGui.QPushButton(text)
    made.setObjectName(name)
    made.setAutoDefault(False)
    made.clicked.connect(lambda *_: pressed())
    return made


def tool(icon: str, text: str, pressed: Callable[[], object]) -> Any:
    """A small button with the icon of a command, and `text` as its tooltip."""
    made = QtGui.QToolButton()
    made.setObjectName(f"Joints{icon}")
    made.setIcon(QtGui.QIcon(str(ICONS / f"Joints_{icon}.svg")))
    made.setToolTip(text)
    made.setAccessibleName(text)
    made.clicked.connect(lambda *_: pressed())
    return made


class Choice(QtGui.QComboBox):  # type: ignore[misc]
    """A drop-down list that never widens its panel. It keeps its values in Python, since Qt would convert them."""

    def __init__(self, name: str, chosen: Callable[[], object] | None = None) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(4)
        self.setMaxVisibleItems(20)
        self.setFocusPolicy(Qt.StrongFocus)
        self._options: dict[Any, str] = {}
        if chosen:
            self.activated.connect(lambda *_: chosen())

    def offer(self, options: Mapping[Any, str], current: object = None) -> None:
        """List the options' texts, and choose `current`, or else the first."""
        if list(options.items()) != list(self._options.items()):
            self._options = dict(options)
            self.clear()
            self.addItems(list(options.values()))
        self.setCurrentIndex(list(options).index(current) if current in options else 0)

    @property
    def value(self) -> Any:
        """The value of the chosen option, or None if there are none."""
        return list(self._options)[self.currentIndex()] if self._options else None

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()

    def wheelEvent(self, event: Any) -> None:
        event.ignore()  # scrolling a form must not change a value


def table(name: str, headings: Iterable[str]) -> Any:
    """A flat table of rows."""
    made = QtGui.QTreeWidget()
    made.setObjectName(name)
    made.setRootIsDecorated(False)
    made.setUniformRowHeights(True)
    made.setHeaderLabels(list(headings))
    return made


def browser(name: str) -> Any:
    """A page of rich text, whose links lead nowhere."""
    made = QtGui.QTextBrowser()
    made.setObjectName(name)
    made.setOpenLinks(False)
    return made


def row(*children: Any, grow: int | None = None) -> Any:
    return lay_out(QtGui.QWidget(), QtGui.QHBoxLayout, children, grow)


def column(*children: Any, grow: int | None = None) -> Any:
    return lay_out(QtGui.QWidget(), QtGui.QVBoxLayout, children, grow)


def lay_out(widget: Any, layout_class: Any, children: Iterable[Any], grow: int | None = None, margin: int = 0) -> Any:
    """Lay out a widget's children. `grow` is the number of the one that takes the spare room."""
    layout = layout_class(widget)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(4 + margin // 3)
    for number, child in enumerate(children):
        layout.addWidget(child, 1 if number == grow else 0)
    return widget


def scrolling(body: Any) -> Any:
    """A frameless area in which `body` scrolls up and down."""
    area = QtGui.QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QtGui.QFrame.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
    area.setWidget(body)
    return area


def problem_label() -> Any:
    """A hidden label for `show_problem`. It has a background of its own, and so its own ink."""
    made = label(name="JointsProblem")
    made.setStyleSheet("background: #fde3e1; color: #6b0b0f; border: 1px solid #be1218; padding: 4px")
    made.hide()
    return made


def show_problem(place: Any, text: str, most_lines: int = 3) -> None:
    """Show the start of a problem in its label, or hide the label if there is none."""
    lines = text.split("\n")
    shown = [line[:_LONGEST_LINE] for line in lines[:most_lines]]
    if len(lines) > most_lines:
        shown.append("…")
    place.setText("\n".join(shown))
    place.setVisible(bool(text))
