## Building blocks

verbatim = { $words }
day = { $day }.{ $month }.{ $year }
moment = { $day }, { $time }
record = { $kind } „{ $key }“
signal-pattern = { $cycles ->
    [one] { $on } s Dauerton
    *[other] { $cycles } × { $on } s, Pause { $off } s
    }

## Labels of codes

language-de = Deutsch
language-en = English
notation-dec = dezimal
notation-hex = hexadezimal
state-BY = Bayern
state-BW = Baden-Württemberg
state-NW = Nordrhein-Westfalen
state-other = Anderes Land
programme-test = Probe
programme-fire = Feuer
programme-warning = Warnung
programme-all-clear = Entwarnung
programme-special = Sonderfunktion
kind-district = Kreis
kind-municipality = Gemeinde
kind-unit = Einheit
kind-group = Gruppe
kind-sender = Alarmgeber
kind-whitelist = Alarmgeberliste
kind-area = Warnbereich
kind-parameter-set = Parametersatz
kind-controller-type = Steuerungstyp
kind-siren = Sirene
kind-loop = Schleife
kind-profile = Nutzerprofil
kind-pager = Pager
kind-boundary = Gemeindegrenze
kind-waiver = Ausnahme
group-use-fire = Feuerwehr, THW, KatS
group-use-rescue = Rettungsdienst, HiOrg
group-use-statewide = Landesweit
group-use-sirens = Sirenen
sender-kind-dispatch = Leitstelle
sender-kind-mowas = MoWaS
sender-kind-works-brigade = Werkfeuerwehr
sender-kind-other = Sonstiger
area-level-district = Kreis
area-level-municipality = Gemeinde
area-level-locality = Ortsteil
siren-kind-motor = Motorsirene
siren-kind-electronic = Elektronische Sirene
siren-status-planned = Geplant
siren-status-installed = Errichtet
siren-status-in-service = In Betrieb
siren-status-out-of-service = Außer Betrieb
pager-status-in-use = Im Einsatz
pager-status-spare = Reserve
pager-status-in-repair = In Reparatur
pager-status-lost = Verloren
exempt-unit-professional-brigade = Berufsfeuerwehr
exempt-unit-rescue-service = Öffentlich-rechtlicher Rettungsdienst
exempt-unit-busy-brigade = Feuerwehr mit hohem Einsatzaufkommen
exempt-unit-busy-organisation = Andere Organisation mit hohem Einsatzaufkommen
lost-item-device = Gerät
lost-item-security-card = BOS-Sicherheitskarte
controller-table-addresses = Adressen
controller-table-senders = Alarmgeber
controller-table-targets = Ziele
controller-table-programmes = Programme
controller-table-timings = Zeiten
severity-warning = Warnung
severity-error = Fehler

## What a sub-address means

meaning-area = { $programme }, Bereich { $area }
meaning-district = { $programme }, ganzer Kreis
meaning-fire-test = Probealarm Feuer, alle Sirenen
meaning-pager-loop = Schleife nur für Pager
meaning-full-alarm = Vollalarm, alle Pager
meaning-pager-test = Probealarm, alle Pager
meaning-unspecified = Ohne Landesschema
scheme-none = Für dieses Land ist kein Adressschema hinterlegt. Sirenen erhalten einzelne Adressen.
scheme-no-five-tone = Nur Bayern rechnet 5-Tonfolgen in Sub-Adressen um.
scheme-no-such-programme = Das Programm „{ $programme }“ gibt es in diesem Land nicht.
scheme-area-out-of-range = Die Bereichsadresse { $area } ist zu groß; die höchste ist hier { $highest }.
scheme-reserved-prefix = { $sub } hat das reservierte Präfix { $prefix }.

## Refused values

value-not-a-number = „{ $value }“ ist keine ganze Zahl. Hex-Werte beginnen mit 0x.
value-not-hex = „{ $value }“ ist keine Hexadezimalzahl.
value-identity-range = { $value } ist keine { $kind }: erlaubt ist 1 bis 16777214.
value-sub-address-range = { $value } ist keine Sub-Adresse: erlaubt ist 0 bis 65534.
value-empty-name = Der Name darf nicht leer sein.
value-too-long = Der Text ist länger als { $limit } Zeichen.
value-control-character = Der Text enthält das Steuerzeichen { $code }.
value-five-tone = „{ $value }“ ist keine 5-Tonfolge: fünf Ziffern, für Sirenen gefolgt von F oder W.
value-opta = „{ $value }“ folgt nicht dem OPTA-Schema: BW, ALR, Kreis (3 Stellen), Standort (5), SIRENE (8), Nummer (2), Ergänzung (1).
value-position = Breite { $lat } und Länge { $lon } sind keine WGS84-Position.
value-day = „{ $value }“ ist kein Datum wie 24.12.2026 oder 2026-12-24.
value-ags = „{ $value }“ ist kein amtlicher Gemeindeschlüssel: acht Ziffern, vorn die des Landes.
value-target = Ein Ziel hat entweder „issi“ oder „gssi“.
value-unknown-code = „{ $code }“ ist unbekannt. Möglich sind: { $known }.
loop-name-organisation = „{ $code }“ ist kein Organisationskürzel. Möglich sind, mit Leerzeichen auf drei Stellen aufgefüllt: { $known }.
loop-name-no-underscore = Nach Organisation und Ort fehlt der Unterstrich.
loop-name-place = Die örtliche Zuordnung „{ $place }“ muss 1 bis { $limit } Zeichen haben, ohne Auffüllung und Unterstrich.
loop-name-function = Der Freitext nach dem Unterstrich ist länger als { $limit } Zeichen.
loop-name-character = Das Zeichen „{ $character }“ gibt es in ISO 8859-15 nicht.

