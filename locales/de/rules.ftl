## The engine

rule-category-sirens = Adressen und Sirenen
rule-category-whitelists = Alarmgeberlisten
rule-category-pagers = Schleifen und Pager
rule-category-site = Standort und Inbetriebnahme
rule-source-own = Alarmwart
remedy-gone = { $subject }: Es gibt keinen solchen Befund der Regel „{ $rule }“.
remedy-no-fix = { $subject }: Für „{ $rule }“ gibt es hier keine eindeutige Korrektur.
remedy-unwaivable = Von der Regel „{ $rule }“ gibt es keine Ausnahme: Sirenen könnten falsch oder endlos laufen.
remedy-no-reason = Eine Ausnahme braucht eine Begründung.

lapse-facts-changed = Der Befund hat sich seitdem geändert.
lapse-became-error = Aus der Warnung ist ein Fehler geworden.
lapse-record-deleted = Der Datensatz wurde gelöscht.
lapse-finding-gone = Den Befund gibt es nicht mehr.
waiver-lapsed = Ausnahme erloschen: „{ $reason }“ ({ $by }, { $on }). { $why }
waiver-lapsed-line = { $subject } [{ $rule }]: { $lapse }
change-lapsed-removed = { $count ->
    [one] 1 erloschene Ausnahme
   *[other] { $count } erloschene Ausnahmen
    } entfernt

lapsed-title = { $count ->
    [one] 1 Ausnahme ist erloschen
   *[other] { $count } Ausnahmen sind erloschen
    }
lapsed-remove = Erloschene Ausnahmen entfernen
