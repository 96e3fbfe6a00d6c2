use std::os::unix::fs::PermissionsExt;

use alarmwart_core::text::Explain;
use alarmwart_device::port::{self, Line, Parity, PortError};
use alarmwart_virtual::Pty;
use tokio::io::{AsyncReadExt, AsyncWriteExt};

const LINE: Line = Line::new(19200, Parity::Even);

async fn refusal(name: &str) -> PortError {
    port::open(name, LINE).await.err().unwrap()
}

#[tokio::test]
async fn a_pty_carries_every_byte_and_can_be_opened_again() {
    let mut pty = Pty::open().unwrap();
    let bytes: Vec<u8> = (0..=255).collect();
    for _ in 0..2 {
        let mut client = port::open(pty.path(), LINE).await.unwrap();
        let mut received = vec![0; 256];
        client.write_all(&bytes).await.unwrap();
        pty.read_exact(&mut received).await.unwrap();
        pty.write_all(&received).await.unwrap();
        client.read_exact(&mut received).await.unwrap();
        assert_eq!(received, bytes);
    }
}

#[tokio::test]
async fn missing_busy_and_forbidden_ports_each_get_their_own_advice() {
    let missing = refusal("/nonexistent/ttyUSB0").await;
    assert!(matches!(missing, PortError::Missing(_)), "{missing}");

    let pty = Pty::open().unwrap();
    let holder = port::open(pty.path(), LINE).await.unwrap();
    let busy = refusal(pty.path()).await;
    assert!(matches!(busy, PortError::Busy(_)), "{busy}");
    assert!(busy.advice().unwrap().to_string().contains("ModemManager"));
    drop(holder);

    std::fs::set_permissions(pty.path(), std::fs::Permissions::from_mode(0o000)).unwrap();
    // Nothing is forbidden to root.
    if std::fs::File::open(pty.path()).is_err() {
        let forbidden = refusal(pty.path()).await;
        assert!(matches!(forbidden, PortError::Forbidden(_)), "{forbidden}");
        assert!(forbidden.advice().unwrap().to_string().contains("dialout"));
    }
}
