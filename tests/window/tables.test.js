import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { keys, root, until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

async function openSirens(sandbox) {
  sandbox.run("demo", FILE, "--sirens", "400", "--pagers", "6000");
  await sandbox.open(FILE);
  await sandbox.click("Sirenen");
  await sandbox.sees("400 von 400");
  return () => JSON.parse(sandbox.run("list", FILE, "siren", "--json")).records;
}

test("cells are typed, filled down, copied and pasted", async ({ sandbox }) => {
  const sirens = await openSirens(sandbox);
  const sites = () => sirens().map(({ name }) => name);
  const before = sites();
  await sandbox.point("[aria-rowindex='2'] > :nth-child(3)", { click: true });
  await sandbox.press("T");
  await sandbox.inspect("table-edit");
  for (const key of [..."urm", keys.enter]) await sandbox.press(key);
  await until("the edit", () => sites()[0] === "Turm");

  await sandbox.point("[aria-rowindex='2'] > :nth-child(3)", { click: true });
  await sandbox.press(keys.shift, keys.down);
  await sandbox.press(keys.control, "d");
  await until("the fill", () => sites()[1] === "Turm");

  await sandbox.inspect("table-filled");
  await sandbox.pressReally("ctrl+c");
  await sandbox.sees("2 × 1 Zellen kopiert");
  await until("the focus", () => sandbox.evaluate(() => document.activeElement.matches("[role=grid]")));
  await sandbox.press(keys.down);
  await sandbox.pressReally("ctrl+v");
  await sandbox.sees("Übernommene Zeilen: 2");
  await sandbox.inspect("table-pasted");
  expect(sites().slice(0, 5)).toEqual(["Turm", "Turm", "Turm", "Turm", before[4]]);
  await sandbox.click("Rückgängig");
  await until("one undo", () => sites()[2] === before[2] && sites()[3] === before[3]);

  await sandbox.point("[aria-rowindex='2'] > :nth-child(7)", { click: true });
  await sandbox.pressReally("ctrl+v");
  await sandbox.sees("Nichts wurde geändert. Sirene „S-001“, Spalte „ISSI“");
});

test("a range is dragged, the key stays in view, and the table is printed and saved", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--in-progress", "--sirens", "400", "--pagers", "0");
  await sandbox.open(FILE);
  await sandbox.click("Sirenen");
  await sandbox.sees("S-005 Modellberg-Mitte, Gerätehaus Mangel bekannt");
  const [from, to] = [
    await sandbox.box("[aria-rowindex='3'] > :nth-child(5)"),
    await sandbox.box("[aria-rowindex='5'] > :nth-child(6)"),
  ];
  await sandbox.drag({ x: from.x + 9, y: from.y + 9 }, { x: to.x + 9, y: to.y + 9 });
  await sandbox.inspect("table-range");
  await sandbox.pressReally("ctrl+c");
  await sandbox.sees("3 × 2 Zellen kopiert");
  await until("the focus", () => sandbox.evaluate(() => document.activeElement.matches("[role=grid]")));

  const KEY = "[aria-rowindex='3'] > .key";
  const { left } = await sandbox.box(KEY);
  await sandbox.press(keys.control, keys.right);
  await until("the last column", () => sandbox.evaluate(() => document.querySelector("[role=grid]").scrollLeft > 500));
  expect((await sandbox.box(KEY)).left).toBe(left);
  await sandbox.inspect("table-scrolled");

  await sandbox.type("Filter", "modellberg");
  for (const [button, name] of Object.entries({ "Zum Drucken": "Sirenen.pdf", "Als Excel-Datei": "Sirenen.xlsx" })) {
    await sandbox.click("Ansicht", button);
    await sandbox.pickFile(sandbox.path(name));
    await sandbox.sees(`${name} geschrieben`);
  }
  const printed = execFileSync("pdftotext", [sandbox.path("Sirenen.pdf"), "-"], { encoding: "utf8" });
  expect(printed).toContain("S-005");
  expect(printed).not.toContain("S-001");
  expect(readFileSync(sandbox.path("Sirenen.xlsx"), "latin1")).toMatch(/^PK/);
});

test("rows that are pasted below the last become records, and one undo removes them", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--sirens", "3", "--pagers", "0");
  const sirens = () => sandbox.dump(FILE).sirens.map(({ id, name }) => `${id} ${name}`);
  const before = sirens();
  await sandbox.open(FILE);
  await sandbox.click("Sirenen");
  await sandbox.putOnClipboard("S-10\tSchule\nS-11\tBauhof\n");
  await sandbox.point("[aria-rowindex='5'] > *", { click: true });
  await sandbox.pressReally("ctrl+v");
  await sandbox.sees("5 von 5");
  await sandbox.inspect("table-new-rows");
  expect(sirens()).toEqual([...before, "S-10 Schule", "S-11 Bauhof"]);
  await sandbox.click("Rückgängig");
  await sandbox.sees("3 von 3");

  await sandbox.point("[aria-rowindex='5'] > *", { click: true });
  await sandbox.press(keys.enter);
  await sandbox.click("Anlegen");
  await sandbox.sees("Die Angabe „Kennung“ fehlt");
});

