/** Which fields each kind of record has, and how each is edited. */
import type { Component } from "svelte";
import Capacity from "../../commissioning/controller-types/Capacity.svelte";
import FileLayouts from "../../commissioning/controller-types/FileLayouts.svelte";
import Screens from "../../commissioning/controller-types/Screens.svelte";
import AreaAddress from "../addresses/AreaAddress.svelte";
import FiveToneInput from "../addresses/FiveToneInput.svelte";
import LoopName from "../addresses/LoopName.svelte";
import LoopSub from "../addresses/LoopSub.svelte";
import Programmes from "../addresses/Programmes.svelte";
import SchemeInput from "../addresses/SchemeInput.svelte";
import StateInput from "../addresses/StateInput.svelte";
import { type AnyRecord, choices, type Conventions, type JsonValue, type RecordKind } from "../../lib/bindings";
import SenderIssi from "../senders/SenderIssi.svelte";
import ExtraAddresses from "../sirens/ExtraAddresses.svelte";
import FeedbackTargets from "../sirens/FeedbackTargets.svelte";
import LevelInput from "../sirens/LevelInput.svelte";
import PositionInput from "../sirens/PositionInput.svelte";
import Signals from "../sirens/Signals.svelte";
import SpecialSignal from "../sirens/SpecialSignal.svelte";
import StatusTargets from "../sirens/StatusTargets.svelte";
import KeptColumns from "./KeptColumns.svelte";
import ListedAreas from "./ListedAreas.svelte";
import Losses from "./Losses.svelte";

export type Fields = { [name in string]?: JsonValue };
export type ListedKind = Exclude<RecordKind, "district" | "boundary" | "waiver" | "form">;

/** What an editor of one field gets: the whole record, and the way to change any of it. */
export interface InputProps<R> {
  id: string;
  record: Partial<R>;
  /** Takes a JSON merge patch, and tells whether it was accepted. */
  save: (patch: object) => Promise<boolean>;
  /** The record is not created yet, so `save` only notes the value. */
  isNew?: boolean;
}

type Input =
  | {
      input: "text" | "day" | "number" | "flag";
      unit?: string;
      hint?: (conventions: Conventions) => string | number | undefined;
    }
  | { input: "choice"; options: readonly (readonly [string, string])[]; usual?: string }
  | { input: "listed"; options: (conventions: Conventions) => string[] }
  | { input: "reference" | "references"; kind: RecordKind; ordered?: boolean }
  /** Free text that names a record, which is made if there is none. */
  | { input: "named"; kind: RecordKind }
  | { input: "custom"; editor: Component<InputProps<object>> };

type Row = Input & {
  label?: string;
  /** It is asked for when the record is created. */
  first?: boolean;
  /** It can be set on many records at once. */
  bulk?: boolean;
  /** No record is without it, so it cannot be emptied. */
  required?: boolean;
  when?: (record: Fields, conventions: Conventions) => unknown;
};

export type Field = Row & { name: string };

export type FormKind = ListedKind | "district";

/**
 * A row for each field of the Rust type, in the order in which they are shown. A field that is added there does not
 * compile until it has a row here, or is declared to be edited on another screen.
 */
type Form<Kind extends FormKind> = Record<keyof Extract<AnyRecord, { kind: Kind }>["value"], Row | "elsewhere">;

const first = true;
const bulk = true;
const required = true;
const name: Row = { input: "text", first };
const group: Row = { label: "field-group", input: "reference", kind: "group", first };
const municipality: Row = { input: "named", kind: "municipality", bulk };
const keptColumns: Row = { input: "custom", editor: KeptColumns, when: (record) => record.kept_columns };

function timing(name: keyof Conventions["timings"], unit?: string): Row {
  return { input: "number", unit, bulk, hint: (conventions) => conventions.timings[name] };
}

