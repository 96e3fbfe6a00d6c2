/** Forms and buttons store what the user meant, and nothing else. */
import { existsSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { keys, until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

async function openExample(sandbox, name = "by.json") {
  sandbox.run("load", FILE, sandbox.example(name));
  await sandbox.open(FILE);
}

async function openFirstRecord(sandbox, ...way) {
  await sandbox.click(...way);
  await sandbox.point("[aria-rowindex='2'] > .key", { click: true });
  await sandbox.sees("Planung");
}

test("a button acts once, on a double click and on a second Enter", async ({ sandbox }) => {
  sandbox.run("demo", FILE);
  const pagers = () => sandbox.dump(FILE).pagers.length;
  const before = pagers();
  await sandbox.open(FILE);
  await sandbox.click("Pager", "Pager", "Neu");
  await sandbox.clickReally("dialog .primary", { times: 2 });
  await sandbox.sees("Pager P-0121");
  await sandbox.slowDown(["add"], 800);
  await sandbox.click("Neu");
  await sandbox.typeReally("\n\n");
  await sandbox.sees("Pager P-0122");
  expect(pagers()).toBe(before + 2);
  await sandbox.clickReally("header button:nth-of-type(2)", { times: 2 });
  await sandbox.sees("Rückgängig: ");
  expect(pagers()).toBe(before + 1);
});

test("the form for many changes only what it marks", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--sirens", "4", "--pagers", "0");
  const before = sandbox.dump(FILE).sirens;
  await sandbox.open(FILE);
  await sandbox.click("Sirenen");
  await sandbox.sees("4 von 4");
  await sandbox.focus("[role=grid]");
  await sandbox.press(keys.control, "a");
  await sandbox.type("Gemeinde", "x");
  await sandbox.sees("wird gesetzt");
  await sandbox.type("Gemeinde", keys.delete);
  await sandbox.choose("MoWaS-Sirene", "nein");
  await sandbox.choose("MoWaS-Sirene", "–");
  await sandbox.choose("Status", "Außer Betrieb");
  await sandbox.tick("Ortsteil bei allen leeren");
  await sandbox.inspect("bulk-fields");
  await sandbox.click("Auf alle 4 anwenden");
  await sandbox.sees("4 Einträge geändert");
  const expected = before.map((siren) => ({ ...siren, status: "out-of-service", locality: undefined }));
  expect(sandbox.dump(FILE).sirens).toEqual(expected);
});

test("a sender's own field leads to the swap, which warns of an ISSI that is taken", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  sandbox.run("edit", FILE, "pager", "P-0001", "--set", '{"reply_target": 1000001}');
  const { senders } = sandbox.dump(FILE);
  await sandbox.open(FILE);
  await openFirstRecord(sandbox, "Alarmierung", "Alarmgeber");
  await sandbox.type("ISSI", String(senders.find(({ kind }) => kind === "mowas").issi));
  await sandbox.sees("wird durch den Tausch gelöscht");
  expect(await sandbox.evaluate(() => document.querySelector("dialog .primary").disabled)).toBe(true);
  await sandbox.inspect("swap-warning");
  await sandbox.click("Abbrechen");

  await sandbox.focus("[role=grid]");
  await sandbox.typeReally("1000555\n");
  await sandbox.sees("betrifft mehr als diesen Alarmgeber");
  expect(sandbox.dump(FILE).senders).toEqual(senders);
  await sandbox.point(".refusals > button", { click: true });
  await sandbox.click("Tauschen");
  await sandbox.sees("Alarmgeber 1000555");
  expect(JSON.stringify(sandbox.dump(FILE))).not.toContain("1000001");
});

test("a new loop gets the name that its blocks show", async ({ sandbox }) => {
  await openExample(sandbox);
  await sandbox.click("Alarmierung", "Schleifen", "Neu");
  await sandbox.choose("Gruppe", sandbox.dump(FILE).groups[0].name);
  await sandbox.slowDown(["build_loop_name", "convert"], 400);
  await sandbox.type("Dez", "77");
  await sandbox.focus("dialog input[size='6']");
  await sandbox.typeReally("MUS\tZug 1\n");
  const created = await until("the loop", () => sandbox.dump(FILE).loops.find(({ sub }) => sub === 77));
  expect(created.name).toBe("FW MUS_Zug 1");
});

