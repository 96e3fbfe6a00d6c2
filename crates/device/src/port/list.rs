//! The ports that the system knows. Listing opens none, since opening may restart a controller.

use serde::Serialize;
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct PortInfo {
    pub name: String,
    /// What a USB adapter calls itself.
    pub adapter: Option<String>,
}

/// USB adapters first, then in natural order. Ptys are not listed, but can be opened.
pub fn list() -> Vec<PortInfo> {
    let mut ports = system::ports();
    ports.sort_by_cached_key(|port| (port.adapter.is_none(), port.name.len(), port.name.clone()));
    ports
}

/// The `serialport` crate opens each built-in port here to see whether it exists. Sysfs tells.
#[cfg(target_os = "linux")]
mod system {
    use std::fs;
    use std::path::Path;

    use super::PortInfo;

    /// The `type` of a place for a built-in port that has no chip.
    const NO_UART: &str = "0";

    pub fn ports() -> Vec<PortInfo> {
        ports_in(Path::new("/sys/class/tty"))
    }

    fn ports_in(class: &Path) -> Vec<PortInfo> {
        let mut ports = Vec::new();
        for tty in fs::read_dir(class).into_iter().flatten().flatten() {
            let name = tty.file_name().to_string_lossy().into_owned();
            let device = fs::canonicalize(tty.path().join("device")).ok();
            // Consoles and ptys have no device. Neither has a Bluetooth link that is down.
            let is_port = device.is_some() || name.starts_with("rfcomm");
            if is_port && attribute(&tty.path(), "type").as_deref() != Some(NO_UART) {
                ports.push(PortInfo {
                    name: format!("/dev/{name}"),
                    adapter: device.as_deref().and_then(usb_adapter),
                });
            }
        }
        ports
    }

    fn usb_adapter(device: &Path) -> Option<String> {
        let mut folders = device.ancestors();
        let usb = folders.find(|folder| folder.join("idVendor").exists())?;
        let named = attribute(usb, "product").or_else(|| attribute(usb, "manufacturer"));
        let (vendor, product) = (attribute(usb, "idVendor")?, attribute(usb, "idProduct")?);
        named.or(Some(format!("USB {vendor}:{product}")))
    }

    fn attribute(folder: &Path, name: &str) -> Option<String> {
        let value = fs::read_to_string(folder.join(name)).ok()?;
        Some(value.trim().to_owned())
    }

    #[test]
    fn sysfs_tells_real_ports_from_empty_places_and_consoles() {
        let root = tempfile::tempdir().unwrap();
        for (path, content) in [
            ("class/tty1/dev", "4:1"),
            ("class/ttyS0/type", "4"),
            ("class/ttyS0/device/uevent", ""),
            ("class/ttyS1/type", "0"),
            ("class/ttyS1/device/uevent", ""),
            ("class/ttyUSB0/dev", "188:0"),
            ("usb/idVendor", "0403"),
            ("usb/idProduct", "6001"),
            ("usb/interface/port/uevent", ""),
        ] {
            let path = root.path().join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, format!("{content}\n")).unwrap();
        }
        let [port, link] = ["usb/interface/port", "class/ttyUSB0/device"];
        std::os::unix::fs::symlink(root.path().join(port), root.path().join(link)).unwrap();

        let ports = ports_in(&root.path().join("class")).into_iter();
        let mut ports: Vec<_> = ports.map(|port| (port.name, port.adapter)).collect();
        ports.sort();
        let adapter = Some("USB 0403:6001".to_owned());
        assert_eq!(
            ports,
            [
                ("/dev/ttyS0".into(), None),
                ("/dev/ttyUSB0".into(), adapter)
            ]
        );
    }
}

#[cfg(not(target_os = "linux"))]
mod system {
    use tokio_serial::{SerialPortInfo, SerialPortType};

    use super::PortInfo;

    pub fn ports() -> Vec<PortInfo> {
        let found = tokio_serial::available_ports()
            .inspect_err(|error| tracing::warn!(%error, "cannot list ports"));
        found.into_iter().flatten().map(describe).collect()
    }

    fn describe(port: SerialPortInfo) -> PortInfo {
        let adapter = match port.port_type {
            SerialPortType::UsbPort(usb) => {
                let numbers = format!("USB {:04x}:{:04x}", usb.vid, usb.pid);
                usb.product.or(usb.manufacturer).or(Some(numbers))
            }
            _ => None,
        };
        PortInfo {
            name: port.port_name,
            adapter,
        }
    }
}
