## Conflicts

merge-side-mine = Diese Datei
merge-side-theirs = Paket
merge-conflict-field = Auf beiden Seiten verschieden geändert.
merge-conflict-record = Die beiden Fassungen lassen sich nicht verbinden.
merge-conflict-renamed = Auf beiden Seiten verschieden umbenannt.
merge-conflict-deleted = { $by ->
    [mine] Hier gelöscht, im Paket geändert.
    *[theirs] Im Paket gelöscht, hier geändert.
    }
merge-conflict-in-use = { $by ->
    [mine] Hier gelöscht, im Paket verwendet von
    *[theirs] Im Paket gelöscht, hier verwendet von
    } { $users }{ $more ->
    [0] .
    *[other] {" "}und { $more } weiteren.
    }
