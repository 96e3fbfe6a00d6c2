import { expect } from "vitest";
import { keys } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

test("a new sender gets onto all whitelists in five steps", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  await sandbox.open(FILE);
  await sandbox.click("Alarmierung", "Alarmgeber");
  await sandbox.click("Alarmgeber auf Listen");
  await sandbox.type("ISSI", "1000077");
  await sandbox.type("Name", "Ersatzleitstelle");
  await sandbox.sees("Danach neu zu programmieren: 1 Sirene und 2 Pager.");
  await sandbox.inspect("admit");
  await sandbox.click("Auf die Listen setzen");
  await sandbox.sees("Erledigt.");
  const { senders, whitelists } = sandbox.dump(FILE);
  expect(senders).toContainEqual({ issi: 1000077, name: "Ersatzleitstelle", kind: "other" });
  expect(whitelists.map((whitelist) => whitelist.senders.includes(1000077))).toEqual([true, true]);
});

test("the dispatch centre's ISSI is swapped everywhere", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  sandbox.run("edit", FILE, "pager", "P-0001", "--set", '{"reply_target": 1000001}');
  await sandbox.open(FILE);
  await sandbox.click("Alarmierung", "Alarmgeber");
  await sandbox.focus("[role=grid]");
  await sandbox.press(keys.down);
  await sandbox.click("ISSI überall tauschen");
  await sandbox.type("Neue ISSI", "99999999");
  await sandbox.sees("99999999 ist keine ISSI");
  await sandbox.type("Neue ISSI", "1000555");
  await sandbox.sees("1 Sirene und 2 Pager");
  await sandbox.inspect("swap-issi");
  await sandbox.click("Tauschen");
  await sandbox.sees("Alarmgeber 1000555");
  expect(JSON.stringify(sandbox.dump(FILE))).not.toContain("1000001");
});

test("a siren is duplicated, and both lose an area at once", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  await sandbox.open(FILE);
  await sandbox.click("Sirenen");
  await sandbox.focus("[role=grid]");
  await sandbox.press(keys.down);
  await sandbox.click("Duplizieren");
  await sandbox.type("Kennung der Kopie", "AD-02");
  await sandbox.inspect("duplicate");
  await sandbox.click("Kopie anlegen");
  await sandbox.sees("Sirene AD-02");
  await sandbox.focus("[role=grid]");
  await sandbox.press(keys.control, "a");
  await sandbox.choose("Warnbereich zuweisen oder entziehen", "A-Dorf");
  await sandbox.sees("Danach neu zu programmieren: 2 Sirenen.");
  await sandbox.inspect("bulk-area");
  await sandbox.click("Allen entziehen");
  await sandbox.sees("Erledigt.");
  expect(sandbox.dump(FILE).sirens.map(({ areas }) => areas)).toEqual([["Landkreis"], ["Landkreis"]]);
});
