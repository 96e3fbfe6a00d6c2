//! Names the flags that act on an import's messages. The window shows the same messages, and has
//! a control where the command line has a flag.

use alarmwart_core::text;
use alarmwart_core::text::{Argument, Language, Text};

/// The message, with flags after it and after each message within it.
pub(super) fn with_flags(message: &Text) -> Text {
    let mut words = message.clone();
    for argument in words.args.values_mut() {
        if let Argument::Text(inner) = argument {
            *inner = with_flags(inner);
        }
    }
    match flags_for(message) {
        Some(flags) => text!("import-with-flags", words, flags),
        None => words,
    }
}

fn flags_for(message: &Text) -> Option<String> {
    let flags = match &*message.id {
        "import-no-group" | "import-area-waits" | "import-loops-need-group" => "--gssi",
        "import-create-loops-hint" => "--create-loops",
        "import-no-kind" => "--as sirens",
        "import-no-name" => "--column N=name",
        "import-personal-column" => "--keep-columns",
        "import-sheet-not-read" => "--as all, --sheet",
        "import-sheet-unclear" => "--sheet, --as",
        "boundaries-several-districts" => "--district-key",
        "boundaries-layer" => "--sheet",
        "population-no-boundaries" => "--as boundaries",
        "position-not-utm" => "--epsg",
        "position-zone-unknown" => "--utm-zone",
        "position-undeclared" => return Some(format!("--epsg {}", argument(message, "epsg")?)),
        "import-running-numbers" | "import-other-device" => {
            return Some(format!("--column {}=id", argument(message, "column")?));
        }
        "import-could-be" => {
            let (number, code) = (argument(message, "number")?, argument(message, "code")?);
            return Some(format!("--column {number}={code}"));
        }
        _ => return None,
    };
    Some(flags.to_owned())
}

fn argument(message: &Text, name: &str) -> Option<String> {
    Some(message.args.get(name)?.render(Language::English))
}
