tab-by-unit = Nach Einheit
field-place_code = Ortskürzel
field-automatic = Entfällt mit seinem letzten Pager
table-pager-loops = Schleifen der Pager
column-profile-place = Profilplatz

units-search = Einheit oder Person
units-all = Alle Einheiten
units-none = Hier sehen Sie je Einheit, wer auf welcher Schleife ist. Die Einheiten entstehen aus Ihrer Pagerliste.
units-without = { $count } Pager ohne Einheit
units-no-members = Diese Einheit hat noch keinen Pager.
units-no-holder = ohne Namen
units-profile = Profil { $place }
units-carriers = { $count } im Einsatz
units-silent = Stumm
units-exempt = ohne Probealarm
units-update-over-the-air = Update fehlt (Funk)
units-update-cable = Update fehlt (Kabel)
units-unreached = Niemand trägt { $loops }. Ein Alarm auf { $count ->
        [one] diese Schleife
       *[other] diese Schleifen
    } erreicht keinen Pager im Einsatz.
units-add-loop = Vorhandene Schleife
units-new-loop = Neue Schleife
units-purpose = Wofür
units-purpose-example = etwa Tagalarm
units-new-loop-hint = Vorgeschlagen ist die nächste freie Adresse. Die Leitstelle muss die Schleife kennen.
units-new-member = Neues Mitglied
units-issi-taken = Die ISSI { $issi } hat schon { $other }. Prüfen Sie die Nummer.
units-pager-of-new = Pager des neuen Mitglieds
units-new-pager = Neuer Pager
units-enrol = Aufnehmen
units-enrolled = { $holder } hat Pager { $id } mit den Schleifen, die die meisten der Einheit tragen: { $loops }. Bitte prüfen Sie die Kreuze.
units-enrolled-silent = { $holder } hat Pager { $id }, aber noch keine Schleife. Bitte setzen Sie die Kreuze.
units-namesake = Jemand mit diesem Namen hat hier schon { $pagers }. Ist es eine andere Person, hilft ein Zusatz wie „jun.“.
units-purpose-taken = Die Einheit hat dafür schon eine Schleife: { $loops }.
units-found-without = Gefunden, aber ohne Einheit:
units-similar = { $cause } Gemeint ist vielleicht: { $units }.

change-loops-of-pager = Schleifen von Pager { $id } geändert
change-loops-of-pagers = Schleifen von { $count } Pagern geändert
loops-set = { $count ->
        [one] 1 Pager hat
       *[other] { $count } Pager haben
    } nun andere Schleifen.
loops-none-left = Pager { $id } hat keine Schleife mehr und bleibt stumm.
loops-exemption-ends = Damit endet für Pager { $id } die Ausnahme vom Probealarm. Neue Kreuze bringen sie nicht zurück; dazu braucht er wieder ein Profil mit Ausnahme.
loops-fewer-profiles = Pager { $id } hat nun weniger Profile, weil eines leer oder einem anderen gleich wurde.
loops-added-and-removed = { $address } soll zugleich hinzukommen und entfallen.
loops-predefined = { $address } ist vom Land vordefiniert und keine Schleife, die sich wählen lässt.
loops-no-such-profile = Pager { $id } hat kein Profil an Platz { $place }.
crosses-no-room = Nichts wurde geändert: Ab dieser Zelle ist nur Platz für { $rows } × { $columns } Kreuze.
crosses-not-a-cross = Nichts wurde geändert: „{ $cell }“ in Zeile { $row }, Spalte { $column } des Eingefügten ist kein Kreuz.

workbooks-write-all = Alle Listen schreiben
workbooks-write-one = Liste schreiben
workbooks-read = Listen einlesen
workbooks-written = { $count ->
        [one] 1 Liste
       *[other] { $count } Listen
    } nach { $folder } geschrieben. Die Dateien enthalten Namen; geben Sie jede nur an ihre Einheit.
workbooks-no-units = Der Kreis hat keine Einheiten.
workbooks-would-replace = Nichts wurde geschrieben: { $path } gibt es schon, und es ist keine unbearbeitete Liste{ $more ->
        [0] {""}
       *[other] {" "}(weitere solche Dateien: { $more })
    }. Wählen Sie einen anderen Ordner, oder lesen Sie Bearbeitetes ein und verschieben Sie es dann.
workbook-title = { $unit }: Wer ist auf welcher Schleife? Stand { $day }
workbook-holds-names = Diese Datei enthält Namen, also personenbezogene Daten. Bitte vertraulich behandeln.
workbook-how-to-cross = Ein x gibt dem Pager die Schleife, eine leere Zelle nimmt sie weg. Bitte schicken Sie diese Datei zurück.
workbook-how-to-join = Neue Mitglieder schreiben Sie in eine freie Zeile. Wer ausgeschieden ist, wird durchgestrichen oder gelöscht.
workbook-further-profiles = Weitere Profile (zum Umschalten)
workbook-only-there = { $names }. Nur dort: { $loops }

import-files = { $count ->
        [one] 1 Datei
       *[other] { $count } Dateien
    }
