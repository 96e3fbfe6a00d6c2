coverage-title = Hörbarkeit
field-needed_level_db = Nötiger Pegel im Freien
field-boundary_credit = Quelle der Gemeindegrenzen
typical-levels = Übliche Pegel …
typical-level = { $siren }: { $level_db } dB(A), etwa { $metres } m
typical-siren-motor-e57 = Motorsirene E57
typical-siren-electronic-600 = Elektronisch, 600 W
typical-siren-electronic-1200 = Elektronisch, 1200 W

coverage-basis-all = Alle Sirenen, auch geplante
coverage-basis-ready = Heute: nur bereite Sirenen
people-in-range = In Reichweite
people-reached-today = Heute erreicht
people-not-ready = Nicht erreicht: keine Sirene bereit
people-out-of-range = Nicht erreicht: außer Reichweite
people-hear-it = Hören den Alarm
people-unknown = Ungewiss
people-hear-nothing = Hören nichts
coverage-headline = { $meaning }: { $reached } von { $population } Einwohnern ({ $percent } %).
coverage-today = Die bereiten Sirenen erreichen { $reached } von { $population } Einwohnern ({ $percent } %).
coverage-who-not = Wer hört nichts?
coverage-limits = Schätzung für ebenes Gelände und Menschen im Freien bei { $level } dB(A); ohne Hügel, Gebäude und Wind, und kein Ersatz für ein Schallgutachten.
coverage-without-range = { $count ->
        [one] Bei 1 Sirene fehlt die Reichweite oder die Position. Sie ist nicht eingerechnet.
       *[other] Bei { $count } Sirenen fehlt die Reichweite oder die Position. Sie sind nicht eingerechnet.
    }
coverage-without-range-are = Ohne Reichweite oder Position: { $sirens }
coverage-uninhabited = { $count ->
        [one] Für 1 Gemeinde sind keine Einwohner importiert.
       *[other] Für { $count } Gemeinden sind keine Einwohner importiert.
    }
coverage-no-population = Es sind keine Einwohner importiert. Wie viele erreicht werden, ist deshalb unbekannt.
coverage-outside = Einwohner außerhalb der heutigen Gemeindegrenzen, die mitgezählt sind: { $count }. Importieren Sie die Einwohner neu, wenn sich die Grenzen geändert haben.
coverage-how-to-import = Importieren Sie den Zensus mit „import --as population“.
coverage-unknown-format = { $path }: Möglich sind die Endungen png, svg, geojson, xlsx, csv und tsv.
coverage-legend = { $meaning } ({ $people })
would-reach = { $count ->
        [one] Wäre sie bereit, erreichte sie 1 Menschen mehr
       *[other] Wäre sie bereit, erreichte sie { $count } Menschen mehr
    }
would-reach-short = { $count ->
        [one] +1 Mensch
       *[other] +{ $people } Menschen
    }
would-reach-heading = Instandsetzung erreicht
order-by-reach = Nach erreichten Menschen ordnen

coverage-part-municipalities = Gemeinden
coverage-part-sirens = Reichweiten
coverage-part-gaps = Lücken
coverage-part-cells = Zellen
coverage-population = Einwohner
coverage-percent = Erreicht in %
coverage-counts = Zählt
coverage-range = Reichweite in m
coverage-in-range = Einwohner darin
coverage-only-reached = Von keiner anderen erreicht
coverage-result = Ergebnis
gap-number = Nr.
gap-whereabouts = Lage
gap-at-siren = An der Sirene „{ $site }“
gap-from-siren = { $metres } m { $bearing } der Sirene „{ $site }“
gap-range-unknown = { $whereabouts }. Vielleicht keine Lücke: Die Reichweite einer Sirene in der Nähe ist unbekannt
gap-unnamed-range-unknown = Vielleicht keine Lücke: Die Reichweite einer Sirene in der Nähe ist unbekannt
bearing-n = nördlich
bearing-ne = nordöstlich
bearing-e = östlich
bearing-se = südöstlich
bearing-s = südlich
bearing-sw = südwestlich
bearing-w = westlich
bearing-nw = nordwestlich

credit-census = Einwohner: © Statistische Ämter des Bundes und der Länder, Zensus 2022, dl-de/by-2-0; eigene Berechnung
credit-places = Einwohner: { $name }
credit-demo = Die Einwohner sind erfunden.
credit-boundaries = Grenzen: { $source }
credit-background = Hintergrund: { $source }

