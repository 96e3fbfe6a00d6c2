## The help in the window

help-title = Hilfe
help-key = Hilfe zu dieser Seite (F1)
help-close = Hilfe schließen
help-search = In der Hilfe suchen
help-hits = { $count ->
    [0] Nichts gefunden.
    [one] 1 Abschnitt
   *[other] { $count } Abschnitte
    }
help-back = Zurück
help-parts = Teile der Hilfe
help-tab-contents = Inhalt
help-tab-guide = Anleitung
help-tab-terms = Begriffe
help-tab-rules = Regeln
help-tab-keys = Tasten
help-german-only = Die Anleitung gibt es nur auf Deutsch.
help-enlarge = Bild vergrößern oder verkleinern: { $name }
help-elsewhere = englisch, in { $file }
help-terms-intro = Ein gepunktet unterstrichenes Wort erklärt sich, wenn die Maus darauf ruht. Umschalt+F1 erklärt das Feld oder die Spalte, in der Sie stehen.
help-rules-intro = Nach jeder Änderung prüft Alarmwart den Plan gegen diese Regeln. Ein Fehler verhindert das Programmieren der betroffenen Geräte, außer bei den Regeln zum Standort. Eine Warnung hält nichts auf.
help-rule = Regel
help-open-rule = Regel erklären
help-this-finding = { $severity } · Quelle: { $source }

## Terms of the trade. A label is searched for the name, and for what stands in its brackets.

term-issi = ISSI
term-issi-about = Die Rufnummer eines einzelnen Teilnehmers im Digitalfunk, etwa der Leitstelle, einer Sirene oder eines Pagers. Sie gehört zur Sicherheitskarte, nicht zum Gerät.
term-gssi = GSSI
term-gssi-about = Die Rufnummer der Gruppe, an die ein Alarm gesendet wird. Das Land teilt sie dem Kreis zu.
term-sub-address = Sub-Adresse
term-sub-address-about = Die Zahl im Alarm, die bestimmt, welche Geräte der Gruppe reagieren. Bei Sirenen wählt ihr Anfang das Programm und der Rest den Warnbereich.
term-loop = Schleife
term-loop-about = Eine Sub-Adresse, auf die Pager hören, etwa für den Tagalarm einer Feuerwehr. In Bayern heißt auch die Adresse eines Warnbereichs so.
term-five-tone = 5-Tonfolge
term-five-tone-about = Die Adresse aus der analogen Alarmierung. Bayern rechnet sie in eine Sub-Adresse um: Aus 28 818 F wird 18818.
term-area = Warnbereich
term-area-about = Sirenen, die gemeinsam auslösen: die eines Ortsteils, einer Gemeinde oder des ganzen Kreises. Er hat für jedes Programm eine Sub-Adresse.
term-programme = Programm
term-programme-about = Was ein Alarm an einer Sirene bedeutet: Probe, Feuer, Warnung, Entwarnung oder eine Sonderfunktion. Jedes Programm hat sein Signal.
term-all-clear = Entwarnung
term-all-clear-about = Das Signal dafür, dass die Gefahr vorbei ist: ein Dauerton von einer Minute. Die Warnung ist dagegen ein auf- und abschwellender Heulton.
term-sender = Alarmgeber
term-sender-about = Eine Stelle, die alarmieren darf, etwa die Leitstelle oder MoWaS. Ein Gerät erkennt sie an ihrer ISSI.
term-whitelist = Alarmgeberliste
term-whitelist-about = Die Alarmgeber, auf die ein Gerät reagiert. Jeden anderen übergeht es ohne Meldung.
term-mowas = MoWaS
term-mowas-about = Das Modulare Warnsystem des Bundes. Es löst die Sirenen zur Warnung der Bevölkerung aus, auch am Warntag.
term-warntag = Warntag
term-warntag-about = Der Tag im Jahr, an dem MoWaS die Sirenen zur Probe auslöst.
term-parameter-set = Parametersatz
term-parameter-set-about = Was viele Sirenen teilen: die Alarmgeberliste, die Zeiten, die Signale und die Ziele ihrer Meldungen.
term-lock-time = Sperrzeit
term-lock-time-about = So lange nach dem Beginn eines Signals hält die Steuerung den nächsten Alarm zurück, damit sich zwei Signale nicht überlagern.
term-reply-window = Rückmeldefenster
term-reply-window-about = Innerhalb dieser Zeit antwortet eine Sirene zu einem zufälligen Zeitpunkt, damit nicht alle zugleich senden.
term-start-delay = Anlaufverzögerung
term-start-delay-about = Bei einem kreisweiten Alarm wartet jede Motorsirene eine zufällige Zeit, damit nicht alle zugleich das Stromnetz belasten.
term-status-target = Statusmeldung (Statusziel)
term-status-target-about = Eine Sirene meldet Sabotage und Störungen von sich aus. Das Ziel ist die ISSI oder Gruppe, die diese Meldungen erhält.
term-triggering = Ansteuerung
term-triggering-about = Wie eine Sirene ausgelöst wird: analog, digital über TETRA oder während der Umstellung parallel auf beiden Wegen.
term-profile = Nutzerprofil (Profil)
term-profile-about = Die Schleifen, auf die ein Pager zur selben Zeit hört. Viele Pager können ein Profil teilen.
term-tse = Steuerung (TSE)
term-tse-about = Die Steuerung prüft jeden Alarm und schaltet die Sirene. Zusammen mit dem Funkgerät bildet sie die TETRA-Sirenen-Einheit, kurz TSE.
term-frt = FRT
term-frt-about = Fixed Radio Terminal: das ortsfeste Funkgerät der Sirene. Es muss vor dem Betrieb angemeldet und freigegeben werden.
term-pei = PEI
term-pei-about = Peripheral Equipment Interface: die serielle Schnittstelle, über die das Funkgerät Alarme an die Steuerung weitergibt.
term-tei = TEI
term-tei-about = TETRA Equipment Identity: die Gerätenummer, die der Hersteller einem Funkgerät fest mitgibt.
term-opta = OPTA
term-opta-about = Operativ-taktische Adresse: der Name eines Teilnehmers im Digitalfunk, mit 24 Zeichen für Land, Organisation, Ort und Funktion.
term-security-card = Sicherheitskarte
term-security-card-about = Die Chipkarte im Funkgerät oder Pager, die den Zugang zum Digitalfunk BOS öffnet. Ihr Verlust muss gemeldet werden.
term-survey = Panoramamessung
term-survey-about = Die Messung des Empfangspegels am Standort in allen Richtungen. Sie gehört zur Anmeldung des Funkgeräts.
term-approval = Nutzungsfreigabe
term-approval-about = Die Antwort auf die Anmeldung des Funkgeräts. Erst mit ihr darf es in Betrieb gehen.
term-register = Warnmittelkataster
term-register-about = Das bundesweite Verzeichnis der Sirenen und anderer Warnmittel.
term-ags = Gemeindeschlüssel (AGS)
term-ags-about = Die amtliche Nummer einer Gemeinde, mit acht Ziffern. Die ersten fünf sind der Kreisschlüssel.
term-finding = Befund
term-finding-about = Ein Mangel, den eine Regel gefunden hat. Ein Fehler im Plan verhindert das Programmieren, eine Warnung nicht.
term-proof = Nachweis
term-proof-about = Der Beleg, Punkt für Punkt, dass eine Steuerung den Plan enthält.
term-readiness = Bereitschaft
term-readiness-about = Ob auf eine Sirene Verlass ist. Bereit ist sie, wenn ihre Steuerung nachgewiesen ist und nichts gegen sie spricht. Nur das zeigt Alarmwart grün.

