//! Draws the district's map as SVG, for paper and for saving.

use std::collections::BTreeSet;

use alarmwart_core::coverage::{Extent, Ground, Hearing, label_point};
use alarmwart_core::text;
use alarmwart_core::text::Language;
use alarmwart_core::types::Position;

use super::signs::Sign;
use super::{Estimate, GAPS_SHOWN, Scenario};

const WIDTH: f64 = 1000.0;
const TALLEST_MAP: f64 = 840.0;
const MARGIN: f64 = 36.0;
const LINE: f64 = 24.0;
/// As many letters of a note as fit across the picture.
const LETTERS_IN_A_LINE: usize = 120;
const INK: &str = "#171c24";
const MUTED: &str = "#525c6a";
const BLUE: &str = "#14549c";

/// The map with its legend and its sources. `None` if nothing has a position.
pub(in crate::review) fn for_report(estimate: &Estimate, language: Language) -> Option<String> {
    let mut picture = Picture::new(estimate, language);
    picture.map()?;
    picture.credits();
    Some(picture.finish())
}

/// Like [`for_report`], with the title and the limits that a report says beside it.
pub(super) fn standalone(estimate: &Estimate, language: Language) -> String {
    let mut picture = Picture::new(estimate, language);
    picture.bottom += LINE;
    let title = &estimate.checked.plan.district.name;
    picture.words([0.0, picture.bottom], 24.0, "font-weight='600'", title);
    picture.bottom += LINE / 2.0;
    if let Scenario::Alarm { title, .. } = &estimate.scenario {
        picture.note(title);
    }
    if picture.map().is_none() {
        picture.note(&text!("map-empty").render(language));
    }
    for note in estimate.notes.iter().chain([&estimate.limits]) {
        picture.note(&note.render(language));
    }
    picture.credits();
    picture.finish()
}

/// Places positions in the picture, with north at the top.
struct Frame {
    ground: Ground,
    /// Where the ground's origin lies in the picture.
    centre: [f64; 2],
    units_per_metre: f64,
    height: f64,
}

impl Frame {
    /// Fits the boundaries, the people and the ranges into a map that starts at `top`.
    fn of(estimate: &Estimate, top: f64) -> Option<Self> {
        let boundaries = estimate.checked.plan.boundaries.iter();
        let mut points = Vec::from_iter(boundaries.flat_map(|boundary| boundary.points()));
        let cells = estimate.coverage.cells.iter();
        points.extend(cells.map(|covered| covered.cell.centre.lon_lat()));
        for siren in &estimate.coverage.sirens {
            let range = siren.range_m.unwrap_or_default();
            if let Some(ground) = siren.position.map(Ground::around) {
                points.extend([-range, range].map(|metres| ground.degrees([metres, metres])));
            }
        }
        let extent = Extent::of(points)?;
        let [lon, lat] = extent.centre();
        let ground = Ground::around(Position::new(lat, lon).ok()?);
        let half_width = ground.metres([extent.east, extent.south])[0].max(500.0);
        let half_height = ground.metres([lon, extent.north])[1].max(500.0);
        let units_per_metre = f64::min(
            (WIDTH / 2.0 - MARGIN) / half_width,
            (TALLEST_MAP / 2.0 - MARGIN) / half_height,
        );
        let height = 2.0 * (half_height * units_per_metre + MARGIN);
        Some(Self {
            ground,
            centre: [WIDTH / 2.0, top + height / 2.0],
            units_per_metre,
            height,
        })
    }

    fn place(&self, lon_lat: [f64; 2]) -> [f64; 2] {
        let [east, north] = self.ground.metres(lon_lat);
        [
            self.centre[0] + east * self.units_per_metre,
            self.centre[1] - north * self.units_per_metre,
        ]
    }
}

struct Picture<'a> {
    estimate: &'a Estimate,
    language: Language,
    elements: Vec<String>,
    /// How far down the picture is filled.
    bottom: f64,
    /// The centre and size of each thing that a name should not cover.
    taken: Vec<[f64; 4]>,
}

impl<'a> Picture<'a> {
    fn new(estimate: &'a Estimate, language: Language) -> Self {
        Self {
            estimate,
            language,
            elements: Vec::new(),
            bottom: 0.0,
            taken: Vec::new(),
        }
    }

    fn map(&mut self) -> Option<()> {
        let frame = Frame::of(self.estimate, self.bottom)?;
        self.boundaries(&frame);
        self.ranges(&frame);
        self.people(&frame);
        self.sirens(&frame);
        self.gaps(&frame);
        self.names(&frame);
        self.bottom += frame.height;
        self.scale(&frame);
        self.legend();
        Some(())
    }

    fn boundaries(&mut self, frame: &Frame) {
        for boundary in self.estimate.checked.plan.boundaries.iter() {
            let mut path = String::new();
            for ring in boundary.polygons.iter().flatten() {
                let corners = ring.iter().map(|&corner| frame.place(corner));
                let corners = Vec::from_iter(corners.map(|[x, y]| format!("{x:.1} {y:.1}")));
                path += &format!("M{}z", corners.join(" "));
            }
            let style = "fill='#858e9b' fill-opacity='.08' fill-rule='evenodd' stroke='#858e9b'";
            self.elements.push(format!("<path d='{path}' {style}/>"));
        }
    }

