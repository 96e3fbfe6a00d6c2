//! Puts a district, or some of its sirens, into a package.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use alarmwart_core::merge::Replica;
use alarmwart_core::plan::{Plan, RecordKey};
use alarmwart_core::proof::Journal;
use alarmwart_core::text;
use alarmwart_core::types::{Name, Note};
use alarmwart_exchange::package::{Enclosure, Package, WriteError};
use alarmwart_store::{Position, SharedFact, Store};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Progress;
use super::ledger::Handover;
use crate::district::{backups, stamp};
use crate::journal::{any_device, partial_copy, rolls};
use crate::{Checked, Error, Job, OpenDistrict, Result, files};

/// What goes into a package.
#[derive(Debug, Default, Deserialize, TS)]
pub struct Packing {
    /// The whole district if there are none.
    pub sirens: Vec<Name>,
    pub with_holders: bool,
    pub password: Option<String>,
    /// The sirens still list them, and a later package can bring their contents.
    #[serde(default)]
    pub without_attachments: bool,
    /// The headings of the sirens' kept columns that go along. By default a whole district has all,
    /// and a package of some sirens has none.
    #[serde(default)]
    pub kept_columns: Option<BTreeSet<Name>>,
}

/// One of the kept columns of a package's sirens.
#[derive(Debug, Serialize, TS)]
pub struct PackedColumn {
    pub heading: Name,
    pub example: Note,
    pub goes_along: bool,
}

impl Packing {
    /// `None` if all go along.
    fn chosen_columns(&self) -> Option<BTreeSet<Name>> {
        let by_default = || (!self.sirens.is_empty()).then(BTreeSet::new);
        self.kept_columns.clone().or_else(by_default)
    }
}

/// The kept columns that the package's sirens have. It refuses a chosen one that no siren has.
pub fn packed_columns(district: &OpenDistrict, packing: &Packing) -> Result<Vec<PackedColumn>> {
    let (plan, chosen) = (district.plan()?, packing.chosen_columns());
    let is_known = |heading| {
        plan.sirens
            .iter()
            .any(|siren| siren.kept_columns.contains_key::<Name>(heading))
    };
    if let Some(heading) = chosen.iter().flatten().find(|&heading| !is_known(heading)) {
        return Err(Error::bad_input(text!("package-no-such-column", heading)));
    }
    let sirens = plan.sirens.iter();
    let sirens =
        sirens.filter(|siren| packing.sirens.is_empty() || packing.sirens.contains(&siren.id));
    let examples = BTreeMap::from_iter(sirens.flat_map(|siren| &siren.kept_columns));
    let columns = examples.into_iter().map(|(heading, example)| PackedColumn {
        goes_along: chosen
            .as_ref()
            .is_none_or(|chosen| chosen.contains(heading)),
        heading: heading.clone(),
        example: example.clone(),
    });
    Ok(columns.collect())
}

/// Writes a package, with progress. If it is cancelled, `target` stays as it was.
pub fn pack_watched(
    district: &OpenDistrict,
    packing: &Packing,
    target: &Path,
    job: &Job<Progress>,
) -> Result<()> {
    // Only a part of a district needs to be told what the whole one finds.
    let is_part = !packing.sirens.is_empty();
    let whole = is_part.then(|| district.checked()).transpose()?;
    let (package, until) = district.read(|store| {
        Ok((
            assemble(store, packing, whole.as_deref())?,
            store.position(),
        ))
    })?;
    let enclosures = if packing.without_attachments {
        Vec::new()
    } else {
        district.read(|store| enclosures(store, &package.replica.plan, &package.journal))?
    };
    files::write_with(target, |output| {
        let password = packing.password.as_deref();
        let total = enclosures.len();
        let mut done = 0;
        let written = package.write_to(output, password, &enclosures, |id| {
            job.go_on()?;
            job.announce(Progress { done, total });
            done += 1;
            fetch(district, id)
        });
        written.map_err(|failure| match failure {
            WriteError::Refused(cause) => Error::bad_input(cause),
            WriteError::Attachment(error) => error,
            WriteError::Output(error) => files::unwritable(target, &error),
        })
    })?;
    if !packing.without_attachments {
        let (after, sirens) = (Position::default(), packing.sirens.clone());
        Handover {
            after,
            until,
            sirens,
            lacks_holders: !packing.with_holders,
            kept_columns: packing.chosen_columns(),
        }
        .note(district);
    }
    Ok(())
}

fn assemble(
    store: &mut Store,
    packing: &Packing,
    whole: Option<&Checked>,
) -> Result<Package<Vec<SharedFact>>> {
    let mut replica = store.replica()?;
    let mut journal = store.shared_facts()?;
    if !packing.with_holders {
        replica = replica.without_holders();
    }
    if let Some(whole) = whole {
        replica = replica.only_sirens(&packing.sirens)?;
        keep_entries_of_sirens(&mut journal, &replica, &whole.journal);
    }
    if let Some(headings) = packing.chosen_columns() {
        replica = replica.only_kept_columns(&headings);
    }
    let part = whole.map(|whole| (&replica, &whole.findings));
    partial_copy::pack(store, &mut journal, part, &stamp())?;
    Ok(Package {
        district: store.uid()?,
        replica,
        journal,
        attachments: BTreeMap::new(),
    })
}

/// Another siren's read-back goes along if it shows where one of these sirens' controllers went.
fn keep_entries_of_sirens(journal: &mut Vec<SharedFact>, part: &Replica, evidence: &Journal) {
    let mut identities = BTreeSet::new();
    let mut sightings = BTreeSet::new();
    for siren in part.plan.sirens.iter() {
        identities.extend(part.identity(&RecordKey::Siren(siren.id.clone())).names());
        sightings.extend(
            evidence
                .sightings_elsewhere(siren)
                .iter()
                .map(|sighting| &sighting.id),
        );
    }
    for fact in journal.iter_mut() {
        if rolls::names_any(fact, &identities) {
            continue;
        }
        fact.entries.retain(|entry| {
            sightings.contains(&entry.uid)
                || entry
                    .identity
                    .as_ref()
                    .is_some_and(|name| identities.contains(name))
        });
    }
    journal.retain(|fact| !fact.entries.is_empty());
}

/// The plan's attachments and the faults' photos, but for those that never reached this copy.
fn enclosures(store: &Store, plan: &Plan, journal: &[SharedFact]) -> Result<Vec<Enclosure>> {
    let mut ids: BTreeSet<String> = journal.iter().filter_map(any_device::photo_of).collect();
    for siren in plan.sirens.iter() {
        ids.extend(siren.site.attachments.keys().map(ToString::to_string));
    }
    ids.extend(plan.forms.iter().map(|form| form.attachment.to_string()));
    let mut enclosures = Vec::new();
    for id in ids {
        if let Some(info) = store.attachment_info(&id)? {
            enclosures.push(Enclosure {
                id: info.id,
                bytes: info.bytes.into(),
            });
        }
    }
    Ok(enclosures)
}

/// The district is locked for one attachment at a time, so that the window can go on working.
fn fetch(district: &OpenDistrict, id: &str) -> Result<Vec<u8>> {
    let content = district.read(|store| backups::attachment(store, id))?;
    content.ok_or_else(|| {
        Error::bad_input(text!("attachment-missing", id)).with_advice(text!("package-leave-out"))
    })
}
