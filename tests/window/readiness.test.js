import { expect } from "vitest";
import { test } from "./fixture.js";

const FILE = "essen.alarmwart";

test("a proven siren whose radio is off the network is faulty on every screen", async ({ sandbox }) => {
  const port = await sandbox.startPeer();
  sandbox.run("load", FILE, sandbox.example("nw.json"));
  sandbox.run("program", FILE, "E-001", "--port", port, "--yes");
  await sandbox.open(FILE);
  await sandbox.sees("1 von 1 Sirenen ist bereit");

  await sandbox.click("Inbetriebnahme", "E-001", "Funkgerät");
  await sandbox.choose("Anschluss", "Anderer");
  await sandbox.type("Name des Anschlusses", await sandbox.startRadioPeer(1200001, 3333333, "CREG=0", "CTOM=1"));
  await sandbox.click("Funkgerät auslesen");
  await sandbox.sees("Funkgerät nicht im Netz");
  await sandbox.inspect("radio-off-network");
  await sandbox.click("Mangel bekannt");
  await sandbox.sees("Prüfen Sie Antenne und Sicherheitskarte");
  await sandbox.inspect("readiness-faulty");

  await sandbox.click("Übersicht");
  await sandbox.sees("0 von 1 Sirenen sind bereit");
  await sandbox.inspect("overview-faulty");
  await sandbox.click("1 Funkgerät prüfen");
  await sandbox.choose("Anschluss", "Anderer");
  await sandbox.type("Name des Anschlusses", await sandbox.startRadioPeer(1200001, 3333333));
  await sandbox.click("Funkgerät auslesen");
  await sandbox.sees("Das Funkgerät ist im Netz");

  await sandbox.click("Messwert festhalten");
  await sandbox.sees("Der Pegel fehlt");
  await sandbox.type("Pegel (dBm)", "-75,5");
  await sandbox.click("Messwert festhalten");
  await sandbox.sees("-76");
  expect(sandbox.dump(FILE).sirens[0].radio.survey).toEqual([{ bearing_deg: 0, signal_dbm: -76 }]);
});

test("the monitor is named when it holds the port, and keeps its messages", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("nw.json"));
  await sandbox.open(FILE);
  await sandbox.click("Inbetriebnahme", "Mitlesen");
  await sandbox.type("Oder Hex einfügen", "C300050D12A7000004765D7530FF50726F626520A4");
  await sandbox.click("Dekodieren");
  await sandbox.sees("Probe €");
  await sandbox.click("Übersicht", "Inbetriebnahme", "Mitlesen");
  await sandbox.sees("Probe €");

  await sandbox.choose("Anschluss", "Anderer");
  await sandbox.type("Name des Anschlusses", await sandbox.startRadioPeer(1200001, 3333333));
  await sandbox.click("Mitlesen starten", "Route", "E-001", "Funkgerät", "Funkgerät auslesen");
  await sandbox.sees("weil Alarmwart dort mitliest");
});

test("a bench test follows a siren that is renamed", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("nw.json"));
  await sandbox.open(FILE);
  await sandbox.click("Inbetriebnahme", "E-001");
  await sandbox.choose("Anschluss", "Übung");
  await sandbox.click("Auslesen und Änderungen zeigen", "Jetzt programmieren");
  await sandbox.sees("Geschrieben und zurückgelesen");
  await sandbox.click("Funktionstest");
  await sandbox.choose("Anschluss", "Übung");
  await sandbox.tick("Die Sirene ist von der Steuerung getrennt");
  await sandbox.click("Test starten", "Übersicht");
  await sandbox.sees("Funktionstest E-001");
  sandbox.run("edit", FILE, "siren", "E-001", "--set", '{"id": "E-100"}');
  await sandbox.sees("Funktionstest E-100");
  await sandbox.click("Anzeigen", "Unterbrechen");
  await sandbox.sees("Unterbrochen");
});
