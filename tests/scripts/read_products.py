"""Run by freecadcmd: imports set.step as FreeCAD's own importer does, with its products and
links, and writes result.json."""
import json
import sys

import FreeCAD
import Import


def describe(use):
    return {"product": use.getLinkedObject().Label, "origin": tuple(use.Placement.Base)}


try:
    # Otherwise the uses of one product would be folded into an array.
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Import")
    settings.SetBool("ReduceObjects", False)
    document = FreeCAD.newDocument()
    Import.insert("set.step", document.Name, merge=False, useLinkGroup=True)
    (root,) = document.findObjects("App::LinkGroup")
    found = {
        "name": root.Label,
        "shapes": len(document.findObjects("Part::Feature")),
        "uses": [describe(use) for use in root.ElementList],
    }
    with open("result.json", "w") as result:
        json.dump(found, result)
finally:
    sys.exit()
