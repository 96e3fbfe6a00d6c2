use alarmwart_core::message::{DecodedKind, Decoder, DescribedMessage, ShortData};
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
