import { copyFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { keys, until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

test("a profile is edited in the matrix by keyboard, and the work list follows", async ({ desk }) => {
  desk.run("load", FILE, desk.example("by.json"));
  desk.run("work-list", FILE, "--all-done");
  const loops = () =>
    desk
      .dump(FILE)
      .profiles[0].loops.map(({ sub }) => sub)
      .sort();
  await desk.open(FILE);
  await desk.click("Pager", "Matrix");
  await desk.type("Schleifen filtern", "5911");
  await desk.focus("[role=grid]");
  await desk.press(" ");
  await until("the loop", () => loops().includes(5911));
  await desk.click("Arbeitsliste");
  await desk.sees("P-0001");
  await desk.sees("5911");
  await desk.inspect("work-list");
});

test("many pagers are edited at once, and Ctrl+Z takes it back", async ({ desk }) => {
  desk.run("demo", FILE);
  const before = desk.dump(FILE);
  await desk.open(FILE);
  await desk.press(keys.control, "3");
  await desk.sees("120 von 120");
  await desk.focus("[role=grid]");
  await desk.press(keys.down);
  await desk.press(keys.shift, keys.down);
  await desk.press(keys.shift, keys.down);
  await desk.sees("3 Einträge gewählt");
  await desk.choose("Status", "In Reparatur");
  await desk.inspect("bulk");
  await desk.click("Auf alle 3 anwenden");
  await desk.sees("3 Einträge geändert");
  expect(
    desk
      .dump(FILE)
      .pagers.slice(0, 3)
      .map(({ status }) => status),
  ).toEqual(Array(3).fill("in-repair"));
  await desk.press(keys.control, "z");
  await until("the undo", () => JSON.stringify(desk.dump(FILE)) === JSON.stringify(before));
});

test("the Warntag finds a planted mistake, which Ctrl+K leads to", async ({ desk }) => {
  desk.run("demo", FILE);
  await desk.open(FILE);
  await desk.click("Alarmprobe", "Warntag", "Warntag proben");
  await desk.sees("24");
  expect(await desk.text()).not.toContain("S-07");
  desk.run("edit", FILE, "siren", "S-07", "--set", JSON.stringify({ areas: desk.dump(FILE).sirens[6].areas.slice(1) }));
  await desk.sees("S-07");
  expect(await desk.text()).not.toContain("S-08");
  await desk.inspect("warntag");

  await desk.press(keys.control, "k");
  for (const digit of "1300007") await desk.press(digit);
  await until("the hit", () => desk.evaluate(() => document.querySelector("dialog").innerText.includes("S-07")));
  await desk.inspect("search");
  await desk.press(keys.enter);
  await desk.sees("Sirene S-07");
  await desk.inspect("finding");
});

test("a table with a misprint is shown, and imported without that row", async ({ desk }) => {
  desk.run("new", FILE, "--state", "BY", "--name", "Landkreis A");
  await desk.open(FILE);
  await desk.click("Austausch");
  copyFileSync(desk.example("by-schleifen-feuerwehr.csv"), desk.path("Schleifen.csv"));
  await desk.type("Datei", desk.path("Schleifen.csv"));
  await desk.sees("8754 / 2233");
  await desk.inspect("import");
  expect(desk.dump(FILE).loops).toEqual([]);
  await desk.click("Ohne die abgelehnten Zeilen");
  await desk.sees("Importiert:");
  expect(desk.dump(FILE).loops).toContainEqual(expect.objectContaining({ sub: 18818, five_tone: "28818F" }));
});

test("a merge waits for its conflict to be decided", async ({ desk }) => {
  desk.run("load", FILE, desk.example("by.json"));
  desk.run("pack", FILE, "-o", "out.awpaket");
  desk.run("merge", "field.alarmwart", "out.awpaket");
  desk.run("edit", "field.alarmwart", "siren", "AD-01", "--set", '{"name": "Schule", "status": "installed"}');
  desk.run("edit", FILE, "siren", "AD-01", "--set", '{"name": "Rathaus Nord", "municipality": "A-Dorf"}');
  desk.run("pack", "field.alarmwart", "-o", "back.awpaket");
  await desk.open(FILE);
  await desk.click("Austausch", "Übergabe");
  await desk.type("Übergabepaket", desk.path("back.awpaket"));
  await desk.click("Änderungen zeigen");
  await desk.sees("Offene Konflikte: 1");
  await desk.inspect("merge");
  await desk.tick("Fassung des Pakets: Schule");
  await desk.click("Zusammenführen");
  await desk.sees("Zusammengeführt.");
  expect(desk.dump(FILE).sirens[0]).toMatchObject({ name: "Schule", status: "installed", municipality: "A-Dorf" });
});

test("a district moves over from Excel without the mouse", async ({ desk }) => {
  desk.byKeyboard = true;
  const loops = Array.from({ length: 70 }, (_, at) => `${28700 + at};1111111;FW A_Zug${at}`);
  writeFileSync(desk.path("Schleifen.csv"), ["5-Tonfolge;GSSI;Bezeichnung", ...loops].join("\n"));
  writeFileSync(desk.path("Pager.csv"), "Nr;Wehr;Schleifen\nP-1;FF Nord;28700, 28701\nP-2;FF Süd;28702\n");
  desk.run("new", FILE, "--state", "BY", "--name", "Landkreis A");
  await desk.open(FILE);
  await desk.click("Import");
  for (const [kind, count] of [
    ["Schleifen", 70],
    ["Pager", 2],
  ]) {
    await desk.choose("Die Tabelle enthält", kind);
    await desk.click("Durchsuchen");
    await desk.pickFile(desk.path(`${kind}.csv`));
    await desk.click("Importieren");
    await desk.sees(`Importiert: ${count} neu`);
  }

  await desk.click("Alarmgeber", "Alarmgeberlisten", "Neu");
  await desk.type("Name", "Alle Pager");
  await desk.click("Anlegen");
  await desk.type("Spalte mit ISSIs", "1000001");
  await desk.click("In die Liste aufnehmen", "Pager");
  await desk.sees("2 von 2");
  await desk.focus("[role=grid]");
  await desk.press(keys.control, "a");
  await desk.choose("Alarmgeberliste", "Alle Pager");
  await desk.click("Auf alle 2 anwenden", "Profile");
  await desk.sees("FF Nord");
  await desk.focus("[role=grid]");
  await desk.press(keys.down);

  // Seventy loops are too many for a menu.
  await desk.click("Hinzufügen");
  for (const digit of "8769") await desk.press(digit);
  await desk.sees("1 von 1");
  await desk.inspect("chooser");
  await desk.press(keys.enter);
  await desk.sees("8769 FW A_Zug69");

  await desk.click("Arbeitsliste");
  await desk.tick("Alle 2");
  await desk.click("2 als übergeben markieren");
  await desk.sees("Alle Pager wurden so übergeben");
  const { pagers, profiles } = desk.dump(FILE);
  expect(pagers.map(({ whitelist }) => whitelist)).toEqual(["Alle Pager", "Alle Pager"]);
  expect(profiles[0].loops.map(({ sub }) => sub)).toEqual([8700, 8701, 8769]);
});

test("a finding is waived, and a backup takes the district back", async ({ desk }) => {
  desk.run("demo", FILE, "--sirens", "1", "--pagers", "0");
  await desk.open(FILE);
  await desk.click("Befunde", "Ausnahme");
  await desk.type("Begründung", "Wird im Mai ersetzt");
  await desk.inspect("waive");
  await desk.click("Ausnahme eintragen");
  await desk.tick("Ausnahmen zeigen");
  await desk.sees("Wird im Mai ersetzt");
  expect(desk.dump(FILE).waivers).toMatchObject([{ reason: "Wird im Mai ersetzt" }]);

  await desk.click("Verlauf", "Sicherungen", "Wiederherstellen");
  await desk.inspect("restore-backup");
  await desk.click("Wiederherstellen");
  await desk.sees("Die Sicherung ist wiederhergestellt");
  expect(desk.dump(FILE).waivers).toBeUndefined();
});

test("the matrix fetches the cells that are scrolled to", async ({ desk }) => {
  desk.run("demo", FILE, "--pagers", "4000");
  await desk.open(FILE);
  await desk.click("Pager", "Matrix");
  await desk.sees("Vollalarm");
  await desk.evaluate(() => document.querySelector("[role=grid]").scrollTo(1e6, 1e6));
  await desk.sees("5911 BRKXX_SEG");
  const last = desk
    .dump(FILE)
    .profiles.map(({ name }) => name)
    .sort(new Intl.Collator("de", { numeric: true }).compare)
    .at(-1);
  await desk.sees(last);
});
