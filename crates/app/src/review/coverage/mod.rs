//! Who would hear the warning: as figures, as a map, and as files.

pub mod background;
mod geojson;
mod map;
pub(super) mod picture;
mod signs;
mod tables;

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use alarmwart_core::coverage::{self, Basis, Cells, Coverage, Hearing, TypicalSiren, rounded};
use alarmwart_core::plan::{Decibels, Plan, Siren};
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::Name;
use alarmwart_exchange::export::Format;
pub use map::{MapContents, map};
use serde::{Deserialize, Serialize};
pub use tables::{CoverageTable, Part};
use ts_rs::TS;

use crate::{Checked, Error, OpenDistrict, Result, files};

/// The map, the report and the table all number this many gaps.
pub(super) const GAPS_SHOWN: usize = 10;

/// Which sirens are taken to sound.
#[derive(Debug, Clone, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
pub enum Scenario {
    Basis(Basis),
    /// A rehearsed or a real alarm. The sirens that are not named stay silent.
    Alarm {
        /// Says in a saved picture which alarm it is.
        title: String,
        sounding: BTreeSet<Name>,
        doubtful: BTreeSet<Name>,
        /// Those that should sound, and are known not to.
        failed: BTreeSet<Name>,
    },
}

impl Scenario {
    fn hearing(&self, checked: &Checked, siren: &Siren) -> Hearing {
        match self {
            Self::Basis(basis) => checked.hearing(siren, *basis),
            Self::Alarm { sounding, .. } if sounding.contains(&siren.id) => Hearing::Sure,
            Self::Alarm { doubtful, .. } if doubtful.contains(&siren.id) => Hearing::Doubtful,
            Self::Alarm { .. } => Hearing::None,
        }
    }

    /// What a cell's hearing means here, for legends and headings. `None` for one that cannot occur.
    fn meaning(&self, hearing: Hearing) -> Option<Text> {
        Some(match (self, hearing) {
            (Self::Basis(Basis::All), Hearing::Sure) => text!("people-in-range"),
            (Self::Basis(Basis::All), Hearing::Doubtful) => return None,
            (Self::Basis(Basis::Ready), Hearing::Sure) => text!("people-reached-today"),
            (Self::Basis(Basis::Ready), Hearing::Doubtful) => text!("people-not-ready"),
            (Self::Basis(_), Hearing::None) => text!("people-out-of-range"),
            (Self::Alarm { .. }, Hearing::Sure) => text!("people-hear-it"),
            (Self::Alarm { .. }, Hearing::Doubtful) => text!("people-unknown"),
            (Self::Alarm { .. }, Hearing::None) => text!("people-hear-nothing"),
        })
    }
}

/// The coverage in one scenario, with what has to be said beside it.
#[derive(Debug, Serialize, TS)]
#[ts(rename = "CoverageEstimate")]
pub struct Estimate {
    #[serde(flatten)]
    pub coverage: Coverage,
    /// Without one, only the ranges are known and every headcount is 0.
    pub has_population: bool,
    /// The sirens that could sound, but have no range or no position. They reach nobody here.
    pub without_range: Vec<Name>,
    /// What makes the figures incomplete.
    pub notes: Vec<Text>,
    /// The method's limits, in a line.
    pub limits: Text,
    /// The sources of the population and of the boundaries.
    pub credits: Vec<Text>,
    #[serde(skip)]
    is_grid: bool,
    #[serde(skip)]
    scenario: Scenario,
    #[serde(skip)]
    pub(super) checked: Arc<Checked>,
}

/// Without a `level`, the district's own counts.
pub fn estimate(
    district: &OpenDistrict,
    scenario: Scenario,
    level: Option<Decibels>,
) -> Result<Estimate> {
    let checked = district.checked()?;
    let plan = &checked.plan;
    let level = level.map_or_else(|| coverage::needed_level_db(&plan.district), Decibels::get);
    let (cells, is_grid, credit) = match district.population()? {
        Some(known) => (known.cells, known.is_grid, Some(known.credit)),
        None => (Cells::default(), false, None),
    };
    let coverage = Coverage::estimate(plan, &cells, level, |siren| {
        scenario.hearing(&checked, siren)
    });
    let has_population = credit.is_some();
    let without_range = coverage.without_range();
    Ok(Estimate {
        notes: notes(&coverage, has_population),
        limits: limits(&coverage),
        credits: credit.into_iter().chain(boundary_credit(plan)).collect(),
        coverage,
        has_population,
        without_range,
        is_grid,
        scenario,
        checked,
    })
}

pub(super) fn limits(coverage: &Coverage) -> Text {
    text!(
        "coverage-limits",
        level = coverage.needed_level_db.to_string()
    )
}

pub(super) fn notes(coverage: &Coverage, has_population: bool) -> Vec<Text> {
    let mut notes = Vec::new();
    let count = coverage.without_range().len();
    if count > 0 {
        notes.push(text!("coverage-without-range", count));
    }
    let municipalities = coverage.municipalities.iter();
    let count = municipalities
        .filter(|municipality| municipality.people.population == 0)
        .count();
    if !has_population {
        notes.push(text!("coverage-no-population"));
    } else if count > 0 {
        notes.push(text!("coverage-uninhabited", count));
    }
    let mut municipalities = coverage.municipalities.iter();
    if coverage.municipalities.len() > 1
        && let Some(outside) = municipalities.find(|municipality| municipality.name.is_none())
    {
        notes.push(text!("coverage-outside", count = outside.people.population));
    }
    notes
}

fn boundary_credit(plan: &Plan) -> Option<Text> {
    let source = plan.district.boundary_credit.as_ref()?;
    (!plan.boundaries.is_empty()).then(|| text!("credit-boundaries", source))
}

impl Estimate {
    /// Says how many people are reached, and by which sirens.
    pub fn headline(&self) -> Option<Text> {
        let people = self.coverage.people;
        let (reached, population) = (people.reached, people.population);
        let (meaning, percent) = (self.scenario.meaning(Hearing::Sure)?, people.percent()?);
        Some(text!(
            "coverage-headline",
            meaning,
            reached,
            population,
            percent
        ))
    }

    /// Writes what the file's ending names: the map as a picture, sirens and ranges as GeoJSON, or
    /// the table of `part`.
    pub fn save(&self, part: Part, language: Language, target: &Path) -> Result<()> {
        let ending = target.extension().unwrap_or_default().to_ascii_lowercase();
        let bytes = match (ending.to_str(), Format::of(target)) {
            (Some("svg"), _) => Ok(picture::standalone(self, language).into_bytes()),
            (Some("png"), _) => alarmwart_report::to_png(&picture::standalone(self, language)),
            (_, Some(Format::GeoJson)) => Ok(geojson::features(self).to_string().into_bytes()),
            (_, Some(format)) => self.table(part).write(format, language),
            (_, None) => Err(text!("coverage-unknown-format", path = target)),
        };
        files::write(target, &bytes.map_err(Error::bad_input)?)
    }
}

/// A common siren's level, with the range that it has in this district.
#[derive(Debug, Serialize, TS)]
pub struct TypicalLevel {
    pub level_db: u8,
    pub label: Text,
}

pub fn typical_levels(district: &OpenDistrict) -> Result<Vec<TypicalLevel>> {
    let needed = coverage::needed_level_db(&district.plan()?.district);
    let mut levels = Vec::new();
    for siren in TypicalSiren::ALL {
        let level_db = siren.level_db();
        let metres = rounded(coverage::range_for_level(level_db.into(), needed));
        let label = text!("typical-level", siren, level_db, metres);
        levels.push(TypicalLevel { level_db, label });
    }
    Ok(levels)
}
