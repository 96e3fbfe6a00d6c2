"""Prints the parts in which two workbooks differ, one on each line."""

import sys
import zipfile

blank, filled = (zipfile.ZipFile(path) for path in sys.argv[1:])
assert blank.namelist() == filled.namelist()
for name in sorted(blank.namelist()):
    if blank.read(name) != filled.read(name):
        print(name)
