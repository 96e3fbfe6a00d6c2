## Municipalities, units and controller types

tab-municipality = Gemeinden
tab-unit = Einheiten
tab-controller-type = Steuerungstypen
about-controller-type = Ein Steuerungstyp sagt, wie viel eine Steuerung fasst und in welcher Reihenfolge das Werkzeug ihres Herstellers die Werte abfragt.
about-municipality = Eine Gemeinde entsteht, sobald eine Sirene oder ein Warnbereich sie nennt. Wer sie hier umbenennt, benennt sie überall um.
about-unit = Eine Einheit entsteht, sobald ein Pager sie nennt. Wer sie hier umbenennt, benennt sie bei allen ihren Pagern um.

## Completing the plan

change-completed = Plan vervollständigt
question-mowas-sirens = MoWaS-Sirenen
question-gssi = GSSI der Sirenen
question-dispatch = ISSI der Leitstelle
question-status-target = Ziel für Statusmeldungen
question-mowas = ISSIs von MoWaS
question-district-loop = Kreisschleife
question-municipality-number = Gemeindenummer
mowas-sirens-all = Alle
mowas-sirens-none = Keine
ask-mowas-sirens = Keine Sirene ist als MoWaS-Sirene markiert. Löst MoWaS { $count ->
    [one] die neue Sirene
    *[other] die { $count } neuen Sirenen
    } aus?
ask-gssi = Auf welcher Gruppe werden die Sirenen alarmiert?
ask-dispatch = Von welcher ISSI alarmiert die Leitstelle?
ask-status-target = Welche ISSI erhält Sabotage- und Störungsmeldungen der Sirenen?
ask-mowas = Von welchen ISSIs sendet MoWaS? Das BBK teilt sie mit.
ask-district-loop = Welche Schleife warnt den ganzen Kreis? Schreiben Sie sie wie in Ihrer Liste, etwa 28 999, oder nur die letzten vier Ziffern.
ask-district-address = Welche Adresse warnt den ganzen Kreis? Gemeint ist ihre Nummer ohne die Ziffer des Programms, etwa 99.
ask-municipality-number = Welche Gemeindenummer hat das Land „{ $name }“ zugeteilt?
complete-bad-answer = { $topic }: { $cause }
complete-district-loop-taken = Die Adresse { $address } kann nicht für den ganzen Kreis gelten: Sie gehört schon dem Warnbereich „{ $user }“.
complete-district-loop-reserved = Die Adresse { $address } hat eine feste Bedeutung und kann nicht die Kreisschleife sein.
complete-number-invalid = { $number } ist in diesem Land keine Gemeindenummer.
complete-number-taken = Die Gemeindenummer { $number } hat schon „{ $user }“.
complete-sender-kind = Die ISSI { $issi } ist als „{ $known }“ eingetragen und kann nicht zugleich „{ $wanted }“ sein.
complete-target-unread = Die ISSI { $issi } gehört MoWaS oder einer Sirene. Dort liest niemand Statusmeldungen.
complete-area-without-municipality = Die Sirene „{ $id }“ nennt einen Warnbereich, aber keine Gemeinde. Tragen Sie ihre Gemeinde ein.
complete-no-free-address = Im Adressschema ist keine Adresse mehr frei.
complete-no-scheme = Ohne Adressschema lassen sich keine Warnbereiche bilden. Sirenen, die noch einzelne Adressen brauchen: { $count }.
complete-no-place = Sirenen ohne Gemeinde erhalten keinen örtlichen Warnbereich. Betroffen: { $count }, etwa „{ $id }“.
complete-mowas-known = Der Plan sagt schon, welche Sirenen MoWaS auslöst. Ohne MoWaS bleiben: { $others }.
complete-nothing = Es fehlt nichts, was sich ergänzen ließe.
complete-tally = { $added } neu, { $changed } geändert
complete-would = Vorschau: { $added } neu, { $changed } geändert. Noch ist nichts gespeichert.
complete-done = Vervollständigt: { $added } neu, { $changed } geändert.

## The command

cli-complete = Ergänzt, was Sirenen und Pagern nach einem Import fehlt
arg-mowas-sirens = Ob MoWaS alle neuen Sirenen auslöst oder keine, falls die Liste es nicht sagt
arg-dispatch = ISSI der Leitstelle
arg-status-target = ISSI, die Sabotage- und Störungsmeldungen erhält
arg-mowas = Eine ISSI von MoWaS, wo das Land sie nicht veröffentlicht; mehrfach möglich
arg-district-loop = Schleife für den ganzen Kreis, wo der Kreis sie wählt
arg-municipality-number = Die Nummer, die das Land einer Gemeinde zugeteilt hat; mehrfach möglich
console-questions-open = Nichts wurde geändert. Diese Angaben fehlen noch:
console-errors-remain = Fehler im Plan: { $errors }. „alarmwart check“ nennt sie.
console-needs-name-and-number = Erwartet wird NAME=NUMMER, etwa Musterdorf=03.

