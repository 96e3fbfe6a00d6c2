//! Which of two journal entries about one device is the later one.
//!
//! Clocks cannot decide that alone: a laptop's may be years wrong, and a real alarm is entered days
//! after it was sent. So each entry names the entries that its copy of the district held when it
//! was made. All copies agree on that, whatever their clocks say. Dates are used only where one
//! entry reports something that happened earlier.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use jiff::civil::DateTime;
use jiff::{SignedDuration, Timestamp};

use crate::types::Moment;

/// How far a dispatch centre's clock may differ from the user's.
pub const CLOCK_TOLERANCE: SignedDuration = SignedDuration::from_mins(1);

/// When an entry was made, and where it stands among the other entries about its device.
#[derive(Debug, Clone, PartialEq)]
pub struct Recording {
    clock: Clock,
    place: Place,
}

/// What the computer's clock showed when an entry was made, in local time.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Clock {
    Showed(DateTime),
    /// Formats 1 and 2 moved an entry's time past that of the device's other entries, and did not
    /// keep the original.
    AtMost(DateTime),
}

/// Entries form lines, in which each was recorded after the one before it. Work in another copy
/// makes another line, so one number for each line says all that an entry's copy held.
#[derive(Debug, Clone, PartialEq)]
struct Place {
    line: usize,
    position: usize,
    held: Held,
}

#[derive(Debug, Clone, PartialEq)]
enum Held {
    /// The last position that was held of each other line.
    Lines(Arc<BTreeMap<usize, usize>>),
    /// Formats 1 and 2 did not note it. They gave each entry a later stamp than those they held.
    OnlyStamp(Moment),
    /// The entry is about to be recorded, so it follows all that are on record.
    Everything,
}

impl Recording {
    /// The entry with this number, in a journal that was never merged.
    pub fn nth(number: u32, entered: DateTime) -> Self {
        Self {
            clock: Clock::Showed(entered),
            place: Place {
                line: 0,
                position: number as usize,
                held: Held::Lines(Arc::default()),
            },
        }
    }

    /// An entry that is about to be recorded, for a preview. Several follow each other by `number`.
    pub fn upcoming(number: usize, now: DateTime) -> Self {
        Self {
            clock: Clock::Showed(now),
            place: Place {
                line: usize::MAX,
                position: number,
                held: Held::Everything,
            },
        }
    }

    /// Whether this entry's copy already held `other`, which is about the same device.
    pub fn is_after(&self, other: &Self) -> bool {
        let (place, other) = (&self.place, &other.place);
        match (&place.held, &other.held) {
            _ if place.line == other.line => place.position > other.position,
            (Held::Everything, _) => true,
            (Held::Lines(lines), _) => lines.get(&other.line) >= Some(&other.position),
            (Held::OnlyStamp(stamp), Held::OnlyStamp(other_stamp)) => stamp > other_stamp,
            (Held::OnlyStamp(_), _) => false,
        }
    }

    /// Whether neither entry was recorded after the other, because two copies made them.
    pub fn is_apart_from(&self, other: &Self) -> bool {
        !self.is_after(other) && !other.is_after(self)
    }

    /// The local time at which it was made, or at the latest.
    pub fn entered(&self) -> DateTime {
        let (Clock::Showed(time) | Clock::AtMost(time)) = self.clock;
        time
    }

    fn has_exact_clock(&self) -> bool {
        matches!(self.clock, Clock::Showed(_))
    }

    /// In formats 1 and 2, an entry that was made under a slower clock got the time of the one
    /// before it.
    fn may_have_clock_of(&self, earlier: &Self) -> bool {
        matches!(self.place.held, Held::OnlyStamp(_)) && self.clock == earlier.clock
    }
}

/// The recordings of one device's entries.
#[derive(Debug, Default)]
pub struct Recordings {
    by_id: HashMap<String, Recording>,
    /// The last position of each line.
    line_ends: Vec<usize>,
}

impl Recordings {
    /// Adds an entry that was made while its copy held these entries, and all that they held.
    ///
    /// An id that has not been added is left out, so entries must come oldest first.
    pub fn add<'a>(&mut self, id: &str, clock: Clock, held: impl IntoIterator<Item = &'a str>) {
        let held = self.places_of(held);
        let place = match held.as_slice() {
            [only] if self.can_continue(only) => self.continue_line(only.line, only.held.clone()),
            _ => self.join(lines_held_through(&held)),
        };
        self.by_id.insert(id.to_owned(), Recording { clock, place });
    }

    /// Like [`add`](Self::add), for an entry that the next ones will hardly name as held. It keeps
    /// out of their line, which would otherwise end with it.
    pub fn add_aside<'a>(
        &mut self,
        id: &str,
        clock: Clock,
        held: impl IntoIterator<Item = &'a str>,
    ) {
        let lines = lines_held_through(&self.places_of(held));
        let place = self.begin_line(Held::Lines(Arc::new(lines)));
        self.by_id.insert(id.to_owned(), Recording { clock, place });
    }

    /// Adds an entry of format 1 or 2, which does not say what its copy held.
    pub fn add_by_stamp(&mut self, id: &str, clock: Clock, stamp: Timestamp) {
        let place = self.begin_line(Held::OnlyStamp(Moment(stamp)));
        self.by_id.insert(id.to_owned(), Recording { clock, place });
    }

    pub fn get(&self, id: &str) -> Option<&Recording> {
        self.by_id.get(id)
    }

    fn can_continue(&self, place: &Place) -> bool {
        matches!(place.held, Held::Lines(_))
            && self.line_ends.get(place.line) == Some(&place.position)
    }

    fn places_of<'a>(&self, ids: impl IntoIterator<Item = &'a str>) -> Vec<Place> {
        let known = ids.into_iter().filter_map(|id| self.by_id.get(id));
        known.map(|recording| recording.place.clone()).collect()
    }

    /// Continues any line whose end is held. So weekly merges do not add a line each week.
    fn join(&mut self, lines: BTreeMap<usize, usize>) -> Place {
        let mut all = lines.iter();
        let ended = all.find(|&(&line, position)| self.line_ends.get(line) == Some(position));
        let ended = ended.map(|(&line, _)| line);
        let held = Held::Lines(Arc::new(lines));
        match ended {
            Some(line) => self.continue_line(line, held),
            None => self.begin_line(held),
        }
    }

    fn continue_line(&mut self, line: usize, held: Held) -> Place {
        self.line_ends[line] += 1;
        Place {
            line,
            position: self.line_ends[line],
            held,
        }
    }

    fn begin_line(&mut self, held: Held) -> Place {
        self.line_ends.push(0);
        Place {
            line: self.line_ends.len() - 1,
            position: 0,
            held,
        }
    }
}

