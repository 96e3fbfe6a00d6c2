//! What the window has open.

use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};

use alarmwart_app::settings::Settings;
use alarmwart_app::{Access, Error, OpenDistrict, Result, Status};
use alarmwart_core::text;

use crate::installer::Installer;
use crate::jobs::Jobs;

#[derive(Default)]
pub struct Desktop {
    pub installer: Installer,
    pub jobs: Jobs,
    district: Mutex<Option<OpenDistrict>>,
    launched: Mutex<Option<JoinHandle<Result<OpenDistrict>>>>,
}

impl Desktop {
    /// Starts to open a file that the system hands over, while the window may still be
    /// coming up.
    pub fn launch(&self, path: PathBuf) {
        *lock(&self.launched) = Some(thread::spawn(move || {
            OpenDistrict::open(&path, Access::ReadWrite)
        }));
    }

    /// The launched file if there is a new one, or else what was open before.
    pub fn show_launched(&self) -> Result<Option<Status>> {
        let opening = lock(&self.launched).take();
        if let Some(Ok(opened)) = opening.map(JoinHandle::join) {
            return self.show(opened?).map(Some);
        }
        let open = self.district().ok();
        open.map(|district| district.status()).transpose()
    }

    pub fn district(&self) -> Result<OpenDistrict> {
        lock(&self.district)
            .clone()
            .ok_or_else(|| Error::bad_input(text!("no-district")))
    }

    pub fn show(&self, district: OpenDistrict) -> Result<Status> {
        let status = district.status()?;
        // A district opens even where the settings cannot be written.
        let _ = Settings::update(|settings| {
            settings.remember(&status.path, status.district.name.clone());
            if status.is_protected {
                settings.hide_name(&status.path);
            }
        });
        self.close();
        *lock(&self.district) = Some(district);
        Ok(status)
    }

    pub fn close(&self) {
        *lock(&self.district) = None;
    }
}

pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
