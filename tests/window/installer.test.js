import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { keys, root, until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

test("from a new district to a verified controller on a pty, without the mouse", async ({ sandbox }) => {
  sandbox.byKeyboard = true;
  const port = await sandbox.simulate("virtual-tse");
  await sandbox.open();
  await sandbox.inspect("start");
  await sandbox.click("Neuer Kreis");
  await sandbox.type("Name", "Landkreis Musterau");
  await sandbox.choose("Land", "Baden");
  await sandbox.type("Datei", sandbox.path(FILE));
  await sandbox.click("Anlegen");
  await sandbox.sees("in sechs Schritten");
  await sandbox.inspect("guide");

  await sandbox.click("Gruppen", "Neu");
  await sandbox.type("GSSI", "2163131");
  await sandbox.type("Name", "KA_Sirene");
  await sandbox.choose("Verwendung", "Sirenen");
  await sandbox.click("Anlegen", "Alarmierung", "Alarmgeber", "Neu");
  await sandbox.type("ISSI", "1000001");
  await sandbox.type("Name", "Leitstelle");
  await sandbox.choose("Art", "Leitstelle");
  await sandbox.click("Anlegen", "Alarmgeberlisten", "Neu");
  await sandbox.type("Name", "Sirenen");
  await sandbox.choose("Alarmgeber", "Leitstelle");
  await sandbox.click("Anlegen", "Alarmierung");
  for (const [name, level, address] of [
    ["Landkreis", "Kreis", "0"],
    ["Kernstadt", "Ortsteil", "0301"],
  ]) {
    await sandbox.click("Neu");
    await sandbox.type("Name", name);
    await sandbox.choose("Ebene", level);
    await sandbox.choose("Gruppe", "KA_Sirene");
    await sandbox.type("Adresse", address);
    await sandbox.inspect("new-area");
    await sandbox.click("Anlegen");
  }
  await sandbox.click("Sirenen", "Parametersätze", "Neu");
  await sandbox.type("Name", "Standard");
  await sandbox.choose("Alarmgeberliste", "Sirenen");
  await sandbox.click("Anlegen");
  await sandbox.type("Ziele für Status", `1000001${keys.enter}`);
  await sandbox.sees("ISSI 1000001");
  await sandbox.click("Sirenen", "Neu");
  await sandbox.type("Kennung", "BR-05");
  await sandbox.type("ISSI", "1100005");
  await sandbox.choose("Art", "Elektronisch");
  await sandbox.choose("Parametersatz", "Standard");
  await sandbox.choose("Warnbereiche", "Kernstadt");
  await sandbox.tick("MoWaS");
  await sandbox.click("Anlegen");
  await sandbox.sees("Eine MoWaS-Sirene braucht");
  await sandbox.inspect("new-siren");
  await sandbox.click("Warnbereich „Landkreis“ hinzufügen", "MoWaS-Alarmgeber aufnehmen", "Programmieren …");

  await sandbox.choose("Anschluss", "Anderer");
  await sandbox.type("Name des Anschlusses", port);
  await sandbox.click("Auslesen und Änderungen zeigen");
  await sandbox.sees("noch ist nichts geschrieben");
  for (const hex of ["7530", "9C40", "765D", "9D6D"]) await sandbox.sees(hex);
  await sandbox.inspect("program-preview");
  await sandbox.click("Jetzt programmieren");
  await sandbox.sees("Geschrieben und zurückgelesen");
  await sandbox.inspect("program-result");

  const { runs } = JSON.parse(sandbox.run("runs", FILE, "BR-05", "--json"));
  expect(runs).toMatchObject([{ outcome: "verified", practice: true, port }]);
  expect(JSON.parse(sandbox.run("verify", FILE, "BR-05", "--port", port, "--json")).differences).toEqual([]);
  await sandbox.sees("Ungeklärt");
});

test("practice: the radio, the survey, the bench test and entry by hand", async ({ sandbox }) => {
  sandbox.run("demo", "demo.alarmwart", "--state", "BW");
  await sandbox.open("demo.alarmwart");
  await sandbox.click("Inbetriebnahme", "S-02");
  await sandbox.choose("Anschluss", "Übung");
  await sandbox.click("Auslesen und Änderungen zeigen", "Jetzt programmieren");
  await sandbox.sees("Geschrieben und zurückgelesen");

  await sandbox.click("Funkgerät");
  await sandbox.choose("Anschluss", "Übung");
  await sandbox.click("Funkgerät auslesen");
  await sandbox.sees("Virtual radio");
  await sandbox.inspect("radio");

  await sandbox.click("Funktionstest");
  await sandbox.tick("Die Sirene ist von der Steuerung getrennt");
  await sandbox.click("Test starten");
  await sandbox.sees("Am virtuellen Ausgang lief");
  await sandbox.inspect("bench");
  await sandbox.click("Lief wie gezeichnet", "Sirenen");
  await sandbox.sees("Der Test wartet auf Ihre Antwort");
  await sandbox.inspect("job-elsewhere");
  await sandbox.click("Anzeigen", "Lief wie gezeichnet", "Unterbrechen");
  await sandbox.tick("Die Sirene ist von der Steuerung getrennt");
  await sandbox.click("Unterbrochenen Test fortsetzen");
  for (let over = false; !over;) {
    const next = await until(
      "a question",
      async () => (await sandbox.text()).match(/Lief wie gezeichnet|Ja, ich öffne/)?.[0],
    );
    await sandbox.click(next);
    over = next.startsWith("Ja");
  }
  await sandbox.sees("Bestanden, Kurztest, Übung");
  await sandbox.inspect("bench-result");

  await sandbox.click("Von Hand");
  await sandbox.inspect("manual");
  await sandbox.evaluate(() => document.querySelectorAll("tbody input").forEach((box) => box.click()));
  await sandbox.click("Als eingegeben festhalten");
  await sandbox.sees("nur abgehakt");
  expect(JSON.parse(sandbox.run("overview", "demo.alarmwart", "--json")).total).toMatchObject({
    programmed: 1,
    verified: 0,
    tested: 0,
  });

  await sandbox.click("Mitlesen", "Mitlesen starten");
  await sandbox.sees("Rohdaten: C3");
  await sandbox.inspect("monitor");
});

test("a controller type that is made in the window shapes the sheet, whose ticks last", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("bw.json"));
  await sandbox.open(FILE);
  await sandbox.click("Inbetriebnahme", "BR-05", "Von Hand", "Steuerungstypen …", "Neu");
  await sandbox.type("Name", "Heuler 10");
  await sandbox.click("Anlegen");
  await sandbox.tick("Sub-Adressen in Hex");
  await sandbox.type("Alarmgeber", "10");
  await sandbox.type("Name der Maske für Alarmgeber", "Whitelist");
  await sandbox.click("Alarmgeber früher");
  await sandbox.sees("1. Alarmgeber");
  await sandbox.inspect("controller-type");
  expect(sandbox.dump(FILE).controller_types).toMatchObject([{ hex: true, capacity: { senders: 10 } }]);

  await sandbox.click("Inbetriebnahme", "Von Hand");
  await sandbox.choose("Steuerungstyp", "Heuler 10");
  await sandbox.sees("Whitelist Tabelle kopieren Alarmgeber 1000001");
  await sandbox.tick("Alle in „Whitelist“ abhaken");
  await sandbox.click("765D");
  await sandbox.sees("765D kopiert");
  await sandbox.inspect("sheet");

  await sandbox.reload();
  await sandbox.click("Inbetriebnahme", "BR-05", "Von Hand");
  await sandbox.sees("7 von 21");
});

