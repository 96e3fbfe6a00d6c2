## Conflicts

merge-side-mine = Diese Datei
merge-side-theirs = Paket
merge-conflict-field = { $record } wurde auf beiden Seiten geändert. { $difference }.
merge-conflict-record = { $record }: Die beiden Fassungen lassen sich nicht verbinden. { $differences }.
merge-conflict-both-added = { $record } wurde auf beiden Seiten verschieden angelegt. { $differences }.
merge-conflict-namesakes = { $record } wurde auf beiden Seiten angelegt, als zwei verschiedene Geräte. { $differences }. Beide bleiben erhalten; eines wird zu „{ $new_id }“.
merge-conflict-id-taken = { $record } wurde auf beiden Seiten angelegt, als zwei verschiedene Geräte. Keines kann zu „{ $id }“ werden, denn diese Kennung ist oder war vergeben.
merge-conflict-renamed = { $record } wurde auf beiden Seiten umbenannt, im Paket in „{ $theirs }“.
merge-conflict-deleted = { $record } wurde { $by ->
    [mine] hier gelöscht und im Paket geändert.
    *[theirs] im Paket gelöscht und hier geändert.
    }
merge-conflict-in-use = { $record } wurde { $by ->
    [mine] hier gelöscht, wird aber im Paket verwendet von
    *[theirs] im Paket gelöscht, wird aber hier verwendet von
    } { $users }{ $more ->
    [0] .
    *[other] {" "}und { $more } weiteren.
    }
merge-conflict-with-authors = { $conflict } Hier geändert { $mine }, im Paket { $theirs }.
merge-author = von { $who } am { $when }
merge-author-unknown = von unbekannt
merge-difference = { $field }: hier { $mine }, im Paket { $theirs }
merge-differences = { $first }; { $second }
merge-no-difference = Ihre Felder sind gleich
merge-value-empty = leer
merge-value-words = „{ $words }“
merge-decided = {"  "}Entschieden für { $side ->
    [mine] diese Datei.
    *[theirs] das Paket.
    }
merge-renumber-advice = Bei zwei Geräten mit derselben Kennung bestimmt --prefer, welches sie behält, und --renumber KENNUNG=NEU die neue Kennung des anderen.
merge-attachments = { $count ->
        [one] 1 neuer Anhang
       *[other] { $count } neue Anhänge
    }
merge-keeps-id-mine = Meines bleibt { $id }, das des Pakets wird { $new_id }
merge-keeps-id-theirs = Das des Pakets bleibt { $id }, meines wird { $new_id }
merge-two-devices = Beide Seiten haben unter dieser Kennung ein anderes Gerät angelegt. Beide bleiben erhalten, jedes mit seinen Nachweisen. Ist es doch dasselbe Gerät, löschen Sie danach eines.
merge-id-taken = Die Kennung { $id } ist oder war vergeben. Wählen Sie eine andere.
merge-heading-record = Die beiden Fassungen lassen sich nicht verbinden
merge-heading-both-added = auf beiden Seiten angelegt
merge-heading-namesakes = zwei Geräte mit derselben Kennung
merge-new-id = Neue Kennung
arg-renumber = Gibt einem von zwei Geräten mit der Kennung ID die Kennung NEW: dem des Pakets, außer bei --prefer theirs

## Packages

