#!/usr/bin/python3
"""Prints as JSON what ezdxf finds in a DXF file: read_dxf.py FILE."""
import json
import sys

from ezdxf import math, recover

document, audit = recover.readfile(sys.argv[1])
model = document.modelspace()
bounds = {}
for layer, lines in model.query("LWPOLYLINE").groupby("layer").items():
    box = math.BoundingBox2d(point for line in lines for point in line.vertices())
    bounds[layer] = [round(value, 3) for value in (*box.extmin, *box.extmax)]
hatched = {}
for hatch in model.query("HATCH"):
    areas = sorted(math.area([vertex[:2] for vertex in path.vertices]) for path in hatch.paths)
    hatched[hatch.dxf.layer] = areas[-1] - sum(areas[:-1])  # For one outline and its holes.
json.dump({
    "repairs": [entry.message for entry in audit.errors + audit.fixes],
    "units": document.units,
    "bounds": bounds,
    "hatched": hatched,
    "texts": {text.plain_text(): list(text.dxf.insert) for text in model.query("TEXT")},
}, sys.stdout)
