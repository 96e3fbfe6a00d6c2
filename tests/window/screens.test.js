import { keys } from "./driver.js";
import { test } from "./fixture.js";

/** Clicks the nth button of a navigation bar, and tells whether there is one. */
const pick = (desk, bar, index) =>
  desk.evaluate(
    (selector, at) =>
      document.querySelectorAll(`${selector} button`)[at]?.click() ??
      at < document.querySelectorAll(`${selector} button`).length,
    bar,
    index,
  );

test.for([
  ["de", "Hell"],
  ["en", "Dunkel"],
])("every screen is accessible and translated: %s, %s", async ([language, theme], { desk }) => {
  desk.run("demo", "demo.alarmwart");
  await desk.open("demo.alarmwart");
  await desk.click("Einstellungen");
  await desk.choose("Darstellung", theme);
  await desk.press(keys.escape);
  if (language === "en") await desk.click("English");

  for (let screen = 0; await pick(desk, "aside nav", screen); screen++) {
    for (let tab = 0; await pick(desk, ".tabs", tab); tab++) {
      if (await desk.evaluate(() => !!document.querySelector(".list"))) {
        await desk.focus("[role=grid]");
        await desk.sees(language === "en" ? " of " : " von ");
        await desk.press(keys.down);
      }
      await desk.inspect(`${language}-${screen}-${tab}`);
      if (screen !== 1 || tab !== 0) continue;
      for (let part = 1; await pick(desk, ".page nav", part); part++) await desk.inspect(`${language}-siren-${part}`);
    }
  }
});

test("a rehearsal shows who reacts, where, and in what order", async ({ desk }) => {
  desk.run("demo", "demo.alarmwart");
  await desk.open("demo.alarmwart");
  await desk.click("Alarmprobe");
  await desk.type("oder eine beliebige ISSI", "1000001");
  await desk.choose("Gruppe", desk.dump("demo.alarmwart").groups.find(({ gssi }) => gssi === 1111111).name);
  await desk.click("Nach Namen wählen");
  await desk.type("Sub-Adressen", "landkreis: warn");
  await desk.click("Ganzer Landkreis: Warnung (29500)");
  await desk.sees("24 Sirenen");
  await desk.inspect("rehearsal");
  await desk.click("Karte");
  await desk.inspect("rehearsal-map");
  await desk.click("An den Ablauf anhängen");
  await desk.type("Hex", "9A4C");
  await desk.click("An den Ablauf anhängen");
  await desk.sees("an 1111111: 39500");
  await desk.inspect("sequence");
});
