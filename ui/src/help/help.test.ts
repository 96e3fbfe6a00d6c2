import type { MarkedToken } from "marked";
import { expect, test } from "vitest";
import { knows, locale, t } from "../lib/i18n.svelte";
import { known, plainText } from "./markdown";
import { allPages, pictureAt, targetOf } from "./pages";
import { GUIDE_ANCHORS } from "./screens";
import { search, splitAtHits } from "./search";
import { splitAtTerms, TERMS } from "./terms";

const pages = allPages([]);
const sectionsOn = (page: string) => pages.find(({ name }) => name === page)?.sections ?? [];
const anchorsOn = (page: string) => sectionsOn(page).map(({ anchor }) => anchor);
const termsIn = (text: string) => splitAtTerms(text).flatMap(({ words, term }) => (term ? `${words}=${term}` : []));

function everyToken(token: MarkedToken): MarkedToken[] {
  const cells = token.type === "table" ? token.rows.flat().flatMap(({ tokens }) => tokens) : [];
  const inner = token.type === "list" ? token.items : "tokens" in token ? token.tokens : cells;
  return [token, ...known(inner).flatMap(everyToken)];
}

test("every screen has its heading in the guide", () => {
  const anchors = anchorsOn("guide");
  expect(Object.values(GUIDE_ANCHORS).filter((anchor) => !anchors.includes(anchor))).toEqual([]);
  expect(new Set(anchors).size).toBe(anchors.length);
});

test("the guide's links and pictures stay within the help", () => {
  const tokens = sectionsOn("guide").flatMap(({ tokens }) => tokens.flatMap(everyToken));
  const links = tokens
    .filter((token) => token.type === "link")
    .map(({ href }) => [href, targetOf(href, "guide")] as const);
  const pictures = tokens.filter((token) => token.type === "image");
  expect([links.length > 5, pictures.length > 5]).toEqual([true, true]);
  expect(links.filter(([, to]) => !to || (to.anchor && !anchorsOn(to.page).includes(to.anchor)))).toEqual([]);
  expect(pictures.filter(({ href }) => !pictureAt(href))).toEqual([]);
  expect(targetOf("https://example.org/#anleitung", "guide")).toBeUndefined();
});

test("a search needs every word, overlooks case and hyphens, and takes any sign literally", () => {
  expect(search(pages, "subadresse")[0]?.section.title).toBe("Sub-Adresse");
  expect(search(pages, "DIALOUT modemmanager").map(({ section }) => section.title)).toEqual(["Wenn etwas klemmt"]);
  expect(search(pages, "uebergabe errichter")[0]?.section.title).toBe("Übergabe an Errichter");
  expect(search(pages, "(.*[\\")).toEqual([]);
  expect(splitAtHits("Mit Strg+Z zurück", "strg+z")).toEqual(["Mit ", "Strg+Z", " zurück"]);
});

test("terms are found as whole words, and leave the text as it is", () => {
  const text = "Teil der Parametersätze: ISSI, ISSIs, FRT-Anmeldung, Alarmgeberlisten, Programmieren, TSE";
  expect(termsIn(text)).toEqual([
    "Parametersätze=parameter-set",
    "ISSI=issi",
    "FRT=frt",
    "Alarmgeberlisten=whitelist",
    "TSE=tse",
  ]);
  expect(
    splitAtTerms(text)
      .map(({ words }) => words)
      .join(""),
  ).toBe(text);
});

test.for(["de", "en"] as const)("every term and every key is explained: %s", (language) => {
  locale.language = language;
  for (const term of TERMS) {
    expect(knows(`term-${term}-about`), term).toBe(true);
    expect(splitAtTerms(t(`term-${term}`))[1]?.term).toBe(term);
  }
  const keys =
    allPages([])
      .find(({ name }) => name === "keys")
      ?.sections.slice(1) ?? [];
  expect(keys.map(({ tokens }) => tokens[0]?.type)).toEqual(["table", "table", "table", "table"]);
  expect(plainText(keys.flatMap(({ tokens }) => tokens))).toContain(t("ui-search-key"));
});