arg-without-attachments = Lässt Fotos und Dokumente weg
handover-attachments = Mit Fotos und Dokumenten
handover-writing = Schreiben
package-leave-out = Gehen Sie auf eine Sicherung zurück, die ihn hat, entfernen Sie ihn bei seiner Sirene, oder packen Sie ohne Anhänge.
attachment-left-out = Er wurde in dem Paket weggelassen, das diese Kopie bekam. Ein Paket mit Anhängen bringt ihn.
attachment-not-here = Nicht in dieser Kopie
package-damaged = Das Paket ist unvollständig oder beschädigt.
package-foreign = Das ist kein Übergabepaket von Alarmwart, oder es ist beschädigt.
package-newer = Das Paket stammt aus einer neueren Version von Alarmwart.
package-too-large = Das Paket ist entpackt und ohne seine Anhänge größer als { $limit } MiB.
package-attachment-too-large = Ein Anhang im Paket ist größer als { $limit } MiB.
package-attachments-too-large = Die Anhänge des Pakets sind zusammen größer als { $limit } GiB. Packen Sie weniger Sirenen, oder lassen Sie die Anhänge weg.
package-for-a-key = Das Paket ist für einen OpenPGP-Schlüssel verschlüsselt, nicht mit einem Kennwort. Entschlüsseln Sie es zuerst: gpg --output DATEI --decrypt PAKET
package-bzip2 = GnuPG hat das Paket mit bzip2 komprimiert. Lassen Sie es mit der Option --compress-algo none verschlüsseln, oder entschlüsseln Sie es zuerst: gpg --output DATEI --decrypt PAKET
package-needs-password = Das Paket ist verschlüsselt; es braucht ein Kennwort.
package-wrong-password = Das Kennwort ist falsch, oder das Paket ist beschädigt.
package-empty-password = { $path }: Die erste Zeile ist leer.
package-other-district = Das Paket gehört zu einem anderen Kreis („{ $name }“).
package-other-district-advice = Zusammenführen lassen sich nur Kopien derselben Datei. Legen Sie aus dem Paket eine neue Datei an.
merge-moved-on = Die Datei wurde inzwischen geändert. Führen Sie erneut zusammen.
merge-summary = { $added } neu, { $changed } geändert, { $deleted } gelöscht, { $records ->
        [one] 1 neuer Eintrag zu Geräten
       *[other] { $records } neue Einträge zu Geräten
    }
merge-undecided = { $count ->
        [one] 1 Konflikt ist
       *[other] { $count } Konflikte sind
    } offen; übernommen wurde nichts. Entscheiden Sie im Fenster oder mit --prefer.
change-merged = Paket { $source } zusammengeführt

## Backups

backup-reason-routine = vor der Arbeit
backup-reason-merge = vor dem Zusammenführen
backup-reason-migration = vor der Umstellung des Formats
backup-reason-restore = vor dem Wiederherstellen
backup-other-district = { $path } ist die Sicherung eines anderen Kreises.
backup-restored = Die Sicherung ist wiederhergestellt.
backup-damaged = Die Sicherung { $path } ist beschädigt ({ $detail }). Wählen Sie eine andere.
backup-set-aside = Die beschädigte Datei wurde als { $path } aufbewahrt.
backup-journal-lost = Läufe und Tests, die jünger sind als die neueste Sicherung, fehlen jetzt. Führen Sie die Pakete der Errichter erneut zusammen, um deren Einträge zurückzuholen.
backup-attachments-lost = { $count ->
        [one] 1 Anhang wurde
       *[other] { $count } Anhänge wurden
    } nicht gefunden. Anhänge gehören in den Ordner „attachments“ neben dem Ordner der Sicherung.
backup-folder-in-use = Sicherungen gehen auch nach { $folder }.
backup-folder-unreachable = Der zweite Ordner für Sicherungen, { $folder }, ist nicht erreichbar.
backup-folder-behind = Im zweiten Ordner für Sicherungen, { $folder }, fehlt die jüngste. Er bekommt die nächste, wenn er beschreibbar ist.
backup-folder-title = Zweiter Ordner
backup-folder-hint = Die Sicherungen liegen nur auf diesem Rechner. Wählen Sie einen zweiten Ordner auf einem Netzlaufwerk oder einer anderen Platte, damit sie ihn überdauern.
backup-folder-choose = Ordner wählen …
backup-folder-stop = Nicht mehr verwenden
backup-copying = Kreis und Fotos werden kopiert
backup-in-second-folder = im zweiten Ordner
backup-rescue = Sicherungen dieses Kreises
backup-rescue-open = Mit dem Kreis weiterarbeiten
arg-second-folder = Legt ab jetzt jede Sicherung, für alle Kreise, auch in diesen Ordner
arg-no-second-folder = Verwendet den zweiten Ordner nicht mehr

## Photos

arg-scale-down = Verkleinert ein großes JPEG, bevor es angehängt wird
photo-unreadable = Das Foto { $path } lässt sich nicht verkleinern: { $detail }
photo-scale-down-advice = Das Foto belegt { $kilobytes } kB. Mit --scale-down wird ein Foto mit { $edge } Pixeln an der langen Kante gespeichert.
photo-scale-title = Foto verkleinern?
photo-scale-explained = Das Foto hat { $width } × { $height } Pixel und belegt { $kilobytes } kB in der Kreisdatei und in jedem Paket. Ihre eigene Datei bleibt, wie sie ist.
photo-scale-down = Auf { $edge } Pixel verkleinern, ohne Angaben der Kamera wie Ort und Zeit
photo-keep-original = Original behalten
photo-attach = Anhängen
