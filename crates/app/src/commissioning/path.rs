//! The one path through a siren's commissioning: what is done, and what comes next.
//!
//! It decides nothing about the controller by itself, and only words what the proof says.

use alarmwart_core::coded_enum;
use alarmwart_core::commissioning::Fulfilment;
use alarmwart_core::plan::{Plan, Siren};
use alarmwart_core::proof::{FactStatus, Proof, ProofState, Remedy};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use serde::{Deserialize, Serialize};
use serde_json::json;
use ts_rs::TS;

use super::bookmarks::Bookmarks;
use super::{guard, programming, site};
use crate::planning::records;
use crate::{OpenDistrict, Result};

const SAVED: Bookmarks = Bookmarks("saved.json");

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
    /// The next siren of the route that is not proven, going round at its end.
    pub next_siren: Option<Name>,
    /// What was saved on this computer since the siren last changed.
    pub saved: Vec<Product>,
}

pub fn of_siren(district: &OpenDistrict, id: &Name) -> Result<CommissioningPath> {
    let checked = district.checked()?;
    let plan = &checked.plan;
    let siren = records::siren(plan, id)?;
    let proof = &checked.proofs[id];
    let has_hand_work = [Remedy::EnterByHand, Remedy::CompareTable]
        .iter()
        .any(|remedy| proof.remedies.contains(remedy));
    let is_new = proof.remedies.contains(&Remedy::SetUp);
    let saved = saved_products(district, plan, siren, proof)?;
    Ok(CommissioningPath {
        stations: vec![
            plan_station(district, id, proof),
            controller_station(proof),
            radio_station(plan, siren),
            bench_station(proof),
            site_station(district, siren)?,
            report_station(&saved),
        ],
        by_hand: has_hand_work || (is_new && siren.controller_type.is_some()),
        next_siren: next_siren(district, id)?,
        saved,
    })
}

/// The mark lapses when the siren's record, its parameters or its evidence change, because the
/// saved file is then out of date.
pub fn note_saved(district: &OpenDistrict, id: &Name, product: Product) -> Result<()> {
    let checked = district.checked()?;
    let plan = &checked.plan;
    let siren = records::siren(plan, id)?;
    let proof = &checked.proofs[id];
    let mut saved = saved_products(district, plan, siren, proof)?;
    saved.retain(|&other| other != product);
    saved.push(product);
    let marks = saved.iter().map(|&saved| mark(saved, plan, siren, proof));
    SAVED.replace(district, id, marks.collect())
}

fn saved_products(
    district: &OpenDistrict,
    plan: &Plan,
    siren: &Siren,
    proof: &Proof,
) -> Result<Vec<Product>> {
    let marks = SAVED.of(district, &siren.id)?;
    let mut saved = vec![Product::Report, Product::Package];
    saved.retain(|&product| marks.contains(&mark(product, plan, siren, proof)));
    Ok(saved)
}

/// A checksum, so that none of the plan's values lie outside the district file.
fn mark(product: Product, plan: &Plan, siren: &Siren, proof: &Proof) -> String {
    let content = json!([product, siren, plan.siren_parameters(siren), proof.newest]);
    format!("{:08x}", crc32fast::hash(content.to_string().as_bytes()))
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

fn plan_station(district: &OpenDistrict, id: &Name, proof: &Proof) -> StationProgress {
    if proof.state == ProofState::Incomplete {
        Station::Plan.is(StationState::Open, text!("path-plan-incomplete"))
    } else if guard::sound_parameters(district, id).is_err() {
        Station::Plan.is(StationState::Wrong, text!("path-plan-blocked"))
    } else {
        Station::Plan.is(StationState::Done, text!("path-plan-done"))
    }
}

fn controller_station(proof: &Proof) -> StationProgress {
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

fn radio_station(plan: &Plan, siren: &Siren) -> StationProgress {
    let known = &siren.radio.groups;
    if known.is_empty() {
        return Station::Radio.is(StationState::Open, text!("path-radio-open"));
    }
    match plan
        .groups_of(siren)
        .iter()
        .find(|gssi| !known.contains(gssi))
    {
        Some(gssi) => Station::Radio.is(StationState::Wrong, text!("radio-lacks-group", gssi)),
        None => Station::Radio.is(StationState::Done, text!("path-radio-done")),
    }
}

fn bench_station(proof: &Proof) -> StationProgress {
    if contradicts(proof, Remedy::BenchTest) {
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
    let next = others.find(|siren| siren.proof != ProofState::Proven);
    Ok(next.map(|siren| siren.id))
}
