## Building blocks

verbatim = { $words }
day = { $year }-{ $month }-{ $day }
moment = { $day } { $time }
record = { $kind } “{ $key }”
signal-pattern = { $cycles ->
    [one] { $on } s steady tone
    *[other] { $cycles } × { $on } s, { $off } s pause
    }

## Labels of codes

language-de = Deutsch
language-en = English
notation-dec = decimal
notation-hex = hexadecimal
state-BY = Bavaria
state-BW = Baden-Württemberg
state-NW = North Rhine-Westphalia
state-other = Other state
programme-test = Test
programme-fire = Fire
programme-warning = Warning
programme-all-clear = All-clear
programme-special = Special
kind-district = District
kind-municipality = Municipality
kind-unit = Unit
kind-group = Group
kind-sender = Sender
kind-whitelist = Whitelist
kind-area = Area
kind-parameter-set = Parameter set
kind-controller-type = Controller type
kind-siren = Siren
kind-loop = Loop
kind-profile = Profile
kind-pager = Pager
kind-boundary = Boundary
kind-waiver = Waiver
group-use-fire = Fire, THW, civil protection
group-use-rescue = Rescue service
group-use-statewide = Statewide
group-use-sirens = Sirens
sender-kind-dispatch = Dispatch centre
sender-kind-mowas = MoWaS
sender-kind-works-brigade = Works brigade
sender-kind-other = Other
area-level-district = District
area-level-municipality = Municipality
area-level-locality = Locality
siren-kind-motor = Motor siren
siren-kind-electronic = Electronic siren
siren-status-planned = Planned
siren-status-installed = Installed
siren-status-in-service = In service
siren-status-out-of-service = Out of service
pager-status-in-use = In use
pager-status-spare = Spare
pager-status-in-repair = In repair
pager-status-lost = Lost
exempt-unit-professional-brigade = Professional fire brigade
exempt-unit-rescue-service = Public rescue service
exempt-unit-busy-brigade = Fire brigade with many call-outs
exempt-unit-busy-organisation = Other organisation with many call-outs
lost-item-device = Device
lost-item-security-card = Security card
controller-table-addresses = Addresses
controller-table-senders = Senders
controller-table-targets = Targets
controller-table-programmes = Programmes
controller-table-timings = Timings
severity-warning = Warning
severity-error = Error

## What a sub-address means

meaning-area = { $programme }, area { $area }
meaning-district = { $programme }, whole district
meaning-fire-test = Fire test, all sirens
meaning-pager-loop = Loop for pagers only
meaning-full-alarm = Full alarm, all pagers
meaning-pager-test = Test alarm, all pagers
meaning-unspecified = No state scheme
scheme-none = This state has no address scheme. Sirens list explicit addresses.
scheme-no-five-tone = Only Bavaria converts five-tone codes to sub-addresses.
scheme-no-such-programme = This state has no programme “{ $programme }”.
scheme-area-out-of-range = The area address { $area } is too large; the highest here is { $highest }.
scheme-reserved-prefix = { $sub } has the reserved prefix { $prefix }.

## Refused values

value-not-a-number = “{ $value }” is not a whole number. Hex values start with 0x.
value-not-hex = “{ $value }” is not a hexadecimal number.
value-identity-range = { $value } is not a valid { $kind }: it must be 1 to 16777214.
value-sub-address-range = { $value } is not a sub-address: it must be 0 to 65534.
value-empty-name = The name must not be empty.
value-too-long = The text is longer than { $limit } characters.
value-control-character = The text contains the control character { $code }.
value-five-tone = “{ $value }” is not a five-tone code: five digits, followed by F or W for sirens.
value-opta = “{ $value }” does not follow the OPTA scheme: BW, ALR, district (3 places), site (5), SIRENE (8), number (2), supplement (1).
value-position = Latitude { $lat } and longitude { $lon } are not a WGS84 position.
value-day = “{ $value }” is not a date such as 2026-12-24 or 24.12.2026.
value-ags = “{ $value }” is no official municipality key: eight digits, the state’s first.
value-target = A target has either “issi” or “gssi”.
value-unknown-code = “{ $code }” is unknown. It can be: { $known }.
loop-name-organisation = “{ $code }” is not an organisation code. Padded with spaces to three characters, it can be: { $known }.
loop-name-no-underscore = The underscore after organisation and place is missing.
loop-name-place = The place “{ $place }” must have 1 to { $limit } characters, without padding or underscore.
loop-name-function = The text after the underscore is longer than { $limit } characters.
loop-name-character = ISO 8859-15 has no character “{ $character }”.

