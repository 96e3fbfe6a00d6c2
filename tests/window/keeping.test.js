/** Merging, photos, backups, erasing and passwords. */
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root, until } from "./driver.js";
import { test } from "./fixture.js";

const FILE = "kreis.alarmwart";

test("two sirens with one id both survive a merge", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  sandbox.run("pack", FILE, "-o", "out.awpaket");
  sandbox.run("merge", "field", "out.awpaket");
  sandbox.run("add", FILE, "siren", '{"id": "AD-02", "name": "Schule", "issi": 1300002}');
  sandbox.run("add", "field", "siren", '{"id": "AD-02", "name": "Bauhof", "issi": 1300003, "kind": "motor"}');
  sandbox.run("edit", FILE, "siren", "AD-01", "--set", '{"issi": 1300011}');
  sandbox.run("edit", "field", "siren", "AD-01", "--set", '{"issi": 1300022}');
  sandbox.run("pack", "field", "-o", "back.awpaket");
  await sandbox.open(FILE);
  await sandbox.click("Austausch", "Übergabe");
  await sandbox.type("Übergabepaket", sandbox.path("back.awpaket"));
  await sandbox.click("Änderungen zeigen");
  await sandbox.sees("Offene Konflikte: 2");
  await sandbox.inspect("merge-namesakes");
  await sandbox.tick("Fassung des Pakets: 1300022");
  await sandbox.type("Neue Kennung", "AD-01");
  await sandbox.sees("Die Kennung AD-01 ist oder war vergeben");
  await sandbox.inspect("merge-id-taken");
  await sandbox.type("Neue Kennung", "AD-07");
  await sandbox.sees("Offene Konflikte: 0");
  await sandbox.click("Zusammenführen");
  await sandbox.sees("Zusammengeführt.");
  expect(sandbox.dump(FILE).sirens).toMatchObject([
    { id: "AD-01", issi: 1300022 },
    { id: "AD-02", name: "Schule" },
    { id: "AD-07", name: "Bauhof" },
  ]);
});

test("a package can leave the photos out", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  writeFileSync(sandbox.path("foto.jpg"), Buffer.alloc(100_000));
  sandbox.run("site", FILE, "AD-01", "--attach", "foto.jpg");
  await sandbox.open(FILE);
  await sandbox.click("Austausch", "Übergabe");
  const sizes = [];
  for (const name of ["whole.awpaket", "light.awpaket"]) {
    await sandbox.click("Paket speichern");
    await sandbox.pickFile(sandbox.path(name));
    await sandbox.sees(`${name} geschrieben`);
    sizes.push(readFileSync(sandbox.path(name)).length);
    await sandbox.tick("Mit Fotos und Dokumenten");
  }
  expect(sizes[0] - sizes[1]).toBeGreaterThan(100_000);
});

test("a large photo is scaled down when that is accepted", async ({ sandbox }) => {
  sandbox.run("demo", FILE);
  await sandbox.open(FILE);
  await sandbox.click("Sirenen", "S-01", "Standort", "Datei anhängen");
  await sandbox.pickFile(join(root, "tests/samples/sideways.jpg"));
  await sandbox.sees("Foto verkleinern?");
  await sandbox.inspect("scale-photo");
  await sandbox.click("Anhängen");
  await until("the photo", () => sandbox.evaluate(() => document.querySelector(".card img")?.naturalHeight === 2000));
});

test("the backups say when their second folder is out of reach", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  mkdirSync(sandbox.path("drive"));
  sandbox.run("backups", FILE, "--second-folder", "drive");
  await sandbox.open(FILE);
  await sandbox.click("Verlauf", "Sicherungen");
  await sandbox.sees("im zweiten Ordner");
  await sandbox.inspect("second-folder");
  renameSync(sandbox.path("drive"), sandbox.path("unplugged"));
  sandbox.run("edit", FILE, "siren", "AD-01", "--set", '{"name": "Rathaus"}');
  await sandbox.sees("ist nicht erreichbar");
  await sandbox.click("Nicht mehr verwenden");
  await sandbox.sees("Die Sicherungen liegen nur auf diesem Rechner");
});

