
rule-loop-name = Schleifenname
rule-loop-name-about = Ein Name verletzt das Vier-Block-Schema, die Organisationskürzel oder ISO 8859-15. Eine Warnung, wenn eine genutzte Schleife keinen Namen hat.
finding-loop-unnamed = Die Schleife hat keinen Namen, den der Pager im Alarm anzeigen könnte.

rule-five-tone-mismatch = 5-Tonfolge passt nicht
rule-five-tone-mismatch-about = Die 5-Tonfolge ergibt nicht die Sub-Adresse.
finding-five-tone-mismatch = { $code } ergibt { $converted }, nicht { $sub }.

rule-loop-sounds-siren = Schleife mit Sirenenadresse
rule-loop-sounds-siren-about = Eine Schleife hat fünf Stellen, aber keine Sirene hält sie; oder sie liegt auf einer Adresse für Warnung oder Entwarnung.
finding-loop-no-siren = Die Adresse steht für das Sirenenprogramm „{ $programme }“, aber keine Sirene hält sie.
finding-loop-warns = Wer diese Schleife alarmiert, löst auf Sirenen „{ $programme }“ aus.

rule-statewide-range = Außerhalb des Leitstellenbereichs
rule-statewide-range-about = Eine landesweite Schleife liegt außerhalb der Bereiche der Leitstelle. Eine Warnung, solange die Leitstelle unbekannt ist, und wenn eine Feuerwehrschleife im Bereich des Rettungsdienstes liegt oder umgekehrt.
finding-statewide-range = Der { $centre } gehört auf der landesweiten Gruppe nur { $range }.
finding-statewide-not-fire = Die Feuerwehrschleife liegt im Bereich des Rettungsdienstes. Die Feuerwehren haben { $range }.
finding-statewide-not-rescue = Die Schleife eines Rettungsdienstes liegt im Bereich der Feuerwehren ({ $range }).

rule-statewide-reason = Landesweite Schleife ohne Begründung
rule-statewide-reason-about = Für eine landesweite Schleife ist keine berechtigte Funktion und kein Bedarf vermerkt.
finding-statewide-reason = Vermerken Sie, welche Funktion landesweit erreichbar sein muss.

rule-leader-loop = Führungsdienstgrad ohne eigene regionale Schleife
rule-leader-loop-about = Die Schleife eines KBR, KBI oder KBM alarmiert mehrere Personen, die keine eigene haben; oder die Schleife einer Führungsfunktion des Kreises liegt auf der landesweiten Gruppe.
finding-leader-shared = Die Schleife ist nach „{ $function }“ benannt, alarmiert aber mehrere Personen. Jeder Führungsdienstgrad braucht eine eigene Sub-Adresse.
finding-leader-statewide = „{ $function }“ wird über die regionale Gruppe alarmiert, nicht über die landesweite.

rule-vehicle-loop = Rettungsmittel ohne eigene Schleife
rule-vehicle-loop-about = Träger oder Einheit eines Pagers nennen einen RTW, KTW oder ein NEF, und jede seiner Schleifen alarmiert auch ein anderes Rettungsmittel.
finding-vehicle-loop = Jede Schleife dieses Rettungsmittels alarmiert auch ein anderes. Es braucht eine eigene Sub-Adresse.

rule-works-statewide = Werkfeuerwehr auf der landesweiten Gruppe
rule-works-statewide-about = Der Pager einer Werkfeuerwehr nutzt die landesweite Gruppe.
finding-works-statewide = „{ $profile }“ nutzt die landesweite Gruppe, die Werkfeuerwehren nicht offensteht.

rule-works-shared-loop = Schleife mit Werkfeuerwehr geteilt
rule-works-shared-loop-about = Pager einer Werkfeuerwehr und andere Pager teilen eine Schleife.
finding-works-shared-loop = Die Schleife alarmiert Pager einer Werkfeuerwehr und andere. Werkfeuerwehren brauchen eigene Schleifen.

rule-test-alarm-exemption = Ausnahme vom Probealarm
rule-test-alarm-exemption-about = Eine Ausnahme hat keine vermerkte Vereinbarung oder keine berechtigte Art der Einheit.
finding-exempt-unit = Nur bestimmte Einheiten dürfen vom Probealarm ausgenommen werden. Wählen Sie die Art.
finding-exempt-agreement = Die Ausnahme braucht eine Vereinbarung mit dem ZRF oder der ILS.

rule-profile-beyond-ota = Mehr als vier Nutzerprofile
rule-profile-beyond-ota-about = Ein Pager hat mehr als vier Nutzerprofile; die weiteren lassen sich nur mit Kabel ändern.
finding-profile-beyond-ota = Nur die ersten { $limit } Nutzerprofile lassen sich über Funk ändern.

rule-profile-empty = Nutzerprofil leer
rule-profile-empty-about = Ein Pager hat kein Nutzerprofil, oder ein Nutzerprofil keine Schleife.
finding-profile-empty = Das Nutzerprofil hat keine Schleife. Ein Pager bliebe damit stumm.
finding-no-profile = Der Pager hat kein Nutzerprofil und bleibt stumm.

rule-loop-unused = Schleife ungenutzt
rule-loop-unused-about = Kein Pager und keine Sirene hält eine Schleife.
finding-loop-unused = Kein Gerät hält diese Schleife. Ein Alarm darauf erreicht niemanden.

rule-pager-state = Pager in diesem Land
rule-pager-state-about = Der Kreis hat Pager, die das Land im Digitalfunk nicht vorsieht.
finding-pager-state = { $state } sieht keine Pager-Alarmierung im Digitalfunk BOS vor.

pager-change-serial = Anderes Gerät: Seriennummer { $new } statt { $old }
pager-change-issi = Andere Karte: ISSI { $new } statt { $old }
work-losses = Verluste, die noch zu melden sind
