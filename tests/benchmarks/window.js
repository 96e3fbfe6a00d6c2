/** The window in the tenfold district, beside the start screen and the demo: start, edits, a keystroke and stalls. */
import { Sandbox, keys } from "../window/driver.js";

const ROUNDS = 10;
const VISITS = 5;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const pause = (ms) => new Promise((done) => setTimeout(done, ms));

const typing = (field, values) => values.map((value) => ({ target: `[id$='-${field}']`, value, event: "change" }));

/** Each edit goes back and forth. A form or a table changes only once the plan has been checked again. */
const EDITS = {
  "a pager's ISSI": { screens: ["Pager"], actions: typing("issi", ["1300001", "1400001"]), box: ".form" },
  "a siren's ISSI": { screens: ["Sirenen"], actions: typing("issi", ["1400001", "1300001"]), box: ".form" },
  "a loop's name": { screens: ["Adressen", "Schleifen"], actions: typing("name", ["x", "FW X_Alle"]), box: ".form" },
  "the lock time of all sirens": {
    screens: ["Sirenen", "Parametersätze"],
    actions: typing("lock_time_s", ["1", "120"]),
    box: ".form",
  },
  "the whitelist of all sirens": {
    screens: ["Alarmgeber", "Alarmgeberlisten"],
    filter: "Sirenen",
    actions: [
      { target: ".form .chip:last-of-type button", event: "click" },
      { target: "body", event: "undo" },
    ],
    box: ".form",
  },
  "a pager's id": { screens: ["Pager"], actions: typing("id", ["P-0", "P-00"]), box: "[role=grid]" },
  "a siren's id": { screens: ["Sirenen"], actions: typing("id", ["S-0", "S-00"]), box: "[role=grid]" },
  "the name of all sirens' parameter set": {
    screens: ["Sirenen", "Parametersätze"],
    actions: typing("name", ["Alt", "Neu"]),
    box: "[role=grid]",
  },
  "the name of all pagers' whitelist": {
    screens: ["Alarmgeber", "Alarmgeberlisten"],
    filter: "Pager",
    actions: typing("name", ["Pager alt", "Pager neu"]),
    box: "[role=grid]",
  },
};

/** Runs in the page: the milliseconds from an action until the words in a box have changed and are drawn. */
function respond({ target, value, event }, box) {
  return new Promise((done) => {
    const words = () => document.querySelector(box)?.textContent;
    const [element, before, start] = [document.querySelector(target), words(), performance.now()];
    const observer = new MutationObserver(() => {
      if (words() === before || !words()) return;
      observer.disconnect();
      requestAnimationFrame(() => done(performance.now() - start));
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    if (value !== undefined) element.value = value;
    if (event === "click") element.click();
    else if (event === "undo") window.dispatchEvent(new KeyboardEvent("keydown", { key: "z", ctrlKey: true }));
    else element.dispatchEvent(new Event(event, { bubbles: true }));
  });
}

/** Runs in the page: goes to the pagers and waits for their rows. */
async function showPagers() {
  document.querySelectorAll("aside nav button")[2].click();
  while (!document.querySelector("[role=gridcell]")) await new Promise((done) => setTimeout(done, 2));
}

/** Runs in the page: opens a screen's tabs in turn, and gives the longest time that each kept the page's thread. */
async function stalls(screen) {
  const pause = (ms) => new Promise((done) => setTimeout(done, ms));
  const longest = {};
  document.querySelectorAll("aside nav button")[screen].click();
  await pause(500);
  for (const tab of [...document.querySelectorAll(".tabs button")].reverse()) {
    let [last, worst] = [performance.now(), 0];
    tab.click();
    for (const end = last + 1000; last < end; last = performance.now()) {
      await pause(1);
      worst = Math.max(worst, performance.now() - last);
    }
    longest[tab.textContent] = worst;
  }
  return longest;
}

/** The median of some rounds, with a pause between them as a typist would make. */
async function rounds(measure) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    await pause(200);
    times.push(await measure(round % 2));
  }
  return median(times);
}

async function timeEdit(sandbox, { screens, filter, actions, box }) {
  await sandbox.click("Übersicht", ...screens);
  await sandbox.sees(" von ");
  if (filter) await sandbox.type("Filtern", filter);
  await sandbox.focus("[role=grid]");
  if (!(await sandbox.text()).includes("Planung")) await sandbox.press(keys.down);
  await sandbox.sees("Planung");
  return rounds((odd) => sandbox.evaluate(respond, actions[odd], box));
}

async function visit(size, withStalls) {
  const sandbox = new Sandbox();
  await sandbox.useScreen(1280, 720);
  if (size) sandbox.run("demo", "d", "--sirens", size[0], "--pagers", size[1], "--in-progress");
  const begun = performance.now();
  await sandbox.open(size && "d");
  if (size) await sandbox.evaluate(showPagers);
  const times = { start: performance.now() - begun };
  if (size) {
    // The web view is slow for a while after its start, which would flatter the first ratios.
    await pause(2000);
    times.keystroke = await rounds((odd) =>
      sandbox.evaluate(respond, { target: "[type=search]", value: odd ? "1" : "11", event: "input" }, ".list"),
    );
    for (const [name, edit] of Object.entries(EDITS)) times[name] = await timeEdit(sandbox, edit);
    for (let screen = 0; withStalls && screen < 10; screen++)
      for (const [tab, ms] of Object.entries(await sandbox.evaluate(stalls, screen))) times[`stall in ${tab}`] = ms;
  }
  await sandbox.close();
  return times;
}

// The three take turns, because a shared machine's speed changes from minute to minute.
const turns = [];
for (let turn = 0; turn < VISITS; turn++) {
  const [empty, demo] = [await visit(), await visit([24, 120])];
  turns.push({ baseline: { ...demo, ...empty }, tenfold: await visit([4000, 60000], turn === 0) });
}
for (const name of ["start", "keystroke", ...Object.keys(EDITS)]) {
  const ms = median(turns.map(({ tenfold }) => tenfold[name]));
  const ratios = turns.map(({ tenfold, baseline }) => tenfold[name] / baseline[name]);
  const spread = `${Math.min(...ratios).toFixed(1)} to ${Math.max(...ratios).toFixed(1)}`;
  console.log(`${name}: ${ms.toFixed(0)} ms, ${median(ratios).toFixed(2)} × (${spread})`);
}
const allStalls = Object.entries(turns[0].tenfold).filter(([name]) => name.startsWith("stall"));
for (const [name, ms] of allStalls.sort(([, a], [, b]) => b - a).slice(0, 5))
  console.log(`${name}: ${ms.toFixed(0)} ms`);
