/** The window's start, an edit and a keystroke in the tenfold district, beside the start screen and the demo. */
import { Desk, keys } from "../window/driver.js";

const ROUNDS = 7;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs in the page: the milliseconds from typing into a field until the words in a box have changed and are drawn. */
function respond(field, value, event, box) {
  return new Promise((done) => {
    const [input, before, start] = [
      document.querySelector(field),
      document.querySelector(box).textContent,
      performance.now(),
    ];
    const observer = new MutationObserver(() => {
      if (document.querySelector(box).textContent === before) return;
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

async function visit(size) {
  const desk = new Desk();
  if (size) desk.run("demo", "d", "--sirens", size[0], "--pagers", size[1]);
  const begun = performance.now();
  await desk.open(size && "d");
  if (size) await desk.evaluate(showPagers);
  const times = { start: performance.now() - begun };
  if (size) {
    await desk.focus("[role=grid]");
    await desk.press(keys.down);
    await desk.sees("Planung");
    const [edits, strokes] = [[], []];
    // Every other edit gives the pager a siren's ISSI, which is a finding.
    for (let round = 0; round < ROUNDS; round++)
      edits.push(await desk.evaluate(respond, "[id$='-issi']", round % 2 ? "1400001" : "1300001", "change", ".form"));
    for (let length = 1; length <= ROUNDS; length++)
      strokes.push(await desk.evaluate(respond, "[type=search]", length % 2 ? "11" : "1", "input", ".list"));
    Object.assign(times, { edit: median(edits), keystroke: median(strokes) });
  }
  await desk.close();
  return times;
}

async function visits(size) {
  const all = [await visit(size), await visit(size), await visit(size)];
  return Object.fromEntries(Object.keys(all[0]).map((name) => [name, median(all.map((times) => times[name]))]));
}

const [empty, demo, tenfold] = [await visits(), await visits([24, 120]), await visits([4000, 60000])];
for (const [name, baseline, target] of [
  ["start", empty, 1.5],
  ["edit", demo, 2],
  ["keystroke", demo, 2],
]) {
  console.log(
    `${name}: ${tenfold[name].toFixed(0)} ms, ${(tenfold[name] / baseline[name]).toFixed(1)} × the baseline's ${baseline[name].toFixed(0)} ms (target ${target})`,
  );
}
