//! Every call that the pages can make. Each forwards to `alarmwart_app`.

mod bulk;
mod coverage;
mod dialogs;
mod district;
mod exchange;
mod history;
mod makers_file;
mod operation;
mod pagers;
mod planning;
mod programming;
mod radio;
mod review;

use crate::dispatch::Handler;

pub fn find(name: &str) -> Option<Handler> {
    let groups = [
        bulk::find,
        coverage::find,
        dialogs::find,
        district::find,
        exchange::find,
        history::find,
        makers_file::find,
        operation::find,
        pagers::find,
        planning::find,
        programming::find,
        radio::find,
        review::find,
    ];
    groups.iter().find_map(|find| find(name))
}

#[cfg(test)]
pub fn declare(bindings: &mut crate::bindings::Bindings) {
    bulk::declare(bindings);
    coverage::declare(bindings);
    dialogs::declare(bindings);
    district::declare(bindings);
    exchange::declare(bindings);
    history::declare(bindings);
    makers_file::declare(bindings);
    operation::declare(bindings);
    pagers::declare(bindings);
    planning::declare(bindings);
    programming::declare(bindings);
    radio::declare(bindings);
    review::declare(bindings);
}
