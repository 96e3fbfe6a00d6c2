import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { keys, root, until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

/** A background with the one tile of zoom 10 in which Musterdorf lies: column 543, row 353 from the north. */
function writeBackground(path) {
  const tile = readFileSync(`${root}/icons/256.png`).toString("hex");
  const script = `import sqlite3, sys; sqlite3.connect(sys.argv[1]).executescript(sys.stdin.read())`;
  const input = `CREATE TABLE metadata (name, value);
    INSERT INTO metadata VALUES ('attribution', '<a href="x">&copy; Kartenamt</a>');
    CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data);
    INSERT INTO tiles VALUES (10, 543, ${1023 - 353}, x'${tile}');`;
  execFileSync("python3", ["-c", script, path], { input });
}

test("the map shows who is not reached, and a siren is found, moved and put back", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--in-progress");
  const { population, reached } = JSON.parse(sandbox.run("coverage", FILE, "--basis", "ready", "--json"));
  const [today, all] = [reached, population].map((count) => count.toLocaleString("de-DE"));
  const position = () => sandbox.dump(FILE).sirens.find(({ id }) => id === "S-05").position;
  const before = position();
  await sandbox.open(FILE);
  await sandbox.sees(`erreichen ${today} von ${all} Einwohnern`);
  await sandbox.tick("Nach erreichten Menschen ordnen");
  await sandbox.inspect("overview-by-reach");
  await sandbox.click("Wer hört nichts?");
  await sandbox.sees(`Heute erreicht ${today}`);
  await sandbox.inspect("coverage");
  await sandbox.tick("Als Tabelle");
  await sandbox.click("Lücken");
  await sandbox.sees("der Sirene „Musterdorf");
  await sandbox.click("Reichweiten");
  await sandbox.inspect("coverage-table");

  writeBackground(sandbox.path("karte.mbtiles"));
  await sandbox.tick("Als Tabelle");
  await sandbox.click("Hintergrund");
  await sandbox.type("MBTiles-Datei", sandbox.path(FILE));
  await sandbox.click("Übernehmen");
  await sandbox.sees("keine lesbare MBTiles-Datei");
  await sandbox.type("MBTiles-Datei", sandbox.path("karte.mbtiles"));
  await sandbox.click("Übernehmen");
  await sandbox.sees("Hintergrund: © Kartenamt");
  await until("the tile", () => sandbox.evaluate(() => !!document.querySelector(".leaflet-tile-loaded")));
  await sandbox.inspect("coverage-background");

  await sandbox.click("Sirene suchen");
  await sandbox.typeReally("S-05\n");
  await sandbox.sees("Wäre sie bereit, erreichte sie");
  await sandbox.inspect("coverage-found");
  await sandbox.tick("Sirene setzen oder versetzen");
  const { left, top, width, height } = await sandbox.box(".leaflet-container");
  await sandbox.clickAt({ x: left + width / 2 + 100, y: top + height / 2 });
  await sandbox.sees("S-05 hat eine neue Position");
  // A hundred pixels at zoom 13.5.
  expect(position().lon - before.lon).toBeCloseTo((100 * 360) / 256 / 2 ** 13.5, 3);
  expect(position().lat).toBeCloseTo(before.lat, 3);
  await sandbox.press(keys.control, "z");
  await until("the undo", () => position().lon === before.lon);
});

test("the map leads from a district's boundaries to its census", async ({ sandbox }) => {
  sandbox.run("new", FILE, "--state", "BY", "--name", "Kreis");
  writeFileSync(sandbox.path("zensus.csv"), "x_mp_100m;y_mp_100m;Einwohner\n4405050;2780050;1234\n4450050;2780050;5\n");
  await sandbox.open(FILE);
  await sandbox.click("Karte", "Gemeindegrenzen und dann Einwohner");
  await sandbox.type("Datei", `${root}/tests/samples/geodata/layers-utm.zip`);
  await sandbox.sees("Gemeinden aus 2 Kreisen");
  await sandbox.type("Kreisschlüssel", "09998");
  await sandbox.sees("2 neu");
  await sandbox.inspect("import-boundaries");
  await sandbox.click("Importieren");
  await sandbox.click("Karte", "Einwohner importieren");
  await sandbox.type("Datei", sandbox.path("zensus.csv"));
  await sandbox.click("Einwohner einlesen");
  await sandbox.sees("Einwohner: 1.234.");
  await sandbox.inspect("import-population");
  await sandbox.click("Wer hört nichts?");
  await sandbox.sees("außer Reichweite 1.234");
  await sandbox.sees("Zensus 2022");
  await sandbox.sees("GeoBasis-DE / BKG");
});
