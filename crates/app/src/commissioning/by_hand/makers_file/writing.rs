//! Writing the files for the maker's tool, and remembering on this computer what was written.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use alarmwart_core::plan::{FileLayout, Plan, Siren};
use alarmwart_core::text;
use alarmwart_core::text::{Text, natural};
use alarmwart_core::types::{Address, Name};
use alarmwart_exchange::makers_file::{self, ByHand, MAX_BYTES, WrittenFile};
use serde::Serialize;
use ts_rs::TS;

use super::{LayoutView, is_proven, layout_of, required_layout, values_of};
use crate::commissioning::guard;
use crate::district::bookmarks::WRITTEN;
use crate::planning::records;
use crate::{Error, OpenDistrict, Result, files};

const FILE_MARK: &str = "file ";
const MAX_FILE_MARKS: usize = 16;

/// A file that was written.
#[derive(Debug, Serialize, TS)]
pub struct SavedFile {
    pub file: PathBuf,
    pub by_hand: Vec<ByHand>,
}

/// One siren of a job: its file, or why it has none.
#[derive(Debug, Serialize, TS)]
pub struct FileForSiren {
    pub siren: Name,
    pub file: Option<PathBuf>,
    pub by_hand: Vec<ByHand>,
    pub refusal: Option<Text>,
    /// What became of an earlier file of this name.
    pub note: Option<Text>,
}

/// What writing a siren's file would give.
#[derive(Debug, Serialize, TS)]
pub struct FileOutlook {
    pub controller_type: Name,
    pub layout: LayoutView,
    pub file_name: String,
    pub by_hand: Vec<ByHand>,
    /// Why no file can be written.
    pub refusal: Option<Error>,
}

/// Writes a siren's file from `base`, which is a file of the maker's tool, or else from the example.
pub fn write(
    district: &OpenDistrict,
    id: &Name,
    output: &Path,
    base: Option<&Path>,
) -> Result<SavedFile> {
    if let Some(base) = base {
        files::check_apart(output, base)?;
    }
    let written = draft(district, id, base)?;
    files::write(output, &written.bytes)?;
    let mut marks = WRITTEN.of(district, id)?;
    marks.retain(|mark| mark.starts_with(FILE_MARK));
    marks.insert(0, file_mark(output, &written.bytes));
    marks.truncate(MAX_FILE_MARKS);
    marks.extend(
        written
            .base_lacked
            .iter()
            .map(|&address| address_mark(address)),
    );
    WRITTEN.replace(district, id, marks)?;
    Ok(SavedFile {
        file: output.to_owned(),
        by_hand: written.by_hand,
    })
}

fn draft(district: &OpenDistrict, id: &Name, base: Option<&Path>) -> Result<WrittenFile> {
    guard::sound_parameters(district, id)?;
    let plan = district.plan()?;
    let siren = records::siren(&plan, id)?;
    let layout = required_layout(&plan, siren)?;
    let bytes = base.map(|base| files::read(base, MAX_BYTES)).transpose()?;
    makers_file::write(layout, &values_of(&plan, siren), bytes.as_deref()).map_err(|cause| {
        let advice = match base {
            Some(_) => text!("makers-file-without-base-advice"),
            None => text!("makers-file-use-sheet"),
        };
        Error::refused(text!("makers-file-not-written", siren = id, cause)).with_advice(advice)
    })
}

/// Returns None for a siren whose controller type has no layout.
pub fn outlook(
    district: &OpenDistrict,
    id: &Name,
    base: Option<&Path>,
) -> Result<Option<FileOutlook>> {
    let plan = district.plan()?;
    let siren = records::siren(&plan, id)?;
    let (Some(controller_type), Some(layout)) = (&siren.controller_type, layout_of(&plan, siren))
    else {
        return Ok(None);
    };
    let (by_hand, refusal) = match draft(district, id, base) {
        Ok(written) => (written.by_hand, None),
        Err(refusal) => (Vec::new(), Some(refusal)),
    };
    Ok(Some(FileOutlook {
        controller_type: controller_type.clone(),
        layout: LayoutView::of(layout),
        file_name: file_name(id, layout),
        by_hand,
        refusal,
    }))
}