    fn ranges(&mut self, frame: &Frame) {
        for siren in &self.estimate.coverage.sirens {
            if let Some((centre, range_m)) = siren.circle() {
                let style = range_style(siren.hearing == Hearing::Sure);
                let radius = range_m * frame.units_per_metre;
                self.circle(frame.place(centre.lon_lat()), radius, &style);
            }
        }
    }

    fn people(&mut self, frame: &Frame) {
        for layer in self.estimate.layers() {
            let mut path = String::new();
            for (lon, lat, side_m, _) in layer.squares {
                let side = (side_m * frame.units_per_metre * 1.05).max(2.0);
                let [x, y] = frame.place([lon, lat]).map(|at| at - side / 2.0);
                path += &format!("M{x:.1} {y:.1}h{side:.1}v{side:.1}h-{side:.1}z");
            }
            let colour = people_colour(layer.hearing);
            self.elements
                .push(format!("<path d='{path}' fill='{colour}'/>"));
        }
    }

    fn sirens(&mut self, frame: &Frame) {
        let sirens = &self.estimate.coverage.sirens;
        // Signs shrink as more of them share the map.
        let size = (50.0 / (sirens.len() as f64).sqrt()).clamp(2.8, 5.5);
        for siren in sirens {
            if let Some(position) = siren.position {
                let [x, y] = frame.place(position.lon_lat());
                self.sign([x, y], size, self.estimate.sign_of(&siren.id));
                self.taken.push([x, y, 4.0 * size, 4.0 * size]);
            }
        }
    }

    /// Each number stands on a stem, so that it does not hide its gap.
    fn gaps(&mut self, frame: &Frame) {
        for (number, gap) in (1..).zip(self.estimate.coverage.largest_gaps(GAPS_SHOWN)) {
            let [x, y] = frame.place(gap.position.lon_lat());
            self.elements
                .push(format!("<path d='M{x:.1} {y:.1}v-14' stroke='{INK}'/>"));
            self.gap_number([x, y - 24.0], number);
            self.taken.push([x, y - 14.0, 24.0, 46.0]);
        }
    }

    /// Every name is written, at the nearby spot where it covers least.
    fn names(&mut self, frame: &Frame) {
        let boundaries = &self.estimate.checked.plan.boundaries;
        let size = (95.0 / (boundaries.len() as f64).sqrt()).clamp(10.5, 18.0);
        for boundary in boundaries.iter() {
            let Some([x, y]) = label_point(boundary).map(|point| frame.place(point)) else {
                continue;
            };
            let width = width_of(&boundary.name, size);
            let x = x.max(width / 2.0).min(WIDTH - width / 2.0);
            let spots = [0.0, 1.0, -1.0, 2.0, -2.0].map(|lines| [x, y + lines * size, width, size]);
            let covered = |spot: &[f64; 4]| self.taken.iter().map(|it| overlap(spot, it)).sum();
            let spots = spots.into_iter();
            let best = spots.min_by(|a, b| f64::total_cmp(&covered(a), &covered(b)));
            if let Some(spot @ [x, y, ..]) = best {
                let halo = "text-anchor='middle' fill='#fff' stroke='#fff' stroke-width='3' \
                            stroke-linejoin='round' opacity='.8'";
                self.words([x, y], size, halo, &boundary.name);
                self.words([x, y], size, "text-anchor='middle'", &boundary.name);
                self.taken.push(spot);
            }
        }
    }

    fn scale(&mut self, frame: &Frame) {
        let mut choices = [100, 50, 20, 10, 5, 2].into_iter();
        let units_per_km = 1000.0 * frame.units_per_metre;
        let km = choices.find(|&km| f64::from(km) * units_per_km < WIDTH / 4.0);
        let km = km.unwrap_or(1);
        let (length, y) = (f64::from(km) * units_per_km, self.bottom - 14.0);
        let bar = format!("<path d='M1 {y:.1}v6h{length:.1}v-6' fill='none' stroke='{INK}'/>");
        self.elements.push(bar);
        self.words([length + 8.0, y + 2.0], 14.0, "", &format!("{km} km"));
    }

