/** What the one map shows: today's readiness, a rehearsal, or a real alarm. */
import {
  choices,
  type ComparedAlarm,
  type CoverageBasis,
  type ReadinessState,
  type Rehearsed,
  type Scenario,
  type SirenResult,
} from "../../lib/bindings";
import { say, t } from "../../lib/i18n.svelte";
import { outcomes } from "../../operation/outcomes";
import { readinessStates } from "../overview/states";

export interface Scene {
  /** Which sirens are heard. */
  scenario: Scenario;
  /** The marks that a siren can have. Each is the id of its label. */
  legend: string[];
  markOf: (id: string, readiness: ReadinessState | undefined) => string;
  /** What a siren's tooltip adds. */
  remarkOn?: (id: string) => string;
}

/** A state has its own mark. Any other mark is a letter in a colour of the theme. */
export type Look = { state: ReadinessState } | { sign: string; colour: string };

/** Each mark has a sign of its own as well as a colour. */
const looks: Record<string, Look> = {
  "map-silent": { sign: "○", colour: "muted" },
  "map-not-alerted": { sign: "◇", colour: "muted" },
  "programme-test": { sign: "◐", colour: "accent" },
  "programme-fire": { sign: "■", colour: "error" },
  "programme-warning": { sign: "▲", colour: "warning" },
  "programme-all-clear": { sign: "●", colour: "accent" },
  "programme-special": { sign: "◆", colour: "accent" },
  ...Object.fromEntries(choices.ReadinessState.map(([state, label]) => [label, { state }])),
  ...Object.fromEntries(Object.entries(outcomes).map(([outcome, look]) => [`alarm-outcome-${outcome}`, look])),
};

export const lookOf = (mark: string): Look => looks[mark] ?? { sign: "?", colour: "ink" };

export function readinessScene(basis: CoverageBasis): Scene {
  return {
    scenario: { basis },
    legend: readinessStates.map((state) => `readiness-${state}`),
    markOf: (_, readiness) => `readiness-${readiness}`,
  };
}

export function rehearsalScene({ sirens, silent, basis }: Rehearsed): Scene {
  const idsOf = (cause: "faulty" | null): string[] =>
    silent.flatMap(({ kind, why, ids }) => (kind === "siren" && why === cause ? ids : []));
  const doubtful = idsOf(null);
  const marks = new Map<string, string>([
    ...sirens.map(({ id, programme }) => [id, `programme-${programme}`] as const),
    ...idsOf("faulty").map((id) => [id, "readiness-faulty"] as const),
    ...doubtful.map((id) => [id, "readiness-unknown"] as const),
  ]);
  const doubts = basis.held ? ["readiness-faulty", "readiness-unknown"] : [];
  return {
    scenario: {
      alarm: { title: t("map-rehearsal"), sounding: sirens.map(({ id }) => id), doubtful, failed: idsOf("faulty") },
    },
    legend: [...choices.Programme.map(([, label]) => label), ...doubts, "map-silent"],
    markOf: (id) => marks.get(id) ?? "map-silent",
  };
}

export function alarmScene({ title, sirens }: ComparedAlarm): Scene {
  const results = new Map(sirens.map((siren) => [siren.id, siren]));
  const idsOf = (...wanted: SirenResult["outcome"][]): string[] =>
    sirens.flatMap(({ id, outcome }) => (wanted.includes(outcome) ? [id] : []));
  return {
    scenario: {
      alarm: {
        title: say(title),
        sounding: idsOf("sounded", "unexpected"),
        doubtful: idsOf("unanswered"),
        failed: idsOf("failed"),
      },
    },
    legend: [...Object.keys(outcomes).map((outcome) => `alarm-outcome-${outcome}`), "map-not-alerted"],
    markOf: (id) => (results.has(id) ? `alarm-outcome-${results.get(id)?.outcome}` : "map-not-alerted"),
    remarkOn: (id) => say(results.get(id)?.cause),
  };
}
