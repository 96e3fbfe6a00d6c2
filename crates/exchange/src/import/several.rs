//! Imports several files as one change. Each is read into the plan that the earlier ones have left.

use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use alarmwart_core::text::Text;

use super::{Content, History, Imported, Options, Origin, Refusal};

pub(super) fn import(
    files: Vec<(String, Result<Content, Text>)>,
    options: &Options,
    plan: &Plan,
    history: History<'_>,
) -> Result<Imported, Text> {
    let mut all = Imported::nothing(plan);
    let is_alone = files.len() == 1;
    for (name, content) in files {
        let part = content.and_then(|it| it.import_with_history(options, &all.plan, history));
        if is_alone {
            all.append(&name, part.map_err(|cause| in_file(&name, cause))?);
            continue;
        }
        match part.and_then(without_problem) {
            Ok(part) => all.append(&name, part),
            Err(cause) => all.refused.push(Refusal {
                sheet: Some(name.into()),
                row: 0,
                column: String::new(),
                value: String::new(),
                cause,
            }),
        }
    }
    Ok(all)
}

/// Columns can be corrected only in a file that is imported alone.
fn without_problem(part: Imported) -> Result<Imported, Text> {
    match part
        .layout
        .as_ref()
        .and_then(|layout| layout.problem.clone())
    {
        Some(problem) => Err(problem),
        None => Ok(part),
    }
}

fn in_file(path: &str, cause: Text) -> Text {
    text!("file-at", path, cause)
}

/// The file's name takes the place of the sheet's, or stands before it.
fn place(file: &str, sheet: Option<&str>) -> Option<Box<str>> {
    Some(match sheet {
        Some(sheet) => format!("{file}, {sheet}").into(),
        None => file.into(),
    })
}

impl Imported {
    fn append(&mut self, file: &str, part: Self) {
        let Self {
            plan,
            layout,
            sheets,
            accepted,
            predefined,
            refused,
            notes,
            left_out,
            needs_gssi,
            unknown_loops,
            conflicts,
            renames,
            units,
            questions,
            origins,
        } = part;
        self.plan = plan;
        if let Some(mut layout) = layout
            && self.layout.is_none()
        {
            layout.problem = layout.problem.map(|cause| in_file(file, cause));
            self.layout = Some(layout);
        }
        for (key, Origin { sheet, row }) in origins {
            let sheet = self.sheets.len() + sheet;
            self.origins.entry(key).or_insert(Origin { sheet, row });
        }
        for mut sheet in sheets {
            sheet.name = format!("{file}, {}", sheet.name);
            self.sheets.push(sheet);
        }
        for mut refusal in refused {
            refusal.sheet = place(file, refusal.sheet.as_deref());
            self.refused.push(refusal);
        }
        for mut conflict in conflicts {
            conflict.sheet = place(file, conflict.sheet.as_deref());
            self.conflicts.push(conflict);
        }
        self.notes
            .extend(notes.into_iter().map(|note| in_file(file, note)));
        self.left_out
            .extend(left_out.into_iter().map(|cause| in_file(file, cause)));
        self.accepted += accepted;
        self.predefined += predefined;
        self.needs_gssi |= needs_gssi;
        self.unknown_loops
            .append(unknown_loops, |sheet| place(file, sheet));
        self.renames.extend(renames);
        self.units.extend(units);
        self.questions.extend(questions);
    }
}
