//! A district in memory, with as much of a history as an import asks for.

use alarmwart_core::merge::Lineages;
use alarmwart_core::plan::{Plan, Record, RecordChange, RecordKey, RecordKind, join_rename};
use alarmwart_core::text::{Explain, Language, Text};
use alarmwart_exchange::import::{Content, History, Imported, Options};
use serde_json::{Value, json};

use crate::{plan_in, repository};

#[derive(Clone)]
pub struct District {
    pub plan: Plan,
    pub lineages: Lineages,
    changes: Vec<RecordChange>,
}

/// What an import told the user, and what it came to.
pub struct Said {
    /// Every message in English, and the counts of rows as "1 new, 2 changed, 3 unchanged".
    words: String,
    pub conflicts: Vec<String>,
    pub is_applied: bool,
}

impl District {
    /// An empty district of this state.
    pub fn new(state: &str) -> Self {
        let district = json!({ "name": "Test", "state": state });
        let plan = json!({ "format": "alarmwart-plan/1", "district": district });
        Self::of(Plan::from_json(&plan.to_string()).unwrap())
    }

    /// One of the plans in `examples`.
    pub fn example(name: &str) -> Self {
        Self::of(plan_in(&format!("examples/{name}.json")))
    }

    pub fn of(plan: Plan) -> Self {
        Self {
            plan,
            lineages: Lineages::default(),
            changes: Vec::new(),
        }
    }

    /// Imports a table that must be taken whole.
    #[track_caller]
    pub fn import(&mut self, kind: &str, table: impl AsRef<[u8]>) -> Said {
        self.import_with(kind, table, &Options::default())
    }

    #[track_caller]
    pub fn import_with(&mut self, kind: &str, table: impl AsRef<[u8]>, options: &Options) -> Said {
        let said = self.try_import(kind, table, options);
        assert!(said.is_applied, "{}", said.words);
        said
    }

    /// Offers a table that must not be taken.
    #[track_caller]
    pub fn refuse(&mut self, kind: &str, table: impl AsRef<[u8]>) -> Said {
        let said = self.try_import(kind, table, &Options::default());
        assert!(!said.is_applied, "{}", said.words);
        said
    }

    /// Applies the table unless a row is refused or a conflict is open.
    pub fn try_import(&mut self, kind: &str, table: impl AsRef<[u8]>, options: &Options) -> Said {
        let imported = match self.preview(kind, table, options) {
            Ok(imported) => imported,
            Err(cause) => {
                return Said {
                    words: cause.render(Language::English),
                    conflicts: Vec::new(),
                    is_applied: false,
                };
            }
        };
        let said = Said::of(
            &imported,
            &self.changes_to(&imported.plan, &imported.renames),
        );
        if said.is_applied {
            self.change_to(imported.plan, &imported.renames);
        }
        said
    }

    pub fn preview(
        &self,
        kind: &str,
        table: impl AsRef<[u8]>,
        options: &Options,
    ) -> Result<Imported, Text> {
        let past = &|key: &RecordKey| {
            let changes = self.changes.iter().rev();
            let of_key = changes.filter(|change| change.key().as_ref() == Some(key));
            of_key.filter_map(|change| change.before.clone()).collect()
        };
        let lineages = &self.lineages;
        let content = Content::read(table.as_ref(), kind.parse().unwrap())?;
        content.import_with_history(options, &self.plan, History { past, lineages })
    }

    /// Sets fields as a JSON merge patch does. The record is named like `siren S-1`.
    pub fn edit(&mut self, record: &str, patch: &Value) {
        let key = key_of(record);
        let mut fields = Value::Object(self.plan.get(&key).unwrap().to_fields());
        json_patch::merge(&mut fields, patch);
        let edited = Record::from_fields(key.kind(), fields).unwrap();
        let new_key = edited.key();
        let mut plan = self.plan.clone();
        plan.replace(&key, edited).unwrap();
        self.change_to(plan, &[(key, new_key)]);
    }

