//! Settings, and opening a district.

use std::path::PathBuf;

use alarmwart_app::about::{ABOUT, About};
use alarmwart_app::demo;
use alarmwart_app::history::protection;
use alarmwart_app::settings::{Settings, Theme};
use alarmwart_app::{Access, OpenDistrict, Status, files, firm, settings};
use alarmwart_core::plan::{self, Plan};
use alarmwart_core::scheme::State;
use alarmwart_core::text::Language;
use alarmwart_core::types::{Name, Note};

use crate::dispatch::calls;

calls! { cx;
    cancel(job: u32) => () { cx.desktop.jobs.canceller(job).cancel() }
    quit() => () { cx.quit() }
    stay_open() => () { cx.desktop.jobs.stay_open() }
    about() => About { ABOUT }
    settings() => Settings { Settings::load() }
    set_preferences(language: Language, theme: Theme, user: Option<Name>) => Settings {
        Settings::update(|settings| {
            settings.language = language;
            settings.theme = theme;
            settings.user = user;
        })?
    }
    set_firm(firm: Option<Note>) => Settings { Settings::update(|settings| settings.firm = firm)? }
    logo() => Option<String> { firm::logo_url() }
    set_logo(picture: Option<PathBuf>) => () { firm::set_logo(picture.as_deref())? }
    forget_file(path: PathBuf) => Settings { Settings::update(|settings| settings.forget(&path))? }
    open_launched() => Option<Status> { cx.desktop.show_launched()? }
    suggest_path(name: String) => PathBuf { settings::suggest_path(&name) }
    create(path: PathBuf, district: plan::District) => Status {
        cx.desktop.show(OpenDistrict::create(&path, Plan::new(district))?)?
    }
    open(path: PathBuf, read_only: bool) => Status {
        let access = if read_only { Access::ReadOnly } else { Access::ReadWrite };
        cx.desktop.show(OpenDistrict::open(&path, access)?)?
    }
    open_demo(state: State) => Status { cx.desktop.show(demo::open_practice(state)?)? }
    close() => () {
        cx.desktop.close();
        protection::lock_all();
    }
    status() => Status { cx.district()?.status()? }
    read_text(path: PathBuf) => String { files::read_text(&path, files::MIB)? }
}