describe("on a large screen", () => {
  test.override({ screenSize: { width: 1920, height: 1080 } });

  test("a column is resized by mouse and by keys, and stays so", async ({ sandbox }) => {
    await openSirens(sandbox);
    await sandbox.resize(1920, 1080);
    await sandbox.sees("S-030");
    const SITE = "[aria-rowindex='2'] > :nth-child(3)";
    const width = async () => (await sandbox.box(SITE)).width;
    const before = await width();
    const { right, top } = await sandbox.box(SITE);
    await sandbox.drag({ x: right - 2, y: top - 14 }, { x: right + 98, y: top - 14 });
    await until("the drag", async () => (await width()) === before + 100);
    await sandbox.point(SITE, { click: true });
    await sandbox.press(keys.alt, keys.left);
    await sandbox.reload();
    await sandbox.click("Sirenen");
    expect(await width()).toBe(before + 80);
    await sandbox.point("[aria-rowindex='2'] > .key", { click: true });
    await sandbox.sees("Sirene S-001");
    await sandbox.inspect("table-large");
  });
});

test("a table remembers its view, and what a filter hides is not selected", async ({ sandbox }) => {
  await openSirens(sandbox);
  await sandbox.click("Ansicht");
  await sandbox.tick("Ortsteil");
  await sandbox.choose("Gruppieren nach", "Gemeinde");
  await sandbox.inspect("table-view");
  await sandbox.click("Schließen", "Pager", "Sirenen");
  await sandbox.sees("Beispielbach (6)");
  expect(await sandbox.text()).not.toContain("Ortsteil");

  // Scrolled into the middle of a group, the topmost row names it.
  await sandbox.evaluate(() => (document.querySelector("[role=grid]").scrollTop = 2 * 28));
  const groupInThirdRow = () => document.querySelector("[aria-rowindex='4'] .group").textContent;
  await expect.poll(() => sandbox.evaluate(groupInThirdRow)).toBe("Beispielbach (6)");
  await sandbox.inspect("table-group-scrolled");

  await sandbox.focus("[role=grid]");
  await sandbox.press(keys.control, "a");
  await sandbox.sees("400 Einträge gewählt");
  await sandbox.tick("Je Spalte filtern");
  await sandbox.type("Spalte filtern: Kennung", "S-00");
  await sandbox.sees(" 9 Einträge gewählt");
  await sandbox.inspect("table-filtered");
  await sandbox.click("Löschen");
  await sandbox.sees("0 von 391");
});

test("a new member gets a pager like the unit's others in the form for a new one", async ({ sandbox }) => {
  sandbox.run("demo", FILE);
  await sandbox.open(FILE);
  await sandbox.click("Pager", "Pager", "Neu");
  await sandbox.type("Einheit", "FF Musterdorf-Mitte");
  await sandbox.type("Träger", "Erika Mustermann");
  await sandbox.inspect("new-pager");
  await sandbox.click("Anlegen");
  await sandbox.sees("Pager P-0121");
  expect(sandbox.dump(FILE).pagers.at(-1)).toMatchObject({
    holder: "Erika Mustermann",
    profiles: ["FF Musterdorf-Mitte"],
    whitelist: "Pager",
  });
});

test("typing in a menu adds nothing before Enter", async ({ sandbox }) => {
  sandbox.run("demo", FILE);
  const areas = () => sandbox.dump(FILE).sirens[0].areas;
  const before = areas();
  await sandbox.open(FILE);
  await sandbox.click("Sirenen");
  await sandbox.sees("24 von 24");
  await sandbox.focus("[role=grid]");
  await sandbox.press(keys.down);
  await sandbox.focus("select[id$='-areas']");
  for (const letter of "Mod") await sandbox.press(letter);
  expect(areas()).toEqual(before);
  await sandbox.press(keys.enter);
  await until("the area", () => areas().length > before.length);
  expect(areas()).toEqual([...before, "Modellberg"]);
});

test("a kept column is shown, found and edited, and a municipality is renamed in one edit", async ({ sandbox }) => {
  sandbox.run("new", FILE, "--state", "BY", "--name", "Landkreis Musterau");
  sandbox.run(
    "import",
    FILE,
    join(root, "tests/samples/districts/by-musterau.xlsx"),
    "--as",
    "all",
    "--gssi",
    "1111111",
  );
  const siren = (id) => sandbox.dump(FILE).sirens.find((siren) => siren.id === id);
  await sandbox.open(FILE);
  await sandbox.click("Sirenen");
  await sandbox.type("Filter", "schlüssel");
  await sandbox.sees("4 von 40");
  await sandbox.sees("Schlüssel beim Bauhof");
  await sandbox.focus("[role=grid]");
  await sandbox.press(keys.down);
  await sandbox.type("Bemerkung", "Schlüssel im Rathaus");
  await until("the edit", () => siren("S-009").kept_columns.Bemerkung === "Schlüssel im Rathaus");
  await sandbox.inspect("kept-column");

  await sandbox.click("Gemeinden");
  await sandbox.sees("5 von 5");
  await sandbox.point("[aria-rowindex='3'] > .key", { click: true });
  await sandbox.type("Name", "Markt Demoheim");
  await until("the rename", () => siren("S-016").municipality === "Markt Demoheim");
  await sandbox.inspect("municipality");
});

test("text that is being typed is saved when the window closes", async ({ sandbox }) => {
  sandbox.run("demo", FILE);
  await sandbox.open(FILE);
  await sandbox.click("Kreis");
  await sandbox.focus("[id$='-plate']");
  await sandbox.press("Y");
  sandbox.askToClose();
  await until("the saved text", () => sandbox.dump(FILE).district.plate.includes("Y"));
  await until("the window's end", () => !sandbox.hasWindow());
});
