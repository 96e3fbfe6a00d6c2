import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "vitest";
import { test } from "./fixture.js";

const REAL_TIME = { tags: ["real-time"] };
const FILE = "essen.alarmwart";
const TYPE = "Nebelhorn (fiktiv)";
/** The invented tool's words, by what the window calls each programme. */
const TONES = { Warnung: "W", Entwarnung: "E" };
const MOWAS = [7413215, 7413216, 8139917, 8139918, 8379956, 8379957];

/** What the installer typed for the first siren. NW 4.3: the first hex digit is the programme, the rest the area. */
function firstFile() {
  const calls = ["W", "E"].flatMap((tone, index) => ["000", "190"].map((area) => [tone, index + 3 + area]));
  const call = ([tone, sub], index) => `<Ruf nr="${index + 1}" gruppe="3333333" adresse="0x${sub}" ton="${tone}"/>`;
  return `<Nebelhorn><Gerät name="E-001" issi="1200001" sperre="60"/>
    <Rufe anzahl="4">${calls.map(call).join("")}</Rufe>
    <Absender><Issi bund="nein">1000001</Issi>${MOWAS.map((issi) => `<Issi bund="ja">${issi}</Issi>`).join("")}</Absender>
    <Meldungen><Meldung>1000900</Meldung></Meldungen></Nebelhorn>`;
}

/** Two sirens of one type, the first proven. Times are short, because the bench test runs on the real clock. */
async function prepareJob(sandbox) {
  const plan = JSON.parse(readFileSync(sandbox.example("nw.json"), "utf8"));
  const [first] = plan.sirens;
  Object.assign(plan.parameter_sets[0], { lock_time_s: 60, reply_window_s: 1 });
  Object.assign(first, { kind: "electronic", controller_type: TYPE });
  plan.controller_types = [{ name: TYPE }];
  for (const area of plan.areas) area.programmes = ["warning", "all-clear"];
  plan.areas.push({ ...plan.areas[1], name: "Nord", address: 401 });
  const { kind, mowas, parameter_set, controller_type, position } = first;
  const alike = { kind, mowas, parameter_set, controller_type, position };
  plan.sirens.push({ ...alike, id: "E-002", name: "Schule", issi: 1200002, areas: ["Vollalarm", "Nord"] });
  writeFileSync(sandbox.path("plan.json"), JSON.stringify(plan));
  sandbox.run("load", FILE, "plan.json");
  sandbox.run("site", FILE, "E-001", "operator=Stadt Musterstadt");
  sandbox.run("program", FILE, "E-001", "--port", await sandbox.startPeer(), "--yes");

  const firstController = await sandbox.startFiledController();
  writeFileSync(sandbox.path("typed.xml"), firstFile());
  await firstController.tell(`load ${sandbox.path("typed.xml")}`);
  await firstController.tell(`save ${sandbox.path("E-001.xml")}`);
  sandbox.run("learn-file", FILE, "E-001", "E-001.xml", "--type", TYPE);
}

/** Answers as an installer would, by what the controller's output really did. */
async function watchBenchTest(sandbox, controller) {
  for (let page = await sandbox.text(); page.includes("Unterbrechen"); page = await sandbox.text()) {
    if (page.includes("Ja, ich öffne sie jetzt")) {
      await sandbox.click("Ja, ich öffne sie jetzt");
      await controller.tell("door");
    } else if (page.includes("Lief wie gezeichnet")) {
      const expected = TONES[page.match(/Erwartet: (\w+)/)[1]];
      await sandbox.click((await controller.tell("played")) === expected ? "Lief wie gezeichnet" : "Anderes Signal");
    } else if (page.includes("Ja, er blieb still")) {
      expect(await controller.tell("played")).toBe("nothing");
      await sandbox.click("Ja, er blieb still");
    }
    await sleep(1000);
  }
}

