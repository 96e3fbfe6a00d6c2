import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

test("a district is reviewed read-only without the mouse, and stays as it was", async ({ sandbox }) => {
  sandbox.byKeyboard = true;
  sandbox.run("demo", FILE);
  sandbox.run("confirm", FILE, "S-01", "--ticked-off");
  sandbox.run("edit", FILE, "siren", "S-03", "--set", '{"issi": 1300002}');
  const before = readFileSync(sandbox.path(FILE));
  await sandbox.open();
  await sandbox.tick("Nur zum Lesen");
  await sandbox.click("Öffnen");
  await sandbox.pickFile(sandbox.path(FILE));
  await sandbox.sees("Nur lesen");
  await sandbox.inspect("review");

  await sandbox.click("1 Programmiert");
  await sandbox.sees("1 von 24");
  await sandbox.click("Übersicht", "Fehler: 2", "Sirene S-03");
  await sandbox.sees("1300002");
  await sandbox.inspect("review-finding");
  const editable = () => document.querySelectorAll(".form :is(input, select, button):enabled").length;
  expect(await sandbox.evaluate(editable)).toBe(0);

  await sandbox.click("Übersicht", "Kreisbericht");
  await sandbox.pickFile(sandbox.path("Bericht.pdf"));
  await sandbox.sees("Bericht.pdf geschrieben");
  const report = execFileSync("pdftotext", [sandbox.path("Bericht.pdf"), "-"], { encoding: "utf8" });
  expect(report).toContain("Sirene S-03");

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
  await sandbox.sees(`: Geplant`);
  await sandbox.point(".leaflet-container", { click: true });
  await sandbox.sees(`Sirene ${id}`);
});

test("an address leads to its users, from the grid and from the search", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  await sandbox.open(FILE);
  await sandbox.click("Adressen", "Belegung");
  await sandbox.point("path.use-both", { click: true });
  await sandbox.sees("A-Dorf");
  await sandbox.click("Belegte Adresse suchen");
  await sandbox.inspect("space-search");
  await sandbox.click("4095");
  await sandbox.sees("Warnbereich Landkreis");
});
