// Generated from the Rust types by src-tauri/src/bindings.rs.

export type About = { version: string, licence: string, 
/**
 * The licences of other people's work that is in the program.
 */
notices: string, };

export type Addition = { note: Note | null, photo: string | null, 
/**
 * The siren does not sound while this fault is open.
 */
does_not_sound: boolean, };

export type Address = { gssi: Gssi, sub: SubAddress, };

export type AddressRun = { first: number, last: number, written: string, };

export type AddressSpace = { gssi: Gssi, name: Name, 
/**
 * The addresses are 0 to `size` − 1.
 */
size: number, columns: number, 
/**
 * The first address of each row, as the state writes it.
 */
rows: Array<string>, used: Array<UsedAddress>, 
/**
 * On the statewide group only the share of the district's dispatch centre counts.
 */
free: Array<AddressRun>, free_count: number, };

export type AddressUse = "sirens" | "pagers" | "both" | "reserved";

export type Adoption = { siren: Name, device: ControllerIdentity, parameters: SirenParameters, 
/**
 * Where the plan cannot say what the controller holds.
 */
differences: Array<Comparison>, 
/**
 * From the siren's parameters so far to those afterwards.
 */
changes: Array<Comparison>, 
/**
 * What is wrong with the siren's plan afterwards, and was not before.
 */
losses: Array<ReadinessReason>, 
/**
 * Changes with what was read and with the plan, so that consent can be tied to both.
 */
fingerprint: string, 
/**
 * The controller is a virtual one, which is never adopted.
 */
practice: boolean, 
/**
 * Whether the plan has been changed.
 */
adopted: boolean, };

export type Ags = string;

export type Alarm = { sender: Issi, address: Address, };

export type AlarmAccount = { occasion: Occasion, log: string | null, 
/**
 * What the user says about the log's columns.
 */
log_columns: ListCorrections, listened: Array<[Name, AlarmReport]>, 
/**
 * Tables that say what was heard, or folders of them.
 */
replies: Array<string>, 
/**
 * What listeners have remarked. An empty note takes back the one on record.
 */
notes: Array<[Name, Note]>, corrects: AlarmCorrection | null, };

export type AlarmCorrection = { 
/**
 * The alarm that is withdrawn as a whole. Its reports carry over, unless the account has newer
 * ones. With `None`, only what listeners now say otherwise is withdrawn.
 */
alarm: Occasion | null, reason: Note | null, };

export type AlarmOutcome = "unanswered" | "sounded" | "unexpected" | "failed";

export type AlarmReport = "nothing" | "stored" | "triggered" | "heard" | "not-heard" | "wrong-signal" | "refused" | "not-triggered";

export type AnyRecord = { "kind": "district", "value": District } | { "kind": "municipality", "value": Municipality } | { "kind": "unit", "value": Unit } | { "kind": "group", "value": Group } | { "kind": "sender", "value": Sender } | { "kind": "whitelist", "value": Whitelist } | { "kind": "area", "value": Area } | { "kind": "parameter-set", "value": ParameterSet } | { "kind": "controller-type", "value": ControllerType } | { "kind": "siren", "value": Siren } | { "kind": "loop", "value": Loop } | { "kind": "profile", "value": Profile } | { "kind": "pager", "value": Pager } | { "kind": "boundary", "value": Boundary } | { "kind": "waiver", "value": Waiver } | { "kind": "form", "value": StoredForm };

export type AppError = { kind: ErrorKind, text: Text, advice: Text | null, };

export type Area = { name: Name, level: AreaLevel, gssi: Gssi, 
/**
 * Without a programme's prefix.
 */
address: number, programmes: Array<Programme>, municipality?: Note, 
/**
 * The pattern of this area's `special` address, in place of the parameter set's.
 */
special_signal?: Signal, };

export type AreaAddresses = { written: string, subs: { [key in Programme]?: Explained }, };

export type AreaLevel = "district" | "municipality" | "locality";

export type Argument = number | string | Array<Argument> | Text;

export type Attachment = { file_name: Name, added_on: Day, caption?: Note, };

export type Backup = { path: string, reason: BackupReason, at: Moment, in_second_folder: boolean, };

export type BackupReason = "routine" | "merge" | "migration" | "restore" | "large" | "erasure";

export type Basis = "plan" | "held";

export type BenchCheck = "address" | "sender" | "mowas" | "stranger" | "foreign-group" | "neighbour" | "full-alarm" | "repeat" | "lock" | "door" | "registration";

export type BenchEvent = { index: number, steps: number, 
/**
 * Before the first alarm it is the registration, which the test waits for.
 */
step: BenchStep, remaining_s: number, results: Array<StepResult>, 
/**
 * Why the test is waiting, and not playing `step`.
 */
pause: Text | null, 
/**
 * Finds the siren again if it is renamed meanwhile; see [`super::siren_with_identity`].
 */
siren_identity: string, };

export type BenchRequest = { siren: Name, line: PeiLine, 
/**
 * The user confirms that the siren is disconnected from the controller.
 */
isolated: boolean, short: boolean, 
/**
 * Tries only the facts that are not proven yet.
 */
open_only: boolean, 
/**
 * Goes on where the last test was paused.
 */
resume: boolean, 
/**
 * Of a virtual controller's clock. Anything but 1 makes the test a practice.
 */
speed: number, };

export type BenchScope = "full" | "short" | "open-facts";

export type BenchStep = { check: BenchCheck, label: Text, 
/**
 * The signal that the installer is asked about.
 */
plays: SirenAddress | null, 
/**
 * The signal of a stored alarm, which follows the first and is not asked about.
 */
then_plays: SirenAddress | null, 
/**
 * The installer must confirm that nothing played, since the PEI would not show it.
 */
watch_silence: boolean, 
/**
 * Until every reply is due and the controller is idle again. It is 0 for a check that shares
 * the time of the step before it.
 */
duration_s: number, };

export type BenchVerdict = "passed" | "unconfirmed" | "failed" | "inconclusive" | "paused";

export type Boundary = { name: Name, 
/**
 * As in a GeoJSON MultiPolygon: polygons of rings of longitude and latitude.
 */
polygons: Array<Array<Array<[number, number]>>>, };

export type BulkEdit = { "edit": "assign", holders: Array<RecordKey>, member: RecordKey, wanted: boolean, } | { "edit": "admit", sender: Sender, whitelists: Array<Name>, } | { "edit": "swap-issi", old: Issi, new: Issi, } | { "edit": "duplicate", original: RecordKey, name: Name, } | { "edit": "convert", sirens: Array<Name>, to: Triggering, on: Day, };

export type BulkEffect = { 
/**
 * How many records are added, changed or removed.
 */
records: number, 
/**
 * The sirens that need a visit afterwards, and the pagers that need an update.
 */
devices: DeviceCount, 
/**
 * Reasons to think that the edit is a mistake.
 */
warnings?: Array<Text>, };

export type BurglaryClass = string;

export type ByHand = { 
/**
 * For scripts: the code of a list, a mark or a timing, `signal-PROGRAMME`, `issi`, `id` or `name`.
 */
what: string, label: Text, 
/**
 * What to enter. It is None where no siren is meant.
 */
value: Text | null, };

export type BytesRead = { done: number, total: number, };

export type Callout = { from: Issi, gssi: Gssi, 
/**
 * Comes round again after 256 callouts.
 */
number: number, subs: Array<SubAddress>, text: string, };

export type CardKind = "alerting-only" | "installer" | "voice";

export type CarriedLoop = { address: Address, label: string, 
/**
 * The place of the first profile that has it, counted from 1.
 */
profile: number, };

export type Cause = { rule: string, severity: Severity, 
/**
 * The id of the message.
 */
message: string, };

export type CellRange = { row: number, column: number, rows: number, columns: number, };

export type Change = { id: number, at: Moment, who: string, 
/**
 * An undo or a redo has the label of its edit.
 */
label: Text, action: ChangeAction, 
/**
 * Only an edit has one.
 */
standing: ChangeState | null, 
/**
 * How many records it touched.
 */
records: number, };

export type ChangeAction = "create" | "edit" | "undo" | "redo" | "erase";

export type ChangeState = "applied" | "undone" | "discarded";

export type ChangeTally = { added: number, changed: number, deleted: number, };

export type ChangedRecord = { record: RecordKey, added: boolean, deleted: boolean, fields: Array<FieldChange>, };

export type Check = { kind: BenchCheck, sender: Issi | null, address: Address | null, 
/**
 * A target that the plan does not have, and that must be found gone.
 */
gone: Target | null, };

export type ChecklistItem = { requirement: Requirement, label: Text, 
/**
 * Where it is answered, as in a finding.
 */
field: string, 
/**
 * The passage of the regulations. Empty where none asks for it in this state.
 */
source: string, } & ({ "standing": "met" } | { "standing": "unanswered" } | { "standing": "unmet", "problem": Text });

export type Choice = { key: RecordKey, label: string, };

export type Column = "ignored" | "id" | "name" | "place" | "description" | "issi" | "gssi" | "group-name" | "group-use" | "five-tone" | "siren-programme" | "dec" | "hex" | "sub" | "level" | "address" | "programmes" | "municipality" | "kind" | "mowas" | "parameter-set" | "areas" | "status" | "latitude" | "longitude" | "east" | "north" | "zone" | "position" | "unit" | "holder" | "whitelist" | "profiles" | "loops" | "cross" | "profile-place" | "model" | "serial" | "card" | "more" | "kept" | "stamp" | "controller-type" | "locality" | "ags" | "municipality-number" | "siren-address" | "house-number" | "first-name" | "latitude-minutes" | "latitude-seconds" | "longitude-minutes" | "longitude-seconds" | "siren" | "date" | "time" | "message" | "heard" | "alarm-day" | "alarm-address" | "readiness" | "next-service" | "triggering" | "converted-on" | "analogue-loop" | "level-db" | "range-m" | "operator" | "installer" | "street" | "construction-started-on" | "commissioned-on" | "remarks" | "mounting" | "ingress-rating" | "impact-rating" | "burglary-class" | "door-contact" | "antenna-line-protected" | "backup-minutes" | "backup-cycles" | "transmit-power-w" | "controller-manufacturer" | "controller-model" | "controller-serial" | "radio-serial" | "radio-build" | "radio-certified" | "radio-control-head" | "radio-voice-groups" | "radio-energy-group" | "card-kind" | "card-number" | "opta" | "interference-checked-on" | "approved-on" | "approval-reference" | "approval-conditions" | "certificate-on" | "certificate-reference" | "registered-on" | "register-reference" | "route-operator" | "route-ttb-kvb" | "route-ttb-ils" | "route-as" | "route-bdbos" | "route-bnetza";

export type CommissioningPath = { stations: Array<StationProgress>, 
/**
 * The controller is set up with its maker's tool, and not over the service port.
 */
by_hand: boolean, 
/**
 * What the siren's controller type says about that. None if it has no type.
 */
way: SetUpWay | null, 
/**
 * The siren was set up by hand and is proven, so its maker's file can be learned.
 */
offers_learning: boolean, 
/**
 * The next siren of the route that is not ready, going round at its end.
 */
next_siren: Name | null, 
/**
 * What was saved on this computer since the siren last changed.
 */
saved: Array<PathProduct>, };

export type ComparedAlarm = { occasion: Occasion, title: Text, summary: Text, 
/**
 * By municipality.
 */
sirens: Array<SirenResult>, 
/**
 * What a log had that was left out.
 */
remarks: Array<Text>, 
/**
 * The results that were not on record before.
 */
new_results: number, new_faults: number, new_notes: number, fault_changes: Array<FaultChange>, proof_changes: Array<ProofChange>, 
/**
 * The sirens of which a listener has said something else before. The worse report counts,
 * unless the first is [corrected](Correction).
 */
disputed: Array<Name>, 
/**
 * By the plan it triggers no siren, so a number is probably mistyped. Ask before recording it.
 */
concerns_nobody: boolean, };

export type Comparison = { edit: Edit, subject: Text, before: Text | null, after: Text | null, values: Pairing, };

export type CompletionQuestion = { topic: QuestionTopic, 
/**
 * Whose number is asked for.
 */
municipality: Name | null, 
/**
 * The headings of the kept columns that are asked about.
 */
columns: Array<Name>, text: Text, };

export type CompletionSummary = { applied: boolean, added: number, changed: number, 
/**
 * While one is open, nothing is added or changed.
 */
questions: Array<CompletionQuestion>, 
/**
 * Open questions that hold nothing up.
 */
optional_questions: Array<CompletionQuestion>, notes: Array<Text>, 
/**
 * The addresses that neither a list nor an answer gave. A note names them too.
 */
made_up: Array<MadeUpAddress>, kinds: Array<KindTally>, 
/**
 * The first of them.
 */
changes: Array<ChangedRecord>, };

export type Connection = { port: string, 
/**
 * The id of an installed description, or the path of one. The open register map if absent.
 */
device?: string | null, baud?: number | null, parity?: Parity | null, unit?: number | null, };

export type ControllerCondition = "sounding" | "door-open" | "mains-fault" | "battery-fault" | "overheated" | "switched-off";

export type ControllerIdentity = { serial: string, model: string, firmware: string, 
/**
 * Of the attached radio.
 */
issi: Issi | null, };

export type ControllerStatus = { identity: ControllerIdentity, capacity: { [key in ImagePart]?: number }, 
/**
 * The state bits that this controller has, and whether each is set.
 */
conditions: { [key in ControllerCondition]?: boolean }, };

export type ControllerTable = "addresses" | "senders" | "targets" | "programmes" | "timings";

export type ControllerType = { name: Name, 
/**
 * The most rows of each table. Of a table that is left out, that is not known.
 */
capacity?: { [key in ControllerTable]?: number }, 
/**
 * The maker's tool wants sub-addresses in hex.
 */
hex?: boolean, 
/**
 * In the order of the maker's tool.
 */
screens?: Array<MakerScreen>, 
/**
 * Of the file that the maker's tool saves and loads: at most one for each kind of siren.
 */
file_layouts?: Array<JsonValue>, };

