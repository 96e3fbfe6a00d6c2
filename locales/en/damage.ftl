backup-reason-erasure = after erasing
salvage-total-loss = Nothing could be saved from the district file. The plan and the history are those of the backup, and all later changes are lost.
salvage-entries-unknown = The journal is damaged. Its sound entries are saved, but nobody can tell whether any from after the newest backup are missing. Merge the installers' packages again to get theirs back.
salvage-only-attachments-lost = The plan, the history and the journal are sound, and stay as they are.
salvage-attachments-restored = Damaged or missing in the file, and taken from the backups: { $names }{ $more ->
        [0] {""}
       *[other] , and { $more } more
    }
salvage-attachments-lost = Damaged or missing in the file, and in no backup: { $names }. Attach that again, or merge a package that has it.
salvage-attachment = “{ $name }” ({ $owner })
salvage-turn-ready = { $count ->
        [0] No siren turns ready by this.
        [one] This siren then counts as ready: { $sirens }
       *[other] These { $count } sirens then count as ready: { $sirens }
    }
salvage-stay-unready = Sirens that are still not ready then, for other reasons: { $count }
salvage-settle-question = Do you know that no fault, no failure and no change is missing?
salvage-settle-recorded = Your name and the reason are recorded in the journal.
arg-salvage = Makes a damaged file anew from its sound parts, without a backup
change-salvaged-alone = Saved from the damaged file
salvage-advice = The damaged file was left as it is. This computer has no backup of it. “alarmwart backups FILE --salvage” saves its sound parts, and first shows what is lost.
salvage-advice-in-window = The file was left as it is. This computer has no backup of it. Its sound parts can be saved on the start screen, and you first see what is lost.
salvage-action = Salvage without a backup
salvage-question = Make the district file anew from its sound parts? The damaged file is kept beside it.
salvage-working = Looking for the sound parts
salvage-done = The district file is made anew from its sound parts.
salvage-not-damaged = { $path } is not damaged.
salvage-own-backup = { $path } cannot be its own backup.
salvage-has-backups = This computer has backups of the file. Going back to one of them can save more.
salvage-file-missing = The file { $path } does not exist. Check the name: it would be made anew from the backup.
salvage-file-empty = The file { $path } is empty. It would be made anew from the backup.
salvage-backup-only = The plan and the history are those of the backup, without any later change.
salvage-kind-gone = The records of the kind “{ $kind }” are lost. Rebuilt from the history and the rest of the plan: { $count }
salvage-district-unverified = The district's own details are damaged, and are taken over unverified. Check its name, state, dispatch centre and address scheme.
salvage-ask-colleague = First ask your colleagues for a backup or a package of this district. With --go-back-to, a backup replaces what is lost; a package can be merged into the saved file or a new one.
salvage-ask-colleague-in-window = First ask your colleagues for a backup or a package of this district. Whoever has backups can restore the file on their computer; a package can be merged into the saved file or a new one.
salvage-nothing-left = Nothing can be saved from { $path } without a backup. The file was left as it is.
salvage-too-little-left = These kinds of record are lost: { $kinds }. Without them, the rest makes no reliable district. The file was left as it is.
salvage-history-gone = The history is lost, so earlier changes can no longer be undone.
salvage-lineages-gone = The next merge no longer knows what was changed here. Check its preview closely.
salvage-tables-gone = Lost: { $tables }.
salvage-uid-gone = The district gets a new id. Earlier packages and backups then count as those of another district.
salvage-entries-unknown-alone = The journal is damaged. Its sound entries are saved, but nobody can tell which are missing. Merge the installers' packages again to get theirs back.
