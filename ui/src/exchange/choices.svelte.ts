/** What the user has chosen for a package in `PackageChoices`. */
import { session } from "../lib/session.svelte";

export class Choices {
  password = $state("");
  /** Null as long as the usual columns go along. */
  columns = $state.raw<string[] | null>(null);
  #isPasswordWaived = $state(false);
  readonly isComplete = $derived(!session.status?.is_protected || !!this.password || this.#isPasswordWaived);
  readonly packing = $derived({ password: this.password || null, kept_columns: this.columns });

  type(password: string): void {
    this.password = password;
  }

  waive(isWaived: boolean): void {
    this.#isPasswordWaived = isWaived;
  }

  choose(chosen: string[], heading: string, goesAlong: boolean): void {
    this.columns = goesAlong ? [...chosen, heading] : chosen.filter((other) => other !== heading);
  }
}
