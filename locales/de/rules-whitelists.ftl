
rule-whitelist-empty = Keine Alarmgeber
rule-whitelist-empty-about = Die Alarmgeberliste eines Geräts ist leer, oder ein Pager hat keine.
finding-whitelist-empty = Die Liste ist leer. Ihre Geräte reagieren auf keinen Alarm.
finding-no-whitelist = Der Pager hat keine Alarmgeberliste und reagiert auf keinen Alarm.

rule-whitelist-too-long = Alarmgeberliste zu lang
rule-whitelist-too-long-about = Eine Alarmgeberliste hat mehr als 64 Alarmgeber.
finding-whitelist-too-long = Die Liste hat { $count } Alarmgeber; sicher fasst ein Gerät nur { $limit }.

rule-mowas-sender-missing = MoWaS-Alarmgeber fehlt
rule-mowas-sender-missing-about = Einer MoWaS-Sirene fehlt eine der ISSIs, die das Land veröffentlicht (BY); anderswo einer der MoWaS-Alarmgeber des Kreises, oder es gibt keinen. Eine Warnung, wenn nur ein Alarmgeber fehlt, den der Kreis zusätzlich als MoWaS führt.
finding-no-mowas-sender = MoWaS-Sirenen nutzen diese Liste, aber der Kreis hat keinen MoWaS-Alarmgeber. Die ISSIs nennt das BBK.
finding-mowas-sender-missing = MoWaS-Sirenen blieben stumm bei einer Warnung von: { $missing }.
fix-add-senders = Alarmgeber aufnehmen

rule-works-sender-leak = Werkfeuerwehr darf fremde Geräte alarmieren
rule-works-sender-leak-about = Der Alarmgeber einer Werkfeuerwehr ist auf einem Pager berechtigt, der keiner Werkfeuerwehr gehört. Bei einer Sirene eine Warnung, denn sie kann dem Werk gehören.
finding-works-sender-leak = Der Pager gehört keiner Werkfeuerwehr, folgt aber deren Alarmgeber { $senders }.
finding-works-sender-siren = Die Werkfeuerwehr kann diese Sirene über { $senders } auslösen. Das ist nur richtig, wenn sie dem Werk gehört.

rule-duplicate-issi = ISSI doppelt
rule-duplicate-issi-about = Zwei Geräte haben dieselbe ISSI. Sirenen außer Betrieb und Pager in Reparatur zählen nicht. Eine Warnung, wenn das andere Gerät ein Entwurf ist.
finding-duplicate-issi = Die ISSI { $issi } hat auch { $other }.

rule-dispatch-sender-missing = Leitstelle nicht berechtigt
rule-dispatch-sender-missing-about = Eine Sirene mit Feueradresse, in NW jede Sirene, oder ein genutzter Pager, der keiner Werkfeuerwehr gehört, folgt nur MoWaS oder keiner der Leitstellen des Kreises.
finding-dispatch-sender-missing = Die Leitstelle ({ $centres }) steht nicht auf der Liste. { $count ->
    [one] 1 Gerät bliebe
   *[other] { $count } Geräte blieben
    } bei ihren Alarmen stumm.
finding-only-mowas-senders = Die Liste erlaubt nur MoWaS. { $count ->
    [one] 1 Gerät bliebe
   *[other] { $count } Geräte blieben
    } bei Alarmen der Leitstelle stumm.
fix-add-dispatch-sender = Leitstelle aufnehmen
