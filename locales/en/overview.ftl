review-sounding = { $count } of { $sirens } sirens { $count ->
    [one] is
   *[other] are
    } ready.
review-sounding-hint = A siren is ready if its controller is proven, and nothing is known against it.

next-title = What to do next
next-none = Nothing is open: the plan has no findings, and every siren is ready and approved.
next-reprogram = Program { $count ->
    [one] 1 siren
   *[other] { $count } sirens
    } anew, or test { $count ->
    [one] it
   *[other] them
    }
next-reprogram-why = The controller holds or does something other than planned. The siren's proof says what to do.
next-fix-errors = Fix { $count ->
    [one] 1 error
   *[other] { $count } errors
    }
next-fix-errors-why = An alarm could be missed, or a binding rule is broken.
next-update-pagers = Update { $count ->
    [one] 1 pager
   *[other] { $count } pagers
    }
next-update-pagers-why = Today's plan has not been handed over yet.
next-complete-plan = Finish planning { $count ->
    [one] 1 siren
   *[other] { $count } sirens
    }
next-complete-plan-why = The kind, the parameter set or an address is missing.
next-program = Program { $count ->
    [one] 1 siren
   *[other] { $count } sirens
    }
next-program-why = What the controller holds is not known.
next-finish-proof = Finish the proof for { $count ->
    [one] 1 siren
   *[other] { $count } sirens
    }
next-finish-proof-why = Some values are not confirmed yet.
next-get-approval = Get the approval for { $count ->
    [one] 1 siren
   *[other] { $count } sirens
    }
next-get-approval-why = Without it the radio must not go into service.
next-review-warnings = Look at { $count ->
    [one] 1 warning
   *[other] { $count } warnings
    }
next-review-warnings-why = Fix them, or give a reason for a waiver.

findings-example = For example: { $message }
findings-fix-all = Fix { $count ->
    [one] 1 finding
   *[other] all { $count }
    }

map-highlight = Highlight an area
map-select = Select sirens
map-select-hint = Click sirens, or drag a frame with Shift.
map-selection = Selected on the map
map-clear = Clear the selection
map-open-list = Open { $count ->
    [one] 1 siren
   *[other] { $count } sirens
    } in the list

demo-change-areas = Changed the municipalities' areas (demo)
demo-change-sites = Entered how far the sites have come (demo)
