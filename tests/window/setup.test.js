import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root, until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";
const MOST_STEPS = 25;

function listIn(sandbox, name) {
  copyFileSync(join(root, "tests/samples/districts", name), sandbox.path(name));
  return sandbox.path(name);
}

/** A user who counts: each click, choice and filled field is a step. */
function countingUser(sandbox) {
  const user = { steps: 0 };
  for (const action of ["click", "choose", "type"]) {
    user[action] = (label, ...value) => {
      user.steps += 1;
      return action === "click" ? sandbox.click(label) : sandbox[action](label, ...value);
    };
  }
  return user;
}

test("from the district's workbook to a programmed siren in 25 steps or fewer", async ({ sandbox }) => {
  const port = await sandbox.simulate("virtual-tse");
  const user = countingUser(sandbox);
  await sandbox.open();
  await sandbox.inspect("setup-start");
  await user.click("Mit meiner Excel-Liste beginnen");
  await user.type("Ihre Liste", listIn(sandbox, "by-musterau.xlsx"));
  await user.type("Name des Kreises", "Landkreis Musterau");
  await user.choose("Land", "Bayern");
  await user.type("Neue Kreisdatei", sandbox.path(FILE));
  await sandbox.inspect("setup-file");
  await user.click("Weiter");

  await user.type("GSSI", "1111111");
  await sandbox.sees("Hinweise");
  await sandbox.inspect("setup-preview");
  await user.click("Importieren");

  await sandbox.sees("Noch 3 Fragen sind offen");
  await user.type("ISSI der Leitstelle", "1000001");
  await user.type("Ziel für Statusmeldungen", "1000900");
  await user.type("Kreisschleife", "4095");
  await sandbox.sees("0 neu, 120 geändert");
  await sandbox.inspect("setup-questions");
  await user.click("Vervollständigen");

  await sandbox.sees("Sirenen: 40 · Pager: 120");
  await sandbox.sees("Der Plan hat keine Fehler.");
  await sandbox.sees("Alle 36 ");
  await sandbox.inspect("setup-result");
  await user.click("Erste Sirene programmieren");

  await user.choose("Anschluss", "Anderer");
  await user.type("Name des Anschlusses", port);
  await user.click("Auslesen und Änderungen zeigen");
  await user.click("Jetzt programmieren");
  await until("the run", () =>
    JSON.parse(sandbox.run("runs", FILE, "S-001", "--json")).runs.some((run) => run.outcome),
  );
  await sandbox.inspect("setup-programmed");

  expect(user.steps).toBeLessThanOrEqual(MOST_STEPS);
  // Each of these throws unless it exits with 0.
  sandbox.run("check", FILE);
  sandbox.run("warntag", FILE);
  sandbox.run("verify", FILE, "S-001", "--port", port);
});

test("the questions follow the answers, and an undo leads back to them", async ({ sandbox }) => {
  sandbox.run("new", FILE, "--state", "NW", "--name", "Musterstadt");
  sandbox.run("import", FILE, listIn(sandbox, "nw-musterstadt.csv"), "--as", "all");
  await sandbox.open(FILE);
  await sandbox.click("Einrichten");
  await sandbox.sees("Noch 5 Fragen sind offen");
  await sandbox.inspect("setup-all-questions");
  await sandbox.choose("MoWaS-Sirenen", "Keine");
  await sandbox.sees("Noch 3 Fragen sind offen");
  expect(await sandbox.text()).not.toContain("ISSIs von MoWaS");
  await sandbox.type("GSSI der Sirenen", "99999999");
  await sandbox.sees("GSSI der Sirenen: 99999999 ist keine GSSI");
  await sandbox.type("GSSI der Sirenen", "3333333");
  await sandbox.type("ISSI der Leitstelle", "1000001");
  await sandbox.type("Ziel für Statusmeldungen", "1000001");
  await sandbox.click("Vervollständigen");
  await sandbox.sees("Der Plan hat keine Fehler.");
  await sandbox.click("Rückgängig");
  await sandbox.sees("Noch 5 Fragen sind offen");
});