export type Conventions = { 
/**
 * The programmes that an area can have. None without a scheme.
 */
programmes: Array<Programme>, district_address: number | null, 
/**
 * The state has no scheme, so a district may define its own.
 */
may_define_scheme: boolean, 
/**
 * Area addresses begin with a Gemeindenummer.
 */
municipality_numbers: boolean, 
/**
 * Loops have five-tone codes.
 */
five_tone_loops: boolean, four_block_loop_names: boolean, 
/**
 * Both of the two before. The first release had only this.
 */
bavarian_loops: boolean, 
/**
 * Radios have an OPTA by the state's scheme.
 */
opta: boolean, dispatch_centres: Array<string>, organisations: Array<string>, timings: Timings, signals: { [key in Programme]?: Signal }, whitelist_limit: number, profiles_over_the_air: number, 
/**
 * Unless the district chooses another.
 */
needed_level_db: number, };

export type Conversion = { total: ConversionCount, municipalities: Array<MunicipalityConversion>, 
/**
 * Some siren still has an analogue receiver. Otherwise there is nothing to show.
 */
is_under_way: boolean, 
/**
 * The total in words.
 */
summary: Text, };

export type ConversionCount = { analogue: number, parallel: number, digital: number, };

export type ConvertedFiveTone = { code: FiveTone, sub: Explained, 
/**
 * Another code on this group becomes the same sub-address.
 */
collision: Text | null, };

export type CoverageBasis = "all" | "ready";

export type CoverageGap = { municipality: Name | null, people: number, 
/**
 * Of the cell nearest to the middle of its people.
 */
position: Position, 
/**
 * Where it lies from the nearest siren. It is public, so it has nothing that may be an ISSI.
 */
whereabouts: Text | null, };

export type CoveragePart = "municipalities" | "sirens" | "gaps" | "cells";

export type CoverageTable = { headings: Array<Text>, 
/**
 * What is not known is an empty word.
 */
rows: Array<Array<Argument>>, };

export type Day = string;

export type Decibels = number;

export type DecodedKind = "callout" | "answer" | "status" | "other" | "malformed";

export type DescribedConflict = { 
/**
 * With who changed each side, and when.
 */
message: Text, 
/**
 * Without that.
 */
what: Text, 
/**
 * The name under which [`Decisions::each`] answers it.
 */
id: string, record: RecordKey, decision: MergeSide | null, 
/**
 * Who made this side what it is. Edits from before file format 2 have no known author.
 */
my_author: MergeAuthor | null, their_author: MergeAuthor | null, } & ({ "kind": "field", field: string, mine: JsonValue, theirs: JsonValue, } | { "kind": "record", mine: JsonValue, theirs: JsonValue, } | { "kind": "renamed", theirs: RecordKey, } | { "kind": "deleted", by: MergeSide, } | { "kind": "in-use", by: MergeSide, users: Array<RecordKey>, more: number, } | { "kind": "both-added", mine: JsonValue, theirs: JsonValue, } | { "kind": "namesakes", mine: JsonValue, theirs: JsonValue, 
/**
 * For the other one.
 */
new_id: Name, 
/**
 * The id that [`Decisions::new_ids`] asks for, if it is not free.
 */
taken_id: Name | null, });

export type DescribedErasurePlace = { 
/**
 * The record, with the unit or the site that tells namesakes apart.
 */
whose: Text, 
/**
 * The part of the file, and the field.
 */
label: Text, 
/**
 * The erasure applies to its record.
 */
is_chosen: boolean, record: RecordKey, area: ErasureArea, field: string, excerpt: string, is_erasable: boolean, 
/**
 * The target is not in this field, which goes only because its pager's holder does.
 */
goes_with_holder: boolean, };

export type DescribedFact = { kind: FactKind, status: FactStatus, subject: FactSubject, label: Text, 
/**
 * The kind of evidence that confirmed or contradicted it.
 */
source: ProofSource | null, 
/**
 * A bench test tried some of the cases, not all.
 */
sampled: boolean, 
/**
 * That evidence in words.
 */
evidence: Text | null, problems: Array<Text>, remedy: Remedy | null, };

export type DescribedFault = { number: number, place: string, open: boolean, what: Text, since: Day, closed: Day | null, remarks: Array<FaultRemark>, 
/**
 * A failed real alarm opened it, a user marked it so, or its status keeps this siren silent.
 */
does_not_sound: boolean, 
/**
 * It was closed by hand, which [`reopen`] can take back.
 */
can_reopen: boolean, kind: RecordKind, device: Name, };

export type DescribedMessage = { kind: DecodedKind, summary: Text, raw: string, from: NamedIdentity | null, to: NamedIdentity | null, number: number | null, severity: number | null, subs: Array<SubAddress>, named_subs: Array<NamedSub>, text: string | null, status: StatusCode | null, notes: Array<Text>, 
/**
 * Whom a callout would trigger by the plan, if its sender and group are known.
 */
triggers: Reached | null, };

export type DeviceCount = { sirens: number, pagers: number, };

export type DeviceKey = { kind: RecordKind, device: Name, };

export type DeviceKind = { id: string, name: string, };

export type DispatchComparison = { 
/**
 * Devices hold these, and the centre lacks them.
 */
missing: Array<DispatchDifference>, 
/**
 * The centre has these, and no device holds them.
 */
unknown: Array<DispatchDifference>, different: Array<DispatchDifference>, 
/**
 * How many rows agree with the plan.
 */
matching: number, 
/**
 * How the list was read, and what of it was left out.
 */
notes: Array<Text>, };

export type DispatchDifference = { gssi: Gssi, sub: SubAddress, hex: string, name: string | null, 
/**
 * In the centre's list.
 */
row: number | null, details: Array<Text>, };

export type District = { name: Name, state: State, 
/**
 * The code on number plates.
 */
plate?: Note, 
/**
 * A Stadtkreis or kreisfreie Stadt, which is district and municipality in one.
 */
city: boolean, dispatch_centre?: Note, 
/**
 * How often it sends a test alarm (BY 2.6.1). A siren that has not been heard from for longer
 * gets a note.
 */
test_interval_days?: number, 
/**
 * What people must hear of a siren to count as reached.
 */
needed_level_db?: Decibels, 
/**
 * The source of the boundaries, in the words that its licence asks for. Every map shows it.
 */
boundary_credit?: Note, 
/**
 * It counts only where the state has no scheme.
 */
scheme?: DistrictScheme, };

export type DistrictScheme = { notation: Notation, 
/**
 * How many digits an area's address has in that notation.
 */
digits: number, prefixes: { [key in Programme]?: number }, first_area: number, last_area: number, 
/**
 * The area address that reaches every siren. Without it the district-level area says which.
 */
district_address?: number, };

export type DistrictStatus = { path: string, district: District, 
/**
 * How many of each the plan has.
 */
sirens: number, pagers: number, read_only: boolean, 
/**
 * Grows with every write to the file, by whichever program.
 */
revision: number, is_protected: boolean, 
/**
 * What other programs did when they last wrote to the file.
 */
meanwhile: Meanwhile | null, 
/**
 * Why the last backup that was due was not made.
 */
backup_failure: Text | null, undo: Text | null, redo: Text | null, };

export type DistrictSummary = { path: string, name: Name, total: Tally | null, 
/**
 * Why there is no total.
 */
error: AppError | null, };

export type Due = { place: string, on: Day, overdue: boolean, last: Day, note: Note | null, kind: RecordKind, device: Name, };

export type Edit = "keep" | "add" | "change" | "remove";

export type Effective = { "kind": "siren" } & SirenParameters | { "kind": "pager" } & PagerParameters;

export type EnergyGroup = string;

export type EntryKind = "alarm" | "fault" | "service" | "proof" | "other";

export type ErasableAttachment = { id: Name, 
/**
 * Whose it is or was.
 */
what: Text, kilobytes: number, };

export type Erased = { 
/**
 * How many values changed in the district file, or else in its backups.
 */
erased: number, 
/**
 * Where it still stands in the file or its backups.
 */
stays: Array<DescribedErasurePlace>, 
/**
 * Where else it stands or may stand.
 */
notes: Array<Text>, 
/**
 * The backups that it could not be erased from. Erasing again completes it.
 */
failures: Array<Text>, };

export type Erasure = { target: ErasureTarget, 
/**
 * Without it, every record that the target applies to. A journal entry counts as part of its
 * device, and the history's labels as part of the district.
 */
only: Array<RecordKey> | null, };

export type ErasureArea = "plan" | "journal" | "history" | "author" | "backup";

export type ErasureTarget = { "holder": Note } | { "text": Note } | { "attachment": Name };

export type ErrorKind = "refused" | "bad-input" | "device";

export type Excerpt<T> = { 
/**
 * How long the whole list is.
 */
total: number, offset: number, items: Array<T>, };

export type ExemptUnit = "professional-brigade" | "rescue-service" | "busy-brigade" | "busy-organisation";

export type ExistingFiles = "replace" | "ask";

export type Expectation = { "reacts": Alarm } | { "ignores": Alarm } | { "plays": Alarm } | { "replies": Alarm } | { "locks": Alarm } | { "drops-repeat": Alarm } | { "sends-feedback": Target } | { "sends-status": Target } | "registers";

export type Explained = { dec: SubAddress, hex: string, 
/**
 * The area's address, or the number of a pager loop.
 */
area: number | null, programme: Programme | null, meaning: Text, forbidden: boolean, };

export type ExtraAddress = { gssi: Gssi, sub: SubAddress, programme: Programme, 
/**
 * The pattern of a `special` address, in place of the parameter set's. Other programmes
 * ignore it.
 */
special_signal?: Signal, };

export type FactGroup = { kind: FactKind, 
/**
 * Of its worst fact.
 */
status: FactStatus, confirmed: number, total: number, 
/**
 * Those three in words.
 */
summary: Text, 
/**
 * How, when and on which controller the confirmed ones were confirmed.
 */
confirmations: Array<Text>, };

export type FactKind = "address" | "no-other-address" | "sender" | "no-other-sender" | "reply-rule" | "signal" | "target" | "lock-time" | "behaviour" | "timing";

export type FactStatus = "confirmed" | "open" | "contradicted";

export type FactSubject = { "about": "address", address: Address, } | { "about": "no-other-address" } | { "about": "sender", issi: Issi, } | { "about": "no-other-sender" } | { "about": "reply-rule" } | { "about": "signal", programme: Programme, address: Address | null, } | { "about": "target", target: Target, } | { "about": "no-other-target" } | { "about": "lock-time" } | { "about": "behaviour" } | { "about": "timing", timing: Timing, } | { "about": "delayed-start" };

export type FaultChange = { siren: Name, effect: FaultEffect, what: Text, };

export type FaultEffect = "opens" | "closes" | "drops";

export type FaultRemark = { on: Day, who: string, note: Note | null, photo: string | null, closes: boolean, does_not_sound: boolean, 
/**
 * It is set for a closing that was taken back.
 */
withdrawal: Withdrawal | null, };

export type FieldChange = { field: string, before: JsonValue, after: JsonValue, };

export type FileForSiren = { siren: Name, file: string | null, by_hand: Array<ByHand>, refusal: Text | null, 
/**
 * What became of an earlier file of this name.
 */
note: Text | null, };

export type FileLesson = { siren: Name, file: string, 
/**
 * It is made if it is missing, and given to the siren if that has no type.
 */
controller_type: Name, 
/**
 * Earlier examples are dropped, as when a new version of the tool writes another format.
 */
start_afresh: boolean, 
/**
 * All sirens that have no controller type get this one.
 */
for_all: boolean, };

export type FileOutlook = { controller_type: Name, layout: LayoutView, file_name: string, by_hand: Array<ByHand>, 
/**
 * Why no file can be written.
 */
refusal: AppError | null, };

export type FilledForms = { files: Array<string>, 
/**
 * The files that were there already.
 */
replaced: Array<string>, rows: number, missing: Array<MissingValues>, };

export type Finding = { rule: string, severity: Severity, 
/**
 * The record in which to put it right.
 */
subject: RecordKey, 
/**
 * The field that causes it, as in the plan file. A nested one has dots: `site.opta`.
 */
field: string | null, message: Text, 
/**
 * The passage of the regulations.
 */
source: Text, 
/**
 * Tells apart the findings of one rule about one subject.
 */
detail: Note, waivable: boolean, waiver: Waiver | null, 
/**
 * It was once waived, but is no longer what the user accepted.
 */
lapsed_waiver?: LapsedWaiver, 
/**
 * What the one-click fix would do, where the fix is certain.
 */
fix: Text | null, };

export type FindingGroup = { cause: Cause, count: number, 
/**
 * How many have a certain fix.
 */
fixable: number, first: Finding, };

export type FindingsPage = { errors: number, warnings: number, waived: number, matching: number, findings: Array<Finding>, 
/**
 * How many waivers have lapsed, and the first of them, whatever the filter.
 */
lapsed: number, lapsed_waivers: Array<LapsedWaiver>, };

export type FindingsView = { waived: boolean, filter: string, language: Language, };

export type FiveTone = string;

export type Footing = { 
/**
 * What the controllers were found to hold, and not the plan.
 */
held: boolean, 
/**
 * Those that are neither out of service nor analogue.
 */
sirens: number, 
/**
 * Of those, how many have parameters to rehearse on.
 */
known: number, 
/**
 * Of those, how many are proven to hold today's plan.
 */
proven: number, 
/**
 * Of all that count, how many are ready.
 */
ready: number, text: Text, };

export type Forgotten = { 
/**
 * What is meant to stay.
 */
notes: Array<Text>, 
/**
 * What could not be reached, each with how to finish.
 */
failures: Array<Text>, };

export type FormCell = { 
/**
 * Such as `B4`, or `Blatt 2!B4` in a workbook with several sheets.
 */
cell: Name, 
/**
 * With fields in braces, such as `{ISSI}`.
 */
text: Note, };

export type FormMapping = { source: FormSource, kind: TableKind, 
/**
 * One file for each row, and not a list.
 */
each: boolean, 
/**
 * The fields that are placed on it, beside those that the file has.
 */
cells: Array<FormCell>, };

