import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

test("a district is reviewed read-only without the mouse, and stays as it was", async ({ sandbox }) => {
  sandbox.byKeyboard = true;
  sandbox.run("demo", FILE, "--in-progress");
  sandbox.run("edit", FILE, "siren", "S-22", "--set", '{"issi": 1300023}');
  const before = readFileSync(sandbox.path(FILE));
  await sandbox.open();
  await sandbox.click("Nur ansehen");
  await sandbox.pickFile(sandbox.path(FILE));
  await sandbox.sees("Nur lesen");
  await sandbox.inspect("review");

  await sandbox.click("5 Mangel bekannt");
  await sandbox.sees("5 von 24");
  await sandbox.click("Übersicht", "2 Fehler beheben", "▸ ISSI doppelt", "Sirene Übungsfeld-Nord, Rathaus (S-22)");
  await sandbox.sees("1300023");
  await sandbox.inspect("review-finding");
  const editable = () => document.querySelectorAll(".form :is(input, select, button):enabled").length;
  expect(await sandbox.evaluate(editable)).toBe(0);

  await sandbox.click("Übersicht", "Kreisbericht");
  await sandbox.pickFile(sandbox.path("Bericht.pdf"));
  await sandbox.sees("Bericht.pdf geschrieben");
  const report = execFileSync("pdftotext", [sandbox.path("Bericht.pdf"), "-"], { encoding: "utf8" });
  expect(report).toContain("Sirene S-22");

  await sandbox.click("Kreis schließen");
  await sandbox.sees("Zuletzt geöffnet");
  await sandbox.inspect("recent");
  expect(readFileSync(sandbox.path(FILE)).equals(before)).toBe(true);
});

test("a mark on the map names its siren and leads to it", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("bw.json"));
  const [{ id }] = sandbox.dump(FILE).sirens;
  for (const siren of sandbox.dump(FILE).sirens) {
    const position = siren.id === id ? { lat: 49.1, lon: 8.6 } : null;
    sandbox.run("edit", FILE, "siren", siren.id, "--set", JSON.stringify({ position }));
  }
  await sandbox.open(FILE);
  await sandbox.click("Karte");
  await sandbox.point(".leaflet-container");
  await sandbox.sees(": Ungeklärt");
  await sandbox.point(".leaflet-container", { click: true });
  await sandbox.sees(`Sirene ${id}`);
});

test("an address leads to its users, from the grid and from the search", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  await sandbox.open(FILE);
  await sandbox.click("Alarmierung", "Belegung");
  await sandbox.point("path.use-both", { click: true });
  await sandbox.sees("A-Dorf");
  await sandbox.click("Belegte Adresse suchen");
  await sandbox.inspect("space-search");
  await sandbox.click("4095");
  await sandbox.sees("Warnbereich Landkreis");
});

test("a waiver that no longer fits is shown as lapsed, and can be removed", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  sandbox.run("edit", FILE, "parameter-set", "Standard", "--set", '{"lock_time_s": 700}');
  sandbox.run("waive", FILE, "timing-implausible", "--reason", "Mit der Leitstelle besprochen");
  sandbox.run("edit", FILE, "parameter-set", "Standard", "--set", '{"lock_time_s": 10800}');
  await sandbox.open(FILE);
  await sandbox.click("Befunde", "1 Ausnahme ist erloschen");
  await sandbox.sees("Der Befund hat sich seitdem geändert");
  await sandbox.inspect("lapsed-waiver");
  await sandbox.click("Erloschene Ausnahmen entfernen");
  await sandbox.sees("1 erloschene Ausnahme entfernt");
  expect(sandbox.dump(FILE).waivers).toBeUndefined();
});

test("the Warntag says what it sent, what it rests on and who took no part", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  const area = { name: "Weiler", level: "locality", gssi: 1111111, address: 17, programmes: ["fire"] };
  const siren = { id: "WE-01", kind: "motor", parameter_set: "Standard", areas: ["Weiler"] };
  sandbox.run("add", FILE, "area", JSON.stringify(area));
  sandbox.run("add", FILE, "siren", JSON.stringify(siren));
  await sandbox.open(FILE);
  await sandbox.click("Alarmprobe", "Warntag", "Warntag proben", "1 Sirene ohne Warnauftrag");
  await sandbox.sees("Bereit sind 0 von 2 Sirenen");
  await sandbox.sees("1111111/24095");
  await sandbox.sees("WE-01");
  await sandbox.inspect("warntag-passed");
});

