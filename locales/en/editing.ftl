## While the plan is checked again

ui-rechecking = Checking again …
ui-outdated = { $words } (being checked again)
table-unchecked = Checking …

## Tables

table-sort-again = Sort again
table-sort-again-hint = Edited and new rows keep their place until you sort or filter again.
table-no-block = That needs the same, neighbouring columns to be picked in every picked row.
table-past-end = The table ends here; what you typed was not saved.
table-more-rows-than-picked = Nothing was changed: { $rows } rows do not fit into the { $picked } that are picked.
table-discard-refused = Discard what was refused (Esc)
table-more-refused = Further refused entries: { $count }
table-issi-needs-swap = Nothing was changed. Going from ISSI { $old } to { $new } concerns more than this sender. Swap the ISSI everywhere.
table-kept-heading = { $heading } (from the list)

## Forms

bulk-is-set = will be set
bulk-is-emptied = will be emptied
bulk-empty = Empty
bulk-empty-field = Empty { $label } in all
bulk-swap-anyway = Swap anyway
swap-onto-sender = The ISSI { $new } already belongs to the sender “{ $name }” ({ $kind }).
swap-deletes-sender = The swap deletes the sender “{ $name }”.
swap-onto-mowas = The ISSI { $new } belongs to MoWaS.
swap-onto-device = The ISSI { $new } already belongs to a device: { $device }.
console-still-a-target = Devices still report to the ISSI { $old }. “alarmwart swap-issi FILE { $old } { $new }” changes those targets too.
district-state-question = Change the state to “{ $state }”?
district-state-action = Change the state
district-readdressed = This changes the sub-addresses of all warning areas.
pager-stays-lost = The old pager stays listed as lost until you record it as found.
attachment-reading = Reading the file …
attachment-scaling = Scaling the photo down …
attachment-added = The file is attached.

## Findings

fix-action = Fix
fix-ends-readiness = { $count ->
    [one] Afterwards 1 siren is no longer ready, until its controller is
   *[other] Afterwards { $count } sirens are no longer ready, until their controllers are
    } proven to hold the changed plan.
console-no-longer-ready = No longer ready until the changed plan is proven: { $sirens }
findings-waive-all = Waive all …
findings-waive-all-about = The waiver covers all { $count } findings of this line: { $rule }.

## Names of nested fields, for the history

field-table = Table
field-label = Label
field-key = Record

## A refusal of one typed cell, and the way to the form for many

table-cell-not-saved = Not saved: { $record }, column “{ $column }”: { $cause }
table-row-not-saved = Not saved: { $record }: { $cause }
table-edit-together = Edit { $count } records together
