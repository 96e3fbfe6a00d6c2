/** The states as overview and map show them, and the way from a figure to the sirens behind it. */
import { choices, type RecordKey } from "../../lib/bindings";
import { grouped } from "../../lib/format";
import { t } from "../../lib/i18n.svelte";
import { navigation } from "../../lib/navigation.svelte";

export const readinessStates = choices.ReadinessState.map(([state]) => state);

/** How many more people some sirens would reach if they were ready. */
export function morePeople(count: number): string {
  return t("would-reach-short", { count, people: grouped(count) });
}

export function sirenKeys(ids: Iterable<string>): RecordKey[] {
  return Array.from(ids, (key) => ({ kind: "siren", key }));
}

/** Opens the list of sirens, narrowed to these. */
export function listSirens(label: string, ids: string[]): void {
  navigation.go("siren", { label, only: sirenKeys(ids) });
}
