import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

test("a district is reviewed read-only without the mouse, and stays as it was", async ({ desk }) => {
  desk.byKeyboard = true;
  desk.run("demo", FILE);
  desk.run("confirm", FILE, "S-01", "--ticked-off");
  desk.run("edit", FILE, "siren", "S-03", "--set", '{"issi": 1300002}');
  const before = readFileSync(desk.path(FILE));
  await desk.open();
  await desk.tick("Nur zum Lesen");
  await desk.click("Öffnen");
  await desk.pickFile(desk.path(FILE));
  await desk.sees("Nur lesen");
  await desk.inspect("review");

  await desk.click("1 Programmiert");
  await desk.sees("1 von 24");
  await desk.click("Übersicht", "Fehler: 2", "Sirene S-03");
  await desk.sees("1300002");
  await desk.inspect("review-finding");
  const editable = () => document.querySelectorAll(".form :is(input, select, button):enabled").length;
  expect(await desk.evaluate(editable)).toBe(0);

  await desk.click("Übersicht", "Kreisbericht");
  await desk.pickFile(desk.path("Bericht.pdf"));
  await desk.sees("Bericht.pdf geschrieben");
  const report = execFileSync("pdftotext", [desk.path("Bericht.pdf"), "-"], { encoding: "utf8" });
  expect(report).toContain("Sirene S-03");

  await desk.click("Kreis schließen");
  await desk.sees("Zuletzt geöffnet");
  await desk.inspect("recent");
  expect(readFileSync(desk.path(FILE)).equals(before)).toBe(true);
});

test("a mark on the map names its siren and leads to it", async ({ desk }) => {
  desk.run("load", FILE, desk.example("bw.json"));
  const [{ id }] = desk.dump(FILE).sirens;
  for (const siren of desk.dump(FILE).sirens) {
    const position = siren.id === id ? { lat: 49.1, lon: 8.6 } : null;
    desk.run("edit", FILE, "siren", siren.id, "--set", JSON.stringify({ position }));
  }
  await desk.open(FILE);
  await desk.click("Karte");
  await desk.point(".leaflet-container");
  await desk.sees(`: Geplant`);
  await desk.point(".leaflet-container", { click: true });
  await desk.sees(`Sirene ${id}`);
});

test("an address leads to its users, from the grid and from the search", async ({ desk }) => {
  desk.run("load", FILE, desk.example("by.json"));
  await desk.open(FILE);
  await desk.click("Adressen", "Belegung");
  await desk.point("path.use-both", { click: true });
  await desk.sees("A-Dorf");
  await desk.click("Belegte Adresse suchen");
  await desk.inspect("space-search");
  await desk.click("4095");
  await desk.sees("Warnbereich Landkreis");
});
