"""FreeCAD runs this with its window open. It uses the plug-in as a user would, and writes what it saw to seen.json."""
import json
import math
import os
import traceback

import FreeCAD
import FreeCADGui
import Part
import Sketcher
from FreeCAD import Placement, Rotation, Vector
from PySide import QtCore, QtWidgets

seen = {}


def use(selection, shot="", **values):
    """Runs the command on the selection, fills in its dialog, and returns what it says."""
    FreeCADGui.Selection.clearSelection()
    for owner, path in selection:
        FreeCADGui.Selection.addSelection(owner, path)
    said = []

    def answer():
        window = QtWidgets.QApplication.activeModalWidget()
        if isinstance(window, QtWidgets.QMessageBox):
            said.append(window.text())
            window.accept()
        elif window and not window.is_running and window.message.text():
            said.append(window.message.text())
            window.reject()
        elif window and not window.is_running:
            for name, value in {"sizes": "20", "gap": "0", "margin": "0", "moves": 0, "seconds": 1, **values}.items():
                field = getattr(window, name)
                field.setText(value) if isinstance(value, str) else field.setValue(value)
            if shot:
                window.grab().save(os.path.join(os.environ["REPACK_PLUGINS"], shot))
            QtCore.QTimer.singleShot(0, window.button.click)

    timer = QtCore.QTimer(interval=200, timeout=answer)
    timer.start()
    FreeCADGui.runCommand("Repack_Fill")
    timer.stop()
    return said


def state(document):
    return {item.Name: (item.Content, "Touched" in item.State) for item in document.Objects}


def circles(sketch, frame):
    """The sketch's circles as they lie in the document, in the coordinates of `frame`."""
    edges = sketch.Shape.Edges
    centres = [frame.inverse().multVec(edge.Curve.Center) for edge in edges]
    return [{"x": c.x, "y": c.y, "z": c.z, "diameter": 2 * edge.Curve.Radius} for c, edge in zip(centres, edges)]


def case(name, document, selection, frame, **values):
    document.recompute()
    before = state(document)
    said = use(selection, **values)
    new = [item for item in document.Objects if item.Name not in before]
    seen[name] = {"said": said, "disks": circles(new[0], frame) if new else None, "new": len(new),
                  "changed": [key for key, value in before.items() if state(document)[key] != value]}
    if new:
        if "shot" in values:
            FreeCADGui.SendMsgToActiveView("ViewFit")
            FreeCADGui.ActiveDocument.ActiveView.saveImage(os.path.join(os.environ["REPACK_PLUGINS"], "freecad.png"),
                                                           900, 600, "White")
        document.undo()
        seen[name]["undone"] = state(document).keys() == before.keys()


def main():
    seen["menu"] = [menu.title() for menu in FreeCADGui.getMainWindow().findChildren(QtWidgets.QMenu)
                    if any("Fill with circles" in action.text() for action in menu.actions())]
    document = FreeCAD.newDocument()
    document.UndoMode = 1
    tilted = Placement(Vector(5, -7, 11), Rotation(Vector(1, 2, 3), 25))

    # A tray of 30 x 20 with corners of radius 5 holds six disks of 10 only if its arcs stay arcs.
    box = Part.makeBox(30, 20, 4, Vector(0, 0, -4))
    tray = document.addObject("Part::Feature", "Tray")
    tray.Shape = box.makeFillet(5, [edge for edge in box.Edges if edge.BoundBox.ZLength > 1])
    part = document.addObject("App::Part", "Assembly")
    part.addObject(tray)
    part.Placement = tilted
    top = next(f"Tray.Face{i + 1}" for i, face in enumerate(tray.Shape.Faces) if face.BoundBox.ZMin > -1e-6)
    bent = next(f"Tray.Face{i + 1}" for i, face in enumerate(tray.Shape.Faces) if face.findPlane() is None)
    case("tray", document, [(part, top)], tilted, sizes="10", seconds=60)
    case("bent", document, [(part, bent)], tilted)
    case("nothing", document, [], tilted)
    case("bad size", document, [(part, top)], tilted, sizes="wide")
    case("too large", document, [(part, top)], tilted, sizes="21")

    # A slot with room for seven. Its first circle is fixed, and its second blocked.
    sketch = document.addObject("Sketcher::SketchObject", "Slot")
    sketch.Placement = tilted
    up = Vector(0, 0, 1)
    sketch.addGeometry([Part.LineSegment(Vector(10, 0), Vector(130.5, 0)),
                        Part.LineSegment(Vector(130.5, 20), Vector(10, 20)),
                        Part.ArcOfCircle(Part.Circle(Vector(130.5, 10), up, 10), -math.pi / 2, math.pi / 2),
                        Part.ArcOfCircle(Part.Circle(Vector(10, 10), up, 10), math.pi / 2, 3 * math.pi / 2),
                        *(Part.Circle(Vector(x, 10), up, 10) for x in (10, 50.25, 82))])
    sketch.addGeometry(Part.LineSegment(Vector(0, 10), Vector(140, 10)), True)
    sketch.addConstraint([Sketcher.Constraint("DistanceX", 4, 3, 10), Sketcher.Constraint("DistanceY", 4, 3, 10),
                          Sketcher.Constraint("Block", 5)])
    # A sketch that was only loaded has not been solved, and must still be known to be partly fixed.
    document.recompute()
    document.saveAs(os.path.abspath("slot.FCStd"))
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(os.path.abspath("slot.FCStd"))
    sketch, part = document.Slot, document.Assembly
    case("slot", document, [(sketch, "")], tilted, moves=3, seconds=60)
    sketch.addConstraint(Sketcher.Constraint("Block", 6))
    case("all fixed", document, [(sketch, "")], tilted, moves=3, seconds=60)

    # An ellipse with a round hole and a window.
    part.Visibility = sketch.Visibility = False
    plate = document.addObject("Part::Feature", "Plate")
    face = Part.Face(Part.Wire(Part.Ellipse(Vector(100, 60), 100, 60).toShape()))
    plate.Shape = face.cut([Part.Face(Part.Wire(Part.makeCircle(12, Vector(60, 60)))),
                            Part.makePlane(30, 20, Vector(120, 50))])
    case("ellipse", document, [(plate, "Face1")], Placement(), sizes="1in:4; 14", gap="1", margin="2",
         shot="freecad-dialog.png")


def run():
    try:
        main()
    except Exception:
        seen["failure"] = traceback.format_exc()
    with open("seen.json", "w", encoding="utf-8") as file:
        json.dump(seen, file)
    os._exit(0)


QtCore.QTimer.singleShot(1000, run)
