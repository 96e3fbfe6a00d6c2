//! How a value lies in one column or in several.

use std::collections::BTreeMap;

use alarmwart_core::plan::*;
use alarmwart_core::rules::Severity;
use alarmwart_core::scheme::{DistrictScheme, State};
use alarmwart_core::types::*;
use rusqlite::Row;
use rusqlite::types::{Type, Value, ValueRef};

use crate::{Action, ChangeState};

/// A place in a row, which moves on as values are read.
pub(crate) struct Cursor<'a, 'row> {
    row: &'a Row<'row>,
    at: usize,
}

impl<'a, 'row> Cursor<'a, 'row> {
    pub fn new(row: &'a Row<'row>) -> Self {
        Self { row, at: 0 }
    }

    pub fn read<T: Columns>(&mut self) -> rusqlite::Result<T> {
        T::read(self)
    }

    fn next<T: rusqlite::types::FromSql>(&mut self) -> rusqlite::Result<T> {
        self.at += 1;
        self.row.get(self.at - 1)
    }

    pub(super) fn text(&mut self) -> rusqlite::Result<&'a str> {
        self.at += 1;
        self.checked(self.row.get_ref(self.at - 1)?.as_str())
    }

    fn is_null(&self) -> rusqlite::Result<bool> {
        Ok(self.row.get_ref(self.at)? == ValueRef::Null)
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
one_column!(Moment: |value| value.0.as_microsecond(), |cursor| {
    let microseconds = cursor.next()?;
    cursor.checked(jiff::Timestamp::from_microsecond(microseconds).map(Moment))
});
one_column!(
    String, Name, Note, Ags, FiveTone, Day, State, Programme, GroupUse, SenderKind, AreaLevel,
    SirenKind, SirenStatus, PagerStatus, ExemptUnit, RecordKind, Action, ChangeState, Severity:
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
    BTreeMap<ControllerTable, u16>, Vec<Vec<Vec<[f64; 2]>>>:
    |value| (*value != Self::default()).then(|| serde_json::to_string(value).ok()).flatten(),
    |cursor| {
        let json: Option<String> = cursor.next()?;
        json.map_or_else(|| Ok(Self::default()), |json| cursor.checked(serde_json::from_str(&json)))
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
        if cursor.is_null()? {
            cursor.at += T::WIDTH;
            return Ok(None);
        }
        cursor.read().map(Some)
    }
}

/// A value that is made of others, which lie side by side.
macro_rules! several_columns {
    ($type:ty: |$value:ident| ($($part:ident: $part_type:ty = $get:expr),*), |$cursor:pat_param| $build:expr) => {
        impl Columns for $type {
            const WIDTH: usize = 0 $(+ <$part_type>::WIDTH)*;

            fn write(&self, row: &mut Vec<Value>) {
                let $value = self;
                $(<$part_type>::write(&$get, row);)*
            }

            fn read(cursor: &mut Cursor<'_, '_>) -> rusqlite::Result<Self> {
                $(let $part: $part_type = cursor.read()?;)*
                let $cursor = cursor;
                $build
            }
        }
    };
}

several_columns!(Address: |it| (gssi: Gssi = it.gssi, sub: SubAddress = it.sub), |_| Ok(Self { gssi, sub }));
several_columns!(Position: |it| (lat: f64 = it.lat(), lon: f64 = it.lon()), |at| at.checked(Self::new(lat, lon)));
several_columns!((Programme, Signal): |it| (key: Programme = it.0, signal: Signal = it.1), |_| Ok((key, signal)));
several_columns!(Signal:
    |it| (on_s: u16 = it.on_s, off_s: u16 = it.off_s, cycles: u16 = it.cycles),
    |_| Ok(Self { on_s, off_s, cycles })
);
several_columns!(ExtraAddress:
    |it| (at: Address = it.address(), programme: Programme = it.programme, signal: Option<Signal> = it.special_signal),
    |_| Ok(Self { gssi: at.gssi, sub: at.sub, programme, special_signal: signal })
);
several_columns!(WaiverKey:
    |it| (rule: Name = it.rule, subject: RecordKey = it.subject, detail: Note = it.detail),
    |_| Ok(Self { rule, subject: Box::new(subject), detail })
);
several_columns!(StatusTarget:
    |it| (issi: Option<Issi> = it.target.issi(), gssi: Option<Gssi> = it.target.gssi(), staffed: bool = it.staffed),
    |at| at.checked(Target::either(issi, gssi)).map(|target| Self { target, staffed })
);
