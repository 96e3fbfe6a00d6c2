## The sheet from another siren

sheet-base = Nur Unterschiede zu
sheet-no-base = (keine Sirene)
sheet-base-changes = Laden Sie im Werkzeug des Herstellers die Einstellungen von { $base }. { $count ->
        [0] Kein Wert unterscheidet sich.
        [one] 1 Wert unterscheidet sich.
       *[other] { $count } Werte unterscheiden sich.
    } Ändern Sie auch Name und ISSI der Sirene, falls das Werkzeug sie enthält.
sheet-base-confirm = Bestätigen Sie danach mit: confirm --ticked-off --base { $base }
sheet-base-same = Wählen Sie eine andere Sirene als diese.
sheet-base-other-kind = { $base } ist von anderer Art oder hat einen anderen Steuerungstyp. Wählen Sie eine baugleiche Sirene.
sheet-base-not-entered = Bei { $base } sind nicht alle Werte des heutigen Plans eingegeben. Was ihre Einstellungen enthalten, ist daher unbekannt. Schließen Sie erst deren Blatt ab, oder wählen Sie eine andere Sirene.
arg-base-siren = Die Sirene, deren Einstellungen im Werkzeug des Herstellers geladen wurden

## The site

site-take-over = Angaben von { $siren } übernehmen
site-take-over-hint = Füllt nur leere Felder. Anschrift, Seriennummern, Karte, OPTA, Termine und Freigaben bleiben offen.
site-taken-over = { $count ->
        [0] Von { $siren } war nichts zu übernehmen.
        [one] 1 Angabe von { $siren } übernommen. Prüfen Sie, ob sie auch hier zutrifft.
       *[other] { $count } Angaben von { $siren } übernommen. Prüfen Sie, ob sie auch hier zutreffen.
    }
arg-details-from = Füllt leere Felder wie bei dieser Sirene, außer denen eines einzelnen Geräts
photo-other-format = { $name } ist angehängt, erscheint aber nicht als Bild im Protokoll: Es hat das Format { $format }. Speichern Sie das Foto als JPEG oder PNG, und hängen Sie es noch einmal an.
photo-damaged = { $name } ist angehängt, erscheint aber nicht als Bild im Protokoll: Das Bild ist beschädigt oder zu groß.

## The record and the package

path-save-both = Protokoll und Paket speichern …
path-both-written = { $record } und { $package } wurden geschrieben.
package-in-the-way = Das Paket würde { $path } ersetzen, das zu keinem Protokoll dieses Namens gehört. Wählen Sie einen anderen Namen.
arg-with-package = Schreibt daneben das Übergabepaket der Sirene, unter demselben Namen
pdf-acceptance = Abnahme
pdf-open-at-acceptance = Offen bei der Abnahme
pdf-open-proof = Zum Nachweis fehlt: { $steps }.
pdf-open-radio = Das Funkgerät wurde nicht ausgelesen.
pdf-open-bench = Es gibt keinen bestandenen Funktionstest des heutigen Plans.
pdf-open-unmet = Nicht erfüllt oder nicht belegt: { $items }.
pdf-open-unanswered = Ohne Angabe: { $items }.
pdf-open-findings = Befunde zu dieser Sirene: { $errors } Fehler, { $warnings ->
        [one] 1 Warnung
       *[other] { $warnings } Warnungen
    }.
pdf-nothing-open = Im Nachweis, in der Checkliste und in den Befunden ist nichts offen.
pdf-accepted = Die Sirene wird in diesem Stand übergeben. Die Einzelheiten stehen auf den folgenden Seiten.

## The firm

firm-label = Firma und Anschrift, für das Protokoll
firm-logo = Logo
firm-choose-logo = Logo wählen …
firm-remove-logo = Logo entfernen
firm-logo-unreadable = { $path } lässt sich nicht als Logo verwenden. Erwartet wird ein Bild als JPEG oder PNG.
cli-firm = Zeigt oder setzt Firma und Logo des Errichters für das Protokoll
arg-firm-lines = Der Name der Firma, dann jede Zeile ihrer Anschrift
arg-logo = Das Logo als JPEG oder PNG
arg-remove-firm = Entfernt Firma und Logo
