import { expect } from "vitest";
import { keys, until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "demo.alarmwart";

test("a Warntag is completed by ear, its fault closed and a pager replaced", async ({ sandbox }) => {
  sandbox.run("demo", FILE);
  const [, spare] = sandbox.dump(FILE).pagers.map(({ id }) => id);
  sandbox.run("return-pager", FILE, spare);
  await sandbox.open(FILE);
  await sandbox.sees("Offene Störungen (1)");

  await sandbox.click("Betrieb");
  await sandbox.sees("Ausgelöst: 11. Ausgefallen: 1. Ohne Antwort: 12.");
  await sandbox.inspect("real-alarm");
  await sandbox.click("Karte");
  await until("the map", () => sandbox.evaluate(() => !!document.querySelector(".map canvas")));
  await sandbox.inspect("real-alarm-map");
  await sandbox.click("Ergänzen", "Übrige gehört");
  await sandbox.sees("Ausgelöst: 23.");
  await sandbox.inspect("real-alarm-form");
  await sandbox.click("Festhalten");
  await sandbox.sees("Neue Ergebnisse: 12");

  await sandbox.click("Störungen");
  await sandbox.inspect("faults");
  await sandbox.click("Bearbeiten");
  await sandbox.type("Notiz", "Sicherung getauscht");
  await sandbox.tick("Die Störung ist behoben");
  await sandbox.click("Festhalten");
  await sandbox.sees("Es ist keine Störung offen.");

  await sandbox.click("Wartung");
  await sandbox.sees("überfällig");
  await sandbox.inspect("due");

  await sandbox.press(keys.control, "k");
  for (const digit of "1400001") await sandbox.press(digit);
  await until("the hit", () => sandbox.evaluate(() => document.querySelector("dialog").innerText.includes("P-0001")));
  await sandbox.press(keys.enter);
  await sandbox.click("Ersetzen …");
  await sandbox.choose("Ersatzgerät", spare);
  await sandbox.inspect("replace-pager");
  await sandbox.click("Ersetzen");
  await sandbox.sees("Zurücknehmen");
  await until("the replacement", () => sandbox.dump(FILE).pagers[0].status === "in-repair");
  expect(sandbox.dump(FILE).pagers[1].profiles).toEqual(sandbox.dump(FILE).pagers[0].profiles);
  await sandbox.inspect("pager");
});
