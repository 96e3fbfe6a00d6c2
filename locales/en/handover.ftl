## Conflicts

merge-side-mine = This file
merge-side-theirs = Package
merge-conflict-field = Changed differently on both sides.
merge-conflict-record = The two versions cannot be combined.
merge-conflict-renamed = Renamed differently on both sides.
merge-conflict-deleted = { $by ->
    [mine] Deleted here, edited in the package.
    *[theirs] Deleted in the package, edited here.
    }
merge-conflict-in-use = { $by ->
    [mine] Deleted here, used in the package by
    *[theirs] Deleted in the package, used here by
    } { $users }{ $more ->
    [0] .
    *[other] {" "}and { $more } more.
    }
