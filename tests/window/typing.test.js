/** A table edits the records that the user saw, and loses no key. */
import { expect } from "vitest";
import { keys, until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";
const SAVES = ["set_cells", "paste_cells", "fill_down", "edit"];
/** The sirens' columns, counted as CSS does and with the column of marks. */
const COLUMN = { id: 2, site: 3, municipality: 5, locality: 6, issi: 7 };
const cell = (row, column) => `[aria-rowindex='${row + 2}'] > :nth-child(${COLUMN[column]})`;
const shownIds = (sandbox) =>
  sandbox.evaluate(() => [...document.querySelectorAll("[role=gridcell].key")].map((key) => key.textContent.trim()));
const sirensById = (sandbox) => Object.fromEntries(sandbox.dump(FILE).sirens.map((siren) => [siren.id, siren]));
const isIdle = async (sandbox) => !(await sandbox.text()).includes("Wird neu geprüft");

/** Only the rows in and near view are drawn. */
async function expectRowsInOrder(sandbox, ids) {
  const first = await sandbox.evaluate(
    () => document.querySelector("[role=gridcell].key").parentElement.getAttribute("aria-rowindex") - 2,
  );
  const drawn = await shownIds(sandbox);
  expect(drawn.length).toBeGreaterThan(15);
  expect(drawn).toEqual(ids.slice(first, first + drawn.length));
}

async function openSirens(sandbox, sirens = 24) {
  sandbox.run("demo", FILE, "--in-progress", "--sirens", String(sirens), "--pagers", "0");
  await sandbox.open(FILE);
  await sandbox.click("Sirenen");
  await sandbox.sees(`${sirens} von ${sirens}`);
}

test("a column is typed at 30 ms a key into a sorted and filtered table, with slow saves", async ({ sandbox }) => {
  await openSirens(sandbox, 60);
  const expected = sandbox.dump(FILE);
  // Each new ISSI sorts to the other end of the table, and no longer matches the filter.
  await sandbox.click("ISSI", "ISSI");
  await sandbox.tick("Je Spalte filtern");
  await sandbox.type("Spalte filtern: ISSI", "00");
  await sandbox.type("Spalte filtern: Art", "elektr");
  const matching = expected.sirens
    .filter(({ issi, kind }) => kind === "electronic" && String(issi).includes("00"))
    .sort((a, b) => b.issi - a.issi);
  await sandbox.sees(`${matching.length} von 60`);
  const order = matching.map(({ id }) => id);
  await expectRowsInOrder(sandbox, order);
  const typed = matching.slice(0, 30);
  expect(typed).toHaveLength(30);
  typed.forEach((siren, row) => (siren.issi = 1_111_111 + row));

  await sandbox.slowDown(SAVES, 500);
  await sandbox.point(cell(0, "issi"), { click: true });
  await sandbox.typeReally(typed.map(({ issi }) => `${issi}\n`).join(""));
  await sandbox.sees("1111140");
  await expect.poll(() => sandbox.dump(FILE), { timeout: 90_000, interval: 1000 }).toEqual(expected);
  await sandbox.sees("Neu sortieren");
  await expectRowsInOrder(sandbox, order);
  await sandbox.inspect("table-typed");
  await sandbox.click("Neu sortieren");
  await sandbox.sees(`${matching.length - 30} von 60`);
});

test("a row that is renamed and regrouped takes the next cells too", async ({ sandbox }) => {
  await openSirens(sandbox);
  await sandbox.click("Gemeinde");
  const [before, seen] = [sirensById(sandbox), await shownIds(sandbox)];
  await sandbox.slowDown(SAVES, 400);
  await sandbox.point(cell(1, "id"), { click: true });
  await sandbox.click("Eintrag schließen");
  await sandbox.focus("[role=grid]");
  await sandbox.typeReally("A-1\tTurm\t\tZell\tOberzell\n");
  await until("the last cell", () => sirensById(sandbox)["A-1"]?.locality === "Oberzell");
  const { [seen[1]]: edited, ...others } = before;
  expect(sirensById(sandbox)).toEqual({
    ...others,
    "A-1": { ...edited, id: "A-1", name: "Turm", municipality: "Zell", locality: "Oberzell" },
  });
  await expect.poll(() => shownIds(sandbox)).toEqual(seen.with(1, "A-1"));
});

test("Enter after Tab begins the next row, and Ctrl+Enter fills what is picked", async ({ sandbox }) => {
  await openSirens(sandbox, 6);
  const places = () => sandbox.dump(FILE).sirens.map(({ municipality, locality }) => `${municipality} ${locality}`);
  await sandbox.point(cell(0, "municipality"), { click: true });
  await sandbox.typeReally("Adorf\tOst\nBdorf\tWest\n");
  await until("both rows", () => places().slice(0, 2).join() === "Adorf Ost,Bdorf West");
  await sandbox.pressReally("shift+Down", "c", "ctrl+Return");
  await until("the fill", () => places().filter((place) => place.startsWith("c ")).length === 2);
  await sandbox.point(cell(5, "site"), { click: true });
  await sandbox.typeReally("Turm\tNeudorf\t");
  await sandbox.click("Pager");
  await sandbox.sees("Diese Spalte wird errechnet");
});

test("a paste and Delete reach the rows that were seen, though a colleague adds one", async ({ sandbox }) => {
  await openSirens(sandbox);
  await sandbox.click("Standort");
  const [before, seen] = [sirensById(sandbox), await shownIds(sandbox)];
  const names = (...rows) => rows.map((row) => sirensById(sandbox)[seen[row]].name);
  await sandbox.putOnClipboard("Zeughaus\nZiegelei\n");
  await sandbox.point(cell(1, "site"), { click: true });
  sandbox.run("add", FILE, "siren", '{"id": "N-1", "name": "Aaa"}');
  await sandbox.pressReally("ctrl+v");
  await sandbox.sees("25 von 25");
  await sandbox.sees("Übernommene Zeilen: 2");
  expect(names(0, 1, 2)).toEqual([before[seen[0]].name, "Zeughaus", "Ziegelei"]);
  await expect.poll(() => shownIds(sandbox)).toEqual([...seen, "N-1"]);

  await sandbox.clickReally(cell(4, "site"), { key: "ctrl" });
  await sandbox.clickReally(cell(6, "site"), { key: "ctrl" });
  await sandbox.inspect("table-picked");
  await sandbox.press(keys.delete);
  const emptied = () => sandbox.dump(FILE).sirens.flatMap(({ id, name }) => (name ? [] : id));
  await expect.poll(emptied, { timeout: 10_000 }).toEqual([seen[1], seen[4], seen[6]].sort());
});

test("a refused cell keeps its text, takes no later keys, and ends with Escape", async ({ sandbox }) => {
  await openSirens(sandbox);
  const before = sirensById(sandbox);
  await sandbox.point(cell(0, "issi"), { click: true });
  await sandbox.typeReally("13x\n1500002\n");
  await sandbox.sees("Sirene „S-01“, Spalte „ISSI“");
  await until("the next row", () => sirensById(sandbox)["S-02"].issi === 1500002);
  expect(sirensById(sandbox)["S-01"]).toEqual(before["S-01"]);
  await sandbox.point(cell(5, "site"), { click: true });
  await sandbox.inspect("table-refused");
  await sandbox.press(keys.escape);
  const text = await sandbox.text();
  expect(text).not.toContain("13x");
  expect(text).toContain(String(before["S-01"].issi));
});

test("an edit shows before its check has ended, and nothing is green meanwhile", async ({ sandbox }) => {
  await openSirens(sandbox);
  await sandbox.point(cell(0, "id"), { click: true });
  await until("the first check", () => isIdle(sandbox));
  const green = () => getComputedStyle(document.querySelector(".form-pane")).getPropertyValue("--good");
  const whenChecked = await sandbox.evaluate(green);
  await sandbox.slowDown(["finish_check"], 6000);
  await sandbox.type("ISSI", String(sirensById(sandbox)["S-02"].issi));
  await sandbox.sees("Wird neu geprüft");
  await until("the cell", () =>
    sandbox.evaluate(
      (first, second) => document.querySelector(first).textContent === document.querySelector(second).textContent,
      cell(0, "issi"),
      cell(1, "issi"),
    ),
  );
  expect(await sandbox.evaluate(green)).not.toBe(whenChecked);
  const outdated = () => document.querySelector("[aria-rowindex='2'] .outdated[role=gridcell]").ariaLabel;
  expect(await sandbox.evaluate(outdated)).toContain("(wird neu geprüft)");
  expect(await sandbox.text()).not.toContain("ISSI doppelt");
  await sandbox.inspect("table-rechecking");
  await sandbox.sees("ISSI doppelt");
  await until("the check", () => isIdle(sandbox));
});
