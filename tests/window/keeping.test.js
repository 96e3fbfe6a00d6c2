/** Merging, photos, backups, erasing and passwords. */
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { keys, root, until } from "./driver.js";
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

test("a package can leave out the photos and a kept column", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  writeFileSync(sandbox.path("foto.jpg"), Buffer.alloc(100_000));
  sandbox.run("site", FILE, "AD-01", "--attach", "foto.jpg");
  sandbox.run("edit", FILE, "siren", "AD-01", "--set", '{"kept_columns": {"Mast": "Holz", "Schlüssel": "Musterfrau"}}');
  await sandbox.open(FILE);
  await sandbox.click("Austausch", "Übergabe");
  const [sizes, columns] = [[], []];
  for (const name of ["whole.awpaket", "light.awpaket"]) {
    await sandbox.click("Paket speichern");
    await sandbox.pickFile(sandbox.path(name));
    await sandbox.sees(`${name} geschrieben`);
    sizes.push(readFileSync(sandbox.path(name)).length);
    await sandbox.inspect(`packed-${name}`);
    await sandbox.tick("Mit Fotos und Dokumenten");
    await sandbox.tick("Schlüssel");
    sandbox.run("merge", `${name}.alarmwart`, name);
    columns.push(Object.keys(sandbox.dump(`${name}.alarmwart`).sirens[0].kept_columns));
  }
  expect(columns).toEqual([["Mast", "Schlüssel"], ["Mast"]]);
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
  await sandbox.sees("kann noch Sicherungen dieses Kreises enthalten");
  await sandbox.inspect("former-folder");
  await sandbox.click("Ordner abschreiben", "Ordner abschreiben");
  await until("the folder's end", async () => !(await sandbox.text()).includes("frühere zweite Ordner"));

  rmSync(sandbox.path("home/backups"), { recursive: true });
  writeFileSync(sandbox.path("home/backups"), "in the way");
  await sandbox.click("Rückgängig");
  await sandbox.sees("Es wurde keine Sicherung in");
  await sandbox.inspect("backup-failed");
  expect(sandbox.dump(FILE).sirens[0].name).not.toBe("Rathaus");
});

test("backups that were away when the password was removed catch up", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  mkdirSync(sandbox.path("drive"));
  const { backups } = JSON.parse(sandbox.run("backups", FILE, "--second-folder", "drive", "--json"));
  await sandbox.open(FILE);
  await sandbox.click("Verlauf", "Datenschutz", "Kennwort setzen");
  await sandbox.type("Neues Kennwort", "x");
  await sandbox.type("Kennwort wiederholen", "x");
  await sandbox.sees("leicht zu erraten");
  await sandbox.inspect("weak-password");
  await sandbox.click("Kennwort setzen");
  await sandbox.sees("mit einem Kennwort geschützt");
  renameSync(sandbox.path("drive"), sandbox.path("unplugged"));
  await sandbox.click("Kennwort entfernen");
  await sandbox.sees("behalten ihr bisheriges Kennwort");
  await sandbox.inspect("password-folder-away");
  await sandbox.click("Kennwort entfernen");
  await sandbox.sees("brauchen weiter ihr Kennwort");
  await sandbox.click("Kreis schließen");
  renameSync(sandbox.path("unplugged"), sandbox.path("drive"));
  await sandbox.click(FILE, "Verlauf", "Datenschutz");
  await sandbox.sees("Einige Sicherungen haben noch ein früheres Kennwort");
  await sandbox.inspect("locked-backups");
  await sandbox.click("Früheres Kennwort eingeben");
  await sandbox.type("Kennwort", "x");
  await sandbox.click("Entsperren");
  await until("the backups", async () => !(await sandbox.text()).includes("Einige Sicherungen"));
  expect(sandbox.dump(backups.find(({ in_second_folder }) => in_second_folder).path)).toEqual(sandbox.dump(FILE));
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

test("a damaged file without a backup is salvaged, and forgetting says what is left", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  sandbox.run("faults", FILE, "--open", "AD-01", "--note", "Motorschaden", "--json");
  rmSync(dirname(JSON.parse(sandbox.run("backups", FILE, "--json")).backups[0].path), { recursive: true });
  const bytes = readFileSync(sandbox.path(FILE));
  bytes[bytes.indexOf("Motorschaden")] ^= 1;
  writeFileSync(sandbox.path(FILE), bytes);
  await sandbox.open(FILE);
  await sandbox.sees("keine Sicherung von ihr");
  await sandbox.inspect("no-backup");
  await sandbox.click("Ohne Sicherung retten");
  await sandbox.sees("AD-01, verlorene Einträge: 1");
  await sandbox.click("Ohne Sicherung retten");
  await sandbox.click("Mit dem Kreis weiterarbeiten");

  mkdirSync(sandbox.path("stick"));
  sandbox.run("backups", FILE, "--second-folder", "stick");
  renameSync(sandbox.path("stick"), sandbox.path("unplugged"));
  await sandbox.click("Verlauf", "Datenschutz", "Kennwort setzen");
  await sandbox.sees("Die Sicherungen dort bleiben unverschlüsselt");
  await sandbox.type("Neues Kennwort", "x");
  await sandbox.type("Kennwort wiederholen", "x");
  await sandbox.click("Kennwort setzen");
  await sandbox.sees("Die Kreisdatei ist mit einem Kennwort geschützt");
  await sandbox.inspect("partly-protected");
  await sandbox.click("Von diesem Rechner entfernen");
  await sandbox.sees("Die Sicherungen dort werden nicht gelöscht");
  await sandbox.click("Endgültig löschen");
  await sandbox.sees("noch nicht überall entfernt");
  await sandbox.inspect("partly-forgotten");
});

