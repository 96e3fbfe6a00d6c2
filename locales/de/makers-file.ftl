## What a layout has places for

file-list-addresses = Adressen
file-list-senders = Alarmgeber
file-list-targets = Ziele
file-list-status-targets = Statusziele
file-list-feedback-targets = Rückmeldeziele
entry-property-programme = Programm
entry-property-delayed = Verzögerter Start
entry-property-mowas = MoWaS-Kennzeichen
entry-property-group = Gruppe
entry-property-duty = Art der Meldungen
signal-part-tone = Tondauer
signal-part-pause = Pause
signal-part-cycles = Zyklen
makers-file-issi = ISSI der Sirene
makers-file-id = Nummer der Sirene
makers-file-name = Name der Sirene
makers-file-signal-part = Signal „{ $programme }“: { $part }
field-file_layouts = Datei des Herstellers
field-syntax = Syntax
field-lists = Listen
field-values = Einzelwerte
field-unplaced = Ohne sichere Stelle
field-examples = Beispiele

## A layout in words

makers-file-line = Zeile { $line }
makers-file-place = Zeile { $line } ({ $names })
makers-file-found = { $label }: { $place }
makers-file-field = { $what } im Feld „{ $name }“: { $how }
makers-file-field-open = Das Feld „{ $name }“ lässt noch mehrere Deutungen zu
makers-file-word = { $value } = „{ $word }“
makers-file-no-word = { $value } = ohne das Feld
makers-file-notation-open = dezimal oder hexadezimal
makers-file-growing = Die Liste wächst mit ihren Einträgen
makers-file-fixed = Die Liste hat eine feste Zahl von Plätzen
makers-file-one-entry = Nur für einen Eintrag bekannt
makers-file-count-at = Anzahl in { $place }
makers-file-count-maybe-at = Ob { $place } die Anzahl ist, zeigt erst ein Beispiel anderer Länge
makers-file-differs = { $place }: „{ $after }“, im ersten Beispiel „{ $before }“
makers-file-differs-more = … und weitere Stellen: { $count }
makers-file-learned-from = { $kind }: gelernt von { $examples }
makers-file-not-learned = Ohne sichere Stelle, also wie im Beispiel oder von Hand: { $labels }
makers-file-differences = Außerdem unterscheiden sich die Beispiele hier. Ist eine Prüfsumme darunter, kann das Werkzeug eine geschriebene Datei ablehnen.
makers-file-other-format = Für diesen Steuerungstyp war ein anderes Dateiformat gelernt. Es ist jetzt ersetzt; das lässt sich rückgängig machen.
makers-file-by-hand = Noch von Hand:
makers-file-none = keine
makers-file-items = { $items }
makers-file-entry = { $entry } ({ $remarks })
makers-file-only-for = für { $items } und sonst nirgends

## Why nothing was learned

makers-file-not-proven = Sirene { $siren } ist nicht nachgewiesen. Alarmwart lernt nur von einer nachgewiesenen Sirene, weil sich ein Fehler im Beispiel sonst auf alle weiteren übertrüge.
makers-file-not-proven-advice = Richten Sie diese Sirene von Hand ein, haken Sie die Werte ab und führen Sie den Funktionstest durch.
makers-file-binary = Das ist keine Textdatei. Aus einer binären oder verschlüsselten Datei kann Alarmwart nicht lernen, und es kann keine schreiben.
makers-file-use-sheet = Mit dem Werteblatt lässt sich die Steuerung von Hand einrichten.
makers-file-try-another = Speichern Sie die Datei erneut aus der Steuerung, oder versuchen Sie es mit einer anderen nachgewiesenen Sirene. Sonst bleibt das Werteblatt.
makers-file-start-afresh-advice = Die Datei wurde zusammen mit den bisherigen Beispielen geprüft, die weiter gelten. Schreibt das Werkzeug inzwischen ein anderes Format, beginnen Sie neu.
makers-file-too-many-examples = Mehr als { $limit } Beispiele werden nicht aufbewahrt. Beginnen Sie neu.
makers-file-malformed = Die Datei ist in Zeile { $line } beschädigt oder endet zu früh.
makers-file-too-complex = Die Datei ist zu tief verschachtelt oder hat zu viele Werte.
makers-file-nothing-found = In der Datei steht keine Adresse und kein Alarmgeber dieser Sirene. Sie ist verschlüsselt oder stammt von einer anderen Steuerung.
makers-file-in-part = { $list }: Die Datei hat die Liste nur zum Teil (bei Zeile { $line }). Es fehlt: { $missing }.
makers-file-no-list = { $list }: Die Zahlen stehen in der Datei (bei Zeile { $line }), aber nicht als eine Liste gleichartiger Einträge.
makers-file-list-twice = { $list }: Die Liste steht mehrfach in der Datei (Zeilen { $lines }), und es ist unklar, welche gilt.
makers-file-numbers-alike = { $list }: Ab Zeile { $line } passen mehrere Felder zu den Zahlen des Plans.
makers-file-stray-entry = { $list }: Der Eintrag in Zeile { $line } ist nicht leer und steht nicht im Plan von Sirene { $siren }.
makers-file-unexpected = { $list }: Zeile { $line } steht in der Liste, hat aber nicht die Form ihrer Einträge.
makers-file-unexplained = { $list }: Die Einträge unterscheiden sich im Feld „{ $field }“ (Zeile { $line }: „{ $value }“), und nichts im Plan erklärt das.
makers-file-property-missing = { $list }: In den Einträgen ab Zeile { $line } fehlt ein Feld für „{ $property }“.
makers-file-other-programme = In Zeile { $line } steht „{ $word }“, geplant ist dort aber „{ $planned }“.
makers-file-self-test = Die Gegenprobe ist fehlgeschlagen: Was geschrieben würde, liest sich nicht als der Plan der Sirene.

