# Einträge zurückziehen und berichtigen, getauschte Steuerungen und Daten in der Zukunft.
withdraw = Zurückziehen
withdraw-ellipsis = Zurückziehen …
withdraw-correct = Berichtigen …
withdraw-reason = Grund
withdraw-hint = Der Eintrag bleibt durchgestrichen sichtbar, mit Ihrem Namen und dem Grund. Er zählt dann nirgends mehr.
withdrawn-done = Der Eintrag ist zurückgezogen.
withdrawn-title = Zurückgezogen
withdrawn-by = Zurückgezogen am { $day } von { $who }
withdrawn-by-because = Zurückgezogen am { $day } von { $who }: { $reason }
withdrawn-already = Dieser Eintrag ist schon zurückgezogen.
operation-check-clock = Wenn das Datum stimmt, stellen Sie die Uhr dieses Rechners. Sie zeigt { $now }.

# Echte Alarme
alarm-log-in-future = Das Protokoll enthält { $status } von { $siren } für { $when }. Das liegt in der Zukunft; nichts wurde festgehalten.
alarm-not-on-record = Dieser Alarm ist nicht erfasst oder schon zurückgezogen.
alarm-no-result = Zu { $siren } ist bei diesem Alarm nichts erfasst.
alarm-number-and-siren = Geben Sie die Nummer eines Alarms oder --siren an. Beides zusammen geht nur mit --withdraw.
alarm-nobody-question = Laut Plan löst dieser Alarm keine Sirene aus. Trotzdem festhalten?
alarm-nobody-consent = Die Nummern stimmen; trotzdem festhalten
alarm-disputed = Für { $sirens } ist vor Ort schon etwas anderes erfasst. Es zählt die schlechtere Meldung.
alarm-disputed-flag = War der erste Eintrag ein Versehen, wiederholen Sie den Befehl mit --correct --reason GRUND.
alarm-disputed-correct = Ersten Eintrag berichtigen
alarm-disputed-reason = Versehentlich eingetragen
alarm-correcting = Sie berichtigen diesen Alarm: { $title }. Er wird zurückgezogen und neu festgehalten. Seine Meldungen werden übernommen.
alarm-correcting-listeners = Der erste Eintrag wird zurückgezogen.
alarm-keep-correction = Berichtigung festhalten
alarm-corrected = Die Berichtigung ist festgehalten.
alarm-correct-again = Diese Berichtigung ist offenbar schon festgehalten, und die Nummer gehört jetzt zu einem anderen Alarm. Auch diesen ersetzen?
alarm-nothing-new = Es gab kein neues Ergebnis und keine neue Störung.
alarm-ticks-dropped = Das Abgehakte gehörte zu einem anderen Alarm und wurde verworfen.
alarm-withdraw-ellipsis = Alarm zurückziehen …
alarm-withdraw-title = Alarm zurückziehen
alarm-withdraw-siren-title = Ergebnis von { $siren } zurückziehen
alarm-withdraw-hint = Störungen, die dadurch eröffnet wurden, entfallen. Was das Protokoll über den Zustand der Sirenen sagt, bleibt.
alarm-withdrawn = Zurückgezogen: { $title }. { $summary } Die älteren Alarme sind um eine Nummer aufgerückt.
alarm-withdraw-again = Aus diesem Grund wurde schon ein Alarm zurückgezogen. Die Nummer { $number } hat jetzt ein anderer: { $title }. { $summary }
alarm-withdraw-question = Auch diesen zurückziehen, mitsamt seinen Ausfällen?
alarm-withdraw-effects = Was sich durch das Zurückziehen ändert
alarm-withdrawn-of-siren = Das Ergebnis von { $siren } ist zurückgezogen: { $title }
alarm-log-again = Gab es zu diesem Alarm ein Statusprotokoll, geben Sie es noch einmal an. Antworten, die vor der Berichtigung nicht zählten, wurden nicht festgehalten, auch Ausfälle nicht.
alarm-log-failure = { $siren } mit { $status } am { $when }
alarm-log-other-failures = Ausfälle im Protokoll, die für diesen Alarm nicht zählen: { $count } ({ $failures }). Prüfen Sie die Uhrzeit, oder erfassen Sie auch deren Alarm.
alarm-silent-not-due = „Nicht gehört“ wird für { $sirens } nicht festgehalten, denn laut Plan gilt dieser Alarm dort nicht. Stimmen Sub-Adresse und Sirene?
alarm-said-both = Für { $sirens } ist Verschiedenes angegeben. Es zählt die schlechtere Meldung.
alarm-needs-reason = Grund (erforderlich)
alarm-withdrawn-result = { $siren }: { $report }
alarm-withdrawn-results = { $count } Meldungen
alarm-effects = Was sich durch das Festhalten ändert
alarm-no-effects = Keine Störung wird eröffnet oder geschlossen, und kein Nachweis ändert sich.
alarm-fault-change = { $siren }: { $effect } ({ $what })
alarm-proof-change = { $siren }: Der Nachweis wechselt von „{ $from }“ zu „{ $to }“
fault-effect-opens = Eine Störung wird eröffnet
fault-effect-closes = Eine Störung wird geschlossen
fault-effect-drops = Eine Störung entfällt

