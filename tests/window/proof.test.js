import { writeFileSync } from "node:fs";
import { expect } from "vitest";
import { test } from "./fixture.js";

const FILE = "essen.alarmwart";
const SENDERS = [1000001, 7413215, 7413216, 8379956, 8379957, 8139917, 8139918];

test("one siren is programmed and another set up by hand, and each shows its proof", async ({ sandbox }) => {
  const port = await sandbox.startPeer();
  const second = { id: "E-002", name: "Schule", kind: "electronic", parameter_set: "Standard", areas: ["Vollalarm"] };
  sandbox.run("load", FILE, sandbox.example("nw.json"));
  sandbox.run("add", FILE, "siren", JSON.stringify({ ...second, issi: 1200002, mowas: true }));
  await sandbox.open(FILE);

  await sandbox.click("Inbetriebnahme", "E-001");
  await sandbox.choose("Anschluss", "Anderer");
  await sandbox.type("Name des Anschlusses", port);
  await sandbox.click("Auslesen und Änderungen zeigen", "Jetzt programmieren");
  await sandbox.sees("Geschrieben und zurückgelesen");
  await sandbox.click("Bereit");
  await sandbox.sees("Punkte des Plans sind bestätigt");
  await sandbox.sees("Steuerung PY-1");
  await sandbox.inspect("proof-proven");
  expect(JSON.parse(sandbox.run("runs", FILE, "E-001", "--json")).runs).toHaveLength(1);

  await sandbox.click("E-002", "Von Hand");
  await sandbox.sees("12288");
  await sandbox.evaluate(() => document.querySelectorAll("tbody input").forEach((box) => box.click()));
  await sandbox.click("Als eingegeben festhalten");
  await sandbox.sees("Ungeklärt");
  const rows = ["1000;Probe", "2000;Feuer", "3000;Entwarnung", "4000;Entwarnung"].map((row) => `3333333;${row};Dach`);
  const table = ["GSSI;Hex;Programm;Ort", ...rows, "ISSI", ...SENDERS].join("\n");
  writeFileSync(sandbox.path("falsch.csv"), table);
  writeFileSync(sandbox.path("richtig.csv"), table.replace("3000;Entwarnung", "3000;Katastrophenalarm"));

  await sandbox.click("Aus Datei");
  await sandbox.pickFile(sandbox.path("falsch.csv"));
  await sandbox.sees("Die Spalte „Ort“ ist unbekannt");
  await sandbox.inspect("makers-table");
  await sandbox.click("Vergleich festhalten", "Mangel bekannt");
  await sandbox.sees("12288");
  await sandbox.inspect("proof-contradicted");

  await sandbox.click("Tabelle vergleichen", "Aus Datei");
  await sandbox.pickFile(sandbox.path("richtig.csv"));
  await sandbox.sees("stimmt mit dem Plan überein");
  await sandbox.click("Vergleich festhalten", "Ungeklärt");
  await sandbox.sees("Offenes testen");
  await sandbox.inspect("proof-partial");

  sandbox.run("edit", FILE, "siren", "E-001", "--set", '{"issi": 1200009}');
  await sandbox.click("E-001", "Es ist noch dieselbe Steuerung", "Festhalten");
  await sandbox.sees("Punkte des Plans sind bestätigt");
});
