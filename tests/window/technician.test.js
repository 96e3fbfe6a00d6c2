import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { keys, root, until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

test("a profile is edited in the matrix by keyboard, and the work list follows", async ({ desk }) => {
  desk.run("load", FILE, join(root, "examples/by.json"));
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
  copyFileSync(join(root, "examples/by-schleifen-feuerwehr.csv"), desk.path("Schleifen.csv"));
  await desk.type("Datei", desk.path("Schleifen.csv"));
  await desk.sees("8754 / 2233");
  await desk.inspect("import");
  expect(desk.dump(FILE).loops).toEqual([]);
  await desk.click("Ohne die abgelehnten Zeilen");
  await desk.sees("Importiert:");
  expect(desk.dump(FILE).loops).toContainEqual(expect.objectContaining({ sub: 18818, five_tone: "28818F" }));
});

test("a merge waits for its conflict to be decided", async ({ desk }) => {
  desk.run("load", FILE, join(root, "examples/by.json"));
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
