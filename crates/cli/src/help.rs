//! Help texts and refusals of arguments, in the user's language.

use std::str::FromStr;
use std::sync::OnceLock;

use alarmwart_app::{Result, settings};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Language, Text};
use alarmwart_core::types::Notation;
use clap::{Arg, ArgAction, Args, CommandFactory};
use clap_complete::Shell;
use serde_json::json;

use crate::Answer;
use crate::command::Cli;
use crate::console::Console;

/// Looks for `--lang` before the arguments are parsed, since parsing may print help.
pub fn language() -> Language {
    static LANGUAGE: OnceLock<Language> = OnceLock::new();
    *LANGUAGE.get_or_init(|| {
        let words: Vec<String> = std::env::args_os()
            .map(|word| word.to_string_lossy().into_owned())
            .collect();
        let mut codes = words.iter().enumerate().filter_map(|(at, word)| {
            match word.strip_prefix("--lang")? {
                "" => words.get(at + 1).map(String::as_str),
                rest => rest.strip_prefix('='),
            }
        });
        codes
            .find_map(|code| code.parse().ok())
            .unwrap_or_else(settings::locale_language)
    })
}

/// The parser, with `cli-COMMAND` and `arg-NAME` from the catalogues as its help.
pub fn command(language: Language) -> clap::Command {
    let say = |id: &str| Text::new(id.replace('_', "-")).render(language);
    let describe = |command: clap::Command| {
        let about = say(&format!("cli-{}", command.get_name()));
        let template = format!(
            "{{about}}\n\n{} {{usage}}\n\n{{all-args}}",
            say("help-usage")
        );
        let command = command
            .about(about)
            .help_template(template)
            .disable_help_flag(true);
        command
            .arg(
                Arg::new("help")
                    .short('h')
                    .long("help")
                    .action(ArgAction::Help),
            )
            .mut_args(|argument| {
                let heading = say(if argument.is_positional() {
                    "help-arguments"
                } else {
                    "help-options"
                });
                let help = say(&format!("arg-{}", argument.get_id()));
                argument.help(help).help_heading(heading)
            })
    };
    let root = Cli::command().disable_version_flag(true).arg(
        Arg::new("version")
            .short('V')
            .long("version")
            .action(ArgAction::Version),
    );
    describe(root)
        .subcommand_help_heading(say("help-commands"))
        .after_help(say("help-exit-codes"))
        .mut_subcommands(describe)
}

/// Parses one of the model's checked types.
pub fn parsed<T: FromStr<Err: Explain>>(typed: &str) -> Result<T, String> {
    typed
        .parse()
        .map_err(|error: T::Err| error.text().render(language()))
}

/// Parses a plain number, which is decimal unless it starts with `0x`.
pub fn number<T: TryFrom<u64>>(typed: &str) -> Result<T, String> {
    let number =
        alarmwart_core::types::parse_number(typed, Notation::Decimal).map_err(|error| error.text());
    number
        .and_then(|number| T::try_from(number).map_err(|_| text!("help-too-large")))
        .map_err(|cause| cause.render(language()))
}

#[derive(Args)]
pub struct Completions {
    shell: Shell,
}

impl Completions {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let mut script = Vec::new();
        clap_complete::generate(
            self.shell,
            &mut command(console.language),
            "alarmwart",
            &mut script,
        );
        let script = String::from_utf8_lossy(&script);
        console.words(&script);
        console.done(&json!({ "script": script }))
    }
}