fn lines_held_through(places: &[Place]) -> BTreeMap<usize, usize> {
    let mut all = BTreeMap::new();
    for place in places {
        let mut reached = vec![(place.line, place.position)];
        if let Held::Lines(lines) = &place.held {
            reached.extend(lines.iter().map(|(&line, &position)| (line, position)));
        }
        for (line, position) in reached {
            let last = all.entry(line).or_insert(position);
            *last = position.max(*last);
        }
    }
    all
}

/// Something that happened to a device, with the entry that records it.
#[derive(Debug, Clone, PartialEq)]
pub struct Occurrence {
    recording: Recording,
    /// The entries with which other copies recorded the very same thing.
    duplicates: Vec<Recording>,
    /// `None` for what was observed while it was recorded.
    reported: Option<Period>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
struct Period {
    from: DateTime,
    until: DateTime,
}

impl Occurrence {
    /// What was seen as it was recorded, such as a read-back or a step of a bench test.
    pub fn observed(recording: Recording) -> Self {
        Self {
            recording,
            duplicates: Vec::new(),
            reported: None,
        }
    }

    /// What was entered afterwards, such as a real alarm. It happened between these local times.
    pub fn reported(recording: Recording, from: DateTime, until: DateTime) -> Self {
        Self {
            reported: Some(Period { from, until }),
            ..Self::observed(recording)
        }
    }

    /// Notes that another copy recorded the same thing, as when both imported one log.
    pub fn add_duplicate(&mut self, recording: Recording) {
        self.duplicates.push(recording);
    }

    pub fn recording(&self) -> &Recording {
        &self.recording
    }

    /// The local time at which it happened. That is never long after it was entered.
    pub fn date(&self) -> DateTime {
        match self.reported {
            Some(period) if !self.is_postdated(&self.recording) => period.from,
            _ => self.recording.entered(),
        }
    }

    /// Whether this is certainly later than `earlier`, which good news must be to clear bad news.
    ///
    /// Only these two are compared, so a third entry with a wrong clock changes nothing.
    pub fn is_certainly_after(&self, earlier: &Self) -> bool {
        self.recordings().any(|recording| {
            let mut others = earlier.recordings();
            others.any(|other| self.is_after_as_recorded(recording, earlier, other))
        })
    }

    fn recordings(&self) -> impl Iterator<Item = &Recording> {
        [&self.recording].into_iter().chain(&self.duplicates)
    }

    fn is_after_as_recorded(
        &self,
        recording: &Recording,
        earlier: &Self,
        earlier_recording: &Recording,
    ) -> bool {
        if self.is_postdated(recording) {
            return false;
        }
        let earlier_end = match earlier.reported {
            Some(period) if !earlier.is_postdated(earlier_recording) => period.until,
            _ => earlier_recording.entered(),
        };
        if recording.is_after(earlier_recording) {
            return self
                .reported
                .is_none_or(|period| period.from >= earlier_end);
        }
        let was_entered_late = earlier.reported.is_some() && earlier_recording.is_after(recording);
        let start = match self.reported {
            Some(period) => period.from,
            None if recording.has_exact_clock() => recording.entered(),
            None => return false,
        };
        // A test that is dated next year, and was on record when today's failure was entered, was
        // made under a wrong clock.
        let is_date_credible = earlier_recording.has_exact_clock()
            && !earlier_recording.may_have_clock_of(recording)
            && start.date() <= earlier_recording.entered().date();
        was_entered_late && is_date_credible && start > earlier_end
    }

    /// Whether its date lay in the future when it was entered. Earlier releases accepted that.
    fn is_postdated(&self, recording: &Recording) -> bool {
        self.reported
            .is_some_and(|period| is_in_future(period.from, recording.entered()))
    }
}

/// Whether a reported time is later than `now` by more than two clocks may differ.
pub fn is_in_future(time: DateTime, now: DateTime) -> bool {
    time.duration_since(now) > CLOCK_TOLERANCE
}
