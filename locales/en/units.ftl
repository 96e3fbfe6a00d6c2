tab-by-unit = By unit
field-place_code = Place code
field-automatic = Goes with its last pager
table-pager-loops = Loops of the pagers
column-profile-place = Profile place

units-search = Unit or person
units-all = All units
units-none = This shows who in each unit is on which loop. The units come from your list of pagers.
units-without = { $count ->
        [one] 1 pager without a unit
       *[other] { $count } pagers without a unit
    }
units-no-members = This unit has no pager yet.
units-no-holder = no name
units-profile = Profile { $place }
units-carriers = { $count } in use
units-silent = Silent
units-exempt = no test alarm
units-update-over-the-air = Update due (air)
units-update-cable = Update due (cable)
units-unreached = Nobody carries { $loops }. An alarm on { $count ->
        [one] this loop
       *[other] these loops
    } reaches no pager in use.
units-add-loop = Existing loop
units-new-loop = New loop
units-purpose = What for
units-purpose-example = such as Tagalarm
units-new-loop-hint = The next free address is proposed. The dispatch centre has to know the loop.
units-new-member = New member
units-issi-taken = { $other } has the ISSI { $issi } already. Check the number.
units-pager-of-new = The new member’s pager
units-new-pager = New pager
units-enrol = Add member
units-enrolled = { $holder } has pager { $id }, with the loops that most of the unit carry: { $loops }. Please check the crosses.
units-enrolled-silent = { $holder } has pager { $id }, but no loop yet. Please set the crosses.
units-namesake = Somebody of this name has { $pagers } here already. For another person, an addition such as “jun.” helps.
units-purpose-taken = The unit has a loop for this already: { $loops }.
units-found-without = Found, but without a unit:
units-similar = { $cause } Perhaps you mean: { $units }.

change-loops-of-pager = Loops of pager { $id } changed
change-loops-of-pagers = Loops of { $count } pagers changed
loops-set = { $count ->
        [one] 1 pager has
       *[other] { $count } pagers have
    } other loops now.
loops-none-left = Pager { $id } has no loop left, and stays silent.
loops-exemption-ends = This ends the exemption of pager { $id } from test alarms. New crosses do not bring it back; for that it needs an exempt profile again.
loops-fewer-profiles = Pager { $id } has fewer profiles now, because one became empty or the same as another.
loops-added-and-removed = { $address } is both to be added and to be removed.
loops-predefined = The state has predefined { $address }, so it is no loop that can be chosen.
loops-no-such-profile = Pager { $id } has no profile in place { $place }.
crosses-no-room = Nothing was changed: from this cell on there is room for only { $rows } × { $columns } crosses.
crosses-not-a-cross = Nothing was changed: “{ $cell }” in row { $row }, column { $column } of what was pasted is no cross.

workbooks-write-all = Write all lists
workbooks-write-one = Write its list
workbooks-read = Read lists back
workbooks-written = Wrote { $count ->
        [one] 1 list
       *[other] { $count } lists
    } to { $folder }. The files hold names, so give each only to its unit.
workbooks-no-units = The district has no units.
workbooks-would-replace = Nothing was written: { $path } exists, and is not an unedited list{ $more ->
        [0] {""}
       *[other] {" "}(further such files: { $more })
    }. Choose another folder, or read edited lists back and then move them away.
workbook-title = { $unit }: who is on which loop? As of { $day }
workbook-holds-names = This file holds names, which are personal data. Please keep it confidential.
workbook-how-to-cross = An x gives the pager the loop, and an empty cell takes it away. Please send this file back.
workbook-how-to-join = Write new members into a free row. Strike through or delete those who have left.
workbook-further-profiles = Further profiles (to switch to)
workbook-only-there = { $names }. Only there: { $loops }

import-files = { $count ->
        [one] 1 file
       *[other] { $count } files
    }
import-further-loops-stay = A further profile of the pager has loops that the row does not name. They stay.
import-one-file = “{ $kind }” is read from a single file.
import-file-refused = The whole file { $path } is refused: { $cause }
import-no-files = There is no spreadsheet in { $paths }.
import-too-many-files = At most { $count } files of { $limit } MiB together can be read at once.
members-summary = Pagers: { $changed } changed, { $unchanged } unchanged, { $refused } refused
members-of-unit = { $unit }: { $changes }
members-who = – { $what }: { $who }
members-without-row = { $count ->
        [one] 1 has
       *[other] { $count } have
    } no row (deleted, or joined since)
members-exemption-ends = { $count ->
        [one] 1 loses
       *[other] { $count } lose
    } the exemption from test alarms
members-unchanged = No change: { $units }
members-get = { $count ->
        [one] 1 gets
       *[other] { $count } get
    } { $name }
members-lose = { $count ->
        [one] 1 loses
       *[other] { $count } lose
    } { $name }
members-issued = { $count ->
        [one] 1 is new and gets
       *[other] { $count } are new and get
    } a spare pager
members-new = { $count ->
        [one] 1 is new and has
       *[other] { $count } are new and have
    } no pager
members-handed-on = { $count ->
        [one] 1 pager goes
       *[other] { $count } pagers go
    } to somebody else
members-named = { $count ->
        [one] 1 name is
       *[other] { $count } names are
    } entered or corrected
members-status = { $count ->
        [one] 1 pager is
       *[other] { $count } pagers are
    } now “{ $status }”
members-struck-out = { $count ->
        [one] 1 is
       *[other] { $count } are
    } struck out
members-returned = { $count ->
        [one] 1 is struck out and returns
       *[other] { $count } are struck out and return
    } the pager
