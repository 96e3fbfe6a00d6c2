# Withdrawing and correcting journal entries, replaced controllers, and dates in the future.
withdraw = Withdraw
withdraw-ellipsis = Withdraw …
withdraw-correct = Correct …
withdraw-reason = Reason
withdraw-hint = The entry stays visible, struck through, with your name and the reason. It no longer counts for anything.
withdrawn-done = The entry is withdrawn.
withdrawn-title = Withdrawn
withdrawn-by = Withdrawn on { $day } by { $who }
withdrawn-by-because = Withdrawn on { $day } by { $who }: { $reason }
withdrawn-already = This entry has been withdrawn already.
operation-check-clock = If the date is right, set this computer’s clock, which shows { $now }.

# Real alarms
alarm-log-in-future = The log has { $status } from { $siren } for { $when }, which is in the future. Nothing was recorded.
alarm-not-on-record = This alarm is not on record, or has been withdrawn already.
alarm-no-result = Nothing is on record about { $siren } for this alarm.
alarm-number-and-siren = Give an alarm’s number or --siren. Both go together only with --withdraw.
alarm-nobody-question = By the plan, this alarm triggers no siren. Record it all the same?
alarm-nobody-consent = The numbers are right; record it all the same
alarm-disputed = Something else is already on record as heard on the spot for { $sirens }. The worse report counts.
alarm-disputed-flag = If the first entry was a mistake, repeat the command with --correct --reason REASON.
alarm-disputed-correct = Correct the first entry
alarm-disputed-reason = Entered by mistake
alarm-correcting = You are correcting this alarm: { $title }. It is withdrawn and recorded anew. Its reports carry over.
alarm-correcting-listeners = The first entry is withdrawn.
alarm-keep-correction = Record the correction
alarm-corrected = The correction is recorded.
alarm-correct-again = This correction seems to be on record already, and the number now belongs to another alarm. Replace that one too?
alarm-nothing-new = There was no new result and no new fault.
alarm-ticks-dropped = What was ticked off belonged to another alarm, and has been dropped.
alarm-withdraw-ellipsis = Withdraw the alarm …
alarm-withdraw-title = Withdraw the alarm
alarm-withdraw-siren-title = Withdraw the result of { $siren }
alarm-withdraw-hint = The faults that it opened go with it. What its log said about the sirens’ condition stays.
alarm-withdrawn = Withdrawn: { $title }. { $summary } The older alarms have moved up by one number.
alarm-withdraw-again = An alarm was already withdrawn for this reason. Another one now has the number { $number }: { $title }. { $summary }
alarm-withdraw-question = Withdraw this one too, with its failures?
alarm-withdraw-effects = What withdrawing it changes
alarm-withdrawn-of-siren = The result of { $siren } is withdrawn: { $title }
alarm-log-again = If this alarm had a status log, give it again. Answers that did not count before the correction were not recorded, failures included.
alarm-log-failure = { $siren } with { $status } at { $when }
alarm-log-other-failures = Failures in the log that do not count for this alarm: { $count } ({ $failures }). Check the time, or record their alarm too.
alarm-silent-not-due = “Not heard” is not recorded for { $sirens }, which this alarm does not trigger by the plan. Are the sub-address and the siren right?
alarm-said-both = Different things are said of { $sirens }. The worse report counts.
alarm-needs-reason = Reason (required)
alarm-withdrawn-result = { $siren }: { $report }
alarm-withdrawn-results = { $count } reports
alarm-effects = What recording it changes
alarm-no-effects = No fault is opened or closed, and no proof changes.
alarm-fault-change = { $siren }: { $effect } ({ $what })
alarm-proof-change = { $siren }: the proof goes from “{ $from }” to “{ $to }”
fault-effect-opens = a fault is opened
fault-effect-closes = a fault is closed
fault-effect-drops = a fault is dropped

