## Why a device does not react

silence-sender-not-allowed = Der Alarmgeber steht nicht auf der Alarmgeberliste
silence-no-sub-address = Die Nachricht enthält keine Sub-Adresse
silence-group-not-held = Keine Adresse auf dieser Gruppe
silence-sub-address-not-held = Keine dieser Sub-Adressen ist hinterlegt
silence-full-alarm-ignored = Sirenen folgen dem Vollalarm der Pager (0) nicht
silence-unknown = Die Steuerung wurde nie ausgelesen, oder ihr Zustand ist unbekannt

## The message

rehearsal-size = { $subs } Sub-Adressen und { $characters } Zeichen, bei höchstens { $most_subs } und { $most_characters }
rehearsal-too-long = Die Nachricht ist zu lang: { $size }.
rehearsal-multipart = Die Nachricht passt nicht in einen Teil: { $size }.
rehearsal-reached = { $sirens ->
    [one] 1 Sirene
    *[other] { $sirens } Sirenen
    } und { $pagers } Pager lösen aus.
rehearsal-basis-plan = Nach Plan
rehearsal-basis-held = Wie zuletzt ausgelesen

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
warntag-no-area = Es gibt keine kreisweite Adresse für „{ $programme }“.
warntag-silent = Bleibt stumm: { $why }
warntag-plays-other = Gibt stattdessen „{ $programme }“, { $signal }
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
