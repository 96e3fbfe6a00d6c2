//! One row of a sheet.

use unicode_normalization::UnicodeNormalization;

/// What Excel and LibreOffice write, in German and English, where a formula fails.
const ERROR_VALUES: &[&str] = &[
    "#BEZUG!",
    "#BLOCKED!",
    "#BLOCKIERT!",
    "#CALC!",
    "#DATA!",
    "#DIV/0!",
    "#FELD!",
    "#FIELD!",
    "#GETTING_DATA",
    "#KALK!",
    "#N/A",
    "#NAME?",
    "#NULL!",
    "#NUM!",
    "#NV",
    "#REF!",
    "#SPILL!",
    "#UNBEKANNT!",
    "#UNKNOWN!",
    "#VALUE!",
    "#WERT!",
    "#ZAHL!",
    "#ÜBERLAUF!",
];

/// Stands in a cell whose formula the file has no result for. It counts as an error value.
pub(crate) const NO_RESULT: &str = "=…";

/// Trimmed cells. They share one string, because a table may have millions of them.
#[derive(Debug, Default, Clone)]
pub struct Row {
    /// As the user's program counts it, from 1.
    pub number: usize,
    pub(crate) hidden: bool,
    text: String,
    /// Where in `text` each cell ends.
    ends: Vec<usize>,
    /// The few cells that do not look like their value, in the order of their columns.
    appearances: Vec<Appearance>,
}

#[derive(Debug, Clone)]
struct Appearance {
    column: usize,
    shown: Option<String>,
    struck: bool,
}

impl Row {
    pub(crate) fn new(number: usize, cells: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self::empty(number).with_cells(cells)
    }

    /// With room for cells of that many `bytes` together.
    pub(super) fn with_capacity(number: usize, cells: usize, bytes: usize) -> Self {
        Self {
            text: String::with_capacity(bytes),
            ends: Vec::with_capacity(cells),
            ..Self::empty(number)
        }
    }

    pub(super) fn with_cells(mut self, cells: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        for (column, cell) in cells.into_iter().enumerate() {
            self.put(column, cell.as_ref());
        }
        self
    }

    pub(super) fn empty(number: usize) -> Self {
        Self {
            number,
            ..Self::default()
        }
    }

    /// Columns come in order.
    pub(super) fn put(&mut self, column: usize, cell: &str) {
        let cell = cell.trim_matches(is_blank);
        if cell.is_empty() || column < self.ends.len() {
            return;
        }
        self.ends.resize(column, self.text.len());
        if is_normal(cell) {
            self.text.push_str(cell);
        } else {
            self.text.extend(normalised(cell));
        }
        self.ends.push(self.text.len());
    }

    /// Says how a cell looks. Columns come in order.
    pub(super) fn dress(&mut self, column: usize, shown: Option<&str>, struck: bool) {
        let value = self.cell(column);
        let shown = shown
            .map(|shown| shown.trim_matches(is_blank))
            .filter(|&shown| !shown.is_empty() && shown != value);
        if !value.is_empty() && (shown.is_some() || struck) {
            self.appearances.push(Appearance {
                column,
                shown: shown.map(|shown| normalised(shown).collect()),
                struck,
            });
        }
    }

    /// The same row with every other cell empty.
    pub(crate) fn with_only(&self, is_wanted: impl Fn(usize) -> bool) -> Self {
        let mut row = Self::empty(self.number);
        for column in self.filled().filter(|&column| is_wanted(column)) {
            row.put(column, self.cell(column));
            row.dress(column, Some(self.shown(column)), self.is_struck(column));
        }
        row
    }

    /// The cell's value. Empty past the row's end.
    pub fn cell(&self, column: usize) -> &str {
        let Some(&end) = self.ends.get(column) else {
            return "";
        };
        let start = column.checked_sub(1).map_or(0, |left| self.ends[left]);
        &self.text[start..end]
    }

    /// The cell as the user sees it: `007` where the number 7 has the format `000`.
    pub fn shown(&self, column: usize) -> &str {
        self.appearance(column)
            .and_then(|appearance| appearance.shown.as_deref())
            .unwrap_or_else(|| self.cell(column))
    }

    pub(crate) fn is_struck(&self, column: usize) -> bool {
        self.appearance(column)
            .is_some_and(|appearance| appearance.struck)
    }

    fn appearance(&self, column: usize) -> Option<&Appearance> {
        let found = self
            .appearances
            .binary_search_by_key(&column, |appearance| appearance.column);
        self.appearances.get(found.ok()?)
    }

    /// The columns whose cells are not empty.
    pub(crate) fn filled(&self) -> impl Iterator<Item = usize> {
        (0..self.width()).filter(|&column| !self.cell(column).is_empty())
    }

    /// A cell's name in a spreadsheet, such as `C3`.
    pub(crate) fn reference(&self, column: usize) -> String {
        format!("{}{}", column_name(column), self.number)
    }

    /// Up to the last cell that is not empty.
    pub fn width(&self) -> usize {
        self.ends.len()
    }

    pub fn same_cells(&self, other: &Self) -> bool {
        self.ends == other.ends && self.text == other.text
    }
}

/// Returns `A` for the first column, and `AA` for the 27th.
pub(crate) fn column_name(column: usize) -> String {
    let mut name = String::new();
    let mut rest = column + 1;
    while let Some(index) = rest.checked_sub(1) {
        name.insert(0, ('A'..='Z').nth(index % 26).unwrap_or('?'));
        rest = index / 26;
    }
    name
}

fn is_blank(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{FEFF}' | '\u{200B}')
}

/// True of nearly all German text, and far quicker to find out than normalising it.
fn is_normal(words: &str) -> bool {
    const FIRST_COMBINING_MARK: char = '\u{300}';
    words.is_ascii()
        || words
            .chars()
            .all(|letter| letter < FIRST_COMBINING_MARK && letter != '\u{A0}')
}

/// What looks the same must be the same key: macOS stores an umlaut's dots apart from its letter.
pub(crate) fn normalised(words: &str) -> impl Iterator<Item = char> {
    words.nfc().map(|letter| match letter {
        '\u{A0}' | '\u{202F}' => ' ',
        _ => letter,
    })
}

/// `#NV` and its kin, or the `#####` of a value that did not fit its column.
pub(crate) fn is_error_value(cell: &str) -> bool {
    if cell.starts_with('#') {
        let is_overflow = cell.len() >= 3 && cell.bytes().all(|byte| byte == b'#');
        return is_overflow || ERROR_VALUES.contains(&cell);
    }
    let code = cell
        .strip_prefix("Err:5")
        .or_else(|| cell.strip_prefix("Fehler:5"));
    cell == NO_RESULT
        || code.is_some_and(|code| code.len() == 2 && code.bytes().all(|b| b.is_ascii_digit()))
}
