## Titles, descriptions, findings and fixes of the rules for addresses and sirens

rule-siren-incomplete = Siren incomplete
rule-siren-incomplete-about = A siren has no parameter set or no address yet. A planned siren without a parameter set gets no other finding.
finding-no-parameter-set = The siren has no parameter set, and so no authorised senders.
finding-no-address = The siren has no address. Give it an area or an extra address.
rule-all-clear-missing = All-clear missing
rule-all-clear-missing-about = An area, or a siren with extra addresses, has the warning and no all-clear.
finding-all-clear-missing = The area can be warned, but cannot be given the all-clear.
finding-all-clear-missing-siren = The siren has an address for the warning, but none for the all-clear.
fix-add-all-clear = Add the all-clear

rule-address-conflict = Address claimed twice
rule-address-conflict-about = Two areas claim the same group and sub-address, or such a pair starts two programmes anywhere in the district.
finding-address-claimed = { $address } also belongs to the area “{ $other }”. Both would sound together.
finding-address-two-programmes = { $address } starts different programmes in this district: { $programmes }.

rule-programme-mismatch = Programme contradicts the address
rule-programme-mismatch-about = An extra address's prefix means another programme in this state.
finding-programme-mismatch = In this state { $sub } means “{ $meant }”, but the siren would play “{ $programme }”.

rule-address-reserved = Reserved address
rule-address-reserved-about = A reserved prefix, an address that is too large, or a programme that the state lacks. In Bavaria also a loop on 0 or 9999, and a siren address below 10000.
finding-pager-address = { $sub } is for pagers only. Siren addresses have five digits.
finding-loop-predefined = The state has fixed { $sub }, and every profile gets it by itself.

rule-district-address = District-wide address
rule-district-address-about = A district-level area is not address 0, or another area is.
finding-district-address = In this state the whole district has the address { $address }.
finding-district-address-taken = The address { $address } sounds the whole district; this area is smaller.
fix-set-to = Set to { $value }

rule-district-area-missing = District-wide area missing
rule-district-area-missing-about = A siren has addresses, but not those of the district-level area.
finding-district-area-missing = The siren would stay silent in a district-wide alarm.
fix-join-area = Add to “{ $area }”

rule-municipality-number = Municipality number
rule-municipality-number-about = One number serves two municipalities or the reverse, or a municipality-level area does not end in 00.
finding-municipality-not-00 = The address of a whole municipality ends in 00.
finding-municipality-shared = “{ $other }” also has the municipality number { $number }.
finding-municipality-twice = In another area “{ $name }” has the municipality number { $other }.

rule-siren-group = Wrong group
rule-siren-group-about = A siren uses a group other than the district's one siren group.
finding-siren-group = GSSI { $gssi } is not the district's siren group.
finding-siren-groups = A district has exactly one siren group, but several are in use: { $groups }.

rule-group-name = Name of the siren group
rule-group-name-about = The siren group is not named after the plate code, as in `E_Sirene`.
finding-group-name = The siren group should be named “{ $name }”.

rule-mowas-programme-missing = MoWaS address missing
rule-mowas-programme-missing-about = A MoWaS siren lacks warning or all-clear at district level, or at municipality or locality level. In a `city` the district level can be both. In BW a municipality's 00 counts only if it has no localities.
finding-mowas-district = At district level the MoWaS siren lacks: { $programmes }.
finding-mowas-local = For its municipality or locality the MoWaS siren lacks: { $programmes }.

rule-area-empty = Area without a siren
rule-area-empty-about = No siren serves an area.
finding-area-empty = No siren belongs to this area. Nobody would hear an alarm.

rule-area-without-scheme = Area without addresses
rule-area-without-scheme-about = An area yields no sub-address, because it has no programme or the state has no scheme.
finding-area-no-programme = The area has no programme, and so no sub-address.

rule-signal-unbounded = Signal without an end
rule-signal-unbounded-about = A signal has zero cycles or zero on-time, or lasts over 300 s and is not `special`. In March 2025 wrongly programmed controllers in Upper Franconia played the all-clear without end.
finding-signal-unbounded = “{ $programme }” ({ $signal }) needs at least one tone and must end within { $limit } s.
finding-special-signal = The special function on { $address } has no pattern with an on-time and cycles.
fix-usual-signal = Use the usual signal

rule-signal-nonstandard = Signal not as prescribed
rule-signal-nonstandard-about = BY: fire, warning or all-clear differs from the prescribed pattern. BW: a MoWaS siren lacks a wail and a steady tone of about a minute each (50 to 70 s).
finding-signal-nonstandard = “{ $programme }” is { $signal } here; the regulation has { $usual }.

rule-signal-ambiguous = Signals sound alike
rule-signal-ambiguous-about = Two of fire, warning and all-clear have the same pattern.
finding-signal-ambiguous = “{ $first }” and “{ $second }” sound the same.

rule-lock-time-short = Lock time too short
rule-lock-time-short-about = The lock time is shorter than the longest signal other than `special`.
finding-lock-time-short = The lock time of { $lock } s ends before the longest signal ({ $longest } s).

rule-start-delay = Start delay
rule-start-delay-about = A motor siren's delay limit is not 20 s.
finding-start-delay = Motor sirens start with a delay of up to { $prescribed } s, not { $found } s.

rule-status-target-missing = No status target
rule-status-target-missing-about = Nobody would get a sabotage alarm.
finding-status-target-missing = Nobody would hear of sabotage or faults. Enter a target.

rule-status-target-unstaffed = No staffed target
rule-status-target-unstaffed-about = No target is marked as staffed around the clock.
finding-status-target-unstaffed = No target is marked as staffed around the clock. A sabotage alarm at night would go unread.

rule-status-target-group = Target is a group
rule-status-target-group-about = A target is a group, not an ISSI.
finding-status-target-group = Status messages should go to an ISSI, not to the group { $gssi }.

rule-status-target-count = Too many targets
rule-status-target-count-about = More than 5 status targets.
finding-too-many-targets = There are { $count } targets; at most { $limit } are provided for.

rule-status-target-siren-group = Status to a siren group
rule-status-target-siren-group-about = A target is a group that alarms sirens.
finding-status-target-siren-group = GSSI { $gssi } alarms sirens. Their messages would clog the group.

rule-feedback-target-count = Too many feedback targets
rule-feedback-target-count-about = More than 2 further feedback targets.