    pub fn add(&mut self, kind: RecordKind, fields: Value) {
        let mut plan = self.plan.clone();
        plan.add(Record::from_fields(kind, fields).unwrap())
            .unwrap();
        self.change_to(plan, &[]);
    }

    pub fn delete(&mut self, record: &str) {
        let mut plan = self.plan.clone();
        plan.delete(&[key_of(record)]).unwrap();
        self.change_to(plan, &[]);
    }

    fn changes_to(&self, plan: &Plan, renames: &[(RecordKey, RecordKey)]) -> Vec<RecordChange> {
        let mut changes = self.plan.changes_to(plan);
        for (from, to) in renames {
            join_rename(&mut changes, from, to);
        }
        changes
    }

    fn change_to(&mut self, plan: Plan, renames: &[(RecordKey, RecordKey)]) {
        let changes = self.changes_to(&plan, renames);
        self.lineages.note(self.changes.len() as u64 + 1, &changes);
        self.changes.extend(changes);
        self.plan = plan;
    }

    /// The plan as its file has it.
    pub fn dump(&self) -> Value {
        json!(self.plan)
    }

    /// For each record of one kind, the fields at these JSON pointers, as one line.
    pub fn listed(&self, kind: &str, pointers: &str) -> Vec<String> {
        let plan = self.dump();
        let mut lines = Vec::new();
        for record in plan[kind].as_array().into_iter().flatten() {
            let mut fields = Vec::new();
            for pointer in pointers.split(' ') {
                fields.push(match record.pointer(&format!("/{pointer}")) {
                    None => "-".to_owned(),
                    Some(Value::String(words)) => words.clone(),
                    Some(value) => value.to_string().replace('"', ""),
                });
            }
            lines.push(fields.join(";"));
        }
        lines
    }
}

/// Gives the rows that name no group the GSSI 1234567.
pub fn on_group() -> Options {
    Options {
        gssi: "1234567".parse().ok(),
        ..Options::default()
    }
}

fn key_of(record: &str) -> RecordKey {
    let (kind, key) = record.split_once(' ').unwrap();
    RecordKey::parse(kind.parse().unwrap(), key).unwrap()
}

impl Said {
    fn of(imported: &Imported, changes: &[RecordChange]) -> Self {
        let layout = imported.layout.iter();
        let problems = Vec::from_iter(layout.flat_map(|it| it.problem.iter().chain(&it.advice)));
        let mut texts = Vec::from_iter(problems.iter().copied().cloned());
        texts.extend(imported.refused.iter().map(Explain::text));
        texts.extend(imported.conflicts.iter().map(Explain::text));
        texts.extend(imported.notes.iter().chain(&imported.left_out).cloned());
        let mut lines = Vec::from_iter(texts.iter().map(|text| text.render(Language::English)));

        let of_rows = changes
            .iter()
            .filter(|change| change.key().is_some_and(|key| imported.has_row_for(&key)));
        let (new, changed): (Vec<_>, Vec<_>) = of_rows.partition(|it| it.before.is_none());
        let (new, changed) = (new.len(), changed.len());
        let unchanged = imported.accepted.saturating_sub(new + changed);
        let (predefined, refused) = (imported.predefined, imported.refused.len());
        lines.push(format!(
            "{new} new, {changed} changed, {unchanged} unchanged, {predefined} predefined, {refused} refused"
        ));
        let mut conflicts = imported.conflicts.iter();
        Self {
            words: lines.join("\n"),
            conflicts: conflicts.clone().map(|it| it.id.clone()).collect(),
            is_applied: problems.is_empty()
                && refused == 0
                && conflicts.all(|it| it.decision.is_some()),
        }
    }

    #[track_caller]
    pub fn says(&self, words: &str) -> &Self {
        assert!(
            self.words.contains(words),
            "no {words:?} in\n{}",
            self.words
        );
        self
    }
}

/// A file in `tests/samples`.
pub fn sample(name: &str) -> Vec<u8> {
    repository(&format!("tests/samples/{name}"))
}