## Why nothing was written

makers-file-no-type = Sirene { $siren } hat keinen Steuerungstyp.
makers-file-no-layout = Für „{ $name }“ wurde noch keine Datei dieser Bauart gelernt ({ $kind }).
makers-file-no-layout-advice = Motorsirenen und elektronische Sirenen brauchen je ein eigenes Beispiel. Richten Sie die erste mit dem Werteblatt ein.
makers-file-not-written = Sirene { $siren } bekommt keine Datei. { $cause }
makers-file-without-base-advice = Liegt es an der Grundlage, schreiben Sie die Datei aus dem Beispiel. Sonst bleibt das Werteblatt.
makers-file-needs-issi = Die Datei enthält die ISSI, und die Sirene hat noch keine.
makers-file-list-missing = { $list }: Die Liste steht nicht an der gelernten Stelle.
makers-file-value-missing = { $value }: Der Wert steht nicht an der gelernten Stelle.
makers-file-too-few-slots = { $list }: Nötig sind { $needed } Plätze, die Datei hat { $slots }.
makers-file-length-unknown = { $list }: Kein Beispiel zeigt, wie die Liste mit dieser Zahl von Einträgen ({ $needed }) aussieht.
makers-file-count-doubtful = { $list }: Die Zahl der Einträge ändert sich auf { $needed }, und { $place } könnte ihre Anzahl sein. Ein Beispiel anderer Länge klärt das.
makers-file-unseen-programme = Das Programm „{ $programme }“ kommt in keinem Beispiel vor. Ein Beispiel mit diesem Programm ergänzt es.
makers-file-unseen-property = { $list }: Kein Beispiel zeigt „{ $property }“ so, wie { $entry } es braucht.
makers-file-field-unsure = { $list }: Was für { $entry } in das Feld „{ $field }“ gehört, ist nicht sicher. Ein weiteres Beispiel kann das klären.
makers-file-form-unseen = { $list }: Kein Beispiel hat einen Eintrag der Form, die { $entry } braucht.
makers-file-no-job = Keine Sirene braucht eine Datei: Alle mit gelerntem Steuerungstyp sind nachgewiesen oder außer Betrieb.

## Why a file was not compared

makers-file-as-written = Das ist die Datei, die Alarmwart geschrieben hat. Sie sagt nichts darüber, was die Steuerung enthält.
makers-file-as-written-advice = Lesen Sie die Steuerung mit dem Werkzeug des Herstellers aus, und speichern Sie unter einem anderen Namen.
makers-file-issi-of-other = Die Datei hat die ISSI { $issi } und gehört damit zu Sirene { $other }.
makers-file-issi-differs = Die Datei hat die ISSI „{ $value }“; geplant ist { $planned }.
makers-file-id-of-other = Die Datei nennt Sirene { $other }.
makers-file-entry-differs = { $list }: In Zeile { $line } ist das Feld „{ $field }“ („{ $value }“) anders als im Beispiel, und nichts erklärt das. Es könnte die Bedeutung des Eintrags ändern.
makers-file-count-differs = { $list }: Die Datei nennt als Anzahl „{ $value }“, gezählt wurden aber { $count }.
makers-file-no-number = { $place }: „{ $value }“ ist keine Zahl der gelernten Form.
makers-file-out-of-range = { $list }: Eine Zahl liegt außerhalb ihres Bereichs.

