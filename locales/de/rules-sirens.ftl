## Titles, descriptions, findings and fixes of the rules for addresses and sirens

rule-siren-incomplete = Sirene unvollständig
rule-siren-incomplete-about = Eine Sirene hat noch keinen Parametersatz oder keine Adresse. Eine geplante Sirene ohne Parametersatz erhält keinen anderen Befund.
finding-no-parameter-set = Die Sirene hat keinen Parametersatz und damit keine berechtigten Alarmgeber.
finding-no-address = Die Sirene hat keine Adresse. Ordnen Sie ihr einen Warnbereich oder eine Zusatzadresse zu.
rule-all-clear-missing = Entwarnung fehlt
rule-all-clear-missing-about = Ein Warnbereich, oder eine Sirene mit Zusatzadressen, hat die Warnung, aber keine Entwarnung.
finding-all-clear-missing = Der Warnbereich kann gewarnt, aber nicht entwarnt werden.
finding-all-clear-missing-siren = Die Sirene hat eine Adresse für die Warnung, aber keine für die Entwarnung.
fix-add-all-clear = Entwarnung hinzufügen
