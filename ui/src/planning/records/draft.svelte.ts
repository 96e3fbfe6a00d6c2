/** The edits of the record in a form, from the user's entry until the form has been fetched with them. */
import { save } from "../../lib/api";
import type { JsonValue, RecordKey } from "../../lib/bindings";
import { same } from "../../lib/format";
import { session } from "../../lib/session.svelte";
import type { Field, Fields } from "./forms";

interface Edit {
  /** What the form shows of it meanwhile. */
  readonly shown: Fields;
  /** The revision that holds it, once it is saved. */
  readonly savedIn?: number;
}

/** Typed text stays in its field by itself, and must still be there to be corrected if it is refused. */
const PICKED: Field["input"][] = ["flag", "choice", "listed", "reference"];

export class Draft {
  #edits = $state.raw<Edit[]>([]);

  /** `key` follows the record when the form renames it. */
  constructor(public key: RecordKey) {}

  /** Whether an answer from `revision` lacks one of the edits. */
  isAheadOf(revision: number): boolean {
    return this.#missingIn(revision).length > 0;
  }

  /** `stored` with the edits that it lacks. A second addition to a list then builds on the first, however slow the save. */
  shownOver(stored: Fields, revision: number): Fields {
    return Object.assign({}, stored, ...this.#missingIn(revision).map(({ shown }) => shown));
  }

  /** Saves what the user has entered in `field`, and throws if that is refused. */
  async save(patch: Fields, field: Field, onrename: (from: RecordKey, to: RecordKey) => void): Promise<void> {
    const shown = Object.entries(patch).filter(([, value]) => Array.isArray(value) || PICKED.includes(field.input));
    const edit: Edit = { shown: Object.fromEntries(shown) };
    this.#edits = [...this.#edits, edit];
    session.dismissError();
    try {
      await save(
        "edit",
        () => ({ keys: [this.key], patch: patch as JsonValue }),
        ([newKey]) => {
          const oldKey = this.key;
          this.key = newKey ?? oldKey;
          if (!same(oldKey, this.key)) onrename(oldKey, this.key);
        },
      );
    } catch (refusal) {
      this.#edits = this.#edits.filter((other) => other !== edit);
      throw refusal;
    }
    await session.refresh();
    const saved = { ...edit, savedIn: session.status?.revision ?? 0 };
    this.#edits = this.#edits.map((other) => (other === edit ? saved : other));
  }

  #missingIn(revision: number): Edit[] {
    return this.#edits.filter(({ savedIn }) => savedIn === undefined || savedIn > revision);
  }
}