import-further-loops-stay = Ein weiteres Profil des Pagers hat Schleifen, die die Zeile nicht nennt. Sie bleiben.
import-one-file = „{ $kind }“ wird aus einer einzelnen Datei gelesen.
import-file-refused = Die ganze Datei { $path } ist abgelehnt: { $cause }
import-no-files = In { $paths } liegt keine Tabelle.
import-too-many-files = Auf einmal lassen sich höchstens { $count } Dateien mit zusammen { $limit } MiB einlesen.
members-summary = { $changed } Pager geändert, { $unchanged } unverändert, { $refused } abgelehnt
members-of-unit = { $unit }: { $changes }
members-who = – { $what }: { $who }
members-without-row = { $count ->
        [one] 1 hat
       *[other] { $count } haben
    } keine Zeile (gelöscht oder später eingetreten)
members-exemption-ends = { $count ->
        [one] 1 verliert
       *[other] { $count } verlieren
    } die Ausnahme vom Probealarm
members-unchanged = Ohne Änderung: { $units }
members-get = { $count ->
        [one] 1 bekommt
       *[other] { $count } bekommen
    } { $name }
members-lose = { $count ->
        [one] 1 verliert
       *[other] { $count } verlieren
    } { $name }
members-issued = { $count ->
        [one] 1 ist neu und bekommt
       *[other] { $count } sind neu und bekommen
    } einen Reservepager
members-new = { $count ->
        [one] 1 ist neu und hat
       *[other] { $count } sind neu und haben
    } keinen Pager
members-handed-on = { $count ->
        [one] 1 Pager wechselt
       *[other] { $count } Pager wechseln
    } den Träger
members-named = { $count ->
        [one] 1 Name wird
       *[other] { $count } Namen werden
    } eingetragen oder berichtigt
members-status = { $count ->
        [one] 1 Pager ist
       *[other] { $count } Pager sind
    } nun „{ $status }“
members-struck-out = { $count ->
        [one] 1 ist
       *[other] { $count } sind
    } gestrichen
members-returned = { $count ->
        [one] 1 ist gestrichen und gibt
       *[other] { $count } sind gestrichen und geben
    } den Pager zurück
members-namesakes = { $count ->
        [one] 1 Name ist
       *[other] { $count } Namen sind
    } nicht eindeutig
members-silent = { $count ->
        [one] 1 hat dann keine Schleife und bleibt
       *[other] { $count } haben dann keine Schleife und bleiben
    } stumm
members-spare-for = Pager für { $holder }
members-spare = { $id } (Reserve)
members-spare-of = { $id } (Reserve, { $unit })
members-no-pager-yet = Noch keiner
members-still-without = Noch ohne Pager und daher nicht eingetragen: { $names }.
members-which = Welchen Pager hat { $holder } aus Zeile { $row }?
members-leave-row-out = Keinen davon; Zeile auslassen
members-take-back = { $id } zurücknehmen
members-take-back-from = { $id } von { $holder } zurücknehmen
members-take-all-back = Alle { $count } Pager der Gestrichenen zurücknehmen
members-open = Offene Fragen zu gleichen Namen: { $count }
members-unanswered = { $count ->
        [one] 1 Frage zu gleichen Namen ist
       *[other] { $count } Fragen zu gleichen Namen sind
    } offen, daher wurde nichts importiert.
