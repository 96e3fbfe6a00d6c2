use crate::support::Desk;

/// The office's copy `d`, and the field's copy `f`.
fn two_copies() -> Desk {
    let desk = Desk::with("by");
    desk.run(0, r#"edit d pager P-0001 --set {"holder":"Platzhalter"}"#);
    desk.run(0, "pack d -o out");
    desk.run(0, "merge f out");
    desk
}

#[test]
fn both_sides_keep_their_work_and_holders_stay_at_home() {
    let desk = two_copies();
    assert!(!desk.dump("f").to_string().contains("Platzhalter"));
    desk.write("photo.txt", "kein Foto");
    desk.run(0, r#"edit d siren AD-01 --set {"name":"Rathaus"}"#);
    desk.run(0, "site f AD-01 installer=Beispielbau --attach photo.txt");
    desk.run(0, "confirm f AD-01 --ticked-off");
    desk.run(0, "pack f -o back --siren AD-01");

    let before = desk.dump("d");
    assert_eq!(desk.json(0, "merge d back")["records"], 1);
    let merged = desk.dump("d");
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
    desk.run(0, &format!("site d AD-01 --extract {id}=copy.txt"));
    assert_eq!(desk.read("copy.txt"), b"kein Foto");
    desk.run(0, "merge d back")
        .says("0 new, 0 changed, 0 deleted, 0 new records");

    desk.run(0, "undo d");
    assert_eq!(desk.dump("d"), before);
    desk.run(0, "merge d back");
    assert_eq!(desk.dump("d"), merged);
}

#[test]
fn a_deletion_against_an_edit_is_a_conflict() {
    let desk = two_copies();
    desk.run(0, "delete d siren AD-01");
    desk.run(0, r#"edit f siren AD-01 --set {"name":"Schule"}"#);
    desk.run(0, r#"edit f pager P-0002 --set {"unit":"Neu"}"#);
    desk.run(0, "pack f -o back");
    let before = desk.dump("d");
    desk.run(1, "merge d back").says("AD-01");
    assert_eq!(desk.dump("d"), before);
    desk.run(0, "merge d back --prefer theirs");
    assert_eq!(desk.dump("d")["sirens"][0]["name"], "Schule");
}

#[test]
fn a_truncated_package_and_another_districts_are_refused() {
    let desk = two_copies();
    let whole = desk.read("out");
    for length in [0, 1, whole.len() / 2, whole.len() - 1] {
        desk.write("cut", &whole[..length]);
        desk.run(2, "merge f cut");
    }
    desk.run(0, "load other examples/by.json");
    desk.run(2, "merge other out").says("another district");
}

#[test]
fn gnupg_opens_our_packages_and_we_open_its() {
    let desk = two_copies();
    desk.write("pw", "Käse brot\nsecond line\n");
    desk.write("wrong", "Kase\n");
    std::fs::create_dir(desk.path("gpg")).unwrap();
    let gpg =
        "--homedir gpg --batch --no-symkey-cache --pinentry-mode loopback --passphrase-file pw";
    desk.run(0, "pack d -o ours --password-file pw");
    desk.run(2, "merge x ours").says("password");
    desk.run(2, "merge x ours --password-file wrong")
        .says("password is wrong");
    desk.tool(0, "gpg", &format!("{gpg} -o plain -d ours"));
    desk.run(0, "merge a plain");
    desk.tool(0, "gpg", &format!("{gpg} -o binary -c out"));
    desk.tool(0, "gpg", &format!("{gpg} -o armoured -a -c out"));
    desk.tool(0, "gpgconf", "--homedir gpg --kill gpg-agent");
    desk.run(0, "merge b binary --password-file pw");
    desk.run(0, "merge c armoured --password-file pw");
    assert_eq!(
        [desk.dump("a"), desk.dump("b"), desk.dump("c")],
        [(); 3].map(|()| desk.dump("f"))
    );
    let encrypted = desk.read("ours");
    desk.write("cut", &encrypted[..encrypted.len() - 1]);
    desk.run(2, "merge x cut --password-file pw");
}
