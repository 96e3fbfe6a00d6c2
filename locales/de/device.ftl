## Labels

device-part-programmes = Programme
device-part-targets = Meldeziele
device-part-senders = Alarmgeber
device-part-addresses = Sub-Adressen
device-condition-sounding = Signal läuft
device-condition-door-open = Tür offen
device-condition-mains-fault = Netzausfall
device-condition-battery-fault = Akkustörung
device-condition-overheated = Übertemperatur
device-condition-switched-off = Abgeschaltet
device-phase-reading = Steuerung auslesen
device-phase-writing = Änderungen schreiben
device-phase-verifying = Zurücklesen und vergleichen
device-phase-rolling-back = Alte Parameter zurückschreiben
device-outcome-verified = Geschrieben und geprüft
device-outcome-unchanged = Unverändert, nichts zu schreiben
device-outcome-holds-old = Fehlgeschlagen, die alten Parameter gelten weiter
device-outcome-holds-other = Fehlgeschlagen, die Steuerung enthält etwas anderes
device-outcome-unknown = Zustand der Steuerung unbekannt

## Failures

device-silent = Die Steuerung antwortet nicht.
device-silent-advice = Prüfen Sie Kabel, Stromversorgung und Anschluss. Hilft das nicht, lassen Sie Baudrate und Modbus-Adresse suchen.
device-garbled = Vom Anschluss kommen Daten, aber keine gültige Antwort.
device-garbled-advice = Meist stimmen Baudrate oder Parität nicht, oder am Anschluss hängt ein anderes Gerät. Prüfen Sie auch Schirmung und Adernpaar des Kabels.
device-unplugged = Die Verbindung ist abgerissen.
device-unplugged-advice = Stecken Sie den USB-Adapter wieder fest ein.
device-cancelled = Der Vorgang wurde abgebrochen.
device-sounding = Die Steuerung ist beschäftigt: Die Sirene gibt gerade ein Signal.
device-sounding-advice = Warten Sie das Ende des Signals ab.
device-exception = Die Steuerung lehnt den Zugriff auf Register { $register } ab (Modbus-Ausnahme { $code }).
device-unrecognised = Das Gerät antwortet, ist aber keine Steuerung vom Typ „{ $description }“.
device-description-advice = Wählen Sie den passenden Gerätetyp. Gibt es keinen, geben Sie die Parameter von Hand mit dem Werkzeug des Herstellers ein.
device-overfull = { $part }: Die Steuerung meldet { $count } belegte Plätze, hat aber nur { $capacity }.
device-checksum = Die Prüfsumme der Steuerung passt nicht zu dem, was sie enthält.
device-commit-refused = Die Steuerung hat die neuen Parameter nicht übernommen.
device-commit-refused-advice = Vermutlich ist sie beim Schreiben neu gestartet. Prüfen Sie ihre Stromversorgung.
device-not-stored = Die Steuerung hat das Schreiben bestätigt, aber nichts gespeichert.
device-stored-other = Die Steuerung hat etwas anderes gespeichert, als gesendet wurde.
device-faulty-advice = Starten Sie die Steuerung neu. Bleibt es dabei, ist sie gestört: Wenden Sie sich mit dem Leitungsmitschnitt an den Hersteller.

## What a controller cannot hold

device-unreadable-timing = { $timing }: Der Wert in der Steuerung ist ungültig
device-unreadable-slot = { $part }: Platz { $slot } enthält einen ungültigen Eintrag
device-signal-of = Signal „{ $programme }“
device-flag = Kennzeichen
device-gap-feedback = Ziele für Rückmeldungen
device-gap-mowas = MoWaS-Kennzeichen der Alarmgeber
device-gap-delay = Verzögerter Anlauf
device-misfit-too-many = { $part }: { $needed } werden gebraucht, die Steuerung fasst { $capacity }
device-misfit-value = { $subject }: Der Wert { $value } ist zu groß für die Steuerung oder liegt zwischen ihren Stufen
device-misfit-programme = Die Steuerung kennt das Programm „{ $programme }“ nicht
device-misfit-second-pattern = Die Steuerung fasst für „{ $programme }“ nur ein Signalmuster
device-misfit-inexpressible = Die Steuerung kann das nicht abbilden: { $difference }

## Refused device descriptions

description-word-order-high-first = höherwertiges Wort zuerst
description-word-order-low-first = niederwertiges Wort zuerst
description-at-line = Zeile { $line }: { $cause }
description-at-key = { $key }: { $cause }
description-too-long = Die Datei ist größer als { $limit } KiB.
description-syntax = Das ist kein gültiges TOML ({ $detail }).
description-wrong-value = Der Wert passt hier nicht ({ $detail }).
description-unknown-key = Der Schlüssel „{ $key }“ ist unbekannt. Möglich sind: { $known }.
description-missing-key = Der Schlüssel „{ $key }“ fehlt.
description-format = Diese Version liest Gerätebeschreibungen im Format „{ $expected }“.
description-id = Erlaubt sind 1 bis 40 Kleinbuchstaben, Ziffern und Bindestriche.
description-name = Der Name ist eine Zeile mit 1 bis 200 Zeichen.
description-range = { $value } liegt nicht zwischen { $min } und { $max }.
description-recognise = Nötig sind 1 bis { $limit } Merkmale, jedes entweder mit „text“ (bis 64 Zeichen) oder mit „value“.
description-checksum-width = Die Prüfsumme hat 32 Bit: „words = 2“.
description-fixed-slots = Ohne „fields.kind“ hat jedes Programm seinen festen Platz; einen Zähler gibt es dann nicht.
description-same-code = { $other } hat denselben Code.
description-outside-slot = Das Feld liegt außerhalb der { $stride } Register eines Platzes.
description-staging = Ein Zwischenspeicher braucht die Befehle „begin“ und „commit“.
description-command-length = Ein Befehl hat 1 bis { $limit } Register.
description-bits = Die Bits liegen nicht innerhalb der { $available } Bit des Feldes.
description-overlap = Das überschneidet sich mit { $other }.
description-beyond-registers = Das reicht über das letzte Register 0xFFFF hinaus.
device-busy = Die Steuerung meldet anhaltend, sie sei beschäftigt.
device-busy-advice = Warten Sie einen Moment, schließen Sie das Werkzeug des Herstellers und versuchen Sie es erneut.
description-function = Die Funktion { $value } passt hier nicht. Möglich sind { $usual } und { $other }.
fault-busy = Zwei Anfragen erhalten Ausnahme 06
fault-stays-busy = Alle Anfragen erhalten Ausnahme 06
fault-acknowledge = Eine Anfrage erhält Ausnahme 05
fault-gateway-timeout = Ein Gateway meldet einmal Ausnahme 0B
fault-gateway-alone = Ein Gateway meldet immer Ausnahme 0B
fault-slow-turnaround = Nach jeder Antwort 60 ms lang taub