export type FormSource = { "file": string } | { "stored": Name };

export type FormView = { sheets: Array<ShownSheet>, 
/**
 * The headings of the fields that can be placed.
 */
fields: Array<Text>, 
/**
 * Why it cannot be stored as it is.
 */
problem: Text | null, 
/**
 * Why its list cannot be filled with all rows. It may do for a selection.
 */
warning: Text | null, };

export type FormerFolder = { path: string, is_away: boolean, 
/**
 * In words.
 */
state: Text, };

export type FoundValue = { label: Text, 
/**
 * The names in the file that lead to it.
 */
place: string, 
/**
 * How it is written there.
 */
details: Array<Text>, };

export type GoingBack = { 
/**
 * The file is damaged or gone, and would be made anew.
 */
is_salvage: boolean, 
/**
 * In words. For a salvage, it is what would be lost.
 */
notes: Array<Text>, 
/**
 * The edits since the backup, newest first.
 */
steps: Array<Change>, changes: Array<ChangedRecord>, 
/**
 * The last of several edits. Undoing only that one keeps the others.
 */
undo: Change | null, };

export type Group = { gssi: Gssi, name: Name, use: GroupUse, };

export type GroupStart = { name: string, rows: number, };

export type GroupUse = "fire" | "rescue" | "statewide" | "sirens";

export type Gssi = number;

export type Heard = "as-drawn" | "nothing" | "other" | "endless";

export type Hearing = "none" | "doubtful" | "sure";

export type Holding = "never" | "current" | "out-of-date" | "unknown";

export type ImagePart = "programmes" | "targets" | "senders" | "addresses";

export type ImpactRating = string;

export type ImportConflict = { 
/**
 * Names it in a decision, such as `siren/S-1/issi`. It does not depend on the row's place.
 */
id: string, 
/**
 * Where several sheets are imported.
 */
sheet: string | null, row: number, record: RecordKey, 
/**
 * The column's heading.
 */
column: string, 
/**
 * What the district has.
 */
mine: Text, 
/**
 * What the file has.
 */
theirs: Text, decision: MergeSide | null, };

export type ImportMode = "preview" | "all-or-nothing" | "skip-bad-rows";

export type ImportOptions = { sheet: string | null, 
/**
 * Corrections of the detected columns, by index.
 */
columns: Array<[number, Column]>, 
/**
 * The group of rows that name none.
 */
gssi: Gssi | null, 
/**
 * The zone of UTM coordinates that name none.
 */
utm_zone: number | null, 
/**
 * The reference system of coordinates that name none.
 */
epsg: number | null, 
/**
 * Keeps a pager's columns for which there is no field. They may be personal data.
 */
keep_columns: boolean, 
/**
 * Creates the loops that a list of pagers names by their numbers, if the plan lacks them.
 */
create_loops: boolean, 
/**
 * Corrections for single sheets, when all are imported.
 */
sheets: Array<SheetChoice>, 
/**
 * The side that wins a [`Conflict`], by its id. `Mine` is the district.
 */
decisions: { [key in string]: MergeSide }, 
/**
 * The side that wins every other conflict.
 */
prefer: MergeSide | null, 
/**
 * Of boundaries, takes only those whose official key starts with this district's.
 */
district_key: string | null, 
/**
 * The pager that answers a [`MemberQuestion`], by the question's id. It may be none.
 */
members: { [key in string]: Name | null }, };

export type ImportSummary = { applied: boolean, 
/**
 * Of the first sheet that has a problem, or else the first that was read.
 */
layout: TableLayout | null, sheets: Array<SheetOutcome>, 
/**
 * These five count rows.
 */
added: number, changed: number, unchanged: number, predefined: number, refused_rows: number, refused: Array<Refusal>, 
/**
 * What the user should look at.
 */
notes: Array<Text>, 
/**
 * The other sheets, rows and columns that were not taken, and why.
 */
left_out: Array<Text>, 
/**
 * Some rows name addresses, and neither they nor the plan say on which group.
 */
needs_gssi: boolean, 
/**
 * The loops for whose lack pagers are refused.
 */
unknown_loops: Array<UnknownLoop>, 
/**
 * Values of an export that were changed both there and in the district.
 */
conflicts: Array<ImportConflict>, 
/**
 * Nothing is applied while one is not decided.
 */
open_conflicts: number, 
/**
 * What the lists of units' members change, in plain words.
 */
units: Array<UnitChanges>, 
/**
 * The people in those lists who are new, have left or have a namesake.
 */
questions: Array<MemberQuestion>, 
/**
 * Nothing is applied while one about namesakes is not answered.
 */
open_questions: number, 
/**
 * These two include what the rows need, such as groups, areas and profiles.
 */
totals: Array<KindTotal>, 
/**
 * What is overwritten comes before what is new.
 */
changes: Array<ChangedRecord>, };

export type IngressRating = string;

export type InstallerAnswer = Heard | ReplyMeaning;

export type Interpretation = { reply: string, meaning: ReplyMeaning | null, };

export type Issi = number;

export type JsonValue = number | string | boolean | Array<JsonValue> | { [key in string]: JsonValue } | null;

export type KindTally = { kind: RecordKind, added: number, changed: number, };

export type KindTotal = { kind: RecordKind, added: number, changed: number, };

export type Lane = { kind: RecordKind, ids: Array<Name>, soundings: Array<Sounding>, marks: Array<TimelineMark>, };

export type Language = "de" | "en";

export type Lapse = "facts-changed" | "became-error" | "record-deleted" | "finding-gone";

export type LapsedWaiver = { why: Lapse, rule: Name, subject: RecordKey, 
/**
 * Tells apart the findings of one rule about one subject.
 */
detail: Note, reason: Note, by: Note, on: Day, 
/**
 * How grave the finding was. The waiver of a warning does not cover an error.
 */
severity?: Severity, 
/**
 * A digest of what the finding said. A waiver without one gets it from
 * [`settle_waivers`](crate::rules::settle_waivers).
 */
facts?: Note, 
/**
 * It will never cover a finding again, not even of a new record with its subject's name.
 */
lapsed: boolean, };

export type LargePhoto = { width: number, height: number, kilobytes: number, 
/**
 * In pixels, after scaling.
 */
longer_edge: number, };

export type LastEntry = { kind: EntryKind, device: RecordKey, at: Moment, 
/**
 * The real alarm that it is about.
 */
occasion: Occasion | null, };

export type LayoutView = { kind: SirenKind, 
/**
 * The sirens that it was learned from.
 */
examples: Array<Name>, learned: Array<FoundValue>, by_hand: Array<ByHand>, 
/**
 * What differs between the examples and is not understood. Only learning fills it in.
 */
differences: Array<Text>, 
/**
 * Learning has put this layout in the place of one for a file of another syntax.
 */
replaces_other_format: boolean, };

export type ListBlock = { keys: Array<RecordKey>, columns: Array<string>, };

export type ListCorrections = { 
/**
 * The only sheet to read.
 */
sheet: string | null, 
/**
 * What columns hold, by index.
 */
columns: Array<[number, Column]>, };

export type ListHeading = { id: string, label: Argument, 
/**
 * It is shown as long as the user has not chosen the columns.
 */
usual: boolean, editable: boolean, 
/**
 * Its cells are results of the check, so they may be older than the others.
 */
from_check: boolean, 
/**
 * What can stand in the column, where that is one of a few words.
 */
options: Array<Text>, 
/**
 * For a field of the site's form, where that form has it. A siren's AGS goes with its place.
 */
topic: SiteTopic | null, };

export type ListOrder = { keys: Array<RecordKey>, 
/**
 * The other records of the kind. They tell a row that no longer matches from a deleted one.
 */
filtered_out: Array<RecordKey>, 
/**
 * From the top down. Empty unless the query groups.
 */
groups: Array<GroupStart>, };

export type ListPage = { 
/**
 * The kind's [`columns`]; each has the label `field-<name>`.
 */
columns: Array<string>, 
/**
 * One for each cell of a row.
 */
headings: Array<ListHeading>, 
/**
 * Every column that the table has, hidden or not.
 */
offered: Array<ListHeading>, 
/**
 * How many rows the query has, and how many records of this kind there are.
 */
total: number, unfiltered: number, offset: number, rows: Array<ListRow>, 
/**
 * The last group that starts above the first of the rows.
 */
group_above: GroupStart | null, 
/**
 * The district's revision that the cells are from.
 */
revision: number, 
/**
 * The severities, and the cells that come from the check, are from an earlier revision.
 */
rechecking: boolean, };

export type ListQuery = { kind: RecordKind, 
/**
 * Each word of it must occur in a row.
 */
filter: string, 
/**
 * The index of a column.
 */
sort: number, descending: boolean, with_findings: boolean, using: RecordKey | null, only: Array<RecordKey> | null, 
/**
 * In which labels are filtered and sorted.
 */
language: Language, 
/**
 * With these ids, even none, the table's usual columns are shown but for them. Without, the rows have
 * the few [`columns`] of the kind's list.
 */
hidden: Array<string> | null, 
/**
 * If there are any, the ids of the columns that are shown, in their order. The key stays first.
 */
columns: Array<string>, 
/**
 * The id of a column, in place of `sort`.
 */
sort_by: string | null, 
/**
 * The id of a column whose equal cells are to stand together.
 */
group_by: string | null, 
/**
 * Like `filter`, each for the column with that id.
 */
column_filters: { [key in string]: string }, };

export type ListRow = { key: RecordKey, cells: Array<Argument>, severity: Severity | null, 
/**
 * On the first row of a group.
 */
group: GroupStart | null, };

export type ListView = { columns: Array<string>, sort_by: string | null, descending: boolean, group_by: string | null, column_filters: { [key in string]: string }, };

export type ListedArea = { 
/**
 * Without a programme's prefix.
 */
address: number, programmes: Array<Programme>, };

export type ListedForm = { name: Name, file_name: Name, 
/**
 * That of the filled files.
 */
ending: string, mapping: FormMapping, };

export type ListedUnit = { name: Name, pagers: number, 
/**
 * The pagers by which a search has found the unit, unless its own name fits.
 */
found: Array<Name>, };

export type Loop = { gssi: Gssi, sub: SubAddress, 
/**
 * Kept as typed, so that a rule can say what is wrong with it.
 */
name?: Note, description?: Note, five_tone?: FiveTone, 
/**
 * The function or need that justifies a loop on the statewide group (BY 2.3.5).
 */
statewide_reason?: Note, };

export type LoopEdit = { add: Array<Address>, remove: Array<Address>, 
/**
 * The place of the only profile to change, counted from 1.
 *
 * Without it, a loop is added to the first profile, which is the active one, and removed from
 * all. Otherwise the pager would alert on it again after a switch of profiles.
 */
profile: number | null, };

export type LoopNaming = { names: Array<ProposedName>, 
/**
 * The units that have loops without a name.
 */
units: Array<NamingUnit>, 
/**
 * The loops without a name that belong to no unit.
 */
without_unit: Array<Address>, };

export type LoopsSet = { 
/**
 * How many need an update because of it.
 */
devices: DeviceCount, 
/**
 * Those that have other profiles now.
 */
pagers: Array<Name>, 
/**
 * What else has followed from it, such as a pager that is silent now.
 */
notes: Array<Text>, };

export type Loss = { item: LostItem, lost_on: Day, 
/**
 * To whom and when the loss was reported, or the report's reference.
 */
loss_report?: Note, recovered_on?: Day, recovery_report?: Note, };

export type LostItem = "device" | "security-card";

export type MadeUpAddress = { area: Name, gssi: Gssi, 
/**
 * Without a programme's prefix.
 */
address: number, 
/**
 * The address as the scheme writes it.
 */
written: string, };

export type MakerScreen = { table: ControllerTable, 
/**
 * What the maker calls it.
 */
label: Name, };

export type MakersColumn = "gssi" | "sub" | "sub-dec" | "sub-hex" | "programme" | "signal" | "on" | "off" | "cycles" | "delayed" | "sender" | "mowas" | "status-target" | "feedback-target" | "lock-time" | "reply-window" | "start-delay" | "multipart-wait" | "mains-fault" | "stored-alarms" | "self-test" | "setting" | "value" | "active" | "blocked" | "ignored";

export type MakersTable = { 
/**
 * It is read in place of `pasted`: by the controller type's layout, or else as a table.
 */
file: string | null, pasted: string, 
/**
 * Of the sub-addresses, unless their heading says it.
 */
notation: Notation, 
/**
 * What the user says some headings mean.
 */
columns: Array<[string, MakersColumn]>, };

export type MapBackground = { path: string, 
/**
 * As plain text. QGIS leaves it empty unless the user gives one.
 */
attribution: string | null, min_zoom: number, max_zoom: number, 
/**
 * West, south, east and north, in degrees.
 */
bounds: [number, number, number, number] | null, };

export type MapContents = { 
/**
 * Each boundary, with the longitude and latitude of its label.
 */
outlines: Array<[Boundary, [number, number]]>, readiness: { [key in Name]: ReadinessState }, 
/**
 * How many more people a siren would reach if it were ready.
 */
would_reach: { [key in Name]: number }, 
/**
 * The reached first, so that they cover none of the others.
 */
layers: Array<PeopleLayer>, gaps: Array<CoverageGap>, 
/**
 * Without one, only the ranges are known and every headcount is 0.
 */
has_population: boolean, 
/**
 * The sirens that could sound, but have no range or no position. They reach nobody here.
 */
without_range: Array<Name>, 
/**
 * What makes the figures incomplete.
 */
notes: Array<Text>, 
/**
 * The method's limits, in a line.
 */
limits: Text, 
/**
 * The sources of the population and of the boundaries.
 */
credits: Array<Text>, needed_level_db: number, 
/**
 * One for each boundary, and a last one without a name if people live within none.
 */
municipalities: Array<MunicipalityCoverage>, 
/**
 * One for each siren of the plan, whether it counts or not.
 */
sirens: Array<SirenCoverage>, population: number, reached: number, 
/**
 * Not reached, but within the range of a doubtful siren.
 */
doubtful: number, };

