## Why the system could not read or write a file

io-not-found = The folder or the file does not exist.
io-forbidden = You do not have permission.
io-is-folder = That is a folder and not a file.
io-exists = Something else has this name already.
io-read-only = The drive is write-protected.
io-full = The drive is full.
io-too-large = The file is too large for this drive.
io-busy = Another program is using the file.
io-bad-name = The name is too long or has characters that are not allowed.
io-unreachable = The drive cannot be reached.
io-other = The operating system reports an error ({ $detail }).
output-failed = The file could not be made ({ $detail }).
json-unfitting = The value does not fit here ({ $detail }).
json-expected-between = a whole number from { $min } to { $max }
json-expected-integer = a whole number
json-expected-other = another kind of value

## A library says its part in English, as `$detail`. The window shows that only on request.

ui-technical-details = Technical details
io-other-in-window = The operating system reports an error.
output-failed-in-window = The file could not be made.
json-unfitting-in-window = The value does not fit here.
json-syntax-in-window = That is not valid JSON.
job-no-runtime-in-window = The system is overloaded. Close other programs and try again.
call-failed-in-window = An internal error has occurred in Alarmwart.
description-syntax-in-window = That is not valid TOML.
description-wrong-value-in-window = The value does not fit here.
backup-damaged-in-window = The backup { $path } is damaged. Choose another.
photo-unreadable-in-window = The photo { $path } is damaged or too large, and cannot be scaled down.
pdf-failed-in-window = The PDF could not be typeset.
port-unusable-in-window = { $port } cannot be opened as a serial port.
simulation-failed-in-window = The virtual device's port has failed.
store-damaged-in-window = The district file is damaged.
store-database-in-window = The district file could not be read or written.
sheet-damaged-in-window = The file is damaged.
sheet-bad-markup-in-window = Line { $line }: the XML is damaged or incomplete.

## The window names a field by its label, and not as the plan file does

json-missing-field-in-window = “{ $label }” is missing.
json-expected-boolean-in-window = yes or no
value-target-in-window = A target is either an ISSI or a GSSI.
