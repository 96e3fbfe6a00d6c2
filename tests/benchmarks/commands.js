/** Time and peak memory of the commands on a large district and on one ten times that, beside sqlite3. */
import { spawnSync } from "node:child_process";
import { appendFileSync, copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, Sandbox } from "../window/driver.js";

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const sandbox = new Sandbox();
const alarmwart = join(process.env.ALARMWART_BINARIES, "alarmwart");

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** One run's time and memory. `prepare` runs before it. */
function once({ program, words, prepare = () => {} }) {
  rmSync(sandbox.path("home"), { recursive: true, force: true });
  prepare();
  const start = performance.now();
  const { status } = spawnSync("time", ["-f", "%M", "-o", "memory", program, ...words], {
    cwd: sandbox.folder,
    env: { ...process.env, ALARMWART_HOME: sandbox.path("home"), ALARMWART_PASSWORD_FILE: "password" },
    stdio: "ignore",
  });
  if (status !== 0) throw new Error(`${words.join(" ")} exited with ${status}`);
  return { ms: performance.now() - start, mb: (Number(readFileSync(sandbox.path("memory"), "utf8")) * 1024) / 1e6 };
}

/** The median time and the highest memory. */
function measure(job) {
  const rounds = Array.from({ length: ROUNDS }, () => once(job));
  return { ms: median(rounds.map(({ ms }) => ms)), mb: Math.max(...rounds.map(({ mb }) => mb)) };
}

/** The two take turns, because a shared machine's speed changes from minute to minute. */
function compare(name, job, baseline, subtractedMs = 0) {
  const pairs = Array.from({ length: 2 * ROUNDS + 1 }, () => [once(job).ms - subtractedMs, once(baseline).ms]);
  const ratio = median(pairs.map(([ms, baselineMs]) => ms / baselineMs));
  console.log(`${name}: ${ratio.toFixed(2)} ×, ${Math.round(median(pairs.map(([ms]) => ms)))} ms`);
}

const fresh = (source) => () => copyFileSync(sandbox.path(source), sandbox.path("work"));
const command = (line, prepare) => ({ program: alarmwart, words: line.split(" "), prepare });
const run = (line, prepare) => measure(command(line, prepare));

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
    "rename of the pagers' whitelist": run('edit work whitelist Pager --set {"name":"Neu"}', fresh(name)),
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
        "large, ms": round(large[name].ms),
      },
    ]),
  ),
);

// The CSV's twelve columns, with the indexes that the district file has on pagers.
const table =
  "CREATE TABLE pager (id TEXT PRIMARY KEY, b, c, d, e, profile, g, whitelist, i, j, k, l); CREATE INDEX w ON pager (whitelist); CREATE INDEX p ON pager (profile);";
const sqliteImport = {
  program: "sqlite3",
  words: ["work", table, ".mode csv", ".separator ;", ".import --skip 1 pagers.csv pager"],
  prepare: () => rmSync(sandbox.path("work"), { force: true }),
};
const sqliteDump = (file) => ({ program: "sqlite3", words: [file, ".dump"] });

compare("check, to sqlite3 .dump (target 2)", command("check tenfold"), sqliteDump("tenfold"));
const pagerImport = command("import work pagers.csv --as pagers", fresh("tenfold-empty"));
compare("import, to sqlite3 .import (target 5)", pagerImport, sqliteImport);
sandbox.run("demo", "brigades", "--pagers", 3000);
const pagerExport = command("export brigades out.xlsx --as pagers");
compare("150 workbooks, to one export (target 5)", command("unit-workbooks brigades -o lists"), pagerExport);
sandbox.run("demo", "proven", "--sirens", 4000, "--pagers", 60000, "--in-progress");
compare("check with read-backs, to sqlite3 .dump", command("check proven"), sqliteDump("proven"));

sandbox.run("demo", "district", "--sirens", 180);
const blank = join(root, "tests/samples/forms/registration.xlsx");
sandbox.run("store-form", "district", blank, "--name", "FRT", "--as", "sirens", "--each");
compare(
  "180 forms, to the district report (target 3)",
  command("fill district FRT -o forms"),
  command("report district -o out.pdf"),
);

sandbox.run("demo", "job", "--in-progress", "--pagers", 0);
sandbox.run("practice-file", "job", "S-01", "-o", "small.ini");
const padding = Array.from({ length: 150_000 }, (_, index) => `Einstellung${index}=Wert ${index % 97}\r\n`);
copyFileSync(sandbox.path("small.ini"), sandbox.path("4MB.ini"));
appendFileSync(sandbox.path("4MB.ini"), `\r\n[Rest]\r\n${padding.join("")}`);
for (const file of ["small.ini", "4MB.ini"]) {
  const learn = command(`learn-file work S-01 ${file} --type Horn --for-all`, fresh("job"));
  compare(`learning ${file}, to check (target 1)`, learn, command("check large"));
  compare(`writing ${file}, to check (target 1)`, command("write-file work S-22 -o out.ini"), command("check large"));
}

