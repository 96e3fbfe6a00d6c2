scheme-area-below-range = Die Bereichsadresse { $area } ist zu klein; die niedrigste ist hier { $lowest }.
district-scheme-digits = Eine Bereichsadresse hat { $notation } 1 bis { $most } Stellen.
district-scheme-empty-range = Die erste Bereichsadresse ist größer als die letzte.
district-scheme-area-too-long = Die Adresse { $area } hat mehr als { $digits } Stellen.
district-scheme-no-programme = Mindestens ein Programm braucht ein Präfix.
district-scheme-prefix-twice = „{ $other }“ und „{ $programme }“ haben dasselbe Präfix.
district-scheme-prefix-too-large = Mit dem Präfix von „{ $programme }“ lägen die Sub-Adressen über 65534 (FFFE).

field-scheme = Adressschema
field-own_wail = Eigener Heulton
field-severity = Schwere des Befunds
field-facts = Prüfsumme des Befunds
field-lapsed = Erloschen
