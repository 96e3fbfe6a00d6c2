//! How the invented tools put settings and lists into text, and take them out again.

use std::collections::BTreeMap;

use quick_xml::escape::escape;
use serde_json::{Map, Value, json};

pub type Fields = Vec<(String, String)>;

/// A file's contents as names and texts.
#[derive(Debug, Default)]
pub struct Form {
    pub settings: Fields,
    pub lists: Vec<List>,
    /// The names whose values JSON has in quotes, even if they look like numbers.
    pub quoted: Vec<&'static str>,
}

#[derive(Debug, Clone, Default)]
pub struct List {
    pub name: String,
    pub entry_name: String,
    pub field_names: Vec<String>,
    pub count: Option<String>,
    /// The texts, in the order of `field_names`.
    pub rows: Vec<Vec<String>>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Syntax {
    XmlAttributes,
    XmlElements,
    Json,
    JsonOnOneLine,
    /// `[Adresse1]`, `[Adresse2]` …
    Sections,
    /// `AdresseGssi01=`, `AdresseSub01=`, `AdresseGssi02=` …
    NumberedKeys,
    /// The same, with all of one key before the next.
    KeysByColumn,
    /// `Adresse1=1111111,8818,F`
    PackedKeys,
    /// `Adresse;1111111;8818;F`
    TaggedRows(u8),
    /// Bare rows under the list's name and a row of headings.
    Blocks(u8),
}

pub const SYNTAXES: [Syntax; 13] = [
    Syntax::XmlAttributes,
    Syntax::XmlElements,
    Syntax::Json,
    Syntax::JsonOnOneLine,
    Syntax::Sections,
    Syntax::NumberedKeys,
    Syntax::KeysByColumn,
    Syntax::PackedKeys,
    Syntax::TaggedRows(b';'),
    Syntax::TaggedRows(b','),
    Syntax::TaggedRows(b'|'),
    Syntax::Blocks(b';'),
    Syntax::Blocks(b'\t'),
];
const COUNT: &str = "Anzahl";

impl List {
    fn fields<'a>(&'a self, row: &'a [String]) -> impl Iterator<Item = (&'a String, &'a String)> {
        self.field_names.iter().zip(row)
    }

    fn key(&self, field: &str, number: usize) -> String {
        format!("{}{field}{number:02}", self.entry_name)
    }
}

impl Syntax {
    pub fn print(self, form: &Form) -> String {
        match self {
            Self::XmlAttributes | Self::XmlElements => self.print_xml(form),
            Self::Json => format!("{:#}\n", to_json(form)),
            Self::JsonOnOneLine => to_json(form).to_string(),
            Self::TaggedRows(delimiter) | Self::Blocks(delimiter) => {
                self.print_rows(form, delimiter)
            }
            _ => self.print_keys(form),
        }
    }

    /// Fills in `form`, whose lists have their names. It panics on what the tool could not load.
    pub fn parse(self, text: &str, form: &mut Form) {
        match self {
            Self::XmlAttributes | Self::XmlElements => self.parse_xml(text, form),
            Self::Json | Self::JsonOnOneLine => {
                from_json(&serde_json::from_str(text).unwrap(), form)
            }
            Self::TaggedRows(delimiter) | Self::Blocks(delimiter) => {
                self.parse_rows(text, form, delimiter)
            }
            _ => self.parse_keys(text, form),
        }
    }

    fn print_xml(self, form: &Form) -> String {
        let element = |name: &str, text: &str| match text {
            "" => format!("<{name}/>"),
            _ => format!("<{name}>{}</{name}>", escape(text)),
        };
        let mut text = "<Steuerung>\n  <!-- erfunden -->\n".to_owned();
        for (name, value) in &form.settings {
            text += &format!("  {}\n", element(name, value));
        }
        for list in &form.lists {
            let count = list
                .count
                .as_ref()
                .map(|count| format!(" {COUNT}=\"{count}\""))
                .unwrap_or_default();
            if list.rows.is_empty() {
                text += &format!("  <{}{count}/>\n", list.name);
                continue;
            }
            text += &format!("  <{}{count}>\n", list.name);
            for row in &list.rows {
                let (name, fields) = (&list.entry_name, list.fields(row));
                text += &if self == Self::XmlAttributes {
                    let attributes: String = fields
                        .map(|(name, value)| format!(" {name}=\"{value}\""))
                        .collect();
                    format!("    <{name}{attributes}/>\n")
                } else {
                    let elements: String = fields
                        .map(|(name, value)| format!("      {}\n", element(name, value)))
                        .collect();
                    format!("    <{name}>\n{elements}    </{name}>\n")
                };
            }
            text += &format!("  </{}>\n", list.name);
        }
        text + "</Steuerung>\n"
    }

