column-stamp = Export stamp
column-controller-type = Controller type
file-in-use = { $path } is open in another program, such as Excel, or is write-protected. Close the file there, or choose another name.

import-export-other-kind = This table was exported as “{ $exported }”, and cannot be imported as “{ $kind }”.
import-export-district-differs = the district has other values since the export, and those changes stay.
import-export-used-up = Export the table anew before you edit on. This file does not know that it was imported, so importing it again can take back later corrections.
import-renamed = { $from } is now { $to }.
import-export-deleted = the record was deleted since the export, and stays so. To add it again, empty the cell “Export stamp”.
import-export-cleared = the row was cleared. An import deletes no records.
import-export-json-cleared = the JSON cell was emptied. Its fields stay; to empty them all, write {"{}"} into it.
import-export-other-heading = the column “{ $column }” was not exported under that heading, so an empty cell in it changes nothing.
import-export-no-object = Expected the fields that an export writes into this cell, in braces.
import-export-reformatted = “{ $column }” seems only to have been reformatted by the spreadsheet, as 007 is to 7. The district's value stays.
import-export-stamp-damaged = the cell “Export stamp” was altered. So it is not known what was edited, and every difference is a conflict.
import-export-other-record = under this id the district seems to have another record than the exported one. So every difference is a conflict.
import-export-group-stays = an import does not change a group's name or use. Edit the group itself for that.
import-export-key-taken = { $record } exists before this import. To swap or shift ids, give free ones first.
import-export-key-of-row = Before this import, this id belongs to the record in row { $row }.
import-export-which-copy = Several rows come from { $record }, and none has its id any more. Empty the cell “Export stamp” in the new ones.
import-export-typed-over = The row was exported as { $record }, and can no longer be recognised. If it is a new record, empty the cell “Export stamp”. If it is the same, change the id in a step of its own.

import-conflict = Row { $row }, { $record }, { $column }: { $mine } in the district, { $theirs } in the file.
import-conflict-empty = (empty)
import-conflict-deleted = (record deleted)
import-conflict-open = Conflict: { $words } [{ $id }]
import-decided-mine = { $words } The district counts.
import-decided-theirs = { $words } The file counts.
import-undecided = { $count ->
        [one] 1 conflict is
       *[other] { $count } conflicts are
    } open, so nothing was imported. With --prefer mine the district counts, with --prefer theirs the file; --decide ID=mine|theirs decides a single one.
import-conflicts = Conflicts
import-conflicts-hint = Since the export, these values were changed both in the file and in the district. Choose which counts.
import-conflict-row = Row
import-side-mine = In the district
import-side-theirs = In the file
import-all-mine = The district everywhere
import-all-theirs = The file everywhere
arg-decide = Decides one conflict: mine for the district, theirs for the file
