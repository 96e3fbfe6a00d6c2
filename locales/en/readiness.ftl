## States

readiness-title = Readiness
field-last_heard_from = Last heard from
readiness-ready = Ready
readiness-faulty = Faulty
readiness-unknown = Unknown
readiness-out-of-service = Out of service
readiness-ready-means = The controller is proven, and nothing is known against the siren.
readiness-figures = { $headline } Faulty: { $faulty }. Unknown: { $unknown }.
readiness-reason = { $message } – To do: { $remedy }
readiness-reason-on = { $on }: { $message }
readiness-note = Note: { $note }
readiness-notes = { $count ->
    [one] 1 note
   *[other] { $count } notes
    }
readiness-not-ready = Sirens that are not ready
readiness-together = { $state }: { $count } sirens
readiness-seen = What was seen
readiness-remedy = To do
readiness-last-sounded = It last sounded on { $sounded }.
readiness-last-reported = It last reported on { $heard }, and has sounded in no recorded alarm.
readiness-sounded-and-reported = It last sounded on { $sounded }, and last reported on { $heard }.
readiness-never-heard = No sounding and no report is on record.

## What was seen

readiness-fault = Open fault: { $what }.
readiness-off = The controller reported that it is switched off.
readiness-no-mains = The controller reported a mains fault.
readiness-no-battery = The controller reported a battery fault.
readiness-other-issi = The radio has the ISSI { $found }, and the plan says { $planned }.
readiness-record-lacks-group = The siren's record says that its radio lacks the group { $gssi }.
readiness-radio-withdrawn = A reading of the radio was withdrawn.
readiness-radio-unchecked = Neither a reading nor a real alarm shows the radio's network and groups.
readiness-unresponsive = In a bench test the controller talked on the PEI, but reacted to no valid alarm.
readiness-door-failed = In a bench test the open door was not reported as it should be.
readiness-contradicted = { $summary } { $subject } – { $problem }
readiness-partial = The controller's proof: { $summary }
readiness-misses-warntag = On the Warntag, for “{ $programme }”: { $problem }.
readiness-waived = Accepted by a waiver: { $message }
readiness-site-findings = { $count ->
    [one] 1 finding about its site or papers is
   *[other] { $count } findings about its site or papers are
    } open.
readiness-overdue = It has not been heard from since, and the district tests every { $interval } days.
readiness-overdue-never = It has never been heard from, and the district tests every { $interval } days.
proof-summary-not-set-up = The controller is empty, as it comes from the factory.

## The kinds of reason, and what to do about each

reason-failed-alarm = Failed an alarm
reason-failed-alarm-remedy = Repair the siren. Then close the fault, or record a real alarm that works.
reason-disabling-fault = A fault keeps it from sounding
reason-disabling-fault-remedy = Put the fault right, and close it.
reason-switched-off = Controller switched off
reason-switched-off-remedy = Switch the controller on, and read it again.
reason-no-power = Without power
reason-no-power-remedy = Restore the power, and read the controller again.
reason-radio-off-network = Radio off the network
reason-radio-off-network-remedy = Check the antenna and the security card, and read the radio again.
reason-radio-direct-mode = Radio in direct mode
reason-radio-direct-mode-remedy = Set the radio to network mode (TMO), and read it again.
reason-radio-other-issi = Radio with another ISSI
reason-radio-other-issi-remedy = Correct the siren's ISSI, or read the right radio.
reason-radio-lacks-group = Radio lacks a group
reason-radio-lacks-group-remedy = Have the group attached in the radio, and read it again.
reason-unresponsive = No reaction in a bench test
reason-unresponsive-remedy = Check the controller's programming, and repeat the bench test.
reason-door-contact = Door contact does not report
reason-door-contact-remedy = Check the door contact, and repeat the bench test. If there is none, say so in the site's form.
reason-contradicted = Controller differs
reason-contradicted-remedy = { remedy-program-how }
reason-not-set-up = Not set up yet
reason-not-set-up-remedy = { remedy-set-up-how }
reason-plan-error = Error in the plan
reason-plan-error-remedy = Fix the finding, or waive it with a reason.
reason-misses-warntag = Misses the Warntag
reason-misses-warntag-remedy = Give the siren the district's addresses, the prescribed signals and every MoWaS sender, or waive the finding with a reason.
reason-unproven = Proof not complete
reason-unproven-remedy = { remedy-set-up-how }
reason-radio-withdrawn = Reading withdrawn
reason-radio-withdrawn-remedy = Read the radio again.
reason-open-fault = Open fault
reason-open-fault-remedy = { reason-disabling-fault-remedy }
reason-radio-unchecked = Radio not checked
reason-radio-unchecked-remedy = Read the radio, or record the next test alarm.
reason-waived-error = Waiver
reason-waived-error-remedy = Check whether the waiver should still hold.
reason-site-findings = Findings about the site
reason-site-findings-remedy = Fill in the site's form.
reason-overdue = Not heard from for long
reason-overdue-remedy = Send a test alarm, and record its result.

