#!/usr/bin/python3
"""Runs the lessons on the kernel named java, and fails if their stored outputs are stale. With --write, renews them."""

import base64
import io
import re
import shutil
import sys
import tempfile
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from PIL import Image, ImageChops

ROOT = Path(__file__).resolve().parent.parent
MOST_BYTES = 1_000_000
# Durations and rounding errors depend on the machine.
VARYING = re.compile(r"\b\d+(\.\d+)?( m?s|e-\d+)\b")
# Another Java may smooth edges differently. A mark that has moved changes more pixels, and by more.
STRONG_CHANGE = 96
MOST_CHANGED_PIXELS = 40


def run(lesson):
    """Executes a copy, so that the files that a lesson writes stay out of the clone."""
    notebook = nbformat.read(lesson, as_version=4)
    metadata = dict(notebook.metadata)
    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(ROOT / "notebooks", Path(scratch, "notebooks"))
        Path(scratch, "lib").symlink_to(ROOT / "lib")
        NotebookClient(notebook, timeout=600, record_timing=False, resources={"metadata": {"path": folder}}).execute()
    notebook.metadata = nbformat.from_dict(metadata)
    for cell in code_cells(notebook):
        # The kernel answers %jars with a path of this machine.
        cell.outputs = [] if cell.source.startswith("%jars") else joined(cell.outputs)
        assert not any(output.get("name") == "stderr" for output in cell.outputs), f"{lesson.name} shows a red box"
    return notebook


def code_cells(notebook):
    return [cell for cell in notebook.cells if cell.cell_type == "code"]


def joined(outputs):
    """Printed text arrives in pieces of any size."""
    whole = []
    for output in outputs:
        if whole and output.output_type == "stream" and whole[-1].get("name") == output.name:
            whole[-1].text += output.text
        else:
            whole.append(output)
    return whole


def same_picture(first, second):
    one, other = (Image.open(io.BytesIO(base64.b64decode(png))).convert("RGB") for png in (first, second))
    if one.size != other.size:
        return False
    bands = ImageChops.difference(one, other).split()
    return all(sum(band.histogram()[STRONG_CHANGE:]) <= MOST_CHANGED_PIXELS for band in bands)


def same_output(stored, fresh):
    old, new = (output.get("data", {"stream": output.get("text")}) for output in (stored, fresh))
    return old.keys() == new.keys() and all(
        same_picture(old[kind], new[kind]) if kind == "image/png"
        else VARYING.sub("", old[kind]) == VARYING.sub("", new[kind])
        for kind in old)


def stale_cells(stored, fresh):
    return [new.execution_count for old, new in zip(code_cells(stored), code_cells(fresh))
            if len(old.outputs) != len(new.outputs) or not all(map(same_output, old.outputs, new.outputs))]


def main(arguments):
    problems = []
    for lesson in [Path(name) for name in arguments if name != "--write"] or sorted(ROOT.glob("notebooks/*.ipynb")):
        fresh = run(lesson)
        stale = stale_cells(nbformat.read(lesson, as_version=4), fresh)
        if stale and "--write" in arguments:
            nbformat.write(fresh, lesson)
        elif stale:
            problems.append(f"{lesson.name}: the outputs of cells {stale} are stale; run .ci/lessons.py --write")
        if lesson.stat().st_size >= MOST_BYTES:
            problems.append(f"{lesson.name} is 1 MB or more")
        print(f"ran {lesson.name}")
    return "\n".join(problems) or 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
