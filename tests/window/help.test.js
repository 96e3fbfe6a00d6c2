import { expect } from "vitest";
import { keys, until } from "./driver.js";
import { test } from "./fixture.js";

const F1 = "\uE031";

const textOf = (sandbox, selector) =>
  sandbox.evaluate((wanted) => document.querySelector(wanted)?.innerText.replaceAll(/\s+/g, " ") ?? "", selector);

const shows = (sandbox, selector, words) =>
  until(`“${words}” in ${selector}`, async () => (await textOf(sandbox, selector)).includes(words));

/** The heading of the section that the help has been scrolled to. */
function topHeading() {
  const { top } = document.querySelector(".help article").getBoundingClientRect();
  const sections = [...document.querySelectorAll(".help section")];
  return sections.find((section) => section.getBoundingClientRect().bottom > top + 2).firstElementChild.innerText;
}

const isAt = (sandbox, heading) => until(heading, async () => (await sandbox.evaluate(topHeading)) === heading);
const hasFocus = (sandbox, selector) => sandbox.evaluate((wanted) => document.activeElement.matches(wanted), selector);

function makeDistrictWithError(sandbox) {
  sandbox.run("demo", "demo.alarmwart");
  sandbox.run("edit", "demo.alarmwart", "parameter-set", "Standard", "--set", '{"lock_time_s":10}');
}

test("the help opens on the start screen and beside a dialog, and is searched", async ({ sandbox }) => {
  await sandbox.open();
  const address = await sandbox.evaluate(() => location.href);
  await sandbox.pressReally("F1");
  await isAt(sandbox, "Anleitung");
  await sandbox.inspect("help-start");
  await sandbox.click("IT und Datenschutz");
  await isAt(sandbox, "IT und Datenschutz");
  await sandbox.click("Inhalt");
  await sandbox.inspect("help-contents");
  await sandbox.click("Der Funktionstest");
  await isAt(sandbox, "Der Funktionstest");
  await sandbox.click("Bild vergrößern oder verkleinern: Der Funktionstest");
  await until("the picture", () => sandbox.evaluate(() => document.querySelector(".large img").naturalWidth > 0));
  await sandbox.inspect("help-picture");
  await sandbox.press(keys.escape);
  await sandbox.click("Tasten");
  await shows(sandbox, ".help", "Strg+D Füllt den Bereich");
  await sandbox.inspect("help-keys");
  expect(await sandbox.evaluate(() => [location.href, document.querySelector(".help a")])).toEqual([address, null]);
  await sandbox.press(keys.escape);
  expect(await textOf(sandbox, ".help")).toBe("");

  await sandbox.click("Mit meiner Excel-Liste beginnen");
  await sandbox.type("Name des Kreises", "Musterland");
  await sandbox.press(F1);
  await sandbox.typeReally("kurztest");
  await shows(sandbox, ".help li mark", "Kurztest");
  await sandbox.inspect("help-search");
  await sandbox.press(keys.enter);
  await isAt(sandbox, "Der Funktionstest");
  await shows(sandbox, ".help section mark", "Kurztest");
  await sandbox.click("Zurück");
  await shows(sandbox, ".help", "2 Abschnitte");
  await sandbox.pressReally("Escape");
  expect([await textOf(sandbox, ".help"), await hasFocus(sandbox, "dialog[open] select")]).toEqual(["", true]);

  // A district that is open for reading disables a finding's buttons, but not the way to its rule.
  makeDistrictWithError(sandbox);
  await sandbox.click("Abbrechen", "Nur ansehen");
  await sandbox.pickFile(sandbox.path("demo.alarmwart"));
  await sandbox.click("Befunde");
  await sandbox.focus("fieldset:disabled [data-rule=lock-time-short]");
  await sandbox.press(keys.enter);
  await isAt(sandbox, "Sperrzeit zu kurz");
});

test.for([
  { width: 1280, height: 720, theme: "Hell" },
  { width: 1920, height: 1080, theme: "Dunkel" },
])("screens, terms and findings explain themselves at $width", async ({ width, height, theme }, { sandbox }) => {
  makeDistrictWithError(sandbox);
  await sandbox.useScreen(width, height);
  await sandbox.open("demo.alarmwart");
  await sandbox.resize(width, height);
  await sandbox.click("Einstellungen");
  await sandbox.choose("Darstellung", theme);
  await sandbox.press(keys.escape);
  await sandbox.click("Hilfe");
  await isAt(sandbox, "Die Übersicht");
  await sandbox.inspect(`help-overview-${width}`);

  // The screen stays usable beside the help.
  await sandbox.point(".tabs button:nth-child(2)", { click: true });
  await sandbox.point("[data-rule=lock-time-short]", { click: true });
  await shows(sandbox, ".help", "Warum das zählt: Ein zweiter Alarm könnte beginnen");
  await shows(sandbox, ".help", "Fehler · Quelle: Alarmwart");
  await sandbox.inspect(`help-rule-${width}`);
  await sandbox.press(keys.escape);
  expect(await hasFocus(sandbox, "[data-rule=lock-time-short]")).toBe(true);

  await sandbox.press(keys.control, "2");
  await sandbox.point("[role=columnheader] [data-term=readiness]");
  await shows(sandbox, "[role=tooltip]", "Ob auf eine Sirene Verlass ist");
  await sandbox.click("S-01");
  await sandbox.press(keys.right);
  await sandbox.press(keys.right);
  await sandbox.press(keys.shift, F1);
  await shows(sandbox, "[role=tooltip]", "Ob auf eine Sirene Verlass ist");
  await sandbox.focus(".field:has([data-term=issi]) input");
  await sandbox.press(keys.shift, F1);
  await shows(sandbox, "[role=tooltip]", "ISSI: Die Rufnummer eines einzelnen");
  await sandbox.inspect(`help-tip-${width}`);
  await sandbox.press(F1);
  await isAt(sandbox, "Sirenen");
  await shows(sandbox, ".help .note", "ISSI: Die Rufnummer eines einzelnen");
  await sandbox.inspect(`help-term-${width}`);

  await sandbox.click("English");
  await shows(sandbox, ".help", "The guide itself is in German");
  await shows(sandbox, ".help .note", "ISSI: The number of one subscriber");
  await sandbox.type("Search the help", "lock time");
  await shows(sandbox, ".help", "Lock time too short");
  await sandbox.inspect(`help-english-${width}`);
});
