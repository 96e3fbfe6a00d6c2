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
