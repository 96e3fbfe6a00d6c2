## Fields

difference-address = Sub-Adresse { $sub } auf GSSI { $gssi }
difference-sender = Alarmgeber { $issi }
difference-target = Meldeziel { $target }
difference-timing-lock_time_s = Sperrzeit
difference-timing-reply_window_s = Rückmeldefenster
difference-timing-start_delay_max_s = Längste Anlaufverzögerung
difference-timing-multipart_wait_s = Wartezeit auf Folgeteile
difference-timing-mains_fault_s = Bestätigungszeit Netzausfall
difference-timing-stored_alarms = Gespeicherte Alarme
difference-timing-self_test_h = Selbsttest-Intervall

## Values

difference-seconds = { $value } s
difference-hours = { $value ->
    [0] aus
    *[other] { $value } h
    }
difference-plays = { $programme }, { $signal }
difference-plays-delayed = { $programme }, { $signal }, verzögerter Anlauf
difference-authorised = berechtigt
difference-authorised-mowas = berechtigt, MoWaS
difference-gets-both = Überwachung und Rückmeldung
difference-gets-monitoring = Überwachung
difference-gets-feedback = Rückmeldung
difference-gets-nothing = keine Meldungen

## Verdicts

difference-edit-keep = gleich
difference-edit-add = neu
difference-edit-change = geändert
difference-edit-remove = entfällt
difference-equal = { $subject }: { $held }
difference-missing = { $subject } fehlt (Soll: { $wanted })
difference-other = { $subject }: ist { $held }; Soll: { $wanted }
difference-surplus = { $subject } ist überzählig ({ $held })