    fn parse_xml(self, text: &str, form: &mut Form) {
        let document = roxmltree::Document::parse(text).unwrap();
        for node in document
            .root_element()
            .children()
            .filter(roxmltree::Node::is_element)
        {
            let name = node.tag_name().name();
            let Some(list) = form.lists.iter_mut().find(|list| list.name == name) else {
                form.settings
                    .push((name.to_owned(), node.text().unwrap_or_default().to_owned()));
                continue;
            };
            list.count = node.attribute(COUNT).map(str::to_owned);
            for entry in node.children().filter(roxmltree::Node::is_element) {
                assert!(entry.has_tag_name(list.entry_name.as_str()));
                let row = list.field_names.iter().map(|field| match self {
                    Self::XmlAttributes => entry.attribute(field.as_str()).unwrap(),
                    _ => entry
                        .children()
                        .find(|child| child.has_tag_name(field.as_str()))
                        .unwrap()
                        .text()
                        .unwrap_or_default(),
                });
                list.rows.push(row.map(str::to_owned).collect());
            }
        }
    }

    fn print_keys(self, form: &Form) -> String {
        let mut lines = vec!["; erfunden".to_owned()];
        let has_sections = self != Self::NumberedKeys;
        lines.extend(has_sections.then(|| "[Allgemein]".to_owned()));
        lines.extend(
            form.settings
                .iter()
                .map(|(name, value)| format!("{name}={value}")),
        );
        for list in &form.lists {
            lines.extend(has_sections.then(|| format!("\n[{}]", list.name)));
            let count_key = if has_sections {
                COUNT.to_owned()
            } else {
                format!("{}{COUNT}", list.name)
            };
            lines.extend(
                list.count
                    .iter()
                    .map(|count| format!("{count_key}={count}")),
            );
            let mut keys = Vec::new();
            for (row, number) in list.rows.iter().zip(1..) {
                match self {
                    Self::Sections => {
                        lines.push(format!("\n[{}{number}]", list.entry_name));
                        lines.extend(
                            list.fields(row)
                                .map(|(name, value)| format!("{name} = {value}")),
                        );
                    }
                    Self::PackedKeys => {
                        lines.push(format!("{}{number}={}", list.entry_name, row.join(",")))
                    }
                    _ => keys.extend(
                        list.fields(row)
                            .map(|(name, value)| format!("{}={value}", list.key(name, number)))
                            .enumerate(),
                    ),
                }
            }
            if self == Self::KeysByColumn {
                keys.sort_by_key(|&(column, _)| column);
            }
            lines.extend(keys.into_iter().map(|(_, line)| line));
        }
        lines.join("\n") + "\n"
    }

    fn parse_keys(self, text: &str, form: &mut Form) {
        let mut values = BTreeMap::new();
        let mut section = "Allgemein";
        for line in text
            .lines()
            .filter(|line| !line.is_empty() && !line.starts_with(';'))
        {
            match line.split_once('=') {
                Some((name, value)) => assert!(
                    values
                        .insert(
                            format!("{section}/{}", name.trim()),
                            value.trim().to_owned()
                        )
                        .is_none()
                ),
                None => section = line.strip_prefix('[').unwrap().strip_suffix(']').unwrap(),
            }
        }
        for list in &mut form.lists {
            let (section, count_key) = match self {
                Self::NumberedKeys => ("Allgemein", format!("{}{COUNT}", list.name)),
                _ => (list.name.as_str(), COUNT.to_owned()),
            };
            list.count = values.remove(&format!("{section}/{count_key}"));
            for number in 1.. {
                let row = if self == Self::PackedKeys {
                    let packed = values.remove(&format!("{section}/{}{number}", list.entry_name));
                    packed.map(|packed| packed.split(',').map(str::to_owned).collect())
                } else {
                    let keys = list.field_names.iter().map(|field| match self {
                        Self::Sections => format!("{}{number}/{field}", list.entry_name),
                        _ => format!("{section}/{}", list.key(field, number)),
                    });
                    keys.map(|key| values.remove(&key)).collect()
                };
                let Some(row) = row else { break };
                list.rows.push(row);
            }
        }
        for (key, value) in values {
            form.settings
                .push((key.strip_prefix("Allgemein/").unwrap().to_owned(), value));
        }
    }

