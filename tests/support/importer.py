"""Read a DXF with FreeCAD's own importer."""

import FreeCAD
import Import


def imported_edges(doc, path):
    """Return the file's edges, which replace whatever the document held."""
    for obj in doc.Objects:
        doc.removeObject(obj.Name)
    # Without the GUI, the importer of 1.0 can fail on its own layers.
    draft = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Draft")
    draft.SetBool("dxfUseDraftVisGroups", False)
    Import.readDXF(str(path), doc.Name)
    doc.recompute()
    shapes = [obj.Shape for obj in doc.Objects if obj.isDerivedFrom("Part::Feature")]
    return [edge for shape in shapes for edge in shape.Edges]
