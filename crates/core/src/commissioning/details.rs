//! The one description of each of a siren's details.
//!
//! A *detail* is a single value that refers to no other record, such as the installer or the day of
//! the approval. The site's form, the table's columns, the form for many sirens, exports, imports
//! and filled forms are all derived from the list in [`with_details!`](crate::with_details).

use super::answer::{Answer, read};
use super::{DetailValue, SiteField, SiteInput, SiteTopic};
use crate::plan::{Office, Siren, Site, Triggering};
use crate::text;
use crate::text::{Language, Text, simplify};
use crate::types::{Day, Gssi, Name};

/// Calls the macro `$declare` with the list of details.
///
/// A line has the variant, its code, and its field. Its heading is the message `column-CODE`.
/// `Common` says that the sirens of one job tend to share the value, and `Unique` that it is true of
/// one device, place or day only.
#[macro_export]
macro_rules! with_details {
    ($declare:ident) => {
        $declare! {
            siren {
                Triggering "triggering": triggering Common,
                ConvertedOn "converted-on": converted_on Unique,
                AnalogueLoop "analogue-loop": analogue_loop Common,
                LevelDb "level-db": level_db Common,
                RangeM "range-m": range_m Common,
            }
            site {
                Place {
                    Operator "operator": operator Common,
                    Installer "installer": installer Common,
                    Street "street": address Unique,
                    ConstructionStartedOn "construction-started-on": construction_started_on Unique,
                    CommissionedOn "commissioned-on": commissioned_on Unique,
                    Remarks "remarks": remarks Unique,
                }
                Enclosure {
                    Mounting "mounting": mounting Common,
                    IngressRating "ingress-rating": ingress_rating Common,
                    ImpactRating "impact-rating": impact_rating Common,
                    BurglaryClass "burglary-class": burglary_class Common,
                    DoorContact "door-contact": door_contact Common,
                    AntennaLineProtected "antenna-line-protected": antenna_line_protected Common,
                }
                Power {
                    BackupMinutes "backup-minutes": backup_minutes Common,
                    BackupCycles "backup-cycles": backup_cycles Common,
                    TransmitPowerW "transmit-power-w": transmit_power_w Common,
                }
                Controller {
                    ControllerManufacturer "controller-manufacturer": controller_manufacturer Common,
                    ControllerModel "controller-model": controller_model Common,
                    ControllerSerial "controller-serial": controller_serial Unique,
                }
                Radio {
                    RadioSerial "radio-serial": radio_serial Unique,
                    RadioBuild "radio-build": radio_build Common,
                    RadioCertified "radio-certified": radio_certified Common,
                    RadioControlHead "radio-control-head": radio_control_head Common,
                    RadioVoiceGroups "radio-voice-groups": radio_voice_groups Common,
                    RadioEnergyGroup "radio-energy-group": radio_energy_group Common,
                }
                Card {
                    CardKind "card-kind": card_kind Common,
                    CardNumber "card-number": card_number Unique,
                    Opta "opta": opta Unique,
                }
                Approval {
                    InterferenceCheckedOn "interference-checked-on": interference_checked_on Unique,
                    ApprovedOn "approved-on": approved_on Unique,
                    ApprovalReference "approval-reference": approval_reference Unique,
                    ApprovalConditions "approval-conditions": approval_conditions Unique,
                    CertificateOn "certificate-on": certificate_on Unique,
                    CertificateReference "certificate-reference": certificate_reference Unique,
                    RegisteredOn "registered-on": registered_on Unique,
                    RegisterReference "register-reference": register_reference Unique,
                }
            }
            route {
                RouteOperator "route-operator": Operator,
                RouteTtbKvb "route-ttb-kvb": TtbKvb,
                RouteTtbIls "route-ttb-ils": TtbIls,
                RouteAs "route-as": Authorised,
                RouteBdbos "route-bdbos": Bdbos,
                RouteBnetza "route-bnetza": Bnetza,
            }
        }
    };
}

#[derive(PartialEq)]
enum Scope {
    Common,
    Unique,
}

/// A field that holds a detail.
trait Slot {
    type Held: Answer;

    fn held(&self) -> Option<&Self::Held>;
    fn hold(&mut self, answer: Option<Self::Held>);
}

impl<A: Answer> Slot for Option<A> {
    type Held = A;

    fn held(&self) -> Option<&A> {
        self.as_ref()
    }

    fn hold(&mut self, answer: Option<A>) {
        *self = answer;
    }
}

impl Slot for Triggering {
    type Held = Self;

    fn held(&self) -> Option<&Self> {
        Some(self)
    }

    fn hold(&mut self, answer: Option<Self>) {
        *self = answer.unwrap_or_default();
    }
}

/// Only the type of the field that `_field` picks is used.
fn input_of<S: Slot>(_field: fn(&Siren) -> &S) -> SiteInput {
    S::Held::input()
}

