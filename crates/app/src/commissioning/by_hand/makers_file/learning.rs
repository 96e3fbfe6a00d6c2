//! Learning a controller type's file from a proven siren, and showing what was learned.

use std::collections::BTreeSet;
use std::path::PathBuf;

use alarmwart_core::plan::{ControllerType, FileExample, FileLayout, Plan, SirenKind};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use alarmwart_exchange::makers_file::{self, ByHand, FoundValue, MAX_BYTES};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{is_proven, values_of};
use crate::planning::records;
use crate::{Error, OpenDistrict, Result, files};

/// Each travels in every package that has a siren of the type.
const MAX_EXAMPLES: usize = 6;

/// A file that the maker's tool saved, and the siren whose controller it was read from.
#[derive(Debug, Deserialize, TS)]
#[ts(rename = "FileLesson")]
pub struct Lesson {
    pub siren: Name,
    pub file: PathBuf,
    /// It is made if it is missing, and given to the siren if that has no type.
    pub controller_type: Name,
    /// Earlier examples are dropped, as when a new version of the tool writes another format.
    pub start_afresh: bool,
    /// All sirens that have no controller type get this one.
    pub for_all: bool,
}

/// A layout as users see it.
#[derive(Debug, Serialize, TS)]
pub struct LayoutView {
    pub kind: SirenKind,
    /// The sirens that it was learned from.
    pub examples: Vec<Name>,
    pub learned: Vec<FoundValue>,
    pub by_hand: Vec<ByHand>,
    /// What differs between the examples and is not understood. Only learning fills it in.
    pub differences: Vec<Text>,
    /// Learning has put this layout in the place of one for a file of another syntax.
    pub replaces_other_format: bool,
}

impl LayoutView {
    pub(super) fn of(layout: &FileLayout) -> Self {
        let examples = layout.examples.iter();
        Self {
            kind: layout.kind,
            examples: examples.map(|example| example.siren.id.clone()).collect(),
            learned: makers_file::describe(layout),
            by_hand: makers_file::not_learned(layout),
            differences: Vec::new(),
            replaces_other_format: false,
        }
    }
}

/// Learns from one more example, as a change that can be undone. If that fails, nothing changes.
pub fn learn(district: &OpenDistrict, lesson: &Lesson) -> Result<LayoutView> {
    let checked = district.checked()?;
    let plan = &checked.plan;
    let siren = records::siren(plan, &lesson.siren)?;
    let bytes = files::read(&lesson.file, MAX_BYTES)?;
    let Some(kind) = siren.kind.filter(|_| is_proven(&checked, siren)) else {
        let refusal = Error::refused(text!("makers-file-not-proven", siren = siren.id));
        return Err(refusal.with_advice(text!("makers-file-not-proven-advice")));
    };
    let extension = lesson
        .file
        .extension()
        .unwrap_or_default()
        .to_string_lossy();
    let example = makers_file::example(values_of(plan, siren), &extension, &bytes);
    let example = example.map_err(|cause| {
        Error::in_file(&lesson.file, cause).with_advice(text!("makers-file-use-sheet"))
    })?;
    if let Some(cause) = other_siren_in(&example, plan) {
        return Err(Error::refused(text!("file-at", path = lesson.file, cause)));
    }
    let examples = with_earlier_examples(example, plan, lesson, kind)?;
    let advice = match examples.len() {
        1 => text!("makers-file-try-another"),
        _ => text!("makers-file-start-afresh-advice"),
    };
    let learned = makers_file::learn(kind, examples);
    let learned = learned.map_err(|cause| {
        Error::refused(text!("file-at", path = lesson.file, cause)).with_advice(advice)
    })?;
    let earlier = earlier_layout(plan, lesson, kind);
    let view = LayoutView {
        replaces_other_format: earlier.is_some_and(|old| old.syntax != learned.layout.syntax),
        differences: learned.differences,
        ..LayoutView::of(&learned.layout)
    };
    let label = text!("makers-file-change-learned", name = lesson.controller_type);
    district.change(&label, |plan| store(plan, lesson, learned.layout))?;
    Ok(view)
}

