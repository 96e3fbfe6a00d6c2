//! The kinds of table, their columns, and the headings that people give them.

use alarmwart_core::coded_enum;

coded_enum! {
    pub enum TableKind as "table" {
        Loops = "loops", Areas = "areas", Senders = "senders", Sirens = "sirens", Pagers = "pagers",
        Boundaries = "boundaries", WorkList = "work-list", Addresses = "addresses",
    }
}

coded_enum! {
    /// What a column holds.
    pub enum Column as "column" {
        Ignored = "ignored", Id = "id", Name = "name", Place = "place", Description = "description", Issi = "issi",
        Gssi = "gssi", GroupName = "group-name", GroupUse = "group-use", FiveTone = "five-tone",
        SirenProgramme = "siren-programme", Dec = "dec", Hex = "hex", Sub = "sub", Level = "level", Address = "address",
        Programmes = "programmes", Municipality = "municipality", Kind = "kind", Mowas = "mowas",
        ParameterSet = "parameter-set", Areas = "areas", Status = "status", Latitude = "latitude",
        Longitude = "longitude", East = "east", North = "north", Zone = "zone", Position = "position", Street = "street",
        Operator = "operator", CommissionedOn = "commissioned-on", Unit = "unit", Holder = "holder",
        Whitelist = "whitelist", Profiles = "profiles", Loops = "loops", Cross = "cross", Model = "model",
        Serial = "serial", Card = "card", More = "more",
    }
}

const GROUP: [(Column, &str); 3] = [
    (
        Column::Gssi,
        "gssi gruppegssi rufgruppe gruppe alarmgruppe group talkgroup",
    ),
    (Column::GroupName, "groupname"),
    (Column::GroupUse, "groupuse"),
];
const ISSI: (Column, &str) = (
    Column::Issi,
    "issi issinr issinummer tetraissi funkissi ssi",
);
const MUNICIPALITY: (Column, &str) = (
    Column::Municipality,
    "gemeinde kommune stadt stadtgemeinde ort municipality town city",
);
const STATUS: (Column, &str) = (Column::Status, "status zustand state");
const MORE: (Column, &str) = (Column::More, "");

