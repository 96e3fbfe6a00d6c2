//! The file that a maker's tool saves and loads, in place of typing a siren's values into it.

mod learning;
mod reading;
mod writing;

use alarmwart_core::plan::{ControllerType, FileLayout, Plan, Siren, SirenValues};
use alarmwart_core::proof::ProofState;
use alarmwart_core::text;
pub use alarmwart_exchange::makers_file::{ByHand, FoundValue};
pub use learning::{LayoutView, Lesson, forget, layouts, learn};
pub(super) use reading::read;
pub use writing::{FileForSiren, FileOutlook, SavedFile, outlook, write, write_all};

use crate::{Checked, Error, Result};

fn controller_type<'a>(plan: &'a Plan, siren: &Siren) -> Option<&'a ControllerType> {
    plan.controller_types.get(siren.controller_type.as_ref()?)
}

/// Returns the layout for a siren's controller type and kind, if one was learned.
pub(crate) fn layout_of<'a>(plan: &'a Plan, siren: &Siren) -> Option<&'a FileLayout> {
    controller_type(plan, siren)?.file_layout(siren.kind?)
}

/// Like [`layout_of`], with the reason if there is none.
fn required_layout<'a>(plan: &'a Plan, siren: &Siren) -> Result<&'a FileLayout> {
    let Some(controller) = controller_type(plan, siren) else {
        return Err(Error::refused(text!(
            "makers-file-no-type",
            siren = siren.id
        )));
    };
    layout_of(plan, siren).ok_or_else(|| {
        let (name, kind) = (&controller.name, siren.kind);
        Error::refused(text!("makers-file-no-layout", name, kind))
            .with_advice(text!("makers-file-no-layout-advice"))
    })
}

fn is_proven(checked: &Checked, siren: &Siren) -> bool {
    checked.proof(siren).state == ProofState::Proven
}

fn values_of(plan: &Plan, siren: &Siren) -> SirenValues {
    SirenValues {
        id: siren.id.clone(),
        name: siren.name.clone(),
        issi: siren.issi,
        parameters: plan.siren_parameters(siren),
    }
}
