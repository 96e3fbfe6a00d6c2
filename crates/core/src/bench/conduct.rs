//! Runs a bench test round by round, and takes a round apart when it fails.

use std::collections::BTreeMap;

use super::check::Anchor;
use super::conclusion::Conclusion;
use super::observation::Observation;
use super::rounds::OpenAlarm;
use super::steps::{CalloutNumbers, Sent};
use super::{
    BenchCheck, BenchPlan, BenchStep, Check, Heard, Interpretation, Reply, ReplyContent,
    ReplyMeaning, Round, StepOutcome, StepResult,
};
use crate::parameters::SirenAddress;

/// A line to a controller, and the installer beside it. An answer is `None` if there is nobody.
pub trait Bench {
    /// Why a test ends early: it was paused, or the port failed.
    type Stop;

    /// Sends the step's callouts, and returns the replies once its time is over.
    fn play(
        &mut self,
        step: &BenchStep,
        door_open: bool,
        progress: BenchProgress<'_>,
    ) -> Result<Vec<Reply>, Self::Stop>;

    fn wait(&mut self, seconds: u64) -> Result<(), Self::Stop>;

    /// Whether the controller has had its radio hand over callouts, if it has said either.
    fn routes_callouts(&self) -> Option<bool>;

    /// What ran at the output during the last step, where `expected` should have.
    fn ask_output(&mut self, expected: Option<SirenAddress>) -> Result<Option<Heard>, Self::Stop>;

    /// Whether the installer will open the door during the next step.
    fn ask_door(&mut self) -> Result<bool, Self::Stop>;

    fn ask_meaning(&mut self, reply: &str) -> Result<Option<ReplyMeaning>, Self::Stop>;

    /// Returns whether nobody was listening for a part of the last step, as when the computer slept.
    fn had_gap(&self) -> bool {
        false
    }

    /// Returns whether the controller has sent any command, which shows that cable and baud rate
    /// are right.
    fn has_heard_controller(&self) -> bool {
        false
    }

    /// Stores the results so far. It is called whenever they have changed.
    fn keep(&mut self, _results: &[StepResult]) -> Result<(), Self::Stop> {
        Ok(())
    }
}

#[derive(Clone, Copy, Debug)]
pub struct BenchProgress<'a> {
    pub results: &'a [StepResult],
    /// From the start of the step, if nothing fails from now on.
    pub remaining_s: u64,
}

/// Adds one result for each check to `results`, where they stay if the test is stopped. It ends
/// early with an inconclusive result if the controller cannot be seen to react at all.
pub fn conduct<B: Bench>(
    plan: BenchPlan<'_>,
    bench: &mut B,
    results: &mut Vec<StepResult>,
) -> Result<(), B::Stop> {
    let mut test = Test {
        numbers: CalloutNumbers::after(results.len()),
        plan,
        bench,
        results,
        meanings: BTreeMap::new(),
        monitoring: Vec::new(),
        next_round: 0,
    };
    let ended = test.run();
    let is_inconclusive = test.is_inconclusive();
    let routed = test.bench.routes_callouts();
    // A paused test that has seen no registration may still see one when it is resumed.
    if test.plan.checks_registration && !is_inconclusive && (ended.is_ok() || routed.is_some()) {
        test.results.push(StepResult::of_registration(routed));
    }
    ended
}

struct Test<'a, 'p, B> {
    plan: BenchPlan<'p>,
    bench: &'a mut B,
    results: &'a mut Vec<StepResult>,
    numbers: CalloutNumbers,
    /// The installer is asked about each unknown reply once.
    meanings: BTreeMap<String, Option<ReplyMeaning>>,
    monitoring: Vec<Sent>,
    next_round: usize,
}

/// A step that has been played.
struct Played {
    step: BenchStep,
    observation: Observation,
    /// An earlier attempt had a gap in listening.
    is_repetition: bool,
}

impl Played {
    fn results(&self) -> Vec<StepResult> {
        self.step.results(&self.observation)
    }

