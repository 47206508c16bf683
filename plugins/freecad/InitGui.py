"""FreeCAD runs this when its window opens."""
import repack_command

repack_command.register()
