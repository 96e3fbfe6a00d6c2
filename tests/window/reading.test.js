import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

function write(sandbox, name, rows) {
  writeFileSync(sandbox.path(name), rows.join("\n"));
  return sandbox.path(name);
}

test("the guided start asks for the scheme, then about a kept column, and names what it made up", async ({
  sandbox,
}) => {
  const list = ["Nr.;Gemeinde;Standort;Kennzahl", "A;Auberg;Turm;0120", "B;Bergau;Schule;"];
  await sandbox.open();
  await sandbox.click("Mit meiner Excel-Liste beginnen");
  await sandbox.type("Ihre Liste", write(sandbox, "Sirenen.csv", list));
  await sandbox.type("Name des Kreises", "Musterland");
  await sandbox.choose("Land", "Anderes");
  await sandbox.type("Neue Kreisdatei", sandbox.path(FILE));
  await sandbox.click("Weiter");

  await sandbox.sees("wie in Hessen");
  await sandbox.inspect("reading-scheme");
  await sandbox.type("Feuer", "1");
  await sandbox.click("Übernehmen");
  await sandbox.sees("Spalte „Kennzahl“ könnte „Sirenenadresse“ sein");
  await sandbox.click("Importieren");

  await sandbox.tick("Kennzahl");
  await sandbox.choose("MoWaS-Sirenen", "Keine");
  await sandbox.type("GSSI der Sirenen", "1.111.111");
  await sandbox.type("ISSI der Leitstelle", "1000001");
  await sandbox.type("Ziel für Statusmeldungen", "1000900");
  await sandbox.sees("Diese Adressen stehen in keiner Liste");
  await sandbox.inspect("reading-questions");
  await sandbox.click("Vervollständigen");
  await sandbox.sees("Warnbereiche: 2");
  await sandbox.sees("Leitstelle ab: Bergau");
  await sandbox.inspect("reading-result");
  expect(sandbox.dump(FILE).areas.find(({ name }) => name === "Auberg").address).toBe(120);
});

test("the columns of a log and of the dispatch centre's list can be corrected", async ({ sandbox }) => {
  sandbox.run("load", FILE, join(root, "tests/samples/reading/plan.json"));
  const log = ["Eingang;Teilnehmer;Wert", "10.09.26 11:00:20;1300001;0", "10.09.26 11:00:25;1300002;1"];
  await sandbox.open(FILE);
  await sandbox.click("Betrieb", "Alarm erfassen");
  await sandbox.choose("Alarmgeber", "Leitstelle");
  await sandbox.choose("Gruppe", "Alarm");
  await sandbox.click("Nach Namen wählen");
  await sandbox.type("Sub-Adressen", "probekreis: warn");
  await sandbox.click("Probekreis: Warnung");
  await sandbox.type("Datum", "10.9.26");
  await sandbox.type("Uhrzeit", "11 Uhr");
  await sandbox.type("Statusprotokoll", write(sandbox, "Status.csv", log));
  await sandbox.sees("Ordnen Sie die Spalten von Hand zu.");
  await sandbox.inspect("reading-log-unclear");
  await sandbox.choose("Wert", "Status");
  await sandbox.sees("Ausgelöst: 1. Ausgefallen: 1.");
  await sandbox.inspect("reading-log");

  await sandbox.click("Liste der Leitstelle");
  const addresses = ["Subadresse;Stichwort", "5E1F;Probekreis Entwarnung", "852F;Probekreis Warnung"];
  await sandbox.type("Adressliste der Leitstelle", write(sandbox, "Adressen.csv", addresses));
  await sandbox.sees("hexadezimal gelesen");
  await sandbox.choose("Stichwort", "Bezeichnung");
  await sandbox.sees("Weicht ab (2)");
  await sandbox.inspect("reading-dispatch");
});

test("a form reads an ISSI as a list does", async ({ sandbox }) => {
  sandbox.run("load", FILE, join(root, "tests/samples/reading/plan.json"));
  await sandbox.open(FILE);
  await sandbox.click("Sirenen", "S-1");
  await sandbox.type("ISSI", "7.320.070");
  await expect.poll(() => sandbox.dump(FILE).sirens[0].issi, { timeout: 20_000 }).toBe(7320070);
});
