import { expect } from "vitest";
import { until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

test("the start screen offers the three jobs, and a reviewer only looks until editing is allowed", async ({
  sandbox,
}) => {
  sandbox.run("demo", FILE, "--in-progress");
  await sandbox.open();
  for (const job of ["Sirenen und Pager planen", "Eine Sirene in Betrieb nehmen", "Einen Kreis prüfen"]) {
    await sandbox.sees(job);
  }
  await sandbox.click("Nur ansehen …");
  await sandbox.pickFile(sandbox.path(FILE));
  await sandbox.click("Sirenen");
  await sandbox.sees("24 von 24");
  expect(await sandbox.evaluate(() => document.querySelector(".list .primary").disabled)).toBe(true);
  await sandbox.click("Bearbeiten erlauben", "S-02");
  await sandbox.type("ISSI", "1300001");
  await sandbox.click("Austausch", "Übergabe");
  await sandbox.sees("den ganzen Kreis mit 24 Sirenen. 2 Sirenen lassen sich wegen eines Fehlers im Plan nicht");
  await sandbox.inspect("package-contents");
  await sandbox.click("Kreis schließen");
  await until("the bar", () => sandbox.evaluate(() => document.querySelector(".recent [data-readiness=ready]")));
  await sandbox.inspect("start-jobs");
});

test("an empty screen says what belongs there, and its button fills it", async ({ sandbox }) => {
  sandbox.run("new", FILE, "--state", "BY", "--name", "Landkreis Musterau");
  await sandbox.open(FILE);
  for (const way of [
    ["Befunde"],
    ["Sirenen"],
    ["Pager"],
    ["Matrix"],
    ["Arbeitsliste"],
    ["Alarmierung", "Belegung"],
    ["Karte"],
    ["Alarmprobe"],
    ["Betrieb"],
    ["Störungen"],
    ["Wartung"],
    ["Austausch", "Formulare"],
    ["Inbetriebnahme"],
  ]) {
    await sandbox.click(...way);
    await until(`the button of ${way}`, () => sandbox.evaluate(() => document.querySelector(".empty .primary")));
  }
  await sandbox.inspect("empty-route");
  await sandbox.click("Sirene anlegen");
  await sandbox.type("Kennung", "S-1");
  await sandbox.click("Anlegen", "Inbetriebnahme");
  await sandbox.sees("Protokoll und Übergabe");
  await sandbox.click("Pager", "Excel-Liste einlesen");
  await sandbox.sees("Ihre Liste");
});

test("a municipality's bar leads to its sirens, which show the same mark", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--in-progress");
  await sandbox.open(FILE);
  await sandbox.click("Modellberg: 1 Mangel bekannt");
  await sandbox.sees("1 von 24");
  await sandbox.click("S-05");
  const marks = () => [...document.querySelectorAll("[data-readiness]")].map((mark) => mark.dataset.readiness);
  await until("the record's mark", async () => (await sandbox.evaluate(marks)).length === 2);
  expect(await sandbox.evaluate(marks)).toEqual(["faulty", "faulty"]);

  const notes = () => document.querySelectorAll(".form-pane details .notice").length;
  expect(await sandbox.evaluate(notes)).toBe(0);
  await sandbox.point(".form-pane summary", { click: true });
  expect(await sandbox.evaluate(notes)).toBeGreaterThan(0);
  await sandbox.inspect("record-findings");
});
