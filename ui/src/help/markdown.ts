/** Reads a page of Markdown into sections, which can be listed, searched and drawn. */
import { Lexer, type MarkedToken, type Token } from "marked";

/** A heading with what follows it, up to the next heading. */
export interface Section {
  anchor: string;
  title: string;
  /** 1 for the page's title. */
  depth: number;
  tokens: MarkedToken[];
}

/** The library's `Token` allows for extensions, of which none is used. */
export const known = (tokens: Token[] | undefined): MarkedToken[] => (tokens ?? []) as MarkedToken[];

/** The anchor that GitHub gives to a heading, so that the same links work there and here. */
function anchorOf(title: string): string {
  return title
    .toLowerCase()
    .replaceAll(" ", "-")
    .replaceAll(/[^\p{L}\p{N}_-]/gu, "");
}

export function sectionsOf(markdown: string): Section[] {
  const sections: Section[] = [];
  for (const token of known(Lexer.lex(markdown))) {
    if (token.type === "heading") {
      const title = plainText(token.tokens);
      sections.push({ anchor: anchorOf(title), title, depth: token.depth, tokens: [] });
    } else {
      sections.at(-1)?.tokens.push(token);
    }
  }
  return sections;
}

/** The words that a reader sees. */
export function plainText(tokens: Token[]): string {
  return known(tokens).map(wordsOf).join("").replaceAll(/\s+/g, " ");
}

function wordsOf(token: MarkedToken): string {
  if (token.type === "table")
    return [token.header, ...token.rows]
      .flat()
      .map((cell) => `${plainText(cell.tokens)} · `)
      .join("");
  if (token.type === "list") return token.items.map((item) => `${plainText(item.tokens)} `).join("");
  if (token.type === "image" || token.type === "html") return "";
  if ("tokens" in token && token.tokens) return plainText(token.tokens);
  return "text" in token ? token.text : " ";
}
