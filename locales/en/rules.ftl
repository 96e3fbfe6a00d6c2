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