test("closing the window asks while a job runs, and pauses the bench test", async ({ sandbox }) => {
  const port = await sandbox.simulate("virtual-radio");
  sandbox.run("load", FILE, sandbox.example("bw.json"));
  await sandbox.open(FILE);
  await sandbox.click("Inbetriebnahme", "BR-05", "Funktionstest");
  await sandbox.choose("Anschluss", "Anderer");
  await sandbox.type("Name des Anschlusses", port);
  await sandbox.tick("Die Sirene ist von der Steuerung getrennt");
  await sandbox.click("Test starten");
  await sandbox.sees("starten Sie sie jetzt neu");

  sandbox.askToClose();
  await sandbox.sees("Es läuft noch etwas");
  await sandbox.inspect("closing");
  await sandbox.click("Abbrechen");
  sandbox.askToClose();
  await sandbox.sees("Es läuft noch etwas");
  await sandbox.evaluate(() => void setTimeout(() => document.querySelector("dialog .primary").click()));
  await until("the window's end", () => !sandbox.hasWindow());
  await sandbox.open(FILE);
  await sandbox.click("Inbetriebnahme", "BR-05", "Funktionstest");
  await sandbox.sees("Unterbrochen, Kurztest");
});

test("a controller's own parameters are adopted, and a backup is written back", async ({ sandbox }) => {
  const port = await sandbox.startPeer();
  sandbox.run("load", FILE, sandbox.example("bw.json"));
  const lockTime = () => JSON.parse(sandbox.run("show", FILE, "BR-05", "--json")).timings.lock_time_s;
  const [set, held] = [sandbox.dump(FILE).parameter_sets[0].name, lockTime()];
  sandbox.run("program", FILE, "BR-05", "--port", port, "--yes");
  sandbox.run("edit", FILE, "parameter-set", set, "--set", '{"lock_time_s": 200}');
  sandbox.run("program", FILE, "BR-05", "--port", port, "--yes");
  await sandbox.open(FILE);
  await sandbox.click("Inbetriebnahme", "BR-05");
  await sandbox.choose("Anschluss", "Anderer");
  await sandbox.type("Name des Anschlusses", port);

  await sandbox.evaluate(() => (document.querySelector("h3 ~ details").open = true));
  await sandbox.click("Sicherung zurückschreiben");
  await sandbox.sees(`200 s ${held} s`);
  await sandbox.inspect("restore");
  await sandbox.click("Sicherung jetzt schreiben");
  await sandbox.sees("Sicherung zurückgeschrieben");

  await sandbox.click("Nur prüfen");
  await sandbox.sees("Weicht vom Plan ab");
  await sandbox.inspect("differs");
  await sandbox.click("Stattdessen den Plan");
  await sandbox.sees(`200 s ${held} s`);
  await sandbox.inspect("adoption");
  expect(lockTime()).toBe(200);
  await sandbox.click("Plan ändern");
  await sandbox.sees("aus dem Gerät übernommen");
  expect(lockTime()).toBe(held);
});

