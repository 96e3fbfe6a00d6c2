column-stamp = Exportstand
column-controller-type = Steuerungstyp
file-in-use = { $path } ist in einem anderen Programm geöffnet, etwa in Excel, oder schreibgeschützt. Schließen Sie die Datei dort oder wählen Sie einen anderen Namen.

import-export-other-kind = Diese Tabelle wurde als „{ $exported }“ exportiert und lässt sich nicht als „{ $kind }“ importieren.
import-export-district-differs = Seit dem Export im Kreis geändert. Diese Änderungen bleiben erhalten.
import-export-used-up = Exportieren Sie die Tabelle neu, bevor Sie weiter bearbeiten. Diese Datei weiß nicht, dass sie importiert wurde; ein weiterer Import kann spätere Korrekturen zurücknehmen.
import-renamed = { $from } heißt jetzt { $to }.
import-export-deleted = Der Eintrag wurde seit dem Export gelöscht und bleibt es. Um ihn wieder anzulegen, leeren Sie die Zelle „Exportstand“.
import-export-cleared = Die Zeile wurde geleert. Ein Import löscht keine Einträge.
import-export-json-cleared = Die JSON-Zelle wurde geleert. Ihre Angaben bleiben; um sie alle zu löschen, schreiben Sie {"{}"} hinein.
import-export-other-heading = Die Spalte „{ $column }“ wurde nicht unter dieser Überschrift exportiert. Eine leere Zelle ändert darin nichts.
import-export-no-object = Erwartet werden die Angaben, die der Export in geschweiften Klammern in diese Zelle schreibt.
import-export-reformatted = „{ $column }“ wurde offenbar nur von der Tabellenkalkulation umgeformt, etwa 007 zu 7. Die Angabe des Kreises bleibt.
import-export-stamp-damaged = Die Zelle „Exportstand“ wurde verändert. Was bearbeitet wurde, ist daher unbekannt, und jede Abweichung ist ein Konflikt.
import-export-other-record = Unter dieser Kennung hat der Kreis offenbar einen anderen Eintrag als den exportierten. Jede Abweichung ist daher ein Konflikt.
import-export-group-stays = Name und Verwendung einer Gruppe ändert der Import nicht. Bearbeiten Sie dazu die Gruppe selbst.
import-export-key-taken = { $record } gibt es vor diesem Import schon. Um Kennungen zu tauschen oder zu verschieben, vergeben Sie erst freie.
import-export-key-of-row = Diese Kennung gehört vor diesem Import dem Eintrag in Zeile { $row }.
import-export-which-copy = Mehrere Zeilen stammen von { $record }, und keine hat noch dessen Kennung. Leeren Sie in den neuen die Zelle „Exportstand“.
import-export-typed-over = Die Zeile wurde als { $record } exportiert und ist nicht wiederzuerkennen. Ist es ein neuer Eintrag, leeren Sie die Zelle „Exportstand“. Ist es derselbe, ändern Sie die Kennung in einem eigenen Schritt.

import-conflict = Zeile { $row }, { $record }, { $column }: im Kreis { $mine }, in der Datei { $theirs }.
import-conflict-empty = (leer)
import-conflict-deleted = (Eintrag gelöscht)
import-conflict-open = Konflikt: { $words } [{ $id }]
import-decided-mine = { $words } Es gilt der Kreis.
import-decided-theirs = { $words } Es gilt die Datei.
import-undecided = { $count ->
        [one] 1 Konflikt ist
       *[other] { $count } Konflikte sind
    } offen, daher wurde nichts importiert. Mit --prefer mine gilt der Kreis, mit --prefer theirs die Datei; --decide ID=mine|theirs entscheidet einen einzelnen.
import-conflicts = Konflikte
import-conflicts-hint = Diese Angaben wurden seit dem Export in der Datei und im Kreis geändert. Wählen Sie, welche gilt.
import-conflict-row = Zeile
import-side-mine = Im Kreis
import-side-theirs = In der Datei
import-all-mine = Überall der Kreis
import-all-theirs = Überall die Datei
arg-decide = Entscheidet einen Konflikt: mine für den Kreis, theirs für die Datei
