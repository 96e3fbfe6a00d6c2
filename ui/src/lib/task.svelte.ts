import { Channel } from "@tauri-apps/api/core";
import { onDestroy, untrack } from "svelte";
import { asError, call, type Input, type Output } from "./api";
import type { AppError, Calls } from "./bindings";
import { session } from "./session.svelte";

/** A call that the user starts, whose progress and error are shown in place. */
export class Work<P = never> {
  running = $state(false);
  progress = $state.raw<P>();
  error = $state.raw<AppError>();
  #channel: Channel<P> | undefined;

  constructor(private readonly listener?: (progress: P) => void) {}

  async run<N extends keyof Calls>(name: N, input: Input<N>): Promise<Output<N> | undefined> {
    this.#channel = new Channel<P>((progress) => {
      this.progress = progress;
      this.listener?.(progress);
    });
    untrack(() => session.dismissError());
    this.running = true;
    this.progress = undefined;
    this.error = undefined;
    try {
      return await call(name, input, this.#channel);
    } catch (thrown) {
      this.error = asError(thrown);
      return undefined;
    } finally {
      await session.refresh();
      this.running = false;
      this.ended();
    }
  }

  cancel = (): void => {
    if (this.running && this.#channel) void call("cancel", { job: this.#channel.id });
  };

  protected ended(): void {
    // For a subclass to fill.
  }
}

/** Work that is cancelled when its component goes. For work that goes on, see `Job`. */
export class Task<P = never> extends Work<P> {
  constructor(listener?: (progress: P) => void) {
    super(listener);
    onDestroy(this.cancel);
  }
}