## Refused JSON

json-at-line = Zeile { $line }, Spalte { $column }: { $cause }
json-at-path = { $path } (Zeile { $line }, Spalte { $column }): { $cause }
json-cut-off = Die Datei ist leer oder bricht mitten im JSON ab.
json-syntax = Das ist kein gültiges JSON ({ $detail }).
json-unknown-field = Das Feld „{ $field }“ ist unbekannt.
json-missing-field = Das Feld „{ $field }“ fehlt.
json-repeated-field = Das Feld „{ $field }“ kommt doppelt vor.
json-wrong-value = Erwartet wird { $expected }, gefunden: { $found }.
json-wrong-value-in-window = Erwartet wird { $expected }.
json-expected-up-to = eine ganze Zahl von 0 bis { $max }
json-expected-whole-number = eine positive ganze Zahl
json-expected-number = eine Zahl
json-expected-text = ein Text
json-expected-boolean = true oder false
json-expected-list = eine Liste
json-expected-object = ein Objekt

## Refused plans and edits

plan-format = Das Format „{ $found }“ ist unbekannt; diese Version liest „{ $expected }“.
plan-at = { $place }: { $cause }
plan-exists = { $record } gibt es schon.
plan-missing = { $record } gibt es nicht.
plan-dangling = { $record } verweist in „{ $field }“ auf einen fehlenden Eintrag: { $target }.
plan-dangling-in-window = { $record } verweist auf einen Eintrag, den es nicht gibt: { $target }.
plan-repeated = { $record } nennt in „{ $field }“ zweimal { $value }.
plan-repeated-in-window = { $record } nennt zweimal { $value }.
plan-ags-taken = Den Gemeindeschlüssel { $ags } hat schon „{ $by }“.
plan-in-use = { $record } wird noch verwendet von: { $users }{ $more ->
    [0] .
    *[other] {" "}und { $more } weiteren.
    }
value-address = „{ $value }“ ist keine Adresse der Form GSSI/Sub-Adresse.
value-waiver-key = Ausnahmen werden über ihren Befund angesprochen.

## Names of fields

field-id = Kennung
field-name = Name
field-site_name = Standort
field-state = Land
field-plate = Kfz-Kennzeichen
field-city = Stadtkreis oder kreisfreie Stadt
field-dispatch_centre = Leitstelle
field-gssi = GSSI
field-issi = ISSI
field-proof = Bereitschaft
field-group = Gruppe
field-use = Verwendung
field-kind = Art
field-senders = Alarmgeber
field-level = Ebene
field-address = Adresse
field-programmes = Programme
field-programme = Programm
field-municipality = Gemeinde
field-ags = Gemeindeschlüssel (AGS)
field-number = Gemeindenummer
field-contact = Ansprechpartner
field-organisation = Organisation
field-locality = Ortsteil
field-controller_type = Steuerungstyp
field-capacity = Fassungsvermögen
field-screens = Masken des Herstellers
field-listed_areas = Adressen aus der Liste, noch ohne Gruppe
field-kept_columns = Weitere Spalten aus der Liste
field-special_signal = Signal der Sonderfunktion
field-whitelist = Alarmgeberliste
field-status_targets = Ziele für Statusmeldungen
field-feedback_targets = Weitere Ziele für Rückmeldungen
field-lock_time_s = Sperrzeit
field-reply_window_s = Rückmeldefenster
field-start_delay_max_s = Längste Anlaufverzögerung
field-multipart_wait_s = Wartezeit auf Folgeteile
field-mains_fault_s = Bestätigungszeit Netzausfall
field-stored_alarms = Gespeicherte Alarme
field-self_test_h = Selbsttest alle
field-signals = Signale
field-signal = Signal
field-mowas = MoWaS-Sirene
field-parameter_set = Parametersatz
field-areas = Warnbereiche
field-extra_addresses = Zusätzliche Adressen
field-position = Position
field-status = Status
field-radio = Funkgerät
field-site = Inbetriebnahme
field-sub = Sub-Adresse
field-hex = Hex
field-meaning = Bedeutung
field-description = Beschreibung
field-five_tone = 5-Tonfolge
field-statewide_reason = Funktion oder Bedarf
field-loops = Schleifen
field-test_alarm_exempt = Vom Probealarm ausgenommen
field-exempt_unit = Art der Einheit
field-exemption_agreement = Vereinbarung mit ZRF oder ILS
field-unit = Einheit
field-holder = Träger
field-profiles = Nutzerprofile
field-works_brigade = Werkfeuerwehr
field-works_agreement = Abstimmung mit der KVB
field-model = Modell
field-serial = Seriennummer
field-security_card = BOS-Sicherheitskarte
field-reply_target = Ziel der Rückmeldung
field-losses = Verluste
field-polygons = Umriss
field-rule = Regel
field-subject = Betrifft
field-detail = Einzelheit
field-reason = Begründung
field-by = Von
field-on = Am
