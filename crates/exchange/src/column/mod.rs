//! The kinds of table and their columns.

mod headings;

use alarmwart_core::coded_enum;
use alarmwart_core::commissioning::Detail;
use alarmwart_core::plan::RecordKind;
pub(crate) use alarmwart_core::text::{simple_words, simplify};
pub(crate) use headings::{DEC, GSSI, HEX, PROGRAMME, SUB};

coded_enum! {
    pub enum TableKind as "table" {
        Loops = "loops",
        Areas = "areas",
        Senders = "senders",
        Sirens = "sirens",
        Pagers = "pagers",
        Boundaries = "boundaries",
        WorkList = "work-list",
        Addresses = "addresses",
        /// For an import: every visible sheet, each as the kind that it turns out to be.
        All = "all",
        /// What listeners heard of an alarm.
        Replies = "replies",
        StatusLog = "status-log",
        PagerUpdates = "pager-updates",
        /// The census, or a list of places. It holds no records; see [`crate::population`].
        Population = "population",
        /// For the update system: a row for each pager and each address that it holds.
        PagerLoops = "pager-loops",
    }
}

/// Declares [`Column`], with a variant for each of a siren's details.
macro_rules! declare_columns {
    (
        siren { $($own:ident $own_code:literal: $own_field:ident $own_scope:ident,)* }
        site { $($topic:ident { $($detail:ident $code:literal: $field:ident $scope:ident,)* })* }
        route { $($stop:ident $stop_code:literal: $office:ident,)* }
    ) => {
        declare_columns!($($own $own_code)* $($($detail $code)*)* $($stop $stop_code)*);
    };
    ($($detail:ident $code:literal)*) => {
        coded_enum! {
            /// What a column holds.
            pub enum Column as "column" {
                Ignored = "ignored",
                Id = "id",
                Name = "name",
                Place = "place",
                Description = "description",
                Issi = "issi",
                Gssi = "gssi",
                GroupName = "group-name",
                GroupUse = "group-use",
                FiveTone = "five-tone",
                SirenProgramme = "siren-programme",
                Dec = "dec",
                Hex = "hex",
                Sub = "sub",
                Level = "level",
                Address = "address",
                Programmes = "programmes",
                Municipality = "municipality",
                Kind = "kind",
                Mowas = "mowas",
                ParameterSet = "parameter-set",
                Areas = "areas",
                Status = "status",
                Latitude = "latitude",
                Longitude = "longitude",
                East = "east",
                North = "north",
                /// A UTM zone, or any other name of a reference system.
                Zone = "zone",
                Position = "position",
                Unit = "unit",
                Holder = "holder",
                Whitelist = "whitelist",
                Profiles = "profiles",
                Loops = "loops",
                /// Its heading names a loop, and a cross gives a pager that loop.
                Cross = "cross",
                /// The places in a pager of the profiles that have an address.
                ProfilePlace = "profile-place",
                Model = "model",
                Serial = "serial",
                Card = "card",
                /// The fields that have no column of their own, as JSON.
                More = "more",
                /// There is no field for it, so it stays on the record under its heading.
                Kept = "kept",
                /// What an exported row held when it was written.
                Stamp = "stamp",
                /// Only the window's table has it. In a list, such a column is kept.
                ControllerType = "controller-type",
                Locality = "locality",
                Ags = "ags",
                MunicipalityNumber = "municipality-number",
                SirenAddress = "siren-address",
                HouseNumber = "house-number",
                FirstName = "first-name",
                LatitudeMinutes = "latitude-minutes",
                LatitudeSeconds = "latitude-seconds",
                LongitudeMinutes = "longitude-minutes",
                LongitudeSeconds = "longitude-seconds",
                /// In a log, who speaks: a siren's ISSI or its id.
                Siren = "siren",
                Date = "date",
                /// A time of day, which may have its date with it.
                Time = "time",
                /// In a log, words beside the status or in its place.
                Message = "message",
                /// In a reply, what was heard, and the day and the address of the alarm.
                Heard = "heard",
                AlarmDay = "alarm-day",
                AlarmAddress = "alarm-address",
                /// An export works this out, as it does the next, and an import takes neither.
                Readiness = "readiness",
                NextService = "next-service",
                $($detail = $code,)*
            }
        }

        impl Column {
            /// Returns the detail of a siren that it holds, if it holds one.
            pub(crate) fn detail(self) -> Option<Detail> {
                match self {
                    $(Self::$detail => Some(Detail::$detail),)*
                    _ => None,
                }
            }
        }

        impl From<Detail> for Column {
            fn from(detail: Detail) -> Self {
                match detail {
                    $(Detail::$detail => Self::$detail,)*
                }
            }
        }
    };
}
alarmwart_core::with_details!(declare_columns);

