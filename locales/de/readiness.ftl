## States

readiness-title = Bereitschaft
field-last_heard_from = Zuletzt gemeldet
readiness-ready = Bereit
readiness-faulty = Mangel bekannt
readiness-unknown = Ungeklärt
readiness-out-of-service = Außer Betrieb
readiness-ready-means = Die Steuerung ist nachgewiesen, und nichts spricht gegen die Sirene.
readiness-figures = { $headline } Mangel bekannt: { $faulty }. Ungeklärt: { $unknown }.
readiness-reason = { $message } – Zu tun: { $remedy }
readiness-reason-on = { $on }: { $message }
readiness-note = Hinweis: { $note }
readiness-notes = { $count ->
    [one] 1 Hinweis
   *[other] { $count } Hinweise
    }
readiness-not-ready = Nicht bereite Sirenen
readiness-together = { $state }: { $count } Sirenen
readiness-seen = Festgestellt
readiness-remedy = Zu tun
readiness-last-sounded = Zuletzt ausgelöst am { $sounded }.
readiness-last-reported = Zuletzt gemeldet am { $heard }; ausgelöst hat sie in keinem festgehaltenen Alarm.
readiness-sounded-and-reported = Zuletzt ausgelöst am { $sounded }, zuletzt gemeldet am { $heard }.
readiness-never-heard = Weder eine Auslösung noch eine Meldung ist festgehalten.

## What was seen

readiness-fault = Offene Störung: { $what }.
readiness-off = Die Steuerung meldete, dass sie abgeschaltet ist.
readiness-no-mains = Die Steuerung meldete einen Netzausfall.
readiness-no-battery = Die Steuerung meldete eine Akkustörung.
readiness-other-issi = Das Funkgerät hat die ISSI { $found }, geplant ist { $planned }.
readiness-record-lacks-group = Laut Datensatz fehlt dem Funkgerät die Gruppe { $gssi }.
readiness-radio-withdrawn = Eine Auslesung des Funkgeräts wurde zurückgezogen.
readiness-radio-unchecked = Netz und Gruppen des Funkgeräts sind weder ausgelesen noch durch einen echten Alarm belegt.
readiness-unresponsive = Im Funktionstest sprach die Steuerung an der PEI, reagierte aber auf keinen gültigen Alarm.
readiness-door-failed = Im Funktionstest wurde die offene Tür nicht richtig gemeldet.
readiness-contradicted = { $summary } { $subject } – { $problem }
readiness-partial = Nachweis der Steuerung: { $summary }
readiness-misses-warntag = Am Warntag, bei „{ $programme }“: { $problem }.
readiness-waived = Als Ausnahme hingenommen: { $message }
readiness-site-findings = { $count ->
    [one] 1 Befund zu Standort oder Unterlagen ist
   *[other] { $count } Befunde zu Standort oder Unterlagen sind
    } offen.
readiness-overdue = Seitdem hat sie sich nicht gemeldet; der Kreis probt alle { $interval } Tage.
readiness-overdue-never = Sie hat sich noch nie gemeldet; der Kreis probt alle { $interval } Tage.
proof-summary-not-set-up = Die Steuerung ist leer, wie sie vom Werk kommt.

## The kinds of reason, and what to do about each

