
rule-approval-missing = Nutzungsfreigabe fehlt
rule-approval-missing-about = Es ist keine Nutzungsfreigabe vermerkt.

rule-site-certificate = Standortbescheinigung fehlt
rule-site-certificate-about = Die Sender am Standort haben zusammen 10 W oder mehr, und es ist keine Standortbescheinigung vermerkt.

rule-interference-check = Rückwirkungsfreiheit
rule-interference-check-about = Die Rückwirkungsfreiheit wurde nicht vor der Errichtung geprüft.

rule-survey-missing = Messung fehlt
rule-survey-missing-about = Dem Standort fehlt die Position nach WGS84 oder die Panoramamessung.

rule-register-missing = Nicht im Warnmittelkataster
rule-register-missing-about = Eine MoWaS-Sirene ist nicht im Warnmittelkataster erfasst.

rule-radio-unsuitable = Funkgerät ungeeignet
rule-radio-unsuitable-about = Das Funkgerät ist ein Handfunkgerät oder nicht zertifiziert, oder es hat eine Bedieneinheit, Sprechgruppen oder eine andere Energiespargruppe als EG0.

rule-radio-group-missing = Dem Funkgerät fehlt eine Gruppe
rule-radio-group-missing-about = Dem Funkgerät fehlt, wie ausgelesen oder vermerkt, eine Gruppe, die die Steuerung braucht.

rule-enclosure = Gehäuse
rule-enclosure-about = Das Gehäuse erreicht innen nicht IK08 und RC2 oder außen nicht IP54, IK10 und RC4, es hat keinen Türkontakt, oder die Antennenleitung in einem privaten Gebäude ist ungeschützt.

rule-backup-power = Notstrom
rule-backup-power-about = In BY ist kein Notstrom vermerkt. In NW reicht er keine 10 Minuten, in BW bei einer MoWaS-Sirene nicht für 4 Warn- und Entwarnzyklen.

rule-security-card = Sicherheitskarte
rule-security-card-about = Keine Karte nur für die Alarmierung ist vermerkt, oder die Dienstleister-Karte steckt noch.

rule-opta = OPTA fehlerhaft
rule-opta-about = Die OPTA verletzt das Schema oder kommt doppelt vor.

rule-not-programmed = Nicht nachweislich programmiert
rule-not-programmed-about = Es ist nicht vollständig nachgewiesen, dass die Steuerung den heutigen Plan enthält. Der Nachweis der Sirene nennt, was offen ist.

rule-loss-unreported = Verlust nicht gemeldet
rule-loss-unreported-about = Verlust oder Wiederauffinden eines Geräts oder einer Sicherheitskarte hat keine vermerkte Meldung. Gilt auch für Pager.
finding-loss-unrecorded = Der Pager gilt als verloren, aber weder Verlust noch Meldung sind vermerkt.

rule-site-implausible = Angabe unplausibel
rule-site-implausible-about = Ein Datum liegt in der Zukunft, die Sirene ging vor der Nutzungsfreigabe oder dem Baubeginn in Betrieb, sie steht außerhalb des Landes, oder eine Zahl ist unmöglich: über 60 Tage oder 500 Zyklen Notstrom, über 10 kW. Auch: Mehrere Sirenen haben dieselbe Karte oder dasselbe Funkgerät, eine analoge Schleife ist keine 5-Tonfolge, oder eine analoge Sirene hat einen Tag der Umstellung.
finding-site-future = Der { $day } liegt in der Zukunft.
finding-site-before-approval = Die Sirene ging am { $commissioned } in Betrieb, die Nutzungsfreigabe ist aber erst vom { $approved }.
finding-site-before-building = Die Sirene ging am { $commissioned } in Betrieb, der Bau begann aber erst am { $built }.
finding-site-position = Die Position liegt außerhalb des Landes. Sind Breite und Länge vertauscht?
finding-site-minutes = { $minutes } Minuten Notstrom sind über 60 Tage. Stimmt die Einheit?
finding-site-cycles = Kein Akku reicht für { $cycles } Warn- und Entwarnzyklen.
finding-site-power = { $power } hat kein Sirenenstandort. Stimmt die Einheit?
finding-site-shared = Die Nummer „{ $number }“ steht bei { $count } Sirenen, kann aber nur zu einer gehören.
finding-site-not-converted = Die Sirene ist analog, soll aber am { $day } umgestellt worden sein.