    fn is_ambiguous(&self) -> bool {
        let conclusions = self.step.conclusions(&self.observation);
        conclusions.iter().any(Conclusion::is_ambiguous)
    }
}

impl<B: Bench> Test<'_, '_, B> {
    fn run(&mut self) -> Result<(), B::Stop> {
        for round in self.plan.rounds.clone() {
            self.next_round += 1;
            let played = self.play(&round)?;
            // Silence relies on the alarm before it to show that the line works. After a gap,
            // that alarm shows nothing any more.
            let is_line_in_doubt = !round.is_silent() || played.is_repetition;
            if is_line_in_doubt && !self.line_works(&played)? {
                self.results.push(self.without_reaction(&played));
                break;
            }
            // A failed round is kept at once, so that it stands if the search for its cause is cut
            // short.
            let earlier = self.results.len();
            self.results.extend(played.results());
            self.keep()?;
            if played.is_ambiguous() {
                let results = self.find_cause(&round, &played)?;
                self.results.truncate(earlier);
                self.results.extend(results);
                self.keep()?;
            }
        }
        Ok(())
    }

    /// The registration is kept too, because a controller that is running does not repeat it for a
    /// test that is resumed.
    fn keep(&mut self) -> Result<(), B::Stop> {
        let mut results = self.results.clone();
        let routed = self.bench.routes_callouts();
        if self.plan.checks_registration && routed.is_some() {
            results.push(StepResult::of_registration(routed));
        }
        self.bench.keep(&results)
    }

    /// The result of a step after which no valid alarm got a reaction.
    fn without_reaction(&self, played: &Played) -> StepResult {
        let was_observable = !self.plan.author.by_ear || played.observation.heard.is_some();
        let is_connected = was_observable && self.bench.has_heard_controller();
        played.step.inconclusive(&played.observation, is_connected)
    }

    fn is_inconclusive(&self) -> bool {
        let last = self.results.last();
        last.is_some_and(|result| result.standing == StepOutcome::Inconclusive)
    }

