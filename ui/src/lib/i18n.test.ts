import { expect, test } from "vitest";
import { typedNumber } from "./api";
import { locale, say, t } from "./i18n.svelte";

/** The window offers nothing that leads to these. */
const OF_THE_COMMAND_LINE = [
  "export-one-kind",
  "import-column-advice",
  "simulation-needs-port",
  "transcript-needs-device",
];
/** These say how to run another program. */
const OF_GNUPG = ["package-bzip2", "package-for-a-key"];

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
  const sources = import.meta.glob<string>(["../../../crates/*/src/**/*.rs", "!../../../crates/cli/**"], {
    query: "?raw",
    import: "default",
    eager: true,
  });
  const used = Object.values(sources).flatMap((source) => [...source.matchAll(/text!\(\s*"([\w-]+)"/g)]);
  const ids = new Set(used.map(([, id]) => id ?? ""));
  for (const language of ["de", "en"] as const) {
    locale.language = language;
    const naming = [...ids].filter((id) => /(^|[\s(])--[a-z]|alarmwart [a-z]/.test(t(id)));
    expect(naming.sort()).toEqual([...OF_THE_COMMAND_LINE, ...OF_GNUPG].sort());
  }
});

test("only what is plainly a number becomes one", () => {
  expect([" 0301", "0x190", "", "1e3", "12,5"].map(typedNumber)).toEqual([301, 400, null, "1e3", "12,5"]);
});
