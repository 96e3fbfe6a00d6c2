import type { Tone } from "../../components/Mark.svelte";
import type { Readiness, ReadinessState } from "../../lib/bindings";

/** Of all that is said about a siren as a whole, only "ready" is green. */
export const readinessTones: Record<ReadinessState, Tone> = {
  ready: "good",
  faulty: "error",
  unknown: "open",
  analogue: "info",
  "out-of-service": "info",
};

export function toneOf(readiness: Readiness): Tone {
  return readiness.awaits_set_up ? "open" : readinessTones[readiness.state];
}
