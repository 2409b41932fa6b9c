"""Checks a runnable jar and the page that lists its libraries against the class path that the jar was made from."""

import re
import sys
from pathlib import Path
from zipfile import ZipFile

FOLDER = "META-INF/licenses/"
OUR_CLASSES = ("fairdecide/", "scripts/")
LEGAL_FILE = re.compile(r"(^|/)[^/]*(LICEN[CS]E|NOTICE|COPYING|COPYRIGHT)[^/]*(?<!\.class)(?<!\.xsb)(?<!/)$", re.IGNORECASE)
# Each of the licences in the jar grants its rights in one of these ways. A mere reference to a licence does not.
GRANT = re.compile(rb"Permission is hereby granted|Redistribution and use|TERMS AND CONDITIONS")
LGPL_3 = b"refers to version 3 of the GNU Lesser"
GPL_3 = b'"This License" refers to version 3 of the GNU General Public License.'


def problems(jar, page, libraries):
    names = set(jar.namelist())
    listed = {name for row in re.findall(r"(?m)^\| (`.*?) \|", page) for name in re.findall(r"`(.*?)`", row)}
    unexplained = {name for name in names if name.endswith(".class") and not name.startswith(OUR_CLASSES)}
    for artifact, library in libraries.items():
        unexplained -= set(library.namelist())
        folder = f"{FOLDER}{artifact}/"
        texts = b"".join(jar.read(name) for name in names if name.startswith(folder))
        if not GRANT.search(texts):
            yield f"{artifact} has no licence text in the jar"
        if LGPL_3 in texts and GPL_3 not in texts:
            yield f"{artifact} is under the LGPL 3, but the GPL does not accompany it"
        for name in filter(LEGAL_FILE.search, library.namelist()):
            if folder + name not in names:
                yield f"{name} of {artifact} is not in the jar"
        if artifact not in listed:
            yield f"{artifact} is not in the table of libraries"
    if unexplained:
        yield f"{min(unexplained)} is from a library that is not on the class path"
    folders = {name.split("/")[2] for name in names if name.startswith(FOLDER)} - {""}
    for artifact in (listed | folders) - libraries.keys():
        yield f"{artifact} has a licence or a line in the table, but is not in the jar"
    for name in filter(LEGAL_FILE.search, names):
        if not name.startswith(FOLDER) and any(name in library.namelist() for library in libraries.values()):
            yield f"{name} is a library's, but looks like ours"


def main(jar, page, class_path):
    # In Maven's repository, a jar's path is GROUP/ARTIFACT/VERSION/FILE.
    libraries = {Path(path).parts[-3]: ZipFile(path) for path in class_path.split(":")}
    found = sorted(problems(ZipFile(jar), Path(page).read_text(encoding="utf-8"), libraries))
    if found:
        return "\n".join(f"FAILED: {problem}" for problem in found)
    print(f"ok: {len(libraries)} libraries have their licences in the jar and are in the docs")
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
