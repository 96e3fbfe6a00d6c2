## What a layout has places for

file-list-addresses = Addresses
file-list-senders = Senders
file-list-targets = Targets
file-list-status-targets = Status targets
file-list-feedback-targets = Feedback targets
entry-property-programme = Programme
entry-property-delayed = Delayed start
entry-property-mowas = MoWaS mark
entry-property-group = Group
entry-property-duty = Kind of messages
signal-part-tone = Tone
signal-part-pause = Pause
signal-part-cycles = Cycles
makers-file-issi = The siren's ISSI
makers-file-id = The siren's id
makers-file-name = The siren's name
makers-file-signal-part = Signal “{ $programme }”: { $part }
field-file_layouts = The maker's file
field-syntax = Syntax
field-lists = Lists
field-values = Single values
field-unplaced = Without a certain place
field-examples = Examples

## A layout in words

makers-file-line = line { $line }
makers-file-place = line { $line } ({ $names })
makers-file-found = { $label }: { $place }
makers-file-field = { $what } in the field “{ $name }”: { $how }
makers-file-field-open = The field “{ $name }” can still mean several things
makers-file-word = { $value } = “{ $word }”
makers-file-no-word = { $value } = without the field
makers-file-notation-open = decimal or hex
makers-file-growing = The list grows with its entries
makers-file-fixed = The list has a fixed number of slots
makers-file-one-entry = Known for one entry only
makers-file-count-at = Count in { $place }
makers-file-count-maybe-at = Only an example of another length can show whether { $place } is the count
makers-file-differs = { $place }: “{ $after }”, and “{ $before }” in the first example
makers-file-differs-more = … and more places: { $count }
makers-file-learned-from = { $kind }: learned from { $examples }
makers-file-not-learned = Without a certain place, so as in the example or by hand: { $labels }
makers-file-differences = The examples also differ here. If one of these is a checksum, the tool may refuse a written file.
makers-file-other-format = Another file format had been learned for this controller type. It is now replaced, which can be undone.
makers-file-by-hand = Still by hand:
makers-file-none = none
makers-file-items = { $items }
makers-file-entry = { $entry } ({ $remarks })
makers-file-only-for = for { $items } and no others

## Why nothing was learned

makers-file-not-proven = Siren { $siren } is not proven. Only a proven siren teaches, because a mistake in the example would be copied to all further ones.
makers-file-not-proven-advice = Set this siren up by hand, tick its values off and run the bench test.
makers-file-binary = This is no text file. Alarmwart can neither learn from a binary or encrypted file nor write one.
makers-file-use-sheet = The controller can be set up by hand with the sheet of values.
makers-file-try-another = Save the file from the controller again, or try another proven siren. Otherwise use the sheet of values.
makers-file-start-afresh-advice = The file was tried together with the earlier examples, which still hold. If the tool now writes another format, start afresh.
makers-file-too-many-examples = No more than { $limit } examples are kept. Start afresh.
makers-file-malformed = The file is damaged in line { $line }, or ends too early.
makers-file-too-complex = The file is nested too deeply or has too many values.
makers-file-nothing-found = The file has none of this siren's addresses or senders. It is encrypted, or comes from another controller.
makers-file-in-part = { $list }: the file has this list only in part (near line { $line }). It lacks { $missing }.
makers-file-no-list = { $list }: the numbers are in the file (near line { $line }), but not as one list of like entries.
makers-file-list-twice = { $list }: the list stands in the file more than once (lines { $lines }), and it is unclear which one counts.
makers-file-numbers-alike = { $list }: from line { $line } on, several fields fit the plan's numbers.
makers-file-stray-entry = { $list }: the entry in line { $line } is not empty, and is not in the plan of siren { $siren }.
makers-file-unexpected = { $list }: line { $line } stands in the list, but does not have the form of its entries.
makers-file-unexplained = { $list }: the entries differ in the field “{ $field }” (line { $line }: “{ $value }”), and nothing in the plan explains that.
makers-file-property-missing = { $list }: the entries from line { $line } on have no field for “{ $property }”.
makers-file-other-programme = Line { $line } says “{ $word }”, but the plan has “{ $planned }” there.
makers-file-self-test = The self-test failed: what would be written does not read as the siren's plan.

## Why nothing was written

