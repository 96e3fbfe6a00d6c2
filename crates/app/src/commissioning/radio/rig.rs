//! The laptop in the radio's place at a controller's PEI.

use std::time::Duration;

use alarmwart_core::bench::{BenchCheck, BenchStep};
use alarmwart_core::message::StatusCode;
use alarmwart_core::parameters::{SirenAddress, SirenParameters};
use alarmwart_core::receiver::Callout;
use alarmwart_core::types::{Gssi, Target};
use alarmwart_device::Condition;
use alarmwart_device::pei::{Persona, StandIn};
use alarmwart_virtual::Controller;
use tokio::time::Instant;

use super::{BenchEvent, BenchRequest};
use crate::commissioning::connection::{PRACTICE_PORT, open_port};
use crate::commissioning::simulation;
use crate::{Job, Result, runtime};

/// Nobody wants to practise for an hour.
const PRACTICE_SPEED: u32 = 60;
/// A controller gets this long to register with its supposed radio.
const GREETING_S: u64 = 5;

pub(super) struct Rig {
    stand_in: StandIn,
    speed: u32,
    group_targets: Vec<Gssi>,
    practice: Option<Controller>,
}

pub(super) type Statuses = Vec<(StatusCode, Target)>;

impl Rig {
    pub async fn connect(
        request: &BenchRequest,
        persona: Persona,
        parameters: &SirenParameters,
    ) -> Result<Self> {
        let (port, practice, speed) = if request.line.port == PRACTICE_PORT {
            let (port, controller) = simulation::practice_pei(&request.siren, PRACTICE_SPEED)?;
            (port, Some(controller), PRACTICE_SPEED)
        } else {
            (
                open_port(&request.line.port, request.line.line()).await?,
                None,
                request.speed.max(1),
            )
        };
        let mut stand_in = StandIn::new(port, persona);
        stand_in
            .serve_until(Instant::now() + Duration::from_secs(GREETING_S) / speed)
            .await?;
        Ok(Self {
            stand_in,
            speed,
            group_targets: parameters
                .targets
                .iter()
                .filter_map(|target| target.target.gssi())
                .collect(),
            practice,
        })
    }

    /// Whether what is tested is no real controller, or not at the real pace.
    pub fn is_practice(&self) -> bool {
        self.speed != 1 || self.stand_in.faces_virtual()
    }

    /// On the practice port, the signal that the virtual output has played since the last call.
    pub fn shown(&self) -> Option<SirenAddress> {
        self.practice.as_ref()?.take_output().played
    }

    /// `None` if the test was paused.
    pub fn run(
        &mut self,
        step: &BenchStep,
        job: &Job<BenchEvent>,
        report: impl Fn(u64),
    ) -> Result<Option<Statuses>> {
        // What came while the installer was answering belongs to no step, unless it is the door, opened early.
        if step.check != BenchCheck::Door {
            self.wait(1, job)?;
            self.stand_in.take_statuses(&[]);
        }
        self.practice.iter().for_each(|controller| {
            controller.set_condition(Condition::DoorOpen, step.check == BenchCheck::Door)
        });
        let statuses = self.play(&step.sends, step.duration_s, job, report);
        self.practice
            .iter()
            .for_each(|controller| controller.set_condition(Condition::DoorOpen, false));
        statuses
    }

    pub fn wait(&mut self, seconds: u64, job: &Job<BenchEvent>) -> Result<Option<Statuses>> {
        self.play(&[], seconds, job, |_| ())
    }

    fn play(
        &mut self,
        sends: &[(u64, Callout)],
        seconds: u64,
        job: &Job<BenchEvent>,
        report: impl Fn(u64),
    ) -> Result<Option<Statuses>> {
        let play = async {
            let start = Instant::now();
            for second in 0..seconds {
                for (_, callout) in sends.iter().filter(|(at, _)| *at == second) {
                    self.stand_in.deliver(callout).await?;
                }
                self.stand_in
                    .serve_until(start + Duration::from_secs(second + 1) / self.speed)
                    .await?;
                if second % u64::from(self.speed) == 0 {
                    report(second);
                }
            }
            Ok(self.stand_in.take_statuses(&self.group_targets))
        };
        runtime()?
            .block_on(job.canceller().run_until_cancelled(play))
            .transpose()
    }
}
