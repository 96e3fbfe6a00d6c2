/** The way to the Rust side. */
import { type Channel, invoke } from "@tauri-apps/api/core";
import type { AppError, Calls } from "./bindings";
import { currentGesture } from "./gestures.svelte";

export type Input<N extends keyof Calls> = Calls[N]["input"];
export type Output<N extends keyof Calls> = Calls[N]["output"];

const pending = new Set<Promise<unknown>>();
/** Ends when the newest `save` has, however that turns out. */
let lastSave: Promise<unknown> = Promise.resolve();

/** A button acts on all that was typed before it was pressed, so its calls wait for the saves that are queued. */
export function call<N extends keyof Calls, P>(name: N, input: Input<N>, progress?: Channel<P>): Promise<Output<N>> {
  const send = () => invoke<Output<N>>("call", { name, input, progress });
  return tracked(currentGesture() ? lastSave.then(send) : send());
}

/**
 * Queues a change behind the earlier ones, so that the user can type on and the changes keep their order.
 *
 * An earlier change may rename the record. So `input` is read when its turn has come, and `onsaved` runs before the next.
 */
export function save<N extends keyof Calls>(
  name: N,
  input: () => Input<N>,
  onsaved?: (output: Output<N>) => void,
): Promise<Output<N>> {
  const saved = lastSave.then(async () => {
    const output = await invoke<Output<N>>("call", { name, input: input() });
    onsaved?.(output);
    return output;
  });
  lastSave = saved.catch(() => undefined);
  return tracked(saved);
}

/** Asks once the queue of saves is empty, and again if a save overtook the answer. */
export async function betweenSaves<T>(ask: () => Promise<T>): Promise<T> {
  for (;;) {
    const awaited = lastSave;
    await awaited;
    if (awaited !== lastSave) continue;
    const answer = await ask();
    if (awaited === lastSave) return answer;
  }
}

function tracked<T>(answer: Promise<T>): Promise<T> {
  const forget = (): boolean => pending.delete(answer);
  pending.add(answer);
  answer.then(forget, forget);
  currentGesture()?.include(answer);
  return answer;
}

/** Leaves the field in which the user types, which saves it, and waits until that is done. */
export async function saveTyping(): Promise<void> {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  // A value that the Rust side reads first is saved by a second call.
  while (pending.size) {
    await Promise.allSettled(pending);
    await new Promise((done) => setTimeout(done));
  }
}

export function asError(thrown: unknown): AppError {
  if (typeof thrown === "object" && thrown !== null && "kind" in thrown && "text" in thrown) return thrown as AppError;
  return { kind: "bad-input", text: { id: "call-failed", args: { detail: String(thrown) } }, advice: null };
}

/** The protected file whose password an error asks for. */
export function lockedPath(error: AppError | null | undefined): string | undefined {
  const path = error?.text.id === "store-locked" ? error.text.args.path : undefined;
  return typeof path === "string" ? path : undefined;
}

/** Digits as a number and nothing as null. Anything else is passed on, for the Rust side to refuse in words. */
export function typedNumber(typed: string): number | string | null {
  const trimmed = typed.trim();
  if (trimmed === "") return null;
  return /^(-?\d+|0x[\da-f]+)$/i.test(trimmed) ? Number(trimmed) : trimmed;
}
