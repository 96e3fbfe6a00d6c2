import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { until } from "./driver.js";
import { test } from "./fixture.js";

test("the window and the command line carry the third-party notices", async ({ sandbox }) => {
  const notices = readFileSync(new URL("../../THIRD-PARTY-NOTICES.txt", import.meta.url), "utf8");
  expect(sandbox.run("about").includes(notices.slice(0, 2000))).toBe(true);

  await sandbox.open();
  await sandbox.click("Einstellungen", "Über Alarmwart");
  await sandbox.sees("freie Software");
  const shown = await until("the licences", () =>
    sandbox.evaluate(() => document.querySelector("textarea[readonly]").value),
  );
  expect(shown.endsWith(notices)).toBe(true);
  await sandbox.inspect("about");
});
