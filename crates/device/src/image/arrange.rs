//! What goes into which slot, so that as few slots as possible change.

use super::decode::Slot;
use crate::description::Geometry;

/// The content of a slot in the new image.
#[derive(Debug, Clone, Copy)]
pub(super) struct Placed<T> {
    pub content: T,
    /// The slot that held it or its predecessor. Bits that the description does not know come
    /// along from there.
    pub from: Option<u16>,
}

/// Leaves each of `wanted` where it, or failing that one with its key, already is. What is new
/// fills the holes.
///
/// A table with a count is used from its first slot without gaps, so there the last contents move
/// into the holes that remain.
pub(super) fn arrange<T: Copy + PartialEq, K: PartialEq>(
    old: &[Slot<T>],
    wanted: &[T],
    key: impl Fn(&T) -> K,
    table: &Geometry,
) -> Vec<Option<Placed<T>>> {
    let mut slots = vec![None; old.len().max(wanted.len())];
    let mut waiting = wanted.to_vec();
    keep_in_place(old, &mut slots, &mut waiting, T::eq);
    keep_in_place(old, &mut slots, &mut waiting, |held, new| {
        key(held) == key(new)
    });

    let mut homeless = Vec::new();
    for content in waiting {
        homeless.push(Placed {
            content,
            from: None,
        });
    }
    if table.count.is_some() {
        homeless.extend(slots.drain(wanted.len()..).flatten());
    }
    let holes = slots.iter_mut().filter(|slot| slot.is_none());
    for (hole, placed) in holes.zip(homeless) {
        *hole = Some(placed);
    }
    slots
}

/// Gives each free slot the first of `waiting` that is a successor of what it held.
fn keep_in_place<T: Copy>(
    old: &[Slot<T>],
    slots: &mut [Option<Placed<T>>],
    waiting: &mut Vec<T>,
    is_successor: impl Fn(&T, &T) -> bool,
) {
    for ((number, old), slot) in (0..).zip(old).zip(slots) {
        if slot.is_none()
            && let Some(held) = old.content()
            && let Some(position) = waiting.iter().position(|new| is_successor(&held, new))
        {
            *slot = Some(Placed {
                content: waiting.remove(position),
                from: Some(number),
            });
        }
    }
}
