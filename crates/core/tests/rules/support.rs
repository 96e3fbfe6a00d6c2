//! The example plans, edited as JSON, and what the rules say about them.

use alarmwart_core::plan::{Plan, RecordKey, RecordKind};
use alarmwart_core::rehearsal::{Fleet, Warntag};
use alarmwart_core::rules::{self, Finding, Findings, ProvenSirens, Severity};
use alarmwart_core::text::Language;
use alarmwart_core::types::Day;
use serde_json::{Value, json};

#[derive(Clone)]
pub struct Case {
    json: Value,
    pub evidence: ProvenSirens,
}

pub fn by() -> Case {
    Case::new(include_str!("../../../../examples/by.json"))
}

pub fn bw() -> Case {
    Case::new(include_str!("../../../../examples/bw.json"))
}

pub fn nw() -> Case {
    Case::new(include_str!("../../../../examples/nw.json"))
}

/// A district of state `other` with a scheme that none of the three states has.
pub fn own_scheme() -> Case {
    let scheme = json!({
        "notation": "dec", "digits": 3, "prefixes": { "fire": 11, "warning": 21, "all-clear": 31 },
        "first_area": 100, "last_area": 899, "district_address": 999,
    });
    let areas = json!([
        { "name": "Kreis", "level": "district", "gssi": 3_333_333, "address": 999,
          "programmes": ["warning", "all-clear"] },
        { "name": "Dorf", "level": "locality", "gssi": 3_333_333, "address": 120,
          "programmes": ["fire", "warning", "all-clear"] },
    ]);
    nw().set("/district/state", "other")
        .set("/district/scheme", scheme)
        .set("/areas", areas)
        .set("/sirens/0/areas", ["Kreis", "Dorf"])
}

pub fn today() -> Day {
    "2026-06-01".parse().unwrap()
}

pub fn extra(gssi: u32, sub: u16, programme: &str) -> Value {
    json!({ "gssi": gssi, "sub": sub, "programme": programme })
}

pub fn signal(on_s: u16, off_s: u16, cycles: u16) -> Value {
    json!({ "on_s": on_s, "off_s": off_s, "cycles": cycles })
}

impl Case {
    fn new(json: &str) -> Self {
        Self {
            json: serde_json::from_str(json).unwrap(),
            evidence: ProvenSirens::default(),
        }
    }

    pub fn get(&self, pointer: &str) -> Value {
        self.json.pointer(pointer).unwrap().clone()
    }

    /// Sets the member at a JSON pointer. Null removes it.
    pub fn set(mut self, pointer: &str, value: impl Into<Value>) -> Self {
        let (parent, member) = pointer.rsplit_once('/').unwrap();
        let parent = self
            .json
            .pointer_mut(parent)
            .unwrap()
            .as_object_mut()
            .unwrap();
        match value.into() {
            Value::Null => parent.remove(member),
            value => parent.insert(member.to_owned(), value),
        };
        self
    }

    /// Appends to the list at a JSON pointer, which need not exist yet.
    pub fn push(self, pointer: &str, value: impl Into<Value>) -> Self {
        let mut list = self
            .json
            .pointer(pointer)
            .and_then(Value::as_array)
            .cloned()
            .unwrap_or_default();
        list.push(value.into());
        self.set(pointer, list)
    }

    pub fn plan(&self) -> Plan {
        Plan::from_json(&self.json.to_string()).unwrap()
    }

    pub fn findings(&self) -> Findings {
        rules::check_on(&self.plan(), &self.evidence, today())
    }

    pub fn warntag(&self) -> Warntag {
        Fleet::planned(&self.plan()).warntag()
    }

    #[track_caller]
    pub fn passes(&self, rule: &str) {
        assert_eq!(self.fired(rule).found, [], "{rule}");
    }

    /// The rule reports errors about exactly these subjects.
    #[track_caller]
    pub fn fails(&self, rule: &str, subjects: &[&str]) -> Fired {
        self.fired(rule).with(Severity::Error, subjects)
    }

