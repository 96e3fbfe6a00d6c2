//! Takes a fresh demo district to the middle of its work, so that every screen shows something.
//!
//! It goes by ordinary changes and journal entries, which leaves a history as well. No controller
//! was read for these entries, and each names a port and a device that say so.

use alarmwart_core::plan::{AreaLevel, Plan, RecordKey, Siren, SirenStatus};
use alarmwart_core::proof::{Journal, Labels, Reading};
use alarmwart_core::text;
use alarmwart_core::types::{Name, Programme};
use alarmwart_device::{Outcome, Registers, Snapshot};

use crate::journal::{Context, Method, Purpose, Run};
use crate::pagers::work_list;
use crate::{OpenDistrict, Result};

const FICTITIOUS: &str = "DEMO (fiktiv)";

/// How far the installer has come with a siren.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Visit {
    ReadBack,
    /// The controller was found with one sender missing.
    Differing,
    /// The maker's table showed all but the senders.
    PartlyCompared,
    NotYet,
    /// Not even its kind is known.
    Unsurveyed,
}

/// It repeats every 24 sirens. Every eighth siren of the demo is only planned.
fn visit_of(position: usize) -> Visit {
    match (position + 1) % 24 {
        0 => Visit::Unsurveyed,
        8 | 16 | 22 | 23 => Visit::NotYet,
        5 | 19 => Visit::Differing,
        4 | 11 | 21 => Visit::PartlyCompared,
        _ => Visit::ReadBack,
    }
}

pub(super) fn tell(district: &OpenDistrict) -> Result<()> {
    district.change(&text!("demo-change-areas"), forget_all_clears)?;
    let fresh = district.plan()?;
    let visits: Vec<(&Siren, Visit)> = fresh
        .sirens
        .iter()
        .enumerate()
        .map(|(position, siren)| (siren, visit_of(position)))
        .collect();
    district.change(&text!("demo-change-sites"), |plan| {
        for &(siren, visit) in &visits {
            plan.sirens
                .update(&siren.id, |siren| match_site(siren, visit));
        }
        Ok(())
    })?;
    note_runs(district, &visits)?;
    work_list::mark_done(district, &work_list::ready(district, None)?, None)?;
    replace_a_pager(district)
}

/// Warnings that share a cause and a fix. The localities still give their sirens the all-clear.
fn forget_all_clears(plan: &mut Plan) -> Result<()> {
    let forgetful: Vec<Name> = plan
        .areas
        .iter()
        .filter(|area| area.level == AreaLevel::Municipality)
        .map(|area| area.name.clone())
        .take(2)
        .collect();
    for name in &forgetful {
        plan.areas.update(name, |area| {
            area.programmes
                .retain(|&programme| programme != Programme::AllClear);
        });
    }
    Ok(())
}

fn match_site(siren: &mut Siren, visit: Visit) {
    match visit {
        Visit::ReadBack => siren.status = SirenStatus::InService,
        Visit::Differing | Visit::PartlyCompared => {}
        Visit::NotYet | Visit::Unsurveyed => {
            siren.site.commissioned_on = None;
            siren.site.approved_on = None;
            siren.site.approval_reference = None;
        }
    }
    if visit == Visit::Unsurveyed {
        siren.kind = None;
    }
}

fn note_runs(district: &OpenDistrict, visits: &[(&Siren, Visit)]) -> Result<()> {
    let (plan, journal) = (district.plan()?, district.journal()?);
    district.write(|transaction| {
        for &(siren, visit) in visits {
            if let Some(run) = run_for(&plan, &journal, siren, visit) {
                transaction.append(&siren.id, &run)?;
            }
        }
        Ok(())
    })
}

fn run_for(plan: &Plan, journal: &Journal, siren: &Siren, visit: Visit) -> Option<Run> {
    let mut held = plan.siren_parameters(siren);
    let context = Context::new(journal, siren, held.clone(), &Labels::default());
    let mut run = Run::new(
        Purpose::Verify,
        Method::ReadBack,
        Outcome::Verified,
        context,
    );
    run.port = Some(FICTITIOUS.to_owned());
    match visit {
        Visit::NotYet | Visit::Unsurveyed => return None,
        Visit::PartlyCompared => {
            run.purpose = Purpose::Manual;
            run.method = Method::Compared;
            run.table = Some(Reading {
                senders: None,
                ..Reading::whole(&held)
            });
            return Some(run);
        }
        Visit::Differing => {
            held.senders.pop();
            run.outcome = Outcome::HoldsOld;
        }
        Visit::ReadBack => {}
    }
    run.holds = Some(Snapshot {
        device: FICTITIOUS.to_owned(),
        image: Registers::default(),
        parameters: held,
        unreadable: Vec::new(),
        gaps: Vec::new(),
    });
    Some(run)
}

fn replace_a_pager(district: &OpenDistrict) -> Result<()> {
    let Some(id) = district.plan()?.pagers.keys().next().cloned() else {
        return Ok(());
    };
    let label = text!("change-edited", record = RecordKey::Pager(id.clone()));
    let serial = "DEMO-ERSATZ".parse()?;
    district.change(&label, |plan| {
        plan.pagers.update(&id, |pager| pager.serial = Some(serial));
        Ok(())
    })?;
    Ok(())
}
