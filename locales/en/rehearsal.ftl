## Why a device does not react

silence-sender-not-allowed = The sender is not on the whitelist
silence-no-sub-address = The message has no sub-address
silence-group-not-held = No address on this group
silence-sub-address-not-held = Holds none of these sub-addresses
silence-full-alarm-ignored = Sirens ignore the pagers' full alarm (0)
silence-radio-lacks-group = The radio lacks this group
silence-spare = The pager is a spare, and nobody carries it
silence-in-repair = The pager is in repair
silence-lost = The pager is lost
silence-unknown = Unknown: the controller's proof is not complete

## The message

rehearsal-size = { $subs } sub-addresses and { $characters } characters, with a limit of { $most_subs } and { $most_characters }
rehearsal-too-long = The message is too long: { $size }.
rehearsal-multipart = The message does not fit into one part: { $size }.
rehearsal-reached = { $sirens ->
    [one] 1 siren
    *[other] { $sirens } sirens
    } and { $pagers ->
    [one] 1 pager
    *[other] { $pagers } pagers
    } react.
rehearsal-basis-plan = By the plan
rehearsal-basis-held = As last found
rehearsal-rests-on-plan = This rests on the plan. Sirens that are ready: { $ready } of { $sirens }.
rehearsal-rests-on-held = This rests on what is known of the sirens. Those that are ready: { $ready } of { $sirens } in the whole district. Pagers go by the plan.

## The time line

timeline-repeat = Repeat dropped
timeline-alerts = Alerts on { $sub }
timeline-replaces = Alert on { $sub } replaces the current one
timeline-triggered = “{ $programme }” accepted
timeline-stored = “{ $programme }” stored during the lock time
timeline-refused = “{ $programme }” refused, the store is full
timeline-starts = “{ $programme }” starts: { $signal }
timeline-ends = “{ $programme }” ends
timeline-lock-ends = Lock time ends
timeline-sends = Sends { $status } to { $to }

## Warntag

warntag-no-sender = The district has no MoWaS sender.
warntag-no-siren = The district has no siren.
warntag-no-warning-siren = No siren of the district has an address for the warning.
warntag-no-area = There is no district-wide address for “{ $programme }”.
warntag-silent = Stays silent: { $why }
warntag-plays-other = Plays “{ $programme }” instead, { $signal }
warntag-unrecognisable = Plays { $signal }, which people would not recognise as “{ $programme }”
warntag-passed = { $sirens ->
    [one] The siren warns and gives
   *[other] All { $sirens } sirens warn and give
    } the all-clear, from { $senders ->
    [one] the MoWaS sender
   *[other] each of the { $senders } MoWaS senders
    }.
warntag-failed = { $failed } of { $sirens } sirens would stay silent or play something else.
warntag-unknown = For { $unknown } of { $sirens } sirens it is unknown what the controller holds.
warntag-failed-and-unknown = { warntag-failed } { warntag-unknown }

warntag-sends = { $programme }: sent to { $address }
warntag-not-taking-part = Not taking part, since they are not there to warn: { $ids }

warntag-others = { $count ->
    [one] 1 siren that is not there to warn takes
   *[other] { $count } sirens that are not there to warn take
    } no part
warntag-analogue = The alarm over TETRA does not reach { $count ->
    [one] 1 analogue siren
   *[other] { $count } analogue sirens
    }
