"""Edits units' workbooks with openpyxl, as their commanders would: commander.py FOLDER WORKBOOK...

In each, two people get the loop "Führung", one is struck out and one is new. Prints the pagers that got the loop.
"""

import json
import sys
from pathlib import Path

from openpyxl import load_workbook
from openpyxl.styles import Font

crossed = []
for path in map(Path, sys.argv[2:]):
    workbook = load_workbook(path)
    rows = list(workbook.worksheets[0].iter_rows())
    header = next(row for row in rows if row[0].value == "Träger")
    loop = next(index for index, cell in enumerate(header) if "_Führung" in (cell.value or ""))
    below = rows[rows.index(header) + 1 :]
    first, second, leaving, *_ = (row for row in below if row[0].value and not row[loop].value)
    for row in first, second:
        row[loop].value = "x"
        crossed.append(row[1].value)
    leaving[0].font = Font(strike=True)
    spare = next(row for row in below if not row[1].value)
    spare[0].value, spare[loop].value = "Anna Neu", "x"
    workbook.save(Path(sys.argv[1]) / path.name)
print(json.dumps(crossed))