export type MappedColumn = { heading: string, 
/**
 * Absent if the heading is unknown and the column is not kept.
 */
column: Column | null, 
/**
 * Its first value.
 */
sample: string, };

export type Matrix = { columns: Excerpt<MatrixColumn>, rows: Excerpt<MatrixRow>, 
/**
 * The longest names of all rows and of all columns, so that there is room for each.
 */
longest_profile: Name | null, longest_loop: Note | null, };

export type MatrixColumn = { gssi: Gssi, sub: Explained, 
/**
 * A loop's name or description.
 */
name: Note | null, };

export type MatrixFilter = { profiles: string, loops: string, 
/**
 * A loop that none of the shown profiles has gets no column.
 */
used_only: boolean, 
/**
 * Only the profiles that this unit's pagers have, and only its loops.
 */
unit: Name | null, };

export type MatrixRow = { profile: Name, 
/**
 * Positions among all columns.
 */
chosen: Array<number>, mandatory: Array<number>, };

export type Meanwhile = { 
/**
 * The revision in which it was noticed.
 */
revision: number, who: Array<string>, 
/**
 * That of their last step in the history. `None` if they only added to the journal.
 */
label: Text | null, 
/**
 * Another file of the district has taken the place of the open one.
 */
was_replaced: boolean, };

export type Member = { id: Name, holder: Note | null, status: PagerStatus, 
/**
 * In the pager's order.
 */
profiles: Array<Profile>, };

export type MemberCase = "new" | "left" | "namesake";

export type MemberQuestion = { 
/**
 * The unit and the name, or for somebody who has left, the id of their pager.
 */
id: string, case: MemberCase, unit: Name, holder: Note | null, row: number | null, 
/**
 * The possible answers.
 */
pagers: Array<OfferedPager>, 
/**
 * Further answers, for a namesake who may be a new member.
 */
spares: Array<OfferedPager>, answer: Name | null, 
/**
 * Nothing is imported until it is answered, if only with "none".
 */
is_open: boolean, };

export type MergeAuthor = { who: string, at: Moment, };

export type MergeDecisions = { 
/**
 * The winning side of single conflicts, by [`Conflict::id`].
 */
each: { [key in string]: MergeSide }, 
/**
 * The winning side of all other conflicts.
 */
prefer: MergeSide | null, 
/**
 * By the id that two devices have: the id for the one that gives it up, in place of the next
 * free one. Unless it is decided otherwise, that is the package's device.
 */
new_ids: { [key in Name]: Name }, };

export type MergeSide = "mine" | "theirs";

export type MergeSummary = { applied: boolean, 
/**
 * The journal's entries that this copy lacks.
 */
records: number, 
/**
 * The photos and documents that this copy lacks.
 */
attachments: number, changes: Array<ChangedRecord>, conflicts: Array<DescribedConflict>, open_conflicts: number, added: number, changed: number, deleted: number, };

export type Method = "read-back" | "compared" | "ticked-off";

export type Metres = number;

export type MissingValues = { field: Text, records: Array<string>, };

export type Moment = string;

export type Mounting = "public-building" | "private-building" | "outdoors";

export type MowasOffer = { 
/**
 * The district-wide area that the siren lacks.
 */
area: Name | null, 
/**
 * It lacks one, and the district has none yet.
 */
area_to_create: boolean, 
/**
 * The federal senders that its whitelist lacks.
 */
senders: Array<Issi>, 
/**
 * They are those that another state publishes, so the BBK must confirm them.
 */
unconfirmed: boolean, 
/**
 * Where they would go. None until the siren has a parameter set.
 */
whitelist: Name | null, };

export type Municipality = { name: Name, 
/**
 * What tells municipalities of one name apart, and recognises one under another spelling.
 */
ags?: Ags, 
/**
 * The Gemeindenummer, where the state assigns one as a part of area addresses.
 */
number?: number, contact?: Note, };

export type MunicipalityConversion = { 
/**
 * None for the sirens that name no municipality.
 */
name: Note | null, analogue: number, parallel: number, digital: number, };

export type MunicipalityCoverage = { 
/**
 * None for the people who live within no boundary.
 */
name: Name | null, population: number, reached: number, 
/**
 * Not reached, but within the range of a doubtful siren.
 */
doubtful: number, };

export type MunicipalityProgress = { 
/**
 * None for the sirens that name no municipality.
 */
name: Note | null, planned: number, programmed: number, verified: number, tested: number, approved: number, out_of_date: number, 
/**
 * Each siren counts under one state. A state that no siren has is left out.
 */
proofs: { [key in ProofState]?: number }, 
/**
 * Likewise by readiness.
 */
readiness: { [key in ReadinessState]?: number }, errors: number, warnings: number, };

export type Name = string;

export type NameBlocks = { organisation: string, place: string, function: string, };

export type NamedIdentity = { identity: number, name: string | null, };

export type NamedSub = { 
/**
 * Of its loop or area.
 */
name: string | null, dec: SubAddress, hex: string, 
/**
 * The area's address, or the number of a pager loop.
 */
area: number | null, programme: Programme | null, meaning: Text, forbidden: boolean, };

export type NamedView = { name: Text, 
/**
 * It comes with Alarmwart, and cannot be deleted.
 */
is_shipped: boolean, view: ListView, };

export type NamingUnit = { unit: Name, organisation: string | null, place_code: string | null, 
/**
 * Why its loops get no names yet.
 */
problem: Text | null, 
/**
 * Other units whose names start with the same two blocks.
 */
shared_with: Array<Name>, };

export type NeighbourCell = { 
/**
 * The location area.
 */
area: number, carrier?: number, signal_dbm?: number, };

export type NewService = { on: Day, next: Day | null, note: Note | null, };

export type NextStep = { remedy: Remedy, message: Text, };

export type NextTask = "reprogram" | "repair" | "check-radio" | "fix-errors" | "join-warntag" | "update-pagers" | "complete-plan" | "program" | "finish-proof" | "test-alarm" | "get-approval" | "review-warnings";

export type Notation = "dec" | "hex";

export type Note = string;

export type Occasion = { on: Day, at: TimeOfDay | null, alarm: Alarm, };

export type OfferedPager = { id: Name, unit: Note | null, profiles: Array<Name>, };

export type Office = "operator" | "ttb-kvb" | "ttb-ils" | "as" | "bdbos" | "bnetza";

export type Overview = { errors: number, warnings: number, pagers: number, pagers_awaiting: number, open_faults: number, 
/**
 * The first kind of record that a siren needs and the district has none of.
 */
missing: RecordKind | null, 
/**
 * The sirens that are neither out of service nor analogue.
 */
expected: number, 
/**
 * Of those, how many are ready.
 */
sounding: number, faulty: Array<SirenReadiness>, next: Array<OverviewStep>, conversion: Conversion, 
/**
 * Absent if no population was imported.
 */
people: PeopleReached | null, 
/**
 * Counts all open findings of the district, also those about other records than sirens.
 */
total: Tally, municipalities: Array<MunicipalityProgress>, sirens: Array<SirenProgress>, };

export type OverviewStep = { task: NextTask, count: number, text: Text, 
/**
 * Empty for a task that is not about sirens.
 */
sirens: Array<Name>, 
/**
 * How many more people would be reached if all its sirens were ready, where that is known.
 */
would_reach: number | null, };

export type PackageProgress = { done: number, total: number, };

export type PackedColumn = { heading: Name, example: Note, goes_along: boolean, };

export type Packing = { 
/**
 * The whole district if there are none.
 */
sirens: Array<Name>, with_holders: boolean, password: string | null, 
/**
 * The sirens still list them, and a later package can bring their contents.
 */
without_attachments: boolean, 
/**
 * The headings of the sirens' kept columns that go along. By default a whole district has all,
 * and a package of some sirens has none.
 */
kept_columns: Array<Name> | null, };

export type Pager = { id: Name, issi?: Issi, unit?: Note, 
/**
 * A person's name. It can be erased from the history, and stays out of packages for the field.
 */
holder?: Note, whitelist?: Name, 
/**
 * The first is active by default.
 */
profiles: Array<Name>, works_brigade: boolean, 
/**
 * How a works brigade's loops were agreed with the district (BY 2.3.3).
 */
works_agreement?: Note, model?: Note, serial?: Note, security_card?: Note, 
/**
 * Who gets "coming" and "not coming" (BY 2.5).
 */
reply_target?: Issi, status: PagerStatus, losses: Array<Loss>, 
/**
 * Personal data like `holder`, since nobody can tell what a district writes there.
 */
kept_columns: { [key in Name]: Note }, };

export type PagerAddress = { gssi: Gssi, sub: SubAddress, 
/**
 * What the pager shows.
 */
name: Note | null, 
/**
 * The state prescribes it.
 */
mandatory: boolean, };

export type PagerChange = { what: Text, route: UpdateChannel, };

export type PagerEvent = { on: Day, what: Text, 
/**
 * Whom the change gave the pager to, or took it from.
 */
holder: Note | null, };

export type PagerParameters = { 
/**
 * Sorted.
 */
senders: Array<Issi>, 
/**
 * In the pager's order.
 */
profiles: Array<ProfileParameters>, reply_target: Issi | null, };

export type PagerStatus = "in-use" | "spare" | "in-repair" | "lost";

export type PagerSuggestion = { 
/**
 * The one after the highest, if that ends in a number.
 */
id: Name | null, 
/**
 * These two are what most pagers of the unit have.
 */
profiles: Array<Name>, whitelist: Name | null, };

export type PagerUpdate = { 
/**
 * The cable, if any one change needs it.
 */
route: UpdateChannel, changes: Array<PagerChange>, };

export type PagerVerdict = { id: Name, unit: Note | null, sub: SubAddress, };

export type PagerWork = { id: Name, issi: Issi | null, unit: Note | null, 
/**
 * None if it never was.
 */
handed_over: Moment | null, 
/**
 * An error in the plan forbids handing it over.
 */
blocked: boolean, 
/**
 * Pagers that are alike share it.
 */
update: PagerUpdate, };

export type Pairing = { "field": "address", held: SirenAddress | null, wanted: SirenAddress | null, } | { "field": "sender", held: SirenSender | null, wanted: SirenSender | null, } | { "field": "target", held: SirenTarget | null, wanted: SirenTarget | null, } | { "field": "timing", timing: Timing, held: number, wanted: number, };

export type ParameterSet = { name: Name, whitelist: Name, status_targets: Array<StatusTarget>, feedback_targets: Array<Issi>, lock_time_s?: number, reply_window_s?: number, start_delay_max_s?: number, multipart_wait_s?: number, mains_fault_s?: number, stored_alarms?: number, self_test_h?: number, 
/**
 * Patterns in place of the programmes' usual ones.
 */
signals: { [key in Programme]?: Signal }, 
/**
 * Its electronic sirens make the warning's wail by themselves, so the controller switches them
 * on once for a minute. Motor sirens wail only by being switched on and off.
 */
own_wail: boolean, };

export type Parity = "even" | "none" | "odd";

export type PastAlarm = { occasion: Occasion, title: Text, 
/**
 * Only among one siren's alarms.
 */
outcome: AlarmOutcome | null, report: AlarmReport | null, };

export type PastRun = { id: string, at: Moment, when: Text, who: string, purpose: Purpose, method: Method, outcome: WriteOutcome, summary: Text, practice: boolean, port: string | null, device: ControllerIdentity | null, 
/**
 * The controller's state bits that were set.
 */
conditions: Array<ControllerCondition>, has_backup: boolean, 
/**
 * From the backup to what the controller held afterwards.
 */
changes: Array<Comparison>, error: Text | null, };

export type PastService = { on: Day, next: Day | null, note: Note | null, who: string, withdrawal: Withdrawal | null, };

export type PastTest = { 
/**
 * The siren's id today.
 */
siren: Name, at: Moment, when: Text, who: string, practice: boolean, 
/**
 * It was generated from today's plan.
 */
current: boolean, 
/**
 * It was paused, and still holds.
 */
resumable: boolean, 
/**
 * It was of another device, and counts for nothing.
 */
withdrawn: boolean, summary: Text, 
/**
 * What the test was generated from.
 */
parameters: SirenParameters, 
/**
 * It does not try the whole plan.
 */
short: boolean, 
/**
 * It tries what was not proven when it began.
 */
open_only: boolean, steps: number, results: Array<StepResult>, verdict: BenchVerdict, };

export type PastedSenders = { 
/**
 * New on the list.
 */
added: number, 
/**
 * Of those, new in the district.
 */
created: number, };

export type PathProduct = "report" | "package";

export type PeiLine = { port: string, baud: number, hardware_flow: boolean, };

export type PeopleLayer = { hearing: Hearing, meaning: Text, people: number, 
/**
 * Longitude, latitude, side in metres, and people.
 */
squares: Array<[number, number, number, number]>, };

export type PeopleReached = { population: number, reached: number, percent: number, 
/**
 * What makes the figure incomplete, the method's limits, and the source.
 */
notes: Array<Text>, };

export type PlanOutcome = { sirens: number, pagers: number, areas: number, errors: number, warnings: number, };

export type PopulationSummary = { applied: boolean, 
/**
 * The inhabited cells or places that were kept.
 */
cells: number, population: number, 
/**
 * What was left out, and what the user should look at.
 */
notes: Array<Text>, };

export type PortInfo = { name: string, 
/**
 * What a USB adapter calls itself.
 */
adapter: string | null, };

export type Position = { lat: number, lon: number, };

export type Problem = { severity: Severity, message: Text, };

export type Profile = { name: Name, loops: Array<Address>, test_alarm_exempt: boolean, exempt_unit?: ExemptUnit, 
/**
 * The agreement with the ZRF or the dispatch centre that the exemption needs.
 */
exemption_agreement?: Note, 
/**
 * It was made to give a pager its loops, and is deleted when its last pager leaves it.
 */
automatic: boolean, };

export type ProfileParameters = { name: Name, 
/**
 * Sorted.
 */
addresses: Array<PagerAddress>, };

