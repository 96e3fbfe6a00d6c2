//! How a value lies in one column or in several.

use std::collections::BTreeMap;
use std::ops::Deref;
use std::str::FromStr;

use alarmwart_core::plan::*;
use alarmwart_core::rules::Severity;
use alarmwart_core::scheme::{DistrictScheme, State};
use alarmwart_core::types::*;
use rusqlite::Row;
use rusqlite::types::{FromSql, Type, Value, ValueRef};

use crate::{Action, ChangeState};

/// A place in a row, which moves on as values are read.
pub(crate) struct Cursor<'a, 'row> {
    row: &'a Row<'row>,
    at: usize,
    /// The value at that place, once it has been looked at. Fetching it takes several calls.
    peeked: Option<ValueRef<'a>>,
    previous: Option<&'a mut PreviousTexts>,
}

/// The texts of the previous row, by column. Neighbouring pagers mostly have the same unit, model and
/// profile, and then share one copy of each.
#[derive(Default)]
pub(super) struct PreviousTexts {
    names: Vec<Option<Name>>,
    notes: Vec<Option<Note>>,
}

impl<'a, 'row> Cursor<'a, 'row> {
    pub fn new(row: &'a Row<'row>) -> Self {
        Self {
            row,
            at: 0,
            peeked: None,
            previous: None,
        }
    }

    pub(super) fn sharing_texts(row: &'a Row<'row>, previous: &'a mut PreviousTexts) -> Self {
        Self {
            row,
            at: 0,
            peeked: None,
            previous: Some(previous),
        }
    }

    pub fn read<T: Columns>(&mut self) -> rusqlite::Result<T> {
        T::read(self)
    }

    fn peek(&mut self) -> rusqlite::Result<ValueRef<'a>> {
        match self.peeked {
            Some(value) => Ok(value),
            None => Ok(*self.peeked.insert(self.row.get_ref(self.at)?)),
        }
    }

    fn skip(&mut self, columns: usize) {
        self.at += columns;
        self.peeked = None;
    }

    fn take(&mut self) -> rusqlite::Result<ValueRef<'a>> {
        let value = self.peek()?;
        self.skip(1);
        Ok(value)
    }

    fn next<T: FromSql>(&mut self) -> rusqlite::Result<T> {
        let value = self.take()?;
        self.checked(T::column_result(value))
    }

    pub(super) fn text(&mut self) -> rusqlite::Result<&'a str> {
        let value = self.take()?;
        self.checked(value.as_str())
    }

    /// Reads a text. `kept` picks the texts of its type from the previous row.
    fn shared_text<T>(
        &mut self,
        kept: fn(&mut PreviousTexts) -> &mut Vec<Option<T>>,
    ) -> rusqlite::Result<T>
    where
        T: Clone + Deref<Target = str> + FromStr<Err = ValueError>,
    {
        let column = self.at;
        let value = self.take()?;
        if let Some(previous) = self.previous.as_deref_mut().map(kept)
            && let Some(Some(same)) = previous.get(column)
            && value == ValueRef::Text(same.as_bytes())
        {
            return Ok(same.clone());
        }
        let text: T = self.checked(self.checked(value.as_str())?.parse())?;
        if let Some(previous) = self.previous.as_deref_mut().map(kept) {
            previous.resize(previous.len().max(column + 1), None);
            previous[column] = Some(text.clone());
        }
        Ok(text)
    }

    /// A value that our own types refuse can only come from a damaged file.
    pub(super) fn checked<T, E>(&self, value: Result<T, E>) -> rusqlite::Result<T>
    where
        E: std::error::Error + Send + Sync + 'static,
    {
        value.map_err(|error| {
            rusqlite::Error::FromSqlConversionFailure(self.at - 1, Type::Text, error.into())
        })
    }
}

pub(crate) trait Columns: Sized {
    const WIDTH: usize = 1;

    fn write(&self, row: &mut Vec<Value>);

    fn read(cursor: &mut Cursor<'_, '_>) -> rusqlite::Result<Self>;
}

pub(crate) fn values(value: &impl Columns) -> Vec<Value> {
    let mut row = Vec::new();
    value.write(&mut row);
    row
}

/// Implements [`Columns`] for each of the types, from what is written for a `value` and what is
/// read from a `cursor`.
macro_rules! one_column {
    ($($type:ty),*: |$value:ident| $write:expr, |$cursor:ident| $read:expr) => {$(
        impl Columns for $type {
            fn write(&self, row: &mut Vec<Value>) {
                let $value = self;
                row.push($write.into());
            }

            fn read($cursor: &mut Cursor<'_, '_>) -> rusqlite::Result<Self> {
                $read
            }
        }
    )*};
}

