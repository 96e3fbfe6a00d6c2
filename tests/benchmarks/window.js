/**
 * The window in a large district, beside the demo: how soon an edit shows in its cell, and how soon its findings do.
 *
 * A cell shows the typed text at once, and the stored value when the save has ended. Both are timed, so each edit is
 * typed in a form that the Rust side rewrites.
 */
import { Sandbox } from "../window/driver.js";

const DEMO = ["24", "120"];
const LARGE = ["400", "6000"];
const ROUNDS = 10;
const VISITS = Number(process.env.VISITS ?? 5);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const pause = (ms) => new Promise((done) => setTimeout(done, ms));

/** Each edit goes back and forth in the first row. Each of its values is what is typed, and what the cell then shows. */
const ISSIS = [
  ["1.300.002", "1300002"],
  ["1.500.000", "1500000"],
];
const EDITS = {
  "a pager's ISSI": { screens: ["Pager", "Pager"], heading: "ISSI", values: ISSIS },
  "a siren's ISSI": { screens: ["Sirenen"], heading: "ISSI", values: ISSIS },
  "a warning area's address": {
    screens: ["Alarmierung"],
    heading: "Adresse",
    values: [
      ["7.001", "7001"],
      ["7.002", "7002"],
    ],
  },
};

/** Runs in the page: types into a cell, and gives the milliseconds from Enter until each stage is drawn. */
async function edit(heading, [typed, stored]) {
  const frame = () => new Promise((done) => requestAnimationFrame(done));
  const press = (target, key) => target.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  const headings = [...document.querySelectorAll("[role=columnheader]")];
  const column = headings.findIndex(({ textContent }) => textContent.trim() === heading);
  const cell = document.querySelector("[aria-rowindex='2']").children[column];
  cell.dispatchEvent(new MouseEvent("mousedown", { bubbles: true }));
  window.dispatchEvent(new MouseEvent("mouseup"));
  press(document.querySelector("[role=grid]"), "F2");
  await frame();
  const input = cell.querySelector("input");
  input.value = typed;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  await new Promise((done) => setTimeout(done, 200));

  const start = performance.now();
  const drawn = (isReached) =>
    new Promise((done) => {
      const observer = new MutationObserver(() => {
        if (!isReached()) return;
        observer.disconnect();
        frame().then(() => done(performance.now() - start));
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
    });
  const shows = (words) => cell.textContent.trim() === words;
  const stages = Promise.all([
    drawn(() => shows(typed)),
    drawn(() => shows(stored)),
    drawn(() => shows(stored) && !document.querySelector("main.rechecking")),
  ]);
  press(input, "Enter");
  const [typedMs, storedMs, findingsMs] = await stages;
  return { typed: typedMs, stored: storedMs, findings: findingsMs - storedMs };
}

/** Runs in the page: the milliseconds of one check, without those of the call that asks for it. */
async function check(plate) {
  const timed = async (name, input = {}) => {
    const start = performance.now();
    await window.__TAURI_INTERNALS__.invoke("call", { name, input });
    return performance.now() - start;
  };
  await timed("edit", { keys: [{ kind: "district" }], patch: { plate } });
  return { check: (await timed("finish_check")) - (await timed("finish_check")) };
}

/** Runs in the page: the milliseconds from a key in the filter until the list has changed and is drawn. */
function filter(value) {
  return new Promise((done) => {
    const words = () => document.querySelector(".list p[role=status]").textContent;
    const [input, before, start] = [document.querySelector("[type=search]"), words(), performance.now()];
    const observer = new MutationObserver(() => {
      if (words() === before) return;
      observer.disconnect();
      requestAnimationFrame(() => done({ filter: performance.now() - start }));
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    input.value = value;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

/** Runs in the page: goes to the pagers and waits for their rows. */
async function showPagers() {
  document.querySelectorAll("aside nav button")[2].click();
  await new Promise((done) => setTimeout(done));
  document.querySelectorAll(".tabs button")[1].click();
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

/** The median of each figure over some rounds, with a pause between them as a typist would make. */
async function rounds(measure) {
  const all = [];
  for (let round = 0; round < ROUNDS; round++) {
    await pause(200);
    all.push(await measure(round % 2));
  }
  return Object.fromEntries(Object.keys(all[0]).map((name) => [name, median(all.map((figures) => figures[name]))]));
}

async function visit([sirens, pagers], withStalls) {
  const sandbox = new Sandbox();
  try {
    await sandbox.useScreen(1280, 720);
    sandbox.run("demo", "d", "--sirens", sirens, "--pagers", pagers, "--in-progress");
    const begun = performance.now();
    await sandbox.open("d");
    await sandbox.evaluate(showPagers);
    const times = { start: performance.now() - begun, stalls: {} };
    // The web view is slow for a while after its start, which would flatter the first ratios.
    await pause(2000);
    Object.assign(times, await rounds((odd) => sandbox.evaluate(filter, odd ? "1" : "11")));
    for (const [name, { screens, heading, values }] of Object.entries(EDITS)) {
      await sandbox.click("Übersicht", ...screens);
      await sandbox.sees(" von ");
      times[name] = await rounds((odd) => sandbox.evaluate(edit, heading, values[odd]));
    }
    // This page asks for no check by itself.
    await sandbox.click("Umrechnen");
    Object.assign(times, await rounds((odd) => sandbox.evaluate(check, odd ? "A" : "B")));
    for (let screen = 0; withStalls && screen < 10; screen++) {
      Object.assign(times.stalls, await sandbox.evaluate(stalls, screen));
    }
    return times;
  } finally {
    await sandbox.close();
  }
}

// The two take turns, because a shared machine's speed changes from minute to minute.
const turns = [];
for (let turn = 0; turn < VISITS; turn++)
  turns.push({ demo: await visit(DEMO), large: await visit(LARGE, turn === 0) });

/** Prints a figure of the large district, and its ratio to `baseline` within each turn. */
function report(label, figure, against, baseline = ({ demo }) => figure(demo)) {
  const ms = median(turns.map(({ large }) => figure(large)));
  const ratios = turns.map((turn) => figure(turn.large) / baseline(turn));
  const spread = `${Math.min(...ratios).toFixed(1)} to ${Math.max(...ratios).toFixed(1)}`;
  console.log(`${label}: ${ms.toFixed(0)} ms, ${median(ratios).toFixed(2)} × ${against} (${spread})`);
}

const oneCheck = ({ large }) => large.check;
for (const name of ["start", "filter", "check"]) report(name, (times) => times[name], "the demo");
for (const name of Object.keys(EDITS)) {
  report(`${name}, as typed in its cell (target 1.5)`, (times) => times[name].typed, "the demo");
  report(`${name}, as stored in its cell`, (times) => times[name].stored, "the demo");
  report(`${name}, its findings after that (target 1.5)`, (times) => times[name].findings, "one check", oneCheck);
}
const longestStalls = Object.entries(turns[0].large.stalls).sort(([, a], [, b]) => b - a);
for (const [tab, ms] of longestStalls.slice(0, 5)) console.log(`stall in ${tab}: ${ms.toFixed(0)} ms`);
