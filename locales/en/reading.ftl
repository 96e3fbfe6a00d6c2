# Columns that are known by their values, and other systems' lists.
table-status-log = Status log
table-pager-updates = Updated pagers
column-siren = Siren
column-date = Date
column-time = Time
column-message = Text
import-own-command = “{ $kind }” is neither imported nor exported. The commands alarm-log and updated-pagers read such tables.
import-by-values = Column “{ $heading }” was recognised as “{ $column }” by its values.
import-could-be = Column “{ $heading }” could be “{ $column }”. That is not certain, so it was not read as such; you can map it by hand.
import-scheme-missing = Column “{ $heading }” could hold addresses, but the district has no address scheme yet. The column is kept. Define the scheme, and then complete the plan.
import-read-as-sub = In column “{ $heading }”, five digits were read as a sub-address whose first digit names the programme. If they are five-tone codes, map the column by hand.
import-programmes-disagree = The heading names the programme { $heading }, but the cell names { $cell }.
import-addresses-disagree = The address does not fit the municipality number and the warning area.
import-status-unclear = the word is no known status and was kept; the status stays as it is. { $choices }
import-numbers-start-again = The numbers start again on this sheet. To keep them unique, the sheet’s name goes in front of them.
import-no-result = The formula in { $cell } has no stored result. Open the file in Excel or LibreOffice, and save it again.
import-point-restored = the latitude or longitude had lost its decimal point (Excel makes 48.137154 into 48.137.154). It was put back.
sheet-cut-short = The list is incomplete: the service that it comes from has cut it short. Fetch the rest, and import that too.
sheet-bad-json-line = That is no complete JSON object.
list-columns-unclear = { $cause } Columns can be mapped with --column, such as --column 2=issi.
list-columns-unclear-in-window = { $cause } Map the columns by hand.
list-columns = Columns
list-no-header = Detected: { $format }

# The status log
alarm-log-bad-status = That is no known status. E001, 57345 or “not triggered” can be read, for example.
alarm-log-bad-time = That cannot be read with certainty as a date or time, such as 2026-09-10 11:00:30.
alarm-log-other-day = The log has rows without a date, and “{ $title }” does not clearly name the day of the alarm ({ $day }). Check the file and the day, or give the rows a date.
alarm-log-two-statuses = The row has different answers: { $statuses }.
alarm-log-text = { $siren } says “{ $words }”. That is no clear status, and does not count as an answer.
alarm-log-more-texts = Further rows without a clear status: { $count }
alarm-log-success-doubted = { $siren } reports “triggered”, and at the same time a text that may mean a failure. The sounding does not count; ask on site.
alarm-log-short-codes = The numbers 0 to 14 were read as E000 to E00E (NW, table 2): 0 is triggered, and 1 is not triggered.

dispatch-read-as-hex = The sub-addresses were read as hex, because only then do they fit the plan.
dispatch-inactive = not active, so it counts as not entered.
updated-unclear = the status does not say that the update succeeded.
updated-never = without a date, so not updated.
updated-failed = the status says that the update failed or is still to come.
updated-failed-later = { $issi } is not ticked off: its last update is not certain to have succeeded.

makers-column-blocked = Blocked
manual-unexplained-switch = The column “{ $heading }” has values like on and off ({ $values }), and could switch rows off. Say what it means with --heading "{ $heading }=active", =blocked or =ignored.
manual-unexplained-switch-in-window = The column “{ $heading }” has values like on and off ({ $values }), and could switch rows off. Say whether it means active or blocked, or is not compared.

# Completing the plan
question-address-column = Addresses in the list
ask-address-column = Some sirens have no address yet. Is it in one of these kept columns: { $columns }? If not, Alarmwart makes up new addresses.
ask-column-example = “{ $heading }” (such as { $cell })
address-column-none = In none: make up new addresses
complete-from-columns = The addresses come from these kept columns: { $columns }.
complete-no-such-column = No siren has a kept column “{ $heading }”.
complete-bad-address = Siren “{ $id }”, column “{ $heading }”, value “{ $cell }”: { $cause }
complete-made-up = These addresses are in no list, so Alarmwart makes them up. Agree them with the dispatch centre: { $addresses }.
complete-made-up-address = { $area } { $address }
arg-address-column = The kept column that has the sirens’ addresses, or none if no column has any
setup-step-scheme = Address scheme
setup-scheme-first = First define how your district forms its sub-addresses. Otherwise the addresses in your list cannot be read.
setup-scheme-later = Go on without a scheme
scheme-not-by-text = Where a code in the alarm’s text picks the programme, as in Hessen, sirens cannot be planned yet.
