## Titles, descriptions, findings and fixes of the rules for addresses and sirens

rule-siren-incomplete = Sirene unvollständig
rule-siren-incomplete-about = Eine Sirene hat noch keinen Parametersatz, keine Adresse oder keine Art, von der die Anlaufverzögerung abhängt. Sie wird dann nie programmiert, auch nicht mit einer Ausnahme. Eine geplante Sirene ohne Parametersatz erhält keinen anderen Befund.
finding-no-parameter-set = Die Sirene hat keinen Parametersatz und damit keine berechtigten Alarmgeber.
finding-no-address = Die Sirene hat keine Adresse. Ordnen Sie ihr einen Warnbereich oder eine Zusatzadresse zu.
finding-no-kind = Die Art der Sirene ist unbekannt, und damit auch, ob die Sirene eine Anlaufverzögerung braucht.
rule-all-clear-missing = Entwarnung fehlt
rule-all-clear-missing-about = Ein Warnbereich, oder eine Sirene mit Zusatzadressen, hat die Warnung, aber keine Entwarnung.
finding-all-clear-missing = Der Warnbereich kann gewarnt, aber nicht entwarnt werden.
finding-all-clear-missing-siren = Die Sirene hat eine Adresse für die Warnung, aber keine für die Entwarnung.
fix-add-all-clear = Entwarnung hinzufügen

rule-address-conflict = Adresse doppelt vergeben
rule-address-conflict-about = Zwei Warnbereiche beanspruchen dieselbe Gruppe und Sub-Adresse, oder ein solches Paar startet im Kreis zwei verschiedene Programme.
finding-address-claimed = { $address } gehört auch dem Warnbereich „{ $other }“. Beide würden gemeinsam auslösen.
finding-address-two-programmes = { $address } startet im Kreis verschiedene Programme: { $programmes }.

rule-programme-mismatch = Programm passt nicht zur Adresse
rule-programme-mismatch-about = Das Präfix einer zusätzlichen Adresse bedeutet in diesem Land ein anderes Programm.
finding-programme-mismatch = { $sub } bedeutet in diesem Land „{ $meant }“, die Sirene würde aber „{ $programme }“ geben.

rule-address-reserved = Adresse reserviert
rule-address-reserved-about = Eine Adresse hat ein reserviertes Präfix, liegt außerhalb des Bereichs oder gehört zu einem Programm, das das Schema nicht kennt. In BY gilt das auch für eine Schleife auf 0 oder 9999, eine Sirenenadresse unter 10000 und einen Warnbereich, dessen Feueradresse der Probealarm 19999 ist.
finding-pager-address = { $sub } ist Pagern vorbehalten. Sirenenadressen haben fünf Stellen.
finding-loop-predefined = { $sub } ist vom Land festgelegt und kommt von selbst in jedes Nutzerprofil.
finding-area-is-fire-test = { $sub } ist der Probealarm aller Sirenen. Ein Feueralarm für diesen Warnbereich löste sie alle aus.

rule-district-address = Kreisweite Adresse
rule-district-address-about = Wo das Schema die kreisweite Adresse festlegt: Ein Warnbereich der Kreisebene hat eine andere, oder ein kleinerer hat sie. Sonst: Keine einzelne Sub-Adresse warnt alle MoWaS-Sirenen, oder keine entwarnt sie alle.
finding-district-address = Der ganze Kreis hat in diesem Schema die Adresse { $address }.
finding-district-address-taken = Die Adresse { $address } löst den ganzen Kreis aus; dieser Warnbereich ist kleiner.
finding-district-address-none = Keine einzelne Adresse startet „{ $programme }“ auf allen MoWaS-Sirenen. Legen Sie einen Warnbereich für den ganzen Kreis an.
finding-district-address-lacking = MoWaS sendet „{ $programme }“ für den ganzen Kreis an eine einzige Adresse. Das wäre { $address }, und die fehlt dieser Sirene.
fix-set-to = Auf { $value } setzen

rule-district-area-missing = Kreisweiter Warnbereich fehlt
rule-district-area-missing-about = Eine Sirene hat Adressen, aber nicht die des kreisweiten Warnbereichs.
finding-district-area-missing = Die Sirene bliebe bei einer kreisweiten Auslösung stumm.
fix-join-area = In „{ $area }“ aufnehmen

rule-municipality-number = Gemeindenummer
rule-municipality-number-about = Eine Nummer dient zwei Gemeinden, eine Gemeinde hat zwei Nummern oder eine andere als die vermerkte, oder ein Warnbereich der Gemeindeebene endet nicht auf 00.
finding-municipality-not-00 = Die Adresse einer ganzen Gemeinde endet auf 00.
finding-municipality-shared = Die Gemeindenummer { $number } hat auch „{ $other }“.
finding-municipality-twice = „{ $name }“ hat in einem anderen Warnbereich die Gemeindenummer { $other }.
finding-municipality-assigned = „{ $name }“ hat die Gemeindenummer { $assigned }, die Adresse beginnt aber mit { $number }.