test("a photo goes into the district file and comes out again", async ({ sandbox }) => {
  const photo = join(root, "icons/256.png");
  sandbox.run("demo", FILE);
  await sandbox.open(FILE);
  await sandbox.click("Inbetriebnahme", "S-01", "Standort", "Datei anhängen");
  await sandbox.pickFile(photo);
  await until("the photo", () => sandbox.evaluate(() => document.querySelector(".card img").naturalWidth === 256));
  await sandbox.click("256.png");
  await sandbox.pickFile(sandbox.path("Foto.png"));
  await sandbox.sees("Foto.png geschrieben");
  await sandbox.inspect("attachment");
  expect(readFileSync(sandbox.path("Foto.png")).equals(readFileSync(photo))).toBe(true);
});

test("a virtual radio behind a real port is surveyed as practice", async ({ sandbox }) => {
  const port = await sandbox.simulate("virtual-radio");
  sandbox.run("load", FILE, sandbox.example("bw.json"));
  await sandbox.open(FILE);
  await sandbox.click("Inbetriebnahme", "BR-05", "Funkgerät");
  await sandbox.choose("Anschluss", "Anderer");
  await sandbox.type("Name des Anschlusses", port);
  await sandbox.click("Pegel laufend anzeigen");
  await sandbox.sees("-61");
  await sandbox.click("Messwert festhalten");
  await sandbox.sees("0° (Übung)");
});
