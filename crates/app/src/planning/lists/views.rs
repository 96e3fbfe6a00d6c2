//! Views of a table under a name: those that come with Alarmwart, and the user's own.
//!
//! The user's views lie beside the settings, so they serve every district and the command line.

use std::collections::BTreeMap;
use std::path::PathBuf;

use alarmwart_core::commissioning::{Detail, SiteTopic};
use alarmwart_core::plan::{Office, Plan, RecordKind};
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text, from_json, natural, simplify};
use alarmwart_core::types::Name;
use alarmwart_exchange::Column as Exported;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Query;
use super::table::Column;
use crate::{Error, OpenDistrict, Result, files, settings};

/// Which columns a table shows, and how it arranges its rows. Columns are named by their ids.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default)]
#[ts(rename = "ListView")]
pub struct View {
    pub columns: Vec<String>,
    pub sort_by: Option<String>,
    pub descending: bool,
    pub group_by: Option<String>,
    pub column_filters: BTreeMap<String, String>,
}

#[derive(Debug, Serialize, TS)]
pub struct NamedView {
    pub name: Text,
    /// It comes with Alarmwart, and cannot be deleted.
    pub is_shipped: bool,
    pub view: View,
}

type Saved = BTreeMap<RecordKind, BTreeMap<Name, View>>;

fn file() -> PathBuf {
    settings::home().join("views.json")
}

fn load() -> Result<Saved> {
    let path = file();
    if !path.exists() {
        return Ok(Saved::new());
    }
    from_json(&files::read_text(&path, files::MIB)?).map_err(|cause| Error::in_file(&path, cause))
}

/// Lists the shipped views of a kind's table, and then the user's.
pub fn list(district: &OpenDistrict, kind: RecordKind) -> Result<Vec<NamedView>> {
    let mut views = Vec::new();
    if kind == RecordKind::Siren {
        views = shipped(&district.plan()?);
    }
    let mut saved = Vec::from_iter(load()?.remove(&kind).unwrap_or_default());
    saved.sort_by_cached_key(|(name, _)| natural(name));
    views.extend(saved.into_iter().map(|(name, view)| NamedView {
        name: Text::verbatim(name),
        is_shipped: false,
        view,
    }));
    Ok(views)
}

/// Saves a view, in place of the user's view of that name. Without a view, that one is deleted.
pub fn save(
    district: &OpenDistrict,
    kind: RecordKind,
    name: Name,
    view: Option<View>,
) -> Result<()> {
    let is_namesake = |it: &NamedView| it.is_shipped && is_called(&it.name, &name);
    if view.is_some() && list(district, kind)?.iter().any(is_namesake) {
        return Err(Error::bad_input(text!("view-is-shipped", name)));
    }
    let mut saved = load()?;
    let of_kind = saved.entry(kind).or_default();
    of_kind.remove(&name);
    if let Some(mut view) = view {
        // A holder's name must not outlast its erasure from the district.
        view.column_filters.remove("holder");
        of_kind.insert(name, view);
    }
    // If this fails, so does the write, which says why.
    let _ = files::create_private_folder(&settings::home());
    files::write(
        &file(),
        &serde_json::to_vec_pretty(&saved).unwrap_or_default(),
    )
}

/// Returns the view that has this name in either language.
pub fn named(district: &OpenDistrict, kind: RecordKind, name: &str) -> Result<View> {
    let views = list(district, kind)?;
    match views.iter().find(|view| is_called(&view.name, name)) {
        Some(found) => Ok(found.view.clone()),
        None => {
            let known = Vec::from_iter(views.into_iter().map(|view| view.name));
            Err(Error::bad_input(text!("view-unknown", name, known)))
        }
    }
}

/// Returns the id of the column that has this id, or this heading in the table or in an export.
pub fn column_id(district: &OpenDistrict, kind: RecordKind, column: &str) -> Result<String> {
    let mut columns = Vec::new();
    for heading in super::headings(district, kind)? {
        columns.push((heading.id, text!("verbatim", words = heading.label)));
    }
    let exported = Exported::ALL
        .iter()
        .filter(|it| is_called(&it.label(), column));
    let codes = Vec::from_iter(exported.map(|it| it.code()).chain([column]).map(simplify));
    let found = columns
        .iter()
        .find(|(id, label)| id == column || is_called(label, column));
    match found.or_else(|| columns.iter().find(|(id, _)| codes.contains(&simplify(id)))) {
        Some((id, _)) => Ok(id.clone()),
        None => {
            let known = Vec::from_iter(columns.into_iter().map(|(_, label)| label));
            Err(Error::bad_input(text!("view-no-column", column, known)))
        }
    }
}

fn is_called(name: &Text, typed: &str) -> bool {
    let mut languages = Language::ALL.iter();
    languages.any(|&language| simplify(&name.render(language)) == simplify(typed))
}

impl Query {
    #[must_use]
    pub fn with_view(self, view: View) -> Self {
        Self {
            columns: view.columns,
            sort_by: view.sort_by,
            descending: view.descending,
            group_by: view.group_by,
            column_filters: view.column_filters,
            ..self
        }
    }
}

fn shipped(plan: &Plan) -> Vec<NamedView> {
    let offices = Office::route(plan.state());
    let mut registration = of_topics(&[SiteTopic::Route]);
    registration.retain(|stop| {
        offices
            .iter()
            .any(|office| stop.path().ends_with(&[office.code()]))
    });
    registration.extend([
        Detail::ApprovedOn,
        Detail::ApprovalReference,
        Detail::RegisteredOn,
    ]);
    let conversion = [
        Detail::Triggering,
        Detail::ConvertedOn,
        Detail::AnalogueLoop,
    ];
    let equipment = of_topics(&[SiteTopic::Controller, SiteTopic::Radio, SiteTopic::Card]);
    let site = of_topics(&[SiteTopic::Place, SiteTopic::Enclosure, SiteTopic::Power]);
    let upkeep = [Detail::Operator, Detail::Installer];
    vec![
        shipped_view(
            text!("view-registration"),
            &["registration"],
            &registration,
            None,
        ),
        shipped_view(text!("view-conversion"), &["proof"], &conversion, None),
        shipped_view(text!("view-site"), &[], &site, None),
        shipped_view(text!("view-equipment"), &["issi"], &equipment, None),
        shipped_view(
            text!("view-maintenance"),
            &["next_service", "proof"],
            &upkeep,
            Some("next_service"),
        ),
    ]
}

fn of_topics(topics: &[SiteTopic]) -> Vec<Detail> {
    let details = Detail::ALL.iter().copied();
    details
        .filter(|it| it.topic().is_some_and(|topic| topics.contains(&topic)))
        .collect()
}

fn shipped_view(
    name: Text,
    fields: &[&str],
    details: &[Detail],
    sort_by: Option<&str>,
) -> NamedView {
    let fields = ["id", "site_name", "municipality"].iter().chain(fields);
    let mut columns = Vec::from_iter(fields.map(ToString::to_string));
    columns.extend(details.iter().map(|&detail| Column::Detail(detail).id()));
    NamedView {
        name,
        is_shipped: true,
        view: View {
            columns,
            sort_by: sort_by.map(str::to_owned),
            ..View::default()
        },
    }
}