rule-siren-group = Falsche Gruppe
rule-siren-group-about = Eine Sirene nutzt eine andere Gruppe als die eine Sirenengruppe des Kreises.
finding-siren-group = GSSI { $gssi } ist nicht die Sirenengruppe des Kreises.
finding-siren-groups = Ein Kreis hat genau eine Sirenengruppe, hier werden mehrere genutzt: { $groups }.

rule-group-name = Name der Sirenengruppe
rule-group-name-about = Die Sirenengruppe heißt nicht Kennzeichen_Sirene.
finding-group-name = Die Sirenengruppe soll „{ $name }“ heißen.

rule-mowas-programme-missing = MoWaS-Adresse fehlt
rule-mowas-programme-missing-about = Einer MoWaS-Sirene fehlt Warnung oder Entwarnung auf Kreisebene oder auf Gemeinde- oder Ortsteilebene. In einer kreisfreien Stadt kann die Kreisebene beides sein. In BW zählt die 00 einer Gemeinde nur, wenn sie keine Ortsteile hat.
finding-mowas-district = Der MoWaS-Sirene fehlt auf Kreisebene: { $programmes }.
finding-mowas-local = Der MoWaS-Sirene fehlt für ihre Gemeinde oder ihren Ortsteil: { $programmes }.

rule-area-empty = Warnbereich ohne Sirene
rule-area-empty-about = Keine Sirene bedient einen Warnbereich, oder alle seine Sirenen sind außer Betrieb.
finding-area-empty = Keine Sirene gehört zu diesem Warnbereich. Ein Alarm bliebe ungehört.
finding-area-out-of-service = Alle Sirenen dieses Warnbereichs sind außer Betrieb. Ein Alarm bliebe ungehört.

rule-area-without-scheme = Warnbereich ohne Adressen
rule-area-without-scheme-about = Ein Warnbereich ergibt keine Sub-Adresse, weil er kein Programm hat oder der Kreis kein Schema.
finding-area-no-programme = Der Warnbereich hat kein Programm und damit keine Sub-Adresse.
finding-area-no-scheme = Ohne Adressschema ergibt der Warnbereich keine Sub-Adresse. Legen Sie beim Kreis ein Schema fest, oder geben Sie den Sirenen einzelne Adressen.

rule-signal-unbounded = Signal ohne Ende
rule-signal-unbounded-about = Ein Signal hat null Zyklen oder null Sekunden Ton, oder es dauert über 300 s und ist keine Sonderfunktion. Manche Steuerungen lesen 0 als endlos; im März 2025 lief so in Oberfranken die Entwarnung ohne Ende.
finding-signal-unbounded = „{ $programme }“ ({ $signal }) braucht mindestens einen Ton und muss nach { $limit } s enden.
finding-special-signal = Die Sonderfunktion auf { $address } hat kein Signalmuster mit Ton und Zyklen.
fix-usual-signal = Übliches Signal verwenden

rule-signal-nonstandard = Signal weicht ab
rule-signal-nonstandard-about = In BY weicht Feuer, Warnung oder Entwarnung vom vorgeschriebenen Muster ab. Sonst, bei jeder Sirene, die warnt: Die Warnung ist kein Heulton, die Entwarnung kein Dauerton, oder eine dauert nicht etwa eine Minute.
finding-signal-nonstandard = „{ $programme }“ ist hier { $signal }; vorgesehen ist { $usual }.
finding-signal-steady-warning = Die Warnung ({ $signal }) klänge wie die Entwarnung. Ein Dauersignal passt nur zu elektronischen Sirenen, für die „Eigener Heulton“ gewählt ist.
finding-signal-no-wail = Die Warnung ({ $signal }) ist kein Heulton von etwa einer Minute. Üblich ist { $usual }.
finding-signal-no-steady-tone = Die Entwarnung ({ $signal }) ist kein Dauerton von etwa einer Minute. Üblich ist { $usual }.

rule-signal-ambiguous = Signale klingen gleich
rule-signal-ambiguous-about = Zwei von Feuer, Warnung und Entwarnung haben dasselbe Muster, oder das Feuersignal ist ein Heul- oder Dauerton von etwa einer Minute.
finding-signal-ambiguous = „{ $first }“ und „{ $second }“ klingen gleich.

rule-lock-time-short = Sperrzeit zu kurz
rule-lock-time-short-about = Die Sperrzeit ist kürzer als das längste Signal, Sonderfunktionen ausgenommen.
finding-lock-time-short = Die Sperrzeit von { $lock } s endet vor dem längsten Signal ({ $longest } s).

rule-start-delay = Anlaufverzögerung
rule-start-delay-about = Die längste Anlaufverzögerung einer Motorsirene ist nicht 20 s.
finding-start-delay = Motorsirenen laufen mit bis zu { $prescribed } s Verzögerung an, nicht mit { $found } s.