## The window

makers-file-change-learned = Datei des Herstellers für „{ $name }“ gelernt
makers-file-change-forgotten = Datei des Herstellers für „{ $name }“ verworfen
makers-file-tab = Datei
makers-file-offer = Sparen Sie sich bei den nächsten Sirenen das Tippen: Alarmwart kann von dieser die Datei des Herstellerwerkzeugs lernen.
makers-file-learn = Datei des Herstellers lernen …
makers-file-learn-more = Als weiteres Beispiel lernen …
makers-file-learn-title = Datei des Herstellers lernen
makers-file-learn-hint = Lesen Sie die Steuerung von Sirene { $siren } mit dem Werkzeug des Herstellers aus, und speichern Sie dort ihren Inhalt als Datei. Sie wird in der Kreisdatei aufbewahrt und geht mit in die Pakete, auch ein Kennwort darin.
makers-file-for-all = Allen Sirenen ohne Steuerungstyp diesen Typ geben
makers-file-start-afresh = Neu beginnen und die bisherigen Beispiele verwerfen
makers-file-choose-and-learn = Datei wählen und lernen …
makers-file-show-layout = Was Alarmwart gelernt hat
makers-file-forget = Verwerfen
makers-file-none-learned = Noch nicht gelernt. Richten Sie die erste Sirene dieses Typs von Hand ein; sobald sie nachgewiesen ist, bietet Alarmwart das Lernen an.
makers-file-step-write = 1. Datei schreiben
makers-file-write = Datei schreiben …
makers-file-write-all = Dateien aller offenen Sirenen schreiben …
makers-file-all-title = Geschriebene Dateien: { $written } von { $total }
makers-file-replaced = Eine frühere Datei dieses Namens wurde ersetzt.
makers-file-stale = Im Ordner liegt noch die ältere Datei { $path }. Laden Sie diese nicht in die Steuerung.
makers-file-base = Grundlage wählen …
makers-file-base-hint = Alle übrigen Einstellungen kommen aus dem Beispiel ({ $example }). Soll diese Steuerung ihre eigenen behalten, wählen Sie eine aus ihr gespeicherte Datei als Grundlage.
makers-file-base-chosen = Alle übrigen Einstellungen kommen aus { $path }.
makers-file-base-example = Beispiel als Grundlage
makers-file-step-load = 2. Im Werkzeug des Herstellers laden und in die Steuerung übertragen
makers-file-loaded = Die Datei ist übertragen
makers-file-loaded-and-entered = Die Datei ist übertragen, die Werte sind eingegeben
makers-file-step-read = 3. Steuerung auslesen, unter neuem Namen speichern und vergleichen
makers-file-read = Ausgelesene Datei wählen …
makers-file-use-sheet-instead = Stattdessen das Werteblatt
makers-file-use-file-instead = Stattdessen die Datei
makers-file-practice = Übungsdatei speichern …
makers-file-practice-hint = Demo: Ein erfundenes Werkzeug speichert, was die Steuerung laut Plan enthält.
makers-file-practice-name = Übung { $siren }.ini
makers-file-practice-type = Übungssteuerung (fiktiv)
makers-file-practice-only-demo = Eine Übungsdatei gibt es nur im Demo-Kreis.
manual-awaits-comparison = Die Korrekturen sind abgehakt. Den gefundenen Unterschied räumt erst ein neuer Vergleich aus.

## The command line

cli-learn-file = Lernt die Datei des Herstellerwerkzeugs von einer nachgewiesenen Sirene
cli-write-file = Schreibt die Datei, die das Herstellerwerkzeug für eine Sirene lädt
cli-write-files = Schreibt diese Dateien für alle Sirenen, die noch nicht nachgewiesen sind
cli-practice-file = Speichert im Demo-Kreis die Datei eines erfundenen Herstellerwerkzeugs
arg-makers-file = Die Datei, die das Werkzeug des Herstellers aus der Steuerung gespeichert hat
arg-learned-type = Der Steuerungstyp; fehlt er, wird er angelegt
arg-start-afresh = Verwirft die bisherigen Beispiele
arg-for-all = Gibt allen Sirenen ohne Steuerungstyp diesen Typ
arg-base-file = Eine Datei aus dieser Steuerung, deren übrige Einstellungen bleiben
arg-files-folder = Der Ordner für die Dateien
arg-only-type = Nur die Sirenen dieses Steuerungstyps
