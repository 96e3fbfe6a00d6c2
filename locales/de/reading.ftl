# Columns that are known by their values, and other systems' lists.
table-status-log = Statusprotokoll
table-pager-updates = Aktualisierte Pager
column-siren = Sirene
column-date = Datum
column-time = Zeit
column-message = Text
import-own-command = „{ $kind }“ wird weder importiert noch exportiert. Dafür gibt es die Befehle alarm-log und updated-pagers.
import-by-values = Spalte „{ $heading }“ wurde an ihren Werten als „{ $column }“ erkannt.
import-could-be = Spalte „{ $heading }“ könnte „{ $column }“ sein. Weil das nicht sicher ist, wurde sie nicht so gelesen; Sie können sie von Hand zuordnen.
import-scheme-missing = Spalte „{ $heading }“ könnte Adressen enthalten, aber der Kreis hat noch kein Adressschema. Sie wird aufbewahrt. Legen Sie das Schema fest, und vervollständigen Sie dann den Plan.
import-read-as-sub = In Spalte „{ $heading }“ wurden fünf Ziffern als Sub-Adresse gelesen, deren erste Ziffer das Programm nennt. Sind es 5-Tonfolgen, ordnen Sie die Spalte von Hand zu.
import-programmes-disagree = Die Überschrift nennt als Programm { $heading }, die Zelle aber { $cell }.
import-addresses-disagree = Die Adresse passt nicht zu Gemeindenummer und Warnbereich.
import-status-unclear = Das Wort ist kein bekannter Status und wurde aufbewahrt; der Status bleibt, wie er ist. { $choices }
import-numbers-start-again = Die Nummern beginnen auf diesem Blatt von vorn. Damit sie eindeutig sind, steht der Name des Blatts davor.
import-no-result = Die Formel in { $cell } hat kein gespeichertes Ergebnis. Öffnen Sie die Datei in Excel oder LibreOffice, und speichern Sie sie neu.
import-point-restored = In Breite oder Länge fehlte das Dezimalzeichen (Excel macht aus 48.137154 die Zahl 48.137.154). Es wurde wieder eingesetzt.
sheet-cut-short = Die Liste ist unvollständig: Der Dienst, von dem sie stammt, hat sie abgeschnitten. Rufen Sie den Rest ab, und importieren Sie auch ihn.
sheet-bad-json-line = Das ist kein vollständiges JSON-Objekt.
list-columns-unclear = { $cause } Spalten lassen sich mit --column zuordnen, etwa --column 2=issi.
list-columns-unclear-in-window = { $cause } Ordnen Sie die Spalten von Hand zu.
list-columns = Spalten
list-no-header = Erkannt: { $format }

# The status log
alarm-log-bad-status = Das ist kein bekannter Status. Lesbar sind etwa E001, 57345 oder „nicht ausgelöst“.
alarm-log-bad-time = Das ist nicht eindeutig als Datum oder Uhrzeit lesbar, wie etwa 10.09.2026 11:00:30.
alarm-log-other-day = Das Protokoll hat Zeilen ohne Datum, und „{ $title }“ nennt nicht eindeutig den Tag des Alarms ({ $day }). Prüfen Sie Datei und Tag, oder geben Sie den Zeilen ein Datum.
alarm-log-two-statuses = Die Zeile nennt verschiedene Antworten: { $statuses }.
alarm-log-text = { $siren } meldet „{ $words }“. Das ist kein eindeutiger Status und zählt nicht als Antwort.
alarm-log-more-texts = Weitere Zeilen ohne eindeutigen Status: { $count }
alarm-log-success-doubted = { $siren } meldet „ausgelöst“, aber zur selben Zeit auch einen Text, der einen Fehler bedeuten kann. Die Auslösung zählt nicht; fragen Sie vor Ort nach.
alarm-log-short-codes = Die Zahlen 0 bis 14 wurden als E000 bis E00E gelesen (NW, Tabelle 2): 0 heißt ausgelöst, 1 nicht ausgelöst.

dispatch-read-as-hex = Die Sub-Adressen wurden hexadezimal gelesen, weil sie nur so zum Plan passen.
dispatch-inactive = Nicht aktiv, gilt also als nicht eingetragen.
updated-unclear = Der Status sagt nicht, dass das Update gelungen ist.
updated-never = Ohne Datum, also nicht aktualisiert.
updated-failed = Laut Status ist das Update nicht gelungen oder steht noch aus.
updated-failed-later = { $issi } wird nicht abgehakt: Das letzte Update ist nicht sicher gelungen.

makers-column-blocked = Gesperrt
manual-unexplained-switch = Die Spalte „{ $heading }“ enthält Werte wie ein und aus ({ $values }) und könnte Zeilen abschalten. Sagen Sie mit --heading "{ $heading }=active", =blocked oder =ignored, was sie bedeutet.
manual-unexplained-switch-in-window = Die Spalte „{ $heading }“ enthält Werte wie ein und aus ({ $values }) und könnte Zeilen abschalten. Wählen Sie für sie „Aktiv“, „Gesperrt“ oder „wird nicht verglichen“.

# Completing the plan
question-address-column = Adressen in der Liste
ask-address-column = Manche Sirenen haben noch keine Adresse. Steht sie in einer dieser aufbewahrten Spalten: { $columns }? Sonst vergibt Alarmwart neue Adressen.
ask-column-example = „{ $heading }“ (etwa { $cell })
address-column-none = In keiner: neue Adressen vergeben
complete-from-columns = Die Adressen stammen aus diesen aufbewahrten Spalten: { $columns }.
complete-no-such-column = Keine Sirene hat eine aufbewahrte Spalte „{ $heading }“.
complete-bad-address = Sirene „{ $id }“, Spalte „{ $heading }“, Wert „{ $cell }“: { $cause }
complete-made-up = Diese Adressen stehen in keiner Liste; Alarmwart vergibt sie neu. Stimmen Sie sie mit der Leitstelle ab: { $addresses }.
complete-made-up-address = { $area } { $address }
arg-address-column = Die aufbewahrte Spalte mit den Adressen der Sirenen, oder none, wenn keine welche enthält
setup-step-scheme = Adressschema
setup-scheme-first = Legen Sie zuerst fest, wie Ihr Kreis Sub-Adressen bildet. Sonst lassen sich die Adressen Ihrer Liste nicht lesen.
setup-scheme-later = Ohne Schema fortfahren
scheme-not-by-text = Wo ein Code im Alarmtext das Programm wählt, wie in Hessen, lassen sich Sirenen noch nicht planen.
