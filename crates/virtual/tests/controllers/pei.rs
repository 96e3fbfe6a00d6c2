use std::iter;
use std::time::Duration;

use alarmwart_core::bench::{Heard, StepOutcome, steps};
use alarmwart_core::parameters::{SirenAddress, SirenParameters};
use alarmwart_core::scheme::State;
use alarmwart_core::text::Language;
use alarmwart_core::types::{Issi, Programme};
use alarmwart_device::Condition;
use alarmwart_device::pei::{Persona, Radio, StandIn};
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::time::Instant;

use crate::support::{drivers, holding, old_and_new};

/// Tests a controller that holds the plan with a mistake in it, and returns what the test objects
/// to.
async fn objections(plant: impl Fn(&mut SirenParameters)) -> String {
    let [planned, _] = old_and_new();
    let mut held = planned.clone();
    plant(&mut held);
    let controller = holding(&drivers()[0], &held).await;
    let ((ours, theirs), served) = (tokio::io::duplex(1 << 16), controller.clone());
    tokio::spawn(async move { served.serve_pei(Box::new(theirs), 1).await });
    let mut stand_in = StandIn::new(
        Box::new(ours),
        Persona {
            issi: None,
            groups: Vec::new(),
        },
    );

    for (index, step) in steps(State::Bavaria, &planned, false).iter().enumerate() {
        let start = Instant::now();
        controller.set_condition(Condition::DoorOpen, step.sends.is_empty());
        for (at, callout) in &step.sends {
            stand_in
                .serve_until(start + Duration::from_secs(*at))
                .await
                .unwrap();
            stand_in.deliver(callout).await.unwrap();
        }
        stand_in
            .serve_until(start + Duration::from_secs(step.duration_s))
            .await
            .unwrap();
        let output = controller.take_output();
        let heard = step.plays.map(|drawn| match output.played {
            None => Heard::Nothing,
            Some(_) if output.running => Heard::Endless,
            Some(played) if played.signal == drawn.signal => Heard::AsDrawn,
            Some(_) => Heard::Other,
        });
        let result = step.judge(&stand_in.take_statuses(&[]), heard, index == 0);
        if result.standing != StepOutcome::Passed {
            return iter::once(&result.label)
                .chain(&result.problems)
                .map(|text| text.render(Language::English) + " ")
                .collect();
        }
    }
    String::new()
}

fn change(held: &mut SirenParameters, programme: Programme, edit: impl Fn(&mut SirenAddress)) {
    held.addresses
        .iter_mut()
        .filter(|address| address.programme == programme)
        .for_each(edit);
}

#[tokio::test(start_paused = true)]
async fn the_bench_test_passes_a_sound_controller_and_explains_each_planted_mistake() {
    assert_eq!(objections(|_| ()).await, "");

    let found =
        objections(|held| held.senders.retain(|sender| sender.issi.get() != 8_379_956)).await;
    assert!(
        found.contains("8379956") && found.contains("does not accept this sender"),
        "{found}"
    );

    let found = objections(|held| {
        for address in &mut held.addresses {
            address.programme = match address.programme {
                Programme::Warning => Programme::AllClear,
                Programme::AllClear => Programme::Warning,
                other => other,
            };
            address.signal = address.programme.default_signal().unwrap();
        }
    })
    .await;
    assert!(
        found.contains("24095") && found.contains("Another signal ran"),
        "{found}"
    );

    let found = objections(|held| {
        change(held, Programme::AllClear, |address| {
            address.signal.on_s = u16::MAX
        })
    })
    .await;
    assert!(
        found.contains("34095") && found.contains("did not end by itself"),
        "{found}"
    );

    let found = objections(|held| {
        held.senders
            .iter_mut()
            .for_each(|sender| sender.mowas = false)
    })
    .await;
    assert!(found.contains("replies to the MoWaS sender"), "{found}");

    let found = objections(|held| held.timings.lock_time_s = 0).await;
    assert!(
        found.contains("MoWaS") || found.contains("lock time"),
        "{found}"
    );

    assert!(
        objections(|held| held.senders.clear())
            .await
            .contains("silence proves nothing")
    );
}

