## Conflicts

merge-side-mine = This file
merge-side-theirs = Package
merge-conflict-field = { $record } was changed on both sides. { $difference }.
merge-conflict-record = { $record }: the two versions cannot be combined. { $differences }.
merge-conflict-both-added = { $record } was added on both sides, and not alike. { $differences }.
merge-conflict-namesakes = { $record } was added on both sides, as two different devices. { $differences }. Both are kept, and one of them becomes “{ $new_id }”.
merge-conflict-id-taken = { $record } was added on both sides, as two different devices. Neither can become “{ $id }”, since that id is or was in use.
merge-conflict-renamed = { $record } was renamed on both sides, to “{ $theirs }” in the package.
merge-conflict-deleted = { $record } was { $by ->
    [mine] deleted here and edited in the package.
    *[theirs] deleted in the package and edited here.
    }
merge-conflict-in-use = { $record } was { $by ->
    [mine] deleted here, but is used in the package by
    *[theirs] deleted in the package, but is used here by
    } { $users }{ $more ->
    [0] .
    *[other] {" "}and { $more } more.
    }
merge-conflict-with-authors = { $conflict } Changed here { $mine }, in the package { $theirs }.
merge-author = by { $who } on { $when }
merge-author-unknown = by an unknown user
merge-difference = { $field }: { $mine } here, { $theirs } in the package
merge-differences = { $first }; { $second }
merge-no-difference = Their fields are equal
merge-value-empty = empty
merge-value-words = “{ $words }”
merge-decided = {"  "}Decided for { $side ->
    [mine] this file.
    *[theirs] the package.
    }
merge-renumber-advice = For two devices with one id, --prefer says which keeps it, and --renumber ID=NEW chooses the other one's new id.
merge-attachments = { $count ->
        [one] 1 new attachment
       *[other] { $count } new attachments
    }
merge-keeps-id-mine = Mine stays { $id }, the package's becomes { $new_id }
merge-keeps-id-theirs = The package's stays { $id }, mine becomes { $new_id }
merge-two-devices = Both sides added a different device under this id. Both are kept, each with its evidence. If they are one device after all, delete one afterwards.
merge-id-taken = The id { $id } is or was in use. Choose another one.
merge-heading-record = the two versions cannot be combined
merge-heading-both-added = added on both sides
merge-heading-namesakes = two devices with one id
merge-new-id = New id
arg-renumber = Of two devices that both have ID, gives one the id NEW: the package's, unless --prefer theirs is given

## Packages

arg-without-attachments = Leaves out photos and documents
handover-attachments = With photos and documents
handover-writing = Writing
package-leave-out = Go back to a backup that has it, remove it from its siren, or pack without attachments.
attachment-left-out = It was left out of the package that this copy got. A package with attachments brings it.
attachment-not-here = Not in this copy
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

## Backups

backup-reason-routine = before work
backup-reason-merge = before a merge
backup-reason-migration = before a migration
backup-reason-restore = before a restore
backup-other-district = { $path } is a backup of another district.
backup-restored = The backup is restored.
backup-damaged = The backup { $path } is damaged ({ $detail }). Choose another one.
backup-set-aside = The damaged file was kept as { $path }.
backup-journal-lost = Runs and tests from after the newest backup are now missing. Merge the installers' packages again to get theirs back.
backup-attachments-lost = { $count ->
        [one] 1 attachment was
       *[other] { $count } attachments were
    } not found. They belong in the folder “attachments” beside the backup's folder.
backup-folder-in-use = Backups also go to { $folder }.
backup-folder-unreachable = The second folder for backups, { $folder }, cannot be reached.
backup-folder-behind = The second folder for backups, { $folder }, lacks the newest one. It gets the next, if it can be written.
backup-folder-title = Second folder
backup-folder-hint = Backups lie on this computer only. Choose a second folder on a network drive or another disk, so that they outlast it.
backup-folder-choose = Choose a folder …
backup-folder-stop = Stop using it
backup-copying = Copying the district and its photos
backup-in-second-folder = in the second folder
backup-rescue = Backups of this district
backup-rescue-open = Go on with the district
arg-second-folder = Has this folder get every backup too, from now on and for all districts
arg-no-second-folder = Stops using the second folder

## Photos

arg-scale-down = Scales a large JPEG down before it is attached
photo-unreadable = The photo { $path } cannot be scaled down: { $detail }
photo-scale-down-advice = The photo takes { $kilobytes } kB. With --scale-down, a photo is stored with { $edge } pixels on its longer edge.
photo-scale-title = Scale the photo down?
photo-scale-explained = The photo has { $width } × { $height } pixels and takes { $kilobytes } kB in the district file and in every package. Your own file stays as it is.
photo-scale-down = Scale down to { $edge } pixels, without the camera's notes such as place and time
photo-keep-original = Keep the original
photo-attach = Attach
