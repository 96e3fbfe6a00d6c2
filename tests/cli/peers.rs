//! pymodbus as a controller and mbpoll as a client.

use std::io::Write;
use std::time::Duration;

use crate::support::{Running, Sandbox, repository};

pub struct Peer {
    python: Running,
    _cable: Running,
}

impl Peer {
    /// Its port is `near`.
    pub fn start(sandbox: &Sandbox, kind: &str) -> Self {
        // An earlier peer may have left these behind.
        for link in ["near", "far", "peers"] {
            std::fs::remove_file(sandbox.path(link)).ok();
        }
        let cable = sandbox.start("socat", "pty,raw,echo=0,link=near pty,raw,echo=0,link=far");
        while !(sandbox.path("near").exists() && sandbox.path("far").exists()) {
            std::thread::sleep(Duration::from_millis(10));
        }
        sandbox.link("tests/peers");
        let mut python = sandbox.start(
            &repository(".tools/venv/bin/python"),
            &format!("peers/controller.py far {kind}"),
        );
        assert_eq!(python.line(), "ready");
        Self {
            python,
            _cable: cable,
        }
    }

    fn image(&mut self) -> Vec<u32> {
        writeln!(self.python.child.stdin.as_ref().unwrap()).unwrap();
        serde_json::from_str(&self.python.line()).unwrap()
    }
}

#[test]
fn bruchsal_reaches_a_pymodbus_controller() {
    let sandbox = Sandbox::with("bw");
    let mut peer = Peer::start(&sandbox, "open");
    sandbox.run(0, "program d BR-05 --port near --yes");
    let image = peer.image();
    let slots = image[0x160..].chunks(3).take(image[3] as usize);
    let mut held: Vec<_> = slots
        .map(|slot| {
            (
                slot[2],
                (slot[0] & 0xFF) << 16 | slot[1],
                image[0x10 + 4 * ((slot[0] as usize >> 8 & 0xF) - 1)],
            )
        })
        .collect();
    held.sort_unstable();
    assert_eq!(
        held,
        [
            (0x7530, 2_163_131, 3),
            (0x765D, 2_163_131, 3),
            (0x9C40, 2_163_131, 4),
            (0x9D6D, 2_163_131, 4)
        ]
    );
    assert_eq!(image[0xB], 0xBEEF, "the maker's own register");
    assert_eq!(sandbox.json(0, "overview d")["total"]["verified"], 1);

    sandbox.run(
        0,
        r#"add d siren {"id":"BR-06","kind":"motor","parameter_set":"Standard","areas":["Landkreis"]}"#,
    );
    sandbox
        .run(1, "program d BR-06 --port near --yes")
        .says("belongs to siren BR-05");
    sandbox.run(0, "new other --state BW --name Fremd");
    sandbox.run(0, "adopt other X --port near");
    assert_eq!(
        sandbox.json(0, "show other X")["addresses"],
        sandbox.json(0, "show d BR-05")["addresses"]
    );
}

#[test]
fn a_failed_write_without_staging_is_rolled_back() {
    let sandbox = Sandbox::with("bw");
    let mut peer = Peer::start(&sandbox, "heulboje-flaky");
    sandbox.run(0, "devices --add examples/devices/heulboje.toml");
    sandbox.run(0, "program d BR-05 --port near --device heulboje --yes");
    let before = peer.image();
    assert_eq!(before[0], 1200, "the lock time in tenths");
    assert_eq!(
        before[101] | before[102] << 16,
        2_163_131,
        "the low word comes first"
    );

    sandbox.run(0, "load nw examples/nw.json");
    assert_eq!(
        sandbox.json(3, "program nw E-001 --port near --device heulboje --yes")["outcome"],
        "holds-old"
    );
    assert_eq!(peer.image()[..116], before[..116]);
    sandbox.run(0, "verify d BR-05 --port near --device heulboje");
}

#[test]
fn mbpoll_reads_and_writes_the_virtual_controller() {
    let sandbox = Sandbox::new();
    let mut controller = sandbox.start("alarmwart", "virtual-tse");
    let port = controller.line();
    let mbpoll = |code, words: &str| {
        sandbox.tool(
            code,
            "mbpoll",
            &format!(
                "-m rtu -b 19200 -P none -0 -1 -t 4:hex {}",
                words.replace("PORT", &port)
            ),
        )
    };
    mbpoll(0, "-r 0 -c 3 PORT").says("0x5453").says("0x4531");
    mbpoll(0, "-r 256 PORT 1 0 0");
    mbpoll(0, "-r 8196 PORT 120 60");
    mbpoll(1, "-r 256 PORT 2 0 0").says("Illegal data value");
    // Python's zlib.crc32 of the sixteen header registers.
    mbpoll(0, "-r 256 PORT 2 62665 49046");
    mbpoll(0, "-r 4100 -c 2 PORT").says("0x0078").says("0x003C");
    mbpoll(1, "-r 4100 PORT 1 1").says("Illegal data address");
    mbpoll(1, "-r 8196 PORT 1").says("Illegal function");
}
