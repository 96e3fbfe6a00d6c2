import { expect, test } from "vitest";
import { typedNumber } from "./api";
import { locale, say, t } from "./i18n.svelte";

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

test("only what is plainly a number becomes one", () => {
  expect([" 0301", "0x190", "", "1e3", "12,5"].map(typedNumber)).toEqual([301, 400, null, "1e3", "12,5"]);
});
