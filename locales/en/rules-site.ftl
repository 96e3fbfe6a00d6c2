
rule-approval-missing = Approval missing
rule-approval-missing-about = No Nutzungsfreigabe is recorded.

rule-site-certificate = Site certificate missing
rule-site-certificate-about = 10 W or more at the site, and no Standortbescheinigung.

rule-interference-check = Interference check
rule-interference-check-about = No Prüfung der Rückwirkungsfreiheit before building.

rule-survey-missing = Survey missing
rule-survey-missing-about = No WGS84 position or Panoramamessung.

rule-register-missing = Not in the register
rule-register-missing-about = A MoWaS siren is not in the Warnmittelkataster.

rule-radio-unsuitable = Unsuitable radio
rule-radio-unsuitable-about = A handheld or uncertified radio, a control head, voice groups, or an energy group other than EG0.

rule-radio-group-missing = Radio lacks a group
rule-radio-group-missing-about = The radio, as read or recorded, lacks a group that the controller needs.

rule-enclosure = Enclosure
rule-enclosure-about = Below IK08 and RC2 indoors; no protected antenna line in a private building; below IP54, IK10 and RC4 outdoors; no door contact.

rule-backup-power = Backup power
rule-backup-power-about = None recorded (BY); under 10 minutes (NW); under 4 warning and all-clear cycles on a MoWaS siren (BW).

rule-security-card = Security card
rule-security-card-about = No alerting-only card is recorded, or an installer's Dienstleister-Karte is still in use.

rule-opta = Faulty OPTA
rule-opta-about = The OPTA breaks the scheme or is used twice.

rule-not-programmed = Not proven to be programmed
rule-not-programmed-about = The controller is not proven to hold today's plan. The siren's proof lists what is open.

rule-loss-unreported = Loss not reported
rule-loss-unreported-about = The loss or recovery of a device or security card has no recorded report. It applies to pagers too.
finding-loss-unrecorded = The pager counts as lost, but neither the loss nor its report is recorded.

rule-site-implausible = Implausible site data
rule-site-implausible-about = A date lies in the future, the siren was commissioned before its approval or before building began, it stands outside the state, or a figure is impossible: backup power for over 60 days or 500 cycles, or over 10 kW. Also: several sirens have the same card or radio, an analogue loop is no five-tone code, or an analogue siren has a day of conversion.
finding-site-future = { $day } lies in the future.
finding-site-before-approval = The siren was commissioned on { $commissioned }, but approved only on { $approved }.
finding-site-before-building = The siren was commissioned on { $commissioned }, but building began only on { $built }.
finding-site-position = The position lies outside the state. Are latitude and longitude swapped?
finding-site-minutes = { $minutes } minutes of backup power are over 60 days. Is the unit right?
finding-site-cycles = No battery lasts for { $cycles } cycles of warning and all-clear.
finding-site-power = No siren site transmits with { $power }. Is the unit right?
finding-site-shared = { $count } sirens have the number “{ $number }”, which can belong to only one.
finding-site-not-converted = The siren is analogue, yet is said to have been converted on { $day }.
