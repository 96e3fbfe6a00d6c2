//! Attachments in packages, and scaling photos down.

use std::fs;

use crate::support::{Sandbox, repository};

fn attachment_ids(sandbox: &Sandbox, file: &str) -> Vec<String> {
    let attachments = &sandbox.json(0, &format!("site {file} AD-01"))["attachments"];
    attachments.as_object().unwrap().keys().cloned().collect()
}

fn contents(sandbox: &Sandbox, file: &str) -> Vec<Vec<u8>> {
    let mut contents = Vec::new();
    for id in attachment_ids(sandbox, file) {
        sandbox.run(0, &format!("site {file} AD-01 --extract {id}=extracted"));
        contents.push(sandbox.read("extracted"));
    }
    contents.sort();
    contents
}

/// The district `d`, and its attachments in order.
fn with_photos() -> (Sandbox, Vec<Vec<u8>>) {
    let sandbox = Sandbox::with("by");
    let photos = vec![Vec::new(), vec![1; 70_000], vec![2; 200_000]];
    for photo in &photos {
        sandbox.write("foto.jpg", photo);
        sandbox.run(0, "site d AD-01 --attach foto.jpg");
    }
    sandbox.write("pw", "geheim\n");
    (sandbox, photos)
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs gzip")]
fn photos_arrive_byte_for_byte() {
    let (sandbox, photos) = with_photos();
    sandbox.run(0, "pack d -o plain");
    sandbox.run(0, "pack d -o secret --password-file pw");
    sandbox.write("plain.gz", sandbox.read("plain"));
    sandbox.tool(0, "gzip", "--test plain.gz");
    sandbox.run(0, "merge a plain");
    sandbox.run(0, "merge b secret --password-file pw");
    assert_eq!(contents(&sandbox, "a"), photos);
    assert_eq!(contents(&sandbox, "b"), photos);
}

#[test]
fn photos_that_were_left_out_come_with_a_later_package() {
    let (sandbox, photos) = with_photos();
    sandbox.run(0, "pack d -o light --without-attachments");
    assert!(sandbox.read("light").len() < 10_000);
    sandbox.run(0, "merge f light");
    let id = &attachment_ids(&sandbox, "f")[0];
    sandbox
        .run(2, &format!("site f AD-01 --extract {id}=x"))
        .says("left out");
    sandbox.run(0, "pack f -o back");
    sandbox.run(0, "merge d back");
    sandbox.run(0, "pack d -o whole");
    sandbox.run(0, "merge f whole").says("3 new attachments");
    assert_eq!(contents(&sandbox, "f"), photos);
}

#[test]
fn damage_in_the_last_photo_leaves_nothing_merged() {
    let (sandbox, _) = with_photos();
    sandbox.run(0, "pack d -o light --without-attachments");
    sandbox.run(0, "merge f light");
    sandbox.run(0, r#"edit d siren AD-01 --set {"name":"Rathaus"}"#);
    let before = sandbox.dump("f");
    for password in ["", " --password-file pw"] {
        sandbox.run(0, &format!("pack d -o whole{password}"));
        let whole = sandbox.read("whole");
        let mut flipped = whole.clone();
        flipped[whole.len() - 9] ^= 1;
        for damaged in [&flipped, &whole[..whole.len() - 1]] {
            sandbox.write("p", damaged);
            for call in ["merge f p", "merge f p --dry-run", "merge new p"] {
                sandbox.run(2, &format!("{call}{password}")).says("damaged");
            }
        }
    }
    assert_eq!(sandbox.dump("f"), before);
    assert!(!sandbox.path("new").exists());
}

/// Width and height from a baseline JPEG's frame header.
fn dimensions(jpeg: &[u8]) -> [u16; 2] {
    let frame = jpeg.windows(2).position(|marker| marker == b"\xFF\xC0");
    let header = &jpeg[frame.unwrap()..];
    [7, 5].map(|at| u16::from_be_bytes([header[at], header[at + 1]]))
}

/// The sample is 3000 × 300 pixels, with a note that it is to be turned by a quarter.
#[test]
fn a_large_photo_is_scaled_down_upright_if_that_is_asked_for() {
    let sandbox = Sandbox::with("by");
    let original = fs::read(repository("tests/samples/sideways.jpg")).unwrap();
    sandbox.write("foto.jpg", &original);
    sandbox.write("text.jpg", "kein Foto");
    sandbox
        .run(0, "site d AD-01 --attach foto.jpg")
        .says("--scale-down");
    sandbox.run(0, "site d AD-01 --attach foto.jpg --scale-down");
    sandbox.run(0, "site d AD-01 --attach text.jpg --scale-down");
    let mut stored = contents(&sandbox, "d");
    stored.sort_by_key(Vec::len);
    assert_eq!(stored[0], b"kein Foto");
    assert_eq!(dimensions(&stored[1]), [200, 2000]);
    assert_eq!(stored[2], original);
}
