import type { Stage } from "../../lib/bindings";

export const stages: Stage[] = ["planned", "programmed", "verified", "tested", "approved", "out-of-date"];

export const count = (tally: Record<Exclude<Stage, "out-of-date"> | "out_of_date", number>, stage: Stage): number =>
  tally[stage === "out-of-date" ? "out_of_date" : stage];
