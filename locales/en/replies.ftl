## The municipalities' replies to an alarm

table-replies = Replies
column-heard = Heard
column-alarm-day = Alarm of
column-alarm-address = Alarm to
replies-title = The municipalities' reply sheets
replies-write = Write sheets …
replies-read = Read sheets …
replies-remove = Do not read { $name }
replies-written = Reply sheets in { $path }: { $count }.
replies-remark = Remark
replies-remarks = Listeners' remarks
replies-remark-on = Remark on { $id }
replies-notes-recorded = Remarks recorded: { $count }.
replies-wrong-signal = wrong signal
replies-how = Choose yes, no or wrong signal. Leave the cell empty if nobody was listening.
replies-all-places = All municipalities
replies-all-heard-in = Tick off the rest in { $place } as heard
replies-waiting = Still to answer:
replies-complete = Every municipality has answered for all its sirens.
replies-open = { $name } ({ $open } of { $all })
replies-other-day = This sheet is for the alarm of { $day }, not of { $on }.
replies-other-address = This sheet is for the alarm to { $given }, not to { $address }.
replies-no-siren = The district has no such siren.
replies-siren-unclear = This row's number, ISSI and site do not name exactly one siren.
replies-two-logs = Neither { $first } nor { $path } is just a table with sirens and a column “Heard”. Only one status log can be read at a time.
replies-blank = { $path } is not filled in.
replies-empty-folder = The folder { $path } has no table.
replies-would-replace = Nothing was written: { $path } exists, and is not a blank sheet. Choose another folder.
replies-note-names-holder = The remark on { $siren } names a pager's holder. It is not recorded, because it could not be erased.
replies-note-not-due = This alarm does not concern { $siren }. The remark “{ $note }” is not recorded.
replies-analogue = Still analogue, and so not counted: { $sirens }.
replies-needs-siren-and-text = It must be SIREN=TEXT.
cli-reply-sheets = Write a sheet for each municipality to say which sirens were heard
arg-reply-folder = The folder for the sheets
arg-listener-note = A listener's remark on a siren
