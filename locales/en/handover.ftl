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
package-damaged = The package is incomplete or damaged.
package-foreign = This is no Alarmwart hand-over package, or it is damaged.
package-newer = The package comes from a newer version of Alarmwart.
package-too-large = Unpacked and without its attachments, the package is larger than { $limit } MiB.
package-attachment-too-large = An attachment in the package is larger than { $limit } MiB.
package-attachments-too-large = The package's attachments are larger than { $limit } GiB together. Pack fewer sirens, or leave the attachments out.
package-for-a-key = The package is encrypted for an OpenPGP key, not with a password. Decrypt it first: gpg --output FILE --decrypt PACKAGE
package-bzip2 = GnuPG compressed the package with bzip2. Have it encrypted with the option --compress-algo none, or decrypt it first: gpg --output FILE --decrypt PACKAGE
package-needs-password = The package is encrypted; it needs a password.
package-wrong-password = The password is wrong, or the package is damaged.
package-empty-password = { $path }: the first line is empty.
package-other-district = The package belongs to another district (“{ $name }”).
package-other-district-advice = Only copies of the same file can be merged. Create a new file from the package.
merge-moved-on = The file has changed in the meantime. Merge again.
merge-summary = { $added } new, { $changed } changed, { $deleted } deleted, { $records ->
        [one] 1 new record
       *[other] { $records } new records
    }
merge-undecided = { $count ->
        [one] 1 conflict is
       *[other] { $count } conflicts are
    } open, so nothing was applied. Decide in the window, or with --prefer.
change-merged = Package { $source } merged
backup-reason-routine = before work
backup-reason-merge = before a merge
backup-reason-migration = before a migration
backup-reason-restore = before a restore
backup-other-district = { $path } is a backup of another district.
backup-question = Put the district back to this backup? Today's state, with every run since, is kept only as a further backup.
backup-restored = The backup is restored.
