/** What the unit's page and the pager's form share. */
import { save } from "../lib/api";
import type { Address, LoopsSet } from "../lib/bindings";
import { say } from "../lib/i18n.svelte";
import { session } from "../lib/session.svelte";

/** Gives a pager a loop or takes it away. With `profile`, only the profile at that place changes. */
export function setLoop(id: string, address: Address, wanted: boolean, profile: number | null = null): Promise<void> {
  const edit = { add: wanted ? [address] : [], remove: wanted ? [] : [address], profile };
  return tellNotes(save("set_loops", () => ({ ids: [id], edit })));
}

/** Waits for an edit of loops, and says what else has followed from it. */
export async function tellNotes(work: Promise<LoopsSet>): Promise<void> {
  const notes = (await session.act(work))?.notes;
  if (notes?.length) session.message = { words: notes.map(say).join(" "), tone: "info" };
}