impl TableKind {
    /// The columns that can be imported, each with its headings as [`simplify`] leaves them, the surest first.
    /// The column's label in either language counts too.
    pub(crate) fn headings(self) -> &'static [(Column, &'static str)] {
        match self {
            Self::Loops => &[
                (
                    Column::FiveTone,
                    "5tonfolge 5ton fuenftonfolge fuenfton 5tonruf 5toncode 5tonschleife tonfolge zvei zveicode zveischleife analogeschleife analog schleife alarmschleife schleifennummer schleifennr fivetone fivetonecode 5tone",
                ),
                (
                    Column::SirenProgramme,
                    "sirenenprogramm programm sirenprogramme sirenprogram programme program",
                ),
                GROUP[0],
                (
                    Column::Dec,
                    "subdez subdezimal subadressedez subadressedezimal subadrdez dez dezimal subdec subdecimal subaddressdec subaddressdecimal dec decimal",
                ),
                (
                    Column::Hex,
                    "subhex subhexadezimal subadressehex subadressehexadezimal subadrhex hex hexadezimal subaddresshex subhexadecimal hexadecimal",
                ),
                (Column::Sub, "sub subadresse subadr subaddress"),
                (
                    Column::Name,
                    "bezeichnung name schleifenname schleifenbezeichnung loopname label organisation organization einheit",
                ),
                (
                    Column::Description,
                    "beschreibung bemerkung bemerkungen kommentar description comment remark",
                ),
                GROUP[1],
                GROUP[2],
                MORE,
            ],
            Self::Areas => &[
                (
                    Column::Name,
                    "name warnbereich bezeichnung bereich warngebiet gebiet area warningarea",
                ),
                (Column::Level, "ebene stufe art typ level type"),
                GROUP[0],
                (
                    Column::Address,
                    "adresse bereichsadresse warnbereichsadresse nummer nr address number",
                ),
                (
                    Column::Programmes,
                    "programme sirenenprogramme programm signale programmes programs",
                ),
                MUNICIPALITY,
                GROUP[1],
                GROUP[2],
                MORE,
            ],
            Self::Senders => &[
                ISSI,
                (
                    Column::Name,
                    "name bezeichnung alarmgeber absender stelle sender",
                ),
                (Column::Kind, "art typ kind type"),
            ],
            Self::Sirens => &[
                (
                    Column::Id,
                    "nr nummer sirenennr sirenennummer sirenenid sirenenr id kennung standortnr standortnummer lfdnr laufendenummer no number sirenid ref",
                ),
                (
                    Column::Place,
                    "standort standortbezeichnung standortname bezeichnung name objekt site location",
                ),
                ISSI,
                (
                    Column::Kind,
                    "art sirenenart bauart typ sirenentyp kind type",
                ),
                (Column::Mowas, "mowas mowassirene"),
                (Column::ParameterSet, "parametersatz parameterset"),
                (Column::Areas, "warnbereiche warnbereich areas area"),
                STATUS,
                MUNICIPALITY,
                (
                    Column::Latitude,
                    "breite breitengrad geobreite geografischebreite geographischebreite lat latitude breitewgs84 latwgs84",
                ),
                (
                    Column::Longitude,
                    "laenge laengengrad geolaenge geografischelaenge geographischelaenge lon lng long longitude laengewgs84 lonwgs84",
                ),
                (
                    Column::East,
                    "utmeast utmost utme utmx utm32east utm33east utm32ost utm33ost ostwert rechtswert easting east ost x xkoordinate",
                ),
                (
                    Column::North,
                    "utmnorth utmnord utmn utmy utm32north utm33north utm32nord utm33nord nordwert hochwert northing north nord y ykoordinate",
                ),
                (Column::Zone, "utmzone zone"),
                (
                    Column::Position,
                    "koordinaten position koordinate gps coordinates geopoint2d",
                ),
                (
                    Column::Street,
                    "anschrift adresse strasse strassehausnummer address street",
                ),
                (Column::Operator, "betreiber eigentuemer operator"),
                (
                    Column::CommissionedOn,
                    "inbetriebnahme inbetriebnahmeam inbetriebnahmedatum inbetriebseit commissioned",
                ),
                MORE,
            ],
            Self::Pagers => &[
                (
                    Column::Id,
                    "nr nummer pagernr pagernummer pagerid pager melder meldernr geraetenr geraetenummer inventarnr inventarnummer id kennung no number",
                ),
                ISSI,
                (
                    Column::Unit,
                    "einheit feuerwehr wehr organisation dienststelle unit",
                ),
                (
                    Column::Holder,
                    "traeger traegerin inhaber besitzer nutzer name holder owner",
                ),
                STATUS,
                (Column::Profiles, "profil profile profiles"),
                (
                    Column::Loops,
                    "schleifen schleife alarmschleifen subadressen subadresse sub 5tonfolge 5tonfolgen zvei loops loop",
                ),
                (Column::Whitelist, "whitelist berechtigtealarmgeber"),
                (Column::Model, "modell typ geraetetyp model type"),
                (
                    Column::Serial,
                    "seriennummer seriennr sn serial serialnumber",
                ),
                (
                    Column::Card,
                    "sicherheitskarte bsikarte bossicherheitskarte karte securitycard",
                ),
                (Column::Cross, ""),
                MORE,
            ],
            Self::Boundaries | Self::WorkList | Self::Addresses => &[],
        }
    }

    pub fn columns(self) -> impl Iterator<Item = Column> {
        self.headings().iter().map(|(column, _)| *column)
    }

    /// A table needs one of these, or its rows cannot be told apart.
    pub(crate) fn keys(self) -> &'static [Column] {
        match self {
            Self::Loops => &[Column::FiveTone, Column::Dec, Column::Hex, Column::Sub],
            Self::Senders => &[Column::Issi],
            Self::Sirens => &[Column::Id, Column::Place],
            Self::Pagers => &[Column::Id, Column::Issi],
            _ => &[Column::Name],
        }
    }
}

impl Column {
    /// Whether a table may have several of it.
    pub(crate) fn repeats(self) -> bool {
        matches!(
            self,
            Self::Loops | Self::Cross | Self::Profiles | Self::Areas | Self::Ignored
        )
    }
}

/// Words without their case, spacing, punctuation and umlauts.
pub(crate) fn simplify(words: &str) -> String {
    let mut simple = String::with_capacity(words.len());
    for letter in words.chars().flat_map(char::to_lowercase) {
        match letter {
            'ä' => simple.push_str("ae"),
            'ö' => simple.push_str("oe"),
            'ü' => simple.push_str("ue"),
            'ß' => simple.push_str("ss"),

            _ if letter.is_alphanumeric() => simple.push(letter),
            _ => {}
        }
    }
    simple
}
