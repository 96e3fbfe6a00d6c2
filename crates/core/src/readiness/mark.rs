//! The mark of each state, which is the same in the window's tables, on its map and on paper.

use serde::Serialize;

use super::ReadinessState;

/// A coloured shape with a white glyph on it. Both are SVG paths in a square of 16 by 16.
///
/// The shapes differ enough to be told apart in grey print, and on a map where the glyph is too
/// small to read. The colours stand out on white and on the dark theme.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct Mark {
    pub colour: &'static str,
    pub shape: &'static str,
    pub glyph: &'static str,
}

impl ReadinessState {
    pub fn mark(self) -> Mark {
        match self {
            Self::Ready => Mark {
                colour: "#1f8a45",
                shape: "M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1z",
                glyph: "M4.8 8.3l2.2 2.2 4.2-4.6",
            },
            Self::Faulty => Mark {
                colour: "#d0342c",
                shape: "M1.5 1.5h13v13h-13z",
                glyph: "M5.3 5.3l5.4 5.4m0-5.4l-5.4 5.4",
            },
            Self::Unknown => Mark {
                colour: "#b87400",
                shape: "M8 0l8 8-8 8-8-8z",
                glyph: "M6.3 6.3a1.7 1.7 0 1 1 2.5 1.5c-.5.3-.8.6-.8 1.1M8 11.5v.1",
            },
            Self::Analogue => Mark {
                colour: "#64748b",
                shape: "M4.3 1.6h7.4L15.4 8l-3.7 6.4H4.3L.6 8z",
                glyph: "M4 8c1.3-3.5 2.7-3.5 4 0s2.7 3.5 4 0",
            },
            Self::OutOfService => Mark {
                colour: "#858e9b",
                shape: "M4.5 4h7a4 4 0 0 1 0 8h-7a4 4 0 0 1 0-8z",
                glyph: "M4.5 8h7",
            },
        }
    }
}

impl Mark {
    /// Returns the SVG elements that draw it, without an `svg` around them.
    pub fn svg_elements(self) -> String {
        let Self {
            colour,
            shape,
            glyph,
        } = self;
        format!(
            "<path d='{shape}' fill='{colour}'/><path d='{glyph}' fill='none' stroke='#fff' \
             stroke-width='1.6' stroke-linecap='round' stroke-linejoin='round'/>"
        )
    }
}
