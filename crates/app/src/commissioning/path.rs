//! The one path through a siren's commissioning: what is done, and what comes next.
//!
//! It decides nothing by itself, and only words what the siren's proof and readiness say.

use alarmwart_core::coded_enum;
use alarmwart_core::commissioning::Fulfilment;
use alarmwart_core::plan::Siren;
use alarmwart_core::proof::{FactStatus, Proof, ProofState, Remedy};
use alarmwart_core::readiness::{Readiness, Reason, ReasonKind};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use serde::{Deserialize, Serialize};
use serde_json::json;
use ts_rs::TS;

pub use super::way::SetUpWay;
use super::way::was_read_back;
use super::{programming, site};
use crate::district::bookmarks::SAVED;
use crate::planning::records;
use crate::{Checked, OpenDistrict, Result};

coded_enum! {
    /// In the order of the work.
    pub enum Station as "station" {
        Plan = "plan",
        Controller = "controller",
        Radio = "radio",
        Bench = "bench",
        Site = "site",
        Report = "report",
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum StationState {
    Done,
    Open,
    Wrong,
}

#[derive(Debug, Serialize, TS)]
pub struct StationProgress {
    pub station: Station,
    pub state: StationState,
    /// What was done there, or what is left.
    pub note: Text,
}

/// A file that the path ends with.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
#[ts(rename = "PathProduct")]
pub enum Product {
    Report,
    Package,
}

#[derive(Debug, Serialize, TS)]
pub struct CommissioningPath {
    pub stations: Vec<StationProgress>,
    /// The controller is set up with its maker's tool, and not over the service port.
    pub by_hand: bool,
    /// What the siren's controller type says about that. None if it has no type.
    pub way: Option<SetUpWay>,
    /// The siren was set up by hand and is proven, so its maker's file can be learned.
    pub offers_learning: bool,
    /// The next siren of the route that is not ready, going round at its end.
    pub next_siren: Option<Name>,
    /// What was saved on this computer since the siren last changed.
    pub saved: Vec<Product>,
}

pub fn of_siren(district: &OpenDistrict, id: &Name) -> Result<CommissioningPath> {
    let checked = district.checked()?;
    let plan = &checked.plan;
    let siren = records::siren(plan, id)?;
    let (proof, readiness) = (checked.proof(siren), &checked.all_readiness()[id]);
    let has_hand_work = [Remedy::EnterByHand, Remedy::CompareTable]
        .iter()
        .any(|remedy| proof.remedies.contains(remedy));
    let way = SetUpWay::of(plan, &checked.journal, siren);
    let has_no_driver = matches!(way, Some(SetUpWay::File | SetUpWay::Sheet));
    let is_read_back = was_read_back(&checked.journal, siren);
    let saved = saved_products(district, &checked, siren)?;
    Ok(CommissioningPath {
        stations: vec![
            plan_station(proof, readiness),
            controller_station(proof, readiness),
            radio_station(readiness),
            bench_station(proof, readiness),
            site_station(district, siren)?,
            report_station(&saved),
        ],
        by_hand: has_hand_work || (has_no_driver && !is_read_back),
        offers_learning: proof.state == ProofState::Proven
            && way != Some(SetUpWay::File)
            && !is_read_back,
        way,
        next_siren: next_siren(district, id)?,
        saved,
    })
}

/// The mark lapses when the siren's record, its parameters, its evidence or its readiness change,
/// because the saved file is then out of date.
pub fn note_saved(district: &OpenDistrict, id: &Name, product: Product) -> Result<()> {
    let checked = district.checked()?;
    let siren = records::siren(&checked.plan, id)?;
    let mut saved = saved_products(district, &checked, siren)?;
    saved.retain(|&other| other != product);
    saved.push(product);
    let marks = saved.iter().map(|&saved| mark(saved, &checked, siren));
    SAVED.replace(district, id, marks.collect())
}

fn saved_products(
    district: &OpenDistrict,
    checked: &Checked,
    siren: &Siren,
) -> Result<Vec<Product>> {
    let marks = SAVED.of(district, &siren.id)?;
    let mut saved = vec![Product::Report, Product::Package];
    saved.retain(|&product| marks.contains(&mark(product, checked, siren)));
    Ok(saved)
}

/// A checksum, so that none of the plan's values lie outside the district file.
fn mark(product: Product, checked: &Checked, siren: &Siren) -> String {
    let parameters = checked.plan.siren_parameters(siren);
    let newest = &checked.proof(siren).newest;
    let mut content = json!([product, siren, parameters, newest]).to_string();
    for reason in &checked.all_readiness()[&siren.id].reasons {
        if !reason.kind.is_about_proof() {
            content.push_str(reason.kind.code());
        }
    }
    format!("{:08x}", crc32fast::hash(content.as_bytes()))
}

impl Station {
    fn is(self, state: StationState, note: Text) -> StationProgress {
        StationProgress {
            station: self,
            state,
            note,
        }
    }
}

fn reason_of(readiness: &Readiness, is_wanted: fn(ReasonKind) -> bool) -> Option<&Reason> {
    let mut reasons = readiness.reasons.iter();
    reasons.find(|reason| is_wanted(reason.kind))
}

fn plan_station(proof: &Proof, readiness: &Readiness) -> StationProgress {
    if proof.state == ProofState::Incomplete {
        Station::Plan.is(StationState::Open, text!("path-plan-incomplete"))
    } else if readiness.has(ReasonKind::PlanError) {
        Station::Plan.is(StationState::Wrong, text!("path-plan-blocked"))
    } else if let Some(reason) = reason_of(readiness, |kind| kind == ReasonKind::MissesWarntag) {
        Station::Plan.is(StationState::Wrong, reason.dated())
    } else {
        Station::Plan.is(StationState::Done, text!("path-plan-done"))
    }
}

fn controller_station(proof: &Proof, readiness: &Readiness) -> StationProgress {
    let is_state_bit = |kind| matches!(kind, ReasonKind::SwitchedOff | ReasonKind::NoPower);
    if let Some(reason) = reason_of(readiness, is_state_bit) {
        return Station::Controller.is(StationState::Wrong, reason.advice());
    }
    if readiness.has(ReasonKind::NotSetUp) {
        return Station::Controller.is(StationState::Open, Remedy::SetUp.label());
    }
    let mut remedies = proof.remedies.iter();
    let remedy = remedies.find(|&&remedy| remedy != Remedy::BenchTest);
    match remedy {
        None if proof.state == ProofState::Proven => {
            Station::Controller.is(StationState::Done, text!("path-controller-done"))
        }
        None => Station::Controller.is(StationState::Done, text!("path-controller-entered")),
        Some(&remedy) if contradicts(proof, remedy) => {
            Station::Controller.is(StationState::Wrong, text!("path-controller-wrong"))
        }
        Some(remedy) => Station::Controller.is(StationState::Open, remedy.label()),
    }
}

fn radio_station(readiness: &Readiness) -> StationProgress {
    match reason_of(readiness, ReasonKind::is_about_radio) {
        Some(reason) if reason.kind == ReasonKind::RadioWithdrawn => {
            Station::Radio.is(StationState::Open, reason.advice())
        }
        Some(reason) => Station::Radio.is(StationState::Wrong, reason.advice()),
        None if readiness.has(ReasonKind::RadioUnchecked) => {
            Station::Radio.is(StationState::Open, text!("path-radio-open"))
        }
        None => Station::Radio.is(StationState::Done, text!("path-radio-done")),
    }
}

fn bench_station(proof: &Proof, readiness: &Readiness) -> StationProgress {
    if let Some(reason) = reason_of(readiness, ReasonKind::is_about_bench_test) {
        Station::Bench.is(StationState::Wrong, reason.advice())
    } else if contradicts(proof, Remedy::BenchTest) {
        Station::Bench.is(StationState::Wrong, text!("path-bench-failed"))
    } else if proof.remedies.contains(&Remedy::BenchTest) {
        Station::Bench.is(StationState::Open, text!("path-bench-needed"))
    } else if proof.is_tested {
        Station::Bench.is(StationState::Done, text!("path-bench-done"))
    } else {
        Station::Bench.is(StationState::Open, text!("path-bench-open"))
    }
}

fn site_station(district: &OpenDistrict, siren: &Siren) -> Result<StationProgress> {
    let items = site::form(district, &siren.id)?.checklist;
    let total = items.len();
    let met = items
        .iter()
        .filter(|item| item.standing == Fulfilment::Met)
        .count();
    let note = text!(
        "path-site",
        met,
        total,
        photos = siren.site.attachments.len()
    );
    let state = if met == total {
        StationState::Done
    } else {
        StationState::Open
    };
    Ok(Station::Site.is(state, note))
}

fn report_station(saved: &[Product]) -> StationProgress {
    if saved.contains(&Product::Report) {
        Station::Report.is(StationState::Done, text!("path-report-done"))
    } else {
        Station::Report.is(StationState::Open, text!("path-report-open"))
    }
}

fn contradicts(proof: &Proof, remedy: Remedy) -> bool {
    let mut facts = proof.facts.iter();
    facts.any(|fact| fact.status == FactStatus::Contradicted && fact.remedy == Some(remedy))
}

fn next_siren(district: &OpenDistrict, id: &Name) -> Result<Option<Name>> {
    let mut route = programming::holdings(district)?;
    let position = route.iter().position(|siren| siren.id == *id);
    route.rotate_left(position.unwrap_or_default());
    let mut others = route.into_iter().filter(|siren| siren.id != *id);
    let next = others.find(|siren| siren.readiness.state.needs_work());
    Ok(next.map(|siren| siren.id))
}
