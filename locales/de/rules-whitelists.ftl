
rule-whitelist-empty = Keine Alarmgeber
rule-whitelist-empty-about = Die Alarmgeberliste eines Geräts ist leer, oder ein Pager hat keine.
finding-whitelist-empty = Die Liste ist leer. Ihre Geräte reagieren auf keinen Alarm.
finding-no-whitelist = Der Pager hat keine Alarmgeberliste und reagiert auf keinen Alarm.

rule-whitelist-too-long = Alarmgeberliste zu lang
rule-whitelist-too-long-about = Mehr als 64 Alarmgeber.
finding-whitelist-too-long = Die Liste hat { $count } Alarmgeber; sicher fasst ein Gerät nur { $limit }.

rule-mowas-sender-missing = MoWaS-Alarmgeber fehlt
rule-mowas-sender-missing-about = Einer MoWaS-Sirene fehlt eine der sechs ISSIs Bayerns; anderswo einer der MoWaS-Alarmgeber des Kreises, oder es gibt keinen.
finding-no-mowas-sender = MoWaS-Sirenen nutzen diese Liste, aber der Kreis hat keinen MoWaS-Alarmgeber. Die ISSIs nennt das BBK.
finding-mowas-sender-missing = MoWaS-Sirenen blieben stumm bei einer Warnung von: { $missing }.
fix-add-senders = Alarmgeber aufnehmen

rule-works-sender-leak = Werkfeuerwehr darf fremde Pager alarmieren
rule-works-sender-leak-about = Der Alarmgeber einer Werkfeuerwehr ist auf einem Pager berechtigt, der keiner Werkfeuerwehr gehört.
finding-works-sender-leak = Der Pager gehört keiner Werkfeuerwehr, folgt aber deren Alarmgeber { $senders }.

rule-duplicate-issi = ISSI doppelt
rule-duplicate-issi-about = Zwei Geräte haben dieselbe ISSI.
finding-duplicate-issi = Die ISSI { $issi } hat auch { $other }.