reason-failed-alarm = Alarm fehlgeschlagen
reason-failed-alarm-remedy = Setzen Sie die Sirene instand. Schließen Sie dann die Störung, oder halten Sie einen gelungenen echten Alarm fest.
reason-disabling-fault = Störung verhindert das Auslösen
reason-disabling-fault-remedy = Beheben Sie die Störung, und schließen Sie sie.
reason-switched-off = Steuerung abgeschaltet
reason-switched-off-remedy = Schalten Sie die Steuerung ein, und lesen Sie sie erneut aus.
reason-no-power = Ohne Strom
reason-no-power-remedy = Stellen Sie die Stromversorgung her, und lesen Sie die Steuerung erneut aus.
reason-radio-off-network = Funkgerät nicht im Netz
reason-radio-off-network-remedy = Prüfen Sie Antenne und Sicherheitskarte, und lesen Sie das Funkgerät erneut aus.
reason-radio-direct-mode = Funkgerät im Direktbetrieb
reason-radio-direct-mode-remedy = Stellen Sie das Funkgerät auf Netzbetrieb (TMO), und lesen Sie es erneut aus.
reason-radio-other-issi = Funkgerät mit anderer ISSI
reason-radio-other-issi-remedy = Berichtigen Sie die ISSI der Sirene, oder lesen Sie das richtige Funkgerät aus.
reason-radio-lacks-group = Gruppe fehlt im Funkgerät
reason-radio-lacks-group-remedy = Lassen Sie die Gruppe im Funkgerät schalten, und lesen Sie es erneut aus.
reason-unresponsive = Keine Reaktion im Funktionstest
reason-unresponsive-remedy = Prüfen Sie die Programmierung der Steuerung, und wiederholen Sie den Funktionstest.
reason-door-contact = Türkontakt meldet nicht
reason-door-contact-remedy = Prüfen Sie den Türkontakt, und wiederholen Sie den Funktionstest. Gibt es keinen, tragen Sie das beim Standort ein.
reason-contradicted = Steuerung weicht ab
reason-contradicted-remedy = { remedy-program-how }
reason-not-set-up = Noch nicht eingerichtet
reason-not-set-up-remedy = { remedy-set-up-how }
reason-plan-error = Fehler im Plan
reason-plan-error-remedy = Beheben Sie den Befund, oder begründen Sie eine Ausnahme.
reason-misses-warntag = Verpasst den Warntag
reason-misses-warntag-remedy = Geben Sie der Sirene die kreisweiten Adressen, die vorgeschriebenen Signale und alle MoWaS-Alarmgeber, oder begründen Sie am Befund eine Ausnahme.
reason-unproven = Nachweis unvollständig
reason-unproven-remedy = { remedy-set-up-how }
reason-radio-withdrawn = Auslesung zurückgezogen
reason-radio-withdrawn-remedy = Lesen Sie das Funkgerät erneut aus.
reason-open-fault = Offene Störung
reason-open-fault-remedy = { reason-disabling-fault-remedy }
reason-radio-unchecked = Funkgerät ungeprüft
reason-radio-unchecked-remedy = Lesen Sie das Funkgerät aus, oder halten Sie den nächsten Probealarm fest.
reason-waived-error = Ausnahme
reason-waived-error-remedy = Prüfen Sie, ob die Ausnahme noch gelten soll.
reason-site-findings = Befunde zum Standort
reason-site-findings-remedy = Füllen Sie die Angaben zum Standort aus.
reason-overdue = Lange nicht gemeldet
reason-overdue-remedy = Lösen Sie einen Probealarm aus, und halten Sie sein Ergebnis fest.

## Tasks

next-repair = { $count ->
    [one] 1 Sirene
   *[other] { $count } Sirenen
    } instand setzen
next-repair-why = Eine Störung, der Zustand der Steuerung oder ein Funktionstest spricht gegen sie.
next-check-radio = { $count ->
    [one] 1 Funkgerät
   *[other] { $count } Funkgeräte
    } prüfen
next-check-radio-why = Ohne Netz, ISSI oder Gruppe erreicht kein Alarm die Steuerung.
next-join-warntag = { $count ->
    [one] 1 Sirene
   *[other] { $count } Sirenen
    } für den Warntag planen
next-join-warntag-why = So wie geplant löst MoWaS sie nicht richtig aus.
next-test-alarm = { $count ->
    [one] 1 Sirene
   *[other] { $count } Sirenen
    } mit einem Probealarm prüfen
next-test-alarm-why = Die letzte Meldung liegt länger zurück als der Abstand der Probealarme.
field-test_interval_days = Probealarm alle … Tage

## Rehearsals and reports

