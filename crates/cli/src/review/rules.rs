//! Lists the rules, and explains one.

use alarmwart_app::{Error, Result};
use alarmwart_core::rules::{self, RuleExplanation};
use alarmwart_core::text;
use alarmwart_core::text::{Text, ToArgument};
use clap::Args;
use serde_json::json;

use crate::Answer;
use crate::console::Console;

#[derive(Args)]
pub struct Rules {
    rule: Option<String>,
}

impl Rules {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let all = rules::explanations();
        let Some(rule) = self.rule else {
            console.table(
                all.iter()
                    .map(|rule| vec![rule.name.to_argument(), rule.title.to_argument()]),
            );
            return console.done(&json!({ "rules": all }));
        };
        let Some(explanation) = all.iter().find(|known| known.name == rule) else {
            return Err(Error::bad_input(text!("rule-unknown", rule)));
        };
        print(console, explanation);
        console.done(&json!({ "rules": [explanation] }))
    }
}

fn print(console: &Console, rule: &RuleExplanation) {
    console.line(&rule.title);
    console.line(&labelled(&text!("rule-part-about"), &rule.about));
    console.line(&labelled(&text!("rule-part-why"), &rule.why));
    console.line(&labelled(&text!("rule-part-level"), &rule.level));
    console.line(&labelled(&text!("rule-part-states"), &rule.states));
    for source in &rule.sources {
        console.line(&labelled(&text!("rule-part-source"), source));
    }
}

fn labelled(part: &Text, words: &Text) -> Text {
    text!("rule-part", part, words)
}
