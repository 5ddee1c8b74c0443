"""Marks the folder as a FreeCAD module. Documents and scripts import gearcad_objects when they need
it.
"""
