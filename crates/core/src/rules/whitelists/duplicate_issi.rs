use crate::plan::RecordKey;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::Level;
use crate::text;
use crate::types::{Issi, Name};

pub(super) const RULE: Rule = Rule::new("duplicate-issi", Level::Error, check);

/// An ISSI, and what makes the key of its device. Few keys are ever needed.
type Device<'a> = (Issi, fn(Name) -> RecordKey, &'a Name);

fn check(context: &Context, findings: &mut Collector) {
    let sirens = context
        .sirens
        .iter()
        .filter_map(|it| Some::<Device>((it.issi?, RecordKey::Siren, &it.id)));
    let suspects = context
        .pagers
        .with_shared_issi(sirens.clone().map(|(issi, ..)| issi));
    let pagers = suspects
        .into_iter()
        .filter_map(|it| Some::<Device>((it.issi?, RecordKey::Pager, &it.id)));
    let mut devices: Vec<Device> = sirens.chain(pagers).collect();
    devices.sort_by_key(|(issi, ..)| *issi);
    let key = |&(_, kind, id): &Device| kind(id.clone());
    for same in devices
        .chunk_by(|a, b| a.0 == b.0)
        .filter(|same| same.len() > 1)
    {
        for (position, device @ (issi, ..)) in same.iter().enumerate() {
            let other = key(&same[usize::from(position == 0)]);
            findings
                .add(
                    &key(device),
                    "issi",
                    text!("finding-duplicate-issi", issi, other),
                )
                .detail(issi);
        }
    }
}
