record-no-siren = Es gibt keine Sirene „{ $id }“.
change-adopted = Parameter der Sirene { $siren } aus dem Gerät übernommen
change-fixed = { $count ->
        [one] Befund
       *[other] { $count } Befunde
    } behoben
change-waived = { $count ->
        [one] Ausnahme
       *[other] { $count } Ausnahmen
    } eingetragen
connection-out-of-range = Die Geräteadresse muss zwischen 1 und 247 liegen, die Baudrate zwischen 300 und 4000000.
connection-not-found = An { $port } antwortet mit keiner der üblichen Einstellungen ein Gerät.
simulation-needs-port = Auf diesem System braucht das virtuelle Gerät einen Anschluss (--port).
simulation-failed = Der Anschluss des virtuellen Geräts ist ausgefallen: { $detail }
adopt-empty = Die Steuerung enthält keine Adresse; es gibt nichts zu übernehmen.
run-purpose-program = Programmiert
run-purpose-restore = Sicherung zurückgeschrieben
run-purpose-verify = Ausgelesen
run-purpose-manual = Von Hand eingegeben
run-method-read-back = zurückgelesen
run-method-compared = mit der Tabelle des Herstellers verglichen
run-method-ticked-off = nur abgehakt
holding-never = Noch nicht programmiert
holding-current = Wie geplant
holding-out-of-date = Weicht vom Plan ab
holding-unknown = Zustand unbekannt
run-matches = Stimmt mit dem Plan überein
run-differs = Weicht vom Plan ab
run-finding = { $message } ({ $rule })
run-finding-in-window = { $message }
run-blocked = Sirene { $siren } wird nicht programmiert, solange ihr Plan Fehler hat: { $reasons }
run-blocked-advice = Beheben Sie die Fehler oder tragen Sie, wo das zulässig ist, eine Ausnahme ein.
run-misfit = Die Parameter passen nicht in diese Steuerung: { $reasons }
run-no-backup = Für Sirene { $siren } gibt es keine passende Sicherung.
run-not-recorded = Das Ergebnis ließ sich nicht speichern: { $cause } Lesen Sie die Steuerung danach erneut aus.
run-issi-of-other = Das angeschlossene Funkgerät (ISSI { $issi }) gehört zu Sirene { $other }.
run-issi-differs = Das angeschlossene Funkgerät hat die ISSI { $issi }; geplant ist { $planned }.
run-serial-of-other = Die Steuerung mit der Seriennummer { $serial } gehört zu Sirene { $other }.
run-serial-differs = Die Steuerung hat die Seriennummer { $serial }; verzeichnet ist { $recorded }.
run-wrong-device-advice = Prüfen Sie, ob die richtige Sirene gewählt ist. Wurde das Gerät getauscht, geben Sie das an („Gerät wurde getauscht“, --replaced).
run-wrong-device-advice-in-window = Prüfen Sie, ob die richtige Sirene gewählt ist. Wurde das Gerät getauscht, setzen Sie den Haken bei „Gerät wurde getauscht“.
run-practice = Übung mit einer virtuellen Steuerung. Die echte Sirene gilt dadurch nicht als programmiert.
run-device = Steuerung { $model }, Seriennummer { $serial }, Firmware { $firmware }
run-next-holds-old = Die Sirene arbeitet mit ihren bisherigen Parametern. Beheben Sie die Ursache und starten Sie erneut.
run-next-holds-other = Verlassen Sie den Standort nicht: Programmieren Sie erneut oder schreiben Sie die Sicherung zurück.
run-next-unknown = Verlassen Sie den Standort nicht: Verbinden Sie neu und lesen Sie die Steuerung aus. Die Sicherung ist gespeichert.
manual-moved-on = Der Plan hat sich inzwischen geändert. Gehen Sie die Werte erneut durch.
manual-too-long = Die Tabelle hat mehr als { $limit } Zeilen.
manual-at-line = Zeile { $line } („{ $row }“): { $cause }
manual-no-programme = Das Programm fehlt (Probe, Feuer, Warnung, Entwarnung oder Sondersignal).
manual-repeated = Diese Adresse steht schon weiter oben.
fault-lost-reply = Eine Antwort geht verloren
fault-corrupt-reply = Eine Antwort ist verfälscht
fault-late-reply = Eine Antwort kommt 2 s zu spät
fault-split-replies = Antworten kommen in Stücken
fault-echo = Der Adapter wiederholt jede Anfrage
fault-stray-bytes = Störbytes vor jeder Antwort
fault-boot-banner = Startmeldung vor einer Antwort
fault-lost-commit-reply = Die Antwort auf das Übernehmen geht verloren
fault-silent = Keine Antwort mehr
fault-garbage = Endloser Datenmüll
fault-unplug = Das Kabel wird abgezogen
fault-restart = Die Steuerung startet neu
fault-sounding = Die Sirene heult
fault-not-storing = Bestätigt, speichert aber nicht
fault-storing-other = Speichert etwas anderes
port-practice = Übung (virtuelles Gerät)
connection-found = Gefunden: { $baud } Baud, Parität { $parity }, Geräteadresse { $unit }
route-summary = { $count ->
        [one] 1 Sirene ist
       *[other] { $count } Sirenen sind
    } anzufahren.
adopt-differences = Hier weicht der Plan weiterhin vom Gerät ab:
manual-only-changes = { $count ->
        [0] Alle Werte sind bestätigt oder abgehakt.
        [one] 1 Wert ist noch einzugeben.
       *[other] { $count } Werte sind noch einzugeben.
    }
manual-ticked-off = Als „nur abgehakt“ festgehalten.