    /// The rule reports warnings about exactly these subjects.
    #[track_caller]
    pub fn warns(&self, rule: &str, subjects: &[&str]) -> Fired {
        self.fired(rule).with(Severity::Warning, subjects)
    }

    #[track_caller]
    fn fired(&self, rule: &str) -> Fired {
        assert!(
            rules::catalogue().any(|(_, known)| known.name == rule),
            "there is no rule {rule}"
        );
        let found = self
            .findings()
            .iter()
            .filter(|finding| finding.rule == rule)
            .cloned()
            .collect();
        Fired {
            case: self.clone(),
            found,
        }
    }
}

/// The findings of one rule.
pub struct Fired {
    case: Case,
    pub found: Vec<Finding>,
}

impl Fired {
    #[track_caller]
    fn with(self, severity: Severity, subjects: &[&str]) -> Self {
        let found: Vec<_> = self
            .found
            .iter()
            .map(|finding| (finding.subject.to_string(), finding.severity))
            .collect();
        assert_eq!(
            found,
            subjects
                .iter()
                .map(|&subject| (subject.to_owned(), severity))
                .collect::<Vec<_>>()
        );
        for text in self
            .found
            .iter()
            .flat_map(|finding| [&finding.message].into_iter().chain(&finding.fix))
        {
            let [german, english] =
                [Language::German, Language::English].map(|language| text.render(language));
            assert!(
                german != english && !(german + &english).contains('{'),
                "{text:?} is not translated"
            );
        }
        self
    }

    /// Some message says this in English.
    #[track_caller]
    pub fn saying(self, words: &str) -> Self {
        let messages: Vec<_> = self
            .found
            .iter()
            .map(|finding| finding.message.to_string())
            .collect();
        assert!(
            messages.iter().any(|message| message.contains(words)),
            "{messages:?} lacks {words:?}"
        );
        self
    }

    /// These findings forbid programming exactly these devices.
    #[track_caller]
    pub fn blocking(self, devices: &[&str]) -> Self {
        let (plan, findings) = (self.case.plan(), self.case.findings());
        let all = [RecordKind::Siren, RecordKind::Pager]
            .into_iter()
            .flat_map(|kind| plan.records_of(kind));
        let is_blocked = |device: &RecordKey| {
            findings
                .blocking(&plan, device)
                .into_iter()
                .any(|found| self.found.contains(found))
        };
        let blocked: Vec<_> = all
            .map(|record| record.key())
            .filter(is_blocked)
            .map(|key| key.to_string())
            .collect();
        assert_eq!(blocked, devices);
        self
    }

    /// The fixes silence the rule and leave a valid plan, which is returned.
    #[track_caller]
    pub fn fixed(self) -> Plan {
        let keys: Vec<_> = self.found.iter().filter_map(Finding::key).collect();
        let mut plan = self.case.plan();
        rules::fix(&mut plan, &self.case.evidence, &keys).unwrap();
        plan.validate().unwrap();
        assert!(
            rules::check(&plan, &self.case.evidence)
                .iter()
                .all(|finding| finding.rule != self.found[0].rule)
        );
        plan
    }

    #[track_caller]
    pub fn has_no_fix(self) {
        assert!(self.found.iter().all(|finding| finding.fix.is_none()));
    }
}

/// One test per rule: `rule => plan that keeps it, what breaks it => what is then found`.
macro_rules! rule_tests {
    ($($rule:ident => $sound:expr, $(.$edit:ident($($with:tt)*))+ => $verdict:ident $subjects:tt $(.$then:ident($($about:tt)*))*;)*) => {$(
        #[test]
        fn $rule() {
            let (rule, sound) = (stringify!($rule).replace('_', "-"), $sound);
            sound.passes(&rule);
            sound$(.$edit($($with)*))+.$verdict(&rule, &$subjects)$(.$then($($about)*))*;
        }
    )*};
}
pub(crate) use rule_tests;
