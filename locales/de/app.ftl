## Files and jobs

file-at = { $path }: { $cause }
file-unreadable = { $path } kann nicht gelesen werden: { $cause }
file-unwritable = { $path } kann nicht geschrieben werden: { $cause }
file-too-large = { $path } ist größer als die Grenze von { $limit } MiB.
file-encoding = { $path } ist kein gültiger Text in { $encoding }.
file-is-database = { $path } ist eine Kreisdatei oder eine andere Datenbank und wird nicht überschrieben.
job-cancelled = Abgebrochen.
job-no-runtime = Das System stellt keine weiteren Threads bereit: { $detail }
demo-too-large = Ein Demo-Kreis hat höchstens { $sirens } Sirenen und { $pagers } Pager.
no-district = Es ist kein Kreis geöffnet.
call-failed = Interner Fehler: { $detail }

## Entries of the history

change-added = { $record } angelegt
change-edited = { $record } geändert
change-edited-many = { $count ->
    [one] Ein Eintrag
    *[other] { $count } Einträge
    } geändert
change-deleted = { $record } gelöscht
change-deleted-many = { $count } Einträge gelöscht
change-plan-loaded = Plan aus { $file } geladen
change-mowas-senders = MoWaS-Alarmgeber aufgenommen
change-profiles-merged = Gleiche Nutzerprofile zusammengeführt
change-tally = { $added } neu, { $changed } geändert, { $deleted } gelöscht
history-no-undo = Es gibt nichts rückgängig zu machen.
history-no-redo = Es gibt nichts zu wiederholen.
history-undone = Rückgängig: { $label }
history-redone = Wiederholt: { $label }

## Records

record-district-stays = Der Kreis selbst kann nicht gelöscht werden.
record-no-device = Es gibt weder eine Sirene noch einen Pager „{ $id }“.
device-count = { $sirens ->
    [0] { $pagers } Pager
    [one] { $pagers ->
        [0] 1 Sirene
       *[other] 1 Sirene und { $pagers } Pager
        }
   *[other] { $pagers ->
        [0] { $sirens } Sirenen
       *[other] { $sirens } Sirenen und { $pagers } Pager
        }
    }
mowas-needs-parameter-set = Wählen Sie zuerst einen Parametersatz; er nennt die Alarmgeberliste.

## The technician's desk

service-fire = Feuerwehr
service-rescue = Rettungsdienst
free-loop-no-centre = Wählen Sie beim Kreis die Leitstelle; ihr Bereich gilt auf der landesweiten Gruppe.
free-loop-none = Auf GSSI { $gssi } ist in diesem Bereich keine Sub-Adresse frei.
five-tone-collision = Die 5-Tonfolgen { $code } und { $rival } ergeben beide die Sub-Adresse { $sub }.
profile-mandatory = { $address } ist vom Land vorgeschrieben und kann nicht entfernt werden.
profile-has-no-twin = Kein anderes Nutzerprofil hat dieselben Schleifen wie „{ $name }“.
profiles-merged = { $count ->
    [one] Ein Nutzerprofil
    *[other] { $count } Nutzerprofile
    } zusammengeführt.
paste-at-line = Zeile { $line }: { $cause }
paste-too-long = Es können höchstens { $limit } Zeilen eingefügt werden.
paste-done = { $added } Alarmgeber aufgenommen, davon { $created } neu angelegt.
whitelist-only-in = Nur in „{ $name }“
whitelist-in-both = In beiden
update-route-over-the-air = Über Funk (OTA)
update-route-cable = Mit Kabel
pager-change-first = Erstprogrammierung
pager-change-sender-added = Alarmgeber { $issi } kommt hinzu
pager-change-sender-removed = Alarmgeber { $issi } entfällt
pager-change-reply-target = Rückmeldung geht an { $issi }
pager-change-no-reply-target = Das Ziel der Rückmeldung entfällt
pager-change-loop-added = Profil { $profile }: + { $address }
pager-change-loop-removed = Profil { $profile }: − { $address }
pager-change-named-loop = { $address } { $name }
pager-change-loop-renamed = Profil { $profile }: { $address } heißt nun „{ $name }“
work-list-blocked = Pager „{ $id }“ hat Fehler im Plan und kann nicht übergeben werden.
work-list-moved-on = Der Plan hat sich inzwischen geändert. Sehen Sie die Liste noch einmal durch.
work-list-marked = { $count } Pager als übergeben vermerkt.
work-list-empty = Alle Pager wurden so übergeben, wie der Plan sie vorsieht.
work-list-has-errors = Fehler im Plan
findings-summary = { $errors } Fehler, { $warnings ->
        [one] 1 Warnung
       *[other] { $warnings } Warnungen
    }, { $waived ->
        [one] 1 Ausnahme
       *[other] { $waived } Ausnahmen
    }
word-yes = ja
word-no = nein
