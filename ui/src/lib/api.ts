/** The way to the Rust side. */
import { type Channel, invoke } from "@tauri-apps/api/core";
import type { AppError, Calls } from "./bindings";

export type Input<N extends keyof Calls> = Calls[N]["input"];
export type Output<N extends keyof Calls> = Calls[N]["output"];

const pending = new Set<Promise<unknown>>();

export function call<N extends keyof Calls, P>(name: N, input: Input<N>, progress?: Channel<P>): Promise<Output<N>> {
  const answer = invoke<Output<N>>("call", { name, input, progress });
  const forget = (): boolean => pending.delete(answer);
  pending.add(answer);
  answer.then(forget, forget);
  return answer;
}

/** Leaves the field in which the user types, which saves it, and waits until that is done. */
export async function saveTyping(): Promise<void> {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  await Promise.allSettled(pending);
}

export function asError(thrown: unknown): AppError {
  if (typeof thrown === "object" && thrown !== null && "kind" in thrown && "text" in thrown) return thrown as AppError;
  return { kind: "bad-input", text: { id: "call-failed", args: { detail: String(thrown) } }, advice: null };
}

/** Digits as a number and nothing as null. Anything else is passed on, for the Rust side to refuse in words. */
export function typedNumber(typed: string): number | string | null {
  const trimmed = typed.trim();
  if (trimmed === "") return null;
  return /^(-?\d+|0x[\da-f]+)$/i.test(trimmed) ? Number(trimmed) : trimmed;
}