/// Says why an example seems to be the file of another siren: it names that one, and not its own.
///
/// Neighbours often hold the same addresses, so learning would succeed. It would take the
/// neighbour's ISSI for a fixed setting, and copy it into every file.
fn other_siren_in(example: &FileExample, plan: &Plan) -> Option<Text> {
    let is_in_word = |character: char| character.is_alphanumeric() || character == '-';
    let words = BTreeSet::from_iter(example.text.split(|character| !is_in_word(character)));
    let mut numbers = BTreeSet::new();
    for word in &words {
        numbers.extend(word.parse::<u32>().ok());
        numbers.extend(u32::from_str_radix(word.trim_start_matches("0x"), 16).ok());
    }
    let teacher = &example.siren;
    if teacher.issi.is_some_and(|own| numbers.contains(&own.get())) {
        return None;
    }
    for other in plan.sirens.iter().filter(|other| other.id != teacher.id) {
        if let Some(issi) = other.issi.filter(|issi| numbers.contains(&issi.get())) {
            return Some(text!("makers-file-issi-of-other", issi, other = other.id));
        }
        // An id such as "3" stands in every file.
        let is_distinctive = other.id.parse::<u32>().is_err() && other.id.len() > 2;
        if is_distinctive
            && words.contains(other.id.as_str())
            && !example.text.contains(teacher.id.as_str())
        {
            return Some(text!("makers-file-id-of-other", other = other.id));
        }
    }
    None
}

fn earlier_layout<'a>(plan: &'a Plan, lesson: &Lesson, kind: SirenKind) -> Option<&'a FileLayout> {
    let controller = plan.controller_types.get(&lesson.controller_type)?;
    controller.file_layout(kind)
}

/// A siren's new example takes the place of its old one.
fn with_earlier_examples(
    example: FileExample,
    plan: &Plan,
    lesson: &Lesson,
    kind: SirenKind,
) -> Result<Vec<FileExample>> {
    let layout = earlier_layout(plan, lesson, kind).filter(|_| !lesson.start_afresh);
    let mut examples = layout
        .map(|layout| layout.examples.clone())
        .unwrap_or_default();
    match examples
        .iter_mut()
        .find(|earlier| earlier.siren.id == example.siren.id)
    {
        Some(earlier) => *earlier = example,
        None => examples.push(example),
    }
    if examples.len() > MAX_EXAMPLES {
        return Err(Error::refused(text!(
            "makers-file-too-many-examples",
            limit = MAX_EXAMPLES
        )));
    }
    Ok(examples)
}

fn store(plan: &mut Plan, lesson: &Lesson, layout: FileLayout) -> Result<()> {
    let name = &lesson.controller_type;
    if !plan.controller_types.contains(name) {
        plan.add(ControllerType::new(name.clone()))?;
    }
    plan.controller_types.update(name, |controller| {
        controller
            .file_layouts
            .retain(|other| other.kind != layout.kind);
        controller.file_layouts.push(layout);
        controller.file_layouts.sort_by_key(|layout| layout.kind);
    });
    let untyped = plan
        .sirens
        .iter()
        .filter(|siren| siren.controller_type.is_none());
    let ids = untyped.map(|siren| siren.id.clone());
    let ids: Vec<Name> = ids
        .filter(|id| lesson.for_all || *id == lesson.siren)
        .collect();
    for id in ids {
        plan.sirens
            .update(&id, |siren| siren.controller_type = Some(name.clone()));
    }
    Ok(())
}

/// Returns what was learned of a controller type, for each kind of siren.
pub fn layouts(district: &OpenDistrict, controller_type: &Name) -> Result<Vec<LayoutView>> {
    let plan = district.plan()?;
    let controller = plan.controller_types.get(controller_type);
    let layouts = controller
        .iter()
        .flat_map(|controller| &controller.file_layouts);
    Ok(layouts.map(LayoutView::of).collect())
}

/// Drops a layout with its examples, as a change that can be undone.
pub fn forget(district: &OpenDistrict, controller_type: &Name, kind: SirenKind) -> Result<()> {
    let label = text!("makers-file-change-forgotten", name = controller_type);
    district.change(&label, |plan| {
        plan.controller_types.update(controller_type, |controller| {
            controller.file_layouts.retain(|layout| layout.kind != kind);
        });
        Ok(())
    })?;
    Ok(())
}
