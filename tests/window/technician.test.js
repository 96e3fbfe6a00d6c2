import { copyFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { keys, until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

test("a profile is edited in the matrix by keyboard, and the work list follows", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  sandbox.run("work-list", FILE, "--all-done");
  const loops = () =>
    sandbox
      .dump(FILE)
      .profiles[0].loops.map(({ sub }) => sub)
      .sort();
  await sandbox.open(FILE);
  await sandbox.click("Pager", "Matrix");
  await sandbox.type("Schleifen filtern", "5911");
  await sandbox.focus("[role=grid]");
  await sandbox.press(" ");
  await until("the loop", () => loops().includes(5911));
  await sandbox.click("Arbeitsliste");
  await sandbox.sees("P-0001");
  await sandbox.sees("5911");
  await sandbox.inspect("work-list");
});

test("many pagers are edited at once, and Ctrl+Z takes it back", async ({ sandbox }) => {
  sandbox.run("demo", FILE);
  const before = sandbox.dump(FILE);
  await sandbox.open(FILE);
  await sandbox.press(keys.control, "3");
  await sandbox.sees("Alle Listen schreiben");
  await sandbox.click("Pager");
  await sandbox.sees("120 von 120");
  await sandbox.focus("[role=grid]");
  await sandbox.press(keys.down);
  await sandbox.press(keys.shift, keys.down);
  await sandbox.press(keys.shift, keys.down);
  await sandbox.sees("3 Einträge gewählt");
  await sandbox.choose("Status", "In Reparatur");
  await sandbox.inspect("bulk");
  await sandbox.click("Auf alle 3 anwenden");
  await sandbox.sees("3 Einträge geändert");
  expect(
    sandbox
      .dump(FILE)
      .pagers.slice(0, 3)
      .map(({ status }) => status),
  ).toEqual(Array(3).fill("in-repair"));
  await sandbox.press(keys.control, "z");
  await until("the undo", () => JSON.stringify(sandbox.dump(FILE)) === JSON.stringify(before));
});

test("the Warntag finds a planted mistake, which Ctrl+K leads to", async ({ sandbox }) => {
  sandbox.run("demo", FILE);
  await sandbox.open(FILE);
  await sandbox.click("Alarmprobe", "Warntag", "Warntag proben");
  await sandbox.sees("24");
  expect(await sandbox.text()).not.toContain("S-07");
  sandbox.run(
    "edit",
    FILE,
    "siren",
    "S-07",
    "--set",
    JSON.stringify({ areas: sandbox.dump(FILE).sirens[6].areas.slice(1) }),
  );
  await sandbox.sees("S-07");
  expect(await sandbox.text()).not.toContain("S-08");
  await sandbox.inspect("warntag");

  await sandbox.press(keys.control, "k");
  for (const digit of "1300007") await sandbox.press(digit);
  await until("the hit", () => sandbox.evaluate(() => document.querySelector("dialog").innerText.includes("S-07")));
  await sandbox.inspect("search");
  await sandbox.press(keys.enter);
  await sandbox.sees("Sirene S-07");
  await sandbox.inspect("finding");
});

test("a table with a misprint is shown, and imported without that row", async ({ sandbox }) => {
  sandbox.run("new", FILE, "--state", "BY", "--name", "Landkreis A");
  await sandbox.open(FILE);
  await sandbox.click("Austausch");
  copyFileSync(sandbox.example("by-schleifen-feuerwehr.csv"), sandbox.path("Schleifen.csv"));
  await sandbox.type("Datei", sandbox.path("Schleifen.csv"));
  await sandbox.sees("8754 / 2233");
  await sandbox.inspect("import");
  expect(sandbox.dump(FILE).loops).toEqual([]);
  await sandbox.click("Ohne die abgelehnten Zeilen");
  await sandbox.sees("Importiert:");
  expect(sandbox.dump(FILE).loops).toContainEqual(expect.objectContaining({ sub: 18818, five_tone: "28818F" }));
});

test("a merge waits for its conflict to be decided", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  sandbox.run("pack", FILE, "-o", "out.awpaket");
  sandbox.run("merge", "field.alarmwart", "out.awpaket");
  sandbox.run("edit", "field.alarmwart", "siren", "AD-01", "--set", '{"name": "Schule", "status": "installed"}');
  sandbox.run("edit", FILE, "siren", "AD-01", "--set", '{"name": "Rathaus Nord", "municipality": "A-Dorf"}');
  sandbox.run("pack", "field.alarmwart", "-o", "back.awpaket");
  await sandbox.open(FILE);
  await sandbox.click("Austausch", "Übergabe");
  await sandbox.type("Übergabepaket", sandbox.path("back.awpaket"));
  await sandbox.click("Änderungen zeigen");
  await sandbox.sees("Offene Konflikte: 1");
  await sandbox.inspect("merge");
  await sandbox.tick("Fassung des Pakets: Schule");
  await sandbox.click("Zusammenführen");
  await sandbox.sees("Zusammengeführt.");
  expect(sandbox.dump(FILE).sirens[0]).toMatchObject({ name: "Schule", status: "installed", municipality: "A-Dorf" });
});

