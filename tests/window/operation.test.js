import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root, until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "demo.alarmwart";

const pdfText = (path) => execFileSync("pdftotext", [path, "-"], { encoding: "utf8" });

test("a Warntag is completed by ear, its fault closed and what is due recorded", async ({ sandbox }) => {
  sandbox.run("demo", FILE);
  await sandbox.open(FILE);
  await sandbox.sees("Offene Störungen (1)");
  await sandbox.sees("S-24 Demoheim-Nord, Rathaus");
  await sandbox.sees("1 Wartung ist überfällig");

  await sandbox.click("Betrieb");
  await sandbox.sees("Ausgelöst: 11. Ausgefallen: 1. Ohne Antwort: 12.");
  await sandbox.inspect("real-alarm");
  await sandbox.click("Karte");
  await until("the map", () => sandbox.evaluate(() => !!document.querySelector(".map canvas")));
  await sandbox.inspect("real-alarm-map");
  await sandbox.click("Ergänzen", "Übrige als gehört");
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
  await sandbox.click("Kalender");
  await sandbox.pickFile(sandbox.path("Wartung.ics"));
  await sandbox.sees("Wartung.ics geschrieben");
  expect(readFileSync(sandbox.path("Wartung.ics"), "utf8").match(/BEGIN:VEVENT/g)).toHaveLength(3);
  await sandbox.point("tbody tr:first-child td:last-child button", { click: true });
  await sandbox.type("Nächste Wartung", "01.01.2099");
  await sandbox.inspect("service");
  await sandbox.click("Festhalten");
  await until("the service", async () => !(await sandbox.text()).includes("überfällig"));
});

test("a status log is compared with the plan, and its faults get a photo", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--in-progress", "--sirens", "24");
  const answers = { "S-05": "E001", "S-19": "E003" };
  const answering = sandbox.dump(FILE).sirens.filter(({ status }) => status && status !== "planned");
  const lines = answering.map(({ id, issi }) => `${issi};${answers[id] ?? "E000"}`);
  writeFileSync(sandbox.path("Status.csv"), ["ISSI;Status", ...lines].join("\n"));
  await sandbox.open(FILE);
  await sandbox.click("Betrieb", "Alarm erfassen");
  await sandbox.inspect("alarm-empty-form");
  await sandbox.choose("Alarmgeber", "Leitstelle");
  await sandbox.choose("Gruppe", "ALR_FW");
  await sandbox.click("Nach Namen wählen");
  await sandbox.type("Sub-Adressen", "landkreis: warn");
  await sandbox.click("Ganzer Landkreis: Warnung", "Durchsuchen");
  await sandbox.pickFile(sandbox.path("Status.csv"));
  await sandbox.sees("Ausgefallen: 2.");
  await sandbox.inspect("alarm-log");
  await sandbox.click("Festhalten");
  await sandbox.sees("neue Störungen: 2");
  await sandbox.inspect("alarm");
  await sandbox.click("Alarmbericht");
  await sandbox.pickFile(sandbox.path("Alarm.pdf"));
  await sandbox.sees("Alarm.pdf geschrieben");
  expect(pdfText(sandbox.path("Alarm.pdf"))).toContain("S-19");

  await sandbox.click("Störungen", "Bearbeiten");
  await sandbox.type("Foto", join(root, "icons/256.png"));
  await sandbox.click("Festhalten", "Bearbeiten");
  await until("the photo", () => sandbox.evaluate(() => document.querySelector("dialog img").naturalWidth === 256));
  await sandbox.inspect("fault-photo");
  await sandbox.click("Abbrechen", "Störung melden");
  await sandbox.choose("Sirene", sandbox.dump(FILE).sirens[0].name);
  await sandbox.type("Notiz", "Mast schief");
  await sandbox.inspect("fault-new");
  await sandbox.click("Festhalten");
  await sandbox.sees("Mast schief");

  await sandbox.click("Sirenen", "S-05");
  await sandbox.point(".form-pane nav button:nth-child(5)", { click: true });
  await sandbox.sees("Ausgefallen (E001, nicht ausgelöst)");
  await sandbox.sees("Ganzer Landkreis: Warnung");
  await sandbox.inspect("siren-years");
});

test("the dispatch centre's list is compared with the plan", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("nw.json"));
  const rows = ["1000;Probe", "2000;Probe", "3001;Warnung", "4000;Entwarnung"];
  writeFileSync(sandbox.path("Liste.csv"), ["Hex;Programm", ...rows].join("\n"));
  await sandbox.open(FILE);
  await sandbox.click("Betrieb", "Liste der Leitstelle");
  await sandbox.type("Adressliste der Leitstelle", sandbox.path("Liste.csv"));
  await sandbox.sees("Leitstelle: Probe, Plan: Feuer");
  await sandbox.sees("3333333 12288 3000");
  await sandbox.sees("Hat kein Gerät (1)");
  await sandbox.inspect("dispatch");
});

test("a pager is taken back, issued, replaced and repaired, and a list ticks off the updates", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--sirens", "1", "--pagers", "4");
  sandbox.run("return-pager", FILE, "P-0002");
  const pagers = () => sandbox.dump(FILE).pagers;
  await sandbox.open(FILE);
  await sandbox.click("Pager", "P-0001", "Zurücknehmen", "Ausgeben");
  await sandbox.type("Träger", "Erika Mustermann");
  await sandbox.click("Ausgeben", "Empfangsbestätigung");
  await sandbox.pickFile(sandbox.path("Empfang.pdf"));
  await sandbox.sees("Empfang.pdf geschrieben");
  expect(pdfText(sandbox.path("Empfang.pdf"))).toContain("Erika Mustermann");
  await sandbox.inspect("pager");

  await sandbox.click("Ersetzen …");
  await sandbox.choose("Ersatzgerät", "P-0002");
  await sandbox.inspect("replace-pager");
  await sandbox.click("Ersetzen");
  await sandbox.sees("Pager P-0001 durch P-0002 ersetzt");
  expect(pagers().slice(0, 2)).toMatchObject([{ status: "in-repair" }, { holder: "Erika Mustermann" }]);
  await sandbox.click("P-0003", "Zur Reparatur");
  await sandbox.point(".form-pane nav button:nth-child(2)", { click: true });
  await sandbox.sees("Lebenslauf");
  await sandbox.sees("Pager P-0003 zur Reparatur gegeben");
  await sandbox.inspect("pager-years");

  const today = new Date().toLocaleDateString("de-DE");
  writeFileSync(sandbox.path("Updates.csv"), `ISSI;Datum\n${pagers()[3].issi};${today}\n77;${today}`);
  await sandbox.click("Arbeitsliste", "Liste aktualisierter Pager");
  await sandbox.type("Liste mit ISSI und Datum", sandbox.path("Updates.csv"));
  await sandbox.sees("Kein Pager hat diese ISSI (1): 77");
  await sandbox.inspect("updated-pagers");
  await sandbox.click("1 als übergeben markieren");
  await until("the tick", async () => !(await sandbox.text()).includes("P-0004"));
  await sandbox.sees("P-0002");
});
