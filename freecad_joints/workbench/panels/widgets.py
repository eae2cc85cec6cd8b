"""Widgets as all panels make them. Names from a model stay text, and text colours are the theme's."""

from collections.abc import Callable, Iterable, Mapping
from html import escape
from typing import Any

from .. import ICONS
from ..qt import Qt, QtGui


def label(text: str = "", name: str = "", *, rich: bool = False) -> Any:
    made = QtGui.QLabel()
    made.setObjectName(name)
    made.setTextFormat(Qt.RichText if rich else Qt.PlainText)
    made.setWordWrap(True)
    made.setText(text)
    return made


def tip(text: str) -> str:
    """Qt guesses whether a tooltip is markup."""
    return f"<p>{escape(text)}</p>".replace("\n", "<br>") if text else ""


def button(text: str, name: str, pressed: Callable[[], object]) -> Any:
    made = QtGui.QPushButton(text)
    made.setObjectName(name)
    made.setAutoDefault(False)
    made.clicked.connect(lambda *_: pressed())
    return made


def tool(icon: str, text: str, pressed: Callable[[], object]) -> Any:
    made = QtGui.QToolButton()
    made.setObjectName(f"Joints{icon}")
    made.setIcon(QtGui.QIcon(str(ICONS / f"Joints_{icon}.svg")))
    made.setToolTip(text)
    made.setAccessibleName(text)
    made.clicked.connect(lambda *_: pressed())
    return made


class Choice(QtGui.QComboBox):  # type: ignore[misc]
    """Keeps its values in Python, since Qt would convert them. It never widens its panel."""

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
        if list(options.items()) != list(self._options.items()):
            self._options = dict(options)
            self.clear()
            self.addItems(list(options.values()))
        self.setCurrentIndex(list(options).index(current) if current in options else 0)

    @property
    def value(self) -> Any:
        return list(self._options)[self.currentIndex()] if self._options else None

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()

    def wheelEvent(self, event: Any) -> None:
        event.ignore()  # scrolling a form must not change a value


def table(name: str, headings: Iterable[str]) -> Any:
    made = QtGui.QTreeWidget()
    made.setObjectName(name)
    made.setRootIsDecorated(False)
    made.setUniformRowHeights(True)
    made.setHeaderLabels(list(headings))
    return made


def browser(name: str) -> Any:
    made = QtGui.QTextBrowser()
    made.setObjectName(name)
    made.setOpenLinks(False)
    return made


def row(*parts: Any, grow: int | None = None) -> Any:
    return lay_out(QtGui.QWidget(), QtGui.QHBoxLayout, parts, grow)


def column(*parts: Any, grow: int | None = None) -> Any:
    return lay_out(QtGui.QWidget(), QtGui.QVBoxLayout, parts, grow)


def lay_out(widget: Any, kind: Any, parts: Iterable[Any], grow: int | None = None, margin: int = 0) -> Any:
    """`grow` is the number of the part that takes the spare room."""
    layout = kind(widget)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(4 + margin // 3)
    for number, part in enumerate(parts):
        layout.addWidget(part, int(number == grow))
    return widget


def scrolling(body: Any) -> Any:
    area = QtGui.QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QtGui.QFrame.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
    area.setWidget(body)
    return area


def problem_label() -> Any:
    """With a background of its own, and so its own ink."""
    made = label(name="JointsProblem")
    made.setStyleSheet("background: #fde3e1; color: #6b0b0f; border: 1px solid #be1218; padding: 4px")
    made.hide()
    return made


def show_problem(place: Any, text: str, most_lines: int = 3) -> None:
    lines = text.split("\n")
    place.setText("\n".join([*(line[:300] for line in lines[:most_lines]), *["…"] * (len(lines) > most_lines)]))
    place.setVisible(bool(text))
