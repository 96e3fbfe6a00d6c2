# The side bar, the start screen, empty screens, and the head of a record.

side-planning = Planen
side-on-site = Vor Ort
side-review = Prüfen
side-file = Kreisdatei
side-edit = Bearbeiten erlauben

start-question = Was haben Sie vor?
start-job-planning = Sirenen und Pager planen
start-job-planning-who = Für Techniker des Kreises
start-job-planning-about = Ich habe Excel-Listen und will wissen, ob Schleifen, Warnbereiche und Alarmgeber stimmen.
start-job-on-site = Eine Sirene in Betrieb nehmen
start-job-on-site-who = Für Errichter
start-job-on-site-about = Ich habe das Paket des Kreises, will die Steuerung einrichten und testen, und brauche ein Protokoll.
start-job-review = Einen Kreis prüfen
start-job-review-who = Für Prüfer
start-job-review-about = Ich habe eine Kreisdatei und will vor dem Warntag sehen, welche Sirenen auslösen werden.
start-look = Nur ansehen
start-none-recent = Hier stehen die Kreise, an denen Sie gearbeitet haben, jeder mit dem Stand seiner Sirenen.

first-from-list = Am schnellsten geht es mit Ihrer Liste
overview-by-municipality = Stand je Gemeinde
readiness-stretch = { $name }: { $count } { $state }

none-yet-siren = Noch keine Sirene
none-yet-pager = Noch kein Pager
none-yet-profile = Noch kein Profil
none-yet-unit = Noch keine Einheit
none-yet-municipality = Noch keine Gemeinde
none-yet-parameter-set = Noch kein Parametersatz
none-yet-controller-type = Noch kein Steuerungstyp
none-yet-area = Noch kein Warnbereich
none-yet-loop = Noch keine Schleife
none-yet-group = Noch keine Gruppe
none-yet-sender = Noch kein Alarmgeber
none-yet-whitelist = Noch keine Alarmgeberliste
none-yet-form = Noch kein Formular
none-yet-backup = Noch keine Sicherung
empty-import = Excel-Liste einlesen
empty-import-boundaries = Grenzen einlesen
empty-map = Noch nichts auf der Karte
empty-rehearsal = Wer würde auf diesen Alarm reagieren?
empty-warntag = Würde am Warntag jede Sirene auslösen?
empty-to-sirens = Zu den Sirenen
empty-to-units = Zu den Einheiten
empty-to-warntag = Zur Probe des Warntags

route-about = Hier richten Sie die Steuerung einer Sirene ein, prüfen das Funkgerät, testen beides und schreiben das Protokoll.
route-begin = Mit { $id } beginnen
alarm-about = Hier proben Sie einen Alarm auf dem Papier und sehen, welche Sirenen und Pager reagieren würden.
warntag-about = Hier proben Sie den Warntag auf dem Papier und sehen jede Sirene, die stumm bliebe.
work-list-about = Hier steht jeder Pager, dessen Plan sich seit der letzten Übergabe an das Update-System geändert hat.
due-about = Hier stehen die Geräte, deren Wartung fällig wird. Ein Gerät erscheint, sobald eine Wartung mit ihrem nächsten Termin eingetragen ist.
real-alarms-about = Halten Sie nach dem Warntag oder einem Probealarm fest, welche Sirenen ausgelöst haben, aus dem Protokoll der Leitstelle oder nach Gehör.
faults-about = Hier steht, was an einer Sirene oder einem Pager zu reparieren ist. Fällt eine Sirene bei einem echten Alarm aus, erscheint sie von selbst.
findings-about = Nach jeder Änderung prüft Alarmwart den Plan gegen die Regeln Ihres Landes. Was es findet, steht hier.

record-errors = { $count ->
        [one] 1 Fehler
       *[other] { $count } Fehler
    }
record-warnings = { $count ->
        [one] 1 Warnung
       *[other] { $count } Warnungen
    }
record-waived = { $count ->
        [one] 1 Ausnahme
       *[other] { $count } Ausnahmen
    }
