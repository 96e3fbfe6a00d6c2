## Municipalities, units and controller types

tab-municipality = Municipalities
tab-unit = Units
tab-controller-type = Controller types
about-controller-type = A controller type says how much a controller holds, and in which order its maker’s tool asks for the values.
about-municipality = A municipality exists as soon as a siren or an area names it. Renaming it here renames it everywhere.
about-unit = A unit exists as soon as a pager names it. Renaming it here renames it on all of its pagers.

## Completing the plan

change-completed = Plan completed
question-mowas-sirens = MoWaS sirens
question-gssi = The sirens’ GSSI
question-dispatch = The dispatch centre’s ISSI
question-status-target = Target for status messages
question-mowas = MoWaS’s ISSIs
question-district-loop = District loop
question-municipality-number = Municipality number
mowas-sirens-all = All
mowas-sirens-none = None
ask-mowas-sirens = No siren is marked as a MoWaS siren. Does MoWaS trigger { $count ->
    [one] the new siren
    *[other] the { $count } new sirens
    }?
ask-gssi = On which group are the sirens alerted?
ask-dispatch = From which ISSI does the dispatch centre send alarms?
ask-status-target = Which ISSI gets the sirens’ sabotage and fault messages?
ask-mowas = From which ISSIs does MoWaS send? The BBK gives them out.
ask-district-loop = Which loop warns the whole district? Write it as in your list, such as 28 999, or give only its last four digits.
ask-district-address = Which address warns the whole district? Give its number without the programme’s digit, such as 99.
ask-municipality-number = Which number has the state assigned to “{ $name }”?
complete-bad-answer = { $topic }: { $cause }
complete-district-loop-taken = The address { $address } cannot serve the whole district: the area “{ $user }” has it already.
complete-district-loop-reserved = The address { $address } has a fixed meaning and cannot be the district loop.
complete-number-invalid = { $number } is no municipality number in this state.
complete-number-taken = “{ $user }” has the municipality number { $number } already.
complete-sender-kind = The ISSI { $issi } is listed as “{ $known }” and cannot be “{ $wanted }” as well.
complete-target-unread = The ISSI { $issi } is MoWaS’s or a siren’s. Nobody reads status messages there.
complete-area-without-municipality = The siren “{ $id }” names a warning area but no municipality. Enter its municipality.
complete-no-free-address = The address scheme has no free address left.
complete-no-scheme = Areas cannot be made without an address scheme. Sirens that still need addresses of their own: { $count }.
complete-no-place = Sirens without a municipality get no local area. Affected: { $count }, such as “{ $id }”.
complete-mowas-known = The plan already says which sirens MoWaS triggers. Left without MoWaS: { $others }.
complete-nothing = Nothing is missing that could be added.
complete-tally = { $added } new, { $changed } changed
complete-would = Preview: { $added } new, { $changed } changed. Nothing is saved yet.
complete-done = Completed: { $added } new, { $changed } changed.

## The command

cli-complete = Adds what sirens and pagers lack after an import
arg-mowas-sirens = Whether MoWaS triggers all new sirens or none, if the list does not say
arg-dispatch = The dispatch centre’s ISSI
arg-status-target = The ISSI that gets sabotage and fault messages
arg-mowas = One of MoWaS’s ISSIs, where the state does not publish them; can be repeated
arg-district-loop = The loop for the whole district, where the district chooses it
arg-municipality-number = The number that the state assigned to a municipality; can be repeated
console-questions-open = Nothing was changed. These answers are still missing:
console-errors-remain = Errors in the plan: { $errors }. “alarmwart check” names them.
console-needs-name-and-number = Expected NAME=NUMBER, such as Musterdorf=03.

## From a list to a plan, in the window

start-from-list = Start from my Excel list
start-from-list-hint = After a few questions, your list of sirens and pagers becomes a plan that can be programmed.
tab-setup = Set up
setup-steps = Steps
setup-step-file = File
setup-step-preview = Preview
setup-step-questions = Questions
setup-step-result = Result
setup-list = Your list
setup-list-hint = Excel, LibreOffice or CSV, just as you keep it. The file itself is not changed.
setup-district-name = Name of the district
setup-target = New district file
setup-next = Next
setup-questions-hint = Alarmwart adds areas, whitelists and a parameter set. Addresses that are in use stay as they are.
setup-mowas-placeholder = Several, parted by commas
setup-open-questions = { $count ->
    [one] One question is still open.
    *[other] { $count } questions are still open.
    }
setup-another-list = Read another list
setup-additions = What will be added
setup-complete = Complete
setup-details = Show all changes
setup-contents = Sirens: { $sirens } · Pagers: { $pagers } · Areas: { $areas }
setup-no-errors = The plan has no errors.
setup-errors = The plan still has { $errors ->
    [one] one error
    *[other] { $errors } errors
    }.
setup-warnings = Warnings, which do not hold up programming: { $warnings }.
setup-warntag = Warntag, rehearsed on the plan
setup-to-findings = See the findings
setup-to-handover = Package for the installer
setup-rejected = { $count ->
    [one] One row of the last list was refused and is missing from the plan. Correct it,
    *[other] { $count } rows of the last list were refused and are missing from the plan. Correct them,
    } and read the list again.
setup-to-programming = Program the first siren

## Lists and forms

field-wants_hex = Sub-addresses in hex
field-place = Place
listed-areas-waiting = Areas that completing the plan will make of them: { $count }.
change-merged-into = { $from } merged into { $into }
merge-into = Merge into
merge-into-hint = For two spellings of one name: this record goes, and whatever names it names the chosen one instead.
merge-into-action = Merge
merge-into-kind = Only municipalities and units can be merged this way.
arg-merge-into = For municipalities and units: whatever names the deleted ones names this one instead

## Tables

table-at-row = Nothing was changed. { $record }: { $cause }
table-at-cell = Nothing was changed. { $record }, column “{ $column }”: { $cause }
table-no-column = There is no column “{ $column }”.
table-read-only = This column is worked out and cannot be changed.
table-no-room = Nothing was changed: { $width } columns do not fit into the table from here.
table-new-rows-need-key = Nothing was changed. Rows past the table’s end: { $rows }. Paste new records from the first column on.
table-new-row = New row “{ $name }”
table-required = A new record needs this.
table-add-here = Enter for a new one, Ctrl+V from Excel
change-pasted-rows = { $count ->
        [one] 1 new row
       *[other] { $count } new rows
    } pasted
table-paste-too-long = At most { $limit } MiB can be pasted.
table-too-large-to-print = At most { $rows } rows and { $columns } columns can be printed. Filter, or hide columns.
table-view = View …
table-view-title = The table’s view
table-shown-columns = Columns
table-group-by = Group by
table-reset = Reset the view
table-filter-columns = Filter by column
table-filter-column = Filter column: { $name }
table-cell = Cell: { $name }
table-save-sheet = As an Excel file …
table-save-pdf = For printing …
table-keys = Enter edits a cell, Ctrl+C and Ctrl+V exchange cells with Excel, and Ctrl+D fills down. The first column opens the record, and Alt+← and Alt+→ change the width.
table-copied = { $rows } × { $columns } cells copied.
table-pasted = Rows taken: { $count }.
table-clipboard = Clipboard
table-close-record = Close the record
table-copy-again = The cells are still loading. Copy again in a moment.
