import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

test("a conflict of an edited export is decided in the preview", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--sirens", "4", "--pagers", "4");
  const [first, second] = sandbox.dump(FILE).sirens;
  const table = sandbox.path("sirenen.csv");
  sandbox.run("export", FILE, table, "--as", "sirens", "--lang", "de");
  sandbox.run("edit", FILE, "siren", first.id, "--set", JSON.stringify({ issi: 1300901 }));
  sandbox.run("edit", FILE, "siren", second.id, "--set", JSON.stringify({ issi: 1300902 }));
  await sandbox.open(FILE);
  await sandbox.click("Austausch");
  await sandbox.type("Datei", table);
  await sandbox.sees("0 neu, 0 geändert, 4 unverändert");

  const edited = readFileSync(table, "utf8").replace(`;${first.issi};`, ";1300801;");
  writeFileSync(table, edited.replace(`;${second.issi};`, ";;"));
  await sandbox.type("Datei", table);
  await sandbox.sees("Offene Konflikte: 2");
  await sandbox.inspect("import-conflicts");
  await sandbox.click("Überall der Kreis");
  await sandbox.sees("Offene Konflikte: 0");
  await sandbox.tick("1300801");
  await sandbox.sees("0 neu, 1 geändert");
  await sandbox.inspect("import-conflicts-decided");
  await sandbox.click("Importieren");
  await sandbox.sees("Importiert: 0 neu");
  const issis = sandbox.dump(FILE).sirens.map(({ issi }) => issi);
  expect(issis.slice(0, 2)).toEqual([1300801, 1300902]);
});
