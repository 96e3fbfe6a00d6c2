import { expect } from "vitest";
import { until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "essen.alarmwart";
const WARNING = ["--from", "1000001", "--gssi", "3333333", "--sub", "0x3190", "--on", "2025-09-11"];

const json = (sandbox, command, ...words) => JSON.parse(sandbox.run(command, FILE, ...words, "--json"));

async function giveReason(sandbox, action) {
  await sandbox.type("Grund", "Versehen");
  await sandbox.inspect(action);
  await sandbox.point("dialog button.primary", { click: true });
}

test("a wrong word on an alarm is corrected, then its time, and then it is withdrawn", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("nw.json"));
  sandbox.run("alarm-log", FILE, ...WARNING, "--at", "11:00", "--not-heard", "E-001");
  await sandbox.open(FILE);
  await sandbox.click("Betrieb", "Ergänzen");
  await sandbox.choose("Vor Ort bei E-001", "gehört");
  await sandbox.click("Störungen", "Echte Alarme");
  await sandbox.sees("ist vor Ort schon etwas anderes erfasst");
  await sandbox.inspect("alarm-disputed");
  await sandbox.click("Ersten Eintrag berichtigen");
  await sandbox.sees("Eine Störung entfällt");
  await sandbox.inspect("alarm-correction");
  await sandbox.click("Berichtigung festhalten");
  await sandbox.sees("Ausgelöst: 1. Ausgefallen: 0.");
  await sandbox.sees("Versehentlich eingetragen");

  await sandbox.click("Berichtigen");
  await sandbox.type("Uhrzeit", "11:05");
  await sandbox.type("Grund", "Uhrzeit vertippt");
  await sandbox.click("Berichtigung festhalten");
  await sandbox.sees("Die Berichtigung ist festgehalten.");
  expect(json(sandbox, "alarms").alarms).toMatchObject([{ occasion: { at: "11:05" } }]);
  await sandbox.inspect("alarm-corrected");

  await sandbox.click("Ergänzen");
  const isLocked = () => document.querySelector(".when input").matches(":disabled");
  expect(await sandbox.evaluate(isLocked), "another time would make a second alarm").toBe(true);
  await sandbox.click("Abbrechen", "Berichtigen");
  await sandbox.choose("Vor Ort bei E-001", "falsches Signal");
  await sandbox.click("Nach Namen wählen");
  await sandbox.type("Sub-Adressen", "stadtmitte: entw");
  await sandbox.click("Stadtmitte: Entwarnung");
  await sandbox.sees("wurde verworfen");
  await sandbox.sees("Ausgefallen: 0.");
  await sandbox.click("Abbrechen", "Alarm zurückziehen");
  await giveReason(sandbox, "alarm-withdrawal");
  await sandbox.sees("Der Eintrag ist zurückgezogen.");
  expect(json(sandbox, "alarms").alarms).toEqual([]);
});

test("a fault is reopened, and maintenance is recorded for many and withdrawn", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("nw.json"));
  sandbox.run("add", FILE, "siren", JSON.stringify({ id: "E-002" }));
  sandbox.run("service", FILE, "E-001", "E-002", "--on", "2024-03-01", "--next", "2025-03-01");
  const { number } = json(sandbox, "faults", "--open", "E-001", "--does-not-sound");
  sandbox.run("faults", FILE, "--close", String(number));
  await sandbox.open(FILE);
  await sandbox.click("Betrieb", "Störungen");
  await sandbox.point("label.check input", { click: true });
  await sandbox.click("Wieder öffnen");
  await giveReason(sandbox, "fault-reopening");
  await sandbox.sees("offen, löst nicht aus");
  await sandbox.inspect("fault-reopened");

  await sandbox.click("Wartung");
  await sandbox.point("tbody tr:first-child td:last-child button", { click: true });
  await sandbox.sees("Bisher fällig am 01.03.2025");
  await sandbox.click("Abbrechen");
  await sandbox.point("thead input", { click: true });
  await sandbox.inspect("due-chosen");
  await sandbox.click("Wartung für 2");
  await sandbox.type("Nächste Wartung", "01.01.2099");
  await sandbox.click("Festhalten");
  await sandbox.sees("Die Wartung von 2 Geräten ist eingetragen.");
  expect(json(sandbox, "due").due).toEqual([]);

  await sandbox.click("Sirenen", "E-001");
  await sandbox.point(".form-pane nav button:nth-child(5)", { click: true });
  await sandbox.click("Zurückziehen");
  await giveReason(sandbox, "service-withdrawal");
  await sandbox.sees("Nächste Wartung am 01.03.2025.");
  await sandbox.inspect("service-withdrawn");
});

test("a first serial number raises the question, and a replacement can be withdrawn", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("nw.json"));
  sandbox.run("confirm", FILE, "E-001", "--ticked-off");
  await sandbox.open(FILE);
  await sandbox.click("Inbetriebnahme", "E-001", "Von Hand");
  await sandbox.sees("Tragen Sie zuerst die Seriennummer");
  await sandbox.type("Seriennummer der Steuerung", "B-2");
  await sandbox.sees("Ist es noch dieselbe Steuerung, oder wurde sie getauscht?");
  await sandbox.inspect("first-serial");
  await sandbox.click("Die Steuerung wurde getauscht");
  await sandbox.point("dialog button.primary", { click: true });
  await sandbox.sees("Der Tausch ist festgehalten.");

  await sandbox.click("Sirenen", "E-001", "Nachweis");
  await sandbox.sees("Einträge (2)");
  await sandbox.evaluate(() => document.querySelector(".form-pane details.card summary").click());
  await sandbox.click("Zurückziehen");
  await giveReason(sandbox, "replacement-withdrawal");
  await until("the struck entry", () =>
    sandbox.evaluate(() => document.querySelector("s")?.textContent.includes("getauscht")),
  );
  await sandbox.inspect("proof-entries");
});
