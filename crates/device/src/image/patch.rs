//! The frames that turn one image into another.

use std::ops::RangeInclusive;

use crate::{Description, Registers};

/// A frame of its own costs 17 bytes and a pause, so up to this many unchanged registers are
/// cheaper written along.
const BRIDGE: u16 = 8;

type Span = RangeInclusive<u16>;

impl Description {
    /// The offsets to write, frame by frame. No slot or header field is split between frames.
    ///
    /// The counts come last, so that a controller without staging does not use a slot before it
    /// is filled.
    pub fn patch(&self, from: &Registers, to: &Registers) -> Vec<RangeInclusive<u16>> {
        let mut frames: Vec<Span> = Vec::new();
        // A frame may only grow across registers that are ours to write.
        let mut only_ours_since_frame = false;
        let mut next_offset = 0;
        for piece in self.pieces(to) {
            only_ours_since_frame &= *piece.start() <= next_offset;
            next_offset = next_offset.max(piece.end().saturating_add(1));
            if piece
                .clone()
                .all(|offset| from.get(offset) == to.get(offset))
            {
                continue;
            }
            match frames.last_mut() {
                Some(frame) if only_ours_since_frame && self.can_take(frame, &piece) => {
                    *frame = *frame.start()..=*piece.end().max(frame.end());
                }
                _ => frames.push(piece),
            }
            only_ours_since_frame = true;
        }
        frames.sort_by_key(|frame| self.holds_a_count(frame));
        frames
    }

    /// The header fields and the slots of `image`, in the order of their offsets.
    fn pieces(&self, image: &Registers) -> Vec<Span> {
        let mut pieces: Vec<Span> = self.header_fields().map(|field| field.span(0)).collect();
        for table in self.tables() {
            let slots = (0..table.capacity).map(|slot| table.slot(slot));
            pieces.extend(slots.take_while(|slot| image.get(*slot.start()).is_some()));
        }
        pieces.sort_by_key(|piece| (*piece.start(), *piece.end()));
        pieces
    }

    fn can_take(&self, frame: &Span, piece: &Span) -> bool {
        piece.start().saturating_sub(*frame.end()) <= BRIDGE + 1
            && piece.end() - frame.start() < self.modbus.max_write
    }

    fn holds_a_count(&self, frame: &Span) -> bool {
        let counts = self.tables().filter_map(|table| table.count);
        counts
            .flat_map(|count| count.span(0))
            .any(|offset| frame.contains(&offset))
    }
}