map-basis = Welche Sirenen zählen
map-gaps = Die größten Lücken
map-range = Reichweite, die zählt
map-range-idle = Reichweite, die nicht zählt
map-range-of = Reichweite { $metres } m
map-no-range = ohne Reichweite
map-without-range = { $count } ohne Reichweite oder Position, nicht eingerechnet
map-not-alerted = Nicht alarmiert
map-rehearsal = Alarmprobe, kein echter Alarm
sounding-sounds = Löst aus
sounding-fails = Fällt aus
sounding-unknown = Ungewiss
sounding-not-alerted = Nicht alarmiert
map-as-table = Als Tabelle
map-save-picture = Als Bild …
map-save-geojson = Als GeoJSON …
map-find = Sirene suchen
map-open-hint = Ein Klick auf eine Sirene öffnet sie.
map-move = Sirene setzen oder versetzen
map-move-hint = Klicken Sie die Sirene an, oder suchen Sie sie.
map-move-where = Klicken Sie auf den Standort von { $id }. Enter nimmt die Mitte der Karte, Esc bricht ab.
map-moved = { $id } hat eine neue Position. Strg+Z nimmt das zurück.
map-import-population = Einwohner importieren, um zu sehen, wer nichts hört
map-import-boundaries = Gemeindegrenzen und dann Einwohner importieren, um zu sehen, wer nichts hört
map-background = Hintergrund
background-file = MBTiles-Datei
background-take = Übernehmen
background-hint = QGIS schreibt eine solche Datei mit dem Werkzeug „XYZ-Kacheln erzeugen (MBTiles)“. Sie bleibt, wo sie liegt, und gilt für diesen Kreis auf diesem Rechner. Ein leeres Feld entfernt den Hintergrund.
background-not-raster = Die Datei enthält keine Rasterkacheln (PNG, JPEG oder WebP). Vektorkacheln lassen sich nicht anzeigen.
background-not-mbtiles = Das ist keine lesbare MBTiles-Datei ({ $detail }).
background-not-mbtiles-in-window = Das ist keine lesbare MBTiles-Datei.

council-title = Wen erreicht die Warnung?
council-title-short = Bericht für den Kreistag
council-reached = Heute würden etwa { $reached } von { $population } Einwohnern eine Warnung der Sirenen hören ({ $percent } %).
council-not-reached = Weitere { $doubtful } wohnen bei Sirenen, die nicht nachweislich zur Warnung bereit sind oder nur Feueralarm geben. { $beyond } wohnen außerhalb jeder Reichweite. { $sirens }
council-sirens = Sirenen, auch geplante: { $sirens }. Davon bereit: { $ready }. Auf Digitalfunk umgestellt: { $converted }.
council-municipalities = Die Gemeinden
council-chart = Blau ist, was heute erreicht ist. Gelb käme hinzu, wenn alle Sirenen bereit wären und auch reine Feuersirenen warnen würden.
council-people = Einwohner erreicht
council-ready = Sirenen bereit
council-converted = Umgestellt
council-share = { $reached } von { $all }
council-others = { $count } weitere
council-gaps = Hier wäre auch dann keine Sirene zu hören, wenn alle bereit wären und warnen würden. Die Nummern stehen in der Karte.

table-population = Einwohner
population-hint = Wählen Sie die Bevölkerungszahlen des Zensus 2022 im 100-m-Gitter (www.zensus2022.de, „Gitterdaten“), als ZIP oder CSV, oder eine Liste von Orten mit Position und Einwohnern. Übernommen wird, was innerhalb der Gemeindegrenzen liegt. Es ersetzt die bisherigen Einwohner und lässt sich nicht rückgängig machen.
population-import = Einwohner einlesen
population-reading = Einwohner werden gelesen …
population-reading-mib = Gelesene MiB
population-imported = Einwohner: { $population }. Bewohnte Zellen oder Orte: { $cells }.
population-replaced = Das ersetzt die bisherigen { $before } Einwohner. Es ist kein Schritt im Verlauf und lässt sich nicht rückgängig machen.
population-no-table = Einwohner sind keine Tabelle des Plans. Sie werden mit „import --as population“ gelesen und mit „coverage --table cells“ ausgegeben.
population-no-boundaries = Importieren Sie zuerst die Gemeindegrenzen. Sie bestimmen, welche Zellen des Zensus zum Kreis gehören.
population-coarse = Das ist das Gitter mit 1 km oder 10 km, und für die Reichweite einer Sirene zu grob. Nehmen Sie Zensus2022_Bevoelkerungszahl_100m-Gitter.csv.
population-no-census = Die Datei beginnt nicht mit den Spalten des Zensus (x_mp_100m, y_mp_100m, Einwohner), und für eine Liste von Orten gilt die Grenze von { $limit } MiB.
population-no-columns = Es fehlen Spalten: entweder x_mp_100m, y_mp_100m und Einwohner wie im Zensus, oder „Einwohner“ und eine Position wie „Breite“ und „Länge“.
population-at-row = Zeile { $row }: { $cause }
population-not-a-count = „{ $value }“ ist keine Einwohnerzahl.
population-not-in-grid = „{ $value }“ ist keine Koordinate im Gitter des Zensus (EPSG:3035).
population-abroad = Die Position liegt nicht in Deutschland.
population-cell-twice = Die Zelle bei { $lat }; { $lon } steht mehrmals in der Datei.
population-too-many = Innerhalb der Grenzen liegen mehr als { $limit } Zellen. Behalten Sie nur die Grenzen Ihres Kreises.
population-nobody = Die Datei nennt keine Einwohner innerhalb der Gemeindegrenzen. Nichts wurde geändert.
population-skipped = Ausgelassene Zeilen: { $count }. { $first }
population-outside = Ausgelassene Orte außerhalb der Gemeindegrenzen: { $count }.
population-no-places = Ausgelassen, weil durchgestrichen oder ohne Position: Zeile { $rows }.