export type Programme = "test" | "fire" | "warning" | "all-clear" | "special";

export type ProgrammingPhase = "reading" | "writing" | "verifying" | "rolling-back";

export type ProofChange = { siren: Name, from: ProofState, to: ProofState, };

export type ProofEntry = { 
/**
 * The same in every copy of the district.
 */
id: string, when: Text, who: string, what: Text, 
/**
 * The program measured it on a port. It can be withdrawn only as being of another device.
 */
measured: boolean, withdrawal: Withdrawal | null, };

export type ProofSource = "read-back" | "table" | "bench-test" | "ticks" | "real-alarm";

export type ProofState = "incomplete" | "contradicted" | "unproven" | "partial" | "proven";

export type ProposedName = { address: Address, unit: Name, 
/**
 * The text that the name was made from.
 */
source: Note | null, name: Note, };

export type ProtectionGaps = { 
/**
 * In words.
 */
notes: Array<Text>, 
/**
 * Some are within reach, and would [catch up](catch_up).
 */
can_catch_up: boolean, };

export type Purpose = "program" | "restore" | "verify" | "manual";

export type Question = { "ask": "signal", plays: SirenAddress, shown: SirenAddress | null, } | { "ask": "silence", shown: SirenAddress | null, } | { "ask": "door" } | { "ask": "meaning", reply: string, };

export type QuestionTopic = "status" | "triggering" | "address-column" | "mowas-sirens" | "gssi" | "dispatch" | "status-target" | "mowas" | "district-loop" | "municipality-number";

export type RadioBuild = "fixed" | "handheld";

export type RadioComparison = { 
/**
 * What adopting the reading would change in the siren's record.
 */
changes: Array<FieldChange>, problems: Array<Text>, 
/**
 * A virtual radio's data is never adopted.
 */
practice: boolean, };

export type RadioDetails = { manufacturer?: Note, model?: Note, version?: Note, 
/**
 * The groups in its codeplug. Empty means not known.
 */
groups: Array<Gssi>, 
/**
 * The Panoramamessung (BY 2.7.9.1).
 */
survey?: Array<SurveyReading>, 
/**
 * Where the siren stood when the last reading was taken.
 */
survey_position?: Position, survey_day?: Day, };

export type RadioReading = { manufacturer: string | null, model: string | null, version: string | null, issi: Issi | null, groups: Array<Gssi>, 
/**
 * False if `groups` may lack some, because the radio's list was refused or garbled.
 */
lists_groups: boolean, direct_mode: boolean | null, 
/**
 * Whether it is registered, in the home network or in a visited one.
 */
registered: boolean | null, 
/**
 * The serving cell's location area.
 */
area: number | null, signal_dbm: number | null, 
/**
 * False if `signal_dbm` is absent because the radio would not say, not for lack of a signal.
 */
tells_signal: boolean, neighbours: Array<NeighbourCell>, };

export type Reached = { sirens: Array<SirenVerdict>, pagers: Array<PagerVerdict>, };

export type ReadColumn = { heading: string, 
/**
 * None for a heading that is not known.
 */
column: MakersColumn | null, };

export type Readiness = { state: ReadinessState, 
/**
 * The state in the words that every list, screen and PDF uses.
 */
label: Text, 
/**
 * All that is wrong is a controller fresh from the factory. Every installer finds that before
 * the first write, so it is not worded as a defect.
 */
awaits_set_up: boolean, 
/**
 * Why it is not ready. What makes it faulty comes first.
 */
reasons: Array<ReadinessReason>, 
/**
 * What is worth knowing, but does not change the state.
 */
notes: Array<ReadinessReason>, 
/**
 * When it last sounded in a real alarm.
 */
last_sounded: Day | null, 
/**
 * When it last sounded, answered an alarm or sent a status.
 */
last_heard_from: Day | null, 
/**
 * Those two in a sentence.
 */
last_news: Text, };

export type ReadinessReason = { kind: ReasonKind, message: Text, 
/**
 * `None` for what follows from today's plan.
 */
on: Day | null, remedy: Text, };

export type ReadinessState = "ready" | "faulty" | "unknown" | "analogue" | "out-of-service";

export type ReasonKind = "failed-alarm" | "disabling-fault" | "switched-off" | "no-power" | "radio-off-network" | "radio-direct-mode" | "radio-other-issi" | "radio-lacks-group" | "unresponsive" | "door-contact" | "contradicted" | "not-set-up" | "plan-error" | "misses-warntag" | "unproven" | "radio-withdrawn" | "entries-lost" | "open-fault" | "radio-unchecked" | "waived-error" | "site-findings" | "overdue";

export type RecentFile = { path: string, name: Name, };

export type RecordKey = { "kind": "district" } | { "kind": "municipality", "key": Name } | { "kind": "unit", "key": Name } | { "kind": "group", "key": Gssi } | { "kind": "sender", "key": Issi } | { "kind": "whitelist", "key": Name } | { "kind": "area", "key": Name } | { "kind": "parameter-set", "key": Name } | { "kind": "controller-type", "key": Name } | { "kind": "siren", "key": Name } | { "kind": "loop", "key": Address } | { "kind": "profile", "key": Name } | { "kind": "pager", "key": Name } | { "kind": "boundary", "key": Name } | { "kind": "waiver", "key": WaiverKey } | { "kind": "form", "key": Name };

export type RecordKind = "district" | "municipality" | "unit" | "group" | "sender" | "whitelist" | "area" | "parameter-set" | "controller-type" | "siren" | "loop" | "profile" | "pager" | "boundary" | "waiver" | "form";

export type RecordView = { record: AnyRecord, 
/**
 * For a device, also those of the shared records that bear on it.
 */
findings: Array<Finding>, 
/**
 * The district's revision that the record is from.
 */
revision: number, 
/**
 * The findings are from an earlier revision.
 */
rechecking: boolean, };

export type Refusal = { 
/**
 * Where several sheets are imported.
 */
sheet: string | null, 
/**
 * 0 stands for the whole file that `sheet` names.
 */
row: number, column: string, value: string, cause: Text, };

export type Rehearsed = { silent: Array<Silent>, problems: Array<Problem>, basis: Footing, 
/**
 * The sirens that should sound, but have an open fault.
 */
faulty: Array<Name>, sirens: Array<SirenVerdict>, pagers: Array<PagerVerdict>, };

export type Remedy = "complete-plan" | "set-up" | "program" | "enter-by-hand" | "compare-table" | "bench-test";

export type ReplyMeaning = "triggered" | "not-triggered" | "stored" | "refused" | "sabotage" | "unrelated";

export type ReportSubject = "district" | { "siren": Name } | { "sheet": Name } | { "pager": Name } | { "profile": Name } | { "alarm": Occasion } | { "due": Day } | { "receipt": Name } | { "unit": Name } | "council";

export type Requirement = "interference-check" | "position" | "survey" | "mounting" | "ingress" | "impact" | "burglary" | "door-contact" | "antenna-line" | "backup-power" | "radio-fixed" | "radio-certified" | "radio-no-control-head" | "radio-no-voice" | "radio-awake" | "radio-groups" | "security-card" | "opta" | "programmed" | "transmit-power" | "certificate" | "approval" | "register" | "loss-reported";

export type RuleExplanation = { name: string, category: Text, title: Text, 
/**
 * When the rule fires.
 */
about: Text, 
/**
 * What would go wrong in an alarm or on site.
 */
why: Text, 
/**
 * How grave its findings are, which may depend on the state and on the siren's status.
 */
level: Text, 
/**
 * The states in which it applies.
 */
states: Text, 
/**
 * Each passage that calls for it, with the title of its document.
 */
sources: Array<Text>, };

export type RunRequest = { siren: Name, connection: Connection, 
/**
 * The user says that controller or radio was replaced, so an unexpected identity is no reason
 * to stop.
 */
replaced: boolean, };

export type RunResult = { siren: Name, purpose: Purpose, device: ControllerIdentity, 
/**
 * The controller is a virtual one, so the run says nothing about the siren.
 */
practice: boolean, conditions: Array<ControllerCondition>, 
/**
 * What differed when the controller was read.
 */
differences: Array<Comparison>, unchanged: Array<Comparison>, 
/**
 * What the controller cannot hold or holds unreadably.
 */
notes: Array<Text>, 
/**
 * Changes with what was read and with what would be written, so that consent can be tied to
 * both.
 */
fingerprint: string, 
/**
 * Absent while nothing has been done.
 */
outcome: WriteOutcome | null, summary: Text | null, 
/**
 * What the installer must do after a failed write.
 */
next_step: Text | null, 
/**
 * What still differs after a failed write.
 */
remaining: Array<Comparison>, error: AppError | null, 
/**
 * Where the siren stands afterwards. Practice has no bearing on that.
 */
proof: SirenProof | null, };

export type SavedFile = { file: string, by_hand: Array<ByHand>, };

export type Scenario = { "basis": CoverageBasis } | { "alarm": { 
/**
 * Says in a saved picture which alarm it is.
 */
title: string, sounding: Array<Name>, doubtful: Array<Name>, 
/**
 * Those that should sound, and are known not to.
 */
failed: Array<Name>, } };

export type SearchHit = { key: RecordKey, 
/**
 * As in its list.
 */
cells: Array<Argument>, };

export type SecondFolder = { path: string, 
/**
 * Why it cannot be relied on just now.
 */
problem: Text | null, };

export type Sender = { issi: Issi, name: Name, kind: SenderKind, };

export type SenderKind = "dispatch" | "mowas" | "works-brigade" | "other";

export type Service = "fire" | "rescue";

export type SetUpWay = { "by": "file" } | { "by": "driver", device: string | null, } | { "by": "sheet" };

export type Settings = { 
/**
 * Of the window.
 */
language: Language, theme: Theme, 
/**
 * For the history and for records, in place of the login name.
 */
user: Name | null, 
/**
 * The installer's firm and its address, for the head of a commissioning record.
 */
firm: Note | null, 
/**
 * Newest first.
 */
recent: Array<RecentFile>, 
/**
 * Gets every backup too. It is meant to be on another drive.
 */
second_backup_folder: string | null, 
/**
 * The second folders of earlier times, each with the districts whose backups it may hold.
 */
former_backup_folders: { [key in string]: Array<string> }, 
/**
 * The MBTiles file behind each district's map, by the district's uid.
 */
map_backgrounds: { [key in string]: string }, };

export type Severity = "warning" | "error";

export type SheetChoice = { name: string, 
/**
 * Without one, the sheet is left out.
 */
kind: TableKind | null, columns: Array<[number, Column]>, };

export type SheetOutcome = { name: string, 
/**
 * Absent if the sheet was not read, and so is the layout.
 */
kind: TableKind | null, layout: TableLayout | null, accepted: number, refused: number, };

export type SheetRow = { 
/**
 * Made of the row's values, so that a tick does not outlast a change to them.
 */
id: string, edit: Edit, 
/**
 * What is to be done with it, in a word or two.
 */
task: Text, subject: Text, 
/**
 * What is typed into the tool.
 */
cells: Array<string>, meaning: Text | null, programme: Programme | null, };

export type SheetScreen = { table: ControllerTable, 
/**
 * The maker's word for it, if the siren's controller type has one.
 */
label: Text, rows: Array<SheetRow>, };

export type ShownCell = { name: string, column: number, 
/**
 * How many rows and columns it covers.
 */
span: [number, number], text: string, has_field: boolean, 
/**
 * The cell that a field goes into if the user picks this one: itself, or the one that it heads.
 */
target: string | null, };

export type ShownSheet = { name: string, 
/**
 * The columns' letters.
 */
columns: Array<string>, 
/**
 * Without the cells that lie under merged ones.
 */
rows: Array<Array<ShownCell>>, };

export type Signal = { on_s: number, off_s: number, cycles: number, };

export type Silence = "sender-not-allowed" | "no-sub-address" | "group-not-held" | "sub-address-not-held" | "full-alarm-ignored" | "radio-lacks-group" | "spare" | "in-repair" | "lost" | "faulty";

export type Silent = { kind: RecordKind, 
/**
 * Absent for sirens of which nobody knows what they would do.
 */
why: Silence | null, reason: Text, ids: Array<Name>, };

export type Siren = { id: Name, 
/**
 * The site.
 */
name?: Note, 
/**
 * Of its radio.
 */
issi?: Issi, kind?: SirenKind, 
/**
 * Marked as a MoWaS siren. It can be one without the mark; see `Plan::is_mowas_siren`.
 */
mowas: boolean, parameter_set?: Name, areas: Array<Name>, 
/**
 * Areas that its row named while the district had no group. Completing the plan makes them.
 */
listed_areas: Array<ListedArea>, extra_addresses: Array<ExtraAddress>, position?: Position, municipality?: Note, 
/**
 * The Ortsteil.
 */
locality?: Note, controller_type?: Name, status: SirenStatus, triggering: Triggering, 
/**
 * When it last went a step from analogue towards digital.
 */
converted_on?: Day, 
/**
 * The loops on which its analogue receiver is or was triggered, as they were typed.
 */
analogue_loop?: Note, 
/**
 * Its sound level at 30 m.
 */
level_db?: Decibels, 
/**
 * How far it is heard, if that is known better than from its level.
 */
range_m?: Metres, radio: RadioDetails, site: Site, kept_columns: { [key in Name]: Note }, };

export type SirenAddress = { gssi: Gssi, sub: SubAddress, programme: Programme, signal: Signal, 
/**
 * It starts after the random delay, which spares the power grid.
 */
delayed: boolean, };

export type SirenCoverage = { id: Name, name: Note | null, position: Position | null, 
/**
 * None if it has neither a range nor a level.
 */
range_m: number | null, hearing: Hearing, 
/**
 * The people within its range.
 */
in_range: number, 
/**
 * Those of them whom no other siren that counts reaches. For a siren that does not count,
 * that is how many more it would reach if it did.
 */
only_reached: number, };

export type SirenHolding = { id: Name, name: Note | null, municipality: Note | null, readiness: Readiness, proof: ProofState, holding: Holding, 
/**
 * Of the newest evidence, unless that is a bench test or a real alarm.
 */
method: Method | null, when: Text | null, has_open_fault: boolean, 
/**
 * How many more people it would reach if it were ready, where that is known.
 */
would_reach: number | null, };

