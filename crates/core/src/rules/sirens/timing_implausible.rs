//! The lock time, the start delay or the reply window is far too long.
//!
//! Such a figure is usually in the wrong unit. A lock time of three hours holds back the all-clear
//! for as long, and a long delay makes the alarm or its failure known too late. The limits are
//! ours.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("timing-implausible", Level::Error, check);

const LONGEST_LOCK_S: u16 = 600;
const LONGEST_START_DELAY_S: u16 = 60;
const LONGEST_REPLY_WINDOW_S: u16 = 600;

fn check(context: &Context, findings: &mut Collector) {
    for set in context.plan.parameter_sets.iter() {
        let timings = set.timings();

        let (found, limit) = (timings.lock_time_s, LONGEST_LOCK_S);
        if found > limit {
            findings
                .add(
                    set,
                    "lock_time_s",
                    text!("finding-lock-time-long", found, limit),
                )
                .detail("lock-time");
        }
        let (found, limit) = (timings.start_delay_max_s, LONGEST_START_DELAY_S);
        if found > limit {
            findings
                .add(
                    set,
                    "start_delay_max_s",
                    text!("finding-start-delay-long", found, limit),
                )
                .detail("start-delay");
        }
        let (found, limit) = (timings.reply_window_s, LONGEST_REPLY_WINDOW_S);
        if found > limit {
            findings
                .add(
                    set,
                    "reply_window_s",
                    text!("finding-reply-window-long", found, limit),
                )
                .detail("reply-window");
        }
    }
}