# Faults and maintenance
fault-not-closed = Fault { $number } is open.
fault-closed-by-siren = Fault { $number } was not closed by hand: a later status or alarm showed that it had ended. Report a new fault, or withdraw that alarm.
fault-only-sirens-sound = Only a siren’s fault can be marked as “does not sound”.
fault-does-not-sound = The siren does not sound
fault-is-open-silent = open, does not sound
fault-reopen = Reopen
fault-reopen-ellipsis = Reopen …
fault-reopen-title = Reopen fault { $number }
fault-reopened = The closing of fault { $number } is withdrawn.
fault-closing-withdrawn = Closed on { $day }. { $how }
fault-saved = Fault { $number } is recorded.
service-in-future = { $day } is in the future. Record a maintenance once it is done, and a date to come as the next one.
service-not-on-record = No maintenance of { $id } is on record for { $day }.
service-withdrawn = That maintenance of { $id } is withdrawn.
service-pending = Next due on { $day }.
service-pending-stays = At present due on { $day }. That date stays unless you enter another.
service-recorded-many = The maintenance of { $count } devices is recorded.
service-for-chosen = Record maintenance for { $count ->
        [one] 1 device
       *[other] { $count } devices
    }
service-choose = Choose { $id }
service-choose-all = Choose all
service-correct-title = Correct the maintenance
service-withdraw-title = Withdraw the maintenance of { $day }
due-no-calendar = Nothing is due by then, so no calendar was written.

# The proof
proof-read-back-withdrawn = A read-back was withdrawn as being of another device, and must be repeated.
proof-test-withdrawn = A bench test was withdrawn as being of another device, and must be repeated.
proof-change-untried = Only the maker’s table shows the change, and that may be an unsaved draft. A bench test or a real alarm must try it.
proof-replaced = The controller was replaced
proof-replaced-ellipsis = The controller was replaced …
proof-replaced-question = This ends the proof of the old controller, so the new one must be set up and proven. Failed alarms and bench checks stay with the siren.
proof-replaced-recorded = The replacement is recorded.
proof-new-serial = Serial number of the new controller
proof-first-serial = The serial number { $serial } was entered after the controller had been set up. Is it still the same controller, or was it replaced?
proof-first-serial-flags = Answer with: alarmwart proof FILE { $siren } --same-controller, or --replaced.
proof-serial = Controller’s serial number
proof-serial-first = First enter the serial number from the controller’s type plate. It tells later whether the proof is still of this controller.
proof-entries = Entries ({ $count })
proof-entry-run = { $source }: { $summary }
proof-entry-run-on = { $source }: { $summary } (controller { $serial })
proof-entry-test = Bench test: { $verdict }
proof-entry-unknown = Siren { $siren } has no such entry.
proof-entry-measured = Alarmwart measured this itself, so it can be withdrawn only if it was of another device.
proof-entry-measured-advice = If it was, say so with --another-device. The measurement must then be repeated.
proof-entry-measured-advice-in-window = If it was, say so. The measurement must then be repeated.
proof-entry-other-device = This was another device
proof-entry-other-device-ellipsis = This was another device …
proof-entry-other-device-hint = The siren is not ready until the measurement has been repeated on its own device.

# The command line
arg-corrected-alarm = Takes the place of alarm number N, whose reports carry over
arg-correct-listeners = Withdraws what was entered before as heard for these sirens
arg-withdrawal-reason = Why the entry is withdrawn, without holders’ names
arg-withdraw-alarm = Withdraws alarm N, or with --siren that siren’s result
arg-withdraw-service = Withdraws that day’s maintenance
arg-reopen-fault = Withdraws the closing of this fault
arg-does-not-sound = The siren does not sound while this fault is open
arg-controller-replaced = Records that the controller was replaced
arg-proof-entries = Lists the entries that the proof rests on, with their numbers
arg-withdraw-entry = Withdraws the entry with this number
arg-another-device = States that the withdrawn measurement was of another device