export type SirenKind = "motor" | "electronic";

export type SirenParameters = { timings: Timings, targets: Array<SirenTarget>, senders: Array<SirenSender>, addresses: Array<SirenAddress>, };

export type SirenProgress = { id: Name, name: Note | null, municipality: Note | null, position: Position | null, status: SirenStatus, triggering: Triggering, stages: Array<Stage>, 
/**
 * The one stage that describes it best.
 */
stage: Stage, proof: ProofState, readiness: ReadinessState, 
/**
 * Its own findings that are not waived.
 */
errors: number, warnings: number, };

export type SirenProof = { siren: Name, state: ProofState, 
/**
 * The state in words.
 */
label: Text, 
/**
 * It is contradicted only because the controller is fresh from the factory.
 */
is_not_set_up: boolean, summary: Text, 
/**
 * Whether the siren is ready, for which its proof is not enough.
 */
readiness: Readiness, 
/**
 * The shortest way to a whole proof, in order.
 */
next_steps: Array<NextStep>, 
/**
 * Why some evidence does not count.
 */
notes: Array<Text>, 
/**
 * Whether [`declare_same_controller`] would bring evidence back.
 */
may_be_same_controller: boolean, 
/**
 * The first serial number was entered after the controller had been set up. The user should
 * answer with [`declare_replaced`] or [`declare_same_controller`].
 */
may_be_replaced: boolean, groups: Array<FactGroup>, facts: Array<DescribedFact>, };

export type SirenReadiness = { id: Name, name: Note | null, municipality: Note | null, 
/**
 * How many more people it would reach if it were ready, where that is known.
 */
would_reach: number | null, state: ReadinessState, 
/**
 * The state in the words that every list, screen and PDF uses.
 */
label: Text, 
/**
 * All that is wrong is a controller fresh from the factory. Every installer finds that before
 * the first write, so it is not worded as a defect.
 */
awaits_set_up: boolean, 
/**
 * Why it is not ready. What makes it faulty comes first.
 */
reasons: Array<ReadinessReason>, 
/**
 * What is worth knowing, but does not change the state.
 */
notes: Array<ReadinessReason>, 
/**
 * When it last sounded in a real alarm.
 */
last_sounded: Day | null, 
/**
 * When it last sounded, answered an alarm or sent a status.
 */
last_heard_from: Day | null, 
/**
 * Those two in a sentence.
 */
last_news: Text, };

export type SirenResult = { id: Name, name: Note | null, municipality: Note | null, position: Position | null, due: Programme | null, outcome: AlarmOutcome, report: AlarmReport, cause: Text | null, 
/**
 * What a listener has remarked.
 */
note: Note | null, };

export type SirenSender = { issi: Issi, 
/**
 * It gets no reply but "not triggered".
 */
mowas: boolean, };

export type SirenStatus = "planned" | "installed" | "in-service" | "out-of-service";

export type SirenTarget = { monitoring: boolean, feedback: boolean, } & ({ "issi": Issi } | { "gssi": Gssi });

export type SirenVerdict = { id: Name, name: Note | null, gssi: Gssi, sub: SubAddress, programme: Programme, signal: Signal, 
/**
 * It starts after the random delay, which spares the power grid.
 */
delayed: boolean, };

export type SirensInDoubt = { 
/**
 * Nothing else keeps these from being ready.
 */
turn_ready: Array<Name>, stay_unready: Array<Name>, 
/**
 * Both lists in words.
 */
effects: Array<Text>, };

export type Site = { operator?: Note, 
/**
 * The firm that built the site.
 */
installer?: Note, 
/**
 * The postal address.
 */
address?: Note, commissioned_on?: Day, remarks?: Note, mounting?: Mounting, ingress_rating?: IngressRating, impact_rating?: ImpactRating, burglary_class?: BurglaryClass, door_contact?: boolean, antenna_line_protected?: boolean, 
/**
 * How long the controller and its radio run without mains.
 */
backup_minutes?: number, 
/**
 * How many times the siren can play warning and all-clear without mains.
 */
backup_cycles?: number, 
/**
 * Of all transmitters at the site together.
 */
transmit_power_w?: Watts, controller_manufacturer?: Note, controller_model?: Note, controller_serial?: Note, radio_serial?: Note, radio_build?: RadioBuild, 
/**
 * By the BDBOS.
 */
radio_certified?: boolean, radio_control_head?: boolean, radio_voice_groups?: boolean, radio_energy_group?: EnergyGroup, card_kind?: CardKind, card_number?: Note, 
/**
 * Kept as typed, so that a rule can say what is wrong with it.
 */
opta?: Note, construction_started_on?: Day, 
/**
 * The Prüfung der Rückwirkungsfreiheit (BW 2.5).
 */
interference_checked_on?: Day, 
/**
 * When each office passed on the radio's registration form.
 */
approval_route: { [key in Office]?: Day }, 
/**
 * The Nutzungsfreigabe.
 */
approved_on?: Day, approval_reference?: Note, approval_conditions?: Note, 
/**
 * The Standortbescheinigung.
 */
certificate_on?: Day, certificate_reference?: Note, 
/**
 * The entry in the Warnmittelkataster.
 */
registered_on?: Day, register_reference?: Note, losses: Array<Loss>, 
/**
 * By the id under which the district file keeps the content.
 */
attachments: { [key in Name]: Attachment }, };

export type SiteChoice = { value: string, label: Text, };

export type SiteField = { 
/**
 * As in the plan file, below `site`.
 */
name: string, label: Text, input: SiteInput, 
/**
 * As [`Site::answer`] takes it.
 */
value: string | null, shown: Text | null, };

export type SiteForm = { sections: Array<SiteSection>, 
/**
 * Only what this state and mounting place require.
 */
checklist: Array<ChecklistItem>, };

export type SiteInput = { "kind": "line" } | { "kind": "lines" } | { "kind": "number" } | { "kind": "day" } | { "kind": "choice", "choices": Array<SiteChoice> };

export type SiteSection = { topic: SiteTopic, fields: Array<SiteField>, };

export type SiteTopic = "place" | "enclosure" | "power" | "controller" | "radio" | "card" | "route" | "approval";

export type Sounding = { at_s: number, programme: Programme, signal: Signal, locked_until_s: number, };

export type Stage = "planned" | "programmed" | "verified" | "tested" | "approved" | "out-of-date";

export type State = "BY" | "BW" | "NW" | "other";

export type Station = "plan" | "controller" | "radio" | "bench" | "site" | "report";

export type StationProgress = { station: Station, state: StationState, 
/**
 * What was done there, or what is left.
 */
note: Text, };

export type StationState = "done" | "open" | "wrong";

export type StatusCode = number;

export type StatusTarget = { 
/**
 * Somebody reads them around the clock.
 */
staffed?: boolean, } & ({ "issi": Issi } | { "gssi": Gssi });

export type StepOutcome = "passed" | "unconfirmed" | "failed" | "inconclusive";

export type StepResult = { check: BenchCheck, label: Text, standing: StepOutcome, problems: Array<Text>, 
/**
 * What was observed. Results of the first release have none.
 */
trials: Array<Trial>, 
/**
 * The replies that Alarmwart could not read by itself.
 */
interpretations: Array<Interpretation>, 
/**
 * The check that this settles, so that a resumed test does not run it again.
 */
settles: Check | null, 
/**
 * The controller talked on the PEI, and yet did not react to a valid alarm.
 */
unresponsive: boolean, };

export type StoredForm = { name: Name, 
/**
 * The kind of export whose rows fill it, as `--as` names that.
 */
rows: Name, 
/**
 * It is filled once for each row, and not as a list.
 */
each: boolean, file_name: Name, 
/**
 * The id under which the district file keeps the blank form.
 */
attachment: Name, cells?: Array<FormCell>, };

export type SubAddress = number;

export type SurveyReading = { 
/**
 * Clockwise from north.
 */
bearing_deg: number, 
/**
 * Of the serving cell. None is no signal.
 */
signal_dbm?: number, 
/**
 * The location area of the serving cell.
 */
area?: number, neighbours: Array<NeighbourCell>, 
/**
 * It came from the practice radio, and says nothing about the site.
 */
practice: boolean, };

export type TableComparison = { columns: Array<ReadColumn>, 
/**
 * The rows and cells that say nothing about the controller.
 */
left_out: Array<Text>, 
/**
 * Why the table cannot be read as it is. Nothing is recorded then.
 */
problem: Text | null, 
/**
 * Each value that the table has, or lacks in a list that it has.
 */
lines: Array<Comparison>, matches: boolean, };

export type TableKind = "loops" | "areas" | "senders" | "sirens" | "pagers" | "boundaries" | "work-list" | "addresses" | "all" | "replies" | "status-log" | "pager-updates" | "population" | "pager-loops";

export type TableLayout = { format: string, sheets: Array<string>, sheet: string, 
/**
 * 0 if no row has the headings.
 */
header_row: number, columns: Array<MappedColumn>, 
/**
 * What a column of this kind of table can be.
 */
offered: Array<Column>, 
/**
 * Why no row can be read until the columns are corrected.
 */
problem: Text | null, 
/**
 * A correction on the command line that would solve the problem.
 */
advice: Text | null, };

export type TableSource = { "file": string } | { "pasted": string } | { "files": Array<string> };

export type Tally = { planned: number, programmed: number, verified: number, tested: number, approved: number, out_of_date: number, 
/**
 * Each siren counts under one state. A state that no siren has is left out.
 */
proofs: { [key in ProofState]?: number }, 
/**
 * Likewise by readiness.
 */
readiness: { [key in ReadinessState]?: number }, errors: number, warnings: number, };

export type Target = { "issi": Issi } | { "gssi": Gssi };

export type Text = { id: string, args: { [key in string]: Argument }, };

export type Theme = "system" | "light" | "dark";

export type TimeOfDay = string;

export type TimedCallout = { at_s: number, from: Issi, gssi: Gssi, 
/**
 * Comes round again after 256 callouts.
 */
number: number, subs: Array<SubAddress>, text: string, };

export type Timeline = { length_s: number, 
/**
 * Devices that ignore every callout have none.
 */
lanes: Array<Lane>, basis: Footing, };

export type TimelineMark = { at_s: number, what: Text, };

export type Timing = "lock_time_s" | "reply_window_s" | "start_delay_max_s" | "multipart_wait_s" | "mains_fault_s" | "stored_alarms" | "self_test_h";

export type Timings = { 
/**
 * From the start of a signal until the next may start.
 */
lock_time_s: number, 
/**
 * The window for a reply's random delay.
 */
reply_window_s: number, 
/**
 * The longest random start delay. 0 unless the siren has a motor.
 */
start_delay_max_s: number, multipart_wait_s: number, 
/**
 * How long a mains fault must last to be reported.
 */
mains_fault_s: number, 
/**
 * How many alarms may wait during the lock time.
 */
stored_alarms: number, 
/**
 * 0 is off.
 */
self_test_h: number, };

export type Transfer = { phase: ProgrammingPhase, done: number, total: number, };

export type Trial = { expectation: Expectation, passed: boolean, };

export type Triggering = "analogue" | "parallel" | "digital";

export type TypedAddress = { "dec": string } | { "hex": string } | { "five-tone": string } | { "area": { area: string, programme: Programme, } };

export type TypedAnswer = { topic: QuestionTopic, municipality: Name | null, typed: string, };

export type TypedCell = { column: string, typed: string, };

export type TypedReading = { bearing: string, 
/**
 * In dBm. It must be given unless there is `no_signal`.
 */
level: string, no_signal: boolean, 
/**
 * The serving cell's location area, or nothing.
 */
area: string, };

export type TypedRow = { key: RecordKey, cells: Array<TypedCell>, };

export type TypicalLevel = { level_db: number, label: Text, };

export type UndoOutcome = { "kind": "undone", change: Change, } | { "kind": "foreign", change: Change, } | { "kind": "recorded", entry: LastEntry, change: Change | null, };

export type Unit = { name: Name, organisation?: Note, 
/**
 * The second block of its loops' names (BY 2.3.2), such as `MINHM`.
 */
place_code?: Note, municipality?: Note, 
/**
 * Makes each of its pagers a works brigade's.
 */
works_brigade: boolean, };

export type UnitChange = { 
/**
 * Such as "2 get Tagalarm".
 */
what: Text, who: Array<string>, };

export type UnitChanges = { unit: Name, changes: Array<UnitChange>, };

export type UnitFile = { unit: Name, file: string, };

export type UnitList = { units: Array<ListedUnit>, 
/**
 * How many pagers are on no unit's page.
 */
without_unit: number, 
/**
 * The first of them that a search has found, with their holders.
 */
found_without_unit: Array<[Name, Note | null]>, };

export type UnitLoop = { address: Address, 
/**
 * What the unit's people call it.
 */
label: string, name: Note | null, description: Note | null, 
/**
 * How many of the unit's pagers in use have it.
 */
carriers: number, 
/**
 * No pager in use has it, in this unit or another.
 */
reaches_nobody: boolean, };

export type UnitPage = { unit: Name, loops: Array<UnitLoop>, 
/**
 * In the order of the unit's workbook.
 */
members: Array<Member>, 
/**
 * What a new member can get.
 */
spares: Array<OfferedPager>, 
/**
 * The group that a new loop is most likely on.
 */
group: Gssi | null, };

export type UnknownLoop = { 
/**
 * As its first row has it.
 */
name: string, 
/**
 * Absent if the name is neither a five-tone code nor a sub-address. It cannot be created then.
 */
sub: SubAddress | null, 
/**
 * How many rows name it.
 */
pagers: number, 
/**
 * All of this in a sentence, with the place of the first row.
 */
text: Text, };

export type UpdateChannel = "over-the-air" | "cable";

