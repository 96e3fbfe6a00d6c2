//! The short report for a district council. It is public, so it has no ISSI, no GSSI and no
//! address of an alarm. It names no siren's id either, because an id may be an ISSI.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use alarmwart_core::coverage::{Basis, Headcount, Hearing};
use alarmwart_core::plan::SirenStatus;
use alarmwart_core::readiness::ReadinessState;
use alarmwart_core::text;
use alarmwart_core::text::{Text, natural};
use alarmwart_report::{Bar, Block};

use super::composer::{Composer, or_dash};
use crate::review::coverage::picture::{self, grouped};
use crate::review::coverage::{self, Estimate, GAPS_SHOWN, Scenario};
use crate::{OpenDistrict, Result};

/// As many as the chart holds on one page.
const MOST_ROWS: usize = 100;

/// One row of the chart.
#[derive(Clone, Copy, Default)]
struct Figures {
    people: Headcount,
    /// Those that are not out of service.
    sirens: u64,
    ready: u64,
    converted: u64,
}

impl Figures {
    fn add(&mut self, other: Self) {
        self.people.population += other.people.population;
        self.people.reached += other.people.reached;
        self.people.doubtful += other.people.doubtful;
        self.sirens += other.sirens;
        self.ready += other.ready;
        self.converted += other.converted;
    }
}

pub(super) fn compose(pdf: &mut Composer, district: &OpenDistrict) -> Result<()> {
    let estimate = coverage::estimate(district, Scenario::Basis(Basis::Ready), None)?;
    let places = by_municipality(pdf, &estimate);
    let mut total = Figures::default();
    for &(_, figures) in &places {
        total.add(figures);
    }
    pdf.title(
        &text!("council-title"),
        &estimate.checked.plan.district.name,
    );
    // Every page shows the estimate, so every page names its limits.
    pdf.document.footer = format!("{}\n{}", pdf.say(&estimate.limits), pdf.document.footer);
    summary(pdf, total);
    if let Some(svg) = picture::for_report(&estimate, pdf.document.language) {
        pdf.document.blocks.push(Block::Picture(svg));
    }
    for note in &estimate.notes {
        pdf.add(Block::Paragraph, note);
    }
    pdf.document.blocks.push(Block::PageBreak {});
    chart(pdf, places, estimate.has_population);
    if estimate.has_population {
        gaps(pdf, &estimate);
    }
    Ok(())
}

fn summary(pdf: &mut Composer, total: Figures) {
    let Figures {
        sirens,
        ready,
        converted,
        ..
    } = total;
    let sirens = text!("council-sirens", sirens, ready, converted);
    let Some(percent) = total.people.percent() else {
        return pdf.add(Block::Statement, &sirens);
    };
    let people = total.people;
    let [population, reached, doubtful, beyond] = [
        people.population,
        people.reached,
        people.doubtful,
        people.with(Hearing::None),
    ]
    .map(|count| grouped(count, pdf.document.language));
    let today = text!("council-reached", reached, population, percent);
    pdf.add(Block::Statement, &today);
    let rest = text!("council-not-reached", doubtful, beyond, sirens);
    pdf.add(Block::Paragraph, &rest);
}

/// In the order of their names.
fn by_municipality(pdf: &Composer, estimate: &Estimate) -> Vec<(String, Figures)> {
    let checked = &estimate.checked;
    let mut places = BTreeMap::<Option<String>, Figures>::new();
    for municipality in &estimate.coverage.municipalities {
        let name = municipality.name.as_ref().map(ToString::to_string);
        places.entry(name).or_default().people = municipality.people;
    }
    let sirens = checked.plan.sirens.iter();
    for siren in sirens.filter(|siren| siren.status != SirenStatus::OutOfService) {
        let name = checked.plan.municipality_of(siren);
        let figures = places.entry(name.map(|name| name.trim().to_owned()));
        let figures = figures.or_default();
        figures.sirens += 1;
        figures.ready +=
            u64::from(checked.all_readiness()[&siren.id].state == ReadinessState::Ready);
        figures.converted += u64::from(!siren.is_analogue());
    }
    let mut places = Vec::from_iter(places);
    places.sort_by_cached_key(|(name, _)| (name.is_none(), name.as_deref().map(natural)));
    let nameless = pdf.say(&text!("review-no-municipality"));
    let places = places.into_iter();
    places
        .map(|(name, figures)| (name.unwrap_or_else(|| nameless.clone()), figures))
        .collect()
}

fn chart(pdf: &mut Composer, mut places: Vec<(String, Figures)>, has_population: bool) {
    pdf.add(Block::Heading, &text!("council-municipalities"));
    if has_population {
        pdf.add(Block::Paragraph, &text!("council-chart"));
    }
    if places.len() > MOST_ROWS {
        sum_up_best(pdf, &mut places);
    }
    let mut headings = vec![text!("council-ready"), text!("council-converted")];
    if has_population {
        headings.insert(0, text!("council-people"));
    }
    let mut rows = Vec::new();
    for (name, figures) in places {
        let Figures { people, sirens, .. } = figures;
        let mut bars = Vec::new();
        if has_population {
            bars.push(bar(pdf, people.reached, people.doubtful, people.population));
        }
        bars.push(Bar {
            state: Some(ReadinessState::Ready),
            ..bar(pdf, figures.ready, 0, sirens)
        });
        bars.push(bar(pdf, figures.converted, 0, sirens));
        rows.push((name, bars));
    }
    let headings = headings.iter().map(|heading| pdf.say(heading)).collect();
    pdf.document.blocks.push(Block::Bars { headings, rows });
}

/// Makes one row of the municipalities in which the fewest people go unwarned.
fn sum_up_best(pdf: &Composer, places: &mut Vec<(String, Figures)>) {
    places.sort_by_key(|(_, Figures { people, .. })| Reverse(people.population - people.reached));
    let best = places.split_off(MOST_ROWS - 1);
    places.sort_by_cached_key(|(name, _)| natural(name));
    let mut sum = Figures::default();
    for &(_, figures) in &best {
        sum.add(figures);
    }
    places.push((pdf.say(&text!("council-others", count = best.len())), sum));
}

fn bar(pdf: &Composer, part: u64, possible: u64, whole: u64) -> Bar {
    let [reached, all] = [part, whole].map(|count| grouped(count, pdf.document.language));
    let words = match whole {
        0 => Text::verbatim('–'),
        _ => text!("council-share", reached, all),
    };
    Bar {
        state: None,
        part,
        possible,
        whole,
        words: pdf.say(&words),
    }
}

fn gaps(pdf: &mut Composer, estimate: &Estimate) {
    let mut rows = Vec::new();
    for (number, gap) in (1_u32..).zip(estimate.coverage.largest_gaps(GAPS_SHOWN)) {
        rows.push(pdf.row(&[
            &number,
            or_dash(&gap.municipality),
            or_dash(&gap.whereabouts),
            &grouped(gap.people, pdf.document.language),
        ]));
    }
    pdf.add(Block::Heading, &text!("map-gaps"));
    pdf.add(Block::Paragraph, &text!("council-gaps"));
    let columns = [
        ("gap-number", 0),
        ("review-municipality", 1),
        ("gap-whereabouts", 3),
        ("coverage-population", 0),
    ];
    pdf.rows(&columns, rows);
}