members-namesakes = { $count ->
        [one] 1 name is
       *[other] { $count } names are
    } ambiguous
members-silent = { $count ->
        [one] 1 then has no loop and stays
       *[other] { $count } then have no loop and stay
    } silent
members-spare-for = Pager for { $holder }
members-spare = { $id } (spare)
members-spare-of = { $id } (spare, { $unit })
members-no-pager-yet = None yet
members-still-without = Still without a pager, and so not entered: { $names }.
members-which = Which pager has { $holder } of row { $row }?
members-leave-row-out = None of these; leave the row out
members-take-back = Take { $id } back
members-take-back-from = Take { $id } back from { $holder }
members-take-all-back = Take back all { $count } pagers of those struck out
members-open = Open questions about namesakes: { $count }
members-unanswered = { $count ->
        [one] 1 question about namesakes is
       *[other] { $count } questions about namesakes are
    } open, so nothing was imported.
members-ask-new = New and without a pager, so not entered. Spare: { $pagers }. [--member "{ $id }=PAGER"]
members-ask-new-no-spare = { $id }: new, and not entered since no pager is spare.
members-ask-left = Struck out, but keeps the pager: { $holder } [--take-back "{ $id }"]
members-ask-namesake = Row { $row }: this name fits { $pagers }. [--member "{ $id }=PAGER"]
members-ask-namesake-or-new = Row { $row }: somebody of this name has { $pagers } already. Spare, for another person: { $spares }. [--member "{ $id }=PAGER"]
members-another-person = Another person, who gets { $pager }
members-answer-form = UNIT/NAME=PAGER is expected.
members-not-asked = There is nothing to decide about “{ $id }”, so that answer was not used.
members-no-known-unit = { $cause } Unit and name are enough only if the district has that unit.
members-unit-gone = This district does not have the unit of this list.
members-pager-gone = The district no longer has this pager.
members-number-changed = The row was written for pager { $id }. To enter another device, replace that pager.
members-number-unknown = There is no pager with this number, so the row was matched by its name.
members-not-spare = Pager { $id } is not a spare.
members-not-theirs = Pager { $id } belongs to nobody of this name.
members-pager-twice = Pager { $id } belongs to row { $row } already.
members-other-pager = The person has another pager by now. The crosses count for that one.
members-nothing-to-return = Struck out, but the pager is back already or has another holder.
members-no-crosses = The row has not a single cross. The loops stay as they are.
members-usual-loops = The row has no cross. The pager gets the loops that most of the unit carry.
members-cross-without-name = A cross without a name, which was not taken.
members-name-of-other-row = This name belongs to another pager: { $who }. Were only the names shifted or sorted? Enter a real exchange in the pager’s form.
members-name-in-other-row = { $who } stands in another pager’s row now. Were only the names shifted or sorted?
members-name-doubtful = { $name } (perhaps a remark, or two names)
members-said-to-have-left = A remark says that they have left, which counts as struck out. A successor needs a row of their own.
members-no-stamps = The list lacks its hidden column “Export stamp”. So it is not known whether the unit or the district has changed a cross, and every difference is a conflict.
members-heading-struck = The heading “{ $name }” is struck through. That takes the loop from nobody; to do so, empty its crosses.
members-column-gone = The column “{ $name }” is missing. That takes the loop from nobody; to do so, empty its crosses.
members-loops-stay = { $who }, { $status }: the loops stay
members-loops-change = { $who }: { $changes }

work-list-empty-in = All pagers of { $unit } were handed over as the plan has them.
work-export = Export the list
work-export-loops = Export the loops
work-export-kinds = The work list can be written as work-list or as pager-loops.
work-export-without-blocked = The export of loops leaves out { $count ->
        [one] 1 pager
       *[other] { $count } pagers
    } with errors in the plan.
work-list-other-unit = Pager { $id } is not in { $unit }. Nothing was marked.

naming-title = Name loops
naming-hint = A name is made of the organisation, the place code and the description (BY 2.3.2). The place code has up to 5 characters, and is part of the unit’s OPTA. Valid names stay.
naming-nothing = Every loop has a valid name.
naming-proposals = Proposals
naming-apply = Apply { $count ->
        [one] 1 name
       *[other] { $count } names
    }
naming-done = { $count ->
        [one] 1 loop
       *[other] { $count } loops
    } named.
change-loops-named = { $count ->
        [one] 1 loop
       *[other] { $count } loops
    } named
naming-no-organisation = The organisation is missing, or is none of BY 2.3.2.
naming-no-organisation-in-window = Choose the organisation.
naming-no-place = The place code (place_code) is missing.
naming-no-place-in-window = The place code is missing.
naming-waits = { $unit }: { $problem }
naming-shared-place = The same place code is used by { $units }. A loop’s name then does not show its unit.
naming-without-unit = { $count ->
        [one] 1 loop does
       *[other] { $count } loops do
    } not belong to exactly one unit. Name those by hand, or start their description with the unit’s name.
naming-no-scheme = { $state } prescribes no scheme for the names of loops.

cli-set-loops = Gives pagers loops or takes them away; the profiles follow
cli-unit-workbooks = Writes a workbook of crosses for each unit
cli-name-loops = Names loops by the state’s scheme
arg-pager-ids = The pagers’ ids
arg-loops-to-add = This loop goes into the first profile
arg-loops-to-remove = This loop leaves every profile
arg-profile-place = Changes only the profile in this place; 1 is the first
arg-workbook-folder = The folder for the workbooks
arg-only-unit = Only this unit
arg-work-kind = work-list or pager-loops
arg-member-answers = The pager of a new member, or of one of several namesakes; empty for none
arg-take-back = Takes back this pager of somebody who is struck out