const forms: { [Kind in FormKind]: Form<Kind> } = {
  district: {
    name,
    state: { input: "custom", editor: StateInput },
    plate: { input: "text" },
    city: { input: "flag" },
    dispatch_centre: {
      input: "listed",
      options: (conventions) => conventions.dispatch_centres,
      when: (_, conventions) => conventions.dispatch_centres.length,
    },
    test_interval_days: { input: "number" },
    needed_level_db: { input: "number", unit: "dB(A)", hint: (conventions) => conventions.needed_level_db },
    boundary_credit: { input: "text" },
    scheme: {
      input: "custom",
      editor: SchemeInput,
      when: (district, conventions) => conventions.may_define_scheme || district.scheme,
    },
  },
  municipality: {
    name,
    ags: { input: "text", first },
    number: { input: "number", when: (record, conventions) => conventions.municipality_numbers || record.number },
    contact: { input: "text", bulk },
  },
  unit: {
    name,
    organisation: { input: "text", first, bulk },
    place_code: {
      input: "text",
      bulk,
      when: (unit, conventions) => conventions.four_block_loop_names || unit.place_code,
    },
    municipality: { ...municipality, first },
    works_brigade: { input: "flag", bulk },
  },
  group: {
    gssi: { input: "number", first },
    name,
    use: { input: "choice", options: choices.GroupUse, first, bulk, required },
  },
  sender: {
    issi: { input: "custom", editor: SenderIssi, first },
    name,
    kind: { input: "choice", options: choices.SenderKind, first, bulk, required },
  },
  whitelist: {
    name,
    senders: { input: "references", kind: "sender", first },
  },
  area: {
    name,
    level: { input: "choice", options: choices.AreaLevel, first, bulk, required },
    gssi: { ...group, bulk, required },
    programmes: { input: "custom", editor: Programmes, first },
    address: { input: "custom", editor: AreaAddress, first },
    special_signal: {
      input: "custom",
      editor: SpecialSignal,
      when: ({ programmes }) => Array.isArray(programmes) && programmes.includes("special"),
    },
    municipality,
  },
  "parameter-set": {
    name,
    whitelist: { input: "reference", kind: "whitelist", first, bulk, required },
    status_targets: { input: "custom", editor: StatusTargets },
    feedback_targets: { input: "custom", editor: FeedbackTargets },
    lock_time_s: timing("lock_time_s", "s"),
    reply_window_s: timing("reply_window_s", "s"),
    start_delay_max_s: timing("start_delay_max_s", "s"),
    multipart_wait_s: timing("multipart_wait_s", "s"),
    mains_fault_s: timing("mains_fault_s", "s"),
    stored_alarms: timing("stored_alarms"),
    self_test_h: timing("self_test_h", "h"),
    signals: { input: "custom", editor: Signals },
    own_wail: "elsewhere",
  },
  "controller-type": {
    name,
    hex: { label: "field-wants_hex", input: "flag" },
    capacity: { input: "custom", editor: Capacity },
    screens: { input: "custom", editor: Screens },
    file_layouts: { input: "custom", editor: FileLayouts },
  },
  siren: {
    id: { input: "text", first },
    name: { label: "field-site_name", input: "text", first },
    municipality,
    locality: { input: "text", bulk },
    issi: { input: "number", first },
    kind: { input: "choice", options: choices.SirenKind, first, bulk },
    parameter_set: { input: "reference", kind: "parameter-set", first, bulk },
    areas: { input: "references", kind: "area", first },
    listed_areas: { input: "custom", editor: ListedAreas, when: (siren) => siren.listed_areas },
    mowas: { input: "flag", first, bulk },
    extra_addresses: { input: "custom", editor: ExtraAddresses },
    controller_type: { input: "reference", kind: "controller-type", bulk },
    status: { input: "choice", options: choices.SirenStatus, usual: "planned", bulk },
    triggering: { input: "choice", options: choices.Triggering, usual: "digital", bulk },
    converted_on: { input: "day", bulk },
    analogue_loop: { input: "text", bulk, when: (siren) => siren.triggering || siren.analogue_loop },
    position: { input: "custom", editor: PositionInput },
    level_db: { input: "custom", editor: LevelInput, bulk },
    range_m: { input: "number", unit: "m", bulk },
    kept_columns: keptColumns,
    radio: "elsewhere",
    site: "elsewhere",
  },
  loop: {
    gssi: group,
    five_tone: { input: "custom", editor: FiveToneInput, first },
    sub: { input: "custom", editor: LoopSub, first },
    name: { input: "custom", editor: LoopName, first },
    description: { input: "text", bulk },
    statewide_reason: { input: "text", bulk },
  },
  profile: {
    name,
    loops: { input: "references", kind: "loop" },
    test_alarm_exempt: { input: "flag", bulk },
    exempt_unit: { input: "choice", options: choices.ExemptUnit, when: (profile) => profile.test_alarm_exempt },
    exemption_agreement: { input: "text", when: (profile) => profile.test_alarm_exempt },
    automatic: { input: "flag", bulk },
  },
  pager: {
    holder: { input: "text", first },
    unit: { input: "named", kind: "unit", first, bulk },
    id: { input: "text", first },
    issi: { input: "number", first },
    status: { input: "choice", options: choices.PagerStatus, usual: "in-use", bulk },
    profiles: { input: "references", kind: "profile", ordered: true, first },
    whitelist: { input: "reference", kind: "whitelist", first, bulk },
    reply_target: { input: "number", bulk },
    model: { input: "text", bulk },
    serial: { input: "text" },
    security_card: { input: "text" },
    works_brigade: { input: "flag", bulk },
    works_agreement: { input: "text", when: (pager) => pager.works_brigade || pager.works_agreement },
    losses: { input: "custom", editor: Losses },
    kept_columns: keptColumns,
  },
};

/** The fields of a kind's form, in order. */
export function fieldsOf(kind: FormKind): Field[] {
  const fields: Field[] = [];
  for (const [name, row] of Object.entries<Row | "elsewhere">(forms[kind])) {
    if (row !== "elsewhere") fields.push({ ...row, name });
  }
  return fields;
}

/** The kinds that a record of this kind cannot be created without. */
export const needs: Partial<Record<ListedKind, ListedKind>> = {
  area: "group",
  loop: "group",
  "parameter-set": "whitelist",
};