## Keyboard shortcuts, as rows of a Markdown table

keys-heading = Taste | Wirkung
keys-intro = Alles lässt sich auch mit Tab, Leertaste und Enter bedienen.
keys-anywhere = Überall
keys-anywhere-rows =
    F1 | Öffnet die Hilfe zu dieser Seite
    Umschalt+F1 | Erklärt den Begriff am Feld oder an der Spalte
    Esc | Schließt die Hilfe oder einen Dialog
    Strg+K | Sucht einen Eintrag im Kreis. Die Pfeiltasten wählen, Enter öffnet
    Strg+Z | Nimmt die letzte Änderung am Plan zurück
    Strg+Y, Strg+Umschalt+Z | Wiederholt sie
    Strg+1 … Strg+9, Strg+0 | Wechselt den Bereich, in der Reihenfolge der Seitenleiste
keys-tables = In Tabellen
keys-tables-rows =
    Pfeiltasten | Wählt eine Zelle, mit Umschalt einen Bereich
    Strg+Pfeiltaste | Springt an den Rand der Tabelle
    Bild auf, Bild ab | Blättert um eine Seite
    Pos1, Ende | Springt zur ersten oder letzten Zeile
    Umschalt+Klick, Strg+Klick | Wählt einen Bereich oder einzelne Zellen dazu
    Strg+A | Wählt alle Zeilen, die der Filter zeigt
    Enter, F2 | Ändert die Zelle. Sie können auch einfach tippen
    Tab, Enter | Speichert die Eingabe. Tab führt nach rechts, Enter in die nächste Zeile zur Spalte, in der Sie begonnen haben; mit Umschalt geht es zurück
    Strg+Enter | Schreibt das Getippte in alle gewählten Zellen
    Esc | Verwirft die Eingabe, auch eine abgelehnte
    Entf | Leert die gewählten Zellen
    Strg+C, Strg+V | Tauscht Zellen mit Excel
    Strg+D | Füllt den Bereich mit seiner ersten Zeile, eine einzelne Zeile mit der darüber
    Alt+←, Alt+→ | Ändert die Breite der Spalte
keys-crosses = Pager nach Einheit und Matrix
keys-crosses-rows =
    Pfeiltasten | Führt zum nächsten Kästchen
    Leertaste | Setzt oder entfernt das Kreuz; in der Matrix tut das auch Enter
    Strg+V | Fügt bei einer Einheit Kreuze aus Excel ein
keys-elsewhere = An anderen Stellen
keys-elsewhere-rows =
    ↑, ↓ | Führt unter *Inbetriebnahme* durch die Liste der Sirenen
    Pfeiltasten | Wählt eine Zelle eines Formulars, oder verschiebt die Karte
    Plus, Minus | Vergrößert oder verkleinert die Karte
    Enter | Übernimmt in einer Auswahlliste, was Sie mit den Pfeiltasten gewählt haben
    Esc | Nimmt diese Wahl zurück, oder beendet auf der Karte das Versetzen
