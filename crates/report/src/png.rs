//! Turns a drawing into pixels, with the fonts of the PDFs.

use alarmwart_core::text;
use alarmwart_core::text::Text;
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{Options, Tree};

use crate::{glyphs, world};

/// Pixels for each of the drawing's units. A map then prints across A4 at about 300 dpi.
const SCALE: u16 = 2;

pub fn to_png(svg: &str) -> Result<Vec<u8>, Text> {
    let spelt_out = glyphs::spell_out_missing(svg, &world::fonts());
    let mut options = Options::default();
    for font in world::FONTS {
        options.fontdb_mut().load_font_data(font.to_vec());
    }
    let tree = Tree::from_str(spelt_out.as_deref().unwrap_or(svg), &options).map_err(failed)?;
    let size = tree.size().to_int_size();
    let [width, height] = [size.width(), size.height()].map(|side| side * u32::from(SCALE));
    let mut pixels = Pixmap::new(width, height).ok_or_else(|| failed("size"))?;
    let enlarged = Transform::from_scale(SCALE.into(), SCALE.into());
    resvg::render(&tree, enlarged, &mut pixels.as_mut());
    pixels.encode_png().map_err(failed)
}

fn failed(error: impl ToString) -> Text {
    text!("output-failed", detail = error.to_string())
}
