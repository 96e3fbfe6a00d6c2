## Why the system could not read or write a file

io-not-found = Der Ordner oder die Datei ist nicht vorhanden.
io-forbidden = Ihnen fehlt die Berechtigung.
io-is-folder = Das ist ein Ordner und keine Datei.
io-exists = Unter diesem Namen gibt es schon etwas anderes.
io-read-only = Der Datenträger ist schreibgeschützt.
io-full = Der Datenträger ist voll.
io-too-large = Die Datei ist für diesen Datenträger zu groß.
io-busy = Ein anderes Programm verwendet die Datei.
io-bad-name = Der Name ist zu lang oder enthält unerlaubte Zeichen.
io-unreachable = Das Laufwerk ist nicht erreichbar.
io-other = Das Betriebssystem meldet einen Fehler ({ $detail }).
output-failed = Die Datei ließ sich nicht erzeugen ({ $detail }).
json-unfitting = Der Wert passt hier nicht ({ $detail }).
json-expected-between = eine ganze Zahl von { $min } bis { $max }
json-expected-integer = eine ganze Zahl
json-expected-other = ein Wert anderer Art

## A library says its part in English, as `$detail`. The window shows that only on request.

ui-technical-details = Technische Angaben (englisch)
io-other-in-window = Das Betriebssystem meldet einen Fehler.
output-failed-in-window = Die Datei ließ sich nicht erzeugen.
json-unfitting-in-window = Der Wert passt hier nicht.
json-syntax-in-window = Das ist kein gültiges JSON.
job-no-runtime-in-window = Das System ist ausgelastet. Schließen Sie andere Programme und versuchen Sie es noch einmal.
call-failed-in-window = In Alarmwart ist ein interner Fehler aufgetreten.
description-syntax-in-window = Das ist kein gültiges TOML.
description-wrong-value-in-window = Der Wert passt hier nicht.
backup-damaged-in-window = Die Sicherung { $path } ist beschädigt. Wählen Sie eine andere.
photo-unreadable-in-window = Das Foto { $path } ist beschädigt oder zu groß und lässt sich nicht verkleinern.
pdf-failed-in-window = Das PDF ließ sich nicht setzen.
port-unusable-in-window = { $port } lässt sich nicht als serieller Anschluss öffnen.
simulation-failed-in-window = Der Anschluss des virtuellen Geräts ist ausgefallen.
store-damaged-in-window = Die Kreisdatei ist beschädigt.
store-database-in-window = Die Kreisdatei konnte nicht gelesen oder geschrieben werden.
sheet-damaged-in-window = Die Datei ist beschädigt.
sheet-bad-markup-in-window = Zeile { $line }: Das XML ist beschädigt oder unvollständig.

## The window names a field by its label, and not as the plan file does

json-missing-field-in-window = Die Angabe „{ $label }“ fehlt.
json-expected-boolean-in-window = ja oder nein
value-target-in-window = Ein Ziel ist entweder eine ISSI oder eine GSSI.
