use alarmwart_core::message::{
    DecodedKind, Decoder, DescribedMessage, ShortData, StatusCode, to_hex,
};
use proptest::prelude::*;

fn decode(parts: &[&str]) -> Vec<DescribedMessage> {
    let mut decoder = Decoder::default();
    let data = |hex: &&str| ShortData {
        service: None,
        from: None,
        to: None,
        bits: None,
        hex: (*hex).to_owned(),
    };
    let decoded: Vec<_> = parts
        .iter()
        .flat_map(|hex| decoder.push(&data(hex), 0))
        .collect();
    decoded
        .iter()
        .chain(&decoder.finish())
        .map(|message| message.describe(None))
        .collect()
}

#[test]
fn a_callout_whole_and_in_parts_of_any_order() {
    let (first, second) = (
        "8C0001030201C30D12A7000004765D",
        "8C00020302027530FF50726F626520A4",
    );
    for parts in [
        &["C300050D12A7000004765D7530FF50726F626520A4"][..],
        &[first, second],
        &[second, first],
    ] {
        let [message] = &decode(parts)[..] else {
            panic!("{parts:?} is not one message")
        };
        assert_eq!(
            (message.number, message.severity, message.text.as_deref()),
            (Some(42), Some(7), Some("Probe €"))
        );
        assert_eq!(
            message.subs.iter().map(|sub| sub.get()).collect::<Vec<_>>(),
            [30_301, 30_000]
        );
    }
}

fn with_text(head: &str, text: &str) -> DescribedMessage {
    decode(&[&format!("{head}{}", to_hex(text.as_bytes()))]).remove(0)
}

fn has_note(message: &DescribedMessage, id: &str) -> bool {
    message.notes.iter().any(|note| note.id == id)
}

#[test]
fn an_alert_may_have_text_in_place_of_sub_addresses() {
    // Its first letters can pass for the sender's sub-address and a list of 50 bytes.
    let long = "B2 Rauch aus Scheune am Ortsrand, bitte alle zum Geraetehaus kommen";
    for (text, fits_both) in [(long, true), ("B2 Rauch", false), ("Feuer\r\nOst", false)] {
        let alert = with_text("C300050112A700", text);
        assert_eq!(
            (alert.number, alert.text.as_deref()),
            (Some(42), Some(text))
        );
        assert!(alert.subs.is_empty());
        assert_eq!(has_note(&alert, "message-may-have-subs"), fits_both);
    }
    let with_end_mark = with_text(
        &format!("C300050112A700420A{}FF", "765D".repeat(5)),
        "Probe",
    );
    assert_eq!(with_end_mark.subs.len(), 5);
    assert!(has_note(&with_end_mark, "message-may-be-text"));
}

#[test]
fn an_answer_may_have_text_in_place_of_a_status() {
    for (text, fits_both) in [("Komme", false), ("Ja", true)] {
        let answer = with_text("C300050132A7", text);
        assert_eq!(
            (answer.kind, answer.number),
            (DecodedKind::Answer, Some(42))
        );
        assert_eq!((answer.text.as_deref(), answer.status), (Some(text), None));
        assert_eq!(has_note(&answer, "message-may-be-status"), fits_both);
    }
    for status in (0xE000..=0xE00F).chain([0x8000, 0x8001]) {
        let answer = &decode(&[&format!("C300050132A7{status:04X}")])[0];
        assert_eq!(answer.status, Some(StatusCode(status)));
    }
}

#[test]
fn what_is_malformed_keeps_its_hex() {
    for hex in ["C300050D12A7000004765D", "8C0001030201C30D12A7"] {
        let message = &decode(&[hex])[0];
        assert_eq!(
            (message.kind, message.raw.as_str()),
            (DecodedKind::Malformed, hex)
        );
    }
}

proptest! {
    #![proptest_config(crate::seeded(1000))]

    #[test]
    fn any_hex_gets_an_answer(hex in "(C3|8C|E0|80)[0-9A-F]{0,40}") {
        prop_assert!(!decode(&[&hex]).is_empty());
    }
}