export type UpdatedPagers = { ticked: Array<Name>, 
/**
 * They were not on the work list.
 */
current: Array<Name>, 
/**
 * Their plan has changed since their update.
 */
outdated: Array<Name>, 
/**
 * An error in the plan forbids ticking them off.
 */
blocked: Array<Name>, unknown: Array<Issi>, 
/**
 * How the list was read, and what of it was left out.
 */
notes: Array<Text>, };

export type Usage = { used_by: Array<Users>, 
/**
 * The devices whose parameters an edit here can change.
 */
devices: DeviceCount, };

export type UsedAddress = { address: number, written: string, use: AddressUse, 
/**
 * The areas and loops on it, and the sirens that hold it as an extra address.
 */
users: Array<RecordKey>, };

export type Users = { kind: RecordKind, count: number, 
/**
 * The first few.
 */
some: Array<RecordKey>, };

export type ValueSheet = { 
/**
 * The siren was set up before, so what is confirmed or ticked off is left out.
 */
only_changes: boolean, 
/**
 * Corrections were ticked off, and only a new comparison can show that they were made.
 */
awaits_comparison: boolean, 
/**
 * The lines are the changes to this other siren's values.
 */
base: Name | null, lines: Array<Comparison>, 
/**
 * The same values, as the maker's tool asks for them.
 */
screens: Array<SheetScreen>, 
/**
 * Of the sub-addresses on the screens.
 */
notation: Notation, 
/**
 * Ties a confirmation to the values that were shown.
 */
fingerprint: string, };

export type Waiver = { rule: Name, subject: RecordKey, 
/**
 * Tells apart the findings of one rule about one subject.
 */
detail: Note, reason: Note, by: Note, on: Day, 
/**
 * How grave the finding was. The waiver of a warning does not cover an error.
 */
severity?: Severity, 
/**
 * A digest of what the finding said. A waiver without one gets it from
 * [`settle_waivers`](crate::rules::settle_waivers).
 */
facts?: Note, 
/**
 * It will never cover a finding again, not even of a new record with its subject's name.
 */
lapsed: boolean, };

export type WaiverKey = { rule: Name, subject: RecordKey, detail: Note, };

export type Warntag = { senders: Array<Issi>, 
/**
 * What is sent for the warning and for the all-clear.
 */
addresses: { [key in Programme]?: Address }, 
/**
 * How many take part.
 */
sirens: number, 
/**
 * The sirens that are not there to warn the public, such as those only for fire alarms.
 */
not_taking_part: Array<Name>, 
/**
 * The sirens that no alarm over TETRA reaches yet.
 */
analogue: Array<Name>, 
/**
 * What the plan lacks for the rehearsal itself.
 */
obstacles: Array<Text>, failures: Array<WarntagFailure>, passed: boolean, summary: Text, basis: Footing, };

export type WarntagFailure = { id: Name, name: Note | null, programme: Programme, senders: Array<Issi>, problem: Text, 
/**
 * Nothing is known against the siren, so it may as well sound as it should.
 */
is_unknown: boolean, };

export type Watts = number;

export type Whitelist = { name: Name, senders: Array<Issi>, };

export type WhitelistComparison = { only_first: Array<Sender>, only_second: Array<Sender>, both: Array<Sender>, };

export type Withdrawal = { on: Day, who: string, reason: Note | null, };

export type WithdrawalEffects = { fault_changes: Array<FaultChange>, proof_changes: Array<ProofChange>, };

export type WithdrawnAlarm = { occasion: Occasion, title: Text, 
/**
 * The sirens that had an answer or a listener, each with what that said.
 */
reports: Array<[Name, AlarmReport]>, withdrawal: Withdrawal, };

export type WorkFilter = { route: UpdateChannel | null, unit: Name | null, };

export type WorkPage = { 
/**
 * Of the district when the list was made; see [`mark_done`].
 */
revision: number, 
/**
 * On either route.
 */
pending: number, 
/**
 * The units that have any of those, each with how many.
 */
units: Array<[string, number]>, pagers: Excerpt<PagerWork>, 
/**
 * See [`unreported_losses`].
 */
losses: Array<Finding>, };

export type WriteOutcome = "verified" | "unchanged" | "holds-old" | "holds-other" | "unknown";

export interface Calls {
  preview_bulk: { input: { edit: BulkEdit }, output: BulkEffect };
  apply_bulk: { input: { edit: BulkEdit }, output: BulkEffect };
  whitelist_names: { input: Record<string, never>, output: Array<Name> };
  edit_impact: { input: { keys: Array<RecordKey>, patch: JsonValue }, output: DeviceCount };
  map: { input: { scenario: Scenario }, output: MapContents };
  coverage_table: { input: { scenario: Scenario, part: CoveragePart }, output: CoverageTable };
  save_coverage: { input: { scenario: Scenario, part: CoveragePart, language: Language, path: string }, output: null };
  typical_levels: { input: Record<string, never>, output: Array<TypicalLevel> };
  import_population: { input: { path: string, options: ImportOptions }, output: PopulationSummary, progress: BytesRead };
  map_background: { input: Record<string, never>, output: MapBackground | null };
  choose_map_background: { input: { path: string | null }, output: null };
  map_tile: { input: { zoom: number, column: number, row: number }, output: string | null };
  choose_file: { input: { extensions: Array<string> }, output: string | null };
  choose_files: { input: { extensions: Array<string> }, output: Array<string> };
  choose_folder: { input: Record<string, never>, output: string | null };
  choose_target: { input: { suggested: string }, output: string | null };
  cancel: { input: { job: number }, output: null };
  quit: { input: Record<string, never>, output: null };
  stay_open: { input: Record<string, never>, output: null };
  about: { input: Record<string, never>, output: About };
  settings: { input: Record<string, never>, output: Settings };
  set_preferences: { input: { language: Language, theme: Theme, user: Name | null }, output: Settings };
  set_firm: { input: { firm: Note | null }, output: Settings };
  logo: { input: Record<string, never>, output: string | null };
  set_logo: { input: { picture: string | null }, output: null };
  forget_file: { input: { path: string }, output: Settings };
  open_launched: { input: Record<string, never>, output: DistrictStatus | null };
  suggest_path: { input: { name: string }, output: string };
  create: { input: { path: string, district: District }, output: DistrictStatus };
  open: { input: { path: string, read_only: boolean }, output: DistrictStatus };
  open_demo: { input: { state: State }, output: DistrictStatus };
  close: { input: Record<string, never>, output: null };
  status: { input: Record<string, never>, output: DistrictStatus };
  read_text: { input: { path: string }, output: string };
  import: { input: { source: TableSource, kind: TableKind, options: ImportOptions, mode: ImportMode }, output: ImportSummary };
  export: { input: { kind: TableKind, path: string, template: boolean, language: Language }, output: number };
  forms: { input: Record<string, never>, output: Array<ListedForm> };
  propose_form: { input: { source: FormSource, kind: TableKind, each: boolean | null, language: Language }, output: FormMapping };
  view_form: { input: { mapping: FormMapping, language: Language }, output: FormView };
  store_form: { input: { name: Name, mapping: FormMapping }, output: null };
  fill_form: { input: { mapping: FormMapping, only: Array<Name> | null, path: string, existing: ExistingFiles, language: Language }, output: FilledForms };
  check_list: { input: { path: string }, output: null };
  read_position: { input: { typed: string }, output: Position };
  load_plan: { input: { path: string }, output: ChangeTally };
  save_plan: { input: { path: string }, output: null };
  history: { input: { about: RecordKey | null, limit: number }, output: Array<Change> };
  change_details: { input: { id: number }, output: Array<ChangedRecord> };
  undo: { input: { agreed: number | null }, output: UndoOutcome };
  redo: { input: Record<string, never>, output: Change };
  erasure_places: { input: { erasure: Erasure }, output: Array<DescribedErasurePlace> };
  erase: { input: { erasure: Erasure }, output: Erased };
  erasable_attachments: { input: Record<string, never>, output: Array<ErasableAttachment> };
  unlock: { input: { path: string, password: string }, output: null };
  protect: { input: { password: string | null }, output: Array<Text> };
  password_weakness: { input: { password: string }, output: Text | null };
  protect_warnings: { input: Record<string, never>, output: Array<Text> };
  protection_gaps: { input: Record<string, never>, output: ProtectionGaps };
  locked_backup: { input: Record<string, never>, output: string | null };
  let_backups_catch_up: { input: Record<string, never>, output: Array<Text> };
  forget_warnings: { input: { path: string }, output: Array<Text> };
  forget_district: { input: { path: string }, output: Forgotten };
  packed_columns: { input: { packing: Packing }, output: Array<PackedColumn> };
  pack: { input: { packing: Packing, path: string }, output: null, progress: PackageProgress };
  merge: { input: { path: string, password: string | null, decisions: MergeDecisions, preview: boolean }, output: MergeSummary, progress: PackageProgress };
  unpack: { input: { path: string, password: string | null, target: string, new_password: string | null }, output: DistrictStatus };
  backups: { input: Record<string, never>, output: Array<Backup> };
  sirens_in_doubt: { input: Record<string, never>, output: SirensInDoubt };
  settle_losses: { input: { reason: Note }, output: number };
  going_back: { input: { file: string, backup: string }, output: GoingBack };
  preview_salvage: { input: { file: string }, output: GoingBack };
  salvage: { input: { file: string }, output: Array<Text> };
  backups_of: { input: { file: string }, output: Array<Backup> };
  go_back: { input: { file: string, backup: string }, output: Array<Text> };
  second_backup_folder: { input: Record<string, never>, output: SecondFolder | null };
  choose_second_backup_folder: { input: { folder: string | null }, output: null };
  former_backup_folders: { input: Record<string, never>, output: Array<FormerFolder> };
  write_off_backup_folder: { input: { folder: string }, output: null };
  large_photo: { input: { path: string }, output: LargePhoto | null };
  attach_scaled_down: { input: { siren: Name, path: string }, output: null };
  learn_file: { input: { lesson: FileLesson }, output: LayoutView };
  file_layouts: { input: { controller_type: Name }, output: Array<LayoutView> };
  forget_layout: { input: { controller_type: Name, kind: SirenKind }, output: null };
  file_outlook: { input: { siren: Name, base: string | null }, output: FileOutlook | null };
  write_makers_file: { input: { siren: Name, path: string, base: string | null }, output: SavedFile };
  write_makers_files: { input: { controller_type: Name, folder: string }, output: Array<FileForSiren> };
  is_demo: { input: Record<string, never>, output: boolean };
  save_practice_file: { input: { siren: Name, path: string }, output: null };
  record_alarm: { input: { account: AlarmAccount, preview: boolean }, output: ComparedAlarm };
  write_reply_sheets: { input: { occasion: Occasion, folder: string, language: Language }, output: Array<string> };
  past_alarms: { input: Record<string, never>, output: Array<PastAlarm> };
  past_alarm: { input: { occasion: Occasion }, output: ComparedAlarm };
  alarms_of_siren: { input: { siren: Name }, output: Array<PastAlarm> };
  withdraw_alarm: { input: { occasion: Occasion, siren: Name | null, reason: Note }, output: null };
  withdrawal_effects: { input: { occasion: Occasion, siren: Name | null }, output: WithdrawalEffects };
  withdrawn_alarms: { input: { siren: Name | null }, output: Array<WithdrawnAlarm> };
  reopen_fault: { input: { number: number, reason: Note }, output: null };
  faults: { input: Record<string, never>, output: Array<DescribedFault> };
  open_faults: { input: Record<string, never>, output: Array<DescribedFault> };
  open_fault: { input: { device: DeviceKey, addition: Addition }, output: number };
  update_fault: { input: { number: number, addition: Addition, closes: boolean }, output: null };
  record_services: { input: { devices: Array<DeviceKey>, service: NewService }, output: null };
  withdraw_service: { input: { device: DeviceKey, on: Day, reason: Note, correction: NewService | null }, output: null };
  pending_service: { input: { device: DeviceKey }, output: Day | null };
  services: { input: { device: DeviceKey }, output: Array<PastService> };
  due: { input: { by: Day }, output: Array<Due> };
  export_due: { input: { by: Day, language: Language, path: string }, output: null };
  list_layout: { input: { path: string, kind: TableKind, corrections: ListCorrections }, output: TableLayout };
  compare_dispatch: { input: { path: string, gssi: Gssi | null, corrections: ListCorrections }, output: DispatchComparison };
  issue_pager: { input: { id: Name, holder: Note }, output: null };
  return_pager: { input: { id: Name, for_repair: boolean }, output: null };
  replace_pager: { input: { old: Name, spare: Name, card_moves: boolean, old_becomes: PagerStatus }, output: null };
  spare_pagers: { input: Record<string, never>, output: Array<Name> };
  pager_history: { input: { id: Name }, output: Array<PagerEvent> };
  updated_pagers: { input: { path: string, corrections: ListCorrections, preview: boolean }, output: UpdatedPagers };
  find_units: { input: { typed: string }, output: UnitList };
  unit_page: { input: { unit: Name, further_loops: Array<Address> }, output: UnitPage };
  add_member: { input: { unit: Name, holder: Name, spare: Name | null, issi: string | null }, output: Name };
  namesakes: { input: { unit: Name, holder: string }, output: Array<Name> };
  loops_for: { input: { unit: Name, purpose: string }, output: Array<Address> };
  add_unit_loop: { input: { unit: Name, address: Address, purpose: Name }, output: null };
  pager_loops: { input: { id: Name }, output: Array<CarriedLoop> };
  set_loops: { input: { ids: Array<Name>, edit: LoopEdit }, output: LoopsSet };
  paste_crosses: { input: { ids: Array<Name>, loops: Array<Address>, cells: string }, output: LoopsSet };
  unit_workbooks: { input: { unit: Name | null, folder: string, language: Language }, output: Array<UnitFile> };
  propose_loop_names: { input: Record<string, never>, output: LoopNaming };
  name_loops: { input: { names: Array<ProposedName> }, output: null };
  build_loop_name: { input: { blocks: NameBlocks }, output: string };
  split_loop_name: { input: { name: string }, output: NameBlocks | null };
  convert_five_tone: { input: { gssi: Gssi, typed: string, editing: Address | null }, output: ConvertedFiveTone };
  next_free_loop: { input: { gssi: Gssi, service: Service }, output: Explained };
  matrix: { input: { filter: MatrixFilter, rows: { start: number, end: number, }, columns: { start: number, end: number, } }, output: Matrix };
  profile_addresses: { input: { name: Name }, output: Array<PagerAddress> };
  set_loop: { input: { name: Name, address: Address, wanted: boolean }, output: null };
  identical_profiles: { input: Record<string, never>, output: Array<Array<Name>> };
  merge_profiles: { input: { keep: Array<Name> }, output: number };
  work_list: { input: { filter: WorkFilter, limit: number }, output: WorkPage };
  ready_pagers: { input: { filter: WorkFilter }, output: Array<Name> };
  export_work: { input: { filter: WorkFilter, kind: TableKind, path: string, language: Language }, output: number };
  mark_done: { input: { ids: Array<Name>, seen: number }, output: null };
  list_order: { input: { query: ListQuery }, output: ListOrder };
  page: { input: { query: ListQuery, keys: Array<RecordKey> }, output: ListPage };
  headings: { input: { kind: RecordKind }, output: Array<ListHeading> };
  views: { input: { kind: RecordKind }, output: Array<NamedView> };
  save_view: { input: { kind: RecordKind, name: Name, view: ListView | null }, output: null };
  set_for_all: { input: { keys: Array<RecordKey>, patch: JsonValue, cells: Array<TypedCell> }, output: Array<RecordKey> };
  finish_check: { input: Record<string, never>, output: null };
  set_cells: { input: { rows: Array<TypedRow>, language: Language }, output: Array<RecordKey> };
  copy_cells: { input: { query: ListQuery, block: ListBlock }, output: string };
  paste_cells: { input: { query: ListQuery, block: ListBlock, range: CellRange, clipboard: string, adds_rows: boolean }, output: Array<RecordKey> };
  fill_down: { input: { query: ListQuery, block: ListBlock }, output: Array<RecordKey> };
  save_table: { input: { query: ListQuery, path: string }, output: null };
  suggest_pager: { input: { unit: string }, output: PagerSuggestion };
  menu: { input: { kind: RecordKind }, output: Array<Choice> | null };
  choices: { input: { kind: RecordKind, typed: string, without: Array<RecordKey> }, output: Excerpt<Choice> };
  chosen: { input: { keys: Array<RecordKey> }, output: Array<Choice> };
  search: { input: { typed: string, language: Language }, output: Array<SearchHit> };
  record: { input: { key: RecordKey }, output: RecordView | null };
  record_at_once: { input: { key: RecordKey }, output: RecordView | null };
  usage: { input: { key: RecordKey }, output: Usage };
  add: { input: { kind: RecordKind, fields: JsonValue }, output: RecordKey };
  edit: { input: { keys: Array<RecordKey>, patch: JsonValue }, output: Array<RecordKey> };
  delete: { input: { keys: Array<RecordKey> }, output: null };
  merge_into: { input: { keys: Array<RecordKey>, into: RecordKey }, output: null };
  effective: { input: { id: Name, kind: RecordKind }, output: Effective };
  preview_completion: { input: { answers: Array<TypedAnswer> }, output: CompletionSummary };
  complete: { input: { answers: Array<TypedAnswer> }, output: CompletionSummary };
  plan_outcome: { input: Record<string, never>, output: PlanOutcome };
  mowas_offer: { input: { id: Name }, output: MowasOffer };
  accept_mowas_senders: { input: { id: Name }, output: null };
  conventions: { input: { state: State }, output: Conventions };
  convert: { input: { state: State, typed: TypedAddress }, output: Explained };
  explain: { input: { state: State, subs: Array<SubAddress> }, output: Array<Explained> };
  read_issi: { input: { typed: string }, output: Issi };
  read_gssi: { input: { typed: string }, output: Gssi };
  read_area: { input: { state: State, typed: string }, output: number };
  area_addresses: { input: { state: State, area: number }, output: AreaAddresses };
  compare_whitelists: { input: { first: Name, second: Name }, output: WhitelistComparison };
  paste_senders: { input: { name: Name, pasted: string }, output: PastedSenders };
  route: { input: { typed: string, only_open: boolean, limit: number }, output: Excerpt<SirenHolding> };
  route_by_reach: { input: { typed: string, only_open: boolean, limit: number }, output: Excerpt<SirenHolding> };
  holding: { input: { siren: Name }, output: SirenHolding | null };
  runs: { input: { siren: Name }, output: Array<PastRun> };
  compare_backup: { input: { siren: Name, run: string }, output: Array<Comparison> };
  program: { input: { request: RunRequest, consent: string | null }, output: RunResult, progress: Transfer };
  restore: { input: { request: RunRequest, run: string, consent: string | null }, output: RunResult, progress: Transfer };
  verify: { input: { request: RunRequest }, output: RunResult, progress: Transfer };
  adopt: { input: { request: RunRequest, consent: string | null }, output: Adoption, progress: Transfer };
  watch_controller: { input: { siren: Name, connection: Connection }, output: null, progress: ControllerStatus };
  search_line: { input: { connection: Connection }, output: Connection, progress: Transfer };
  commissioning_path: { input: { siren: Name }, output: CommissioningPath };
  note_saved: { input: { siren: Name, product: PathProduct }, output: null };
  value_sheet: { input: { siren: Name, everything: boolean, base: Name | null, notation: Notation | null }, output: ValueSheet };
  ticked_rows: { input: { siren: Name }, output: Array<string> };
  keep_ticked_rows: { input: { siren: Name, rows: Array<string> }, output: null };
  tick_off: { input: { siren: Name, base: Name | null, seen: string }, output: null };
  compare_table: { input: { siren: Name, table: MakersTable, preview: boolean }, output: TableComparison };
  proof: { input: { siren: Name }, output: SirenProof };
  proof_entries: { input: { siren: Name }, output: Array<ProofEntry> };
  withdraw_proof_entry: { input: { siren: Name, id: string, reason: Note, another_device: boolean }, output: null };
  declare_replaced: { input: { siren: Name }, output: null };
  declare_same_controller: { input: { siren: Name }, output: null };
  site: { input: { siren: Name }, output: SiteForm };
  answer_site: { input: { siren: Name, field: string, typed: string }, output: null };
  previous_site: { input: { siren: Name }, output: Name | null };
  take_over_site: { input: { siren: Name, from: Name }, output: number };
  attach: { input: { siren: Name, path: string }, output: Text | null };
  hand_over_siren: { input: { siren: Name, packing: Packing, language: Language, record: string }, output: string };
  generate_opta: { input: { siren: Name, district: string, place: string }, output: null };
  photo: { input: { id: string }, output: string | null };
  save_attachment: { input: { id: string, path: string }, output: null };
  ports: { input: Record<string, never>, output: Array<PortInfo> };
  descriptions: { input: Record<string, never>, output: Array<DeviceKind> };
  add_description: { input: { path: string }, output: DeviceKind };
  save_transcript: { input: { path: string }, output: null };
  read_radio: { input: { line: PeiLine, siren: Name }, output: RadioReading };
  compare_radio: { input: { siren: Name, reading: RadioReading }, output: RadioComparison };
  adopt_radio: { input: { siren: Name, reading: RadioReading }, output: null };
  adopt_radio_if_certain: { input: { siren: Name, reading: RadioReading }, output: boolean };
  meter: { input: { line: PeiLine }, output: null, progress: SurveyReading };
  read_survey_reading: { input: { typed: TypedReading }, output: SurveyReading };
  add_survey_reading: { input: { siren: Name, reading: SurveyReading }, output: null };
  decode: { input: { parts: Array<string>, from: Issi | null, gssi: Gssi | null }, output: Array<DescribedMessage> };
  monitor: { input: { line: PeiLine }, output: null, progress: DescribedMessage };
  bench_plan: { input: { siren: Name, scope: BenchScope }, output: Array<BenchStep> };
  bench_test: { input: { request: BenchRequest }, output: PastTest, progress: BenchEvent };
  siren_with_identity: { input: { identity: string }, output: Name | null };
  bench_question: { input: Record<string, never>, output: Question | null };
  bench_answer: { input: { answer: InstallerAnswer | null }, output: null };
  bench_tests: { input: { siren: Name }, output: Array<PastTest> };
  findings: { input: { waived: boolean, filter: string, language: Language, limit: number }, output: FindingsPage };
  rules: { input: Record<string, never>, output: Array<RuleExplanation> };
  finding_groups: { input: { view: FindingsView }, output: Array<FindingGroup> };
  findings_of: { input: { view: FindingsView, cause: Cause, limit: number }, output: Excerpt<Finding> };
  fix_all: { input: { view: FindingsView, cause: Cause }, output: number };
  preview_fix_all: { input: { view: FindingsView, cause: Cause }, output: Array<Name> };
  preview_fix: { input: { keys: Array<WaiverKey> }, output: Array<Name> };
  waive_all: { input: { view: FindingsView, cause: Cause, reason: Note }, output: number };
  blocking: { input: { siren: Name }, output: Array<Finding> };
  fix: { input: { keys: Array<WaiverKey> }, output: null };
  waive: { input: { keys: Array<WaiverKey>, reason: Note }, output: null };
  remove_lapsed_waivers: { input: Record<string, never>, output: number };
  known_subs: { input: { gssi: Gssi, typed: string, language: Language }, output: Excerpt<[SubAddress, string]> };
  rehearse: { input: { basis: Basis, callout: Callout }, output: Rehearsed };
  play: { input: { basis: Basis, sends: Array<TimedCallout> }, output: Timeline };
  warntag: { input: { basis: Basis }, output: Warntag };
  overview: { input: Record<string, never>, output: Overview };
  overview_by_reach: { input: Record<string, never>, output: Overview };
  sirens_in_area: { input: { area: Name }, output: Array<Name> };
  address_spaces: { input: Record<string, never>, output: Array<AddressSpace> };
  summaries: { input: Record<string, never>, output: Array<DistrictSummary> };
  report: { input: { subject: ReportSubject, language: Language, path: string }, output: null };
}

