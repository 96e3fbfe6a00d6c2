//! A made-up state, which shows that a state is this one file and its entry in `mod.rs`.
//!
//! It differs from the real ones in every respect that it can, and the tests below find each
//! difference again at the far end of the program.

use super::{BackupPower, Bounds, Clause, Regulation, SiteTerms};
use crate::layout::Layout;
use crate::terms::{Office, Requirement};
use crate::types::{Issi, Notation, Programme};

pub(super) static REGULATION: Regulation = Regulation {
    layout: Some(Layout {
        radix: 1000,
        highest_area: 899,
        prefixes: &[
            (Programme::Fire, 50),
            (Programme::Warning, 60),
            (Programme::AllClear, 40),
        ],
        notation: Notation::Decimal,
    }),
    district_address: Some(777),
    siren_group_suffix: Some("-Heuler"),
    mowas_senders: &[Issi::of::<42>()],
    most_status_targets: 1,
    bounds: Bounds {
        lat: 54.0..55.0,
        lon: 7.0..8.0,
    },
    clauses: &[
        Clause::new("group-name", "XX 1").binding(),
        Clause::new("status-target-count", "XX 2"),
        Clause::new("backup-power", "XX 3"),
    ],
    site: SiteTerms {
        passages: &[(Requirement::BackupPower, "XX 3")],
        approval_route: &[Office::Operator, Office::Bnetza],
        backup_power: Some(BackupPower::Minutes(90)),
        enclosure: None,
    },
    ..Regulation::GENERAL
};

mod tests {
    use serde_json::json;

    use crate::commissioning::{Checklist, Fulfilment, Requirement};
    use crate::plan::{Plan, Siren};
    use crate::rehearsal::Fleet;
    use crate::rules::{self, ProvenSirens, Severity};
    use crate::state::State;

    fn plan() -> Plan {
        let programmes = ["fire", "warning", "all-clear"];
        let plan = json!({
            "format": "alarmwart-plan/1",
            "district": { "name": "Atlantis", "state": "XX", "plate": "AT" },
            "groups": [{ "gssi": 5, "name": "Sirenen", "use": "sirens" }],
            "senders": [
                { "issi": 1, "name": "Leitstelle", "kind": "dispatch" },
                { "issi": 42, "name": "Bund", "kind": "other" },
            ],
            "whitelists": [{ "name": "Alle", "senders": [1, 42] }],
            "areas": [
                { "name": "Insel", "level": "district", "gssi": 5, "address": 777,
                  "programmes": programmes },
                { "name": "Hafen", "level": "locality", "gssi": 5, "address": 12,
                  "programmes": programmes },
            ],
            "parameter_sets": [{
                "name": "Standard",
                "whitelist": "Alle",
                "status_targets": [{ "issi": 8 }, { "issi": 9 }],
            }],
            "sirens": [{
                "id": "S1", "kind": "motor", "mowas": true, "parameter_set": "Standard",
                "areas": ["Insel", "Hafen"],
                "position": { "lat": 48.0, "lon": 11.0 },
                "site": { "backup_minutes": 89 },
            }],
        });
        Plan::from_json(&plan.to_string()).unwrap()
    }

    fn siren(plan: &Plan) -> &Siren {
        plan.sirens.iter().next().unwrap()
    }

    #[test]
    fn its_scheme_makes_the_sirens_addresses() {
        let plan = plan();
        let held = plan.siren_parameters(siren(&plan)).addresses;
        let subs: Vec<u16> = held.iter().map(|address| address.sub.get()).collect();
        assert_eq!(subs, [40_012, 40_777, 50_012, 50_777, 60_012, 60_777]);
        assert_eq!(plan.addressing().write_area(12), "012");
    }

    #[test]
    fn its_clauses_choose_the_rules_with_their_levels_and_sources() {
        let findings = rules::check(&plan(), &ProvenSirens::default());
        let found: Vec<(&str, Severity, String)> = findings
            .iter()
            .map(|finding| (finding.rule, finding.severity, finding.source.to_string()))
            .collect();
        let expected = [
            ("group-name", Severity::Error, "XX 1"),
            ("status-target-count", Severity::Warning, "XX 2"),
            ("approval-missing", Severity::Warning, "Alarmwart"),
            ("backup-power", Severity::Warning, "XX 3"),
            ("not-programmed", Severity::Warning, "Alarmwart"),
            ("site-implausible", Severity::Warning, "Alarmwart"),
        ];
        let expected = expected.map(|(rule, level, source)| (rule, level, source.to_owned()));
        assert_eq!(found, expected);
    }

    #[test]
    fn its_terms_make_the_checklist_and_the_form() {
        let (plan, evidence) = (plan(), ProvenSirens::default());
        let items = Checklist::new(&plan, &evidence).items(siren(&plan));
        let backup = items
            .iter()
            .find(|item| item.requirement == Requirement::BackupPower)
            .unwrap();
        assert_eq!(backup.source, "XX 3");
        assert!(backup.label.to_string().contains("90"));
        assert!(matches!(backup.standing, Fulfilment::Unmet(_)));

        let form = siren(&plan).site.form(State::Fictitious);
        let offices: Vec<&str> = form
            .iter()
            .flat_map(|section| &section.fields)
            .filter_map(|field| field.name.strip_prefix("approval_route."))
            .collect();
        assert_eq!(offices, ["operator", "bnetza"]);
    }

    #[test]
    fn its_warntag_uses_its_sender_and_its_district_address() {
        let warntag = Fleet::planned(&plan()).warntag();
        assert!(warntag.passed);
        assert_eq!(warntag.senders, ["42".parse().unwrap()]);
        let sent: Vec<String> = warntag
            .addresses
            .values()
            .map(ToString::to_string)
            .collect();
        assert_eq!(sent, ["5/60777", "5/40777"]);
    }

    #[test]
    fn every_clause_of_every_state_names_a_rule_and_its_own_text() {
        for state in State::ALL {
            for clause in state.regulation().clauses {
                let is_known = rules::catalogue().any(|(_, rule)| rule.name == clause.rule);
                assert!(is_known, "{state} lists the unknown rule {}", clause.rule);
                for passage in clause.passage.split(", ") {
                    assert!(passage.starts_with(state.code()), "{state} cites {passage}");
                }
            }
        }
    }
}
