/** The form whose fields the user is placing. It outlives its editor, so that looking at another tab loses nothing. */
import type { FormMapping } from "../../lib/bindings";
import { session } from "../../lib/session.svelte";

export class FormDraft {
  readonly district = session.status?.path;
  name: string;
  mapping: FormMapping;
  /** All fields are still our proposals, so another kind or layout may replace them. */
  isProposed: boolean;

  constructor(name: string, mapping: FormMapping) {
    this.name = $state(name);
    this.mapping = $state.raw(mapping);
    this.isProposed = $state("file" in mapping.source);
  }
}

let kept = $state.raw<FormDraft>();

/** The draft of the open district, if there is one. */
export const placing = {
  get draft(): FormDraft | undefined {
    return kept?.district === session.status?.path ? kept : undefined;
  },
  set draft(draft: FormDraft | undefined) {
    kept = draft;
  },
};
