/** The terms of the trade. Their names and explanations are the messages `term-NAME` and `term-NAME-about`. */
import { t } from "../lib/i18n.svelte";

export const TERMS = [
  "issi",
  "gssi",
  "sub-address",
  "loop",
  "five-tone",
  "area",
  "programme",
  "all-clear",
  "sender",
  "whitelist",
  "mowas",
  "warntag",
  "parameter-set",
  "lock-time",
  "reply-window",
  "start-delay",
  "status-target",
  "triggering",
  "profile",
  "tse",
  "frt",
  "pei",
  "tei",
  "opta",
  "security-card",
  "survey",
  "approval",
  "register",
  "ags",
  "finding",
  "proof",
  "readiness",
] as const;

export type Term = (typeof TERMS)[number];

/** A stretch of a text, which is a term or lies between two. */
export interface Piece {
  words: string;
  term?: Term;
}

/** Matches a term by its name or by what stands in the name's brackets, also as a plural such as "Parametersätze". */
function patternOf(term: Term): string {
  const names = t(`term-${term}`)
    .split(/ \(|\)/)
    .filter(Boolean);
  return `((?:${names.join("|").replaceAll("a", "[aä]")})(?:e?[ns]?))`;
}

/** Cuts a text at its terms. A term that comes twice is marked only the first time. */
export function splitAtTerms(text: string): Piece[] {
  const pattern = new RegExp(`(?:^|\\P{L})(?:${TERMS.map(patternOf).join("|")})(?!\\p{L})`, "giu");
  const pieces: Piece[] = [];
  let done = 0;
  for (const match of text.matchAll(pattern)) {
    const [whole, ...groups] = match;
    const index = groups.findIndex(Boolean);
    const [term, words] = [TERMS[index], groups[index]];
    if (!words || pieces.some((piece) => piece.term === term)) continue;
    const end = match.index + whole.length;
    pieces.push({ words: text.slice(done, end - words.length) }, { words, term });
    done = end;
  }
  return [...pieces, { words: text.slice(done) }];
}

/** What the keyboard is on: the element with the focus, or in a table the cell under the cursor. */
export function currentPart(focused: Element): Element {
  const cursor = focused.getAttribute("aria-activedescendant");
  return (cursor && document.getElementById(cursor)) || focused;
}

/** The words that tell the user what a control or a cell is. */
function captionOf(part: Element): string {
  const cell = part.closest("[role=gridcell]");
  if (cell?.parentElement) {
    const column = [...cell.parentElement.children].indexOf(cell);
    return cell.closest("[role=grid]")?.querySelectorAll("[role=columnheader]")[column]?.textContent ?? "";
  }
  const label = part.closest(".field, label");
  const caption = label?.matches(".field, .labelled") ? label.firstElementChild : label;
  const own = part instanceof HTMLSelectElement ? part.selectedOptions[0] : part.closest("button, summary");
  return [caption?.textContent, part.getAttribute("aria-label"), own?.textContent].join(" ");
}

/** The terms in the label, the heading or the text of what the keyboard is on. */
export function termsAt(focused: Element | null): Term[] {
  if (!focused || focused.closest(".help")) return [];
  return splitAtTerms(captionOf(currentPart(focused))).flatMap(({ term }) => term ?? []);
}