export const choices = {
  AreaLevel: [["district","area-level-district"],["municipality","area-level-municipality"],["locality","area-level-locality"]],
  ExemptUnit: [["professional-brigade","exempt-unit-professional-brigade"],["rescue-service","exempt-unit-rescue-service"],["busy-brigade","exempt-unit-busy-brigade"],["busy-organisation","exempt-unit-busy-organisation"]],
  GroupUse: [["fire","group-use-fire"],["rescue","group-use-rescue"],["statewide","group-use-statewide"],["sirens","group-use-sirens"]],
  LostItem: [["device","lost-item-device"],["security-card","lost-item-security-card"]],
  MakersColumn: [["gssi","makers-column-gssi"],["sub","makers-column-sub"],["sub-dec","makers-column-sub-dec"],["sub-hex","makers-column-sub-hex"],["programme","makers-column-programme"],["signal","makers-column-signal"],["on","makers-column-on"],["off","makers-column-off"],["cycles","makers-column-cycles"],["delayed","makers-column-delayed"],["sender","makers-column-sender"],["mowas","makers-column-mowas"],["status-target","makers-column-status-target"],["feedback-target","makers-column-feedback-target"],["lock-time","makers-column-lock-time"],["reply-window","makers-column-reply-window"],["start-delay","makers-column-start-delay"],["multipart-wait","makers-column-multipart-wait"],["mains-fault","makers-column-mains-fault"],["stored-alarms","makers-column-stored-alarms"],["self-test","makers-column-self-test"],["setting","makers-column-setting"],["value","makers-column-value"],["active","makers-column-active"],["blocked","makers-column-blocked"],["ignored","makers-column-ignored"]],
  PagerStatus: [["in-use","pager-status-in-use"],["spare","pager-status-spare"],["in-repair","pager-status-in-repair"],["lost","pager-status-lost"]],
  Programme: [["test","programme-test"],["fire","programme-fire"],["warning","programme-warning"],["all-clear","programme-all-clear"],["special","programme-special"]],
  ReadinessState: [["ready","readiness-ready"],["faulty","readiness-faulty"],["unknown","readiness-unknown"],["analogue","readiness-analogue"],["out-of-service","readiness-out-of-service"]],
  SenderKind: [["dispatch","sender-kind-dispatch"],["mowas","sender-kind-mowas"],["works-brigade","sender-kind-works-brigade"],["other","sender-kind-other"]],
  Service: [["fire","service-fire"],["rescue","service-rescue"]],
  SirenKind: [["motor","siren-kind-motor"],["electronic","siren-kind-electronic"]],
  SirenStatus: [["planned","siren-status-planned"],["installed","siren-status-installed"],["in-service","siren-status-in-service"],["out-of-service","siren-status-out-of-service"]],
  State: [["BY","state-BY"],["BW","state-BW"],["NW","state-NW"],["other","state-other"]],
  Triggering: [["analogue","triggering-analogue"],["parallel","triggering-parallel"],["digital","triggering-digital"]],
} as const;

export const readinessMarks = {
  "ready": {"colour":"#1f8a45","shape":"M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1z","glyph":"M4.8 8.3l2.2 2.2 4.2-4.6"},
  "faulty": {"colour":"#d0342c","shape":"M1.5 1.5h13v13h-13z","glyph":"M5.3 5.3l5.4 5.4m0-5.4l-5.4 5.4"},
  "unknown": {"colour":"#b87400","shape":"M8 0l8 8-8 8-8-8z","glyph":"M6.3 6.3a1.7 1.7 0 1 1 2.5 1.5c-.5.3-.8.6-.8 1.1M8 11.5v.1"},
  "analogue": {"colour":"#64748b","shape":"M4.3 1.6h7.4L15.4 8l-3.7 6.4H4.3L.6 8z","glyph":"M4 8c1.3-3.5 2.7-3.5 4 0s2.7 3.5 4 0"},
  "out-of-service": {"colour":"#858e9b","shape":"M4.5 4h7a4 4 0 0 1 0 8h-7a4 4 0 0 1 0-8z","glyph":"M4.5 8h7"},
} as const;
