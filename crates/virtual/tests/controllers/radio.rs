//! Radios that answer in other ways than ours does.

use std::time::Duration;

use alarmwart_core::message::{Decoder, DescribedMessage};
use alarmwart_core::types::Issi;
use alarmwart_device::pei::{Incoming, Lines, Persona, Radio, RadioReading};
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};

/// How a radio differs from the usual one: for a command and how often it came before, the
/// seconds that it takes and its reply.
type Quirk = Box<dyn Fn(&str, usize) -> Option<(u64, &'static str)> + Send>;

async fn read(quirk: Quirk) -> RadioReading {
    let (ours, theirs) = tokio::io::duplex(1 << 16);
    tokio::spawn(async move {
        let persona = Persona {
            issi: Issi::new(7_000_001),
            groups: vec!["7001".parse().unwrap()],
        };
        let (reader, mut writer) = tokio::io::split(theirs);
        let mut commands = BufReader::new(reader).split(b'\r');
        let mut heard = Vec::new();
        while let Ok(Some(command)) = commands.next_segment().await {
            let command = String::from_utf8(command).unwrap();
            assert!(!command.contains('='), "{command} is no query");
            let before = heard.iter().filter(|&earlier| *earlier == command).count();
            let mut reply = persona.answer(&command, 26);
            if let Some((delay_s, odd)) = quirk(&command, before) {
                tokio::time::sleep(Duration::from_secs(delay_s)).await;
                if !odd.is_empty() {
                    reply = format!("\r\n{odd}\r\n");
                }
            }
            writer.write_all(reply.as_bytes()).await.ok();
            heard.push(command);
        }
    });
    Radio::new(Box::new(ours)).read().await.unwrap()
}

async fn answering(query: &'static str, reply: &'static str) -> RadioReading {
    read(Box::new(move |command, _| {
        (command == query).then_some((0, reply))
    }))
    .await
}

async fn usual() -> RadioReading {
    read(Box::new(|_, _| None)).await
}

#[tokio::test(start_paused = true)]
async fn what_is_refused_or_garbled_is_unknown() {
    for reply in [
        "+CME ERROR: 3",
        "ERROR",
        "OK",
        "+CREG: 4\r\nOK",
        "+CREG: #\r\nOK",
    ] {
        assert_eq!(
            answering("AT+CREG?", reply).await.reception.registration,
            None
        );
    }
    let searching = answering("AT+CREG?", "+CREG: 0\r\nOK").await;
    assert_eq!(searching.reception.registration, Some(false));
    for reply in [
        "+CTGS: 1,70#1\r\nOK",
        "+CTGS: 1,7001\r\n2,\r\nOK",
        "+CME ERROR: 28",
    ] {
        assert!(!answering("AT+CTGS?", reply).await.lists_groups, "{reply}");
    }
    let no_signal = answering("AT+CSQ?", "+CSQ: 99,99\r\nOK").await.reception;
    assert_eq!((no_signal.signal_dbm, no_signal.tells_signal), (None, true));
    assert!(
        !answering("AT+CSQ?", "+CSQ: x\r\nOK")
            .await
            .reception
            .tells_signal
    );
}

#[tokio::test(start_paused = true)]
async fn groups_are_read_in_every_form() {
    for (reply, expected) in [
        ("+CTGS: 1,7001,2,7002\r\nOK", &[7001, 7002][..]),
        ("+CTGS: 1,7001\r\n0,7003\r\n2,7002\r\nOK", &[7001, 7002]),
        ("+CTGS: 0,7001\r\nOK", &[]),
        ("+CTGS: 1,26210017002\r\nOK", &[7002]),
    ] {
        let reading = answering("AT+CTGS?", reply).await;
        let groups: Vec<u32> = reading.groups.iter().map(|gssi| gssi.get()).collect();
        assert_eq!((&groups[..], reading.lists_groups), (expected, true));
    }
}

#[tokio::test(start_paused = true)]
async fn other_spellings_and_a_second_try_give_the_usual_reading() {
    let usual = usual().await;
    assert_eq!(usual.issi, Issi::new(7_000_001));
    for (query, reply) in [
        ("AT+CNUMF?", "+CNUMF: 0,26210017000001\r\nOK"),
        ("AT+CNUMF?", "+CME ERROR: 4"),
        ("AT+CNUMF?", "OK"),
        ("AT+CSQ?", "ERROR"),
    ] {
        assert_eq!(answering(query, reply).await, usual);
    }
    let cut_off = |command: &str, before| {
        (command == "AT+CTGS?" && before == 0).then_some((0, "+CME ERROR: 28"))
    };
    assert_eq!(read(Box::new(cut_off)).await, usual);
}

#[tokio::test(start_paused = true)]
async fn a_late_reply_is_not_taken_for_the_next() {
    let usual = usual().await;
    for query in [
        "AT",
        "AT+GMI?",
        "AT+GMR?",
        "AT+CNUMF?",
        "AT+CTGS?",
        "AT+CREG?",
    ] {
        for (delay_s, late_tries) in [(3, 1), (3, 2), (6, 1)] {
            let slow = move |command: &str, before| {
                (command == query && before < late_tries).then_some((delay_s, ""))
            };
            assert_eq!(read(Box::new(slow)).await, usual, "{query} {delay_s}");
        }
    }
}

#[tokio::test(start_paused = true)]
async fn modes_and_cells() {
    for (reply, direct) in [
        ("+CTOM: 2\r\nOK", Some(false)),
        ("+CTOM: 3\r\nOK", Some(true)),
        ("+CTOM: 6\r\nOK", Some(true)),
        ("+CTOM: 9\r\nOK", None),
    ] {
        assert_eq!(answering("AT+CTOM?", reply).await.direct_mode, direct);
    }
    let reading = answering("AT+GCLI?", "+GCLI: 1\r\n101,1b2c3,20,30\r\nOK").await;
    let [cell] = reading.reception.neighbours[..] else {
        panic!("{reading:?}")
    };
    assert_eq!((cell.area, cell.signal_dbm), (101, Some(-73)));
}

fn received(announcement: &str, hex: &str) -> DescribedMessage {
    let mut lines = Lines::default();
    lines.push(format!("\r\n+CTSDSR: {announcement}\r\n{hex}\r\n").as_bytes());
    let Some(Incoming::Data(data)) = lines.pop() else {
        panic!("{announcement} announces nothing")
    };
    Decoder::default().push(&data, 0)[0].describe(None)
}

#[test]
fn every_form_of_announcement_names_the_right_parties() {
    for (announcement, from, to) in [
        ("13,7001,0,16", None, 7001),
        ("13,7001,16", None, 7001),
        ("13,,,7001,0,16", None, 7001),
        (
            "13,26210017000001,1,26210017002,1,16",
            Some(7_000_001),
            7002,
        ),
        ("13,26210015,1,02620100100007002,5,16,0", Some(5), 7002),
    ] {
        let message = received(announcement, "E004");
        assert_eq!(message.from.map(|party| party.identity), from);
        assert_eq!(message.to.map(|party| party.identity), Some(to));
        assert_eq!(message.status.map(|status| status.0), Some(0xE004));
    }
}

#[test]
fn texts_and_answers_are_decoded() {
    for hex in ["820007014F4B", "890007810102034F4B"] {
        assert_eq!(received("12", hex).text.as_deref(), Some("OK"));
    }
    // Forwarding fields, an unknown coding and a delivery report are not guessed at.
    for hex in ["820107014F4B", "8200071A004F", "82100007"] {
        assert_eq!(received("12", hex).text, None);
    }
    let answer = received("12,7001,64", "C300050D32A7E000");
    assert_eq!(answer.number, Some(42));
    assert_eq!(answer.status.map(|status| status.0), Some(0xE000));
}