test("a district of another state defines its scheme, and its areas get addresses", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("nw.json"));
  sandbox.run("edit", FILE, "district", "district", "--set", '{"state": "other"}');
  await sandbox.open(FILE);
  await sandbox.click("Kreis", "Eigenes Schema festlegen");
  await sandbox.choose("Schreibweise", "hexadezimal");
  await sandbox.choose("Stellen der Adresse", "3");
  const typed = { "Letzte Adresse": "FFE", "Ganzer Kreis": "0", Probe: "1", Feuer: "2", Warnung: "A", Entwarnung: "A" };
  for (const [label, text] of Object.entries(typed)) await sandbox.type(label, text);
  await sandbox.click("Übernehmen");
  await sandbox.sees("haben dasselbe Präfix");
  await sandbox.inspect("scheme-form");
  await sandbox.type("Entwarnung", "B");
  await sandbox.click("Übernehmen");
  await sandbox.sees("A001 – AFFE");
  await sandbox.inspect("scheme");
  await sandbox.click("Alarmierung", "Umrechnen");
  await sandbox.type("Hex", "B190");
  await sandbox.sees("Entwarnung, Bereich 0x190");
});

test("a parameter set leaves the wail to electronic sirens", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("bw.json"));
  await sandbox.open(FILE);
  await sandbox.click("Sirenen", "Parametersätze");
  await sandbox.sees("Standard");
  // Only the first column opens the record.
  await sandbox.point("[role=gridcell].key", { click: true });
  await sandbox.tick("Eigener Heulton");
  await sandbox.sees("nur für Motorsirenen");
  await sandbox.inspect("own-wail");
  expect(sandbox.dump(FILE).parameter_sets[0].own_wail).toBe(true);
});

test("the work list shows a replaced pager and an unreported loss", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  sandbox.run("work-list", FILE, "--all-done");
  sandbox.run("edit", FILE, "pager", "P-0001", "--set", '{"issi": 1400009}');
  sandbox.run("edit", FILE, "pager", "P-0002", "--set", '{"status": "lost"}');
  await sandbox.open(FILE);
  await sandbox.click("Pager", "Arbeitsliste");
  await sandbox.sees("ISSI 1400009 statt 1400001");
  await sandbox.sees("Der Pager gilt als verloren");
  await sandbox.inspect("work-list-loss");
});

test("findings of one cause are one line, and one button fixes them all", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--in-progress");
  await sandbox.open(FILE);
  await sandbox.sees("14 von 24 Sirenen sind bereit");
  await sandbox.inspect("overview");
  await sandbox.click("2 Sirenen neu programmieren");
  await sandbox.sees("Die Steuerung enthält etwas anderes als den Plan");
  await sandbox.click("Übersicht", "Befunde", "▸ Entwarnung fehlt (2)");
  await sandbox.inspect("finding-groups");
  const ready = () => JSON.parse(sandbox.run("overview", FILE, "--json")).sounding;
  const before = ready();
  await sandbox.click("Alle 2 beheben");
  await sandbox.sees("nicht mehr bereit");
  const announced = Number(/Danach sind (\d+) Sirenen/.exec(await sandbox.text())[1]);
  expect(ready()).toBe(before);
  await sandbox.inspect("fix-question");
  await sandbox.click("Beheben");
  await sandbox.sees("2 Befunde");
  expect(ready()).toBe(before - announced);
  expect(sandbox.dump(FILE).areas.every(({ programmes }) => programmes.includes("all-clear"))).toBe(true);
});

test("the map highlights an area, and hands its sirens to the list", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--in-progress");
  await sandbox.open(FILE);
  await sandbox.click("Karte");
  await sandbox.choose("Warnbereich hervorheben", "Musterdorf");
  await sandbox.sees("4 Sirenen in der Liste öffnen");
  await sandbox.inspect("map-area");
  await sandbox.click("4 Sirenen in der Liste öffnen");
  await sandbox.sees("4 von 24");
});

test("sirens are selected on the map by a click and by a frame", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("bw.json"));
  sandbox.run("edit", FILE, "siren", "BR-05", "--set", '{"position": {"lat": 49.1, "lon": 8.6}}');
  for (const [id, lon] of Object.entries({ West: 8.5, Ost: 8.7 })) {
    sandbox.run("add", FILE, "siren", JSON.stringify({ id, position: { lat: 49.1, lon } }));
  }
  await sandbox.open(FILE);
  await sandbox.click("Karte");
  await sandbox.tick("Sirenen auswählen");
  await sandbox.point(".leaflet-container", { click: true });
  await sandbox.sees("1 Sirene in der Liste öffnen");
  const { right, top, width, height } = await sandbox.box(".leaflet-container");
  await sandbox.drag({ x: right - width / 3, y: top + 20 }, { x: right - 4, y: top + height - 40 }, "shift");
  await sandbox.sees("2 Sirenen in der Liste öffnen");
  await sandbox.inspect("map-selection");
  await sandbox.click("2 Sirenen in der Liste öffnen");
  await sandbox.sees("2 von 3");
  expect(await sandbox.text()).not.toContain("West");
});
