## Malformed messages

message-empty = Die Nachricht ist leer.
message-not-hex = „{ $character }“ an Stelle { $position } ist keine Hex-Ziffer.
message-odd-digits = Die Zahl der Hex-Ziffern ist ungerade ({ $digits }). Ergänzen Sie die fehlende Ziffer, oder geben Sie die Zeile +CTSDSR mit an: Sie nennt die Länge.
message-too-long = Die Nachricht hat mehr als { $limit } Hex-Ziffern.
message-bit-count = Angekündigt sind { $announced } Bit, vorhanden nur { $present }.
message-truncated = Die Nachricht endet nach { $length } Byte, { $field }.
message-field-header = mitten im Kopf
message-field-number = vor dem Ende der Alarmnummer
message-field-sender = vor dem Ende der Sub-Adresse des Absenders
message-field-list = vor dem Ende der Liste der Sub-Adressen
message-status-length = Ein Status hat 16 Bit, dieser hat { $bits }.
message-function = Die Funktion { $function } ist unbekannt. Bekannt sind 1 (Alarm) und 3 (Antwort).
message-odd-list = Die Liste der Sub-Adressen ist { $length } Byte lang, aber jede Sub-Adresse hat 2 Byte.
message-sub-address = Die Liste enthält FFFF, und das ist keine Sub-Adresse.
message-part-number = Einen Teil { $number } von { $count } kann es nicht geben.
message-part-header = Das vierte Byte eines Teils muss mit drei Null-Bits beginnen, es ist aber { $byte }.
message-parts-disagree = Teil { $number } widerspricht den zuvor empfangenen Teilen derselben Nachricht.
message-parts-missing = Die Nachricht hat { $count } Teile. Es fehlt: Teil { $missing }.
message-announcement = Die Zeile kündigt eine Nachricht an, ist aber unlesbar, oder die Nachricht fehlt.

## Messages

message-kind-callout = Alarm
message-kind-answer = Alarmantwort
message-kind-status = Status
message-kind-other = Andere Nachricht
message-kind-malformed = Fehlerhaft
message-callout = Alarm Nr. { $number }, Dringlichkeit { $severity }
message-answer = Antwort auf Alarm Nr. { $number }. Die Bedeutung der übrigen Bytes ist nicht bekannt.
message-protocol-130 = Textnachricht (Protokoll 130), nicht ausgewertet
message-protocol-137 = Flash-Nachricht (Protokoll 137), nicht ausgewertet
message-protocol-138 = Verkettete Textnachricht (Protokoll 138), nicht ausgewertet
message-protocol-204 = Statusquittung (Protokoll 204), nicht ausgewertet
message-protocol-unknown = Unbekanntes Protokoll { $protocol }, nicht ausgewertet
message-unknown-coding = Die Textkodierung { $coding } ist unbekannt; der Text steht nur in den Rohdaten.
message-separator = Der Text enthält das Byte FE (als „þ“ gezeigt). Seine Bedeutung ist nicht bekannt.
message-no-subs = Der Alarm hat keine Sub-Adresse.
message-needs-envelope = Wen der Alarm auslöst, hängt von Absender (ISSI) und Gruppe (GSSI) ab. Geben Sie beide an.

## Statuses

message-status = { $code } ({ $meaning })
message-status-summary = Status { $code }: { $meaning }
message-status-unknown = unbekannt
message-status-reserved = für Sirenen reserviert
message-status-8000 = Pager: komme
message-status-8001 = Pager: abgelehnt
message-status-8002 = 0, Priorisierter Sprechwunsch
message-status-8003 = 1, Einsatzbereit Funk
message-status-8004 = 2, Einsatzbereit Wache
message-status-8005 = 3, Einsatzübernahme
message-status-8006 = 4, Einsatzort
message-status-8007 = 5, Sprechwunsch
message-status-8008 = 6, Nicht einsatzbereit
message-status-8009 = 7, Einsatzgebunden
message-status-800a = 8, Bedingt verfügbar
message-status-800b = 9, Quittung/Fremdanmeldung
message-status-e000 = ausgelöst
message-status-e001 = nicht ausgelöst
message-status-e002 = besetzt und gespeichert
message-status-e003 = besetzt und abgelehnt
message-status-e004 = technischer Status in Ordnung
message-status-e005 = technischer Fehler, Sirene nicht verfügbar
message-status-e006 = Sirene temporär abgeschaltet
message-status-e007 = Sabotage, Türkontakt offen
message-status-e008 = Stromnetzfehler
message-status-e009 = Batteriefehler
message-status-e00a = Übertemperatur
message-status-e00b = Türkontakt wieder geschlossen
message-status-e00c = Stromnetz wieder in Ordnung
message-status-e00d = Batterie wieder in Ordnung
message-status-e00e = Übertemperatur aufgehoben
message-status-e00f = in NRW reserviert; laut einer Quelle anderswo der Handauslöser
message-text = Textnachricht
message-answer-status = Antwort auf Alarm Nr. { $number }: { $status }. Der Aufbau der Antwort ist erschlossen.
message-answer-text = Antwort auf Alarm Nr. { $number }, mit Text
message-may-be-status = Beide bekannten Aufbauten passen: Die zwei Zeichen könnten auch der Status { $status } sein.
message-may-have-subs = Beide bekannten Aufbauten passen: Der Anfang des Textes könnte auch eine Liste von Sub-Adressen ohne Endmarke sein.
message-may-be-text = Beide bekannten Aufbauten passen: Die Sub-Adressen könnten auch der Anfang des Textes sein.