rule-status-target-missing = Kein Ziel für Statusmeldungen
rule-status-target-missing-about = Niemand würde einen Sabotagealarm erhalten.
finding-status-target-missing = Niemand würde Sabotage oder Störungen gemeldet bekommen. Tragen Sie ein Ziel ein.

rule-status-target-unstaffed = Ziel nicht ständig besetzt
rule-status-target-unstaffed-about = Kein Ziel ist als rund um die Uhr besetzt gekennzeichnet.
finding-status-target-unstaffed = Kein Ziel ist als ständig besetzt gekennzeichnet. Ein Sabotagealarm bliebe nachts liegen.

rule-status-target-group = Ziel ist eine Gruppe
rule-status-target-group-about = Ein Ziel für Statusmeldungen ist eine Gruppe statt einer ISSI.
finding-status-target-group = Statusmeldungen sollen an eine ISSI gehen, nicht an die Gruppe { $gssi }.

rule-status-target-count = Zu viele Ziele
rule-status-target-count-about = Ein Parametersatz hat mehr als 5 Ziele für Statusmeldungen.
finding-too-many-targets = Es sind { $count } Ziele; vorgesehen sind höchstens { $limit }.

rule-status-target-siren-group = Status an die Sirenengruppe
rule-status-target-siren-group-about = Ein Ziel ist eine Gruppe, die Sirenen alarmiert.
finding-status-target-siren-group = GSSI { $gssi } alarmiert Sirenen. Ihre Meldungen würden die Gruppe verstopfen.

rule-feedback-target-count = Zu viele Ziele für Rückmeldungen
rule-feedback-target-count-about = Ein Parametersatz hat mehr als 2 weitere Ziele für Rückmeldungen.

rule-address-borrowed = Adresse eines fremden Warnbereichs
rule-address-borrowed-about = Eine Zusatzadresse gehört einem Warnbereich, in dem die Sirene nicht ist.
finding-address-borrowed = Die Sirene löst über { $address } mit „{ $area }“ aus, gehört aber nicht zu diesem Warnbereich.

rule-warntag-silent = Stumm am Warntag
rule-warntag-silent-about = Eine Sirene nimmt am Warntag teil und ist nicht als MoWaS-Sirene gekennzeichnet, und ihr fehlt die kreisweite Adresse oder ein MoWaS-Alarmgeber.
finding-warntag-no-address = Die Sirene bliebe am Warntag stumm. Ihr fehlt die kreisweite Adresse für: { $programmes }.
finding-warntag-no-sender = Die Sirene bliebe am Warntag stumm. Ihr fehlen die MoWaS-Alarmgeber { $missing }.

rule-area-foreign = Warnbereich einer anderen Gemeinde
rule-area-foreign-about = Eine Sirene gehört zum Warnbereich einer anderen Gemeinde als ihrer eigenen.
finding-area-foreign = „{ $area }“ gehört zu { $municipality }, die Sirene aber zu { $home }.

rule-timing-implausible = Zeit viel zu lang
rule-timing-implausible-about = Die Sperrzeit ist länger als 600 s, die Anlaufverzögerung länger als 60 s oder das Rückmeldefenster länger als 600 s.
finding-lock-time-long = Eine Sperrzeit von { $found } s hielte die Entwarnung ebenso lange zurück. Sinnvoll sind höchstens { $limit } s.
finding-start-delay-long = Motorsirenen liefen bis zu { $found } s zu spät an. Sinnvoll sind höchstens { $limit } s.
finding-reply-window-long = Dass eine Sirene nicht ausgelöst hat, würde bis zu { $found } s später gemeldet. Sinnvoll sind höchstens { $limit } s.

rule-follow-up-lost = Nachalarm geht verloren
rule-follow-up-lost-about = Während der Sperrzeit wird kein Alarm gespeichert.
finding-follow-up-lost = Ein zweiter Alarm innerhalb von { $lock } s würde abgelehnt, auch eine Warnung nach einem Feueralarm.

rule-target-unsuitable = Ziel ungeeignet
rule-target-unsuitable-about = Ein Ziel für Status- oder Rückmeldungen ist ein MoWaS-Alarmgeber oder eine Sirene des Kreises.
finding-target-mowas = { $issi } gehört zu MoWaS, das nur „Nicht ausgelöst“ erhalten darf.
finding-target-siren = { $issi } ist die Sirene { $siren }. Dort liest niemand Meldungen.

rule-controller-too-small = Steuerung zu klein
rule-controller-too-small-about = Eine Sirene braucht mehr Adressen, Alarmgeber, Ziele oder Programme, als ihr Steuerungstyp fasst.
finding-controller-too-small = { $table }: Der Steuerungstyp „{ $name }“ fasst { $capacity }; geplant sind { $planned }.
