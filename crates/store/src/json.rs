//! For the columns that hold JSON.

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{Result, StoreError};

pub(crate) fn encode(value: &impl Serialize) -> Result<String> {
    let json = serde_json::to_string(value);
    // A key is far shorter than the buffer that it was written into, and thousands wait at once.
    json.map(|json| json.as_str().to_owned())
        .map_err(|error| StoreError::Damaged(error.to_string()))
}

pub(crate) fn decode<T: DeserializeOwned>(json: &str) -> Result<T> {
    serde_json::from_str(json).map_err(|error| StoreError::Damaged(error.to_string()))
}
