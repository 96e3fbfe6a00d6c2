import type { Tone } from "../../components/Mark.svelte";
import type { FactStatus, ProofState } from "../../lib/bindings";

export const stateTones: Record<ProofState, Tone> = {
  incomplete: "info",
  contradicted: "error",
  unproven: "open",
  partial: "warning",
  proven: "good",
};

export const statusTones: Record<FactStatus, Tone> = { confirmed: "good", open: "open", contradicted: "error" };
