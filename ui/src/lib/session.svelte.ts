/** The open district, the user's settings, and the message at the window's foot. */
import { asError, call, save } from "./api";
import type { AppError, Conventions, DistrictStatus, Meanwhile, Settings, State, UndoOutcome } from "./bindings";
import { same } from "./format";
import { locale, say, t } from "./i18n.svelte";

export type UndoQuestion = Exclude<UndoOutcome, { kind: "undone" }>;

function inWords({ was_replaced, who, label }: Meanwhile): string {
  const words = was_replaced ? [t("meanwhile-replaced")] : [];
  if (label) words.push(t("meanwhile-changed", { who: who.join(", "), label: say(label) }));
  else if (who.length) words.push(t("meanwhile-recorded", { who: who.join(", ") }));
  return words.join(" ");
}

class Session {
  status = $state.raw<DistrictStatus>();
  settings = $state.raw<Settings>();
  conventions = $state.raw<Conventions>();
  message = $state.raw<{ words: string; tone?: "info" | "warning" } | { error: AppError }>();
  /** Who has changed the file from elsewhere. It stays until the user closes it. */
  news = $state("");
  /** Why the open file cannot be read just now. */
  trouble = $state.raw<AppError>();
  undoQuestion = $state.raw<UndoQuestion>();
  readonly state: State = $derived(this.status?.district.state ?? "other");
  readonly readOnly = $derived(this.status?.read_only ?? false);
  #refreshesAsked = 0;
  #refreshShown = 0;

  adopt(settings: Settings): void {
    this.settings = settings;
    locale.language = settings.language;
  }

  async show(status: DistrictStatus): Promise<void> {
    const { state, scheme } = status.district;
    if (!this.status || state !== this.state || !same(scheme, this.status.district.scheme))
      this.conventions = await call("conventions", { state });
    if (this.status && status.meanwhile && !same(status.meanwhile, this.status.meanwhile))
      this.news = inWords(status.meanwhile);
    if (!same(status, this.status)) this.status = status;
  }

  /** Notices every change to the file, whoever made it. */
  async refresh(): Promise<void> {
    if (!this.status) return;
    const number = ++this.#refreshesAsked;
    const status = await call("status", {}).catch((thrown: unknown) => void this.#noteTrouble(asError(thrown)));
    // Answers can overtake each other, and an older one would take the revision back.
    if (!status || !this.status || number < this.#refreshShown) return;
    this.#refreshShown = number;
    this.trouble = undefined;
    await this.show(status);
  }

  #noteTrouble(error: AppError): void {
    if (this.status && error.text.id !== "no-district" && !same(error, this.trouble)) this.trouble = error;
  }

  /** An error is about one attempt. It ends when the user makes the next, or goes elsewhere. */
  dismissError(): void {
    if (this.message && "error" in this.message) this.message = undefined;
  }

  async close(): Promise<void> {
    this.status = this.message = this.trouble = this.undoQuestion = undefined;
    this.news = "";
    await call("close", {});
    this.adopt(await call("settings", {}));
  }

  /** Waits for a change, and says at the window's foot what became of it. */
  async act<T>(work: Promise<T>, done?: (result: T) => string): Promise<T | undefined> {
    this.message = undefined;
    try {
      const result = await work;
      if (done) this.message = { words: done(result) };
      return result;
    } catch (thrown) {
      this.message = { error: asError(thrown) };
      return undefined;
    } finally {
      await this.refresh();
    }
  }

  undo = (): Promise<unknown> => this.undoChange(null);

  /** Undoes the last edit, or asks first. `agreed` is the one that the user has been asked about. */
  async undoChange(agreed: number | null): Promise<void> {
    this.undoQuestion = undefined;
    const outcome = await this.act(save("undo", () => ({ agreed })));
    if (outcome?.kind === "undone") this.message = { words: t("history-undone", { label: say(outcome.change.label) }) };
    else this.undoQuestion = outcome;
  }

  redo = (): Promise<unknown> =>
    this.act(
      save("redo", () => ({})),
      ({ label }) => t("history-redone", { label: say(label) }),
    );
}

export const session = new Session();