## Tasks

next-repair = Repair { $count ->
    [one] 1 siren
   *[other] { $count } sirens
    }
next-repair-why = A fault, the controller's state or a bench test speaks against sounding.
next-check-radio = Check { $count ->
    [one] 1 radio
   *[other] { $count } radios
    }
next-check-radio-why = Without the network, the ISSI or the group, no alarm reaches the controller.
next-join-warntag = Plan { $count ->
    [one] 1 siren
   *[other] { $count } sirens
    } for the Warntag
next-join-warntag-why = With today's plan, MoWaS would not start the right signal.
next-test-alarm = Try { $count ->
    [one] 1 siren
   *[other] { $count } sirens
    } with a test alarm
next-test-alarm-why = The last report is older than the district's test interval.
field-test_interval_days = Test alarm every … days

## Rehearsals and reports

silence-faulty = Faulty
warntag-faulty = Faulty: { $reason }
warntag-of-plan = A rehearsal of the plan. It does not say whether the sirens are ready.
pdf-plan-passes-warntag = The plan provides the warning and the all-clear for every siren that takes part.
pdf-alarm-unanswered = Without an answer
cli-readiness = Shows which sirens are ready, and what speaks against the others

## At the siren

bench-unresponsive = The controller talks on the PEI, but even a valid alarm got no reaction. So the cable and the baud rate are right; check its programming.
bench-repeats = The computer was not listening for a while. The check is repeated once the controller is idle again. Close the cabinet's door if it is open.
bench-recovering = The test waits until the lock time of the last alarm is certainly over.
bench-not-stored = The test stops, because its result cannot be stored: { $cause }
bench-other-district = Another district is now in the place of the district file.
bench-siren-gone = The siren is no longer in the plan.
bench-resume-advice = What was checked until then is stored. Put the cause right, and resume the test (--resume).
bench-resume-advice-in-window = What was checked until then is stored. Put the cause right, and resume the test.
port-held = The port { $port } is busy, because Alarmwart is running { $work ->
    [monitor] the monitor
    [meter] the signal meter
   *[bench] a bench test
    } on it.
port-held-advice = Stop that first.
radio-not-recorded = The district file is open only for reading, so this reading is not recorded.
run-with-conditions = { $summary }; the controller reported: { $conditions }
adopt-title = Make the plan match the controller
adopt-changes = This siren's plan changes as follows:
adopt-losses = Afterwards this speaks against the siren:
adopt-confirm = Change the plan
adopt-practice = This is a virtual controller. The plan stays as it is.
adopt-before = In the plan so far
adopt-after = In the plan afterwards
survey-no-level = The level is missing. Enter it (--dbm), or record that there is no signal (--no-signal).
survey-no-level-in-window = The level is missing. Enter it, or choose “No signal”.
survey-not-a-level = “{ $typed }” is no level. A number such as −75 is expected.
survey-not-a-bearing = “{ $typed }” is no bearing. A number from 0 to 359 is expected.
survey-not-a-cell = “{ $typed }” is no number of a cell.
survey-no-signal = No signal
survey-practice-not-kept = Readings of a virtual radio are not stored.
arg-no-signal = Records that nothing is received in this direction
readiness-statement = Readiness: { $state }
bench-advice = { $first } { $resume }
pdf-ready = { $state }: { readiness-ready-means }
pdf-ready-with-fault = { $state }: The controller is proven. A fault is open that, as far as is known, does not keep the siren from sounding.
pdf-not-ready = NOT READY – { $state }
pdf-district-figures = The district in figures
proof-of-controller = The controller's proof
proof-entry-radio = Radio read
proof-entry-radio-of = Radio { $issi } read
proof-entry-status = Identity and state of the controller { $serial } read
bench-withdrawn = withdrawn
run-withdrawn = Withdrawn: { $summary }
pdf-open-reasons = Against the siren stands: { $reasons }.
