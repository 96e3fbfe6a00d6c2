use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::Plan;
use alarmwart_device::{Description, DeviceError, Monitor, Outcome, Session, Written};
use alarmwart_virtual::{Controller, Nameplate};
use tokio_util::sync::CancellationToken;

const HEULBOJE: &str = include_str!("../../../../examples/devices/heulboje.toml");

/// The open register map, and a layout without a staging area.
pub fn drivers() -> [Description; 2] {
    [Description::open_map().unwrap(), HEULBOJE.parse().unwrap()]
}

/// Has its identity in input registers, and takes only single writes.
pub fn frugal_driver() -> Description {
    let source = HEULBOJE.replace("[identity]", "[identity]\nfunction = 4");
    let source = source.replace("[modbus]", "[modbus]\nwrite_function = 6");
    source.parse().unwrap()
}

/// Two sets of parameters that differ in every table.
pub fn old_and_new() -> [SirenParameters; 2] {
    [
        include_str!("../../../../examples/by.json"),
        include_str!("../../../../examples/nw.json"),
    ]
    .map(|json| {
        let plan = Plan::from_json(json).unwrap();
        plan.siren_parameters(plan.sirens.iter().next().unwrap())
    })
}

pub async fn holding(description: &Description, parameters: &SirenParameters) -> Controller {
    let controller = Controller::new(description.clone(), Nameplate::default());
    assert_eq!(
        program(&controller, description, parameters)
            .await
            .unwrap()
            .outcome,
        Outcome::Verified
    );
    controller.inject(&[]);
    controller
}

pub async fn program(
    controller: &Controller,
    description: &Description,
    wanted: &SirenParameters,
) -> Result<Written, DeviceError> {
    program_watched(
        controller,
        description,
        wanted,
        Monitor::new(CancellationToken::new(), |_, _, _| ()),
    )
    .await
}

pub async fn program_watched(
    controller: &Controller,
    description: &Description,
    wanted: &SirenParameters,
    monitor: Monitor,
) -> Result<Written, DeviceError> {
    let mut session = Session::new(
        controller.connect(Some(description.link().line)),
        description.link(),
        description.clone(),
        monitor,
    );
    let status = session.status().await?;
    let before = session.read(&status).await?;
    let image = description
        .encode(&before.image, &status.capacity, wanted)
        .unwrap();
    Ok(session.write(&status, &before, &image).await)
}