test("a careless start: loops by choice, kept answers, rejected rows and a taken ISSI", async ({ sandbox }) => {
  const read = async (name, rows) => {
    writeFileSync(sandbox.path(name), rows.join("\n"));
    await sandbox.type("Ihre Liste", sandbox.path(name));
  };
  sandbox.run("new", FILE, "--state", "BY", "--name", "Landkreis Musterau");
  await sandbox.open(FILE);
  await sandbox.click("Einrichten");
  await read("pager.csv", [
    "Nr.;Einheit;Träger;ISSI;Schleifen",
    "P-1;FF Au;Anna Muster;1400001;28 401",
    "P-2;FF Au;Max Muster;1400002;28 402, 28 403",
    "P-3;FF Au;Resi Muster;1400002;28402",
  ]);
  await sandbox.sees("„28 402“ (Sub-Adresse 8402): 2 Pager");
  expect(await sandbox.text()).not.toContain("ist unbekannt");
  await sandbox.inspect("setup-unknown-loops");
  await sandbox.click("Schleifen anlegen");
  await sandbox.type("GSSI", "1111112");
  await sandbox.sees("diese Schleifen neu angelegt: 28 401, 28 402, 28 403");
  await sandbox.inspect("setup-new-loops");
  await sandbox.click("Importieren", "Weitere Liste einlesen");
  await read("sirenen.csv", [
    "Nr.;Gemeinde;Standort;Art;Schleife;MoWaS;ISSI",
    "S-1;Musterdorf;Rathaus;Motor;28 901 F;ja;1300101",
    "S-2;Musterdorf;Schule;Motor;28 902 F;ja;folgt",
  ]);
  await sandbox.click("Ohne die abgelehnten Zeilen importieren");

  await sandbox.type("ISSI der Leitstelle", "1000001");
  await sandbox.type("Ziel für Statusmeldungen", "1000001");
  await sandbox.type("Kreisschleife", "28 999");
  await sandbox.click("Befunde", "Einrichten");
  const typed = () => [...document.querySelectorAll("form input")].map((input) => input.value);
  await until("the answers", async () => (await sandbox.evaluate(typed)).join() === "1000001,1000001,28 999");
  await sandbox.click("Vervollständigen");
  await sandbox.sees("Eine Zeile der letzten Liste wurde abgelehnt");
  await sandbox.sees("Lassen Sie die Zelle leer");
  await sandbox.inspect("setup-rejected");
  expect(sandbox.dump(FILE).areas.find(({ level }) => level === "district").address).toBe(8999);
  await sandbox.click("Paket für den Errichter", "Import");

  await sandbox.choose("Die Tabelle enthält", "Schleifen");
  writeFileSync(sandbox.path("schleifen.csv"), "5-Tonfolge\n28404\n");
  await sandbox.type("Datei", sandbox.path("schleifen.csv"));
  await sandbox.click("Importieren");
  const kind = () => document.querySelector(".page select").selectedOptions[0].text;
  await until("the kind", async () => (await sandbox.evaluate(kind)) === "alles, was erkannt wird");

  await sandbox.click("Pager");
  await sandbox.sees("ISSI doppelt");
  await sandbox.type("Neues Mitglied", "Toni Muster");
  await sandbox.type("ISSI", "1400001");
  await sandbox.click("Aufnehmen");
  await sandbox.sees("Die ISSI 1400001 hat schon");
  await sandbox.inspect("unit-issi-taken");
  expect(sandbox.dump(FILE).pagers).toHaveLength(3);
});

test("in another state the first steps begin with the address scheme", async ({ sandbox }) => {
  sandbox.run("new", FILE, "--state", "other", "--name", "Landkreis Musterland");
  await sandbox.open(FILE);
  await sandbox.sees("in sieben Schritten");
  await sandbox.inspect("first-steps-scheme");
  await sandbox.click("Adressschema");
  await sandbox.sees("Eigenes Schema festlegen");
  await sandbox.click("Alarmierung", "Neu");
  await sandbox.sees("Programme gibt es erst mit einem Adressschema");
});
