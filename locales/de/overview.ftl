review-sounding = { $count } von { $sirens } Sirenen { $count ->
    [one] ist
   *[other] sind
    } bereit.
review-sounding-hint = Bereit ist eine Sirene, deren Steuerung nachgewiesen ist und gegen die nichts bekannt ist.

next-title = Als Nächstes
next-none = Nichts ist offen: Der Plan hat keine Befunde, und jede Sirene ist bereit und freigegeben.
next-reprogram = { $count ->
    [one] 1 Sirene
   *[other] { $count } Sirenen
    } neu programmieren oder prüfen
next-reprogram-why = Die Steuerung enthält oder tut etwas anderes als geplant. Der Nachweis der Sirene sagt, was zu tun ist.
next-fix-errors = { $count } Fehler beheben
next-fix-errors-why = Ein Alarm könnte ausbleiben, oder eine Vorgabe ist verletzt.
next-update-pagers = { $count } Pager aktualisieren
next-update-pagers-why = Der heutige Plan ist noch nicht übergeben.
next-complete-plan = { $count ->
    [one] 1 Sirene
   *[other] { $count } Sirenen
    } fertig planen
next-complete-plan-why = Art, Parametersatz oder Adresse fehlt.
next-program = { $count ->
    [one] 1 Sirene
   *[other] { $count } Sirenen
    } programmieren
next-program-why = Was die Steuerung enthält, ist nicht bekannt.
next-finish-proof = { $count ->
    [one] 1 Sirene
   *[other] { $count } Sirenen
    } fertig nachweisen
next-finish-proof-why = Ein Teil der Werte ist noch nicht bestätigt.
next-get-approval = Nutzungsfreigabe für { $count ->
    [one] 1 Sirene
   *[other] { $count } Sirenen
    } einholen
next-get-approval-why = Ohne sie darf das Funkgerät nicht in Betrieb gehen.
next-review-warnings = { $count ->
    [one] 1 Warnung
   *[other] { $count } Warnungen
    } ansehen
next-review-warnings-why = Beheben Sie sie, oder begründen Sie eine Ausnahme.

findings-example = Zum Beispiel: { $message }
findings-fix-all = { $count ->
    [one] 1 Befund
   *[other] Alle { $count }
    } beheben

map-highlight = Warnbereich hervorheben
map-select = Sirenen auswählen
map-select-hint = Klicken Sie Sirenen an, oder ziehen Sie mit der Umschalttaste einen Rahmen.
map-selection = Auswahl aus der Karte
map-clear = Auswahl aufheben
map-open-list = { $count ->
    [one] 1 Sirene
   *[other] { $count } Sirenen
    } in der Liste öffnen

demo-change-areas = Warnbereiche der Gemeinden geändert (Demo)
demo-change-sites = Stand der Standorte eingetragen (Demo)
