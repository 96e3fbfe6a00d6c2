## Labels

device-part-programmes = Programmes
device-part-targets = Targets
device-part-senders = Senders
device-part-addresses = Sub-addresses
device-condition-sounding = Sounding
device-condition-door-open = Door open
device-condition-mains-fault = Mains fault
device-condition-battery-fault = Battery fault
device-condition-overheated = Overheated
device-condition-switched-off = Switched off
device-phase-reading = Reading the controller
device-phase-writing = Writing the changes
device-phase-verifying = Reading back and comparing
device-phase-rolling-back = Writing the old parameters back
device-outcome-verified = Written and verified
device-outcome-unchanged = Unchanged, nothing to write
device-outcome-holds-old = Failed, the old parameters still apply
device-outcome-holds-other = Failed, the controller holds something else
device-outcome-unknown = State of the controller unknown

## Failures

device-silent = The controller does not answer.
device-silent-advice = Check the cable, the power supply and the port. If that does not help, search for the baud rate and the unit.
device-garbled = Data comes from the port, but no valid reply.
device-garbled-advice = Usually the baud rate or the parity is wrong, or another device is on the port. Check the cable's shield and wiring too.
device-unplugged = The connection was lost.
device-unplugged-advice = Plug the USB adapter back in firmly.
device-cancelled = The run was cancelled.
device-sounding = The controller is busy: the siren is sounding.
device-sounding-advice = Wait until the signal has ended.
device-exception = The controller refuses access to register { $register } (Modbus exception { $code }).
device-unrecognised = The device answers, but is no controller of the type “{ $description }”.
device-description-advice = Choose the right device type. If there is none, enter the parameters by hand with the maker's tool.
device-overfull = { $part }: the controller reports { $count } used slots, but has only { $capacity }.
device-checksum = The controller's checksum does not match what it holds.
device-commit-refused = The controller did not accept the new parameters.
device-commit-refused-advice = It probably restarted during the write. Check its power supply.
device-not-stored = The controller acknowledged the write, but stored nothing.
device-stored-other = The controller stored something other than what was sent.
device-faulty-advice = Restart the controller. If it happens again, it is faulty: contact the maker with the wire trace.

## What a controller cannot hold

device-unreadable-timing = { $timing }: the value in the controller is invalid
device-unreadable-slot = { $part }: slot { $slot } holds an invalid entry
device-signal-of = Signal “{ $programme }”
device-flag = Flag
device-gap-feedback = Targets for feedback
device-gap-mowas = The senders' MoWaS mark
device-gap-delay = Delayed start
device-misfit-too-many = { $part }: { $needed } are needed, the controller holds { $capacity }
device-misfit-value = { $subject }: the value { $value } is too large for the controller or lies between its steps
device-misfit-programme = The controller has no programme “{ $programme }”
device-misfit-second-pattern = The controller holds only one pattern for “{ $programme }”
device-misfit-inexpressible = The controller cannot express this: { $difference }

## Refused device descriptions

description-word-order-high-first = high word first
description-word-order-low-first = low word first
description-at-line = line { $line }: { $cause }
description-at-key = { $key }: { $cause }
description-too-long = The file is larger than { $limit } KiB.
description-syntax = This is not valid TOML ({ $detail }).
description-wrong-value = The value does not fit here ({ $detail }).
description-unknown-key = The key “{ $key }” is unknown. Possible keys: { $known }.
description-missing-key = The key “{ $key }” is missing.
description-format = This version reads device descriptions in the format “{ $expected }”.
description-id = Use 1 to 40 lower-case letters, digits and hyphens.
description-name = The name is one line of 1 to 200 characters.
description-range = { $value } is not between { $min } and { $max }.
description-recognise = Give 1 to { $limit } marks, each with either “text” (up to 64 characters) or “value”.
description-checksum-width = The checksum has 32 bits: “words = 2”.
description-fixed-slots = Without “fields.kind” each programme has a fixed slot, and there is no count.
description-same-code = { $other } has the same code.
description-outside-slot = The field lies outside the { $stride } registers of a slot.
description-staging = A staging area needs the commands “begin” and “commit”.
description-command-length = A command has 1 to { $limit } registers.
description-bits = The bits do not lie within the field's { $available } bits.
description-overlap = This overlaps { $other }.
description-beyond-registers = This reaches beyond the last register, 0xFFFF.
device-busy = The controller keeps saying that it is busy.
device-busy-advice = Wait a moment, close the maker's tool, and try again.
description-function = Function { $value } does not fit here. It can be { $usual } or { $other }.
fault-busy = Two requests get exception 06
fault-stays-busy = Every request gets exception 06
fault-acknowledge = A request gets exception 05
fault-gateway-timeout = A gateway answers once with exception 0B
fault-gateway-alone = A gateway always answers with exception 0B
fault-slow-turnaround = Deaf for 60 ms after each reply
