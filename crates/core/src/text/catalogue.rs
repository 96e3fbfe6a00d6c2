//! The Fluent catalogues in `locales/`, which the window reads too.

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use include_dir::{Dir, include_dir};

use super::{Argument, Text};

static LOCALES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/../../locales");
static GERMAN: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| bundle(Language::German));
static ENGLISH: LazyLock<FluentBundle<FluentResource>> =
    LazyLock::new(|| bundle(Language::English));

crate::coded_enum! {
    #[derive(Default)]
    pub enum Language as "language" {
        #[default]
        German = "de",
        English = "en",
    }
}

fn bundle(language: Language) -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::new_concurrent(language.code().parse().into_iter().collect());
    // Direction marks would end up in terminals, spreadsheets and PDFs.
    bundle.set_use_isolating(false);
    let files = LOCALES
        .get_dir(language.code())
        .into_iter()
        .flat_map(Dir::files);
    for source in files.filter_map(|file| file.contents_utf8()) {
        // A test proves that the catalogues parse.
        let (Ok(resource) | Err((resource, _))) = FluentResource::try_new(source.to_owned());
        bundle.add_resource_overriding(resource);
    }
    bundle
}

pub(super) fn render(text: &Text, language: Language) -> String {
    let bundle = match language {
        Language::German => &*GERMAN,
        Language::English => &*ENGLISH,
    };
    let Some(pattern) = bundle
        .get_message(&text.id)
        .and_then(|message| message.value())
    else {
        return text.id.to_string();
    };
    let mut args = FluentArgs::with_capacity(text.args.len());
    for (name, argument) in &text.args {
        match argument {
            Argument::Count(count) => args.set(name.as_ref(), *count),
            other => args.set(name.as_ref(), other.render(language)),
        }
    }
    bundle
        .format_pattern(pattern, Some(&args), &mut Vec::new())
        .into_owned()
}
