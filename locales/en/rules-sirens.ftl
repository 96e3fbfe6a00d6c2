## Titles, descriptions, findings and fixes of the rules for addresses and sirens

rule-siren-incomplete = Siren incomplete
rule-siren-incomplete-about = A siren has no parameter set, no address, or no kind, on which its start delay depends. It is then never programmed, not even with a waiver. A planned siren without a parameter set gets no other finding.
finding-no-parameter-set = The siren has no parameter set, and so no authorised senders.
finding-no-address = The siren has no address. Give it an area or an extra address.
finding-no-kind = The kind of siren is unknown, and so is whether it needs a start delay.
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
rule-address-reserved-about = A reserved prefix, an address out of range, or a programme that the scheme lacks. In BY also a loop on 0 or 9999, a siren address below 10000, and an area whose fire address is the test, 19999.
finding-pager-address = { $sub } is for pagers only. Siren addresses have five digits.
finding-loop-predefined = The state has fixed { $sub }, and every profile gets it by itself.
finding-area-is-fire-test = { $sub } is the test of all sirens. A fire alarm for this area would start them all.

rule-district-address = District-wide address
rule-district-address-about = Where the scheme fixes the district's address: a district-level area has another, or a smaller area has it. Elsewhere: no single sub-address warns every MoWaS siren, or none gives them all the all-clear.
finding-district-address = In this scheme the whole district has the address { $address }.
finding-district-address-taken = The address { $address } sounds the whole district; this area is smaller.
finding-district-address-none = No single address starts “{ $programme }” on every MoWaS siren. Add an area for the whole district.
finding-district-address-lacking = MoWaS sends “{ $programme }” for the whole district to a single address. That would be { $address }, which this siren lacks.
fix-set-to = Set to { $value }

rule-district-area-missing = District-wide area missing
rule-district-area-missing-about = A siren has addresses, but not those of the district-level area.
finding-district-area-missing = The siren would stay silent in a district-wide alarm.
fix-join-area = Add to “{ $area }”

rule-municipality-number = Municipality number
rule-municipality-number-about = One number serves two municipalities or the reverse, an address has another number than its municipality's record, or a municipality-level area does not end in 00.
finding-municipality-not-00 = The address of a whole municipality ends in 00.
finding-municipality-shared = “{ $other }” also has the municipality number { $number }.
finding-municipality-twice = In another area “{ $name }” has the municipality number { $other }.
finding-municipality-assigned = “{ $name }” has the municipality number { $assigned }, but the address begins with { $number }.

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
rule-area-empty-about = No siren serves an area, or all of its sirens are out of service.
finding-area-empty = No siren belongs to this area. Nobody would hear an alarm.
finding-area-out-of-service = Every siren of this area is out of service. Nobody would hear an alarm.

rule-area-without-scheme = Area without addresses
rule-area-without-scheme-about = An area yields no sub-address, because it has no programme or the district has no scheme.
finding-area-no-programme = The area has no programme, and so no sub-address.
finding-area-no-scheme = Without an address scheme the area yields no sub-address. Define a scheme for the district, or give the sirens their addresses one by one.

rule-signal-unbounded = Signal without an end
rule-signal-unbounded-about = A signal has zero cycles or zero on-time, or lasts over 300 s and is not `special`. In March 2025 wrongly programmed controllers in Upper Franconia played the all-clear without end.
finding-signal-unbounded = “{ $programme }” ({ $signal }) needs at least one tone and must end within { $limit } s.
finding-special-signal = The special function on { $address } has no pattern with an on-time and cycles.
fix-usual-signal = Use the usual signal

rule-signal-nonstandard = Signal not as prescribed
rule-signal-nonstandard-about = In BY fire, warning or all-clear differs from the prescribed pattern. Elsewhere, on any siren that warns: the warning is not a wail, the all-clear is not a steady tone, or either does not last about a minute.
finding-signal-nonstandard = “{ $programme }” is { $signal } here; the regulation has { $usual }.
finding-signal-steady-warning = The warning ({ $signal }) would sound like the all-clear. One long cycle suits only electronic sirens for which “Own wail” is chosen.
finding-signal-no-wail = The warning ({ $signal }) is not a wail of about a minute. The usual one is { $usual }.
finding-signal-no-steady-tone = The all-clear ({ $signal }) is not a steady tone of about a minute. The usual one is { $usual }.

rule-signal-ambiguous = Signals sound alike
rule-signal-ambiguous-about = Two of fire, warning and all-clear have the same pattern, or the fire signal is a wail or a steady tone of about a minute.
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

rule-address-borrowed = Address of another area
rule-address-borrowed-about = An extra address belongs to an area that the siren is not in.
finding-address-borrowed = Through { $address } the siren sounds with “{ $area }”, but it is not in that area.

rule-warntag-silent = Silent on the Warntag
rule-warntag-silent-about = A siren takes part in the Warntag without being marked as a MoWaS siren, and lacks the district-wide address or a MoWaS sender.
finding-warntag-no-address = The siren would stay silent on the Warntag. It lacks the district-wide address for: { $programmes }.
finding-warntag-no-sender = The siren would stay silent on the Warntag. It lacks the MoWaS senders { $missing }.

rule-area-foreign = Area of another municipality
rule-area-foreign-about = A siren is in an area of another municipality than its own.
finding-area-foreign = “{ $area }” belongs to { $municipality }, but the siren to { $home }.

rule-timing-implausible = Time far too long
rule-timing-implausible-about = The lock time is over 600 s, the start delay over 60 s, or the reply window over 600 s.
finding-lock-time-long = A lock time of { $found } s would hold back the all-clear for as long. At most { $limit } s make sense.
finding-start-delay-long = Motor sirens would start up to { $found } s late. At most { $limit } s make sense.
finding-reply-window-long = That a siren has failed would be reported up to { $found } s later. At most { $limit } s make sense.

rule-follow-up-lost = Follow-up alarm lost
rule-follow-up-lost-about = No alarm is stored during the lock time.
finding-follow-up-lost = A second alarm within { $lock } s would be refused, even a warning after a fire alarm.

rule-target-unsuitable = Unsuitable target
rule-target-unsuitable-about = A status or feedback target is a MoWaS sender, or a siren of the district.
finding-target-mowas = { $issi } belongs to MoWaS, which may get nothing but “not triggered”.
finding-target-siren = { $issi } is the siren { $siren }. Nobody reads messages there.

rule-controller-too-small = Controller too small
rule-controller-too-small-about = A siren needs more addresses, senders, targets or programmes than its type of controller holds.
finding-controller-too-small = { $table }: the controller type “{ $name }” holds { $capacity }, and the plan has { $planned }.
