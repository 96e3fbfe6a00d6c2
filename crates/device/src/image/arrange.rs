//! Which entry goes into which slot, so that as few slots as possible change.

use super::decode::Slot;

/// An entry in its new slot.
#[derive(Debug, Clone, Copy)]
pub(super) struct Placed<T> {
    pub entry: T,
    /// The slot that held it or its predecessor. Bits that the description does not know come along from there.
    pub from: Option<u16>,
}

/// Leaves each entry where it, or failing that one with its key, already is. New entries fill the holes.
///
/// With `compact`, slots are used from the first without gaps: the last entries move into holes that remain.
pub(super) fn arrange<T: Copy + PartialEq, K: PartialEq>(
    old: &[Slot<T>],
    wanted: &[T],
    key: impl Fn(&T) -> K,
    compact: bool,
) -> Vec<Option<Placed<T>>> {
    let mut slots: Vec<Option<Placed<T>>> = vec![None; old.len().max(wanted.len())];
    let mut waiting = wanted.to_vec();
    for exact in [true, false] {
        for ((from, old), slot) in (0..)
            .zip(old)
            .zip(&mut slots)
            .filter(|(_, slot)| slot.is_none())
        {
            let succeeds = |new: &T| {
                old.entry().is_some_and(|old| {
                    if exact {
                        old == *new
                    } else {
                        key(&old) == key(new)
                    }
                })
            };
            *slot = waiting.iter().position(succeeds).map(|index| Placed {
                entry: waiting.remove(index),
                from: Some(from),
            });
        }
    }
    let evicted = if compact {
        slots.split_off(wanted.len())
    } else {
        Vec::new()
    };
    let homeless = waiting
        .into_iter()
        .map(|entry| Placed { entry, from: None })
        .chain(evicted.into_iter().flatten());
    for (hole, placed) in slots.iter_mut().filter(|slot| slot.is_none()).zip(homeless) {
        *hole = Some(placed);
    }
    slots
}