test("a damaged file is named as such and comes back from a backup", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  sandbox.run("edit", FILE, "siren", "AD-01", "--set", '{"name": "Rathaus"}');
  const before = sandbox.dump(FILE);
  const bytes = readFileSync(sandbox.path(FILE));
  bytes[bytes.indexOf(Buffer.from([0x13, 0xd6, 0x21])) + 2] = 0x23;
  writeFileSync(sandbox.path(FILE), bytes);
  await sandbox.open(FILE);
  await sandbox.sees("Die Kreisdatei ist beschädigt");
  await sandbox.sees("Sicherungen dieses Kreises");
  await sandbox.inspect("damaged");
  await sandbox.click("Wiederherstellen");
  await sandbox.sees("Es fehlt nichts");
  await sandbox.click("Wiederherstellen");
  await sandbox.sees("Die beschädigte Datei wurde als");
  await sandbox.inspect("rescued");
  await sandbox.click("Mit dem Kreis weiterarbeiten");
  await sandbox.sees("Verlauf");
  expect(sandbox.dump(FILE)).toEqual(before);
});

test("a name is erased from one namesake, and the district gets a password", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  for (const id of ["P-0001", "P-0002"]) sandbox.run("edit", FILE, "pager", id, "--set", '{"holder": "Josef Huber"}');
  await sandbox.open(FILE);
  await sandbox.click("Verlauf", "Datenschutz", "Text tilgen");
  await sandbox.type("Name, Telefonnummer oder anderer Text", "josef huber");
  await sandbox.click("Stellen suchen");
  await sandbox.tick("Pager P-0002");
  await sandbox.inspect("erase-namesakes");
  await sandbox.click("Tilgen");
  await sandbox.sees("An den gewählten Stellen getilgt");
  expect(sandbox.dump(FILE).pagers.map(({ holder }) => holder)).toEqual(["Josef Huber", undefined]);
  await sandbox.click("Schließen", "Kennwort setzen");
  await sandbox.type("Neues Kennwort", "fünf lange Wörter");
  await sandbox.type("Kennwort wiederholen", "fünf lange Wörter");
  await sandbox.inspect("protect");
  await sandbox.click("Kennwort setzen");
  await sandbox.sees("mit einem Kennwort geschützt");
  await sandbox.inspect("privacy");
  await sandbox.click("Kreis schließen", FILE);
  await sandbox.type("Kennwort", "falsch");
  await sandbox.click("Entsperren");
  await sandbox.sees("ist falsch");
  await sandbox.inspect("unlock");
  await sandbox.type("Kennwort", "fünf lange Wörter");
  await sandbox.click("Entsperren", "Verlauf", "Datenschutz", "Von diesem Rechner entfernen");
  await sandbox.sees("nie übergeben");
  await sandbox.click("Endgültig löschen");
  await sandbox.sees("von diesem Rechner entfernt");
  expect(existsSync(sandbox.path(FILE))).toBe(false);
});

test("undo asks about a colleague's change and about an entry, and going back shows its cost", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  await sandbox.open(FILE);
  await sandbox.click("Verlauf", "Sicherungen");
  const settings = sandbox.path("home/settings.json");
  const mine = readFileSync(settings, "utf8");
  writeFileSync(settings, JSON.stringify({ ...JSON.parse(mine), user: "Kollegin" }));
  sandbox.run("edit", FILE, "siren", "AD-01", "--set", '{"name": "Rathaus"}');
  sandbox.run("edit", FILE, "pager", "P-0001", "--set", '{"model": "Neu"}');
  writeFileSync(settings, mine);
  await sandbox.sees("Inzwischen von Kollegin geändert");
  await sandbox.click("Wiederherstellen");
  await sandbox.sees("Diese Änderungen gingen verloren");
  await sandbox.inspect("going-back");
  await sandbox.click("Abbrechen", "Rückgängig");
  await sandbox.sees("Die letzte Änderung stammt von Kollegin");
  await sandbox.click("Rückgängig");
  await sandbox.sees("Rückgängig: ");
  sandbox.run("confirm", FILE, "AD-01", "--ticked-off");
  await sandbox.click("Rückgängig");
  await sandbox.sees("Ein Eintrag lässt sich nicht rückgängig machen");
  await sandbox.inspect("undo-entry");
  expect(sandbox.dump(FILE).sirens[0].name).toBe("Rathaus");
});
