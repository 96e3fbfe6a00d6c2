## Why a device does not react

silence-sender-not-allowed = Der Alarmgeber steht nicht auf der Alarmgeberliste
silence-no-sub-address = Die Nachricht enthält keine Sub-Adresse
silence-group-not-held = Keine Adresse auf dieser Gruppe
silence-sub-address-not-held = Keine dieser Sub-Adressen ist hinterlegt
silence-full-alarm-ignored = Sirenen folgen dem Vollalarm der Pager (0) nicht
