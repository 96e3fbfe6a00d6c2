
rule-whitelist-empty = No senders
rule-whitelist-empty-about = A device's whitelist is empty, or a pager has none.
finding-whitelist-empty = The list is empty. Its devices react to no alarm.
finding-no-whitelist = The pager has no whitelist, and reacts to no alarm.

rule-whitelist-too-long = Whitelist too long
rule-whitelist-too-long-about = More than 64 senders.
finding-whitelist-too-long = The list has { $count } senders; a device is only sure to hold { $limit }.

rule-mowas-sender-missing = MoWaS sender missing
rule-mowas-sender-missing-about = A MoWaS siren lacks one of Bavaria's six ISSIs; elsewhere, one of the district's `mowas` senders, or there is none.
finding-no-mowas-sender = MoWaS sirens use this list, but the district has no MoWaS sender. The BBK gives out their ISSIs.
finding-mowas-sender-missing = MoWaS sirens would stay silent at a warning from: { $missing }.
fix-add-senders = Add the senders

rule-works-sender-leak = Works brigade may alert other pagers
rule-works-sender-leak-about = A works brigade's sender is allowed on a pager that is not a works brigade's.
finding-works-sender-leak = The pager is no works brigade's, but obeys their sender { $senders }.

rule-duplicate-issi = Duplicate ISSI
rule-duplicate-issi-about = Two devices share an ISSI.
finding-duplicate-issi = { $other } has the ISSI { $issi } too.
