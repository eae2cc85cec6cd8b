"""What the engineer hands in."""

from ... import api
from ..desk import Desk
from ..panels import dialogs


def write_report(desk: Desk, title: str) -> None:
    workspace, say, results = desk.workspace, desk.workspace.say, desk.check()
    if path := dialogs.file_to_save(workspace, title, ["Word (*.docx)"], say("gui.report_name", name=results.name)):
        with workspace.job(title) as job:
            job.run(lambda: api.write_report(results, path, lang=say.language, units=say.units))
        dialogs.tell(workspace, title, say("summary.report", file=str(path)), opens=path)


def write_drawings(desk: Desk, title: str) -> None:
    workspace, say, results = desk.workspace, desk.workspace.say, desk.check()
    if folder := dialogs.folder_to_fill(workspace, title):
        with workspace.job(title) as job:
            paths = job.run(lambda: api.write_drawings(results, folder, lang=say.language, units=say.units))
        dialogs.tell(workspace, title, say("summary.drawings", count=len(paths), folder=str(folder)), opens=folder)
