//! The sheets of a pager and of a profile.

use alarmwart_core::parameters::PagerAddress;
use alarmwart_core::plan::{Plan, PlanError, RecordKey, RecordKind};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;

use super::composer::{Composer, or_dash};
use crate::{Checked, Result};

pub(super) fn pager(pdf: &mut Composer, checked: &Checked, id: &Name) -> Result<()> {
    let (plan, key) = (&checked.plan, RecordKey::Pager(id.clone()));
    let pager = plan
        .pagers
        .get(id)
        .ok_or_else(|| PlanError::Missing(key.clone()))?;
    pdf.title(
        &text!("pdf-pager"),
        &text!("pdf-subject", kind = RecordKind::Pager, key = id),
    );
    pdf.facts(&[
        (text!("field-issi"), or_dash(&pager.issi)),
        (text!("field-unit"), or_dash(&pager.unit)),
        (text!("field-holder"), or_dash(&pager.holder)),
        (text!("field-status"), &pager.status),
        (text!("field-model"), or_dash(&pager.model)),
        (text!("field-serial"), or_dash(&pager.serial)),
        (text!("field-security_card"), or_dash(&pager.security_card)),
        (text!("field-reply_target"), or_dash(&pager.reply_target)),
    ]);
    let parameters = plan.pager_parameters(pager);
    for profile in &parameters.profiles {
        addresses(
            pdf,
            plan,
            &text!(
                "pdf-subject",
                kind = RecordKind::Profile,
                key = profile.name
            ),
            &profile.addresses,
        );
    }
    pdf.senders(plan, parameters.senders.iter().map(|&issi| (issi, false)));
    pdf.findings(&checked.findings.affecting(plan, &key));
    Ok(())
}

pub(super) fn profile(pdf: &mut Composer, plan: &Plan, name: &Name) -> Result<()> {
    let profile = plan
        .profiles
        .get(name)
        .ok_or_else(|| PlanError::Missing(RecordKey::Profile(name.clone())))?;
    pdf.title(&text!("pdf-profile"), name);
    addresses(
        pdf,
        plan,
        &text!("pdf-addresses"),
        &plan.profile_addresses(profile),
    );
    let users = plan
        .pagers
        .iter()
        .filter(|pager| pager.profiles.contains(name));
    let rows = users
        .map(|pager| {
            pdf.row(&[
                &pager.id,
                or_dash(&pager.issi),
                or_dash(&pager.unit),
                &pager.status,
            ])
        })
        .collect();
    pdf.table(
        &text!("tab-pager"),
        &[
            ("field-id", 1),
            ("field-issi", 1),
            ("field-unit", 3),
            ("field-status", 1),
        ],
        rows,
    );
    Ok(())
}

fn addresses(pdf: &mut Composer, plan: &Plan, heading: &Text, addresses: &[PagerAddress]) {
    let rows = addresses.iter().map(|address| {
        let name = address.name.as_ref().map_or_else(
            || plan.addressing().explain(address.sub).meaning,
            Text::verbatim,
        );
        pdf.row(&[
            &address.gssi,
            &address.sub.to_string(),
            &address.sub.hex(),
            &name,
            or_dash(&address.mandatory.then(|| text!("matrix-mandatory"))),
        ])
    });
    pdf.table(
        heading,
        &[
            ("field-gssi", 0),
            ("ui-dec", 0),
            ("ui-hex", 0),
            ("field-name", 2),
            ("pdf-remark", 1),
        ],
        rows.collect(),
    );
}
