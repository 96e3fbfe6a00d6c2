## Why a device does not react

silence-sender-not-allowed = Der Alarmgeber steht nicht auf der Alarmgeberliste
silence-no-sub-address = Die Nachricht enthält keine Sub-Adresse
silence-group-not-held = Keine Adresse auf dieser Gruppe
silence-sub-address-not-held = Keine dieser Sub-Adressen ist hinterlegt
silence-full-alarm-ignored = Sirenen folgen dem Vollalarm der Pager (0) nicht
silence-radio-lacks-group = Dem Funkgerät fehlt diese Gruppe
silence-spare = Der Pager ist Reserve, niemand trägt ihn
silence-in-repair = Der Pager ist in Reparatur
silence-lost = Der Pager ist verloren
silence-unknown = Ungeklärt: Der Nachweis der Steuerung ist nicht vollständig

## The message

rehearsal-size = { $subs } Sub-Adressen und { $characters } Zeichen, bei höchstens { $most_subs } und { $most_characters }
rehearsal-too-long = Die Nachricht ist zu lang: { $size }.
rehearsal-multipart = Die Nachricht passt nicht in einen Teil: { $size }.
rehearsal-reached = { $sirens ->
    [one] 1 Sirene
    *[other] { $sirens } Sirenen
    } und { $pagers } Pager lösen aus.
rehearsal-basis-plan = Nach Plan
rehearsal-basis-held = Wie zuletzt vorgefunden
rehearsal-rests-on-plan = Grundlage ist der Plan. Bereit sind { $ready } von { $sirens } Sirenen.
rehearsal-rests-on-held = Grundlage ist, was über die Sirenen bekannt ist. Bereit sind { $ready } von { $sirens } im ganzen Kreis. Pager zählen nach Plan.

## The time line

timeline-repeat = Wiederholung verworfen
timeline-alerts = Alarm auf { $sub }
timeline-replaces = Alarm auf { $sub } ersetzt den laufenden
timeline-triggered = „{ $programme }“ angenommen
timeline-stored = „{ $programme }“ in der Sperrzeit gespeichert
timeline-refused = „{ $programme }“ abgelehnt, Speicher voll
timeline-starts = „{ $programme }“ beginnt: { $signal }
timeline-ends = „{ $programme }“ endet
timeline-lock-ends = Sperrzeit endet
timeline-sends = Meldet { $status } an { $to }

## Warntag

warntag-no-sender = Der Kreis hat keinen MoWaS-Alarmgeber.
warntag-no-siren = Der Kreis hat keine Sirene.
warntag-no-warning-siren = Keine Sirene des Kreises hat eine Adresse für die Warnung.
warntag-no-area = Es gibt keine kreisweite Adresse für „{ $programme }“.
warntag-silent = Bleibt stumm: { $why }
warntag-plays-other = Gibt stattdessen „{ $programme }“, { $signal }
warntag-unrecognisable = Gibt { $signal }, was niemand als „{ $programme }“ erkennt
warntag-passed = { $sirens ->
    [one] Die Sirene warnt und entwarnt
   *[other] Alle { $sirens } Sirenen warnen und entwarnen
    }{ $senders ->
    [one] {" "}auf den MoWaS-Alarmgeber hin.
   *[other] , von jedem der { $senders } MoWaS-Alarmgeber.
    }
warntag-failed = { $failed ->
    [one] 1 von { $sirens } Sirenen bliebe stumm oder gäbe ein anderes Signal.
   *[other] { $failed } von { $sirens } Sirenen blieben stumm oder gäben ein anderes Signal.
    }
warntag-unknown = Bei { $unknown } von { $sirens } Sirenen ist unbekannt, was die Steuerung enthält.
warntag-failed-and-unknown = { warntag-failed } { warntag-unknown }

warntag-sends = { $programme }: gesendet an { $address }
warntag-not-taking-part = Nicht beteiligt, da ohne Warnauftrag: { $ids }

warntag-others = { $count ->
    [one] 1 Sirene ohne Warnauftrag nimmt
   *[other] { $count } Sirenen ohne Warnauftrag nehmen
    } nicht teil
warntag-analogue = { $count ->
    [one] 1 analoge Sirene erreicht
   *[other] { $count } analoge Sirenen erreicht
    } der Alarm über Digitalfunk nicht