members-ask-new = Neu und ohne Pager, daher nicht eingetragen. In Reserve: { $pagers }. [--member "{ $id }=PAGER"]
members-ask-new-no-spare = { $id }: neu und nicht eingetragen, da kein Pager in Reserve ist.
members-ask-left = Gestrichen, behält aber den Pager: { $holder } [--take-back "{ $id }"]
members-ask-namesake = Zeile { $row }: Dieser Name passt zu { $pagers }. [--member "{ $id }=PAGER"]
members-ask-namesake-or-new = Zeile { $row }: Jemand mit diesem Namen hat schon { $pagers }. Für eine andere Person in Reserve: { $spares }. [--member "{ $id }=PAGER"]
members-another-person = Eine andere Person; bekommt { $pager }
members-answer-form = Erwartet wird EINHEIT/NAME=PAGER.
members-not-asked = Zu „{ $id }“ gibt es nichts zu entscheiden; die Antwort wurde nicht verwendet.
members-no-known-unit = { $cause } Einheit und Name genügen nur, wenn es die Einheit im Kreis gibt.
members-unit-gone = Die Einheit dieser Liste gibt es in diesem Kreis nicht.
members-pager-gone = Diesen Pager gibt es im Kreis nicht mehr.
members-number-changed = Die Zeile wurde für Pager { $id } geschrieben. Ein anderes Gerät tragen Sie im Pager mit „Ersetzen“ ein.
members-number-unknown = Einen Pager mit dieser Nummer gibt es nicht. Die Zeile wurde nach dem Namen zugeordnet.
members-not-spare = Pager { $id } liegt nicht in Reserve.
members-not-theirs = Pager { $id } gehört niemandem mit diesem Namen.
members-pager-twice = Pager { $id } gehört schon zu Zeile { $row }.
members-other-pager = Die Person hat inzwischen einen anderen Pager. Die Kreuze gelten für diesen.
members-nothing-to-return = Gestrichen, aber der Pager ist schon zurück oder hat einen anderen Träger.
members-no-crosses = Die Zeile hat kein einziges Kreuz. Die Schleifen bleiben, wie sie sind.
members-usual-loops = Die Zeile hat kein Kreuz. Der Pager bekommt die Schleifen, die die meisten der Einheit tragen.
members-cross-without-name = Ein Kreuz ohne Namen; es wurde nicht übernommen.
members-name-of-other-row = Dieser Name gehört zu einem anderen Pager: { $who }. Wurden nur die Namen verschoben oder sortiert? Einen echten Tausch tragen Sie beim Pager ein.
members-name-in-other-row = { $who } steht nun in der Zeile eines anderen Pagers. Wurden nur die Namen verschoben oder sortiert?
members-name-doubtful = { $name } (vielleicht eine Bemerkung oder zwei Namen)
members-said-to-have-left = Laut einer Bemerkung ausgeschieden; das zählt wie gestrichen. Ein Nachfolger braucht eine eigene Zeile.
members-no-stamps = Der Liste fehlt ihre ausgeblendete Spalte „Exportstand“. Ob die Einheit oder der Kreis ein Kreuz geändert hat, ist daher unbekannt, und jede Abweichung ist ein Konflikt.
members-heading-struck = Die Überschrift „{ $name }“ ist durchgestrichen. Das nimmt niemandem die Schleife; leeren Sie dazu die Kreuze.
members-column-gone = Die Spalte „{ $name }“ fehlt. Das nimmt niemandem die Schleife; leeren Sie dazu die Kreuze.
members-loops-stay = { $who }, { $status }: Schleifen bleiben
members-loops-change = { $who }: { $changes }

work-list-empty-in = Alle Pager von { $unit } wurden so übergeben, wie der Plan sie vorsieht.
work-export = Liste exportieren
work-export-loops = Schleifen exportieren
work-export-kinds = Die Arbeitsliste lässt sich als work-list oder pager-loops schreiben.
work-export-without-blocked = Im Export der Schleifen { $count ->
        [one] fehlt 1 Pager
       *[other] fehlen { $count } Pager
    } mit Fehlern im Plan.
work-list-other-unit = Pager { $id } gehört nicht zu { $unit }. Nichts wurde markiert.

naming-title = Schleifen benennen
naming-hint = Ein Name besteht aus Organisation, Ortskürzel und Beschreibung (BY 2.3.2). Das Ortskürzel hat bis zu 5 Zeichen und steht in der OPTA der Einheit. Gültige Namen bleiben.
naming-nothing = Alle Schleifen haben einen gültigen Namen.
naming-proposals = Vorschläge
naming-apply = { $count ->
        [one] 1 Namen
       *[other] { $count } Namen
    } übernehmen
naming-done = { $count ->
        [one] 1 Schleife
       *[other] { $count } Schleifen
    } benannt.
change-loops-named = { $count ->
        [one] 1 Schleife
       *[other] { $count } Schleifen
    } benannt
naming-no-organisation = Die Organisation (organisation) fehlt oder ist keine aus BY 2.3.2.
naming-no-organisation-in-window = Wählen Sie die Organisation.
naming-no-place = Das Ortskürzel (place_code) fehlt.
naming-no-place-in-window = Das Ortskürzel fehlt.
naming-waits = { $unit }: { $problem }
naming-shared-place = Dasselbe Ortskürzel hat auch { $units }. Am Namen einer Schleife ist die Einheit dann nicht zu erkennen.
naming-without-unit = { $count ->
        [one] 1 Schleife gehört
       *[other] { $count } Schleifen gehören
    } nicht zu genau einer Einheit. Benennen Sie diese von Hand, oder beginnen Sie ihre Beschreibung mit dem Namen der Einheit.
naming-no-scheme = { $state } schreibt kein Schema für Schleifennamen vor.

cli-set-loops = Gibt Pagern Schleifen oder nimmt sie weg; die Profile folgen
cli-unit-workbooks = Schreibt für jede Einheit eine Excel-Liste zum Ankreuzen
cli-name-loops = Benennt Schleifen nach dem Schema des Landes
arg-pager-ids = Nummern der Pager
arg-loops-to-add = Diese Schleife kommt ins erste Profil
arg-loops-to-remove = Diese Schleife entfällt in allen Profilen
arg-profile-place = Ändert nur das Profil an diesem Platz; 1 ist das erste
arg-workbook-folder = Der Ordner für die Listen
arg-only-unit = Nur diese Einheit
arg-work-kind = work-list oder pager-loops
arg-member-answers = Der Pager eines neuen Mitglieds oder eines von mehreren mit gleichem Namen; leer für keinen
arg-take-back = Nimmt diesen Pager eines Gestrichenen zurück
