import { expect, test } from "vitest";
import { typedNumber } from "./api";
import { knows, locale, say, t, unsaidDetails } from "./i18n.svelte";

/** The window offers nothing that leads to these. */
const OF_THE_COMMAND_LINE = [
  "export-one-kind",
  "import-column-advice",
  "no-display",
  "population-no-table",
  "simulation-needs-port",
  "transcript-needs-device",
];
/** These say how to run another program. */
const OF_GNUPG = ["package-bzip2", "package-for-a-key"];

const sources = import.meta.glob<string>(
  ["../../../crates/*/src/**/*.rs", "../../../src-tauri/src/**/*.rs", "!../../../crates/cli/**"],
  { query: "?raw", import: "default", eager: true },
);
const used = Object.values(sources).flatMap((source) => [...source.matchAll(/text!\(\s*"([\w-]+)"/g)]);
/** The messages that the window can get. */
const ids = new Set(used.map(([, id]) => id ?? "").filter(knows));

test("messages nest, count and follow the language", () => {
  const message = {
    id: "rehearsal-area-sub",
    args: { area: "<b>", programme: { id: "programme-all-clear", args: {} } },
  };
  expect(say(message)).toBe("<b>: Entwarnung");
  expect(t("ui-all", { count: 30301 })).toBe("Alle 30301");
  locale.language = "en";
  expect(t("run-unchanged", { count: 1 })).toBe("1 value unchanged");
});

test("no message that the window can get names a flag or a command", () => {
  for (const language of ["de", "en"] as const) {
    locale.language = language;
    const naming = [...ids].filter((id) => /(^|[\s(])--[a-z]|alarmwart [a-z]/.test(t(id)));
    expect(naming.sort()).toEqual([...OF_THE_COMMAND_LINE, ...OF_GNUPG].sort());
  }
});

test("no message that the window can get says English words in German", () => {
  locale.language = "de";
  const detail = "the words of a library";
  const english = /\b(the|is|not|of|and|cannot|invalid|expected|missing|error|failed|true|false)\b/;
  expect([...ids].filter((id) => english.test(t(id, { detail }).replaceAll(/\{\$\w+\}/g, "")))).toEqual([]);
  const error = { id: "file-at", args: { path: "a.xlsx", cause: { id: "sheet-damaged", args: { detail } } } };
  expect([say(error), unsaidDetails(error)]).toEqual(["a.xlsx: Die Datei ist beschädigt.", [detail]]);
});

test("only what is plainly a number becomes one", () => {
  expect([" 0301", "0x190", "", "1e3", "12,5"].map(typedNumber)).toEqual([301, 400, null, "1e3", "12,5"]);
});

test("an error's English gets into a message only as its detail", () => {
  const ways = [
    /map_err\(Text::verbatim\)/,
    /Text::verbatim\(&?(error|message)\b/,
    /text!\([^;{}]*\b(?!detail\b)\w+ = (error|source)(\.kind\(\))?\.to_string\(\)/,
    // Deserializing through a `String` error makes English of a message.
    /serde\(try_from = "String"/,
  ];
  const offending = Object.entries(sources).filter(([, source]) => ways.some((way) => way.test(source)));
  expect(offending.map(([path]) => path)).toEqual([]);
});
