//! Who may trigger the devices, and who hears of a siren's faults.

use std::collections::BTreeSet;

use super::{Completer, Question, most_used};
use crate::plan::{Pager, ParameterSet, Sender, SenderKind, Siren, StatusTarget, Whitelist};
use crate::text;
use crate::text::{Explain, Text};
use crate::types::{Issi, Name, Target, ValueError};

// Names are the district's data, so they do not follow the language of whoever completes the plan.
const PARAMETER_SET: &str = "Standard";
const SIREN_WHITELIST: &str = "Sirenen";
const PAGER_WHITELIST: &str = "Pager";
const DISPATCH_CENTRE: &str = "Leitstelle";

impl Completer<'_> {
    pub(super) fn complete_sirens_senders(&mut self) -> Result<(), Text> {
        let drafts = self.sirens_where(|siren| siren.parameter_set.is_none());
        if !drafts.is_empty() {
            let set = self.usual_parameter_set()?;
            for siren in drafts {
                self.plan.put(Siren {
                    parameter_set: Some(set.clone()),
                    ..siren
                });
            }
        }

        let (mut sets, mut mowas_sets) = (BTreeSet::new(), BTreeSet::new());
        for siren in self.plan.sirens.iter() {
            sets.extend(siren.parameter_set.clone());
            if self.plan.is_mowas_siren(siren) {
                mowas_sets.extend(siren.parameter_set.clone());
            }
        }
        for name in sets {
            let Some(mut set) = self.plan.parameter_sets.get(&name).cloned() else {
                continue;
            };
            self.admit_dispatch(&set.whitelist)?;
            if mowas_sets.contains(&name) {
                self.admit_mowas(&set.whitelist)?;
            }
            if set.status_targets.is_empty() {
                set.status_targets = self.status_targets()?;
                self.plan.put(set);
            }
        }
        Ok(())
    }

    pub(super) fn complete_pagers_senders(&mut self) -> Result<(), Text> {
        let pagers = self.plan.pagers.iter();
        let lacking: Vec<Pager> = pagers
            .filter(|pager| pager.whitelist.is_none())
            .cloned()
            .collect();
        if !lacking.is_empty() {
            let whitelist = self.usual_pager_whitelist()?;
            for pager in lacking {
                self.plan.put(Pager {
                    whitelist: Some(whitelist.clone()),
                    ..pager
                });
            }
        }
        let pagers = self.plan.pagers.iter();
        let in_use: BTreeSet<Name> = pagers.filter_map(|pager| pager.whitelist.clone()).collect();
        for whitelist in &in_use {
            self.admit_dispatch(whitelist)?;
        }
        Ok(())
    }

    /// The one that most sirens have, or else any, or else a new one with the state's defaults.
    fn usual_parameter_set(&mut self) -> Result<Name, Text> {
        let sirens = self.plan.sirens.iter();
        let known = most_used(sirens.filter_map(|siren| siren.parameter_set.as_ref()))
            .or_else(|| self.plan.parameter_sets.keys().next().cloned());
        if let Some(known) = known {
            return Ok(known);
        }
        let whitelist = self.whitelist_named(SIREN_WHITELIST)?;
        let name: Name = PARAMETER_SET.parse().map_err(in_words)?;
        self.plan.put(ParameterSet::new(name.clone(), whitelist));
        Ok(name)
    }

    /// A works brigade's whitelist does not count: its senders must not reach other pagers.
    fn usual_pager_whitelist(&mut self) -> Result<Name, Text> {
        let pagers = self.plan.pagers.iter();
        let public = pagers.filter(|pager| !self.plan.is_works_pager(pager));
        match most_used(public.filter_map(|pager| pager.whitelist.as_ref())) {
            Some(known) => Ok(known),
            None => self.whitelist_named(PAGER_WHITELIST),
        }
    }

    fn whitelist_named(&mut self, name: &str) -> Result<Name, Text> {
        let name: Name = name.parse().map_err(in_words)?;
        if !self.plan.whitelists.contains(&name) {
            self.plan.put(Whitelist {
                name: name.clone(),
                senders: Vec::new(),
            });
        }
        Ok(name)
    }

    /// Fills an empty whitelist. One that names any sender was somebody's decision.
    fn admit_dispatch(&mut self, whitelist: &Name) -> Result<(), Text> {
        let known = self.plan.whitelists.get(whitelist);
        if known.is_some_and(|whitelist| !whitelist.senders.is_empty()) {
            return Ok(());
        }
        if let Some(issi) = self.answers.dispatch {
            let name = DISPATCH_CENTRE.parse().map_err(in_words)?;
            self.know_sender(Sender {
                issi,
                name,
                kind: SenderKind::Dispatch,
            })?;
        }
        let dispatch = self.senders_of_kind(SenderKind::Dispatch);
        if dispatch.is_empty() {
            self.ask(Question::dispatch());
        }
        self.admit(whitelist, &dispatch);
        Ok(())
    }

    fn admit_mowas(&mut self, whitelist: &Name) -> Result<(), Text> {
        let published = self.plan.regulation().mowas_senders;
        let mut senders = [published, &self.answers.mowas].concat();
        for &issi in &senders {
            self.know_sender(Sender::mowas(issi).map_err(in_words)?)?;
        }
        if published.is_empty() {
            senders = self.senders_of_kind(SenderKind::Mowas);
        }
        if senders.is_empty() {
            self.ask(Question::mowas());
        }
        self.admit(whitelist, &senders);
        Ok(())
    }

    /// Adds `sender`, or gives its kind to the one with its ISSI. A sender that is known as
    /// something else is refused: a siren answers MoWaS differently from a dispatch centre.
    fn know_sender(&mut self, sender: Sender) -> Result<(), Text> {
        let Some(known) = self.plan.senders.get(&sender.issi).cloned() else {
            self.plan.put(sender);
            return Ok(());
        };
        if known.kind == SenderKind::Other {
            self.plan.put(Sender {
                kind: sender.kind,
                ..known
            });
        } else if known.kind != sender.kind {
            let (issi, known, wanted) = (sender.issi, known.kind, sender.kind);
            return Err(text!("complete-sender-kind", issi, known, wanted));
        }
        Ok(())
    }

    fn senders_of_kind(&self, kind: SenderKind) -> Vec<Issi> {
        let senders = self.plan.senders.iter();
        senders
            .filter(|sender| sender.kind == kind)
            .map(|sender| sender.issi)
            .collect()
    }

    fn admit(&mut self, whitelist: &Name, senders: &[Issi]) {
        self.plan.whitelists.update(whitelist, |whitelist| {
            for issi in senders {
                if !whitelist.senders.contains(issi) {
                    whitelist.senders.push(*issi);
                }
            }
        });
    }

    /// The answer, or else those of another parameter set.
    fn status_targets(&mut self) -> Result<Vec<StatusTarget>, Text> {
        if let Some(issi) = self.answers.status_target {
            let is_siren = self
                .plan
                .sirens
                .iter()
                .any(|siren| siren.issi == Some(issi));
            if is_siren || self.plan.is_mowas_sender(issi) {
                return Err(text!("complete-target-unread", issi));
            }
            // Only of a dispatch centre is it known that somebody reads there around the clock.
            // BY 2.7.12.4 names it as the place for these messages, unless another is staffed 24/7.
            let staffed = self.senders_of_kind(SenderKind::Dispatch).contains(&issi);
            let target = Target::Issi(issi);
            return Ok(vec![StatusTarget { target, staffed }]);
        }
        let sets = self.plan.parameter_sets.iter();
        let known = sets
            .map(|set| set.status_targets.clone())
            .find(|targets| !targets.is_empty());
        if known.is_none() {
            self.ask(Question::status_target());
        }
        Ok(known.unwrap_or_default())
    }
}

fn in_words(error: ValueError) -> Text {
    error.text()
}
