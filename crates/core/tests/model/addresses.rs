use alarmwart_core::scheme::State;
use alarmwart_core::scheme::State::{BadenWuerttemberg, Bavaria, NorthRhineWestphalia};
use alarmwart_core::types::Programme::{AllClear, Fire, Special, Warning};
use alarmwart_core::types::{LoopName, Opta, Programme, SubAddress};
use proptest::prelude::*;
use proptest::sample::select;

#[test]
fn the_regulations_worked_addresses() {
    let worked = [
        (Bavaria, 8818_u16, Fire, 18_818, "4982"),
        (Bavaria, 4095, Fire, 14_095, "370F"),
        (Bavaria, 4095, Warning, 24_095, "5E1F"),
        (Bavaria, 4095, AllClear, 34_095, "852F"),
        (Bavaria, 4095, Special, 64_095, "FA5F"),
        (BadenWuerttemberg, 0, Warning, 30_000, "7530"),
        (BadenWuerttemberg, 0, AllClear, 40_000, "9C40"),
        (BadenWuerttemberg, 301, Warning, 30_301, "765D"),
        (BadenWuerttemberg, 301, AllClear, 40_301, "9D6D"),
        (NorthRhineWestphalia, 400, Warning, 12_688, "3190"),
    ];
    for (state, area, programme, dec, hex) in worked {
        let sub = state.compose(programme, area.into()).unwrap();
        assert_eq!((sub.get(), sub.hex().as_str()), (dec, hex));
    }
    for (code, dec, hex) in [
        ("28817", 8817, "2271"),
        ("28818", 8818, "2272"),
        ("28818F", 18_818, "4982"),
        ("28143", 8143, "1FCF"),
    ] {
        let sub = Bavaria.convert_five_tone(code.parse().unwrap()).unwrap();
        assert_eq!((sub.get(), sub.hex().as_str()), (dec, hex));
    }
    for reserved in [44_095, 54_095] {
        assert!(
            Bavaria
                .explain(SubAddress::new(reserved).unwrap())
                .forbidden
        );
    }
}

#[test]
fn the_regulations_worked_names() {
    for name in ["FW MINHM_Tagalarm", "BRKMN_RK MN 71/1", "KATMN_FüGKLtg"] {
        assert_eq!(name.parse::<LoopName>().unwrap().to_string(), name);
    }
    assert_eq!(
        "BWALRKA#BR   SIRENE    5".parse::<Opta>().unwrap(),
        Opta::new("KA#", "BR", 5).unwrap()
    );
}

proptest! {
    #![proptest_config(crate::seeded(2000))]

    #[test]
    fn what_is_composed_splits_again(state in select(State::ALL), area in 0..10_000_u16, programme in select(Programme::ALL)) {
        if let Ok(sub) = state.compose(programme, area.into()) {
            let explained = state.explain(sub);
            prop_assert_eq!((explained.area, explained.programme), (Some(area), Some(programme)));
        }
    }
}

#[test]
fn each_state_writes_its_areas_and_starts_them_in_its_own_way() {
    use alarmwart_core::scheme::Scheme;

    assert_eq!(BadenWuerttemberg.write_area(301), "0301");
    assert_eq!(NorthRhineWestphalia.write_area(400), "0x190");
    assert_eq!(
        BadenWuerttemberg.addressing().new_area_programmes(),
        [Warning, AllClear]
    );
    assert_eq!(
        NorthRhineWestphalia.addressing().new_area_programmes(),
        [Programme::Test, Fire, Warning, AllClear]
    );
    assert!(Bavaria.warning_implies_mowas() && !BadenWuerttemberg.warning_implies_mowas());
    let refusal = NorthRhineWestphalia.compose(Warning, 0xFFF).unwrap_err();
    assert!(refusal.to_string().contains("0xFFE"), "{refusal}");
}
