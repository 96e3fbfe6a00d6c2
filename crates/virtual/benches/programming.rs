//! Programs a full controller on a pty that is paced at 19200 baud, beside pymodbus making the same
//! transfers. `scripts/benchmark` runs it; `docs/performance.md` explains the figures.

#[cfg(unix)]
#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    unix::measure().await
}

#[cfg(not(unix))]
fn main() {}

#[cfg(unix)]
mod unix {
    use std::error::Error;
    use std::process::Command;
    use std::time::Instant;

    use alarmwart_core::parameters::{SirenAddress, SirenSender};
    use alarmwart_core::plan::Plan;
    use alarmwart_core::types::{Issi, SubAddress};
    use alarmwart_device::{Description, Monitor, Outcome, Session, port};
    use alarmwart_virtual::{Controller, Nameplate, Pty};
    use tokio_util::sync::CancellationToken;

    type Result<T> = std::result::Result<T, Box<dyn Error>>;

    pub async fn measure() -> Result<()> {
        let description = Description::open_map()?;
        let (link, pty) = (description.link(), Pty::open()?);
        let (path, controller) = (
            pty.path().to_owned(),
            Controller::new(description.clone(), Nameplate::default()),
        );
        let served = controller.clone();
        tokio::spawn(async move { served.serve(Box::new(pty), Some(link.line)).await });

        let plan = Plan::from_json(include_str!("../../../examples/by.json"))?;
        let mut wanted = plan.siren_parameters(plan.sirens.iter().next().ok_or("no siren")?);
        let pattern = wanted.addresses[0];
        let (mut seconds, mut registers) = (0.0, 0);
        // The first round fills the controller; the second, which is measured, changes every sender
        // and address.
        for round in [1, 2_u16] {
            let issis = (0..64).filter_map(|index| Issi::new(u32::from(round) * 1_000_000 + index));
            wanted.senders = issis
                .map(|issi| SirenSender { issi, mowas: false })
                .collect();
            let subs = (0..128).filter_map(|index| SubAddress::new(round * 1000 + index));
            wanted.addresses = subs.map(|sub| SirenAddress { sub, ..pattern }).collect();

            controller.inject(&[]);
            let monitor = Monitor::new(CancellationToken::new(), |_, _, _| ());
            let mut session = Session::new(
                port::open(&path, link.line).await?,
                link,
                description.clone(),
                monitor,
            );
            let start = Instant::now();
            let status = session.status().await?;
            let before = session.read(&status).await?;
            let image = description
                .encode(&before.image, &status.capacity, &wanted)
                .map_err(|_| "misfit")?;
            if session.write(&status, &before, &image).await.outcome != Outcome::Verified {
                return Err("not verified".into());
            }
            seconds = start.elapsed().as_secs_f64();
            let used = (0..=u16::MAX)
                .filter(|&offset| image.image.get(offset).is_some())
                .count();
            registers = 2 * used + controller.registers_written();
        }
        let (requests, payload) = (
            controller.requests(),
            link.line.time_for(2 * registers).as_secs_f64(),
        );

        let root = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");
        let mut python = Command::new(format!("{root}/.tools/venv/bin/python"));
        python.args([&format!("{root}/tests/peers/client.py"), &path]);
        let peer: f64 = String::from_utf8(
            tokio::task::spawn_blocking(move || python.output())
                .await??
                .stdout,
        )?
        .trim()
        .parse()?;
        println!("Programming: {requests} requests, {registers} registers, {seconds:.3} s");
        println!(
            "  {:.2} × the payload's {payload:.3} s (target 1.25)",
            seconds / payload
        );
        println!(
            "  {:.2} × pymodbus's {peer:.3} s (target 1.00)",
            seconds / peer
        );
        Ok(())
    }
}
