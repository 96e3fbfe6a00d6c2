//! What the map shows, as tables for the window, the terminal and spreadsheets.

use alarmwart_core::coverage::{Headcount, Hearing, rounded};
use alarmwart_core::text::{Argument, Language, Text, ToArgument};
use alarmwart_core::types::Position;
use alarmwart_core::{coded_enum, text};
use alarmwart_exchange::TableKind;
use alarmwart_exchange::export::{Cell, Format, Table};
use serde::Serialize;
use ts_rs::TS;

use super::{Estimate, GAPS_SHOWN, Scenario};

coded_enum! {
    #[derive(Default)]
    #[ts(rename = "CoveragePart")]
    pub enum Part as "coverage-part" {
        #[default]
        Municipalities = "municipalities",
        Sirens = "sirens",
        Gaps = "gaps",
        Cells = "cells",
    }
}

#[derive(Debug, Serialize, TS)]
pub struct CoverageTable {
    pub headings: Vec<Text>,
    /// What is not known is an empty word.
    pub rows: Vec<Vec<Argument>>,
}

impl CoverageTable {
    fn new(headings: &[&'static str]) -> Self {
        Self {
            headings: headings.iter().copied().map(Text::new).collect(),
            rows: Vec::new(),
        }
    }

    fn add(&mut self, cells: &[&dyn ToArgument]) {
        let cells = cells.iter().map(|cell| cell.to_argument());
        self.rows.push(cells.collect());
    }

    pub(super) fn write(self, format: Format, language: Language) -> Result<Vec<u8>, Text> {
        let mut rows = Vec::new();
        for row in self.rows {
            let cells = row.into_iter().map(|cell| match cell {
                Argument::Count(count) => Cell::Number(count as f64),
                words => Cell::words(Some(words.render(language)).filter(|it| !it.is_empty())),
            });
            rows.push(cells.collect());
        }
        let table = Table {
            kind: TableKind::Population,
            headings: self.headings,
            rows,
        };
        table.write(format, language)
    }
}

impl Estimate {
    pub fn table(&self, part: Part) -> CoverageTable {
        match part {
            Part::Municipalities => self.municipalities(),
            Part::Sirens => self.sirens(),
            Part::Gaps => self.gaps(),
            Part::Cells => self.cells(),
        }
    }

    fn municipalities(&self) -> CoverageTable {
        let mut table = CoverageTable::new(&["review-municipality", "coverage-population"]);
        let meanings = Hearing::BEST_FIRST.map(|hearing| self.scenario.meaning(hearing));
        table.headings.extend(meanings.into_iter().flatten());
        table.headings.push(text!("coverage-percent"));
        if !self.has_population {
            return table;
        }
        for municipality in &self.coverage.municipalities {
            let name = match &municipality.name {
                Some(name) => Text::verbatim(name),
                None => text!("review-no-municipality"),
            };
            table.rows.push(self.headcount(&name, municipality.people));
        }
        let total = self.headcount(&text!("review-total"), self.coverage.people);
        table.rows.push(total);
        table
    }

    fn headcount(&self, name: &Text, people: Headcount) -> Vec<Argument> {
        let mut row = vec![name.to_argument(), people.population.to_argument()];
        for hearing in Hearing::BEST_FIRST {
            if self.scenario.meaning(hearing).is_some() {
                row.push(people.with(hearing).to_argument());
            }
        }
        row.push(people.percent().to_argument());
        row
    }

    /// Those that matter most come first.
    fn sirens(&self) -> CoverageTable {
        let mut table = CoverageTable::new(&[
            "field-id",
            "field-site_name",
            "readiness-title",
            match self.scenario {
                Scenario::Basis(_) => "coverage-counts",
                Scenario::Alarm { .. } => "coverage-result",
            },
            "field-position",
            "coverage-range",
            "coverage-in-range",
            "coverage-only-reached",
        ]);
        let mut sirens = Vec::from_iter(&self.coverage.sirens);
        sirens.sort_by_key(|siren| std::cmp::Reverse(siren.only_reached));
        for siren in sirens {
            let is_known = self.has_population && siren.circle().is_some();
            let part = match self.scenario.sounding(&siren.id) {
                Some(sounding) => sounding.to_argument(),
                None => (siren.hearing == Hearing::Sure).to_argument(),
            };
            table.add(&[
                &siren.id,
                &siren.name,
                &self.checked.all_readiness()[&siren.id].label,
                &part,
                &siren.position.map(written),
                &siren.range_m.map(rounded),
                &is_known.then_some(siren.in_range),
                &is_known.then_some(siren.only_reached),
            ]);
        }
        table
    }

    fn gaps(&self) -> CoverageTable {
        let mut table = CoverageTable::new(&[
            "gap-number",
            "review-municipality",
            "gap-whereabouts",
            "field-position",
            "coverage-population",
        ]);
        for (number, gap) in (1_u32..).zip(self.coverage.largest_gaps(GAPS_SHOWN)) {
            table.add(&[
                &number,
                &gap.municipality,
                &gap.whereabouts,
                &written(gap.position),
                &gap.people,
            ]);
        }
        table
    }

    fn cells(&self) -> CoverageTable {
        let mut table = CoverageTable::new(&[
            "field-position",
            "review-municipality",
            "coverage-result",
            "coverage-population",
        ]);
        for covered in &self.coverage.cells {
            let home = covered
                .home
                .map(|at| &self.coverage.municipalities[at].name);
            table.add(&[
                &written(covered.cell.centre),
                &home,
                &self.scenario.meaning(covered.hearing),
                &covered.cell.people,
            ]);
        }
        table
    }
}

/// To the metre, in a form that an import reads.
fn written(position: Position) -> String {
    format!("{:.5}; {:.5}", position.lat(), position.lon())
}
