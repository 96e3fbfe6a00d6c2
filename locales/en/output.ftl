file-is-input = { $path } is also an input of this command, and is not overwritten.
console-output-lost = The result could not be written to standard output: { $detail }
console-crashed = Alarmwart stopped because of a mistake of its own. A change is either stored whole or not at all. Please report this with today's log from { $folder }.
