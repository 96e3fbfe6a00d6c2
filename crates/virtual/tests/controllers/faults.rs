//! The clock is Tokio's paused one, so the seconds here take no time on any machine.

use std::time::Duration;

use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::text::Explain;
use alarmwart_device::{DeviceError, Monitor, Outcome, Phase, Written};
use alarmwart_virtual::{Controller, Fault, Injection};
use tokio::time::Instant;
use tokio_util::sync::CancellationToken;

use crate::support::{drivers, holding, old_and_new, program, program_watched};

/// Runs `check` for every driver, with the fault at every request of a run.
async fn at_every_request(fault: Fault, check: impl Fn(&str, &Result<Written, DeviceError>)) {
    let [old, new] = old_and_new();
    for description in drivers() {
        let undisturbed = holding(&description, &old).await;
        program(&undisturbed, &description, &new).await.unwrap();
        for at in 1..=undisturbed.requests() {
            let case = format!("{} with {fault}@{at}", description.id);
            let controller = holding(&description, &old).await;
            controller.inject(&[Injection { fault, at }]);
            let start = Instant::now();
            let result = program(&controller, &description, &new).await;
            check(&case, &result);
            assert_is_honest(&case, &result, &controller, &old, &new);
            if !matches!(&result, Ok(written) if written.outcome == Outcome::Verified) {
                assert!(
                    start.elapsed() <= Duration::from_secs(15),
                    "{case} took {:?}",
                    start.elapsed()
                );
            }

            controller.inject(&[]);
            let again = program(&controller, &description, &new).await.unwrap();
            assert!(
                matches!(again.outcome, Outcome::Verified | Outcome::Unchanged)
                    && controller.holds().unwrap().matches(&new),
                "{case}: the second run failed"
            );
        }
    }
}

fn assert_is_honest(
    case: &str,
    result: &Result<Written, DeviceError>,
    controller: &Controller,
    old: &SirenParameters,
    new: &SirenParameters,
) {
    let holds = |parameters| {
        controller
            .holds()
            .is_some_and(|held| held.matches(parameters))
    };
    let true_to_life = match result.as_ref().map(|written| written.outcome) {
        Ok(Outcome::Verified | Outcome::Unchanged) => holds(new),
        Ok(Outcome::HoldsOld) | Err(_) => holds(old),
        Ok(Outcome::HoldsOther) => !holds(old) && !holds(new),
        Ok(Outcome::Unknown) => true,
    };
    assert!(
        true_to_life,
        "{case} reported {:?}",
        result.as_ref().map(|written| written.outcome)
    );
}

#[tokio::test(start_paused = true)]
async fn a_poor_line_still_ends_verified() {
    use Fault::{
        BootBanner, CorruptReply, Echo, LateReply, LostCommitReply, LostReply, SplitReplies,
        StrayBytes,
    };
    for fault in [
        LostReply,
        CorruptReply,
        SplitReplies,
        LateReply,
        Echo,
        StrayBytes,
        BootBanner,
        LostCommitReply,
        Fault::Acknowledge,
        Fault::GatewayTimeout,
        Fault::SlowTurnaround,
    ] {
        at_every_request(fault, |case, result| {
            assert_eq!(
                result.as_ref().map(|written| written.outcome),
                Ok(Outcome::Verified),
                "{case}"
            )
        })
        .await;
    }
}

#[tokio::test(start_paused = true)]
async fn a_dead_line_stops_the_run_with_advice() {
    for fault in [
        Fault::Silent,
        Fault::Garbage,
        Fault::Unplug,
        Fault::GatewayAlone,
        Fault::StaysBusy,
    ] {
        at_every_request(fault, |case, result| {
            let error = result
                .as_ref()
                .map_or_else(Some, |written| written.error.as_ref());
            assert!(error.and_then(Explain::advice).is_some(), "{case}");
        })
        .await;
    }
}

#[tokio::test(start_paused = true)]
async fn a_restart_or_a_sounding_siren_is_reported_truly() {
    for fault in [Fault::Restart, Fault::Sounding] {
        at_every_request(fault, |case, result| {
            assert_ne!(result.as_ref().unwrap().outcome, Outcome::Unknown, "{case}")
        })
        .await;
    }
}

#[tokio::test(start_paused = true)]
async fn the_read_back_exposes_a_lying_controller() {
    let [old, new] = old_and_new();
    for description in drivers() {
        for (fault, outcome) in [
            (Fault::Sounding, Outcome::HoldsOld),
            (Fault::NotStoring, Outcome::HoldsOld),
            (Fault::StoringOther, Outcome::HoldsOther),
        ] {
            let controller = holding(&description, &old).await;
            controller.inject(&[Injection { fault, at: 1 }]);
            let result = program(&controller, &description, &new).await;
            assert_eq!(
                result.as_ref().unwrap().outcome,
                outcome,
                "{} with {fault}",
                description.id
            );
            assert_is_honest(&description.id, &result, &controller, &old, &new);
        }
    }
}

#[tokio::test(start_paused = true)]
async fn cancelling_in_mid_write_leaves_the_old_parameters() {
    let [old, new] = old_and_new();
    for description in drivers() {
        let (controller, cancel) = (holding(&description, &old).await, CancellationToken::new());
        let monitor = Monitor::new(cancel.clone(), move |phase, done, _| {
            if phase == Phase::Writing && done > 0 {
                cancel.cancel()
            }
        });
        assert_eq!(
            program_watched(&controller, &description, &new, monitor)
                .await
                .unwrap()
                .outcome,
            Outcome::HoldsOld
        );
        assert!(controller.holds().unwrap().matches(&old));
    }
}
