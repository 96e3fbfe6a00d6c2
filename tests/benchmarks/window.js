/** The window in the tenfold district, beside the start screen and the demo: start, edits, a keystroke and stalls. */
import { execFileSync } from "node:child_process";
import { Sandbox, keys } from "../window/driver.js";

const ROUNDS = 9;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each edit alternates between a value that is a finding and one that is not. */
const EDITS = {
  "edit of a pager": { screens: ["Pager"], field: "issi", values: ["1300001", "1400001"], finding: "duplicate-issi" },
  "edit of a siren": { screens: ["Sirenen"], field: "issi", values: ["1400001", "1300001"], finding: "duplicate-issi" },
  "edit of a loop": {
    screens: ["Adressen", "Schleifen"],
    field: "name",
    values: ["x", "FW X_Alle"],
    finding: "loop-name",
  },
  "edit of a parameter set": {
    screens: ["Sirenen", "Parametersätze"],
    field: "lock_time_s",
    values: ["1", "120"],
    finding: "lock-time-short",
  },
};

/** Runs in the page: the milliseconds from typing into a field until a box has changed and is drawn. */
function respond(field, value, event, box, words) {
  return new Promise((done) => {
    const state = () =>
      words ? document.querySelector(box).textContent.includes(words) : document.querySelector(box).textContent;
    const [input, before, start] = [document.querySelector(field), state(), performance.now()];
    const observer = new MutationObserver(() => {
      if (state() === before) return;
      observer.disconnect();
      requestAnimationFrame(() => done(performance.now() - start));
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    input.value = value;
    input.dispatchEvent(new Event(event, { bubbles: true }));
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
    await new Promise((done) => setTimeout(done, 200));
    times.push(await measure(round % 2));
  }
  return median(times);
}

/** A demo district in which every siren has been programmed: each gets a copy of one run with a virtual controller. */
async function commissioned(sandbox, [sirens, pagers]) {
  sandbox.run("demo", "d", "--sirens", sirens, "--pagers", pagers);
  const sql = (statements) => execFileSync("sqlite3", [sandbox.path("d"), statements], { encoding: "utf8" }).trim();
  sandbox.run(
    "program",
    "d",
    sql("SELECT min(id) FROM siren"),
    "--port",
    await sandbox.simulate("virtual-tse"),
    "--yes",
  );
  sql(`CREATE TEMP TABLE run AS SELECT id AS siren, 100 + row_number() OVER () AS fact FROM siren;
    INSERT INTO fact SELECT fact, 'run', (SELECT body FROM fact ORDER BY id DESC LIMIT 1) FROM run;
    INSERT INTO journal SELECT fact, 'siren', siren, unixepoch() * 1000000, 'Benchmark', fact FROM run`);
}

async function visit(size) {
  const sandbox = new Sandbox();
  if (size) await commissioned(sandbox, size);
  const begun = performance.now();
  await sandbox.open(size && "d");
  if (size) await sandbox.evaluate(showPagers);
  const times = { start: performance.now() - begun };
  if (size) {
    times.keystroke = await rounds((odd) =>
      sandbox.evaluate(respond, "[type=search]", odd ? "1" : "11", "input", ".list"),
    );
    await sandbox.click("Übersicht");
    for (const [name, { screens, field, values, finding }] of Object.entries(EDITS)) {
      await sandbox.click(...screens);
      await sandbox.sees(" von ");
      await sandbox.focus("[role=grid]");
      await sandbox.press(keys.down);
      await sandbox.sees("Planung");
      const edit = (odd) => sandbox.evaluate(respond, `[id$='-${field}']`, values[odd], "change", ".form", finding);
      times[name] = await rounds(edit);
      await edit(1);
    }
    for (let screen = 0; screen < 9; screen++)
      for (const [tab, ms] of Object.entries(await sandbox.evaluate(stalls, screen))) times[`stall in ${tab}`] = ms;
  }
  await sandbox.close();
  return times;
}

async function visits(size) {
  const all = [await visit(size), await visit(size), await visit(size)];
  return Object.fromEntries(Object.keys(all[0]).map((name) => [name, median(all.map((times) => times[name]))]));
}

const [empty, demo, tenfold] = [await visits(), await visits([24, 120]), await visits([4000, 60000])];
const worstStalls = Object.keys(tenfold)
  .filter((name) => name.startsWith("stall"))
  .sort((a, b) => tenfold[b] - tenfold[a])
  .slice(0, 5);
for (const name of ["start", "keystroke", ...Object.keys(EDITS), ...worstStalls]) {
  const baseline = (name === "start" ? empty : demo)[name];
  console.log(
    `${name}: ${tenfold[name].toFixed(0)} ms, ${(tenfold[name] / baseline).toFixed(1)} × the baseline's ${baseline.toFixed(0)} ms`,
  );
}
