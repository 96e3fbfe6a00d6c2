/** The open district, the user's settings, and the message at the window's foot. */
import { asError, call, save } from "./api";
import type { AppError, Conventions, DistrictStatus, Settings, State } from "./bindings";
import { same } from "./format";
import { locale, say, t } from "./i18n.svelte";

class Session {
  status = $state.raw<DistrictStatus>();
  settings = $state.raw<Settings>();
  conventions = $state.raw<Conventions>();
  message = $state.raw<{ words: string; tone?: "info" } | { error: AppError }>();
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
    if (!same(status, this.status)) this.status = status;
  }

  /** Notices every change to the file, whoever made it. */
  async refresh(): Promise<void> {
    if (!this.status) return;
    const number = ++this.#refreshesAsked;
    const status = await call("status", {}).catch(() => undefined);
    // Answers can overtake each other, and an older one would take the revision back.
    if (!status || !this.status || number < this.#refreshShown) return;
    this.#refreshShown = number;
    await this.show(status);
  }

  /** An error is about one attempt. It ends when the user makes the next, or goes elsewhere. */
  dismissError(): void {
    if (this.message && "error" in this.message) this.message = undefined;
  }

  async close(): Promise<void> {
    this.status = this.message = undefined;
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

  undo = (): Promise<unknown> =>
    this.act(
      save("undo", () => ({})),
      ({ label }) => t("history-undone", { label: say(label) }),
    );
  redo = (): Promise<unknown> =>
    this.act(
      save("redo", () => ({})),
      ({ label }) => t("history-redone", { label: say(label) }),
    );
}

export const session = new Session();