test("a damaged photo is repaired in the open district, and a loss is settled", async ({ sandbox }) => {
  sandbox.run("demo", FILE, "--in-progress", "--sirens", 12, "--pagers", 0);
  writeFileSync(sandbox.path("mast.jpg"), "Pixel eines Mastes");
  sandbox.run("site", FILE, "S-01", "--attach", "mast.jpg");
  sandbox.run("faults", FILE, "--open", "S-01", "--note", "Motorschaden", "--json");
  const flip = (words) => {
    const bytes = readFileSync(sandbox.path(FILE));
    bytes[bytes.indexOf(words)] ^= 1;
    writeFileSync(sandbox.path(FILE), bytes);
  };
  flip("Motorschaden");
  const [{ path }] = JSON.parse(sandbox.run("backups", FILE, "--json")).backups;
  sandbox.run("backups", FILE, "--go-back-to", path, "--yes");
  const before = sandbox.dump(FILE);
  flip("Pixel eines Mastes");
  await sandbox.open(FILE);
  await sandbox.click("Verlauf", "Sicherungen", "Wiederherstellen");
  await sandbox.sees("in keiner Sicherung: „mast.jpg“ (S-01)");
  await sandbox.inspect("damaged-photo");
  await sandbox.click("Wiederherstellen");
  await sandbox.sees("Die beschädigte Datei wurde als");
  expect(sandbox.dump(FILE)).toEqual(before);
  await sandbox.click("Alles ist nachgetragen");
  await sandbox.sees("gilt dann als bereit: S-01");
  await sandbox.inspect("settle-losses");
});

test("a name is erased from one namesake, and the district gets a password", async ({ sandbox }) => {
  sandbox.run("load", FILE, sandbox.example("by.json"));
  for (const id of ["P-0001", "P-0002"]) sandbox.run("edit", FILE, "pager", id, "--set", '{"holder": "Josef Huber"}');
  sandbox.run("edit", FILE, "pager", "P-0002", "--set", '{"kept_columns": {"Telefon": "0815"}}');
  sandbox.run("faults", FILE, "--open", "AD-01", "--photo", join(root, "tests/samples/sideways.jpg"));
  await sandbox.open(FILE);
  await sandbox.click("Verlauf", "Datenschutz");
  await sandbox.sees("Foto zu einer Störung von Sirene „AD-01“");
  await sandbox.inspect("erasable-attachments");
  await sandbox.click("Betrieb", "Störungen", "Bearbeiten", "Foto tilgen");
  await sandbox.inspect("erase-photo");
  await sandbox.click("Tilgen");
  await sandbox.sees("Getilgt aus");
  await sandbox.click("Schließen");
  expect(await sandbox.text()).not.toContain("Foto tilgen");
  await sandbox.click("Abbrechen", "Verlauf", "Datenschutz", "Text tilgen");
  await sandbox.type("Name, Telefonnummer oder anderer Text", "josef huber");
  await sandbox.click("Stellen suchen");
  await sandbox.tick("Pager „P-0002“");
  await sandbox.sees("Telefon (geht mit dem Träger): 0815");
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
  await sandbox.click("Abbrechen");
  const alarm = ["--from", "1000001", "--gssi", "1111111", "--sub", "24095", "--on", "2025-09-11", "--at", "11:00"];
  sandbox.run("alarm-log", FILE, ...alarm, "--not-heard", "AD-01");
  await sandbox.press(keys.control, "z");
  await sandbox.sees("Zuletzt haben Sie etwas eingetragen: echter Alarm");
  await sandbox.inspect("undo-alarm");
  await sandbox.click("Zurückziehen");
  await sandbox.type("Grund", "Versehen");
  await sandbox.point("dialog button.primary", { click: true });
  await sandbox.sees("Der Eintrag ist zurückgezogen.");
  expect(JSON.parse(sandbox.run("alarms", FILE, "--json")).alarms).toEqual([]);
  expect(sandbox.dump(FILE).sirens[0].name).toBe("Rathaus");
});
