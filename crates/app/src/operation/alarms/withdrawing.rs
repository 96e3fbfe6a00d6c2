//! Takes back an alarm, or one siren's results of it.

use alarmwart_core::operation::{Occasion, Report};
use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use alarmwart_core::types::{Name, Note};
use serde::Serialize;
use ts_rs::TS;

use super::changes::{Changes, FaultChange, ProofChange};
use super::on_record::AlarmsOnRecord;
use super::{AlarmAccount, Correction};
use crate::journal::Operation;
use crate::operation::device::check_free_of_holders;
use crate::planning::records;
use crate::{Error, OpenDistrict, Result};

/// What a withdrawal does to faults and proofs.
#[derive(Debug, Serialize, TS)]
pub struct WithdrawalEffects {
    pub fault_changes: Vec<FaultChange>,
    pub proof_changes: Vec<ProofChange>,
}

/// Withdraws a whole alarm, or one siren's results of it, with the faults that they opened. What
/// its log said about the sirens' condition stays.
pub fn withdraw(
    district: &OpenDistrict,
    occasion: &Occasion,
    siren: Option<&Name>,
    reason: Note,
) -> Result<()> {
    let plan = district.plan()?;
    check_free_of_holders(&plan, Some(&reason))?;
    let alarms = district.read(AlarmsOnRecord::read)?;
    let operation = district.read(Operation::read)?;
    let changes = Changes {
        reason: Some(reason),
        ..withdrawing(&plan, &alarms, &operation, occasion, siren)?
    };
    district.write(|transaction| changes.store(transaction, &alarms.rolls))
}

/// Returns what [`withdraw`] would change, and changes nothing.
pub fn withdrawal_effects(
    district: &OpenDistrict,
    occasion: &Occasion,
    siren: Option<&Name>,
) -> Result<WithdrawalEffects> {
    let checked = district.checked()?;
    let alarms = district.read(AlarmsOnRecord::read)?;
    let operation = &checked.stored().operation;
    let effects =
        withdrawing(&checked.plan, &alarms, operation, occasion, siren)?.effects(&checked);
    Ok(WithdrawalEffects {
        fault_changes: effects.faults,
        proof_changes: effects.proofs,
    })
}

fn withdrawing(
    plan: &Plan,
    alarms: &AlarmsOnRecord,
    operation: &Operation,
    occasion: &Occasion,
    siren: Option<&Name>,
) -> Result<Changes> {
    let mut results = alarms.standing(occasion);
    if let Some(id) = siren {
        records::siren(plan, id)?;
        results
            .retain(|stored| stored.siren == *id && stored.entry.result.report != Report::Nothing);
    }
    if results.is_empty() {
        return Err(Error::bad_input(match siren {
            Some(siren) => text!("alarm-no-result", siren),
            None => text!("alarm-not-on-record"),
        }));
    }
    let mut changes = Changes::default();
    for result in &results {
        changes.withdraw(result, operation);
    }
    Ok(changes)
}

/// Whether withdrawing this alarm looks like a command that was run twice, and would hide a failure.
///
/// Alarms are numbered from the newest, so one that is withdrawn leaves its number to the next.
/// This is true if the alarm got its number that way, from a withdrawal with the same reason.
pub fn repeats_withdrawal(
    district: &OpenDistrict,
    occasion: &Occasion,
    reason: &Note,
) -> Result<bool> {
    let alarms = district.read(AlarmsOnRecord::read)?;
    let standing = alarms.distinct().into_iter();
    let standing = standing.map(|entry| entry.result.occasion);
    let next_newer = standing.filter(|other| other > occasion).min();
    Ok(alarms.withdrawn(None).iter().any(|stored| {
        let withdrawn = stored.entry.result.occasion;
        withdrawn > *occasion
            && next_newer.is_none_or(|newer| withdrawn < newer)
            && alarms.withdrawal_of(stored).is_some_and(|withdrawal| {
                withdrawal.reason.as_ref() == Some(reason)
                    && alarms.had_failure_by(occasion, withdrawal.at)
            })
    }))
}

/// Whether a correction looks like a command that was run twice: the alarm that it would make is on
/// record already, and another was withdrawn for the same reason.
pub fn repeats_correction(district: &OpenDistrict, account: &AlarmAccount) -> Result<bool> {
    let Some(Correction {
        alarm: Some(corrected),
        reason,
    }) = &account.corrects
    else {
        return Ok(false);
    };
    let alarms = district.read(AlarmsOnRecord::read)?;
    if *corrected == account.occasion || alarms.standing(&account.occasion).is_empty() {
        return Ok(false);
    }
    let withdrawn = alarms.withdrawn(None).into_iter();
    let mut withdrawals = withdrawn.filter_map(|stored| stored.withdrawal);
    Ok(withdrawals.any(|withdrawal| withdrawal.reason == *reason))
}
