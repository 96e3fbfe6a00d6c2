## Municipalities, units and controller types

tab-municipality = Gemeinden
tab-unit = Einheiten
tab-controller-type = Steuerungstypen
about-controller-type = Ein Steuerungstyp sagt, wie viel eine Steuerung fasst und in welcher Reihenfolge das Programm ihres Herstellers die Werte abfragt.
about-municipality = Eine Gemeinde entsteht, sobald eine Sirene oder ein Warnbereich sie nennt. Wer sie hier umbenennt, benennt sie überall um.
about-unit = Eine Einheit entsteht, sobald ein Pager sie nennt. Wer sie hier umbenennt, benennt sie bei allen ihren Pagern um.
