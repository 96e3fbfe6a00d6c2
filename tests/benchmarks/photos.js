/**
 * Memory and disk with three photos of 4 MB for each of 400 sirens. That takes about 25 GB of temporary space;
 * `SIRENS=50` makes it smaller.
 */
import { spawnSync } from "node:child_process";
import { randomBytes, randomUUID } from "node:crypto";
import { appendFileSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { Sandbox } from "../window/driver.js";

const SIRENS = Number(process.env.SIRENS ?? 400);
const PHOTO_BYTES = 4_000_000;
const sandbox = new Sandbox();
const results = {};

function measure(name, line) {
  const alarmwart = join(process.env.ALARMWART_BINARIES, "alarmwart");
  const { status, stderr } = spawnSync("time", ["-f", "%e %M", "-o", "usage", alarmwart, ...line.split(" ")], {
    cwd: sandbox.folder,
    env: { ...process.env, ALARMWART_HOME: sandbox.path("home") },
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (status !== 0) throw new Error(`${line}: ${stderr}`);
  const [seconds, kibibytes] = readFileSync(sandbox.path("usage"), "utf8").split(" ").map(Number);
  results[name] = { seconds, MB: Math.round((kibibytes * 1024) / 1e6) };
}

/** Attaching the photos one by one would take far longer than all that is measured. */
function writePackageWithPhotos(name) {
  sandbox.run("demo", "bare", "--sirens", SIRENS, "--pagers", SIRENS * 15);
  sandbox.run("pack", "bare", "-o", name);
  const document = JSON.parse(gunzipSync(readFileSync(sandbox.path(name))).toString(), withoutEdits);
  for (const siren of document.plan.sirens) {
    const ids = [randomUUID(), randomUUID(), randomUUID()];
    const photo = { file_name: "Foto.jpg", added_on: "2026-01-01" };
    siren.site = { ...siren.site, attachments: Object.fromEntries(ids.map((id) => [id, photo])) };
    document.enclosures.push(...ids.map((id) => ({ id, bytes: PHOTO_BYTES })));
  }
  writeFileSync(sandbox.path(name), gzipSync(JSON.stringify(document)));
  for (const { bytes } of document.enclosures) {
    appendFileSync(sandbox.path(name), gzipSync(randomBytes(bytes), { level: 0 }));
  }
}

/** JavaScript would round the numbers of edits, which only name their authors. */
function withoutEdits(key, value) {
  return key === "edit" ? undefined : value;
}

function megabytesOfBackups() {
  const folder = sandbox.path("home/backups");
  const sizes = readdirSync(folder, { recursive: true }).map((file) => statSync(join(folder, file)).size);
  return Math.round(sizes.reduce((sum, size) => sum + size) / 1e6);
}

function mergeAnEdit(siren, turn) {
  sandbox.run("edit", "field", "siren", siren, "--set", JSON.stringify({ municipality: `Ort ${turn}` }));
  sandbox.run("pack", "field", "-o", "edit");
  sandbox.run("merge", "office", "edit");
}

const remove = (name) => rmSync(sandbox.path(name), { recursive: true });

writePackageWithPhotos("package");
measure("merge into a new file", "merge office package");
measure("pack", "pack office -o package");
measure("pack without attachments", "pack office -o light --without-attachments");
sandbox.run("merge", "laptop", "light");
measure("merge into a copy without them", "merge laptop package");
remove("laptop");
remove("package");

writeFileSync(sandbox.path("password"), "Muster\n");
measure("pack with a password", "pack office -o secret --password-file password");
measure("merge with a password", "merge laptop secret --password-file password");
remove("laptop");
remove("secret");

sandbox.run("merge", "field", "light");
const siren = sandbox.dump("field").sirens[0].id;
measure("the first backup", `edit office siren ${siren} --set {"name":"Neu"}`);
const one = megabytesOfBackups();
for (let turn = 1; turn < 10; turn++) mergeAnEdit(siren, turn);
const ten = megabytesOfBackups();

measure("backups", "backups office");
const [newest] = JSON.parse(sandbox.run("backups", "office", "--json")).backups;
remove("office");
measure("backups --go-back-to, for a lost file", `backups office --yes --go-back-to ${newest.path}`);
measure("report", "report office -o report.pdf");

console.log(`${SIRENS * 3} photos of ${PHOTO_BYTES / 1e6} MB (target: 300 MB of memory)`);
console.table(results);
console.log(`one backup: ${one} MB; ten: ${ten} MB`);
await sandbox.close();
