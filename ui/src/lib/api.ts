/** The way to the Rust side. */
import { type Channel, invoke } from "@tauri-apps/api/core";
import type { AppError, Calls } from "./bindings";

export type Input<N extends keyof Calls> = Calls[N]["input"];
export type Output<N extends keyof Calls> = Calls[N]["output"];

export function call<N extends keyof Calls, P>(name: N, input: Input<N>, progress?: Channel<P>): Promise<Output<N>> {
  return invoke("call", { name, input, progress });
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
