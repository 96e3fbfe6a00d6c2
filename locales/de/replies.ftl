## The municipalities' replies to an alarm

table-replies = Rückmeldungen
column-heard = Gehört
column-alarm-day = Alarm vom
column-alarm-address = Alarm an
replies-title = Rückmeldebögen der Gemeinden
replies-write = Bögen schreiben …
replies-read = Bögen einlesen …
replies-remove = { $name } nicht einlesen
replies-written = Rückmeldebögen in { $path }: { $count }.
replies-remark = Bemerkung
replies-remarks = Bemerkungen der Hörposten
replies-remark-on = Bemerkung zu { $id }
replies-notes-recorded = Festgehaltene Bemerkungen: { $count }.
replies-wrong-signal = falsches Signal
replies-how = Wählen Sie ja, nein oder falsches Signal. Lassen Sie die Zelle leer, wenn niemand zugehört hat.
replies-all-places = Alle Gemeinden
replies-all-heard-in = Übrige in { $place } als gehört abhaken
replies-waiting = Antwort fehlt noch aus:
replies-complete = Aus allen Gemeinden liegen alle Antworten vor.
replies-open = { $name } ({ $open } von { $all })
replies-other-day = Dieser Bogen gilt für den Alarm vom { $day }, nicht vom { $on }.
replies-other-address = Dieser Bogen gilt für den Alarm an { $given }, nicht an { $address }.
replies-no-siren = Diese Sirene gibt es im Kreis nicht.
replies-siren-unclear = Nr., ISSI und Standort dieser Zeile bezeichnen nicht genau eine Sirene.
replies-two-logs = { $first } und { $path } sind beide keine reinen Tabellen mit Sirenen und einer Spalte „Gehört“. Ein Statusprotokoll lässt sich nur einzeln einlesen.
replies-blank = { $path } ist nicht ausgefüllt.
replies-empty-folder = Im Ordner { $path } liegt keine Tabelle.
replies-would-replace = Nichts wurde geschrieben: { $path } gibt es schon, und es ist kein leerer Bogen. Wählen Sie einen anderen Ordner.
replies-note-names-holder = Die Bemerkung zu { $siren } nennt den Träger eines Pagers. Sie wird nicht festgehalten, weil sie sich nicht löschen ließe.
replies-note-not-due = Dieser Alarm betrifft { $siren } nicht. Die Bemerkung „{ $note }“ wird nicht festgehalten.
replies-analogue = Noch analog und deshalb nicht gewertet: { $sirens }.
replies-needs-siren-and-text = Erwartet wird SIRENE=TEXT.
cli-reply-sheets = Je Gemeinde einen Bogen schreiben, in den sie einträgt, welche Sirenen zu hören waren
arg-reply-folder = Der Ordner für die Bögen
arg-listener-note = Die Bemerkung eines Hörpostens zu einer Sirene
