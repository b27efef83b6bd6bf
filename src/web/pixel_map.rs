//! Paints the permutation map on a canvas, a pixel to a cell.

use super::Word;
use super::map::Raster;
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, ImageData};

const LONGEST_SIDE: u32 = 1024;

#[wasm_bindgen]
pub struct PixelMap {
    raster: Raster,
    width: u32,
    pixels: Vec<u8>,
}

#[wasm_bindgen]
impl PixelMap {
    #[wasm_bindgen(constructor)]
    pub fn new(word: &Word, width: u32, height: u32) -> PixelMap {
        let (width, height) = (width.clamp(1, LONGEST_SIDE), height.clamp(1, LONGEST_SIDE));
        let cells = (width * height) as usize;
        Self { raster: Raster::new(word.0.n(), cells), width, pixels: vec![0; 4 * cells] }
    }

    /// Paints the word as it stands before `bead`. The colours are 0xRRGGBBAA.
    pub fn paint(
        &mut self,
        context: &CanvasRenderingContext2d,
        bead: u64,
        found: u32,
        missing: u32,
    ) -> Result<(), JsValue> {
        for (pixel, is_found) in self.pixels.chunks_exact_mut(4).zip(self.raster.found_before(bead))
        {
            pixel.copy_from_slice(&if is_found { found } else { missing }.to_be_bytes());
        }
        let image = ImageData::new_with_u8_clamped_array(Clamped(&self.pixels), self.width)?;
        context.put_image_data(&image, 0.0, 0.0)
    }

    #[wasm_bindgen(js_name = cellsOf)]
    pub fn cells_of(&self, word: &Word, bead: u64) -> Result<Vec<u32>, JsError> {
        Ok(self.raster.cells_of(word.0.place(bead)?))
    }

    #[wasm_bindgen(js_name = beadAt)]
    pub fn bead_at(&self, cell: usize) -> Option<u64> {
        self.raster.bead_at(cell)
    }
}
