## The engine

rule-category-sirens = Addresses and sirens
rule-category-whitelists = Whitelists
rule-category-pagers = Loops and pagers
rule-category-site = Site and commissioning
rule-source-own = Alarmwart
remedy-gone = { $subject }: there is no such finding of the rule “{ $rule }”.
remedy-no-fix = { $subject }: there is no certain fix for “{ $rule }” here.
remedy-unwaivable = The rule “{ $rule }” cannot be waived: sirens could play the wrong signal, or never stop.
remedy-no-reason = A waiver needs a reason.

lapse-facts-changed = The finding has changed since.
lapse-became-error = The warning has become an error.
lapse-record-deleted = The record was deleted.
lapse-finding-gone = The finding no longer exists.
waiver-lapsed = Waiver lapsed: “{ $reason }” ({ $by }, { $on }). { $why }
waiver-lapsed-line = { $subject } [{ $rule }]: { $lapse }
change-lapsed-removed = Removed { $count ->
    [one] 1 lapsed waiver
   *[other] { $count } lapsed waivers
    }

lapsed-title = { $count ->
    [one] 1 waiver has lapsed
   *[other] { $count } waivers have lapsed
    }
lapsed-remove = Remove the lapsed waivers
