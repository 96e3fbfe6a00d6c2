## Conflicts

merge-side-mine = Diese Datei
merge-side-theirs = Paket
merge-conflict-field = Auf beiden Seiten verschieden geändert.
merge-conflict-record = Die beiden Fassungen lassen sich nicht verbinden.
merge-conflict-renamed = Auf beiden Seiten verschieden umbenannt.
merge-conflict-deleted = { $by ->
    [mine] Hier gelöscht, im Paket geändert.
    *[theirs] Im Paket gelöscht, hier geändert.
    }
merge-conflict-in-use = { $by ->
    [mine] Hier gelöscht, im Paket verwendet von
    *[theirs] Im Paket gelöscht, hier verwendet von
    } { $users }{ $more ->
    [0] .
    *[other] {" "}und { $more } weiteren.
    }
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
        [one] 1 neuer Nachweis
       *[other] { $records } neue Nachweise
    }
merge-undecided = { $count ->
        [one] 1 Konflikt ist
       *[other] { $count } Konflikte sind
    } offen; übernommen wurde nichts. Entscheiden Sie im Fenster oder mit --prefer.
change-merged = Paket { $source } zusammengeführt
backup-reason-routine = vor der Arbeit
backup-reason-merge = vor dem Zusammenführen
backup-reason-migration = vor der Umstellung des Formats
backup-reason-restore = vor dem Wiederherstellen
backup-other-district = { $path } ist die Sicherung eines anderen Kreises.
backup-question = Den Kreis auf diese Sicherung zurücksetzen? Der heutige Stand, auch jede Programmierung seither, bleibt nur als weitere Sicherung erhalten.
backup-restored = Die Sicherung ist wiederhergestellt.
