#!/usr/bin/python3
"""Runs a notebook on the kernel named java, and prints each output on one line after its type. An error stops it."""

import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

path = Path(sys.argv[1])
notebook = nbformat.read(path, as_version=4)
NotebookClient(notebook, kernel_name="java", timeout=600, resources={"metadata": {"path": path.parent}}).execute()
for cell in notebook.cells:
    for output in cell.get("outputs", []):
        for kind, value in output.get("data", {output.get("name"): output.get("text")}).items():
            print(f"{kind}:", " ".join(value.split()))