#[tokio::test(start_paused = true)]
async fn an_awkward_radio_is_read_with_the_fixed_queries_alone() {
    let (ours, theirs) = tokio::io::duplex(1 << 16);
    let radio = tokio::spawn(async move {
        let (reader, mut writer) = tokio::io::split(theirs);
        let (mut commands, mut heard) = (BufReader::new(reader).split(b'\r'), Vec::new());
        while let Some(command) = commands.next_segment().await.unwrap() {
            let command = String::from_utf8(command).unwrap();
            let reply = match command.as_str() {
                _ if heard.is_empty() => "+CME ERROR: 35",
                "AT" | "ATE0" => "OK",
                "AT+GMI" => "+GMI: BEISPIEL\r\n\r\nOK",
                "AT+CNUMF?" => {
                    "+CNUMF: 1,5\r\n+CTSDSR: 13,1000001,0,1300001,0,16\r\nE004\r\n6,262100101300001\r\nOK"
                }
                "AT+CREG?" => "+ENCR: 1\r\n+CREG: 5,77,2621001\r\nOK",
                "AT+CSQ?" => "+CSQ: 26,99\r\nOK",
                "AT+CTGS?" => "+CTGS: 1,1111111\r\n+CTGS: 1,26210010002222220\r\nOK",
                "AT+GCLI?" => "",
                _ => "+CME ERROR: 9876",
            };
            for byte in format!("{command}\r\r\n{reply}\r\n").bytes() {
                // The reader hangs up at the CR of the last reply.
                writer.write_all(&[byte]).await.ok();
                tokio::task::yield_now().await;
            }
            heard.push(command);
        }
        heard
    });
    let reading = Radio::new(Box::new(ours)).read().await.unwrap();
    assert_eq!(
        (reading.manufacturer.as_deref(), reading.model, reading.issi),
        (Some("BEISPIEL"), None, Issi::new(1_300_001))
    );
    assert_eq!(
        reading
            .groups
            .iter()
            .map(|gssi| gssi.get())
            .collect::<Vec<_>>(),
        [1_111_111, 2_222_220]
    );
    assert_eq!(
        (reading.reception.registered, reading.reception.signal_dbm),
        (true, Some(-61))
    );

    let allowed = [
        "AT", "ATE0", "AT+GMI", "AT+GMM", "AT+GMR", "AT+CNUMF", "AT+CREG", "AT+CSQ", "AT+CTGS",
        "AT+CTOM", "AT+GCLI",
    ];
    assert!(
        radio
            .await
            .unwrap()
            .iter()
            .all(|command| allowed.contains(&command.trim_end_matches('?')))
    );
}

#[tokio::test(start_paused = true)]
async fn the_stand_in_returns_a_messages_reference() {
    let (ours, theirs) = tokio::io::duplex(1 << 16);
    let persona = Persona {
        issi: None,
        groups: Vec::new(),
    };
    let mut stand_in = StandIn::new(Box::new(ours), persona);
    let mut controller = BufReader::new(theirs);
    // A text with the reference 0x41, a report about message 7, and a status.
    for (service, hex) in [(12, "820041014F4B"), (12, "82100007"), (13, "E000")] {
        let bits = 4 * hex.len();
        let words = format!("AT+CTSDS={service},0\rAT+CMGS=1000001,{bits}\r\n{hex}\x1A");
        controller.write_all(words.as_bytes()).await.unwrap();
    }
    let deadline = Instant::now() + Duration::from_secs(1);
    stand_in.serve_until(deadline).await.unwrap();
    drop(stand_in);
    let (mut lines, mut results) = (controller.lines(), Vec::new());
    while let Some(line) = lines.next_line().await.unwrap() {
        results.extend(line.strip_prefix("+CMGS: ").map(str::to_owned));
    }
    assert_eq!(results, ["0,,65", "0,4,65", "0,,7", "0,4,7", "0", "0,4"]);
}
