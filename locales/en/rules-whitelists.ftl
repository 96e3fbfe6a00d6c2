
rule-whitelist-empty = No senders
rule-whitelist-empty-about = A device's whitelist is empty, or a pager has none.
finding-whitelist-empty = The list is empty. Its devices react to no alarm.
finding-no-whitelist = The pager has no whitelist, and reacts to no alarm.

rule-whitelist-too-long = Whitelist too long
rule-whitelist-too-long-about = More than 64 senders.
finding-whitelist-too-long = The list has { $count } senders; a device is only sure to hold { $limit }.

rule-mowas-sender-missing = MoWaS sender missing
rule-mowas-sender-missing-about = A MoWaS siren lacks one of the ISSIs that the state publishes (BY); elsewhere one of the district's `mowas` senders, or there is none. A warning if it lacks only a sender that the district has marked beside the published ones.
finding-no-mowas-sender = MoWaS sirens use this list, but the district has no MoWaS sender. The BBK gives out their ISSIs.
finding-mowas-sender-missing = MoWaS sirens would stay silent at a warning from: { $missing }.
fix-add-senders = Add the senders

rule-works-sender-leak = Works brigade may alert other devices
rule-works-sender-leak-about = A works brigade's sender is allowed on a pager that is not a works brigade's. A warning on a siren, which may be the works' own.
finding-works-sender-leak = The pager is no works brigade's, but obeys their sender { $senders }.
finding-works-sender-siren = A works brigade can start this siren from { $senders }. That is right only if it is the works' own.

rule-duplicate-issi = Duplicate ISSI
rule-duplicate-issi-about = Two devices share an ISSI. A siren that is `out-of-service` and a pager `in-repair` do not count. A warning if the other device is a draft.
finding-duplicate-issi = { $other } has the ISSI { $issi } too.

rule-dispatch-sender-missing = Dispatch centre not allowed
rule-dispatch-sender-missing-about = A siren with a fire address, any siren in NW, or a pager in use that is not a works brigade's allows only MoWaS senders, or none of the district's `dispatch` senders though it has some.
finding-dispatch-sender-missing = The dispatch centre ({ $centres }) is not on the list. { $count ->
    [one] 1 device
   *[other] { $count } devices
    } would stay silent at its alarms.
finding-only-mowas-senders = The list allows only MoWaS. { $count ->
    [one] 1 device
   *[other] { $count } devices
    } would stay silent at the dispatch centre's alarms.
fix-add-dispatch-sender = Add the dispatch centre