test("the second siren is ready in 25 steps, with nothing typed but serial numbers", REAL_TIME, async ({ sandbox }) => {
  await prepareJob(sandbox);
  const controller = await sandbox.startFiledController();
  const radioPort = await sandbox.startRadioPeer(1200002, 3333333);
  await sandbox.open(FILE);
  const steps = [];
  async function step(action, ...words) {
    steps.push([action, ...words]);
    await sandbox[action](...words);
  }
  /** An adapter is one choice in the menu. A pty is not listed there, so its name has to be typed besides. */
  async function pickPort(port) {
    await step("choose", "Anschluss", "Anderer");
    await sandbox.type("Name des Anschlusses", port);
  }

  await step("click", "Inbetriebnahme");
  await step("click", "E-002");
  await step("type", "Seriennummer der Steuerung", "NH-0002");
  await sandbox.inspect("file-steps");
  await step("click", "Datei schreiben");
  await step("pickFile", sandbox.path("E-002.xml"));
  await sandbox.sees("E-002.xml geschrieben");
  await controller.tell(`load ${sandbox.path("E-002.xml")}`);
  await step("click", "Die Datei ist übertragen");
  await controller.tell(`save ${sandbox.path("ausgelesen.xml")}`);
  await step("click", "Ausgelesene Datei wählen");
  await step("pickFile", sandbox.path("ausgelesen.xml"));
  await sandbox.sees("Werte verglichen");
  await sandbox.inspect("file-compared");
  await step("click", "Vergleich festhalten");

  await step("click", "Weiter: Funkgerät");
  await pickPort(radioPort);
  await step("click", "Funkgerät auslesen");
  await sandbox.sees("hat alle Gruppen der Sirene");

  await step("click", "Weiter: Funktionstest");
  await pickPort(controller.port);
  await step("tick", "Die Sirene ist von der Steuerung getrennt");
  await step("click", "Test starten");
  await sandbox.sees("Unterbrechen");
  await watchBenchTest(sandbox, controller);
  await sandbox.sees("Bestanden");

  await step("click", "Weiter: Standort");
  await step("click", "Angaben von E-001 übernehmen");
  await step("type", "Seriennummer oder TEI", "MF-0002");
  await step("click", "Weiter: Protokoll");
  await step("click", "Protokoll und Paket speichern");
  await step("pickFile", sandbox.path("E-002.pdf"));
  await sandbox.sees("E-002.awpaket");
  await sandbox.inspect("file-done");

  expect(steps.length).toBeLessThanOrEqual(25);
  expect(steps.filter(([action, label]) => action === "type" && !label.startsWith("Seriennummer"))).toEqual([]);
  expect(readFileSync(sandbox.path("E-002.pdf"), "latin1")).toMatch(/^%PDF/);
  sandbox.run("merge", "office.alarmwart", "E-002.awpaket");
  const { sirens } = JSON.parse(sandbox.run("readiness", "office.alarmwart", "E-002", "--json"));
  expect(sirens).toMatchObject([{ id: "E-002", state: "ready" }]);
});

test("the demo's practice file is learned, and a difference leads on to a new comparison", async ({ sandbox }) => {
  sandbox.run("demo", "demo.alarmwart", "--in-progress", "--pagers", "0");
  await sandbox.open("demo.alarmwart");
  await sandbox.click("Inbetriebnahme", "S-01", "Von Hand", "Datei des Herstellers lernen", "Übungsdatei speichern");
  await sandbox.pickFile(sandbox.path("erste.ini"));
  await sandbox.tick("Allen Sirenen ohne Steuerungstyp");
  await sandbox.inspect("file-learn");
  await sandbox.click("Datei wählen und lernen");
  await sandbox.pickFile(sandbox.path("erste.ini"));
  await sandbox.sees("Adressen / Adresse#");
  await sandbox.inspect("file-learned");
  await sandbox.click("Schließen", "Steuerung", "S-22", "Datei schreiben");
  await sandbox.pickFile(sandbox.path("S-22.ini"));
  await sandbox.click("Ausgelesene Datei wählen");
  await sandbox.pickFile(sandbox.path("S-22.ini"));
  await sandbox.sees("Das ist die Datei, die Alarmwart geschrieben hat");

  const wrong = readFileSync(sandbox.path("S-22.ini"), "utf8").replace(",WARNUNG,", ",ENTWARNUNG,");
  writeFileSync(sandbox.path("gelesen.ini"), wrong);
  await sandbox.click("Ausgelesene Datei wählen");
  await sandbox.pickFile(sandbox.path("gelesen.ini"));
  await sandbox.sees("Werte verglichen");
  await sandbox.inspect("file-differs");
  await sandbox.click("Vergleich festhalten", "Die Datei ist übertragen");
  await sandbox.sees("räumt erst ein neuer Vergleich aus");
  copyFileSync(sandbox.path("S-22.ini"), sandbox.path("gelesen.ini"));
  await sandbox.click("Ausgelesene Datei wählen");
  await sandbox.pickFile(sandbox.path("gelesen.ini"));
  await sandbox.click("Vergleich festhalten", "Grundlage wählen");
  await sandbox.pickFile(sandbox.path("gelesen.ini"));
  await sandbox.sees("Sperrzeit: 120 s");
  await sandbox.inspect("file-base");
});

test("a controller type shows its layout, which can be dropped", async ({ sandbox }) => {
  sandbox.run("demo", "demo.alarmwart", "--in-progress", "--pagers", "0");
  sandbox.run("practice-file", "demo.alarmwart", "S-01", "-o", "erste.ini");
  sandbox.run("learn-file", "demo.alarmwart", "S-01", "erste.ini", "--type", "Übungssteuerung", "--for-all");
  await sandbox.open("demo.alarmwart");
  await sandbox.click("Sirenen", "Steuerungstypen", "Übungssteuerung");
  await sandbox.sees("gelernt von S-01");
  await sandbox.inspect("file-type");
  await sandbox.click("Verwerfen");
  await sandbox.sees("Noch nicht gelernt");
});

test("the verdict on a pasted table is in view", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("nw.json"));
  await sandbox.open(FILE);
  await sandbox.click("Inbetriebnahme", "E-001", "Von Hand");
  await sandbox.type("Fügen Sie ein", "1000001");
  await sandbox.sees("Werte verglichen");
  const [verdict, page] = [await sandbox.box(".card .notice"), await sandbox.box(".page")];
  expect(verdict.top).toBeGreaterThanOrEqual(page.top);
  expect(verdict.bottom).toBeLessThanOrEqual(page.bottom);
  await sandbox.inspect("table-verdict");
});
