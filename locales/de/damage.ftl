backup-reason-erasure = nach dem Tilgen
salvage-total-loss = Aus der Kreisdatei ließ sich nichts retten. Plan und Verlauf sind die der Sicherung, alle späteren Änderungen sind verloren.
salvage-entries-unknown = Das Journal ist beschädigt. Seine unversehrten Einträge sind gerettet, aber ob seit der neuesten Sicherung welche fehlen, lässt sich nicht sagen. Führen Sie die Pakete der Errichter erneut zusammen, um deren Einträge zurückzuholen.
salvage-only-attachments-lost = Plan, Verlauf und Journal sind unversehrt und bleiben, wie sie sind.
salvage-attachments-restored = In der Datei beschädigt oder nicht vorhanden, und aus den Sicherungen geholt: { $names }{ $more ->
        [0] {""}
       *[other] , dazu { $more } weitere
    }
salvage-attachments-lost = In der Datei beschädigt oder nicht vorhanden, und in keiner Sicherung: { $names }. Hängen Sie das neu an, oder führen Sie ein Paket zusammen, das es enthält.
salvage-attachment = „{ $name }“ ({ $owner })
salvage-turn-ready = { $count ->
        [0] Keine Sirene wird dadurch bereit.
        [one] Diese Sirene gilt dann als bereit: { $sirens }
       *[other] Diese { $count } Sirenen gelten dann als bereit: { $sirens }
    }
salvage-stay-unready = Sirenen, die dann aus anderen Gründen weiter nicht bereit sind: { $count }
salvage-settle-question = Wissen Sie, dass keine Störung, kein Ausfall und keine Änderung fehlt?
salvage-settle-recorded = Ihr Name und der Grund werden im Journal festgehalten.
arg-salvage = Legt eine beschädigte Datei ohne Sicherung aus ihren unversehrten Teilen neu an
change-salvaged-alone = Aus der beschädigten Datei gerettet
salvage-advice = Die beschädigte Datei wurde nicht verändert. Dieser Rechner hat keine Sicherung von ihr. „alarmwart backups DATEI --salvage“ rettet die unversehrten Teile und zeigt vorher, was verloren ist.
salvage-advice-in-window = Die Datei wurde nicht verändert. Dieser Rechner hat keine Sicherung von ihr. Ihre unversehrten Teile lassen sich auf dem Startbildschirm retten; Sie sehen vorher, was verloren ist.
salvage-action = Ohne Sicherung retten
salvage-question = Die Kreisdatei aus ihren unversehrten Teilen neu anlegen? Die beschädigte Datei wird daneben aufbewahrt.
salvage-working = Die unversehrten Teile werden gesucht
salvage-done = Die Kreisdatei ist aus ihren unversehrten Teilen neu angelegt.
salvage-not-damaged = { $path } ist nicht beschädigt.
salvage-own-backup = { $path } kann nicht ihre eigene Sicherung sein.
salvage-has-backups = Dieser Rechner hat Sicherungen der Datei. Mit einer davon lässt sich mehr retten.
salvage-file-missing = Die Datei { $path } gibt es nicht. Prüfen Sie den Namen: Sie würde aus der Sicherung neu angelegt.
salvage-file-empty = Die Datei { $path } ist leer. Sie würde aus der Sicherung neu angelegt.
salvage-backup-only = Plan und Verlauf sind die der Sicherung, ohne alle späteren Änderungen.
salvage-kind-gone = Die Datensätze der Art „{ $kind }“ sind verloren. Aus dem Verlauf und dem übrigen Plan ließen sich wiederherstellen: { $count }
salvage-district-unverified = Die Angaben zum Kreis selbst sind beschädigt und ungeprüft übernommen. Prüfen Sie Name, Bundesland, Leitstelle und Adressschema.
salvage-ask-colleague = Fragen Sie zuerst Kollegen nach einer Sicherung oder einem Paket dieses Kreises. Mit --go-back-to ersetzt eine Sicherung das Verlorene; ein Paket führen Sie mit der geretteten oder einer neuen Datei zusammen.
salvage-ask-colleague-in-window = Fragen Sie zuerst Kollegen nach einer Sicherung oder einem Paket dieses Kreises. Wer Sicherungen hat, kann die Datei auf seinem Rechner wiederherstellen; ein Paket führen Sie mit der geretteten oder einer neuen Datei zusammen.
salvage-nothing-left = Aus { $path } lässt sich ohne Sicherung nichts retten. Die Datei wurde nicht verändert.
salvage-too-little-left = Diese Arten von Datensätzen sind verloren: { $kinds }. Ohne sie ergibt der Rest keinen verlässlichen Kreis. Die Datei wurde nicht verändert.
salvage-history-gone = Der Verlauf ist verloren. Bisherige Änderungen lassen sich nicht mehr rückgängig machen.
salvage-lineages-gone = Beim nächsten Zusammenführen ist nicht mehr bekannt, was hier geändert wurde. Prüfen Sie dessen Vorschau genau.
salvage-tables-gone = Verloren: { $tables }.
salvage-uid-gone = Der Kreis erhält eine neue Kennung. Bisherige Pakete und Sicherungen gelten dann als die eines anderen Kreises.
salvage-entries-unknown-alone = Das Journal ist beschädigt. Seine unversehrten Einträge sind gerettet, aber welche fehlen, lässt sich nicht sagen. Führen Sie die Pakete der Errichter erneut zusammen, um deren Einträge zurückzuholen.