one_column!(bool, u8, u16, u32, i64, f64: |value| *value, |cursor| cursor.next());
one_column!(Issi, Gssi, SubAddress: |value| value.get(), |cursor| {
    let number: u32 = cursor.next()?;
    cursor.checked(u64::from(number).try_into())
});
one_column!(Decibels, Metres: |value| value.get(), |cursor| {
    let number: f64 = cursor.next()?;
    cursor.checked(number.try_into())
});
one_column!(Moment: |value| value.0.as_microsecond(), |cursor| {
    let microseconds = cursor.next()?;
    cursor.checked(jiff::Timestamp::from_microsecond(microseconds).map(Moment))
});
one_column!(Name: |value| value.as_str().to_owned(), |cursor| {
    cursor.shared_text(|previous| &mut previous.names)
});
one_column!(Note: |value| value.as_str().to_owned(), |cursor| {
    cursor.shared_text(|previous| &mut previous.notes)
});
one_column!(
    String, Ags, FiveTone, Day, State, Programme, GroupUse, SenderKind, AreaLevel,
    SirenKind, SirenStatus, PagerStatus, ExemptUnit, RecordKind, Action, ChangeState, Severity,
    Triggering:
    |value| value.to_string(), |cursor| {
        let text = cursor.text()?;
        cursor.checked(text.parse())
    }
);
one_column!(RecordKey, Record, DistrictScheme, alarmwart_core::text::Text:
    |value| serde_json::to_string(value).ok(), |cursor| {
    let json = cursor.text()?;
    cursor.checked(serde_json::from_str(json))
});
// An empty form is NULL.
one_column!(
    RadioDetails, Site, KeptColumns, Vec<ListedArea>, Vec<Loss>, Vec<MakerScreen>,
    Vec<FormCell>,
    Vec<FileLayout>, BTreeMap<ControllerTable, u16>, Vec<Vec<Vec<[f64; 2]>>>:
    |value| (*value != Self::default()).then(|| serde_json::to_string(value).ok()).flatten(),
    |cursor| {
        let json: Option<String> = cursor.next()?;
        match json {
            Some(json) => cursor.checked(serde_json::from_str(&json)),
            None => Ok(Self::default()),
        }
    }
);

impl<T: Columns> Columns for Option<T> {
    const WIDTH: usize = T::WIDTH;

    fn write(&self, row: &mut Vec<Value>) {
        match self {
            Some(value) => value.write(row),
            None => row.extend(std::iter::repeat_n(Value::Null, T::WIDTH)),
        }
    }

    fn read(cursor: &mut Cursor<'_, '_>) -> rusqlite::Result<Self> {
        if cursor.peek()? == ValueRef::Null {
            cursor.skip(T::WIDTH);
            return Ok(None);
        }
        cursor.read().map(Some)
    }
}

// A value that is made of others has them side by side.

impl Columns for Address {
    const WIDTH: usize = 2;

    fn write(&self, row: &mut Vec<Value>) {
        self.gssi.write(row);
        self.sub.write(row);
    }

    fn read(cursor: &mut Cursor<'_, '_>) -> rusqlite::Result<Self> {
        Ok(Self {
            gssi: cursor.read()?,
            sub: cursor.read()?,
        })
    }
}

impl Columns for Position {
    const WIDTH: usize = 2;

    fn write(&self, row: &mut Vec<Value>) {
        self.lat().write(row);
        self.lon().write(row);
    }

    fn read(cursor: &mut Cursor<'_, '_>) -> rusqlite::Result<Self> {
        let position = Self::new(cursor.read()?, cursor.read()?);
        cursor.checked(position)
    }
}

impl Columns for Signal {
    const WIDTH: usize = 3;

    fn write(&self, row: &mut Vec<Value>) {
        self.on_s.write(row);
        self.off_s.write(row);
        self.cycles.write(row);
    }

    fn read(cursor: &mut Cursor<'_, '_>) -> rusqlite::Result<Self> {
        Ok(Self {
            on_s: cursor.read()?,
            off_s: cursor.read()?,
            cycles: cursor.read()?,
        })
    }
}

/// An item of a parameter set's map of signals.
impl Columns for (Programme, Signal) {
    const WIDTH: usize = 1 + Signal::WIDTH;

    fn write(&self, row: &mut Vec<Value>) {
        let (programme, signal) = self;
        programme.write(row);
        signal.write(row);
    }

    fn read(cursor: &mut Cursor<'_, '_>) -> rusqlite::Result<Self> {
        Ok((cursor.read()?, cursor.read()?))
    }
}

impl Columns for ExtraAddress {
    const WIDTH: usize = 3 + Signal::WIDTH;

    fn write(&self, row: &mut Vec<Value>) {
        self.address().write(row);
        self.programme.write(row);
        self.special_signal.write(row);
    }

    fn read(cursor: &mut Cursor<'_, '_>) -> rusqlite::Result<Self> {
        Ok(Self {
            gssi: cursor.read()?,
            sub: cursor.read()?,
            programme: cursor.read()?,
            special_signal: cursor.read()?,
        })
    }
}

impl Columns for WaiverKey {
    const WIDTH: usize = 3;

    fn write(&self, row: &mut Vec<Value>) {
        self.rule.write(row);
        self.subject.write(row);
        self.detail.write(row);
    }

    fn read(cursor: &mut Cursor<'_, '_>) -> rusqlite::Result<Self> {
        Ok(Self {
            rule: cursor.read()?,
            subject: Box::new(cursor.read()?),
            detail: cursor.read()?,
        })
    }
}

impl Columns for StatusTarget {
    const WIDTH: usize = 3;

    fn write(&self, row: &mut Vec<Value>) {
        self.target.issi().write(row);
        self.target.gssi().write(row);
        self.staffed.write(row);
    }

    fn read(cursor: &mut Cursor<'_, '_>) -> rusqlite::Result<Self> {
        let target = Target::either(cursor.read()?, cursor.read()?);
        Ok(Self {
            target: cursor.checked(target)?,
            staffed: cursor.read()?,
        })
    }
}