    /// In three columns: the people, the sirens, and the ranges.
    fn legend(&mut self) {
        let (top, language) = (self.bottom + LINE, self.language);
        let mut y = [top; 3];
        for layer in self.estimate.layers() {
            let (colour, corner) = (people_colour(layer.hearing), y[0] - 7.0);
            let square = format!("<path d='M3 {corner}h14v14h-14z' fill='{colour}'/>");
            self.elements.push(square);
            let (meaning, people) = (layer.meaning, grouped(layer.people, language));
            let words = text!("coverage-legend", meaning, people).render(language);
            self.words([28.0, y[0]], 15.0, "", &words);
            y[0] += LINE;
        }
        if self.estimate.coverage.people.with(Hearing::None) > 0 {
            self.gap_number([10.0, y[0]], 1);
            self.words([28.0, y[0]], 15.0, "", &text!("map-gaps").render(language));
            y[0] += LINE;
        }
        let sirens = self.estimate.coverage.sirens.iter();
        for sign in BTreeSet::from_iter(sirens.map(|siren| self.estimate.sign_of(&siren.id))) {
            self.sign([480.0, y[1]], 5.5, sign);
            self.words([498.0, y[1]], 15.0, "", &sign.label().render(language));
            y[1] += LINE;
        }
        for (counts, words) in [(true, text!("map-range")), (false, text!("map-range-idle"))] {
            self.circle([700.0, y[2]], 8.0, &range_style(counts));
            self.words([718.0, y[2]], 15.0, "", &words.render(language));
            y[2] += LINE;
        }
        self.bottom = y.into_iter().fold(top, f64::max) - LINE / 2.0;
    }

    fn credits(&mut self) {
        for credit in &self.estimate.credits {
            self.note(&credit.render(self.language));
        }
    }

    fn note(&mut self, note: &str) {
        let mut lines = Vec::<String>::new();
        for word in note.split_whitespace() {
            match lines.last_mut() {
                Some(line) if line.len() + word.len() < LETTERS_IN_A_LINE => {
                    line.extend([" ", word])
                }
                _ => lines.push(word.to_owned()),
            }
        }
        for line in lines {
            self.bottom += 19.0;
            self.words([0.0, self.bottom], 14.0, &format!("fill='{MUTED}'"), &line);
        }
    }

    fn sign(&mut self, [x, y]: [f64; 2], size: f64, sign: Sign) {
        let elements = sign.svg_elements();
        self.elements.push(format!(
            "<g transform='translate({x:.1} {y:.1}) scale({size:.1})'>{elements}</g>"
        ));
    }

    fn gap_number(&mut self, at: [f64; 2], number: u32) {
        self.circle(at, 10.0, &format!("fill='#fff' stroke='{INK}'"));
        let style = "text-anchor='middle' font-weight='600'";
        self.words(at, 13.0, style, &number.to_string());
    }

    fn circle(&mut self, [x, y]: [f64; 2], radius: f64, style: &str) {
        let circle = format!("<circle cx='{x:.1}' cy='{y:.1}' r='{radius:.1}' {style}/>");
        self.elements.push(circle);
    }

    /// `y` is the middle of the line. This is the only way for a user's words into the picture.
    fn words(&mut self, [x, y]: [f64; 2], size: f64, style: &str, words: &str) {
        let words = words.replace('&', "&amp;").replace('<', "&lt;");
        let words = words.replace('>', "&gt;");
        let words = words.replace(
            |c: char| c < ' ' || matches!(c, '\u{FFFE}' | '\u{FFFF}'),
            " ",
        );
        let baseline = y + 0.36 * size;
        self.elements.push(format!(
            "<text x='{x:.1}' y='{baseline:.1}' font-size='{size:.1}' {style}>{words}</text>"
        ));
    }

    fn finish(self) -> String {
        let (width, height) = (WIDTH + 20.0, (self.bottom + LINE).ceil());
        format!(
            "<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}' \
             viewBox='-10 0 {width} {height}' font-family='Inter, sans-serif' fill='{INK}'>\n\
             <rect x='-10' width='{width}' height='{height}' fill='#fff'/>\n{}\n</svg>\n",
            self.elements.join("\n")
        )
    }
}

/// They also differ in lightness, for a print in grey.
fn people_colour(hearing: Hearing) -> &'static str {
    match hearing {
        Hearing::Sure => "#a3c4e8",
        Hearing::Doubtful => "#e69500",
        Hearing::None => "#b3122b",
    }
}

fn range_style(counts: bool) -> String {
    if counts {
        format!("fill='{BLUE}' fill-opacity='.07' stroke='{BLUE}' stroke-width='.7'")
    } else {
        format!("fill='none' stroke='{MUTED}' stroke-width='.7' stroke-dasharray='3 3'")
    }
}

/// A guess that errs on the wide side.
fn width_of(words: &str, size: f64) -> f64 {
    words.chars().count() as f64 * size * 0.58
}

/// The area that two boxes share. Each is its centre and its size.
fn overlap(a: &[f64; 4], b: &[f64; 4]) -> f64 {
    let shared = |axis: usize| a[axis + 2].midpoint(b[axis + 2]) - (a[axis] - b[axis]).abs();
    shared(0).max(0.0) * shared(1).max(0.0)
}

/// A number with its thousands marked, as the language does it.
pub(in crate::review) fn grouped(number: u64, language: Language) -> String {
    if number < 1000 {
        return number.to_string();
    }
    let mark = match language {
        Language::German => '.',
        Language::English => ',',
    };
    let thousands = grouped(number / 1000, language);
    format!("{thousands}{mark}{:03}", number % 1000)
}
