import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { keys, root } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "demo.alarmwart";

/** Makes the steps, and returns how many they were. */
async function count(...steps) {
  for (const step of steps) await step();
  return steps.length;
}

const selectAllSirens = (sandbox) => [
  () => sandbox.click("Sirenen"),
  () => sandbox.focus("[role=grid]"),
  () => sandbox.press(keys.control, "a"),
];

test("forty sirens get five site values, a maintenance and their conversion", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--sirens", "40", "--pagers", "0");
  const sirens = () => sandbox.dump(FILE).sirens;
  const analogue = sirens()
    .slice(0, 15)
    .map(({ id }) => id);
  sandbox.run("edit", FILE, "siren", ...analogue, "--set", '{"triggering": "analogue"}');
  await sandbox.open(FILE);
  await sandbox.sees("Auf TETRA umgestellte Sirenen: 25 von 40.");
  await sandbox.evaluate(() => document.querySelector("table:last-of-type").scrollIntoView());
  await sandbox.inspect("conversion");

  const steps = await count(
    ...selectAllSirens(sandbox),
    () => sandbox.type("Errichter", "Neu GmbH"),
    () => sandbox.choose("Montageort", "Im Freien"),
    () => sandbox.type("Schutzart (IP)", "ip 65"),
    () => sandbox.type("Notstrom in Minuten", "600"),
    () => sandbox.type("Laufweg: TTB KVB", "1.3.26").then(() => sandbox.inspect("bulk-details")),
    () => sandbox.click("Auf alle 40"),
  );
  expect(steps).toBeLessThanOrEqual(15);
  const site = {
    installer: "Neu GmbH",
    mounting: "outdoors",
    ingress_rating: "IP65",
    backup_minutes: 600,
    approval_route: { "ttb-kvb": "2026-03-01" },
  };
  await expect.poll(sirens).toMatchObject(Array(40).fill({ site }));

  await sandbox.click("Wartung eintragen");
  await sandbox.type("Nächste Wartung", "01.01.2099");
  await sandbox.click("Festhalten", "Umstellen …");
  await sandbox.inspect("convert");
  await sandbox.click("Umstellen");
  await expect.poll(() => sirens().filter(({ converted_on }) => converted_on)).toHaveLength(15);

  await sandbox.click("Eintrag schließen");
  await sandbox.choose("Ansicht", "Anmeldung");
  await sandbox.sees("Stand der Anmeldung");
  await sandbox.inspect("view-registration");
  await sandbox.choose("Ansicht", "Wartung");
  await sandbox.click("Ansicht …");
  await sandbox.tick("Montageort");
  await sandbox.click("Nach links: Montageort");
  await sandbox.type("Name der Ansicht", "Meine");
  await sandbox.inspect("view-columns");
  await sandbox.click("Ansicht speichern");
  await sandbox.sees("Betreiber Montageort Errichter");
  expect(sandbox.run("list", FILE, "siren", "--view", "Meine").match(/01\.01\.2099.*Im Freien/g)).toHaveLength(40);
});

test("a form is mapped by clicking, and filled for forty sirens", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--sirens", "40", "--pagers", "0");
  mkdirSync(sandbox.path("out"));
  await sandbox.open(FILE);
  await sandbox.click("Austausch", "Formulare", "Formular hinzufügen");
  await sandbox.pickFile(join(root, "tests/samples/forms/registration.xlsx"));
  await sandbox.sees("{ISSI}");
  await sandbox.click("A9 Tag der Freigabe");
  await sandbox.choose("Feld für B9", "Nutzungsfreigabe vom");
  await sandbox.sees("{Nutzungsfreigabe vom}");
  await sandbox.type("Name", "FRT");
  await sandbox.click("Sirenen", "Austausch", "Formulare");
  await sandbox.sees("{Nutzungsfreigabe vom}");
  await sandbox.inspect("form-editor");
  await sandbox.click("Formular speichern");
  await sandbox.sees("registration.xlsx");
  await sandbox.inspect("forms");

  const steps = await count(
    ...selectAllSirens(sandbox),
    () => sandbox.click("„FRT“ ausfüllen"),
    () => sandbox.pickFolder(sandbox.path("out")),
  );
  expect(steps).toBeLessThanOrEqual(5);
  await sandbox.sees("Einträge: 40, Dateien: 40.");
  await sandbox.inspect("form-filled");
  expect(readdirSync(sandbox.path("out"))).toHaveLength(40);

  const edited = join(sandbox.path("out"), readdirSync(sandbox.path("out"))[0]);
  writeFileSync(edited, "by hand");
  await sandbox.click("Schließen", "„FRT“ ausfüllen");
  await sandbox.pickFolder(sandbox.path("out"));
  await sandbox.sees("Diese Dateien gibt es schon (40)");
  await sandbox.inspect("form-replace");
  expect(readFileSync(edited, "utf8")).toBe("by hand");
  await sandbox.click("Ersetzen");
  await sandbox.sees("Einträge: 40, Dateien: 40.");
});

test("replies are read from a sheet, and a whole municipality is ticked", async ({ sandbox }) => {
  sandbox.run("demo", FILE);
  const alarm = () => JSON.parse(sandbox.run("alarms", FILE, "1", "--json"));
  const open = alarm().sirens.filter(({ outcome }) => outcome === "unanswered");
  const [first, last] = [open[0], open.at(-1)];
  writeFileSync(sandbox.path("Antwort.csv"), `Nr.;Gehört\n${first.id};nein`);
  await sandbox.open(FILE);
  await sandbox.click("Betrieb", "Ergänzen", "Bögen einlesen");
  await sandbox.pickFile(sandbox.path("Antwort.csv"));
  await sandbox.sees("Ausgefallen: 2.");
  await sandbox.click(`${last.municipality} (`, `Übrige in ${last.municipality}`);
  await sandbox.type(`Bemerkung zu ${last.id}`, "sehr leise");
  await sandbox.inspect("replies");
  await sandbox.click("Festhalten");
  await sandbox.sees("Bemerkung: sehr leise");
  const elsewhere = open.slice(1).filter(({ municipality }) => municipality !== last.municipality);
  expect(alarm().unanswered).toEqual(elsewhere.map(({ id }) => id));
});

test("the guided start asks once whether the listed sirens work, and how", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  writeFileSync(sandbox.path("s.csv"), "Nr.;Gemeinde;Art;Schleife\nB;Bedorf;Motor;28901F\nC;Bedorf;Motor;28902F");
  sandbox.run("import", FILE, "s.csv", "--as", "sirens", "--gssi", "1111111");
  await sandbox.open(FILE);
  await sandbox.click("Einrichten");
  await sandbox.choose("Status der Sirenen", "In Betrieb");
  await sandbox.choose("Ansteuerung der Sirenen", "Analog");
  await sandbox.inspect("setup-service");
  await sandbox.click("Vervollständigen");
  const listed = { status: "in-service", triggering: "analogue" };
  await expect.poll(() => sandbox.dump(FILE).sirens.slice(1)).toMatchObject([listed, listed]);
});
