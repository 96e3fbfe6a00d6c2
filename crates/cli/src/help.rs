//! Help texts and refusals of arguments, in the user's language.

use std::str::FromStr;
use std::sync::OnceLock;

use alarmwart_app::about::ABOUT;
use alarmwart_app::{Result, settings};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Language, Text};
use alarmwart_core::types::Notation;
use clap::{Arg, ArgAction, Args, CommandFactory};
use clap_complete::Shell;
use serde_json::json;

use crate::Answer;
use crate::command::{Cli, jobs};
use crate::console::Console;

/// The language of all output. It is needed before the arguments are parsed, since parsing may
/// print help.
pub fn language() -> Language {
    static LANGUAGE: OnceLock<Language> = OnceLock::new();
    *LANGUAGE.get_or_init(|| language_in_arguments().unwrap_or_else(settings::locale_language))
}

fn language_in_arguments() -> Option<Language> {
    let mut words = std::env::args_os().map(|word| word.to_string_lossy().into_owned());
    while let Some(word) = words.next() {
        if word == "--lang" {
            return words.next()?.parse().ok();
        }
        if let Some(code) = word.strip_prefix("--lang=") {
            return code.parse().ok();
        }
    }
    None
}

/// The parser, with `cli-COMMAND` and `arg-NAME` from the catalogues as its help.
pub fn command(language: Language) -> clap::Command {
    let version = Arg::new("version")
        .short('V')
        .long("version")
        .action(ArgAction::Version);
    let root = Cli::command().disable_version_flag(true).arg(version);
    let root = describe(root, language).mut_subcommands(|command| describe(command, language));
    let template = format!(
        "{{about}}\n\n{} {{usage}}\n\n{}{}:\n{{options}}\n\n{}",
        say("help-usage", language),
        commands_by_job(&root, language),
        say("help-options", language),
        say("help-exit-codes", language),
    );
    root.help_template(template)
}

fn describe(command: clap::Command, language: Language) -> clap::Command {
    let about = say(&format!("cli-{}", command.get_name()), language);
    let usage = say("help-usage", language);
    keep_positional_order(command)
        .about(about)
        .help_template(format!("{{about}}\n\n{usage} {{usage}}\n\n{{all-args}}"))
        .disable_help_flag(true)
        .arg(
            Arg::new("help")
                .short('h')
                .long("help")
                .action(ArgAction::Help),
        )
        .mut_args(|argument| describe_argument(argument, language))
}

/// Under a heading of our own, clap would list the positional arguments by name.
fn keep_positional_order(command: clap::Command) -> clap::Command {
    let mut position = 0;
    command.mut_args(|argument| {
        if !argument.is_positional() {
            return argument;
        }
        position += 1;
        argument.display_order(position)
    })
}

fn describe_argument(argument: Arg, language: Language) -> Arg {
    let heading = if argument.is_positional() {
        "help-arguments"
    } else {
        "help-options"
    };
    let help = say(&format!("arg-{}", argument.get_id()), language);
    argument.help(help).help_heading(say(heading, language))
}

/// Clap knows only one heading for all subcommands, so this part of the help is laid out here.
fn commands_by_job(root: &clap::Command, language: Language) -> String {
    let names = root.get_subcommands().map(clap::Command::get_name);
    let width = names.map(str::len).max().unwrap_or_default();
    let mut listing = String::new();
    for job in jobs() {
        listing += &format!("{}:\n", job.heading.render(language));
        for command in root.get_subcommands() {
            let name = command.get_name();
            if (job.has_command)(name) {
                let about = command.get_about().unwrap_or_default();
                listing += &format!("  {name:width$}  {about}\n");
            }
        }
        listing.push('\n');
    }
    listing
}

fn say(id: &str, language: Language) -> String {
    Text::new(id.replace('_', "-")).render(language)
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

pub fn about(console: &Console) -> Result<Answer> {
    console.line(&text!("about-program", version = ABOUT.version));
    console.words(&format!("\n{}\n{}", ABOUT.licence, ABOUT.notices));
    console.done(&ABOUT)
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
