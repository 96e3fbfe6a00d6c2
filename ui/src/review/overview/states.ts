/** The proof states as overview and map show them, and the way from a figure to the sirens behind it. */
import type { ProofState, RecordKey } from "../../lib/bindings";
import { navigation } from "../../lib/navigation.svelte";

/** In the order of the work, and last what went wrong. */
export const proofStates: ProofState[] = ["incomplete", "unproven", "partial", "proven", "contradicted"];

export function sirenKeys(ids: Iterable<string>): RecordKey[] {
  return Array.from(ids, (key) => ({ kind: "siren", key }));
}

/** Opens the list of sirens, narrowed to these. */
export function listSirens(label: string, ids: string[]): void {
  navigation.go("siren", { label, only: sirenKeys(ids) });
}