macro_rules! declare_details {
    (
        siren { $($own:ident $own_code:literal: $own_field:ident $own_scope:ident,)* }
        site { $($topic:ident { $($detail:ident $code:literal: $field:ident $scope:ident,)* })* }
        route { $($stop:ident $stop_code:literal: $office:ident,)* }
    ) => {
        crate::coded_enum! {
            #[ts(rename = "SirenDetail")]
            pub enum Detail as "column" {
                $($own = $own_code,)*
                $($($detail = $code,)*)*
                $($stop = $stop_code,)*
            }
        }

        impl Detail {
            /// Returns where the site's form has it, or `None` if the siren's own form does.
            pub fn topic(self) -> Option<SiteTopic> {
                match self {
                    $(Self::$own => None,)*
                    $($(Self::$detail => Some(SiteTopic::$topic),)*)*
                    $(Self::$stop => Some(SiteTopic::Route),)*
                }
            }

            /// Returns whether sirens of one job tend to have the same value.
            pub fn is_common(self) -> bool {
                Scope::Common == match self {
                    $(Self::$own => Scope::$own_scope,)*
                    $($(Self::$detail => Scope::$scope,)*)*
                    $(Self::$stop => Scope::Unique,)*
                }
            }

            /// Returns the names that lead to it in a siren of the plan file.
            pub fn path(self) -> &'static [&'static str] {
                match self {
                    $(Self::$own => &[stringify!($own_field)],)*
                    $($(Self::$detail => &["site", stringify!($field)],)*)*
                    $(Self::$stop => const { &["site", "approval_route", Office::$office.code()] },)*
                }
            }

            pub fn input(self) -> SiteInput {
                if matches!(self, Self::Remarks | Self::ApprovalConditions) {
                    return SiteInput::Lines;
                }
                match self {
                    $(Self::$own => input_of(|siren| &siren.$own_field),)*
                    $($(Self::$detail => input_of(|siren| &siren.site.$field),)*)*
                    $(Self::$stop => SiteInput::Day,)*
                }
            }

            pub fn value(self, siren: &Siren) -> Option<DetailValue> {
                let route = &siren.site.approval_route;
                match self {
                    $(Self::$own => siren.$own_field.held().map(Answer::value),)*
                    $($(Self::$detail => siren.site.$field.held().map(Answer::value),)*)*
                    $(Self::$stop => route.get(&Office::$office).map(Answer::value),)*
                }
            }

            fn answer(self, siren: &mut Siren, typed: &str) -> Result<(), Text> {
                match self {
                    $(Self::$own => read(typed).map(|answer| siren.$own_field.hold(answer)),)*
                    _ => self.answer_site(&mut siren.site, typed),
                }
            }

            pub(super) fn answer_site(self, site: &mut Site, typed: &str) -> Result<(), Text> {
                match self {
                    $(Self::$own => return Err(text!("site-unknown-field", name = $own_code)),)*
                    $($(Self::$detail => site.$field = read(typed)?,)*)*
                    $(Self::$stop => site.set_passed(Office::$office, read(typed)?),)*
                }
                Ok(())
            }

            /// Returns it as a field of the site's form, unless it is not of the site.
            pub(super) fn site_field(self, site: &Site) -> Option<SiteField> {
                let route = &site.approval_route;
                Some(match self {
                    $(Self::$own => return None,)*
                    $($(Self::$detail => {
                        let label = concat!("site-field-", stringify!($field)).replace('_', "-");
                        SiteField::new(self, Text::new(label), site.$field.as_ref())
                    })*)*
                    $(Self::$stop => {
                        SiteField::new(self, Office::$office.label(), route.get(&Office::$office))
                    })*
                })
            }
        }

        impl Site {
            /// Answers the open questions as `other` does, where sirens of one job have the answer
            /// in common.
            pub fn fill_from(&mut self, other: &Self) {
                $($(if Detail::$detail.is_common() && self.$field.is_none() {
                    self.$field.clone_from(&other.$field);
                })*)*
            }
        }
    };
}
with_details!(declare_details);

impl Detail {
    /// Sets it from what a user typed. Nothing typed empties it.
    ///
    /// A choice may be given by its label in either language, or by the start of just one label.
    pub fn set(self, siren: &mut Siren, typed: &str) -> Result<(), Text> {
        let Err(refusal) = self.answer(siren, typed) else {
            return Ok(());
        };
        let SiteInput::Choice(choices) = self.input() else {
            return Err(refusal);
        };
        let start = simplify(typed);
        let mut begun = choices.iter().filter(|choice| {
            let mut labels = Language::ALL.iter().map(|&it| choice.label.render(it));
            !start.is_empty() && labels.any(|label| simplify(&label).starts_with(&start))
        });
        if let (Some(only), None) = (begun.next(), begun.next()) {
            return self.answer(siren, &only.value);
        }
        let known = Vec::from_iter(choices.into_iter().map(|choice| choice.label));
        let code: String = typed.chars().take(60).collect();
        Err(text!("value-unknown-code", code, known))
    }

    /// Returns the value that [`set`](Self::set) would give a siren.
    pub fn read(self, typed: &str) -> Result<Option<DetailValue>, Text> {
        let mut siren = Siren::new(Name::of_group(Gssi::of::<1>()));
        self.set(&mut siren, typed)?;
        Ok(self.value(&siren))
    }
}

impl Site {
    fn set_passed(&mut self, office: Office, day: Option<Day>) {
        match day {
            Some(day) => self.approval_route.insert(office, day),
            None => self.approval_route.remove(&office),
        };
    }

    /// Says how far the radio's registration has come.
    pub fn registration(&self) -> Text {
        match (self.approved_on, self.approval_route.last_key_value()) {
            (Some(_), _) => text!("registration-approved"),
            (None, Some((office, _))) => text!("registration-under-way", office),
            (None, None) => text!("registration-not-begun"),
        }
    }
}
