//! An invented maker's tool, which saves and loads a controller's contents. No real one is meant.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::SirenValues;
use alarmwart_core::types::{Programme, Target};
use encoding_rs::WINDOWS_1252;

use crate::syntaxes::{Form, List, Syntax};

/// What a controller holds, under the codes by which a written file lists what is left by hand.
pub type Contents = BTreeMap<String, BTreeSet<String>>;

#[derive(Debug, Clone, Copy)]
pub struct Number {
    pub hex: bool,
    pub lower_case: bool,
    pub width: usize,
    pub prefix: &'static str,
}

pub const DECIMAL: Number = Number {
    hex: false,
    lower_case: false,
    width: 0,
    prefix: "",
};
pub const HEX: Number = Number {
    hex: true,
    width: 4,
    ..DECIMAL
};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Encoding {
    Utf8,
    Utf8WithMark,
    Utf16,
    Windows,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Signals {
    Absent,
    Settings,
    InEachAddress,
}

#[derive(Debug, Clone)]
pub struct Tool {
    pub syntax: Syntax,
    pub encoding: Encoding,
    pub line_end: &'static str,
    /// The names of the three lists, and of an entry of each.
    pub names: [(&'static str, &'static str); 3],
    /// The number of slots of each list, if it is fixed.
    pub slots: Option<[usize; 3]>,
    /// What an empty slot has for a number: nothing, or zero.
    pub empty_is_zero: bool,
    pub first_number: Option<usize>,
    pub has_count: bool,
    pub has_active: bool,
    pub has_marks: bool,
    pub has_targets: bool,
    pub identities: Number,
    pub subs: Number,
    /// In the order of [`Programme::ALL`].
    pub programmes: [&'static str; 5],
    pub no_and_yes: [&'static str; 2],
    pub signals: Signals,
    /// It lists the entries from the last to the first.
    pub reverses: bool,
    /// A setting that has nothing to do with the plan, and may equal the length of a list.
    pub volume: usize,
}

pub const WORDS: [&str; 5] = [
    "Probe",
    "Feuer",
    "Warnung der Bevoelkerung",
    "Entwarnung",
    "Sonder",
];
pub const CODES: [&str; 5] = ["0", "1", "2", "3", "4"];
pub const GERMAN: [(&str, &str); 3] = [
    ("Adressen", "Adresse"),
    ("Alarmgeber", "Geber"),
    ("Ziele", "Ziel"),
];
pub const NONSENSE: [(&str, &str); 3] = [("Qux", "Wo"), ("Blorp", "Ki"), ("Frob", "Yu")];
pub const PLAIN: Tool = Tool {
    syntax: Syntax::XmlAttributes,
    encoding: Encoding::Utf8,
    line_end: "\n",
    names: GERMAN,
    slots: None,
    empty_is_zero: true,
    first_number: None,
    has_count: false,
    has_active: false,
    has_marks: true,
    has_targets: true,
    identities: DECIMAL,
    subs: DECIMAL,
    programmes: WORDS,
    no_and_yes: ["0", "1"],
    signals: Signals::Absent,
    reverses: false,
    volume: 80,
};
const SIGNAL_FIELDS: [&str; 3] = ["Ton", "Pause", "Zyklen"];

impl Number {
    fn print(self, value: u32) -> String {
        let Self { width, prefix, .. } = self;
        match (self.hex, self.lower_case) {
            (false, _) => format!("{prefix}{value:0width$}"),
            (true, false) => format!("{prefix}{value:0width$X}"),
            (true, true) => format!("{prefix}{value:0width$x}"),
        }
    }

    fn parse(self, text: &str) -> u32 {
        match text {
            "" => 0,
            _ => u32::from_str_radix(
                text.strip_prefix(self.prefix).unwrap(),
                if self.hex { 16 } else { 10 },
            )
            .unwrap(),
        }
    }
}

type Row = BTreeMap<&'static str, String>;

impl Tool {
    /// Returns None if the controller has too few slots.
    pub fn save(&self, siren: &SirenValues) -> Option<Vec<u8>> {
        let mut form = self.empty_form();
        form.settings = self.settings(siren);
        for (index, (list, mut rows)) in form.lists.iter_mut().zip(self.rows(siren)).enumerate() {
            if self.reverses {
                rows.reverse();
            }
            list.count = self.has_count.then(|| rows.len().to_string());
            let slots = self.slots.map_or(rows.len(), |slots| slots[index]);
            rows.extend(vec![self.empty_row(); slots.checked_sub(rows.len())?]);
            for (position, mut row) in rows.into_iter().enumerate() {
                row.insert(
                    "Lauf",
                    (position + self.first_number.unwrap_or(0)).to_string(),
                );
                row.entry("Aktiv").or_insert(self.no_and_yes[1].to_owned());
                let empty = || self.no_and_yes[0].to_owned();
                list.rows.push(
                    list.field_names
                        .iter()
                        .map(|field| row.remove(field.as_str()).unwrap_or_else(empty))
                        .collect(),
                );
            }
        }
        let mut text = self.syntax.print(&form).replace('\n', self.line_end);
        if self.encoding == Encoding::Windows && text.starts_with('<') {
            text.insert_str(0, "<?xml version=\"1.0\" encoding=\"windows-1252\"?>");
        }
        Some(match self.encoding {
            Encoding::Utf8 => text.into(),
            Encoding::Utf8WithMark => format!("\u{FEFF}{text}").into(),
            Encoding::Utf16 => format!("\u{FEFF}{text}")
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect(),
            Encoding::Windows => WINDOWS_1252.encode(&text).0.into(),
        })
    }

    /// Panics on a file that the tool would refuse.
    pub fn load(&self, bytes: &[u8]) -> Contents {
        let usual = if self.encoding == Encoding::Windows {
            WINDOWS_1252
        } else {
            encoding_rs::UTF_8
        };
        let (text, _, is_malformed) = usual.decode(bytes);
        assert!(!is_malformed && !text.replace(self.line_end, "").contains(['\r', '\n']));
        let mut form = self.empty_form();
        self.syntax.parse(&text, &mut form);
        let mut contents = Contents::new();
        for (name, value) in &form.settings {
            self.load_setting(name, value, &mut contents);
        }
        for (index, list) in form.lists.iter().enumerate() {
            assert!(
                self.slots
                    .is_none_or(|slots| slots[index] == list.rows.len()),
                "{text}"
            );
            let mut filled = 0;
            for (position, row) in list.rows.iter().enumerate() {
                assert_eq!(row.len(), list.field_names.len());
                let row: BTreeMap<&str, &str> = list
                    .field_names
                    .iter()
                    .map(String::as_str)
                    .zip(row.iter().map(String::as_str))
                    .collect();
                assert_eq!(
                    row.get("Lauf").map(|number| number.parse().unwrap()),
                    self.first_number.map(|first| first + position),
                    "{text}"
                );
                // It stops at the first empty slot.
                if filled == position && self.load_entry(index, &row, &mut contents) {
                    filled += 1;
                }
            }
            assert_eq!(
                list.count,
                self.has_count.then(|| filled.to_string()),
                "{text}"
            );
        }
        contents
    }

    fn empty_form(&self) -> Form {
        let mut fields = [
            vec!["Gssi", "Sub", "Prog"],
            vec!["Issi"],
            vec!["Ssi", "Gruppe", "Status", "Antwort"],
        ];
        if self.has_marks {
            fields[0].push("Verz");
            fields[1].push("Mowas");
        }
        if self.signals == Signals::InEachAddress {
            fields[0].extend(SIGNAL_FIELDS);
        }
        let lists = self
            .names
            .into_iter()
            .zip(fields)
            .take(if self.has_targets { 3 } else { 2 });
        let lists = lists.map(|((name, entry_name), fields)| {
            let all = self
                .first_number
                .map(|_| "Lauf")
                .into_iter()
                .chain(fields)
                .chain(self.has_active.then_some("Aktiv"));
            List {
                name: name.to_owned(),
                entry_name: entry_name.to_owned(),
                field_names: all.map(str::to_owned).collect(),
                ..List::default()
            }
        });
        let mut quoted = vec!["Kennung", "Ort"];
        for (number, names) in [
            (self.identities, &["Eigene", "Gssi", "Issi", "Ssi"][..]),
            (self.subs, &["Sub"]),
        ] {
            quoted.extend(names.iter().filter(|_| number.hex || number.width > 0));
        }
        Form {
            settings: Vec::new(),
            lists: lists.collect(),
            quoted,
        }
    }

    fn settings(&self, siren: &SirenValues) -> Vec<(String, String)> {
        let timings = siren.parameters.timings;
        let mut settings = vec![
            ("Kennung".to_owned(), siren.id.to_string()),
            (
                "Ort".to_owned(),
                siren.name.as_deref().unwrap_or_default().to_owned(),
            ),
            (
                "Eigene".to_owned(),
                self.identities
                    .print(siren.issi.map_or(0, |issi| issi.get())),
            ),
            ("Pegel".to_owned(), self.volume.to_string()),
            ("Sperre".to_owned(), timings.lock_time_s.to_string()),
            ("Fenster".to_owned(), timings.reply_window_s.to_string()),
        ];
        if self.signals == Signals::Settings {
            let fire = siren
                .parameters
                .addresses
                .iter()
                .find(|address| address.programme == Programme::Fire);
            let numbers = fire.map_or([0; 3], |fire| {
                [fire.signal.on_s, fire.signal.off_s, fire.signal.cycles]
            });
            settings.extend(
                SIGNAL_FIELDS
                    .into_iter()
                    .zip(numbers)
                    .map(|(name, number)| (name.to_owned(), number.to_string())),
            );
        }
        settings
    }

    fn load_setting(&self, name: &str, value: &str, contents: &mut Contents) {
        let (what, value) = match name {
            "Kennung" => ("id", value.to_owned()),
            "Ort" => ("name", value.to_owned()),
            "Eigene" => ("issi", self.identities.parse(value).to_string()),
            "Pegel" => ("volume", value.to_owned()),
            "Sperre" => ("lock_time_s", value.to_owned()),
            "Fenster" => ("reply_window_s", value.to_owned()),
            "Ton" | "Pause" | "Zyklen" => ("signal-fire", format!("{name} {value}")),
            _ => panic!("unknown setting {name}"),
        };
        contents.entry(what.to_owned()).or_default().insert(value);
    }

    fn rows(&self, siren: &SirenValues) -> [Vec<Row>; 3] {
        let flag = |is_set| self.no_and_yes[usize::from(is_set)].to_owned();
        let parameters = &siren.parameters;
        let addresses = parameters.addresses.iter().map(|address| {
            Row::from([
                ("Gssi", self.identities.print(address.gssi.get())),
                ("Sub", self.subs.print(address.sub.get().into())),
                (
                    "Prog",
                    self.programmes[address.programme as usize].to_owned(),
                ),
                ("Verz", flag(address.delayed)),
                ("Ton", address.signal.on_s.to_string()),
                ("Pause", address.signal.off_s.to_string()),
                ("Zyklen", address.signal.cycles.to_string()),
            ])
        });
        let senders = parameters.senders.iter();
        let senders = senders.map(|sender| {
            Row::from([
                ("Issi", self.identities.print(sender.issi.get())),
                ("Mowas", flag(sender.mowas)),
            ])
        });
        let targets = parameters.targets.iter().map(|target| {
            let (identity, is_group) = match target.target {
                Target::Issi(issi) => (issi.get(), false),
                Target::Gssi(gssi) => (gssi.get(), true),
            };
            Row::from([
                ("Ssi", self.identities.print(identity)),
                ("Gruppe", flag(is_group)),
                ("Status", flag(target.monitoring)),
                ("Antwort", flag(target.feedback)),
            ])
        });
        [addresses.collect(), senders.collect(), targets.collect()]
    }

    fn empty_row(&self) -> Row {
        let blank = |number: Number| {
            if self.empty_is_zero {
                number.print(0)
            } else {
                String::new()
            }
        };
        let mut row =
            Row::from(["Gssi", "Issi", "Ssi"].map(|field| (field, blank(self.identities))));
        row.extend([
            ("Sub", blank(self.subs)),
            ("Prog", blank(DECIMAL)),
            ("Aktiv", self.no_and_yes[0].to_owned()),
        ]);
        row
    }

    /// Returns false for an empty slot.
    fn load_entry(&self, list: usize, row: &BTreeMap<&str, &str>, contents: &mut Contents) -> bool {
        let is_set = |field| {
            row.get(field).map(|text| {
                self.no_and_yes
                    .iter()
                    .position(|word| word == text)
                    .unwrap()
                    == 1
            })
        };
        let identity = self.identities.parse(row[["Gssi", "Issi", "Ssi"][list]]);
        if identity == 0 || is_set("Aktiv") == Some(false) {
            assert!(self.slots.is_some());
            return false;
        }
        let mut note = |what: &str, value: String| {
            contents.entry(what.to_owned()).or_default().insert(value);
        };
        let mut name = identity.to_string();
        if list == 0 {
            name += &format!("/{}", self.subs.parse(row["Sub"]));
            let programme = Programme::ALL[self
                .programmes
                .iter()
                .position(|word| *word == row["Prog"])
                .unwrap()];
            note("addresses", format!("{name} {programme}"));
            for field in SIGNAL_FIELDS
                .into_iter()
                .filter(|field| row.contains_key(field))
            {
                note(
                    &format!("signal-{programme}"),
                    format!("{field} {}", row[field]),
                );
            }
        }
        if list == 1 {
            note("senders", name.clone());
        }
        if is_set("Gruppe") == Some(true) {
            name += " group";
        }
        for (field, what) in [
            ("Verz", "delayed"),
            ("Mowas", "mowas"),
            ("Status", "status-targets"),
            ("Antwort", "feedback-targets"),
        ] {
            if is_set(field) == Some(true) {
                note(what, name.clone());
            }
        }
        true
    }
}