/// The details that exports have always had a column for. Scripts find them at their places.
pub(crate) const FIRST_DETAILS: [Detail; 3] =
    [Detail::Street, Detail::Operator, Detail::CommissionedOn];
pub(crate) const WORKED_OUT: [Column; 2] = [Column::Readiness, Column::NextService];

/// Whether a word of the text contains one of `stems`. A stem of up to three letters must be the
/// whole word.
pub(crate) fn mentions(text: &str, stems: &str) -> bool {
    simple_words(text).iter().any(|word| {
        let mut stems = stems.split(' ');
        stems.any(|stem| word == stem || (stem.len() > 3 && word.contains(stem)))
    })
}

impl TableKind {
    /// The kind of record that each row is, for the tables that are both exported and imported.
    pub(crate) fn record_kind(self) -> Option<RecordKind> {
        Some(match self {
            Self::Loops => RecordKind::Loop,
            Self::Areas => RecordKind::Area,
            Self::Senders => RecordKind::Sender,
            Self::Sirens => RecordKind::Siren,
            Self::Pagers => RecordKind::Pager,
            _ => return None,
        })
    }

    /// The reverse of [`record_kind`](Self::record_kind).
    pub(crate) fn of_records(kind: RecordKind) -> Option<Self> {
        let mut all = Self::ALL.iter().copied();
        all.find(|table| table.record_kind() == Some(kind))
    }

    pub fn columns(self) -> impl Iterator<Item = Column> {
        let mut columns = Vec::from_iter(self.headings().map(|(column, _)| column));
        columns.dedup();
        columns.into_iter()
    }

    /// A table needs one of these, or its rows cannot be told apart.
    pub(crate) fn keys(self) -> &'static [Column] {
        match self {
            Self::Loops => &[Column::FiveTone, Column::Dec, Column::Hex, Column::Sub],
            Self::Addresses => &[
                Column::FiveTone,
                Column::Dec,
                Column::Hex,
                Column::Sub,
                Column::SirenAddress,
            ],
            Self::Replies => &[Column::Id, Column::Siren, Column::Issi, Column::Place],
            Self::StatusLog => &[Column::Siren],
            Self::Senders | Self::PagerUpdates => &[Column::Issi],
            Self::Sirens => &[Column::Id, Column::Place, Column::Issi],
            Self::Pagers => &[Column::Id, Column::Issi],
            _ => &[Column::Name],
        }
    }

    /// Beside a key, a table needs one of these, if there are any.
    pub(crate) fn contents(self) -> &'static [Column] {
        match self {
            Self::Replies => &[Column::Heard],
            Self::StatusLog => &[Column::Status, Column::Message],
            Self::PagerUpdates => &[Column::Date],
            _ => &[],
        }
    }

    /// Whether a table of this kind may have several such columns.
    pub(crate) fn allows_several(self, column: Column) -> bool {
        match column {
            Column::Loops | Column::Cross | Column::Profiles | Column::Areas => true,
            Column::Ignored | Column::Kept | Column::Message => true,
            Column::Status => {
                matches!(self, Self::StatusLog | Self::PagerUpdates | Self::Addresses)
            }
            Column::FiveTone => self == Self::Sirens,
            Column::SirenAddress => matches!(self, Self::Sirens | Self::Addresses),
            _ => false,
        }
    }
}