## Refused JSON

json-at-line = Line { $line }, column { $column }: { $cause }
json-at-path = { $path } (line { $line }, column { $column }): { $cause }
json-cut-off = The file is empty or ends in the middle of the JSON.
json-syntax = This is not valid JSON ({ $detail }).
json-unknown-field = The field “{ $field }” is unknown.
json-missing-field = The field “{ $field }” is missing.
json-repeated-field = The field “{ $field }” occurs twice.
json-wrong-value = Expected { $expected }, found { $found }.
json-wrong-value-in-window = Expected { $expected }.
json-expected-up-to = a whole number from 0 to { $max }
json-expected-whole-number = a positive whole number
json-expected-number = a number
json-expected-text = a text
json-expected-boolean = true or false
json-expected-list = a list
json-expected-object = an object

## Refused plans and edits

plan-format = The format “{ $found }” is unknown; this version reads “{ $expected }”.
plan-at = { $place }: { $cause }
plan-exists = { $record } exists already.
plan-missing = { $record } does not exist.
plan-dangling = { $record } refers in “{ $field }” to a missing record: { $target }.
plan-dangling-in-window = { $record } refers to a record that does not exist: { $target }.
plan-repeated = { $record } lists { $value } twice in “{ $field }”.
plan-repeated-in-window = { $record } names { $value } twice.
plan-ags-taken = “{ $by }” has the municipality key { $ags } already.
plan-in-use = { $record } is still used by: { $users }{ $more ->
    [0] .
    *[other] {" "}and { $more } more.
    }
value-address = “{ $value }” is not an address of the form GSSI/sub-address.
value-waiver-key = Waivers are addressed through their finding.

## Names of fields

field-id = Id
field-name = Name
field-site_name = Site
field-state = State
field-plate = Plate code
field-city = City district
field-dispatch_centre = Dispatch centre
field-gssi = GSSI
field-issi = ISSI
field-proof = Readiness
field-group = Group
field-use = Use
field-kind = Kind
field-senders = Senders
field-level = Level
field-address = Address
field-programmes = Programmes
field-programme = Programme
field-municipality = Municipality
field-ags = Official key (AGS)
field-number = Municipality number
field-contact = Contact
field-organisation = Organisation
field-locality = Locality
field-controller_type = Controller type
field-capacity = Capacity
field-screens = The maker’s screens
field-listed_areas = Listed addresses, still without a group
field-kept_columns = Further columns from the list
field-special_signal = Special signal
field-whitelist = Whitelist
field-status_targets = Status targets
field-feedback_targets = Further feedback targets
field-lock_time_s = Lock time
field-reply_window_s = Reply window
field-start_delay_max_s = Longest start delay
field-multipart_wait_s = Multipart wait
field-mains_fault_s = Mains-fault confirmation
field-stored_alarms = Stored alarms
field-self_test_h = Self-test every
field-signals = Signals
field-signal = Signal
field-mowas = MoWaS siren
field-parameter_set = Parameter set
field-areas = Areas
field-extra_addresses = Extra addresses
field-position = Position
field-status = Status
field-radio = Radio
field-site = Commissioning
field-sub = Sub-address
field-hex = Hex
field-meaning = Meaning
field-description = Description
field-five_tone = Five-tone code
field-statewide_reason = Function or need
field-loops = Loops
field-test_alarm_exempt = Exempt from test alarms
field-exempt_unit = Kind of unit
field-exemption_agreement = Agreement with ZRF or dispatch centre
field-unit = Unit
field-holder = Holder
field-profiles = Profiles
field-works_brigade = Works brigade
field-works_agreement = Agreement with the district
field-model = Model
field-serial = Serial number
field-security_card = Security card
field-reply_target = Reply target
field-losses = Losses
field-polygons = Outline
field-rule = Rule
field-subject = Subject
field-detail = Detail
field-reason = Reason
field-by = By
field-on = On
