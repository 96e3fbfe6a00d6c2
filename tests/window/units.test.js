import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { keys, python, root, until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

/** A demo district with twenty pagers in each brigade, whose holders have names. */
function prepare(sandbox, pagers, edit = () => {}) {
  sandbox.run("demo", "demo", "--sirens", "4", "--pagers", pagers);
  const plan = sandbox.dump("demo");
  for (const pager of plan.pagers) if (!pager.status) pager.holder = `Erika Muster${pager.id.slice(2)}`;
  edit(plan);
  writeFileSync(sandbox.path("plan.json"), JSON.stringify(plan));
  sandbox.run("load", FILE, "plan.json");
  return plan;
}

/** Does what a user does, and counts it. */
function counting(sandbox) {
  const steps = [];
  async function step(action, ...words) {
    steps.push(action);
    await sandbox[action](...words);
  }
  return { steps, step };
}

/** The last block of the name of each loop in a pager's first profile. */
function loopsOf({ pagers, profiles, loops }, id) {
  const first = profiles.find(({ name }) => name === pagers.find((pager) => pager.id === id).profiles?.[0]);
  const held = loops.filter(({ gssi, sub }) => first?.loops.some((it) => it.gssi === gssi && it.sub === sub));
  return held.map(({ name }) => name.split("_")[1]);
}

test("among 3,000 pagers, a loop is given in three steps, and the workbooks go out and back", async ({ sandbox }) => {
  const before = prepare(sandbox, 3000);
  mkdirSync(sandbox.path("out"));
  mkdirSync(sandbox.path("back"));
  await sandbox.open(FILE);

  const giving = counting(sandbox);
  await giving.step("click", "Pager");
  await giving.step("type", "Einheit oder Person", "muster2742");
  await giving.step("click", "Erika Muster2742: Führung");
  await until("the loop", () => loopsOf(sandbox.dump(FILE), "P-2742").includes("Führung"));
  expect(giving.steps.length).toBeLessThanOrEqual(4);
  const others = ({ pagers }) => pagers.filter(({ id }) => id !== "P-2742");
  expect(others(sandbox.dump(FILE))).toEqual(others(before));
  await sandbox.inspect("unit-found");

  await sandbox.click("Übersicht");
  const writing = counting(sandbox);
  await writing.step("click", "Pager");
  await writing.step("click", "Alle Listen schreiben");
  await writing.step("pickFolder", sandbox.path("out"));
  await sandbox.sees("150 Listen");
  expect(writing.steps.length).toBeLessThanOrEqual(3);
  const written = readdirSync(sandbox.path("out"));
  expect(written).toHaveLength(150);

  const commander = [join(root, "tests/peers/commander.py"), sandbox.path("back")];
  const ten = written.slice(0, 10).map((name) => sandbox.path(`out/${name}`));
  const crossed = JSON.parse(execFileSync(python, [...commander, ...ten]));
  await sandbox.click("Übersicht");
  const reading = counting(sandbox);
  await reading.step("click", "Pager");
  await reading.step("click", "Listen einlesen");
  await reading.step("pickAllFiles", sandbox.path("back"));
  await sandbox.sees("2 bekommen Führung, 1 ist neu und hat keinen Pager, 1 ist gestrichen");
  await sandbox.inspect("unit-lists-back");
  await reading.step("click", "Importieren");
  await sandbox.sees("Alle Listen schreiben");
  await sandbox.sees("20 geändert");
  expect(reading.steps.length).toBeLessThanOrEqual(5);
  const after = sandbox.dump(FILE);
  expect(crossed.filter((id) => loopsOf(after, id).includes("Führung"))).toHaveLength(20);
  expect(after.pagers.map(({ holder }) => holder)).toEqual(before.pagers.map(({ holder }) => holder));
}, 240_000);

test("a unit's page takes crosses, members and loops", async ({ sandbox }) => {
  prepare(sandbox, 20);
  const loops = (id) => loopsOf(sandbox.dump(FILE), id);
  await sandbox.open(FILE);
  await sandbox.click("Pager", "Neue Schleife");
  await sandbox.type("Wofür", "Alle");
  await sandbox.sees("hat dafür schon eine Schleife");
  await sandbox.type("Wofür", "Tagalarm");
  await sandbox.inspect("unit-new-loop");
  await sandbox.click("Anlegen");
  await sandbox.sees("Niemand trägt Tagalarm");
  await sandbox.inspect("unit");

  // The second row of the grid is the first person's second profile, which a paste passes over.
  await sandbox.putOnClipboard("\tx\nx\tx\n");
  await sandbox.focus("[aria-label='Erika Muster0001: Sirene']");
  await sandbox.press(keys.right);
  await sandbox.pressReally("ctrl+v");
  await until("the paste", () => loops("P-0002").includes("Tagalarm"));
  expect(loops("P-0001")).toEqual(["Alle", "Führung", "Tagalarm", "Sirene"]);
  expect(loops("P-0002")).toEqual(["Alle", "Tagalarm", "Sirene", "SEG"]);
  await sandbox.click("Erika Muster0001, Profil 2: Sirene");
  await sandbox.sees("FF Musterdorf-Mitte: Alle ");
  expect(loops("P-0001")).toContain("Sirene");

  await sandbox.type("Neues Mitglied", "Muster0002, Erika");
  await sandbox.sees("hat hier schon P-0002");
  await sandbox.inspect("unit-namesake");
  await sandbox.type("Neues Mitglied", "Anna Neu");
  await sandbox.click("Aufnehmen");
  await sandbox.sees("die die meisten der Einheit tragen");
  await sandbox.click("P-0020");
  await sandbox.click("FW X0000_Sirene entfernen");
  await until("the removal", () => loops("P-0020").join() === "Alle");
  expect(sandbox.dump(FILE).pagers.at(-1).holder).toBe("Anna Neu");
  await sandbox.inspect("pager-form");
});

test("a commander's own list asks about namesakes, newcomers and nothing else", async ({ sandbox }) => {
  const { pagers } = prepare(sandbox, 20, (plan) => (plan.pagers[2].holder = plan.pagers[1].holder));
  const rows = ["Muster0002, Erika;x;x", "Anna Neu;x;"].map((row) => `${pagers[0].unit};${row}`);
  writeFileSync(sandbox.path("liste.csv"), ["Feuerwehr;Name;Alle;Führung", ...rows].join("\n"));
  await sandbox.open(FILE);
  await sandbox.click("Austausch");
  await sandbox.type("Datei", sandbox.path("liste.csv"));
  await sandbox.sees("Offene Fragen zu gleichen Namen: 1");
  await sandbox.inspect("unit-namesakes");
  await sandbox.choose("Welchen Pager hat", "P-0003");
  await sandbox.choose("Pager für Anna Neu", "P-0020");
  await sandbox.sees("1 bekommt Führung, 1 ist neu und bekommt einen Reservepager");
  await sandbox.click("Importieren");
  await sandbox.sees("2 geändert");
  const after = sandbox.dump(FILE);
  expect(["P-0002", "P-0003", "P-0020"].map((id) => loopsOf(after, id).join())).toEqual([
    "Alle,Sirene",
    "Alle,Führung,Sirene",
    "Alle",
  ]);
});

test("loops are named, and the matrix and the work list narrow to one unit", async ({ sandbox }) => {
  const { pagers } = prepare(sandbox, 60, (plan) => plan.loops.forEach((loop) => delete loop.name));
  const unit = pagers[20].unit;
  await sandbox.open(FILE);
  await sandbox.click("Pager", "Schleifen benennen");
  await sandbox.type(`Ortskürzel ${unit}`, "MUSTO");
  await sandbox.sees("FW MUSTO_Führung");
  await sandbox.inspect("loop-names");
  await sandbox.click("3 Namen übernehmen");
  await sandbox.sees("3 Schleifen benannt");

  await sandbox.click("Matrix");
  await sandbox.choose("Einheit", unit);
  await expect.poll(() => sandbox.evaluate(() => document.querySelectorAll("[role=rowheader]").length)).toBe(2);
  await sandbox.inspect("matrix-of-unit");

  await sandbox.click("Arbeitsliste");
  await sandbox.choose("Einheit", unit);
  await sandbox.tick("Alle 20");
  await sandbox.inspect("work-list-of-unit");
  await sandbox.click("Schleifen exportieren");
  await sandbox.pickFile(sandbox.path("schleifen.csv"));
  await sandbox.sees("schleifen.csv geschrieben");
  const exported = readFileSync(sandbox.path("schleifen.csv"), "utf8");
  expect(new Set(exported.match(/^P-\d+/gm)).size).toBe(20);
  expect(exported).toContain("FW MUSTO_Alle");
  await sandbox.click("20 als übergeben markieren");
  await sandbox.sees("20 Pager als übergeben");
  expect(JSON.parse(sandbox.run("work-list", FILE, "--json")).pagers).toHaveLength(40);
});