    /// If `played` got no reaction, other valid alarms tell a missing value from a dead line. The
    /// one that works becomes the anchor.
    fn line_works(&mut self, played: &Played) -> Result<bool, B::Stop> {
        let observation = &played.observation;
        if observation.shows_reaction() {
            if self.next_round == 1 && observation.feedback.is_empty() {
                self.plan.author.by_ear = true;
            }
            return Ok(true);
        }
        let author = &self.plan.author;
        if author.by_ear && observation.heard.is_none() {
            return Ok(false);
        }
        for anchor in author.anchor.with_fallbacks(author.parameters) {
            if played.step.script.first != Some(anchor) && self.reacts_to(anchor)? {
                self.plan.author.anchor = anchor;
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn reacts_to(&mut self, anchor: Anchor) -> Result<bool, B::Stop> {
        let mut control = Round::of(Check::new(BenchCheck::Sender));
        control.first = OpenAlarm {
            sender: Some(anchor.sender.issi),
            address: Some(anchor.address.address()),
        };
        Ok(self.play(&control)?.observation.shows_reaction())
    }

    /// Runs each check of a failed round alone, with an alarm that is known to work around it.
    fn find_cause(&mut self, round: &Round, played: &Played) -> Result<Vec<StepResult>, B::Stop> {
        let together = played.results();
        let mut separately = Vec::new();
        for (&check, result) in round.checks.iter().zip(&together) {
            let alone = Round::of(check);
            let step = self.plan.author.step(&alone);
            if check.kind == BenchCheck::Door || sends_the_same(&step, &played.step) {
                separately.push(result.clone());
            } else {
                separately.extend(self.play(&alone)?.results());
            }
        }
        // A failure that does not come back has still happened.
        let mut failed = separately.iter();
        let is_explained = failed.any(|result| {
            result.standing == StepOutcome::Failed && result.check != BenchCheck::Door
        });
        Ok(if is_explained { separately } else { together })
    }

    fn play(&mut self, round: &Round) -> Result<Played, B::Stop> {
        let mut is_repetition = false;
        let (step, mut observation) = loop {
            let step = self.numbers.assign(self.plan.author.step(round));
            if let Some(observation) = self.listen_to(&step)? {
                break (step, observation);
            }
            self.bench.wait(self.plan.recovery_s())?;
            is_repetition = true;
        };
        if step.plays.is_some() || step.watch_silence {
            observation.heard = self.bench.ask_output(step.plays)?;
        }
        let played = Played {
            step,
            observation,
            is_repetition,
        };
        // A signal that should not have started must end before the next step.
        let is_endless = played.observation.heard == Some(Heard::Endless);
        if is_endless || (played.is_ambiguous() && played.observation.shows_reaction()) {
            self.bench.wait(self.plan.author.settling_s(&played.step))?;
        }
        Ok(played)
    }

    /// Sends a step, and reads the replies. Returns `None` if some of them may have been missed.
    fn listen_to(&mut self, step: &BenchStep) -> Result<Option<Observation>, B::Stop> {
        let door_opened = step.opens_door() && self.bench.ask_door()?;
        let mut replies = Vec::new();
        if door_opened || !step.sends.is_empty() {
            let progress = BenchProgress {
                results: self.results,
                remaining_s: step.duration_s + self.plan.duration_from_s(self.next_round),
            };
            replies = self.bench.play(step, door_opened, progress)?;
            if self.bench.had_gap() {
                return Ok(None);
            }
        }
        let mut observation = self.read(step, &replies)?;
        observation.door_opened = door_opened;
        Ok(Some(observation))
    }

    /// A controller may say the same thing in several forms, which is not saying it twice.
    fn read(&mut self, step: &BenchStep, replies: &[Reply]) -> Result<Observation, B::Stop> {
        let mut observation = Observation {
            monitoring: self.monitoring.clone(),
            ..Observation::default()
        };
        let (mut statuses, mut answers, mut interpreted) = (Vec::new(), Vec::new(), Vec::new());
        for &Reply { to, ref content } in replies {
            match *content {
                ReplyContent::Status(status) => statuses.push(Sent { status, to }),
                ReplyContent::Answer { number, status } => {
                    let mut callouts = step.sends.iter();
                    if callouts.any(|(_, callout)| callout.number == number) {
                        answers.push(Sent { status, to });
                    }
                }
                ReplyContent::Unknown(ref reply) => {
                    let interpretation = self.interpret(reply)?;
                    let status = interpretation.meaning.and_then(ReplyMeaning::status);
                    interpreted.extend(status.map(|status| Sent { status, to }));
                    if !observation.interpretations.contains(&interpretation) {
                        observation.interpretations.push(interpretation);
                    }
                }
            }
        }
        for sent in overlay(overlay(statuses, answers), interpreted) {
            observation.add(sent);
        }
        self.monitoring.clone_from(&observation.monitoring);
        Ok(observation)
    }

    fn interpret(&mut self, reply: &str) -> Result<Interpretation, B::Stop> {
        let meaning = match self.meanings.get(reply) {
            Some(&meaning) => meaning,
            None => self.bench.ask_meaning(reply)?,
        };
        self.meanings.insert(reply.to_owned(), meaning);
        Ok(Interpretation {
            reply: reply.to_owned(),
            meaning,
        })
    }
}

/// Each status as often as the list that has it more often.
fn overlay(mut all: Vec<Sent>, more: Vec<Sent>) -> Vec<Sent> {
    let mut unmatched = all.clone();
    for sent in more {
        match unmatched.iter().position(|&known| known == sent) {
            Some(position) => {
                unmatched.swap_remove(position);
            }
            None => all.push(sent),
        }
    }
    all
}

fn sends_the_same(alone: &BenchStep, together: &BenchStep) -> bool {
    alone.sends.len() == together.sends.len()
        && alone.script.first == together.script.first
        && alone.script.ignored == together.script.ignored
}
