/** Which fields each kind of record has, and how each is edited. */
import type { Component } from "svelte";
import AreaAddress from "../addresses/AreaAddress.svelte";
import FiveToneInput from "../addresses/FiveToneInput.svelte";
import LoopName from "../addresses/LoopName.svelte";
import LoopSub from "../addresses/LoopSub.svelte";
import Programmes from "../addresses/Programmes.svelte";
import { choices, type Conventions, type JsonValue, type RecordKind } from "../../lib/bindings";
import ExtraAddresses from "../sirens/ExtraAddresses.svelte";
import FeedbackTargets from "../sirens/FeedbackTargets.svelte";
import PositionInput from "../sirens/PositionInput.svelte";
import Signals from "../sirens/Signals.svelte";
import SpecialSignal from "../sirens/SpecialSignal.svelte";
import StatusTargets from "../sirens/StatusTargets.svelte";
import Losses from "./Losses.svelte";

export type Fields = { [name in string]?: JsonValue };
export type ListedKind = Exclude<RecordKind, "district" | "boundary" | "waiver">;

/** What an editor of one field gets: the whole record, and the way to change any of it. */
export interface InputProps<R> {
  id: string;
  record: Partial<R>;
  /** Takes a JSON merge patch, and tells whether it was accepted. */
  save: (patch: object) => Promise<boolean>;
}

type Input =
  | {
      input: "text" | "number" | "flag";
      unit?: string;
      hint?: (conventions: Conventions) => string | number | undefined;
    }
  | { input: "choice"; options: readonly (readonly [string, string])[]; usual?: string }
  | { input: "listed"; options: (conventions: Conventions) => string[] }
  | { input: "reference" | "references"; kind: RecordKind; ordered?: boolean }
  | { input: "own"; editor: Component<InputProps<object>> };

export type Field = Input & {
  name: string;
  label?: string;
  /** It is asked for when the record is created. */
  first?: boolean;
  /** It can be set on many records at once. */
  bulk?: boolean;
  when?: (record: Fields) => unknown;
};

const first = true;
const bulk = true;
const name: Field = { name: "name", input: "text", first };
const group: Field = { name: "gssi", label: "field-group", input: "reference", kind: "group", first };
const timing = (name: keyof Conventions["timings"], unit?: string): Field => ({
  name,
  input: "number",
  unit,
  bulk,
  hint: (conventions) => conventions.timings[name],
});

export const forms: Record<ListedKind | "district", Field[]> = {
  district: [
    name,
    { name: "state", input: "choice", options: choices.State },
    { name: "plate", input: "text" },
    { name: "city", input: "flag" },
    {
      name: "dispatch_centre",
      input: "listed",
      options: (conventions) => conventions.dispatch_centres,
      when: (district) => district.state === "BY",
    },
  ],
  municipality: [
    name,
    { name: "ags", input: "text", first },
    { name: "number", input: "number" },
    { name: "contact", input: "text", bulk },
  ],
  unit: [
    name,
    { name: "organisation", input: "text", first, bulk },
    { name: "municipality", input: "text", first, bulk },
    { name: "works_brigade", input: "flag", bulk },
  ],
  group: [
    { name: "gssi", input: "number", first },
    name,
    { name: "use", input: "choice", options: choices.GroupUse, first, bulk },
  ],
  sender: [
    { name: "issi", input: "number", first },
    name,
    { name: "kind", input: "choice", options: choices.SenderKind, first, bulk },
  ],
  whitelist: [name, { name: "senders", input: "references", kind: "sender", first }],
  area: [
    name,
    { name: "level", input: "choice", options: choices.AreaLevel, first, bulk },
    { ...group, bulk },
    { name: "programmes", input: "own", editor: Programmes, first },
    { name: "address", input: "own", editor: AreaAddress, first },
    {
      name: "special_signal",
      input: "own",
      editor: SpecialSignal,
      when: ({ programmes }) => Array.isArray(programmes) && programmes.includes("special"),
    },
    { name: "municipality", input: "text", bulk },
  ],
  "parameter-set": [
    name,
    { name: "whitelist", input: "reference", kind: "whitelist", first, bulk },
    { name: "status_targets", input: "own", editor: StatusTargets },
    { name: "feedback_targets", input: "own", editor: FeedbackTargets },
    timing("lock_time_s", "s"),
    timing("reply_window_s", "s"),
    timing("start_delay_max_s", "s"),
    timing("multipart_wait_s", "s"),
    timing("mains_fault_s", "s"),
    timing("stored_alarms"),
    timing("self_test_h", "h"),
    { name: "signals", input: "own", editor: Signals },
  ],
  "controller-type": [name, { name: "hex", input: "flag" }],
  siren: [
    { name: "id", input: "text", first },
    { name: "name", label: "field-site_name", input: "text", first },
    { name: "issi", input: "number", first },
    { name: "kind", input: "choice", options: choices.SirenKind, first, bulk },
    { name: "parameter_set", input: "reference", kind: "parameter-set", first, bulk },
    { name: "areas", input: "references", kind: "area", first },
    { name: "mowas", input: "flag", first, bulk },
    { name: "extra_addresses", input: "own", editor: ExtraAddresses },
    { name: "controller_type", input: "reference", kind: "controller-type", bulk },
    { name: "status", input: "choice", options: choices.SirenStatus, usual: "planned", bulk },
    { name: "municipality", input: "text", bulk },
    { name: "locality", input: "text", bulk },
    { name: "position", input: "own", editor: PositionInput },
  ],
  loop: [
    group,
    { name: "five_tone", input: "own", editor: FiveToneInput, first },
    { name: "sub", input: "own", editor: LoopSub, first },
    { name: "name", input: "own", editor: LoopName, first },
    { name: "description", input: "text", bulk },
    { name: "statewide_reason", input: "text", bulk },
  ],
  profile: [
    name,
    { name: "loops", input: "references", kind: "loop" },
    { name: "test_alarm_exempt", input: "flag", bulk },
    { name: "exempt_unit", input: "choice", options: choices.ExemptUnit, when: (profile) => profile.test_alarm_exempt },
    { name: "exemption_agreement", input: "text", when: (profile) => profile.test_alarm_exempt },
  ],
  pager: [
    { name: "id", input: "text", first },
    { name: "issi", input: "number", first },
    { name: "unit", input: "text", first, bulk },
    { name: "holder", input: "text" },
    { name: "status", input: "choice", options: choices.PagerStatus, usual: "in-use", bulk },
    { name: "profiles", input: "references", kind: "profile", ordered: true, first },
    { name: "whitelist", input: "reference", kind: "whitelist", first, bulk },
    { name: "reply_target", input: "number", bulk },
    { name: "model", input: "text", bulk },
    { name: "serial", input: "text" },
    { name: "security_card", input: "text" },
    { name: "works_brigade", input: "flag", bulk },
    { name: "works_agreement", input: "text", when: (pager) => pager.works_brigade },
    { name: "losses", input: "own", editor: Losses },
  ],
};

/** The kinds that a record of this kind cannot be created without. */
export const needs: Partial<Record<ListedKind, ListedKind>> = {
  area: "group",
  loop: "group",
  "parameter-set": "whitelist",
};
