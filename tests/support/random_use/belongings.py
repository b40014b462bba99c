"""What the user has made or typed, which only the user may change."""

from .solids import class_of

_MARK = "mine"  # in an object's description, so that its copies have it too
_VALUES = (
    *("Label", "Length", "Radius", "Text", "Base", "Tool", "Support", "Source", "Template"),
    *("Placement", "ExpressionEngine", "Visibility"),
)
_INPUTS = ("Label", "Width", "CenterWidth", "Thickness", "WingAngle", "RibThickness", "RibCount")


def claim(*objects):
    for obj in objects:
        obj.Label2 = _MARK


def is_users(obj):
    return obj.Label2 == _MARK


def belongings_of(doc):
    """Return the values of the user's objects and the inputs of the moldboards, by name."""
    found = {}
    for obj in doc.Objects:
        if class_of(obj) == "Moldboard":
            found[obj.Name] = {name: _plain(getattr(obj, name)) for name in _INPUTS}
        elif is_users(obj):
            names = (name for name in _VALUES if name in obj.PropertiesList)
            found[obj.Name] = values = {name: _plain(getattr(obj, name)) for name in names}
            if obj.isDerivedFrom("TechDraw::DrawView"):
                pages = (each for each in obj.InList if each.isDerivedFrom("TechDraw::DrawPage"))
                values["Pages"] = sorted({page.Name for page in pages})
            if obj.isDerivedFrom("Part::Cut"):  # it moves with its moldboard
                del values["Placement"]
    return found


def _plain(value):
    if isinstance(value, list | tuple):
        return [_plain(each) for each in value]
    if hasattr(value, "Rotation") and hasattr(value, "Base"):
        return [round(x, 6) for x in (*value.Base, *value.Rotation.Q)]
    return getattr(value, "Name", None) or getattr(value, "Value", value)


def check_intact(before, now, spared=()):
    """All is as it was, but for the objects named in `spared`, which the user has changed."""
    for name in before.keys() - {*spared}:
        assert name in now, f"the user's {name} is lost"
        assert now[name] == before[name], f"the user's {name} is changed"
