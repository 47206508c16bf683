"""The command "Fill with circles" of FreeCAD's Tools menu, and its dialog."""
from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui
import Part
from PySide import QtCore, QtWidgets

import repack
from repack_job import Refusal, Request, fill, summary
from repack_sheet import Surface, add_sketch, sheet_of, surface_of_face, surface_of_sketch

NAME = "Repack_Fill"
TITLE = "Fill with circles"


def selected_surface() -> Surface:
    # The paths are left unresolved, so that the placements of bodies, parts and links apply.
    picks = [(item.Object, path) for item in FreeCADGui.Selection.getSelectionEx("", 0)
             for path in item.SubElementNames or [""]]
    for owner, path in picks[:1]:
        chosen = owner.getSubObject(path, retType=1)
        shape = Part.getShape(owner, path, needSubElement=True)
        if chosen.isDerivedFrom("Sketcher::SketchObject") and len(FreeCADGui.Selection.getSelection()) == 1:
            return surface_of_sketch(chosen)
        if len(picks) == 1 and len(shape.Faces) == 1:
            return surface_of_face(shape.Faces[0])
    raise Refusal("Select one planar face, or one sketch.")


class Dialog(QtWidgets.QDialog):  # type: ignore[misc]
    """It stays open after bad input, so that nothing typed is lost."""
    last = Request()

    def __init__(self, surface: Surface) -> None:
        super().__init__(FreeCADGui.getMainWindow(), windowTitle=TITLE)
        self.surface, self.control, self.is_running = surface, repack.Control(), False
        self.sizes, self.gap, self.margin = (QtWidgets.QLineEdit(text) for text in
                                             (self.last.sizes, self.last.gap, self.last.margin))
        self.moves = QtWidgets.QSpinBox(maximum=1_000_000, value=self.last.moves)
        self.seconds = QtWidgets.QDoubleSpinBox(minimum=0.1, maximum=3600, decimals=1, suffix=" s")
        self.seconds.setValue(self.last.seconds)
        self.message = QtWidgets.QLabel(wordWrap=True, textFormat=QtCore.Qt.PlainText)
        self.bar = QtWidgets.QProgressBar(textVisible=False)
        self.button = QtWidgets.QPushButton("Fill", default=True, clicked=self.fill_or_stop)
        form = QtWidgets.QFormLayout(self)
        form.addRow("Diameters", self.sizes)
        form.addRow(QtWidgets.QLabel('As "62:10; 30": ten of 62, then as many of 30 as fit.\n'
                                     "Lengths are in mm, or name their unit: 1/8in."))
        form.addRow("Gap between circles", self.gap)
        form.addRow("Margin to the outline", self.margin)
        form.addRow("Circles that may move", self.moves)
        form.addRow("Search for", self.seconds)
        for widget in self.bar, self.message, self.button:
            form.addRow(widget)
        self.rejected.connect(self.control.cancel)

    def show_progress(self, progress: repack.Progress) -> None:
        self.bar.setValue(round(100 * progress.fraction))
        self.message.setText(f"{progress.added} so far")
        QtWidgets.QApplication.processEvents()

    def fill_or_stop(self) -> None:
        if self.is_running:
            self.control.cancel()
            return
        request = Dialog.last = Request(self.sizes.text(), self.gap.text(), self.margin.text(), self.moves.value(),
                                        self.seconds.value())
        self.control.reset()
        self.is_running = True
        self.button.setText("Stop, and keep the best")
        try:
            result = fill(sheet_of(self.surface, request), request, self.control, self.show_progress)
        except Refusal as refusal:
            self.message.setText(str(refusal))
            return
        finally:
            self.is_running = False
            self.button.setText("Fill")
        if self.isVisible():  # Closing the dialog abandons the run.
            add_sketch(FreeCAD.ActiveDocument, self.surface, result)
            self.accept()
            QtWidgets.QMessageBox.information(self.parent(), TITLE, summary(result))


class Command:
    def GetResources(self) -> dict[str, str]:
        return {"MenuText": f"{TITLE}...", "ToolTip": "Packs circles on a planar face, or within a sketch's outline"}

    def IsActive(self) -> bool:
        return FreeCAD.ActiveDocument is not None

    def Activated(self) -> None:
        try:
            Dialog(selected_surface()).exec_()
        except Refusal as refusal:
            QtWidgets.QMessageBox.information(FreeCADGui.getMainWindow(), TITLE, str(refusal))


class MenuEntry:
    def modifyMenuBar(self) -> list[dict[str, Any]]:
        return [{"insert": NAME, "menuItem": "Std_DlgParameter"}]


def register() -> None:
    FreeCADGui.addCommand(NAME, Command())
    FreeCADGui.addWorkbenchManipulator(MenuEntry())
