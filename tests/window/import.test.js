import { copyFileSync } from "node:fs";
import { expect } from "vitest";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

/** Opens a new district, and gives the import screen one of the samples. */
async function preview(sandbox, sample) {
  const name = sample.split("/").at(-1);
  copyFileSync(new URL(`../samples/${sample}`, import.meta.url), sandbox.path(name));
  sandbox.run("new", FILE, "--state", "BY", "--name", "Landkreis Musterau");
  await sandbox.open(FILE);
  await sandbox.click("Austausch");
  await sandbox.type("Datei", sandbox.path(name));
}

test("a workbook asks for its group, and a sheet can be left out", async ({ sandbox }) => {
  await preview(sandbox, "districts/by-musterau.xlsx");
  await sandbox.sees("Zum Import fehlt noch die GSSI");
  await sandbox.inspect("import-gssi");
  await sandbox.type("GSSI", "1234567");
  await sandbox.sees("200 neu");
  await sandbox.sees("Warnbereiche: 20 neu");
  await sandbox.inspect("import-workbook");
  await sandbox.choose("Blatt „Pager“ enthält", "(nicht importieren)");
  await sandbox.sees("Blatt „Pager“ wurde nicht gewählt.");
  await sandbox.click("Spalten von „Sirenen“");
  await sandbox.choose("Bemerkung", "(nicht übernehmen)");
  await sandbox.sees("Spalte Bemerkung: Auf Ihren Wunsch nicht übernommen.");
  await sandbox.inspect("import-columns");
  await sandbox.click("Importieren");
  await sandbox.sees("Importiert: 80 neu");
  const { sirens, pagers = [] } = sandbox.dump(FILE);
  expect(pagers).toEqual([]);
  expect(sirens[8]).toMatchObject({ areas: ["Demoheim"], locality: "Demoheim" });
  expect(sirens[8].kept_columns).toEqual({ Typ: "E57" });
});

test("a pager's further columns are kept when the user says so", async ({ sandbox }) => {
  await preview(sandbox, "lists/pager-stock.csv");
  await sandbox.sees("Spalten TEI, Pager-Name, Firmware-Version: Nicht übernommen");
  await sandbox.inspect("import-pager-columns");
  await sandbox.tick("Weitere Spalten der Pager aufbewahren");
  await sandbox.click("Importieren");
  await sandbox.sees("Importiert: 2 neu");
  expect(sandbox.dump(FILE).pagers[0].kept_columns).toMatchObject({ "Pager-Name": "Muster 01" });
});
