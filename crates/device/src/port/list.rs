//! The ports that the system knows. Listing them opens none.

use serde::Serialize;
use tokio_serial::{SerialPortInfo, SerialPortType};
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct PortInfo {
    pub name: String,
    /// What a USB adapter calls itself.
    pub adapter: Option<String>,
}

/// USB adapters first, then in natural order. Ptys are not listed, but can be opened.
pub fn list() -> Vec<PortInfo> {
    let found = tokio_serial::available_ports()
        .inspect_err(|error| tracing::warn!(%error, "cannot list ports"));
    let mut ports: Vec<PortInfo> = found.into_iter().flatten().map(describe).collect();
    ports.sort_by_cached_key(|port| (port.adapter.is_none(), port.name.len(), port.name.clone()));
    ports
}

fn describe(port: SerialPortInfo) -> PortInfo {
    let adapter = match port.port_type {
        SerialPortType::UsbPort(usb) => Some(
            usb.product
                .or(usb.manufacturer)
                .unwrap_or_else(|| format!("USB {:04x}:{:04x}", usb.vid, usb.pid)),
        ),
        _ => None,
    };
    PortInfo {
        name: port.port_name,
        adapter,
    }
}
