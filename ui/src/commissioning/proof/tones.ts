import type { Tone } from "../../components/Mark.svelte";
import type { FactStatus, ProofState, SirenProof } from "../../lib/bindings";

/** A proven controller is not green: its siren may stay silent all the same. */
const stateTones: Record<ProofState, Tone> = {
  incomplete: "info",
  contradicted: "error",
  unproven: "open",
  partial: "warning",
  proven: "info",
};

export function proofTone(proof: SirenProof): Tone {
  return proof.is_not_set_up ? "open" : stateTones[proof.state];
}

export const statusTones: Record<FactStatus, Tone> = { confirmed: "good", open: "open", contradicted: "error" };
