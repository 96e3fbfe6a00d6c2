//! Names a node in a way that finds its counterpart in another file of the same tool.

use alarmwart_core::plan::{PathStep, SirenValues};

use super::{Document, Kind, NodeId, ROOT};

impl Document<'_> {
    /// Returns the path to a node of a file that holds this siren's values.
    pub fn path_to(&self, id: NodeId, siren: &SirenValues) -> Vec<PathStep> {
        let steps = self.ancestry(id).map(|id| self.step_to(id, siren));
        let mut path: Vec<PathStep> = steps.collect();
        path.reverse();
        path
    }

    /// Returns the last step of [`path_to`](Self::path_to).
    pub fn step_to(&self, id: NodeId, siren: &SirenValues) -> PathStep {
        let name = Some(self.name(id)).filter(|&name| !names_siren(name, siren));
        let namesakes = self.namesakes(self.nodes[id].parent, name);
        // How many rows have no name depends on the lists.
        let is_counted =
            name.is_some_and(|name| !name.is_empty() || self.nodes[id].kind != Kind::Row);
        PathStep {
            name: name.map(str::to_owned),
            nth: namesakes.clone().take_while(|&other| other != id).count(),
            of: is_counted.then(|| namesakes.count()),
        }
    }

    pub fn find(&self, path: &[PathStep]) -> Option<NodeId> {
        path.iter()
            .try_fold(ROOT, |parent, step| self.take_step(parent, step))
    }

    pub fn take_step(&self, parent: NodeId, step: &PathStep) -> Option<NodeId> {
        let mut namesakes = self.namesakes(parent, step.name.as_deref());
        if step.of.is_some_and(|of| of != namesakes.clone().count()) {
            return None;
        }
        namesakes.nth(step.nth)
    }

    fn namesakes(
        &self,
        parent: NodeId,
        name: Option<&str>,
    ) -> impl Iterator<Item = NodeId> + Clone {
        self.children(parent)
            .filter(move |&child| name.is_none_or(|name| self.name(child) == name))
    }

    /// Returns what a user would call a node: the names that lead to it.
    pub fn label(&self, id: NodeId) -> String {
        let names = self.ancestry(id).map(|id| self.name(id));
        let mut names: Vec<&str> = names.filter(|name| !name.is_empty()).collect();
        names.reverse();
        names.join(" / ")
    }
}

/// A short id could be part of any name by chance.
fn names_siren(name: &str, siren: &SirenValues) -> bool {
    let has_id = siren.id.len() >= 4 && name.contains(siren.id.as_str());
    let has_issi = name.len() >= 6
        && siren
            .issi
            .is_some_and(|issi| name.contains(&issi.to_string()));
    let is_name = !name.is_empty() && siren.name.as_deref() == Some(name);
    has_id || has_issi || is_name
}
