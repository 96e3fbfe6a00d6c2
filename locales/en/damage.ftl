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
salvage-attachment-unnamed = a fault's photo or a removed attachment
salvage-turn-ready = { $count ->
        [0] No siren turns ready by this.
        [one] This siren then counts as ready: { $sirens }
       *[other] These { $count } sirens then count as ready: { $sirens }
    }
salvage-stay-unready = Sirens that are still not ready then, for other reasons: { $count }
salvage-settle-question = Do you know that no fault, no failure and no change is missing?
salvage-settle-recorded = Your name and the reason are recorded in the journal.
