## The sheet from another siren

sheet-base = Only differences from
sheet-no-base = (no siren)
sheet-base-changes = Load the settings of { $base } in the maker's tool. { $count ->
        [0] No value differs.
        [one] 1 value differs.
       *[other] { $count } values differ.
    } Also change the siren's name and ISSI, if the tool has them.
sheet-base-confirm = Confirm afterwards with: confirm --ticked-off --base { $base }
sheet-base-same = Choose another siren than this one.
sheet-base-other-kind = { $base } is of another kind, or has another controller type. Choose a siren that is built alike.
sheet-base-not-entered = Not all values of today's plan have been entered for { $base }, so what its settings hold is unknown. Finish its sheet first, or choose another siren.
arg-base-siren = The siren whose settings were loaded in the maker's tool

## The site

site-take-over = Take details from { $siren }
site-take-over-hint = Fills empty fields only. The address, serial numbers, card, OPTA, dates and approvals stay open.
site-taken-over = { $count ->
        [0] There was nothing to take from { $siren }.
        [one] 1 detail taken from { $siren }. Check that it holds here too.
       *[other] { $count } details taken from { $siren }. Check that they hold here too.
    }
arg-details-from = Fills empty fields as that siren has them, except those of a single device
photo-other-format = { $name } is attached, but the record will not show it: its format is { $format }. Save the photo as JPEG or PNG, and attach it again.
photo-damaged = { $name } is attached, but the record will not show it: the picture is damaged or too large.

## The record and the package

path-save-both = Save record and package …
path-both-written = { $record } and { $package } were written.
package-in-the-way = The package would replace { $path }, which belongs to no record of that name. Choose another name.
arg-with-package = Also writes the siren's hand-over package beside it, under the same name
pdf-acceptance = Acceptance
pdf-open-at-acceptance = Open at acceptance
pdf-open-proof = The proof still needs: { $steps }.
pdf-open-radio = The radio has not been read.
pdf-open-bench = No bench test of today's plan has passed.
pdf-open-unmet = Not met, or not on record: { $items }.
pdf-open-unanswered = Not answered: { $items }.
pdf-open-findings = Findings for this siren: { $errors ->
        [one] 1 error
       *[other] { $errors } errors
    }, { $warnings ->
        [one] 1 warning
       *[other] { $warnings } warnings
    }.
pdf-nothing-open = Nothing is open in the proof, the checklist or the findings.
pdf-accepted = The siren is handed over in this state. The details are on the following pages.

## The firm

firm-label = Firm and address, for the record
firm-logo = Logo
firm-choose-logo = Choose a logo …
firm-remove-logo = Remove the logo
firm-logo-unreadable = { $path } cannot be used as a logo. Expected a picture as JPEG or PNG.
cli-firm = Shows or sets the installer's firm and logo for the record
arg-firm-lines = The firm's name, then each line of its address
arg-logo = The logo as JPEG or PNG
arg-remove-firm = Removes the firm and the logo
