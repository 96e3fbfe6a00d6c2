//! The virtual devices behind the practice port, which live in this process.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use alarmwart_core::plan::{Plan, Siren};
use alarmwart_core::receiver::Callout;
use alarmwart_core::types::{Issi, Name};
use alarmwart_device::Description;
use alarmwart_device::pei::Persona;
use alarmwart_device::port::Stream;
use alarmwart_virtual::pei::serve_radio;
use alarmwart_virtual::{Controller, Nameplate};
use tokio::runtime::Runtime;

use crate::{Error, ErrorKind, Result};

/// The name of the port behind which a virtual device waits, on every system.
pub const PRACTICE_PORT: &str = "practice";
const CABLE_BYTES: usize = 1 << 16;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    siren: Option<Name>,
    description: String,
}

/// The virtual controller that stands in for a siren's until the program ends.
pub(crate) fn controller(siren: Option<&Name>, description: &Description) -> Controller {
    static CONTROLLERS: Mutex<BTreeMap<Place, Controller>> = Mutex::new(BTreeMap::new());
    let place = Place {
        siren: siren.cloned(),
        description: description.id.clone(),
    };
    let mut controllers = CONTROLLERS.lock().unwrap_or_else(PoisonError::into_inner);
    let controller = controllers
        .entry(place)
        .or_insert_with(|| Controller::new(description.clone(), Nameplate::default()));
    controller.clone()
}

/// A cable to the PEI of the siren's practice controller.
pub(crate) fn pei(runtime: &Runtime, siren: &Name, speed: u32) -> Result<(Stream, Controller)> {
    let open_map = Description::open_map();
    let open_map = open_map.map_err(|error| Error::new(ErrorKind::BadInput, &error))?;
    let controller = controller(Some(siren), &open_map);
    let (ours, theirs) = tokio::io::duplex(CABLE_BYTES);
    let served = controller.clone();
    runtime.spawn(async move { served.serve_pei(Box::new(theirs), speed).await });
    Ok((Box::new(ours), controller))
}

/// A cable to a virtual radio that is set up as the plan wants the siren's, and that receives
/// some of the plan's alarms. Needs a Tokio runtime.
pub(crate) fn radio(plan: Option<&Plan>, id: Option<&Name>) -> Stream {
    let mut persona = Persona {
        issi: Issi::new(1_300_001),
        groups: Vec::new(),
    };
    let mut traffic = Vec::new();
    if let Some(plan) = plan
        && let Some(siren) = plan
            .sirens
            .iter()
            .find(|siren| id.is_none_or(|id| siren.id == *id))
    {
        persona.issi = siren.issi;
        persona.groups = plan.groups_of(siren);
        traffic = alarms_for(plan, siren);
    }
    let (ours, theirs) = tokio::io::duplex(CABLE_BYTES);
    tokio::spawn(async move { serve_radio(Box::new(theirs), &persona, &traffic).await });
    Box::new(ours)
}

fn alarms_for(plan: &Plan, siren: &Siren) -> Vec<Callout> {
    let parameters = plan.siren_parameters(siren);
    let senders = parameters.senders.iter().cycle();
    let mut alarms = Vec::new();
    for (address, sender) in parameters.addresses.iter().zip(senders) {
        alarms.push(Callout {
            from: sender.issi,
            gssi: address.gssi,
            number: 0,
            subs: vec![address.sub],
            text: "Übung".into(),
        });
    }
    alarms
}
