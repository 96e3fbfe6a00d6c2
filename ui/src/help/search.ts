/** Finds the sections of the help that hold every word of a query. */
import { plainText, type Section } from "./markdown";
import type { Page } from "./pages";

export interface Hit {
  page: Page;
  section: Section;
  /** The words around the first place in the section that matches. */
  excerpt: string;
}

const BEFORE = 40;
const AFTER = 110;

const UMLAUTS: Record<string, string> = { ae: "ä", oe: "ö", ue: "ü", ss: "ß" };

/** One pattern for each word. "Subadresse" finds "Sub-Adresse", and "Uebergabe" finds "Übergabe". */
function patternsOf(query: string): string[] {
  const words = query.toLowerCase().replaceAll("-", "").split(/\s+/).filter(Boolean);
  return words.map((word) => (word.match(/[aou]e|ss|./gu) ?? []).map(patternOfSound).join("-?"));
}

function patternOfSound(letters: string): string {
  const umlaut = UMLAUTS[letters];
  return umlaut ? `(?:${[...letters].join("-?")}|${umlaut})` : letters.replace(/[\\^$.*+?()[\]{}|]/, "\\$&");
}

/** Cuts a text so that every second piece, starting with the second, is a word of the query. */
export function splitAtHits(text: string, query: string): string[] {
  const patterns = patternsOf(query);
  return patterns.length ? text.split(new RegExp(`(${patterns.join("|")})`, "i")) : [text];
}

/** Sections that have the words in their heading come first. */
export function search(pages: Page[], query: string): Hit[] {
  const words = patternsOf(query).map((pattern) => new RegExp(pattern, "i"));
  const inTitle = ({ section }: Hit): number => words.filter((word) => word.test(section.title)).length;
  const hits: Hit[] = [];
  for (const page of pages) {
    for (const section of page.sections) {
      const text = plainText(section.tokens);
      if (words.every((word) => word.test(`${section.title} ${text}`)))
        hits.push({ page, section, excerpt: excerptOf(text, query) });
    }
  }
  return hits.sort((one, other) => inTitle(other) - inTitle(one));
}

function excerptOf(text: string, query: string): string {
  const [before = "", hit] = splitAtHits(text, query);
  const at = hit ? before.length : 0;
  const start = at > BEFORE ? text.lastIndexOf(" ", at - BEFORE) + 1 : 0;
  const end = text.indexOf(" ", at + AFTER);
  return `${start ? "… " : ""}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
}