/// Writes into `folder` a file for each siren that has a controller type and is not proven yet.
///
/// A siren that gets none does not hold up the others. With `only_type`, other types are left out.
pub fn write_all(
    district: &OpenDistrict,
    only_type: Option<&Name>,
    folder: &Path,
) -> Result<Vec<FileForSiren>> {
    let plan = district.plan()?;
    let sirens = job(district, &plan, only_type)?;
    if sirens.is_empty() {
        return Err(Error::refused(text!("makers-file-no-job")));
    }
    files::create_private_folder(folder).map_err(|error| files::unwritable(folder, &error))?;
    let mut names = BTreeSet::new();
    let mut outcomes = Vec::new();
    for siren in sirens {
        let mut earlier = None;
        let saved = required_layout(&plan, siren).and_then(|layout| {
            let path = folder.join(files::unused_name(
                &file_name(&siren.id, layout),
                &mut names,
            ));
            earlier = path.exists().then(|| path.clone());
            write(district, &siren.id, &path, None)
        });
        let (file, by_hand, refusal) = match saved {
            Ok(saved) => (Some(saved.file), saved.by_hand, None),
            Err(refusal) => (None, Vec::new(), Some(refusal.text)),
        };
        outcomes.push(FileForSiren {
            siren: siren.id.clone(),
            note: earlier.map(|path| match file {
                Some(_) => text!("makers-file-replaced"),
                None => text!("makers-file-stale", path),
            }),
            file,
            by_hand,
            refusal,
        });
    }
    Ok(outcomes)
}

/// A type counts if it has a layout for either kind, so that the other kind's sirens are named.
fn job<'a>(
    district: &OpenDistrict,
    plan: &'a Plan,
    only_type: Option<&Name>,
) -> Result<Vec<&'a Siren>> {
    let checked = district.checked()?;
    let mut sirens = Vec::new();
    for siren in plan.sirens.iter() {
        let controller = super::controller_type(plan, siren)
            .filter(|controller| !controller.file_layouts.is_empty());
        if controller
            .is_some_and(|controller| only_type.is_none_or(|name| *name == controller.name))
            && siren.is_on_tetra()
            && !is_proven(&checked, siren)
        {
            sirens.push(siren);
        }
    }
    sirens.sort_by_cached_key(|siren| natural(&siren.id));
    Ok(sirens)
}

/// Returns the siren's id with the example's extension, as a name that every system takes.
fn file_name(id: &Name, layout: &FileLayout) -> String {
    let stem = files::stem_for(id);
    match layout
        .examples
        .first()
        .map(|example| example.extension.replace(files::is_unfit_for_name, ""))
    {
        Some(extension) if !extension.is_empty() => format!("{stem}.{extension}"),
        _ => stem,
    }
}

fn file_mark(path: &Path, bytes: &[u8]) -> String {
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let (path, content) = (
        crc32fast::hash(path.as_os_str().as_encoded_bytes()),
        crc32fast::hash(bytes),
    );
    format!("{FILE_MARK}{path:08x}{content:08x}")
}

fn address_mark(address: Address) -> String {
    format!(
        "lacked {:08x}",
        crc32fast::hash(address.to_string().as_bytes())
    )
}

/// Returns whether this is a file that was written for the siren, at that path and unchanged.
pub(super) fn is_as_written(
    district: &OpenDistrict,
    id: &Name,
    path: &Path,
    bytes: &[u8],
) -> Result<bool> {
    Ok(WRITTEN.of(district, id)?.contains(&file_mark(path, bytes)))
}

/// Returns the planned addresses that the base of a siren's file lacked.
///
/// A file that was written on another computer, as in the office, had the example as its base.
pub(super) fn base_lacked(
    district: &OpenDistrict,
    plan: &Plan,
    siren: &Siren,
    layout: &FileLayout,
) -> Result<Vec<Address>> {
    let marks = WRITTEN.of(district, &siren.id)?;
    let mut addresses: Vec<Address> = plan
        .siren_addresses(siren)
        .iter()
        .map(|planned| planned.address())
        .collect();
    match layout.examples.first() {
        Some(example) if marks.is_empty() => {
            addresses.retain(|&address| example.siren.parameters.address(address).is_none())
        }
        _ => addresses.retain(|&address| marks.contains(&address_mark(address))),
    }
    Ok(addresses)
}
