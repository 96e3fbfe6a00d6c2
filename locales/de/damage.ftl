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
salvage-attachment-unnamed = ein Foto zu einer Störung oder ein entfernter Anhang
salvage-turn-ready = { $count ->
        [0] Keine Sirene wird dadurch bereit.
        [one] Diese Sirene gilt dann als bereit: { $sirens }
       *[other] Diese { $count } Sirenen gelten dann als bereit: { $sirens }
    }
salvage-stay-unready = Sirenen, die dann aus anderen Gründen weiter nicht bereit sind: { $count }
salvage-settle-question = Wissen Sie, dass keine Störung, kein Ausfall und keine Änderung fehlt?
salvage-settle-recorded = Ihr Name und der Grund werden im Journal festgehalten.