/** Writes the log of a district's weekly test alarm, and gives its command. `fails` gets a siren's index. */
function weeklyAlarm(file, sirens, week, fails) {
  const rows = sirens.map(({ issi }, index) => `${issi};${fails(index) ? "E001" : "E000"}`);
  writeFileSync(sandbox.path("log.csv"), ["ISSI;Status", ...rows].join("\n"));
  const day = new Date(Date.UTC(2015, 0, 3 + 7 * week)).toISOString().slice(0, 10);
  return `alarm-log ${file} log.csv --from 1000001 --gssi 1111111 --sub 29500 --on ${day}`;
}

const { sirens } = sandbox.dump("tenfold");
copyFileSync(sandbox.path("tenfold"), sandbox.path("years"));
for (let week = 0; week < 100; week++) {
  sandbox.run(...weeklyAlarm("years", sirens, week, (index) => (index + week) % 1000 === 0).split(" "));
}
compare("check after 100 alarms, to sqlite3 .dump (target 2)", command("check years"), sqliteDump("years"));

/** Ten years of weekly logs, beside their first. Two sirens fail every alarm, two every other, and one in turn. */
function compareYears(count, weeksInYear) {
  sandbox.run("demo", "no-years", "--sirens", count, "--pagers", 0);
  copyFileSync(sandbox.path("no-years"), sandbox.path("ten"));
  const { sirens } = sandbox.dump("ten");
  for (let week = 1; week <= 10 * weeksInYear; week++) {
    const fails = (index) => index < 2 || (index < 4 && week % 2 === 0) || index === week % count;
    sandbox.run(...weeklyAlarm("ten", sirens, week, fails).split(" "));
    if (week === weeksInYear) copyFileSync(sandbox.path("ten"), sandbox.path("one"));
  }
  for (const file of ["one", "ten"]) sandbox.run("pack", file, "-o", `${file}.package`);
  const jobs = {
    opening: (file) => command(`history ${file}`),
    overview: (file) => command(`overview ${file}`),
    "merge of all entries": (file) => command(`merge work ${file}.package`, fresh("no-years")),
    "merge of known entries": (file) => command(`merge work ${file}.package`, fresh(file)),
  };
  for (const [name, job] of Object.entries(jobs)) {
    compare(`${name} after ten years, to one year (target 10)`, job("ten"), job("one"));
  }
}

compareYears(400, 52);

/** What a password adds to a district of one siren is taken as the derivation of its key. */
function comparePasswords(file) {
  writeFileSync(sandbox.path("password"), "Muster\n");
  sandbox.run("demo", "tiny", "--sirens", 1, "--pagers", 0);
  for (const name of ["tiny", file]) {
    copyFileSync(sandbox.path(name), sandbox.path(`${name}-protected`));
    sandbox.run("protect", `${name}-protected`, "--new-password-file", "password");
  }
  const derivationMs = run("dump tiny-protected").ms - run("dump tiny").ms;
  console.log(`key derivation: ${Math.round(derivationMs)} ms`);
  const edit = `edit work siren ${sandbox.dump(file).sirens[0].id} --set {"name":"Neu"}`;
  for (const line of ["check work", "overview work", "dump work", edit]) {
    const name = `${line.split(" ")[0]} with a password, to without, key derivation subtracted (limit 1.5)`;
    compare(name, command(line, fresh(`${file}-protected`)), command(line, fresh(file)), derivationMs);
  }
}

comparePasswords("large");

/** A census of three million cells, of which 50,000 lie in the large district. */
function writeCensus() {
  const rows = ["GITTER_ID_100m;x_mp_100m;y_mp_100m;Einwohner"];
  const add = (x, y) => rows.push(`CRS3035RES100mN${y}E${x};${x + 50};${y + 50};${3 + (rows.length % 40)}`);
  for (let y = 2_840_000; y < 2_890_000; y += 200) for (let x = 4_392_000; x < 4_452_000; x += 300) add(x, y);
  for (let y = 3_000_000; rows.length <= 3_000_000; y += 100)
    for (let x = 4_100_000; x < 4_500_000; x += 100) add(x, y);
  writeFileSync(sandbox.path("census.csv"), rows.join("\n"));
}

writeCensus();
const censusImport = command("import work census.csv --as population", fresh("large"));
const sqliteCensus = { ...sqliteImport, words: ["work", ".mode csv", ".separator ;", ".import census.csv cell"] };
compare("import of the census, to sqlite3 .import (target 0.5)", censusImport, sqliteCensus);
console.log(`import of the census: ${round(measure(censusImport).mb)} MB (target 150)`);
compare("coverage of 50,000 cells, to check (target 2)", command("coverage work"), command("check work"));

await sandbox.close();
