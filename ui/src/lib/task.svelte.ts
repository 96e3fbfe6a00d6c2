import { Channel } from "@tauri-apps/api/core";
import { onDestroy } from "svelte";
import { asError, call, type Input, type Output } from "./api";
import type { AppError, Calls } from "./bindings";
import { session } from "./session.svelte";

/** Work that the user starts and whose error is shown in place. It is cancelled when its component goes. */
export class Task<P = never> {
  running = $state(false);
  progress = $state.raw<P>();
  error = $state.raw<AppError>();
  #channel: Channel<P> | undefined;

  constructor(private readonly listener?: (progress: P) => void) {
    onDestroy(this.cancel);
  }

  async run<N extends keyof Calls>(name: N, input: Input<N>): Promise<Output<N> | undefined> {
    this.#channel = new Channel<P>((progress) => {
      this.progress = progress;
      this.listener?.(progress);
    });
    this.running = true;
    this.progress = this.error = undefined;
    try {
      return await call(name, input, this.#channel);
    } catch (thrown) {
      this.error = asError(thrown);
      return undefined;
    } finally {
      await session.refresh();
      this.running = false;
    }
  }

  cancel = (): void => {
    if (this.running && this.#channel) void call("cancel", { job: this.#channel.id });
  };
}
