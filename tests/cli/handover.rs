//! Packages, from one copy of a district to another.

mod conflicts;
mod photos;

use crate::support::Sandbox;

/// The office's copy `d`, and the field's copy `f`.
fn two_copies() -> Sandbox {
    let sandbox = Sandbox::with("by");
    sandbox.run(0, r#"edit d pager P-0001 --set {"holder":"Platzhalter"}"#);
    sandbox.run(0, "pack d -o out");
    sandbox.run(0, "merge f out");
    sandbox
}

#[test]
fn both_sides_keep_their_work_and_holders_stay_at_home() {
    let sandbox = two_copies();
    assert!(!sandbox.dump("f").to_string().contains("Platzhalter"));
    sandbox.write("photo.txt", "kein Foto");
    sandbox.run(0, r#"edit d siren AD-01 --set {"name":"Rathaus"}"#);
    sandbox.run(0, "site f AD-01 installer=Beispielbau --attach photo.txt");
    sandbox.run(0, "confirm f AD-01 --ticked-off");
    sandbox.run(0, "pack f -o back --siren AD-01");

    let before = sandbox.dump("d");
    assert_eq!(sandbox.json(0, "merge d back")["records"], 1);
    let merged = sandbox.dump("d");
    assert_eq!(
        [
            &merged["sirens"][0]["name"],
            &merged["sirens"][0]["site"]["installer"],
            &merged["pagers"][0]["holder"]
        ],
        ["Rathaus", "Beispielbau", "Platzhalter"]
    );
    let id = merged["sirens"][0]["site"]["attachments"]
        .as_object()
        .unwrap()
        .keys()
        .next()
        .unwrap();
    sandbox.run(0, &format!("site d AD-01 --extract {id}=copy.txt"));
    assert_eq!(sandbox.read("copy.txt"), b"kein Foto");
    sandbox
        .run(0, "merge d back")
        .says("0 new, 0 changed, 0 deleted, 0 new records");

    sandbox.run(0, "undo d");
    assert_eq!(sandbox.dump("d"), before);
    sandbox.run(0, "merge d back");
    assert_eq!(sandbox.dump("d"), merged);
}

#[test]
fn a_deletion_against_an_edit_is_a_conflict() {
    let sandbox = two_copies();
    sandbox.run(0, "delete d siren AD-01");
    sandbox.run(0, r#"edit f siren AD-01 --set {"name":"Schule"}"#);
    sandbox.run(0, r#"edit f pager P-0002 --set {"unit":"Neu"}"#);
    sandbox.run(0, "pack f -o back");
    let before = sandbox.dump("d");
    sandbox.run(1, "merge d back").says("AD-01");
    assert_eq!(sandbox.dump("d"), before);
    sandbox.run(0, "merge d back --prefer theirs");
    assert_eq!(sandbox.dump("d")["sirens"][0]["name"], "Schule");
}

#[test]
fn a_truncated_package_and_another_districts_are_refused() {
    let sandbox = two_copies();
    let whole = sandbox.read("out");
    for length in [0, 1, whole.len() / 2, whole.len() - 1] {
        sandbox.write("cut", &whole[..length]);
        sandbox.run(2, "merge f cut");
    }
    sandbox.run(0, "load other examples/by.json");
    sandbox.run(2, "merge other out").says("another district");
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs GnuPG")]
fn gnupg_opens_our_packages_and_we_open_its() {
    let sandbox = two_copies();
    sandbox.write("pw", "Käse brot\nsecond line\n");
    sandbox.write("wrong", "Kase\n");
    std::fs::create_dir(sandbox.path("gpg")).unwrap();
    let gpg =
        "--homedir gpg --batch --no-symkey-cache --pinentry-mode loopback --passphrase-file pw";
    sandbox.run(0, "pack d -o ours --password-file pw");
    sandbox.run(2, "merge x ours").says("password");
    sandbox
        .run(2, "merge x ours --password-file wrong")
        .says("password is wrong");
    sandbox.tool(0, "gpg", &format!("{gpg} -o plain -d ours"));
    sandbox.run(0, "merge a plain");
    sandbox.tool(0, "gpg", &format!("{gpg} -o binary -c out"));
    sandbox.tool(0, "gpg", &format!("{gpg} -o armoured -a -c out"));
    sandbox.tool(
        0,
        "gpg",
        &format!("{gpg} -o bzip2 --compress-algo bzip2 -c examples/by.json"),
    );
    sandbox.tool(0, "gpgconf", "--homedir gpg --kill gpg-agent");
    sandbox.run(0, "merge b binary --password-file pw");
    sandbox.run(0, "merge c armoured --password-file pw");
    assert_eq!(
        [sandbox.dump("a"), sandbox.dump("b"), sandbox.dump("c")],
        [(); 3].map(|()| sandbox.dump("f"))
    );
    sandbox
        .run(2, "merge x bzip2 --password-file pw")
        .says("--compress-algo none");
    let encrypted = sandbox.read("ours");
    sandbox.write("cut", &encrypted[..encrypted.len() - 1]);
    sandbox.run(2, "merge x cut --password-file pw");
}

/// GnuPG 2.5.18 made the sample from `package-1.awpaket`, with `--force-ocb --symmetric`.
#[test]
fn a_package_in_gnupgs_ocb_packets_merges() {
    let sandbox = Sandbox::new();
    sandbox.link("tests/samples");
    sandbox.write("pw", "Muster\n");
    sandbox.write("wrong", "muster\n");
    sandbox.run(0, "merge plain samples/package-1.awpaket");
    sandbox.run(0, "merge ocb samples/package-1-ocb.gpg --password-file pw");
    assert_eq!(sandbox.dump("ocb"), sandbox.dump("plain"));
    sandbox
        .run(2, "merge x samples/package-1-ocb.gpg --password-file wrong")
        .says("password is wrong");
}
