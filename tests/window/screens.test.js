import { keys } from "./driver.js";
import { test } from "./fixture.js";

/** Places in the side bar. */
const SIRENS = 1;
const PROGRAMMING = 4;

/** Clicks the nth button of a navigation bar, and tells whether there is one. */
const pick = (sandbox, bar, index) =>
  sandbox.evaluate(
    (selector, at) =>
      document.querySelectorAll(`${selector} button`)[at]?.click() ??
      at < document.querySelectorAll(`${selector} button`).length,
    bar,
    index,
  );

test.for([
  ["de", "Hell"],
  ["en", "Dunkel"],
])("every screen is accessible and translated: %s, %s", async ([language, theme], { sandbox }) => {
  sandbox.run("demo", "demo.alarmwart", "--in-progress");
  await sandbox.open("demo.alarmwart");
  await sandbox.click("Einstellungen");
  await sandbox.choose("Darstellung", theme);
  await sandbox.press(keys.escape);
  if (language === "en") await sandbox.click("English");
  // The guide's pictures are to show no focus ring on the settings.
  await sandbox.evaluate(() => document.activeElement.blur());

  for (let screen = 0; await pick(sandbox, "aside nav", screen); screen++) {
    for (let tab = 0; await pick(sandbox, ".tabs", tab); tab++) {
      if (await sandbox.evaluate(() => !!document.querySelector(".list"))) {
        await sandbox.focus("[role=grid]");
        await sandbox.sees(language === "en" ? "Filter by column" : "Je Spalte filtern");
        await sandbox.press(keys.down);
      }
      await sandbox.inspect(`${language}-${screen}-${tab}`);
      if (screen === PROGRAMMING && tab === 0) {
        // The first station leads away, to the siren's record.
        for (let station = 1; await pick(sandbox, ".path nav", station); station++)
          await sandbox.inspect(`${language}-station-${station}`);
      }
      if (screen !== SIRENS || tab !== 0) continue;
      for (let part = 1; await pick(sandbox, ".page nav", part); part++)
        await sandbox.inspect(`${language}-siren-${part}`);
    }
  }
});

test("a rehearsal shows who reacts, where, and in what order", async ({ sandbox }) => {
  sandbox.run("demo", "demo.alarmwart");
  await sandbox.open("demo.alarmwart");
  await sandbox.click("Alarmprobe");
  await sandbox.type("oder eine beliebige ISSI", "1000001");
  await sandbox.choose("Gruppe", sandbox.dump("demo.alarmwart").groups.find(({ gssi }) => gssi === 1111111).name);
  await sandbox.click("Nach Namen wählen");
  await sandbox.type("Sub-Adressen", "landkreis: warn");
  await sandbox.click("Ganzer Landkreis: Warnung (29500)");
  await sandbox.sees("24 Sirenen");
  await sandbox.inspect("rehearsal");
  await sandbox.click("Karte");
  await sandbox.inspect("rehearsal-map");
  await sandbox.click("An den Ablauf anhängen");
  await sandbox.type("Hex", "9A4C");
  await sandbox.click("An den Ablauf anhängen");
  await sandbox.sees("an 1111111: 39500");
  await sandbox.inspect("sequence");
});
