import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { test } from "./fixture.js";

const FILE = "essen.alarmwart";
/** To confirm that the siren is disconnected, and to start. The peer has no PEI to be tested at. */
const BENCH_STEPS = 2;

test("the path leads from an open district to the saved report in 15 steps", async ({ sandbox }) => {
  const port = await sandbox.startPeer();
  const second = { id: "E-002", name: "Schule", kind: "electronic", parameter_set: "Standard", areas: ["Vollalarm"] };
  sandbox.run("load", FILE, sandbox.example("nw.json"));
  sandbox.run("add", FILE, "siren", JSON.stringify({ ...second, issi: 1200002, mowas: true }));
  await sandbox.open(FILE);
  let steps = 0;
  async function step(action, ...words) {
    steps += 1;
    await sandbox[action](...words);
  }

  await step("click", "Programmieren");
  await step("click", "E-001");
  await step("choose", "Anschluss", "Anderer");
  await step("type", "Name des Anschlusses", port);
  await step("click", "Auslesen und Änderungen zeigen");
  await step("click", "Jetzt programmieren");
  await sandbox.sees("Die Werte des Plans sind in der Steuerung");
  await sandbox.inspect("path-controller");

  await step("click", "Weiter: Funkgerät");
  await step("choose", "Anschluss", "Übung");
  await step("click", "Funkgerät auslesen");
  await sandbox.sees("Virtual radio");
  await step("click", "Weiter: Funktionstest");
  await sandbox.sees("Bestätigen Sie zuerst, dass die Sirene getrennt ist");

  // The answers about the site are not counted, and neither is the way to them.
  await sandbox.click("Weiter: Standort");
  await sandbox.sees("Fotos und Anlagen: 0");
  await sandbox.inspect("path-site");
  await step("click", "Weiter: Protokoll");
  await sandbox.sees("Funktionstest: Zum heutigen Plan gibt es noch keinen bestandenen Test");
  await step("click", "Protokoll speichern");
  await step("pickFile", sandbox.path("Protokoll.pdf"));
  await sandbox.sees("Protokoll.pdf geschrieben");
  expect(readFileSync(sandbox.path("Protokoll.pdf"), "latin1")).toMatch(/^%PDF/);
  expect(steps + BENCH_STEPS).toBeLessThanOrEqual(15);

  await sandbox.click("Paket speichern");
  await sandbox.pickFile(sandbox.path("E-001.awpaket"));
  await sandbox.sees("E-001.awpaket geschrieben");
  await sandbox.inspect("path-report");
  await sandbox.click("Nächste Sirene: E-002");
  await sandbox.sees("E-002 Schule Nicht nachgewiesen Plan");

  sandbox.run("edit", FILE, "siren", "E-002", "--set", '{"parameter_set": null}');
  await sandbox.sees("Der Plan dieser Sirene ist noch unvollständig");
  await sandbox.click("Weiter: Plan");
  await sandbox.sees("Sirene E-002");
});
