import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { test } from "./fixture.js";

const FILE = "essen.alarmwart";

test("the path leads from an open district to the saved report in 15 steps", async ({ sandbox }) => {
  const second = { id: "E-002", name: "Schule", kind: "electronic", parameter_set: "Standard", areas: ["Vollalarm"] };
  sandbox.run("load", FILE, sandbox.example("nw.json"));
  sandbox.run("add", FILE, "siren", JSON.stringify({ ...second, issi: 1200002, mowas: true }));
  const servicePort = await sandbox.startPeer();
  const radioPort = await sandbox.startRadioPeer(sandbox.dump(FILE).sirens[0].issi, 3333333);
  await sandbox.open(FILE);
  let steps = 0;
  async function step(action, ...words) {
    steps += 1;
    await sandbox[action](...words);
  }
  /** An adapter is one choice in the menu. A pty is not listed there, so its name has to be typed besides. */
  async function pickPort(port) {
    await step("choose", "Anschluss", "Anderer");
    await sandbox.type("Name des Anschlusses", port);
  }

  await step("click", "Inbetriebnahme");
  await step("click", "E-001");
  await pickPort(servicePort);
  await step("click", "Auslesen und Änderungen zeigen");
  await step("click", "Jetzt programmieren");
  await sandbox.sees("Die Werte des Plans sind in der Steuerung");
  await sandbox.inspect("path-controller");

  await step("click", "Weiter: Funkgerät");
  await pickPort(radioPort);
  await step("click", "Funkgerät auslesen");
  await sandbox.sees("Das Funkgerät ist im Netz und hat alle Gruppen der Sirene");
  expect(sandbox.dump(FILE).sirens[0].radio).toMatchObject({ model: "MF 100", groups: [3333333] });
  await sandbox.inspect("path-radio");

  await step("click", "Weiter: Funktionstest");
  await sandbox.sees("Bestätigen Sie zuerst, dass die Sirene getrennt ist");
  await step("tick", "Die Sirene ist von der Steuerung getrennt");
  await step("click", "Test starten");
  await sandbox.sees("starten Sie sie jetzt neu");
  // From here the test asks only about signals, for minutes on end. The installer's practice answers them all.
  await sandbox.click("Unterbrechen");
  await sandbox.sees("Unterbrochen, Kurztest");

  await step("click", "Weiter: Standort");
  await sandbox.sees("Fotos und Anhänge: 0");
  await sandbox.inspect("path-site");
  await step("click", "Weiter: Protokoll");
  await sandbox.sees("Funktionstest: Zum heutigen Plan gibt es noch keinen bestandenen Test");
  await step("click", "Protokoll speichern");
  await step("pickFile", sandbox.path("Protokoll.pdf"));
  await sandbox.sees("Protokoll.pdf geschrieben");
  expect(readFileSync(sandbox.path("Protokoll.pdf"), "latin1")).toMatch(/^%PDF/);
  expect(steps).toBeLessThanOrEqual(15);

  await sandbox.click("Paket speichern");
  await sandbox.pickFile(sandbox.path("E-001.awpaket"));
  await sandbox.sees("E-001.awpaket geschrieben");
  await sandbox.inspect("path-report");

  await sandbox.reload();
  await sandbox.click("Inbetriebnahme", "E-001", "Protokoll und Übergabe");
  await sandbox.sees("Paket speichern … gespeichert");
  await sandbox.sees("Das Protokoll ist zum heutigen Stand gespeichert");
  sandbox.run("edit", FILE, "siren", "E-001", "--set", '{"name": "Neues Rathaus"}');
  await sandbox.sees("Das Protokoll nennt, was nachgewiesen und was offen ist");

  await sandbox.click("Nächste Sirene: E-002");
  await sandbox.sees("E-002 Schule Nachweis unvollständig Ungeklärt Plan");

  sandbox.run("edit", FILE, "siren", "E-002", "--set", '{"parameter_set": null}');
  await sandbox.sees("Der Plan dieser Sirene ist noch unvollständig");
  await sandbox.click("Weiter: Plan");
  await sandbox.sees("Sirene E-002");
});

test("a radio with another ISSI is adopted only on request", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("nw.json"));
  const [before] = sandbox.dump(FILE).sirens;
  const port = await sandbox.startRadioPeer(1200077, 3333333);
  await sandbox.open(FILE);
  await sandbox.click("Inbetriebnahme", "E-001", "Funkgerät");
  await sandbox.choose("Anschluss", "Anderer");
  await sandbox.type("Name des Anschlusses", port);
  await sandbox.click("Funkgerät auslesen");
  await sandbox.sees("In den Datensatz übernehmen");
  expect(sandbox.dump(FILE).sirens).toEqual([before]);
  await sandbox.click("In den Datensatz übernehmen");
  await sandbox.sees("Das Funkgerät entspricht dem Datensatz");
  expect(sandbox.dump(FILE).sirens[0].issi).toBe(1200077);
});
