//! The headings that people give the columns of each kind of table.

use alarmwart_core::commissioning::Detail;

use super::{Column, TableKind};

/// A column and its headings as [`simplify`](super::simplify) leaves them, the surest first. The column's label in
/// either language counts too. A kind may list a column twice, to add to headings that it shares.
///
/// A new heading for a key can give other ids to a list that was imported before, and so double it.
pub(crate) type Headings = (Column, &'static str);

pub(crate) const GSSI: Headings = (
    Column::Gssi,
    "gssi gruppegssi rufgruppe gruppe alarmgruppe group talkgroup alarmierungsgruppe gssigruppe",
);
const GROUP_NAME: Headings = (Column::GroupName, "groupname");
const GROUP_USE: Headings = (Column::GroupUse, "groupuse");
const ISSI: Headings = (
    Column::Issi,
    "issi issinr issinummer tetraissi funkissi ssi lokaleissi issilokal frtissi issifrt tseissi \
     pagerissi melderissi geraeteissi itsi",
);
const FIVE_TONE: Headings = (
    Column::FiveTone,
    "5tonfolge 5ton fuenftonfolge fuenfton 5tonruf 5toncode 5tonschleife tonfolge zvei zveicode \
     zveischleife analogeschleife analog schleife alarmschleife schleifennummer schleifennr \
     fivetone fivetonecode 5tone",
);
pub(crate) const PROGRAMME: Headings = (
    Column::SirenProgramme,
    "sirenenprogramm programm sirenprogramme sirenprogram programme program alarmart",
);
pub(crate) const DEC: Headings = (
    Column::Dec,
    "subdez subdezimal subadressedez subadressedezimal subadrdez dez dezimal subdec subdecimal \
     subaddressdec subaddressdecimal dec decimal adressedez",
);
pub(crate) const HEX: Headings = (
    Column::Hex,
    "subhex subhexadezimal subadressehex subadressehexadezimal subadrhex hex hexadezimal \
     subaddresshex subhexadecimal hexadecimal adressehex addresshex",
);
pub(crate) const SUB: Headings = (Column::Sub, "sub subadresse subadr subaddress");
const MUNICIPALITY: Headings = (
    Column::Municipality,
    "gemeinde kommune stadt stadtgemeinde gemeindestadt gemeindename ort municipality town city \
     addrcity gem gde",
);
const STATUS: Headings = (Column::Status, "status zustand state");
const MORE: Headings = (Column::More, "");
const STAMP: Headings = (Column::Stamp, "");
const KEPT: Headings = (Column::Kept, "");

const LOOPS: &[Headings] = &[
    FIVE_TONE,
    PROGRAMME,
    GSSI,
    DEC,
    HEX,
    SUB,
    (
        Column::Name,
        "bezeichnung name schleifenname schleifenbezeichnung loopname label organisation \
         organization einheit",
    ),
    (
        Column::Description,
        "beschreibung bemerkung bemerkungen kommentar description comment remark",
    ),
    GROUP_NAME,
    GROUP_USE,
    MORE,
    STAMP,
];

const AREAS: &[Headings] = &[
    (
        Column::Name,
        "name warnbereich bezeichnung bereich warngebiet gebiet area warningarea",
    ),
    (Column::Level, "ebene stufe art typ level type"),
    GSSI,
    (
        Column::Address,
        "adresse bereichsadresse warnbereichsadresse nummer nr address number",
    ),
    (
        Column::Programmes,
        "programme sirenenprogramme programm signale programmes programs",
    ),
    MUNICIPALITY,
    GROUP_NAME,
    GROUP_USE,
    MORE,
    STAMP,
];

const SENDERS: &[Headings] = &[
    ISSI,
    (
        Column::Name,
        "name bezeichnung alarmgeber absender stelle sender",
    ),
    (Column::Kind, "art typ kind type"),
    STAMP,
];

const SIRENS: &[Headings] = &[
    (
        Column::Id,
        "nr nummer sirenennr sirenennummer sirenenid sirenenr id kennung standortnr standortnummer \
         lfdnr laufendenummer no number sirenid ref",
    ),
    (
        Column::Place,
        "standort standortbezeichnung standortname sirenenstandort standortdersirene aufstellort \
         aufstellungsort bezeichnung name objekt site location",
    ),
    ISSI,
    (
        Column::Kind,
        "art sirenenart bauart typ sirenentyp kind sirentype type",
    ),
    (Column::Mowas, "mowas mowassirene"),
    (Column::ParameterSet, "parametersatz parameterset"),
    (
        Column::Areas,
        "warnbereiche warnbereich warnbereichnr warnbereichsnummer areas area",
    ),
    STATUS,
    MUNICIPALITY,
    (
        Column::Locality,
        "ortsteil stadtteil teilort gemeindeteil ortschaft ortsbezirk stadtbezirk ot \
         ortsteilstadtteil stadtteilortsteil addrsuburb",
    ),
    (
        Column::Ags,
        "ags gemeindeschluessel amtlichergemeindeschluessel gemeindekennziffer gkz ars \
         regionalschluessel",
    ),
    (
        Column::MunicipalityNumber,
        "gemeindenummer gemeindenr gemnr",
    ),
    (
        Column::FiveTone,
        "sirenenschleife sirenenschleifen schleife schleifen alarmschleife 5tonfolge 5ton \
         fuenftonfolge 5tonruf 5toncode 5tonschleife tonfolge zvei zveicode zveischleife \
         schleifennummer schleifennr fivetone loop",
    ),
    (
        Column::SirenAddress,
        "sirenenadresse sirenenadressehex sirenenadressedez adressehex adressedez hexadresse \
         bereichsadresse subadresse subadressehex subhex",
    ),
    (
        Column::Programmes,
        "programme sirenenprogramme sirenenprogramm programm signale programmes programs",
    ),
    (Column::Gssi, "gssi gruppegssi"),
    (
        Column::Latitude,
        "breite breitengrad geobreite geografischebreite geographischebreite lat latitude \
         breitewgs84 latwgs84 geogrbreite noerdlichebreite",
    ),
    (Column::LatitudeMinutes, ""),
    (Column::LatitudeSeconds, ""),
    (
        Column::Longitude,
        "laenge laengengrad geolaenge geografischelaenge geographischelaenge lon lng long \
         longitude laengewgs84 lonwgs84 geogrlaenge oestlichelaenge",
    ),
    (Column::LongitudeMinutes, ""),
    (Column::LongitudeSeconds, ""),
    (
        Column::East,
        "utmeast utmost utme utmx utm32east utm33east utm32ost utm33ost ostwert rechtswert easting \
         east ost x xkoordinate xkoord koordinatex",
    ),
    (
        Column::North,
        "utmnorth utmnord utmn utmy utm32north utm33north utm32nord utm33nord nordwert hochwert \
         northing north nord y ykoordinate ykoord koordinatey",
    ),
    (Column::Zone, "utmzone zone epsg epsgcode"),
    (
        Column::Position,
        "koordinaten position koordinate gps coordinates geopoint2d geokoordinaten gpskoordinaten \
         wkt utmref mgrs utmrefmgrs",
    ),
    (
        Column::Street,
        "anschrift adresse strasse strassehausnummer strassehausnr strasseundhausnummer strassenr \
         strassenname str address street addrstreet",
    ),
    (
        Column::HouseNumber,
        "hausnummer hausnr hausnum hsnr hnr hausno housenumber houseno streetnumber \
         addrhousenumber",
    ),
    (Column::Operator, "betreiber eigentuemer operator"),
    (
        Column::CommissionedOn,
        "inbetriebnahme inbetriebnahmeam inbetriebnahmedatum inbetriebseit commissioned",
    ),
    (Column::Triggering, "ansteuerungsart artderansteuerung"),
    (Column::ConvertedOn, "umstellungsdatum convertedon"),
    (Column::LevelDb, "pegel30m schallpegelin30m leveldb"),
    (Column::RangeM, "reichweiteinm rangem"),
    (Column::ControllerType, ""),
    (Column::Readiness, ""),
    (Column::NextService, ""),
    MORE,
    STAMP,
    KEPT,
];

const PAGERS: &[Headings] = &[
    (
        Column::Id,
        "nr nummer pagernr pagernummer pagerid pager melder meldernr geraetenr geraetenummer \
         inventarnr inventarnummer id kennung no number",
    ),
    ISSI,
    (
        Column::Unit,
        "einheit feuerwehr wehr organisation dienststelle heimatdienststelle stammdienststelle \
         ortsfeuerwehr ortswehr loeschzug loeschgruppe abteilung unit",
    ),
    (
        Column::Holder,
        "traeger traegerin inhaber besitzer nutzer nachname familienname zuname name namevorname \
         vornamename mitglied holder owner lastname surname",
    ),
    (Column::FirstName, "vorname vornamen firstname givenname"),
    STATUS,
    (Column::Profiles, "profil profile profiles"),
    (
        Column::Loops,
        "schleifen schleife alarmschleifen subadressen subadresse sub 5tonfolge 5tonfolgen zvei \
         loops loop",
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
    STAMP,
    KEPT,
];

/// The dispatch centre's list.
const ADDRESSES: &[Headings] = &[
    GSSI,
    DEC,
    HEX,
    SUB,
    (Column::Sub, "adresse address schleife loop"),
    (Column::FiveTone, "5tonfolge 5ton zvei fivetone"),
    (Column::SirenAddress, ""),
    (
        Column::Name,
        "name schleifenname bezeichnung warnbereich bereich gebiet area alarmname einsatzmittel",
    ),
    PROGRAMME,
    (Column::SirenProgramme, "signal"),
    (Column::Status, "status zustand state freigabe"),
];

const MESSAGE: Headings = (
    Column::Message,
    "text nachricht meldungstext sds message bemerkung bemerkungen hinweis kommentar comment remark",
);

const STATUS_LOG: &[Headings] = &[
    (
        Column::Siren,
        "issi absenderissi quellissi absender von quelle from source sender sirene siren sirenennr \
         kennung",
    ),
    (
        Column::Status,
        "status statuscode statuswert code rueckmeldung meldung statustext codedez bedeutung",
    ),
    MESSAGE,
    (Column::Date, "datum date tag day"),
    (
        Column::Time,
        "zeit uhrzeit zeitpunkt zeitstempel datumuhrzeit datumzeit time timestamp datetime ts \
         eingang empfangen",
    ),
];

const REPLIES: &[Headings] = &[
    (
        Column::Id,
        "nr nummer sirenennr sirenennummer sirenenid id kennung no number",
    ),
    (Column::Siren, "sirene siren"),
    ISSI,
    (
        Column::Place,
        "standort standortbezeichnung bezeichnung name objekt site location",
    ),
    MUNICIPALITY,
    (
        Column::Heard,
        "gehoert gehoertjanein sirenegehoert signalgehoert heard heardyesno",
    ),
    (Column::AlarmDay, ""),
    (Column::AlarmAddress, ""),
    (Column::Status, "status statuscode"),
    (
        Column::Message,
        "bemerkung bemerkungen hinweis kommentar comment remark remarks",
    ),
];

const PAGER_UPDATES: &[Headings] = &[
    ISSI,
    (
        Column::Date,
        "letztesupdate aktualisiertam aktualisiert update updated updatedon lastupdate datum date \
         zeitpunkt",
    ),
    (
        Column::Status,
        "status ergebnis result updatestatus updateergebnis",
    ),
    MESSAGE,
];

impl TableKind {
    /// The columns that can be read.
    pub(crate) fn headings(self) -> impl Iterator<Item = Headings> {
        let listed = self.listed_headings();
        let details = Detail::ALL.iter().map(|&detail| Column::from(detail));
        let unlisted = details.filter(move |&column| {
            self == Self::Sirens && listed.iter().all(|(other, _)| *other != column)
        });
        listed
            .iter()
            .copied()
            .chain(unlisted.map(|column| (column, "")))
    }

    fn listed_headings(self) -> &'static [Headings] {
        match self {
            Self::Loops => LOOPS,
            Self::Areas => AREAS,
            Self::Senders => SENDERS,
            Self::Sirens => SIRENS,
            Self::Pagers => PAGERS,
            Self::Addresses => ADDRESSES,
            Self::Replies => REPLIES,
            Self::StatusLog => STATUS_LOG,
            Self::PagerUpdates => PAGER_UPDATES,
            Self::Boundaries | Self::Population | Self::WorkList | Self::PagerLoops | Self::All => {
                &[]
            }
        }
    }
}
