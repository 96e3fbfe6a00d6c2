/** The states as overview and map show them, and the way from a figure to the sirens behind it. */
import { choices, type RecordKey } from "../../lib/bindings";
import { navigation } from "../../lib/navigation.svelte";

export const readinessStates = choices.ReadinessState.map(([state]) => state);

export function sirenKeys(ids: Iterable<string>): RecordKey[] {
  return Array.from(ids, (key) => ({ kind: "siren", key }));
}

/** Opens the list of sirens, narrowed to these. */
export function listSirens(label: string, ids: string[]): void {
  navigation.go("siren", { label, only: sirenKeys(ids) });
}
