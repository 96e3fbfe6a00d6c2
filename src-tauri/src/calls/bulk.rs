//! One step for many records.

use alarmwart_app::planning::bulk::{BulkEdit, BulkEffect};
use alarmwart_app::planning::{bulk, records};
use alarmwart_core::plan::{DeviceCount, RecordKey};
use alarmwart_core::types::Name;
use serde_json::Value;

use crate::dispatch::calls;

calls! { cx;
    preview_bulk(edit: BulkEdit) => BulkEffect { bulk::preview(&cx.district()?, &edit)? }
    apply_bulk(edit: BulkEdit) => BulkEffect { bulk::apply(&cx.district()?, &edit)? }
    whitelist_names() => Vec<Name> { bulk::whitelist_names(&cx.district()?)? }
    edit_impact(keys: Vec<RecordKey>, patch: Value) => DeviceCount {
        records::impact(&cx.district()?, &keys, &patch)?
    }
}
