"""All that needs FreeCAD's GUI, in a folder for each job.

The view providers are in no folder, because saved documents name their module.
"""
