import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { keys, root, until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

test("from a new district to a verified controller on a pty, without the mouse", async ({ desk }) => {
  desk.byKeyboard = true;
  const port = await desk.simulate("virtual-tse");
  await desk.open();
  await desk.inspect("start");
  await desk.click("Neuer Kreis");
  await desk.type("Name", "Landkreis Musterau");
  await desk.choose("Land", "Baden");
  await desk.type("Datei", desk.path(FILE));
  await desk.click("Anlegen");
  await desk.sees("In sechs Schritten");
  await desk.inspect("guide");

  await desk.click("Gruppen", "Neu");
  await desk.type("GSSI", "2163131");
  await desk.type("Name", "KA_Sirene");
  await desk.choose("Verwendung", "Sirenen");
  await desk.click("Anlegen", "Alarmgeber", "Neu");
  await desk.type("ISSI", "1000001");
  await desk.type("Name", "Leitstelle");
  await desk.choose("Art", "Leitstelle");
  await desk.click("Anlegen", "Alarmgeberlisten", "Neu");
  await desk.type("Name", "Sirenen");
  await desk.choose("Alarmgeber", "Leitstelle");
  await desk.click("Anlegen", "Adressen");
  for (const [name, level, address] of [
    ["Landkreis", "Kreis", "0"],
    ["Kernstadt", "Ortsteil", "0301"],
  ]) {
    await desk.click("Neu");
    await desk.type("Name", name);
    await desk.choose("Ebene", level);
    await desk.choose("Gruppe", "KA_Sirene");
    await desk.type("Adresse", address);
    await desk.inspect("new-area");
    await desk.click("Anlegen");
  }
  await desk.click("Sirenen", "Parametersätze", "Neu");
  await desk.type("Name", "Standard");
  await desk.choose("Alarmgeberliste", "Sirenen");
  await desk.click("Anlegen");
  await desk.type("Ziele für Status", `1000001${keys.enter}`);
  await desk.sees("ISSI 1000001");
  await desk.click("Sirenen", "Neu");
  await desk.type("Kennung", "BR-05");
  await desk.type("ISSI", "1100005");
  await desk.choose("Art", "Elektronisch");
  await desk.choose("Parametersatz", "Standard");
  await desk.choose("Warnbereiche", "Kernstadt");
  await desk.tick("MoWaS");
  await desk.click("Anlegen");
  await desk.sees("Eine MoWaS-Sirene braucht");
  await desk.inspect("new-siren");
  await desk.click("Warnbereich „Landkreis“ hinzufügen", "MoWaS-Alarmgeber aufnehmen", "Programmieren …");

  await desk.choose("Anschluss", "Anderer");
  await desk.type("Name des Anschlusses", port);
  await desk.click("Auslesen und Änderungen zeigen");
  await desk.sees("noch ist nichts geschrieben");
  for (const hex of ["7530", "9C40", "765D", "9D6D"]) await desk.sees(hex);
  await desk.inspect("program-preview");
  await desk.click("Jetzt programmieren");
  await desk.sees("Programmiert:");
  await desk.inspect("program-result");

  const { runs } = JSON.parse(desk.run("runs", FILE, "BR-05", "--json"));
  expect(runs).toMatchObject([{ outcome: "verified", practice: true, port }]);
  expect(JSON.parse(desk.run("verify", FILE, "BR-05", "--port", port, "--json")).differences).toEqual([]);
  await desk.sees("Noch nicht programmiert");
});

test("practice: the radio, the survey, the bench test and entry by hand", async ({ desk }) => {
  desk.run("demo", "demo.alarmwart", "--state", "BW");
  await desk.open("demo.alarmwart");
  await desk.click("Programmieren", "S-02");
  await desk.choose("Anschluss", "Übung");
  await desk.click("Auslesen und Änderungen zeigen", "Jetzt programmieren");
  await desk.sees("Programmiert:");

  await desk.click("Funkgerät");
  await desk.choose("Anschluss", "Übung");
  await desk.click("Funkgerät auslesen");
  await desk.sees("Virtual radio");
  await desk.inspect("radio");

  await desk.click("Funktionstest");
  await desk.tick("Die Sirene ist von der Steuerung getrennt");
  await desk.click("Test starten");
  await desk.sees("Am virtuellen Ausgang lief");
  await desk.inspect("bench");
  await desk.click("Lief wie gezeichnet", "Unterbrechen", "Unterbrochenen Test fortsetzen");
  for (let over = false; !over;) {
    const next = await until(
      "a question",
      async () => (await desk.text()).match(/Lief wie gezeichnet|Ja, ich öffne/)?.[0],
    );
    await desk.click(next);
    over = next.startsWith("Ja");
  }
  await desk.sees("Bestanden, Kurztest, Übung");

  await desk.click("Von Hand");
  await desk.inspect("manual");
  await desk.evaluate(() => document.querySelectorAll("tbody input").forEach((box) => box.click()));
  await desk.click("Als eingegeben festhalten");
  await desk.sees("nur abgehakt");
  expect(JSON.parse(desk.run("overview", "demo.alarmwart", "--json")).total).toMatchObject({
    programmed: 1,
    verified: 0,
    tested: 0,
  });

  await desk.click("Mitlesen", "Mitlesen starten");
  await desk.sees("Rohdaten: C3");
  await desk.inspect("monitor");
});

test("a controller's own parameters are adopted, and a backup is written back", async ({ desk }) => {
  const port = await desk.simulate("virtual-tse");
  desk.run("load", FILE, desk.example("bw.json"));
  const lockTime = () => JSON.parse(desk.run("show", FILE, "BR-05", "--json")).timings.lock_time_s;
  const [set, held] = [desk.dump(FILE).parameter_sets[0].name, lockTime()];
  desk.run("program", FILE, "BR-05", "--port", port, "--yes");
  desk.run("edit", FILE, "parameter-set", set, "--set", '{"lock_time_s": 200}');
  desk.run("program", FILE, "BR-05", "--port", port, "--yes");
  await desk.open(FILE);
  await desk.click("Programmieren", "BR-05");
  await desk.choose("Anschluss", "Anderer");
  await desk.type("Name des Anschlusses", port);

  await desk.evaluate(() => (document.querySelector("h3 ~ details").open = true));
  await desk.click("Sicherung zurückschreiben");
  await desk.sees(`200 s ${held} s`);
  await desk.inspect("restore");
  await desk.click("Sicherung jetzt schreiben");
  await desk.sees("Sicherung zurückgeschrieben");

  await desk.click("Nur prüfen");
  await desk.sees("Weicht vom Plan ab");
  await desk.inspect("differs");
  await desk.click("Stattdessen den Plan");
  await desk.sees("Stimmt mit dem Plan überein");
  expect(lockTime()).toBe(held);
});

test("a photo goes into the district file and comes out again", async ({ desk }) => {
  const photo = join(root, "icons/256.png");
  desk.run("demo", FILE);
  await desk.open(FILE);
  await desk.click("Sirenen", "S-01", "Inbetriebnahme", "Datei anhängen");
  await desk.pickFile(photo);
  await until("the photo", () => desk.evaluate(() => document.querySelector(".card img").naturalWidth === 256));
  await desk.click("256.png");
  await desk.pickFile(desk.path("Foto.png"));
  await desk.sees("Foto.png geschrieben");
  await desk.inspect("attachment");
  expect(readFileSync(desk.path("Foto.png")).equals(readFileSync(photo))).toBe(true);
});

test("a virtual radio behind a real port is surveyed as practice", async ({ desk }) => {
  const port = await desk.simulate("virtual-radio");
  desk.run("load", FILE, desk.example("bw.json"));
  await desk.open(FILE);
  await desk.click("Programmieren", "BR-05", "Funkgerät");
  await desk.choose("Anschluss", "Anderer");
  await desk.type("Name des Anschlusses", port);
  await desk.click("Pegel laufend anzeigen");
  await desk.sees("-61");
  await desk.click("Messwert festhalten");
  await desk.sees("0° (Übung)");
});
