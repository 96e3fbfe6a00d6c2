//! A siren's commissioning record.

use std::path::{Path, PathBuf};

use alarmwart_app::commissioning::site;
use alarmwart_app::planning::records;
use alarmwart_app::{OpenDistrict, Result, files};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::Args;
use serde_json::json;

use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, row};

#[derive(Args)]
pub struct Site {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    siren: Name,
    #[arg(value_name = "FIELD=VALUE", value_parser = pair)]
    answers: Vec<(String, String)>,
    #[arg(long = "from", value_name = "SIREN", value_parser = parsed::<Name>)]
    details_from: Option<Name>,
    #[arg(long, value_name = "FILE")]
    attach: Option<PathBuf>,
    #[arg(long, requires = "attach")]
    scale_down: bool,
    #[arg(long, value_name = "ID=FILE", value_parser = pair)]
    extract: Option<(String, String)>,
    #[arg(long, value_name = "DISTRICT=PLACE", value_parser = pair)]
    opta: Option<(String, String)>,
}

fn pair(typed: &str) -> Result<(String, String), String> {
    typed
        .split_once('=')
        .map(|(name, value)| (name.to_owned(), value.to_owned()))
        .ok_or_else(|| text!("help-needs-equals").render(crate::help::language()))
}

impl Site {
    pub fn run(self, console: &Console) -> Result<Answer> {
        if let (Some((_, output)), Some(input)) = (&self.extract, &self.attach) {
            files::check_apart(output.as_ref(), input)?;
        }
        let only_reads = self.answers.is_empty()
            && self.details_from.is_none()
            && self.attach.is_none()
            && self.opta.is_none();
        let district = if only_reads {
            self.file.read()?
        } else {
            self.file.write()?
        };
        if !self.answers.is_empty() {
            site::answer(&district, &self.siren, &self.answers)?;
        }
        if let Some(from) = &self.details_from {
            let count = site::take_over(&district, &self.siren, from)?;
            console.note(&text!("site-taken-over", count, siren = from));
        }
        if let Some((district_code, place_code)) = &self.opta {
            site::generate_opta(&district, &self.siren, district_code, place_code)?;
        }
        if let Some(path) = &self.attach {
            self.attach(&district, path, console)?;
            if let Some(note) = site::unprintable_note(path) {
                console.note(&note);
            }
        }
        if let Some((id, path)) = &self.extract {
            site::save_attachment(&district, id, path.as_ref())?;
        }
        self.show(&district, console)
    }

    fn attach(&self, district: &OpenDistrict, path: &Path, console: &Console) -> Result<()> {
        if self.scale_down {
            return site::attach_scaled_down(district, &self.siren, path);
        }
        site::attach(district, &self.siren, path)?;
        if let Some(photo) = site::large_photo(path) {
            let (kilobytes, edge) = (photo.kilobytes, photo.longer_edge);
            console.note(&text!("photo-scale-down-advice", kilobytes, edge));
        }
        Ok(())
    }

    fn show(&self, district: &OpenDistrict, console: &Console) -> Result<Answer> {
        let form = site::form(district, &self.siren)?;
        let plan = district.plan()?;
        let attachments = &records::siren(&plan, &self.siren)?.site.attachments;
        let fields = form.sections.iter().flat_map(|section| &section.fields);
        console.table(fields.map(|field| row![field.name, field.label, optional(&field.shown)]));
        console.table(
            attachments
                .iter()
                .map(|(id, attachment)| row![*id, attachment.file_name]),
        );
        console.line(&text!("checklist-title"));
        let items = form.checklist.iter();
        console.table(items.map(|item| row![item.label, item.standing.text()]));
        console.done(&json!({
            "sections": form.sections,
            "checklist": form.checklist,
            "attachments": attachments,
        }))
    }
}