## From a list to a plan, in the window

start-from-list = Mit meiner Excel-Liste beginnen
start-from-list-hint = Aus Ihrer Liste der Sirenen und Pager wird nach wenigen Fragen ein Plan, mit dem sich programmieren lässt.
tab-setup = Einrichten
setup-steps = Schritte
setup-step-file = Datei
setup-step-preview = Vorschau
setup-step-questions = Fragen
setup-step-result = Ergebnis
setup-list = Ihre Liste
setup-list-hint = Excel, LibreOffice oder CSV, so wie Sie die Liste führen. Die Datei selbst bleibt unverändert.
setup-district-name = Name des Kreises
setup-target = Neue Kreisdatei
setup-next = Weiter
setup-questions-hint = Alarmwart ergänzt Warnbereiche, Alarmgeberlisten und einen Parametersatz. Adressen, die schon vergeben sind, bleiben.
setup-mowas-placeholder = Mehrere durch Komma getrennt
setup-open-questions = { $count ->
    [one] Noch eine Frage ist offen.
    *[other] Noch { $count } Fragen sind offen.
    }
setup-another-list = Weitere Liste einlesen
setup-additions = Was ergänzt wird
setup-complete = Vervollständigen
setup-details = Alle Änderungen zeigen
setup-contents = Sirenen: { $sirens } · Pager: { $pagers } · Warnbereiche: { $areas }
setup-no-errors = Der Plan hat keine Fehler.
setup-errors = Der Plan hat noch { $errors } Fehler.
setup-warnings = Warnungen, die das Programmieren nicht aufhalten: { $warnings }.
setup-warntag = Warntag, am Plan geprobt
setup-to-findings = Befunde ansehen
setup-to-handover = Paket für den Errichter
setup-rejected = { $count ->
    [one] Eine Zeile der letzten Liste wurde abgelehnt und fehlt im Plan. Berichtigen Sie sie,
    *[other] { $count } Zeilen der letzten Liste wurden abgelehnt und fehlen im Plan. Berichtigen Sie sie,
    } und lesen Sie die Liste noch einmal ein.
setup-to-programming = Erste Sirene programmieren

## Lists and forms

field-wants_hex = Sub-Adressen in Hex
field-place = Ort
listed-areas-waiting = Beim Vervollständigen entstehen daraus Warnbereiche: { $count }.
change-merged-into = { $from } mit { $into } zusammengelegt
merge-into = Zusammenlegen mit
merge-into-hint = Für zwei Schreibweisen desselben Namens: Dieser Eintrag entfällt, und alles, was ihn nennt, nennt danach den gewählten.
merge-into-action = Zusammenlegen
merge-into-kind = So lassen sich nur Gemeinden und Einheiten zusammenlegen.
arg-merge-into = Bei Gemeinden und Einheiten: Was die gelöschten nennt, nennt danach diese

## Tables

table-at-row = Nichts wurde geändert. { $record }: { $cause }
table-at-cell = Nichts wurde geändert. { $record }, Spalte „{ $column }“: { $cause }
table-no-column = Die Spalte „{ $column }“ gibt es nicht.
table-read-only = Diese Spalte wird errechnet und lässt sich nicht ändern.
table-no-room = Nichts wurde geändert: { $width } Spalten passen ab hier nicht in die Tabelle.
table-new-rows-need-key = Nichts wurde geändert. Zeilen über das Ende der Tabelle hinaus: { $rows }. Neue Einträge fügen Sie ab der ersten Spalte ein.
table-new-row = Neue Zeile „{ $name }“
table-required = Ein neuer Eintrag braucht diese Angabe.
table-add-here = Neu mit Enter, aus Excel mit Strg+V
change-pasted-rows = { $count ->
        [one] 1 neue Zeile
       *[other] { $count } neue Zeilen
    } eingefügt
table-paste-too-long = Es lassen sich höchstens { $limit } MiB einfügen.
table-too-large-to-print = Drucken lassen sich höchstens { $rows } Zeilen und { $columns } Spalten. Filtern Sie, oder blenden Sie Spalten aus.
table-view = Ansicht …
table-view-title = Ansicht der Tabelle
table-shown-columns = Spalten
table-group-by = Gruppieren nach
table-reset = Ansicht zurücksetzen
table-filter-columns = Je Spalte filtern
table-filter-column = Spalte filtern: { $name }
table-cell = Zelle: { $name }
table-save-sheet = Als Excel-Datei …
table-save-pdf = Zum Drucken …
table-keys = Enter ändert eine Zelle, Strg+C und Strg+V tauschen Zellen mit Excel, Strg+D füllt nach unten. Die erste Spalte öffnet den Eintrag, Alt+← und Alt+→ ändern die Breite.
table-copied = { $rows } × { $columns } Zellen kopiert.
table-pasted = Übernommene Zeilen: { $count }.
table-clipboard = Zwischenablage
table-close-record = Eintrag schließen
table-copy-again = Die Zellen werden noch geladen. Kopieren Sie gleich noch einmal.
