//! The questions that the program asks about a state.
//!
//! The answers are plain data, so that a state's module reads like a summary of its regulation. A
//! state gives only what differs from [`Regulation::GENERAL`].

use std::ops::Range;

use super::{Clause, DispatchCentre, SiteTerms};
use crate::layout::Layout;
use crate::terms::GroupUse;
use crate::types::{Issi, Position, Programme, SubAddress};

/// What one state prescribes, or is used to.
#[derive(Debug)]
pub struct Regulation {
    /// How a programme and an area make a sub-address. Ask `Plan::addressing`.
    pub(crate) layout: Option<Layout>,
    /// The area address that reaches every siren of a district, where the state fixes it.
    pub(crate) district_address: Option<u16>,
    /// How a row in a district's list of sirens says which area the siren is in.
    pub area_naming: AreaNaming,
    /// What an area gets if the list names no programme. `Addressing::new_area_programmes` also
    /// knows a district's scheme.
    pub(crate) new_area_programmes: &'static [Programme],
    /// Whether a district picks its areas' addresses. Otherwise the state assigns them.
    pub district_chooses_addresses: bool,
    /// Whether every siren belongs to the district-level area. Otherwise only MoWaS sirens must.
    pub every_siren_in_district_area: bool,
    /// The use of the group on which sirens are alarmed.
    pub siren_group_use: GroupUse,
    /// What follows the plate code in the name of the siren group, where that is prescribed.
    pub siren_group_suffix: Option<&'static str>,

    /// The ISSIs from which MoWaS sends, where the state publishes them.
    pub mowas_senders: &'static [Issi],
    /// Whether holding a warning address is enough to make a siren a MoWaS siren.
    pub warning_implies_mowas: bool,
    /// Whether the dispatch centre must be able to start every siren, even one for warnings only.
    pub dispatch_starts_every_siren: bool,
    /// Whether a siren that has feedback targets may leave out its reply to the sender.
    pub reply_to_sender_optional: bool,
    /// Whether fire, warning and all-clear must have exactly the usual patterns. Otherwise a
    /// warning and an all-clear only have to be recognisable.
    pub(crate) exact_signals: bool,
    pub(crate) most_status_targets: usize,
    /// Beside the sender. Only a state with the clause `feedback-target-count` enforces it.
    pub(crate) most_feedback_targets: usize,

    /// Whether sub-addresses derive from the five-tone codes of analogue alerting. A sub-address
    /// without a prefix is then a pager loop, and 8818 and 18818 are one unit's loop without and
    /// with its sirens.
    pub five_tone_loops: bool,
    /// Whether a loop's name must have the four blocks of a [`LoopName`](crate::types::LoopName).
    pub four_block_loop_names: bool,
    pub predefined: Option<PredefinedAddresses>,
    /// Those that have a share of the statewide group.
    pub dispatch_centres: &'static [DispatchCentre],

    pub bounds: Bounds,
    /// The UTM zone in which the state's survey office gives coordinates.
    pub utm_zone: Option<u8>,

    /// The rules that the state's texts call for, each with its passage.
    pub(crate) clauses: &'static [Clause],
    pub(crate) site: SiteTerms,
}

/// How a row in a list of sirens names an area.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum AreaNaming {
    /// By a five-tone code with a programme's letter, such as `28 818 F`.
    FiveToneLoop,
    /// By a Gemeindenummer and a Warnbereich, two digits each. Warnbereich 00 is the whole
    /// municipality. `Addressing::area_in_municipality` puts them together.
    MunicipalityAndArea,
    /// By its address, in the notation of the scheme. `Addressing::parse_area` reads it.
    Address,
}

/// Sub-addresses that mean the same in every district of a state.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct PredefinedAddresses {
    /// Alerts every pager of the group.
    pub full_alarm: SubAddress,
    pub pager_test: SubAddress,
    /// Starts the fire signal on every siren that has a fire address on the group.
    pub fire_test: SubAddress,
    /// What a profile gets on each regional group that it uses.
    pub(crate) in_every_profile: &'static [SubAddress],
    /// The same for a profile that is exempt from test alarms.
    pub(crate) in_exempt_profile: &'static [SubAddress],
}

/// A box around a region, in degrees of WGS84.
#[derive(Debug, Clone, PartialEq)]
pub struct Bounds {
    pub lat: Range<f64>,
    pub lon: Range<f64>,
}

impl Bounds {
    pub const GERMANY: Self = Self {
        lat: 47.2..55.1,
        lon: 5.8..15.1,
    };

    pub fn contains(&self, position: Position) -> bool {
        self.lat.contains(&position.lat()) && self.lon.contains(&position.lon())
    }
}

impl Regulation {
    /// What holds where no state's text says more.
    pub(crate) const GENERAL: Self = Self {
        layout: None,
        district_address: None,
        area_naming: AreaNaming::Address,
        new_area_programmes: &[
            Programme::Test,
            Programme::Fire,
            Programme::Warning,
            Programme::AllClear,
        ],
        district_chooses_addresses: true,
        every_siren_in_district_area: false,
        siren_group_use: GroupUse::Sirens,
        siren_group_suffix: None,
        mowas_senders: &[],
        warning_implies_mowas: false,
        dispatch_starts_every_siren: false,
        reply_to_sender_optional: false,
        exact_signals: false,
        most_status_targets: 5,
        most_feedback_targets: 2,
        five_tone_loops: false,
        four_block_loop_names: false,
        predefined: None,
        dispatch_centres: &[],
        bounds: Bounds::GERMANY,
        utm_zone: None,
        clauses: &[],
        site: SiteTerms::GENERAL,
    };

    /// Whether the state has given `sub` a meaning, so that no district defines a loop on it.
    pub fn is_predefined(&self, sub: SubAddress) -> bool {
        self.predefined.is_some_and(|fixed| {
            [fixed.full_alarm, fixed.pager_test, fixed.fire_test].contains(&sub)
        })
    }

    /// The address that tests the fire signal on every siren with a fire address on such a group.
    pub(crate) fn fire_test_on(&self, group: GroupUse) -> Option<SubAddress> {
        let predefined = self.predefined?;
        (group != GroupUse::Statewide).then_some(predefined.fire_test)
    }

    /// The addresses that a profile gets on each such group that it uses.
    pub(crate) fn mandatory_loops_on(
        &self,
        group: GroupUse,
        test_alarm_exempt: bool,
    ) -> &'static [SubAddress] {
        match self.predefined {
            Some(fixed) if group.is_regional() && test_alarm_exempt => fixed.in_exempt_profile,
            Some(fixed) if group.is_regional() => fixed.in_every_profile,
            _ => &[],
        }
    }

    pub(crate) fn clause(&self, rule: &str) -> Option<&Clause> {
        self.clauses.iter().find(|clause| clause.rule == rule)
    }
}
