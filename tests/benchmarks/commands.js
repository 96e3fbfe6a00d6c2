/** Time and peak memory of the commands on a large district and on one ten times that, beside sqlite3. */
import { spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Sandbox } from "../window/driver.js";

const ROUNDS = 5;
const sandbox = new Sandbox();
const alarmwart = join(process.env.ALARMWART_BINARIES, "alarmwart");

/** The median time and the highest memory. `prepare` runs before each round. */
function measure(program, words, prepare = () => {}) {
  const rounds = Array.from({ length: ROUNDS }, () => {
    rmSync(sandbox.path("home"), { recursive: true, force: true });
    prepare();
    const start = performance.now();
    const env = { ...process.env, ALARMWART_HOME: sandbox.path("home") };
    const { status } = spawnSync("time", ["-f", "%M", "-o", "memory", program, ...words], {
      cwd: sandbox.folder,
      env,
      stdio: "ignore",
    });
    if (status !== 0) throw new Error(`${words.join(" ")} exited with ${status}`);
    return { ms: performance.now() - start, mb: (Number(readFileSync(sandbox.path("memory"), "utf8")) * 1024) / 1e6 };
  });
  return {
    ms: rounds.map(({ ms }) => ms).sort((a, b) => a - b)[ROUNDS >> 1],
    mb: Math.max(...rounds.map(({ mb }) => mb)),
  };
}

const fresh = (source) => () => copyFileSync(sandbox.path(source), sandbox.path("work"));
const run = (line, prepare) => measure(alarmwart, line.split(" "), prepare);

function district(name, sirens, pagers) {
  sandbox.run("demo", name, "--sirens", sirens, "--pagers", pagers);
  sandbox.run("export", name, "pagers.csv", "--as", "pagers");
  const plan = sandbox.dump(name);
  writeFileSync(sandbox.path("plan.json"), JSON.stringify({ ...plan, pagers: [] }));
  sandbox.run("load", `${name}-empty`, "plan.json");
  copyFileSync(sandbox.path(name), sandbox.path("field"));
  sandbox.run(
    "edit",
    "field",
    "siren",
    ...plan.sirens.slice(0, sirens / 10).map(({ id }) => id),
    "--set",
    '{"name": "Neu"}',
  );
  sandbox.run("pack", "field", "-o", "package");
  const edited = plan.pagers.map((pager) => ({ ...pager, model: "Neu" }));
  writeFileSync(sandbox.path("edited.json"), JSON.stringify({ ...plan, pagers: edited }));
  sandbox.run("load", "field", "edited.json");
  sandbox.run("pack", "field", "-o", "all");
  const { gssi, address } = plan.areas.find(({ level }) => level === "district");
  return {
    check: run(`check ${name}`),
    import: run("import work pagers.csv --as pagers", fresh(`${name}-empty`)),
    rehearse: run(`rehearse ${name} --from 1000001 --gssi ${gssi} --sub ${20000 + address} --sub 9999`),
    pack: run(`pack ${name} -o out`),
    merge: run("merge work package", fresh(name)),
    "merge of all pagers": run("merge work all", fresh(name)),
    dump: run(`dump ${name}`),
    load: run(`load work plan.json`, fresh(name)),
    export: run(`export ${name} out.xlsx --as pagers`),
    list: run(`--json list ${name} pager`),
    "work-list": run(`--json work-list ${name}`),
    report: run(`report ${name} -o out.pdf`),
  };
}

const [large, tenfold] = [district("large", 400, 6000), district("tenfold", 4000, 60000)];
const round = (value) => Number(value.toFixed(1));
console.table(
  Object.fromEntries(
    Object.entries(tenfold).map(([name, { ms, mb }]) => [
      name,
      {
        ms: round(ms),
        MB: round(mb),
        "time × large": round(ms / large[name].ms),
        "memory × large": round(mb / large[name].mb),
      },
    ]),
  ),
);

// The CSV's twelve columns, with the indexes that the district file has on pagers.
const table =
  "CREATE TABLE pager (id TEXT PRIMARY KEY, b, c, d, e, profile, g, whitelist, i, j, k, l); CREATE INDEX w ON pager (whitelist); CREATE INDEX p ON pager (profile);";
const imported = measure(
  "sqlite3",
  ["work", table, ".mode csv", ".separator ;", ".import --skip 1 pagers.csv pager"],
  () => rmSync(sandbox.path("work"), { force: true }),
);
const dumped = (file) => measure("sqlite3", [file, ".dump"]).ms;
const ratio = (ms, baseline) => `${(ms / baseline).toFixed(2)} × (${Math.round(ms)} to ${Math.round(baseline)} ms)`;
console.log(`check, to sqlite3 .dump (target 1.2): ${ratio(tenfold.check.ms, dumped("tenfold"))}`);
console.log(`import, to sqlite3 .import (target 3): ${ratio(tenfold.import.ms, imported.ms)}`);

sandbox.run("demo", "proven", "--sirens", 4000, "--pagers", 60000, "--in-progress");
const checked = run("check proven");
console.log(`check with read-backs, to sqlite3 .dump: ${ratio(checked.ms, dumped("proven"))}, ${round(checked.mb)} MB`);

/** Writes the log of a district's weekly test alarm, in which four other sirens fail each week. Gives its command. */
function weeklyAlarm(file, sirens, week) {
  const rows = sirens.map(({ issi }, index) => `${issi};${(index + week) % 1000 ? "E000" : "E001"}`);
  writeFileSync(sandbox.path("log.csv"), ["ISSI;Status", ...rows].join("\n"));
  const day = new Date(Date.UTC(2024, 0, 6 + 7 * week)).toISOString().slice(0, 10);
  return `alarm-log ${file} log.csv --from 1000001 --gssi 1111111 --sub 29500 --on ${day}`;
}

const { sirens } = sandbox.dump("tenfold");
const first = run(weeklyAlarm("work", sirens, 0), fresh("tenfold"));
for (let week = 0; week < 100; week++) sandbox.run(...weeklyAlarm("tenfold", sirens, week).split(" "));
const later = run(weeklyAlarm("work", sirens, 100), fresh("tenfold"));
console.log(`the 101st alarm, to the first: ${ratio(later.ms, first.ms)}`);
console.log(`check after 100 alarms, to sqlite3 .dump: ${ratio(run("check tenfold").ms, dumped("tenfold"))}`);
await sandbox.close();
