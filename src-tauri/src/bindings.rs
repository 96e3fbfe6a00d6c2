//! Generates the pages' types from the Rust ones. `UPDATE=1 cargo test` rewrites the file.

use std::any::TypeId;
use std::collections::{BTreeMap, HashSet};
use std::fmt::Write;
use std::fs;

use alarmwart_app::Error;
use alarmwart_app::commissioning::by_hand::MakersColumn;
use alarmwart_core::plan::{
    AreaLevel, ExemptUnit, GroupUse, LostItem, PagerStatus, SenderKind, SirenKind, SirenStatus,
    Triggering,
};
use alarmwart_core::planning::Service;
use alarmwart_core::readiness::ReadinessState;
use alarmwart_core::scheme::State;
use alarmwart_core::types::Programme;
use serde_json::json;
use ts_rs::{Config, TS, TypeVisitor};

#[derive(Default)]
pub struct Bindings {
    seen: HashSet<TypeId>,
    types: BTreeMap<String, String>,
    calls: String,
}

fn config() -> Config {
    Config::new().with_large_int("number")
}

impl TypeVisitor for Bindings {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        if !self.seen.insert(TypeId::of::<T>()) {
            return;
        }
        if T::output_path().is_some() {
            let (name, declaration) = (T::ident(&config()), T::decl(&config()));
            let other = self.types.insert(name.clone(), declaration.clone());
            assert!(
                other.is_none_or(|other| other == declaration),
                "two types are called {name}"
            );
        }
        T::visit_dependencies(self);
        T::visit_generics(self);
    }
}

impl Bindings {
    pub fn name<T: TS + 'static>(&mut self) -> String {
        self.visit::<T>();
        T::name(&config())
    }

    pub fn call(&mut self, name: &str, input: &[(&str, String)], results: &[(&str, String)]) {
        let input = if input.is_empty() {
            "Record<string, never>".to_owned()
        } else {
            format!("{{ {} }}", members(input))
        };
        writeln!(
            self.calls,
            "  {name}: {{ input: {input}, {} }};",
            members(results)
        )
        .unwrap();
    }
}

fn members(fields: &[(&str, String)]) -> String {
    let members = fields.iter().map(|(name, kind)| format!("{name}: {kind}"));
    members.collect::<Vec<_>>().join(", ")
}

/// Each code with the id of its label.
macro_rules! choices {
    ($($choice:ident),*) => {
        [$({
            let values = $choice::ALL.iter().map(|value| (value.code(), value.label().id));
            (stringify!($choice), json!(values.collect::<Vec<_>>()))
        }),*]
    };
}

#[test]
fn bindings_are_current() {
    let mut bindings = Bindings::default();
    bindings.visit::<Error>();
    crate::calls::declare(&mut bindings);
    let mut source =
        "// Generated from the Rust types by src-tauri/src/bindings.rs.\n\n".to_owned();
    for declaration in bindings.types.values() {
        writeln!(source, "export {declaration}\n").unwrap();
    }
    writeln!(
        source,
        "export interface Calls {{\n{}}}\n\nexport const choices = {{",
        bindings.calls
    )
    .unwrap();
    for (name, values) in choices![
        AreaLevel,
        ExemptUnit,
        GroupUse,
        LostItem,
        MakersColumn,
        PagerStatus,
        Programme,
        ReadinessState,
        SenderKind,
        Service,
        SirenKind,
        SirenStatus,
        State,
        Triggering
    ] {
        writeln!(source, "  {name}: {values},").unwrap();
    }
    source.push_str("} as const;\n\nexport const readinessMarks = {\n");
    for state in ReadinessState::ALL {
        writeln!(source, "  {}: {},", json!(state), json!(state.mark())).unwrap();
    }
    source.push_str("} as const;\n");

    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../ui/src/lib/bindings.ts");
    if std::env::var_os("UPDATE").is_some() {
        fs::write(path, &source).unwrap();
    }
    assert!(
        fs::read_to_string(path).unwrap() == source,
        "bindings.ts is stale: run `UPDATE=1 cargo test`"
    );
}
