use serde_json::json;

use crate::support::by;

#[test]
fn all_clear_missing() {
    by().passes("all-clear-missing");
    by().set("/areas/1/programmes", json!(["warning"])).warns("all-clear-missing", &["A-Dorf"]).fixed();
}