makers-file-no-type = Siren { $siren } has no controller type.
makers-file-no-layout = No file of this kind ({ $kind }) has been learned for “{ $name }”.
makers-file-no-layout-advice = Motor and electronic sirens each need their own example. Set up the first one with the sheet of values.
makers-file-not-written = Siren { $siren } gets no file. { $cause }
makers-file-without-base-advice = If the base file is the cause, write the file from the example. Otherwise use the sheet of values.
makers-file-needs-issi = The file holds the ISSI, and the siren has none yet.
makers-file-list-missing = { $list }: the list is not at the place that was learned.
makers-file-value-missing = { $value }: the value is not at the place that was learned.
makers-file-too-few-slots = { $list }: it needs { $needed } slots, and the file has { $slots }.
makers-file-length-unknown = { $list }: no example shows what the list looks like with this number of entries ({ $needed }).
makers-file-count-doubtful = { $list }: the number of entries changes to { $needed }, and { $place } may be their count. An example of another length settles that.
makers-file-unseen-programme = No example has the programme “{ $programme }”. An example that has it adds it.
makers-file-unseen-property = { $list }: no example shows “{ $property }” as { $entry } needs it.
makers-file-field-unsure = { $list }: it is not certain what belongs in the field “{ $field }” for { $entry }. A further example may settle that.
makers-file-form-unseen = { $list }: no example has an entry of the form that { $entry } needs.
makers-file-no-job = No siren needs a file: all whose controller type has a layout are proven or out of service.

## Why a file was not compared

makers-file-as-written = This is the file that Alarmwart wrote. It says nothing of what the controller holds.
makers-file-as-written-advice = Read the controller with the maker's tool, and save under another name.
makers-file-issi-of-other = The file has the ISSI { $issi }, which is that of siren { $other }.
makers-file-issi-differs = The file has the ISSI “{ $value }”; the plan has { $planned }.
makers-file-id-of-other = The file names siren { $other }.
makers-file-entry-differs = { $list }: in line { $line } the field “{ $field }” (“{ $value }”) differs from the example, and nothing explains that. It may change what the entry means.
makers-file-count-differs = { $list }: the file gives their count as “{ $value }”, but has { $count }.
makers-file-no-number = { $place }: “{ $value }” is no number of the form that was learned.
makers-file-out-of-range = { $list }: a number is out of its range.

## The window

makers-file-change-learned = Learned the maker's file for “{ $name }”
makers-file-change-forgotten = Dropped the maker's file for “{ $name }”
makers-file-tab = File
makers-file-offer = Spare yourself the typing at the next sirens: Alarmwart can learn the file of the maker's tool from this one.
makers-file-learn = Learn the maker's file …
makers-file-learn-more = Learn as a further example …
makers-file-learn-title = Learn the maker's file
makers-file-learn-hint = Read the controller of siren { $siren } with the maker's tool, and save its contents as a file there. That file is kept in the district and travels in packages, with any password in it.
makers-file-for-all = Give this type to all sirens that have none
makers-file-start-afresh = Start afresh and drop the earlier examples
makers-file-choose-and-learn = Choose the file and learn …
makers-file-show-layout = What Alarmwart has learned
makers-file-forget = Drop
makers-file-none-learned = Not learned yet. Set up the first siren of this type by hand; once it is proven, Alarmwart offers to learn.
makers-file-step-write = 1. Write the file
makers-file-write = Write the file …
makers-file-write-all = Write the files of all open sirens …
makers-file-all-title = Files written: { $written } of { $total }
makers-file-replaced = An earlier file of this name was replaced.
makers-file-stale = The folder still has the older file { $path }. Do not load that into the controller.
makers-file-base = Choose a base …
makers-file-base-hint = All other settings come from the example ({ $example }). If this controller is to keep its own, choose a file saved from it as the base.
makers-file-base-chosen = All other settings come from { $path }.
makers-file-base-example = Use the example as the base
makers-file-step-load = 2. Load it in the maker's tool, and transfer it to the controller
makers-file-loaded = The file is transferred
makers-file-loaded-and-entered = The file is transferred and the values are entered
makers-file-step-read = 3. Read the controller, save under a new name, and compare
makers-file-read = Choose the file that was read …
makers-file-use-sheet-instead = Use the sheet of values instead
makers-file-use-file-instead = Use the file instead
makers-file-practice = Save a practice file …
makers-file-practice-hint = Demo: an invented tool saves what the plan wants in the controller.
makers-file-practice-name = Practice { $siren }.ini
makers-file-practice-type = Practice controller (fictitious)
makers-file-practice-only-demo = Only the demo district has a practice file.
manual-awaits-comparison = The corrections are ticked off. Only a new comparison clears the difference that was found.

## The command line

cli-learn-file = Learns the file of the maker's tool from a proven siren
cli-write-file = Writes the file that the maker's tool loads for a siren
cli-write-files = Writes those files for all sirens that are not proven yet
cli-practice-file = Saves the file of an invented maker's tool, in the demo district
arg-makers-file = The file that the maker's tool saved from the controller
arg-learned-type = The controller type; it is made if it is missing
arg-start-afresh = Drops the earlier examples
arg-for-all = Gives this type to all sirens that have none
arg-base-file = A file from this controller, whose other settings stay
arg-files-folder = The folder for the files
arg-only-type = Only the sirens of this controller type
