record-no-siren = There is no siren “{ $id }”.
change-adopted = Parameters of siren { $siren } adopted from the device
change-fixed = { $count ->
        [one] Finding
       *[other] { $count } findings
    } fixed
change-waived = { $count ->
        [one] Finding
       *[other] { $count } findings
    } waived
connection-out-of-range = The unit must be between 1 and 247, the baud rate between 300 and 4000000.
connection-not-found = No device answers on { $port } with any of the usual settings.
simulation-needs-port = On this system the virtual device needs a port (--port).
simulation-failed = The virtual device's port failed: { $detail }
adopt-empty = The controller holds no address; there is nothing to adopt.
run-purpose-program = Programmed
run-purpose-restore = Backup restored
run-purpose-verify = Read
run-purpose-manual = Entered by hand
run-method-read-back = read back
run-method-compared = compared with the maker's table
run-method-ticked-off = only ticked off
holding-never = Not programmed yet
holding-current = As planned
holding-out-of-date = Differs from the plan
holding-unknown = State unknown
run-matches = Matches the plan
run-differs = Differs from the plan
run-finding = { $message } ({ $rule })
run-finding-in-window = { $message }
run-blocked = Siren { $siren } is not programmed while its plan has errors: { $reasons }
run-blocked-advice = Fix the errors, or waive them where that is allowed.
run-misfit = The parameters do not fit this controller: { $reasons }
run-no-backup = There is no suitable backup for siren { $siren }.
run-not-recorded = The result could not be saved: { $cause } Read the controller again afterwards.
run-issi-of-other = The attached radio (ISSI { $issi }) belongs to siren { $other }.
run-issi-differs = The attached radio has ISSI { $issi }; the plan says { $planned }.
run-serial-of-other = The controller with serial number { $serial } belongs to siren { $other }.
run-serial-differs = The controller has serial number { $serial }; the record says { $recorded }.
run-wrong-device-advice = Check that the right siren is chosen. If the device was replaced, say so (“Device was replaced”, --replaced).
run-wrong-device-advice-in-window = Check that the right siren is chosen. If the device was replaced, tick “Device was replaced”.
run-practice = Practice with a virtual controller. The real siren does not count as programmed by it.
run-device = Controller { $model }, serial number { $serial }, firmware { $firmware }
run-next-holds-old = The siren works with its previous parameters. Remove the cause and start again.
run-next-holds-other = Do not leave the site: program again or restore the backup.
run-next-unknown = Do not leave the site: reconnect and read the controller. The backup is saved.
manual-moved-on = The plan has changed in the meantime. Go through the values again.
manual-too-long = The table has more than { $limit } lines.
manual-at-line = Line { $line } (“{ $row }”): { $cause }
manual-no-programme = The programme is missing (test, fire, warning, all-clear or special).
manual-repeated = This address stands further up already.
fault-lost-reply = A reply is lost
fault-corrupt-reply = A reply is corrupted
fault-late-reply = A reply comes 2 s late
fault-split-replies = Replies come in pieces
fault-echo = The adapter echoes each request
fault-stray-bytes = Stray bytes before each reply
fault-boot-banner = A boot banner before a reply
fault-lost-commit-reply = The reply to the commit is lost
fault-silent = No more replies
fault-garbage = Endless garbage
fault-unplug = The cable is unplugged
fault-restart = The controller restarts
fault-sounding = The siren is sounding
fault-not-storing = Acknowledges but does not store
fault-storing-other = Stores something else
port-practice = Practice (virtual device)
connection-found = Found: { $baud } baud, parity { $parity }, unit { $unit }
route-summary = { $count ->
        [one] 1 siren needs
       *[other] { $count } sirens need
    } a visit.
adopt-differences = Here the plan still differs from the device:
manual-only-changes = { $count ->
        [0] All values are confirmed or ticked off.
        [one] 1 value is still to be entered.
       *[other] { $count } values are still to be entered.
    }
manual-ticked-off = Recorded as “only ticked off”.