test("a district moves over from Excel without the mouse", async ({ sandbox }) => {
  sandbox.byKeyboard = true;
  const loops = Array.from({ length: 70 }, (_, at) => `${28700 + at};1111111;FW A_Zug${at}`);
  writeFileSync(sandbox.path("Schleifen.csv"), ["5-Tonfolge;GSSI;Bezeichnung", ...loops].join("\n"));
  writeFileSync(sandbox.path("Pager.csv"), "Nr;Wehr;Schleifen\nP-1;FF Nord;28700, 28701\nP-2;FF Süd;28702\n");
  sandbox.run("new", FILE, "--state", "BY", "--name", "Landkreis A");
  await sandbox.open(FILE);
  await sandbox.click("Austausch");
  for (const [kind, count] of [
    ["Schleifen", 70],
    ["Pager", 2],
  ]) {
    await sandbox.choose("Die Tabelle enthält", kind);
    await sandbox.click("Durchsuchen");
    await sandbox.pickFile(sandbox.path(`${kind}.csv`));
    await sandbox.click("Importieren");
    await sandbox.sees(`Importiert: ${count} neu`);
  }

  await sandbox.click("Alarmierung", "Alarmgeber", "Alarmgeberlisten", "Neu");
  await sandbox.type("Name", "Alle Pager");
  await sandbox.click("Anlegen");
  await sandbox.type("Spalte mit ISSIs", "1000001");
  await sandbox.click("In die Liste aufnehmen", "Pager", "Pager");
  await sandbox.sees("2 von 2");
  await sandbox.focus("[role=grid]");
  await sandbox.press(keys.control, "a");
  await sandbox.choose("Alarmgeberliste", "Alle Pager");
  await sandbox.click("Auf alle 2 anwenden", "Profile");
  await sandbox.sees("FF Nord");
  await sandbox.focus("[role=grid]");
  await sandbox.press(keys.down);

  // Seventy loops are too many for a menu.
  await sandbox.click("Hinzufügen");
  for (const digit of "8769") await sandbox.press(digit);
  await sandbox.sees("1 von 1");
  await sandbox.inspect("chooser");
  await sandbox.press(keys.enter);
  await sandbox.sees("8769 FW A_Zug69");

  await sandbox.click("Arbeitsliste");
  await sandbox.tick("Alle 2");
  await sandbox.click("2 als übergeben markieren");
  await sandbox.sees("Alle Pager wurden so übergeben");
  const { pagers, profiles } = sandbox.dump(FILE);
  expect(pagers.map(({ whitelist }) => whitelist)).toEqual(["Alle Pager", "Alle Pager"]);
  expect(profiles[0].loops.map(({ sub }) => sub)).toEqual([8700, 8701, 8769]);
});

test("a finding is waived, and a backup takes the district back", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--sirens", "1", "--pagers", "0");
  await sandbox.open(FILE);
  await sandbox.click("Befunde", "Ausnahme");
  await sandbox.type("Begründung", "Wird im Mai ersetzt");
  await sandbox.inspect("waive");
  await sandbox.click("Ausnahme eintragen");
  await sandbox.tick("Nur Ausnahmen");
  await sandbox.sees("Wird im Mai ersetzt");
  expect(sandbox.dump(FILE).waivers).toMatchObject([{ reason: "Wird im Mai ersetzt" }]);

  await sandbox.click("Verlauf", "Sicherungen", "Wiederherstellen");
  await sandbox.inspect("restore-backup");
  await sandbox.click("Wiederherstellen");
  await sandbox.sees("Die Sicherung ist wiederhergestellt");
  expect(sandbox.dump(FILE).waivers).toBeUndefined();
});

test("the matrix fetches the cells that are scrolled to", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--pagers", "4000");
  await sandbox.open(FILE);
  await sandbox.click("Pager", "Matrix");
  await sandbox.sees("Vollalarm");
  await sandbox.evaluate(() => document.querySelector("[role=grid]").scrollTo(1e6, 1e6));
  await sandbox.sees("5911 BRKXX_SEG");
  const last = sandbox
    .dump(FILE)
    .profiles.map(({ name }) => name)
    .sort(new Intl.Collator("de", { numeric: true }).compare)
    .at(-1);
  await sandbox.sees(last);
});
