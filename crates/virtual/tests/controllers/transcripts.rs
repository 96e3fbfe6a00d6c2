//! Replays every file in `tests/transcripts`, and proves that saving one gives no identity away.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;

use alarmwart_core::types::Issi;
use alarmwart_device::port::traced;
use alarmwart_device::transcript::{Peer, Transcript};
use alarmwart_device::{Description, Monitor, Outcome, Session};
use tokio::runtime::Builder;

use crate::support::{drivers, frugal_driver, holding, old_and_new};

#[test]
fn every_transcript_is_understood_as_it_says() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/transcripts");
    for file in fs::read_dir(folder).unwrap() {
        let path = file.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "txt") {
            let transcript: Transcript = fs::read_to_string(&path).unwrap().parse().unwrap();
            // A controller's description lies beside its transcript, under the same name.
            let description = match fs::read_to_string(path.with_extension("toml")) {
                Ok(source) => source.parse(),
                Err(_) => Description::open_map(),
            };
            let understood = transcript.replay(&description.unwrap()).unwrap();
            assert_eq!(understood, transcript.understood, "{path:?}");
        }
    }
}

/// As it is saved and read again.
fn masked(source: &str, description: &Description) -> Transcript {
    let mut transcript: Transcript = source.parse().unwrap();
    transcript.mask(description);
    transcript.to_string().parse().unwrap()
}

#[test]
fn a_radios_identities_are_replaced_alike_in_every_form() {
    let source = r#"alarmwart-transcript/1 monitor
0.1 < "\r\n+CTSDSR: 13,2621001765"
0.2 < "4321,1,4711,0,16\r\nE004\r\n"
0.3 < "\r\n+CTSDSR: 12,7654321,0,26210014711,1,168\r\n"
0.4 < "C300050D12A7000004765D7530FF50726F626520A4\r\n"
0.5 < "+CNUMF: 0,7654321,\"Dorf\"\r\n1,4711\r\nOK\r\n"
"#;
    let open_map = &drivers()[0];
    let transcript = masked(source, open_map);
    let saved = transcript.to_string();
    for secret in ["765\"", "4321", "4711", "50726F6265", "Dorf"] {
        assert!(!saved.contains(secret), "{secret} in {saved}");
    }
    assert_eq!(
        transcript.replay(open_map).unwrap(),
        [
            "from 1000001 to 1001: Status E004: technical status good",
            "from 1000001 to 1001: Callout 42, severity 7",
        ]
    );
}

#[test]
fn a_programming_run_keeps_its_shape_and_loses_its_identities() {
    let [old, new] = old_and_new();
    let [open_map, heulboje] = drivers();
    for description in [open_map, heulboje, frugal_driver()] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("trace");
        let mut trace = File::create(&path).unwrap();
        let heading = Peer::Controller(description.id.clone()).heading();
        trace.write_all(heading.as_bytes()).unwrap();
        let mut builder = Builder::new_current_thread();
        let runtime = builder.enable_time().start_paused(true).build().unwrap();
        runtime.block_on(async {
            let controller = holding(&description, &old).await;
            let faults = ["echo", "split-replies", "corrupt-reply@9"];
            controller.inject(&faults.map(|fault| fault.parse().unwrap()));
            let (port, link) = (traced(controller.connect(None), trace), description.link());
            let mut session = Session::new(port, link, description.clone(), Monitor::default());
            let status = session.status().await.unwrap();
            let before = session.read(&status).await.unwrap();
            let image = description.encode(&before.image, &status.capacity, &new);
            let written = session.write(&status, &before, &image.unwrap()).await;
            assert_eq!(written.outcome, Outcome::Verified);
        });

        let transcript = masked(&fs::read_to_string(path).unwrap(), &description);
        let saved = transcript.to_string();
        let lines = saved.lines().skip(1);
        let bytes: Vec<&str> = lines.flat_map(|line| line.split(' ').skip(2)).collect();
        let bytes = bytes.join(" ");
        for sender in old.senders.iter().chain(&new.senders) {
            let [.., high, low] = Issi::get(sender.issi).to_be_bytes();
            assert!(
                !bytes.contains(&format!("{high:02X} {low:02X}")),
                "{}",
                sender.issi
            );
        }
        let understood = transcript.replay(&description).unwrap();
        let mowas = understood.iter().filter(|fact| fact.starts_with("mowas "));
        assert_eq!(mowas.count(), 6, "{understood:?}");
        assert!(
            understood.iter().any(|fact| fact.ends_with("/24095")),
            "{understood:?}"
        );
    }
}

#[test]
fn a_line_that_is_no_transfer_is_refused_by_its_number() {
    use alarmwart_core::text::Explain;
    for line in [
        "0.1 ? 01",
        "-1 < 01",
        "1e99 < 01",
        "0.1 < \"\\x",
        "0.1 < 1G",
        "0.1",
    ] {
        let source = format!("alarmwart-transcript/1 radio\n# A remark\n{line}");
        let error = source.parse::<Transcript>().unwrap_err();
        assert!(error.text().to_string().starts_with("Line 3 "), "{line}");
    }
}

#[test]
fn a_transfer_without_bytes_does_not_spoil_the_saved_transcript() {
    let source = "alarmwart-transcript/1 controller open-tse\n0.0 > \"\"\n0.1 < 01 03\n";
    let saved = source.parse::<Transcript>().unwrap().to_string();
    assert_eq!(
        saved,
        "alarmwart-transcript/1 controller open-tse\n0.100 < 01 03\n"
    );
}
