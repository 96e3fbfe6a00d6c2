/** What the set-up knows beyond the plan. It outlives the page, so that looking at another tab loses nothing. */
import { SvelteMap } from "svelte/reactivity";
import type { ImportSummary } from "../../lib/bindings";
import { session } from "../../lib/session.svelte";

class SetupDraft {
  readonly district = session.status?.path;
  /** The answers, by their questions. */
  readonly typed = new SvelteMap<string, string>();
  /** The rows of the last list that are not in the plan. */
  rejected = $state.raw<Pick<ImportSummary, "refused" | "refused_rows">>();
}

let kept: SetupDraft | undefined;

/** The draft of the open district. */
export function setupDraft(): SetupDraft {
  if (!kept || kept.district !== session.status?.path) kept = new SetupDraft();
  return kept;
}
