//! Learning, writing and reading against invented makers' tools, which know nothing of layouts.
#![cfg(test)]

mod generated;
mod rules;
mod sirens;
mod syntaxes;
mod tool;

use alarmwart_core::plan::{FileLayout, SirenKind, SirenValues};
use alarmwart_core::text::Text;
use alarmwart_exchange::makers_file::{self, Learned};

fn learn(examples: &[(&SirenValues, &[u8])]) -> Result<Learned, Text> {
    let examples = examples
        .iter()
        .map(|(siren, bytes)| makers_file::example((*siren).clone(), "cfg", bytes));
    let mut learned = makers_file::learn(SirenKind::Motor, examples.collect::<Result<_, _>>()?)?;
    // A layout is always used as it was stored.
    learned.layout =
        serde_json::from_str::<FileLayout>(&serde_json::to_string(&learned.layout).unwrap())
            .unwrap();
    Ok(learned)
}