silence-faulty = Mangel bekannt
warntag-faulty = Mangel bekannt: { $reason }
warntag-of-plan = Probe des Plans. Sie sagt nichts darüber, ob die Sirenen bereit sind.
pdf-plan-passes-warntag = Der Plan sieht für jede beteiligte Sirene Warnung und Entwarnung vor.
pdf-alarm-unanswered = Ohne Rückmeldung
cli-readiness = Zeigt, welche Sirenen bereit sind, und was gegen die anderen spricht

## At the siren

bench-unresponsive = Die Steuerung spricht an der PEI, reagiert aber auf keinen gültigen Alarm. Kabel und Baudrate stimmen also; prüfen Sie die Programmierung.
bench-repeats = Der Rechner hat zwischendurch nicht mitgehört. Die Prüfung wird wiederholt, sobald die Steuerung wieder frei ist. Schließen Sie die Tür des Gehäuses, falls sie offen steht.
bench-recovering = Der Test wartet, bis die Sperrzeit des letzten Alarms sicher vorbei ist.
bench-not-stored = Der Test hält an, weil sich sein Ergebnis nicht speichern lässt: { $cause }
bench-other-district = An der Stelle der Kreisdatei liegt jetzt ein anderer Kreis.
bench-siren-gone = Die Sirene steht nicht mehr im Plan.
bench-resume-advice = Was bis dahin geprüft wurde, ist gespeichert. Beheben Sie die Ursache, und setzen Sie den Test fort (--resume).
bench-resume-advice-in-window = Was bis dahin geprüft wurde, ist gespeichert. Beheben Sie die Ursache, und setzen Sie den Test fort.
port-held = Der Anschluss { $port } ist belegt, weil Alarmwart dort { $work ->
    [monitor] mitliest (Seite „Mitlesen“)
    [meter] den Pegel anzeigt
   *[bench] einen Funktionstest ausführt
    }.
port-held-advice = Beenden Sie das zuerst.
radio-not-recorded = Die Kreisdatei ist nur zum Lesen geöffnet; diese Auslesung wird nicht festgehalten.
run-with-conditions = { $summary }; die Steuerung meldete: { $conditions }
adopt-title = Den Plan an die Steuerung angleichen
adopt-changes = So ändert sich der Plan dieser Sirene:
adopt-losses = Danach spricht gegen die Sirene:
adopt-confirm = Plan ändern
adopt-practice = Das ist eine virtuelle Steuerung. Der Plan bleibt, wie er ist.
adopt-before = Bisher im Plan
adopt-after = Danach im Plan
survey-no-level = Der Pegel fehlt. Tragen Sie ihn ein (--dbm), oder halten Sie fest, dass es kein Signal gibt (--no-signal).
survey-no-level-in-window = Der Pegel fehlt. Tragen Sie ihn ein, oder wählen Sie „Kein Signal“.
survey-not-a-level = „{ $typed }“ ist kein Pegel. Erwartet wird eine Zahl wie −75.
survey-not-a-bearing = „{ $typed }“ ist keine Richtung. Erwartet wird eine Zahl von 0 bis 359.
survey-not-a-cell = „{ $typed }“ ist keine Nummer einer Zelle.
survey-no-signal = Kein Signal
survey-practice-not-kept = Messwerte eines virtuellen Funkgeräts werden nicht gespeichert.
arg-no-signal = Hält fest, dass in dieser Richtung nichts zu empfangen ist
readiness-statement = Bereitschaft: { $state }
bench-advice = { $first } { $resume }
pdf-ready = { $state }: { readiness-ready-means }
pdf-ready-with-fault = { $state }: Die Steuerung ist nachgewiesen. Eine Störung ist offen, die nach allem, was bekannt ist, das Auslösen nicht verhindert.
pdf-not-ready = NICHT BEREIT – { $state }
pdf-district-figures = Der Kreis in Zahlen
proof-of-controller = Nachweis der Steuerung
proof-entry-radio = Funkgerät ausgelesen
proof-entry-radio-of = Funkgerät { $issi } ausgelesen
proof-entry-status = Kennung und Zustand der Steuerung { $serial } gelesen
bench-withdrawn = zurückgezogen
run-withdrawn = Zurückgenommen: { $summary }
pdf-open-reasons = Gegen die Sirene spricht: { $reasons }.