    fn print_rows(self, form: &Form, delimiter: u8) -> String {
        let mut writer = csv::WriterBuilder::new()
            .delimiter(delimiter)
            .flexible(true)
            .from_writer(Vec::new());
        for (name, value) in &form.settings {
            writer.write_record([name, value]).unwrap();
        }
        for list in &form.lists {
            let is_tagged = matches!(self, Self::TaggedRows(_));
            if list.count.is_some() || !is_tagged {
                writer
                    .write_record([&list.name].into_iter().chain(&list.count))
                    .unwrap();
            }
            if !is_tagged {
                writer.write_record(&list.field_names).unwrap();
            }
            for row in &list.rows {
                writer
                    .write_record(is_tagged.then_some(&list.entry_name).into_iter().chain(row))
                    .unwrap();
            }
        }
        String::from_utf8(writer.into_inner().unwrap()).unwrap()
    }

    fn parse_rows(self, text: &str, form: &mut Form, delimiter: u8) {
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(delimiter)
            .flexible(true)
            .has_headers(false)
            .from_reader(text.as_bytes());
        let mut current = None;
        for record in reader.records() {
            let cells: Vec<String> = record.unwrap().iter().map(str::to_owned).collect();
            if let Some(index) = form.lists.iter().position(|list| list.name == cells[0]) {
                form.lists[index].count = cells.get(1).cloned();
                current = Some(index).filter(|_| matches!(self, Self::Blocks(_)));
            } else if let Some(list) = current.map(|index| &mut form.lists[index]) {
                list.rows
                    .extend((cells != list.field_names).then_some(cells));
            } else if let Some(list) = form
                .lists
                .iter_mut()
                .find(|list| list.entry_name == cells[0])
            {
                list.rows.push(cells[1..].to_vec());
            } else {
                let [name, value] = cells.try_into().unwrap();
                form.settings.push((name, value));
            }
        }
    }
}

fn to_json(form: &Form) -> Value {
    let value = |name: &str, text: &String| match text.as_str() {
        "" => Value::Null,
        _ if form.quoted.contains(&name) => json!(text),
        _ => serde_json::from_str(text).unwrap_or_else(|_| json!(text)),
    };
    let mut root: Map<String, Value> = form
        .settings
        .iter()
        .map(|(name, text)| (name.clone(), value(name, text)))
        .collect();
    for list in &form.lists {
        root.extend(
            list.count
                .iter()
                .map(|count| (format!("{}{COUNT}", list.name), value(COUNT, count))),
        );
        let object = |row: &Vec<String>| {
            list.fields(row)
                .map(|(name, text)| (name.clone(), value(name, text)))
                .collect::<Value>()
        };
        root.insert(list.name.clone(), list.rows.iter().map(object).collect());
    }
    root.into()
}

fn from_json(root: &Value, form: &mut Form) {
    let text = |value: &Value| match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    };
    let mut root = root.as_object().unwrap().clone();
    for list in &mut form.lists {
        list.count = root
            .remove(&format!("{}{COUNT}", list.name))
            .as_ref()
            .map(text);
        for entry in root.remove(&list.name).unwrap().as_array().unwrap() {
            list.rows.push(
                list.field_names
                    .iter()
                    .map(|field| text(entry.get(field).unwrap()))
                    .collect(),
            );
        }
    }
    form.settings = root
        .iter()
        .map(|(name, value)| (name.clone(), text(value)))
        .collect();
}
