import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { test } from "./fixture.js";

const FILE = "essen.alarmwart";
const LOGO = fileURLToPath(new URL("../../icons/256.png", import.meta.url));

test("the second siren starts from the first one's sheet and site", async ({ sandbox }) => {
  const second = { id: "E-002", name: "Schule", kind: "motor", parameter_set: "Standard", areas: ["Vollalarm"] };
  sandbox.run("load", FILE, sandbox.example("nw.json"));
  sandbox.run("add", FILE, "siren", JSON.stringify({ ...second, issi: 1200002, mowas: true }));
  sandbox.run("confirm", FILE, "E-001", "--ticked-off");
  sandbox.run("site", FILE, "E-001", "backup_minutes=60", "controller_model=TSE 1", "controller_serial=4711");
  await sandbox.open(FILE);

  await sandbox.click("Einstellungen");
  await sandbox.type("Firma und Anschrift, für das Protokoll", "Sirenenbau Muster");
  await sandbox.click("Logo wählen");
  await sandbox.pickFile(LOGO);
  await sandbox.sees("Logo entfernen");
  await sandbox.inspect("visit-firm");
  await sandbox.click("Schließen");
  expect(JSON.parse(sandbox.run("firm", "--json"))).toEqual({ firm: "Sirenenbau Muster", has_logo: true });

  await sandbox.click("Inbetriebnahme", "E-002", "Von Hand");
  await sandbox.choose("Nur Unterschiede zu", "Stadtmitte 1");
  await sandbox.sees("4 Werte unterscheiden sich");
  await sandbox.inspect("visit-sheet");
  await sandbox.tick("Alle in „Adressen“ abhaken");
  await sandbox.click("Als eingegeben festhalten");

  await sandbox.click("Standort", "Angaben von E-001 übernehmen");
  await sandbox.sees("2 Angaben von E-001 übernommen");
  expect(sandbox.dump(FILE).sirens[1].site).toEqual({ backup_minutes: 60, controller_model: "TSE 1" });
  expect(JSON.parse(sandbox.run("sheet", FILE, "E-002", "--json")).lines).toEqual([]);

  await sandbox.click("Protokoll und Übergabe", "Protokoll und Paket speichern");
  await sandbox.pickFile(sandbox.path("E-002.pdf"));
  await sandbox.sees("E-002.awpaket wurden geschrieben");
  await sandbox.sees("Paket speichern … gespeichert");
  await sandbox.inspect("visit-saved");
  expect(["E-002.pdf", "E-002.awpaket"].map((name) => existsSync(sandbox.path(name)))).toEqual([true, true]);
});