boundaries-key = Kreisschlüssel
boundaries-key-hint = Die ersten fünf Ziffern des Gemeindeschlüssels. Damit wird aus einer Datei für ganz Deutschland nur Ihr Kreis genommen.
boundaries-bad-key = „{ $key }“ ist kein Kreisschlüssel. Er hat fünf Ziffern, etwa 09162.
boundaries-no-keys = Die Datei nennt keine Gemeindeschlüssel (AGS oder ARS), nach denen sich ein Kreis auswählen ließe.
boundaries-key-not-found = Keine Gemeinde hat den Kreisschlüssel { $key }. Die der Datei reichen von { $first } bis { $last }.
boundaries-other-districts = Ausgelassene Flächen, die nicht zum Kreis { $key } gehören: { $count }.
boundaries-several-districts = Die Datei enthält Gemeinden aus { $count } Kreisen. Mit dem Kreisschlüssel nehmen Sie nur die Ihren. Haben Sie schon alle importiert, machen Sie das zuerst rückgängig.
boundaries-layer = Gelesen wird nur die Ebene „{ $layer }“. Die Datei hat: { $sheets }.
boundaries-layer-label = Ebene
boundaries-credit = Amtliche Grenzen verlangen meist einen Quellenvermerk. Tragen Sie ihn beim Kreis unter „Quelle der Gemeindegrenzen“ ein; er steht dann unter jeder Karte.
boundaries-no-properties = Die Fläche hat keine Eigenschaften, also auch keinen Namen. Geben Sie ihr in Ihrem GIS die Eigenschaft „name“.
shapefile-not-zipped = Das ist nur ein Teil eines Shapefiles. Packen Sie ihn mit den gleichnamigen Dateien (.dbf, .shx, .prj, .cpg) in eine ZIP-Datei.
shapefile-no-table = Dem Shapefile „{ $name }“ fehlt seine Tabelle (.dbf).
shapefile-mismatch = Im Shapefile „{ $name }“ gibt es nicht gleich viele Geometrien wie Tabellenzeilen.
geopackage-no-features = Das ist eine SQLite-Datei, aber kein GeoPackage mit Punkten oder Flächen.
sheet-topojson = Das ist TopoJSON. Öffnen Sie die Datei in QGIS oder mapshaper und speichern Sie sie als GeoJSON.
sheet-osm-xml = Das ist OSM XML von OpenStreetMap. Exportieren Sie die Daten in Overpass Turbo oder QGIS als GeoJSON.
sheet-osm-no-sirens = Ausgelassene Objekte, die OpenStreetMap nicht als Sirene führt: { $count }.

cli-coverage = Schätzt, wie viele Menschen die Sirenen erreichen
arg-coverage-basis = all (Vorgabe): alle, die nicht außer Betrieb sind. ready: die bereiten mit einer Adresse für die Warnung
arg-needed-level = Der nötige Pegel in dB(A); sonst der des Kreises oder 65
arg-coverage-table = municipalities (Vorgabe), sirens, gaps oder cells
arg-coverage-output = Schreibt die Karte (png, svg), Sirenen und Reichweiten (geojson) oder die Tabelle (xlsx, csv)
arg-council = Der kurze Bericht für den Kreistag
arg-district-key = Nimmt von Gemeindegrenzen nur die mit diesem fünfstelligen Kreisschlüssel
arg-by-reach = Stellt nach vorn, was die meisten Menschen mehr erreichen würde
