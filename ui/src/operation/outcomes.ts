/** How the outcomes of a real alarm look, and the dates that the forms start with. */
import type { Tone } from "../components/Mark.svelte";
import type { AlarmOutcome } from "../lib/bindings";

/** The worst first. Each has a sign of its own as well as a colour. */
export const outcomes: Record<AlarmOutcome, { tone: Tone; sign: string; colour: string }> = {
  failed: { tone: "error", sign: "■", colour: "error" },
  unexpected: { tone: "warning", sign: "▲", colour: "warning" },
  unanswered: { tone: "open", sign: "○", colour: "muted" },
  sounded: { tone: "good", sign: "●", colour: "good" },
};

/** A day of the form 2026-09-10, as the user would type it. */
export function typedDay(iso: string): string {
  return iso.split("-").reverse().join(".");
}

/** As the user would type it. */
export function inDays(days: number): string {
  const date = new Date();
  date.setDate(date.getDate() + days);
  return date.toLocaleDateString("de-DE", { day: "2-digit", month: "2-digit", year: "numeric" });
}
