use alarmwart_core::message::StatusCode;
use alarmwart_core::parameters::PagerParameters;
use alarmwart_core::receiver::{PagerReaction, PagerReceiver, Silence};

use super::*;

fn parameters() -> PagerParameters {
    let plan = plan();
    plan.pager_parameters(plan.pagers.get("P-0001").unwrap())
}

#[test]
fn the_full_alarm_alerts_on_any_group_in_use_even_if_not_programmed() {
    let mut pager = parameters();
    pager.profiles[0].addresses.retain(|held| !held.mandatory);
    let check = |callout: Callout| {
        callout
            .for_pager(&pager.senders, &pager.profiles[0].addresses)
            .map(SubAddress::get)
    };
    assert_eq!(check(callout(DISPATCH, 1, &[0])), Ok(0));
    assert_eq!(
        check(callout(DISPATCH, 1, &[9999])),
        Err(Silence::SubAddressNotHeld)
    );
    assert_eq!(
        check(callout(MOWAS, 1, &[0])),
        Err(Silence::SenderNotAllowed)
    );
    assert_eq!(
        check(Callout {
            gssi: Gssi::of::<2_222_220>(),
            ..callout(DISPATCH, 1, &[0])
        }),
        Err(Silence::GroupNotHeld)
    );
}

#[test]
fn a_new_callout_replaces_the_current_one_and_gets_the_answer() {
    let parameters = parameters();
    let mut pager = PagerReceiver::new(&parameters.senders, &parameters.profiles[0].addresses);
    let alerts = |replaces| PagerReaction::Alerts {
        sub: SubAddress::of::<8818>(),
        replaces,
    };
    assert_eq!(
        pager.receive(s(0), &callout(DISPATCH, 1, &[8818])),
        alerts(false)
    );
    assert_eq!(
        pager.receive(s(2), &callout(DISPATCH, 1, &[8818])),
        PagerReaction::Repeat
    );
    assert_eq!(
        pager.receive(s(9), &callout(DISPATCH, 2, &[8818])),
        alerts(true)
    );
    assert_eq!(pager.answer(s(10), true), Some((2, StatusCode(0x8000))));
    assert_eq!(pager.answer(s(11), true), None);
    assert_eq!(
        pager.receive(s(900), &callout(DISPATCH, 2, &[8818])),
        alerts(false)
    );
    assert_eq!(pager.answer(s(901), false), Some((2, StatusCode(0x8001))));
}