# Störungen und Wartung
fault-not-closed = Die Störung { $number } ist offen.
fault-closed-by-siren = Die Störung { $number } wurde nicht von Hand geschlossen: Ein späterer Status oder Alarm hat ihr Ende gezeigt. Melden Sie eine neue Störung, oder ziehen Sie diesen Alarm zurück.
fault-only-sirens-sound = Nur bei einer Sirene lässt sich „löst nicht aus“ vermerken.
fault-does-not-sound = Die Sirene löst nicht aus
fault-is-open-silent = offen, löst nicht aus
fault-reopen = Wieder öffnen
fault-reopen-ellipsis = Wieder öffnen …
fault-reopen-title = Störung { $number } wieder öffnen
fault-reopened = Das Schließen der Störung { $number } ist zurückgezogen.
fault-closing-withdrawn = Geschlossen am { $day }. { $how }
fault-saved = Die Störung { $number } ist festgehalten.
service-in-future = Der { $day } liegt in der Zukunft. Erfassen Sie eine Wartung, wenn sie erledigt ist, und einen künftigen Termin als den nächsten.
service-not-on-record = Für den { $day } ist keine Wartung von { $id } erfasst.
service-withdrawn = Diese Wartung von { $id } ist zurückgezogen.
service-pending = Nächste Wartung am { $day }.
service-pending-stays = Bisher fällig am { $day }. Dieser Termin bleibt, wenn Sie keinen anderen eintragen.
service-recorded-many = Die Wartung von { $count } Geräten ist eingetragen.
service-for-chosen = Wartung für { $count ->
        [one] 1 Gerät
       *[other] { $count } Geräte
    } eintragen
service-choose = { $id } auswählen
service-choose-all = Alle auswählen
service-correct-title = Wartung berichtigen
service-withdraw-title = Wartung vom { $day } zurückziehen
due-no-calendar = Bis dahin ist nichts fällig, deshalb wurde kein Kalender geschrieben.

# Der Nachweis
proof-read-back-withdrawn = Ein Rücklesen wurde zurückgezogen, weil es ein anderes Gerät war. Es muss wiederholt werden.
proof-test-withdrawn = Ein Funktionstest wurde zurückgezogen, weil es ein anderes Gerät war. Er muss wiederholt werden.
proof-change-untried = Nur die Tabelle des Herstellers zeigt die Änderung, und die kann ein ungespeicherter Entwurf sein. Ein Funktionstest oder ein echter Alarm muss sie erproben.
proof-replaced = Die Steuerung wurde getauscht
proof-replaced-ellipsis = Die Steuerung wurde getauscht …
proof-replaced-question = Damit endet der Nachweis der alten Steuerung; die neue muss eingerichtet und nachgewiesen werden. Fehlgeschlagene Alarme und Funktionstests bleiben bei der Sirene.
proof-replaced-recorded = Der Tausch ist festgehalten.
proof-new-serial = Seriennummer der neuen Steuerung
proof-first-serial = Die Seriennummer { $serial } wurde erst nach dem Einrichten eingetragen. Ist es noch dieselbe Steuerung, oder wurde sie getauscht?
proof-first-serial-flags = Antworten Sie mit: alarmwart proof DATEI { $siren } --same-controller oder --replaced.
proof-serial = Seriennummer der Steuerung
proof-serial-first = Tragen Sie zuerst die Seriennummer vom Typenschild ein. An ihr zeigt sich später, ob der Nachweis noch zu dieser Steuerung gehört.
proof-entries = Einträge ({ $count })
proof-entry-run = { $source }: { $summary }
proof-entry-run-on = { $source }: { $summary } (Steuerung { $serial })
proof-entry-test = Funktionstest: { $verdict }
proof-entry-unknown = Die Sirene { $siren } hat keinen solchen Eintrag.
proof-entry-measured = Das hat Alarmwart selbst gemessen. Es lässt sich nur zurückziehen, wenn es ein anderes Gerät war.
proof-entry-measured-advice = Wenn das so ist, geben Sie --another-device an. Die Messung muss dann wiederholt werden.
proof-entry-measured-advice-in-window = Wenn das so ist, bestätigen Sie es. Die Messung muss dann wiederholt werden.
proof-entry-other-device = Das war ein anderes Gerät
proof-entry-other-device-ellipsis = Das war ein anderes Gerät …
proof-entry-other-device-hint = Die Sirene ist erst wieder bereit, wenn die Messung an ihrem eigenen Gerät wiederholt wurde.

# Die Kommandozeile
arg-corrected-alarm = Ersetzt den Alarm Nummer N; seine Meldungen werden übernommen
arg-correct-listeners = Zieht zurück, was für diese Sirenen bisher als gehört oder nicht gehört erfasst war
arg-withdrawal-reason = Warum der Eintrag zurückgezogen wird, ohne Namen von Trägern
arg-withdraw-alarm = Zieht den Alarm N zurück, mit --siren nur das Ergebnis dieser Sirene
arg-withdraw-service = Zieht die Wartung dieses Tages zurück
arg-reopen-fault = Zieht das Schließen dieser Störung zurück
arg-does-not-sound = Die Sirene löst nicht aus, solange diese Störung offen ist
arg-controller-replaced = Hält fest, dass die Steuerung getauscht wurde
arg-proof-entries = Listet die Einträge, auf denen der Nachweis beruht, mit ihren Nummern
arg-withdraw-entry = Zieht den Eintrag mit dieser Nummer zurück
arg-another-device = Erklärt, dass die zurückgezogene Messung von einem anderen Gerät stammt
