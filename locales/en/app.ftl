## Files and jobs

file-at = { $path }: { $cause }
file-unreadable = Cannot read { $path }: { $cause }
file-unwritable = Cannot write { $path }: { $cause }
file-too-large = { $path } is larger than the limit of { $limit } MiB.
file-encoding = { $path } is not valid text in { $encoding }.
file-is-database = { $path } is a district file or another database, and is not overwritten.
job-cancelled = Cancelled.
job-no-runtime = The system provides no further threads: { $detail }
demo-too-large = A demo district has at most { $sirens } sirens and { $pagers } pagers.
no-district = No district is open.
call-failed = Internal error: { $detail }

## Entries of the history

change-added = { $record } added
change-edited = { $record } edited
change-edited-many = { $count ->
    [one] One record
    *[other] { $count } records
    } edited
change-deleted = { $record } deleted
change-deleted-many = { $count } records deleted
change-plan-loaded = Plan loaded from { $file }
change-mowas-senders = MoWaS senders added
change-profiles-merged = Identical profiles merged
change-tally = { $added } added, { $changed } changed, { $deleted } deleted
history-no-undo = There is nothing to undo.
history-no-redo = There is nothing to redo.
history-undone = Undone: { $label }
history-redone = Redone: { $label }

## Records

record-district-stays = The district itself cannot be deleted.
record-no-device = There is neither a siren nor a pager “{ $id }”.
device-count = { $sirens ->
    [0] { $pagers ->
        [one] 1 pager
       *[other] { $pagers } pagers
        }
    [one] 1 siren{ $pagers ->
        [0] {""}
        [one] {" "}and 1 pager
       *[other] {" "}and { $pagers } pagers
        }
   *[other] { $sirens } sirens{ $pagers ->
        [0] {""}
        [one] {" "}and 1 pager
       *[other] {" "}and { $pagers } pagers
        }
    }
mowas-needs-parameter-set = Choose a parameter set first; it names the whitelist.

## The technician's desk

service-fire = Fire brigade
service-rescue = Rescue service
free-loop-no-centre = Choose the district's dispatch centre; its range applies on the statewide group.
free-loop-none = No sub-address is free in this range on GSSI { $gssi }.
five-tone-collision = The five-tone codes { $code } and { $rival } both become the sub-address { $sub }.
profile-mandatory = The state prescribes { $address }; it cannot be removed.
profile-has-no-twin = No other profile has the same loops as “{ $name }”.
profiles-merged = { $count ->
    [one] One profile
    *[other] { $count } profiles
    } merged.
paste-at-line = Line { $line }: { $cause }
paste-too-long = At most { $limit } lines can be pasted.
paste-done = Senders added: { $added }, of which newly created: { $created }.
whitelist-only-in = Only in “{ $name }”
whitelist-in-both = In both
update-route-over-the-air = Over the air
update-route-cable = By cable
pager-change-first = First programming
pager-change-sender-added = Sender { $issi } is added
pager-change-sender-removed = Sender { $issi } is removed
pager-change-reply-target = Replies go to { $issi }
pager-change-no-reply-target = The reply target is removed
pager-change-loop-added = Profile { $profile }: + { $address }
pager-change-loop-removed = Profile { $profile }: − { $address }
pager-change-named-loop = { $address } { $name }
pager-change-loop-renamed = Profile { $profile }: { $address } is now called “{ $name }”
work-list-blocked = Pager “{ $id }” has errors in the plan and cannot be handed over.
work-list-moved-on = The plan has changed meanwhile. Look through the list again.
work-list-marked = Pagers recorded as handed over: { $count }.
work-list-empty = Every pager was handed over as the plan has it.
work-list-has-errors = Errors in the plan
findings-summary = { $errors ->
        [one] 1 error
       *[other] { $errors } errors
    }, { $warnings ->
        [one] 1 warning
       *[other] { $warnings } warnings
    }, { $waived } waived
word-yes = yes
word-no = no
