## While the plan is checked again

ui-rechecking = Wird neu geprüft …
ui-outdated = { $words } (wird neu geprüft)
table-unchecked = Wird geprüft …

## Tables

table-sort-again = Neu sortieren
table-sort-again-hint = Geänderte und neue Zeilen bleiben an ihrem Platz, bis Sie neu sortieren oder filtern.
table-no-block = Das geht nur, wenn in allen gewählten Zeilen dieselben, benachbarten Spalten gewählt sind.
table-past-end = Hier ist die Tabelle zu Ende; das Getippte wurde nicht übernommen.
table-more-rows-than-picked = Nichts wurde geändert: { $rows } Zeilen passen nicht in die { $picked } gewählten.
table-discard-refused = Abgelehntes verwerfen (Esc)
table-more-refused = Weitere abgelehnte Eingaben: { $count }
table-issi-needs-swap = Nichts wurde geändert. Der Wechsel von ISSI { $old } zu { $new } betrifft mehr als diesen Alarmgeber. Tauschen Sie die ISSI überall.
table-kept-heading = { $heading } (aus der Liste)

## Forms

bulk-is-set = wird gesetzt
bulk-is-emptied = wird geleert
bulk-empty = Leeren
bulk-empty-field = { $label } bei allen leeren
bulk-swap-anyway = Trotzdem tauschen
swap-onto-sender = Die ISSI { $new } gehört schon dem Alarmgeber „{ $name }“ ({ $kind }).
swap-deletes-sender = Der Alarmgeber „{ $name }“ wird durch den Tausch gelöscht.
swap-onto-mowas = Die ISSI { $new } gehört MoWaS.
swap-onto-device = Die ISSI { $new } gehört schon einem Gerät: { $device }.
console-still-a-target = Geräte melden weiter an die ISSI { $old }. „alarmwart swap-issi DATEI { $old } { $new }“ ändert auch diese Ziele.
district-state-question = Land auf „{ $state }“ ändern?
district-state-action = Land ändern
district-readdressed = Damit ändern sich die Sub-Adressen aller Warnbereiche.
pager-stays-lost = Das alte Gerät bleibt als verloren geführt, bis Sie es als wiedergefunden eintragen.
attachment-reading = Die Datei wird gelesen …
attachment-scaling = Das Foto wird verkleinert …
attachment-added = Die Datei ist angehängt.

## Findings

fix-action = Beheben
fix-ends-readiness = { $count ->
    [one] Danach ist 1 Sirene nicht mehr bereit, bis ihre Steuerung
   *[other] Danach sind { $count } Sirenen nicht mehr bereit, bis ihre Steuerungen
    } nachweislich den geänderten Plan { $count ->
    [one] enthält.
   *[other] enthalten.
    }
console-no-longer-ready = Nicht mehr bereit, bis der geänderte Plan nachgewiesen ist: { $sirens }
findings-waive-all = Ausnahme für alle …
findings-waive-all-about = Die Ausnahme gilt für alle { $count } Befunde dieser Zeile: { $rule }.

## Names of nested fields, for the history

field-table = Tabelle
field-label = Bezeichnung
field-key = Eintrag

## A refusal of one typed cell, and the way to the form for many

table-cell-not-saved = Nicht gespeichert: { $record }, Spalte „{ $column }“: { $cause }
table-row-not-saved = Nicht gespeichert: { $record }: { $cause }
table-edit-together = { $count } Einträge gemeinsam ändern