test("digits are read alike in the form and the table of a hex scheme", async ({ sandbox }) => {
  await openExample(sandbox, "nw.json");
  const addresses = () => sandbox.dump(FILE).areas.map(({ address }) => address);
  await openFirstRecord(sandbox, "Alarmierung");
  await sandbox.type("Adresse", "130");
  await until("the form's address", () => addresses().includes(0x130));
  await sandbox.focus("[role=grid]");
  for (const key of [keys.right, keys.right, ..."120", keys.enter]) await sandbox.press(key);
  await until("the cell's address", () => addresses().includes(0x120));
});

test("browsing a menu changes nothing, and another state asks first", async ({ sandbox }) => {
  sandbox.run("demo", FILE);
  const before = sandbox.dump(FILE);
  await sandbox.open(FILE);
  await openFirstRecord(sandbox, "Sirenen");
  for (const field of ["areas", "status"]) {
    await sandbox.focus(`select[id$='-${field}']`);
    for (const key of [keys.down, keys.escape, keys.tab]) await sandbox.press(key);
  }
  await sandbox.click("Übersicht", "Kreis");
  await sandbox.focus("select[id$='-state']");
  for (const key of [keys.down, keys.tab]) await sandbox.press(key);
  await sandbox.sees("Danach neu zu programmieren");
  await sandbox.inspect("state-question");
  expect(sandbox.dump(FILE)).toEqual(before);
  await sandbox.click("Land ändern");
  await until("the state", () => sandbox.dump(FILE).district.state === "BW");
});

test("two quick additions to a list both count, however slow the save", async ({ sandbox }) => {
  sandbox.run("demo", FILE);
  const areas = () => sandbox.dump(FILE).sirens[0].areas;
  const before = areas();
  await sandbox.open(FILE);
  await openFirstRecord(sandbox, "Sirenen");
  await sandbox.slowDown(["edit"], 2500);
  await sandbox.focus("select[id$='-areas']");
  await sandbox.pressReally("Down", "Return", "Down", "Return");
  await expect.poll(() => areas().length, { timeout: 20_000 }).toBe(before.length + 2);
});

test("each waiver starts without a reason, and a group is waived at once", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--sirens", "4", "--pagers", "0");
  await sandbox.open(FILE);
  await sandbox.click("Befunde");
  await sandbox.point(".card button[aria-expanded]", { click: true });
  await sandbox.point(".card .notice fieldset .link", { click: true });
  await sandbox.type("Begründung", "Nur diese");
  await sandbox.click("Ausnahme eintragen");
  await sandbox.sees("1 Ausnahme");
  await sandbox.point(".card .notice fieldset .link", { click: true });
  expect(await sandbox.evaluate(() => document.querySelector("dialog input").value)).toBe("");
  await sandbox.click("Abbrechen");
  await sandbox.inspect("findings-waive");
  await sandbox.point(".card > .row > .link:last-child", { click: true });
  await sandbox.type("Begründung", "Alle übrigen");
  await sandbox.click("Ausnahme eintragen");
  await sandbox.sees("4 Ausnahmen");
  const reasons = sandbox.dump(FILE).waivers.map(({ reason }) => reason);
  expect(reasons.sort()).toEqual([...Array(3).fill("Alle übrigen"), "Nur diese"]);
});

test("an error ends on the next screen, and the search takes a five-tone code typed in one go", async ({ sandbox }) => {
  await openExample(sandbox);
  await openFirstRecord(sandbox, "Alarmierung", "Gruppen");
  await sandbox.click("Löschen");
  await sandbox.sees("wird noch verwendet");
  await sandbox.click("Pager");
  expect(await sandbox.text()).not.toContain("wird noch verwendet");

  const area = sandbox.dump(FILE).areas.find(({ level }) => level !== "district");
  await sandbox.slowDown(["search"], 500);
  await sandbox.click("Suchen");
  await sandbox.typeReally(`2${area.address}F\n`);
  await sandbox.sees(`Warnbereich ${area.name}`);
});

test("a list that is not there creates no district", async ({ sandbox }) => {
  await sandbox.open();
  await sandbox.click("Mit meiner Excel-Liste beginnen");
  await sandbox.type("Ihre Liste", sandbox.path("lsite.csv"));
  await sandbox.type("Name des Kreises", "Musterkreis");
  await sandbox.type("Neue Kreisdatei", sandbox.path(FILE));
  await sandbox.click("Weiter");
  await sandbox.sees("lsite.csv gibt es nicht");
  expect(existsSync(sandbox.path(FILE))).toBe(false);
  writeFileSync(sandbox.path("liste.csv"), "Nr.;Standort\nS-1;Rathaus\n");
  await sandbox.type("Ihre Liste", sandbox.path("liste.csv"));
  await sandbox.click("Weiter");
  await sandbox.sees("Importieren");
});
