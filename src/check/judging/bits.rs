//! A set of numbers as one bit for each, which may be too large for the machine.

use crate::check::CheckError;
use std::alloc::{Layout, alloc_zeroed};

const BLOCK_BITS: u64 = u64::BITS as u64;

pub struct Bits {
    blocks: Vec<u64>,
}

impl Bits {
    /// An empty set, with room for the numbers below `count`.
    pub fn new(count: u64) -> Result<Self, CheckError> {
        // An insertion touches two blocks, so there is one to spare.
        let block_count = count.div_ceil(BLOCK_BITS) + 1;
        let bytes = block_count * size_of::<u64>() as u64;
        let blocks = zeroed(block_count as usize).ok_or(CheckError::Memory { bytes })?;
        Ok(Self { blocks })
    }

    pub fn contains(&self, number: u64) -> bool {
        self.blocks[block_of(number)] & mask_of(number) != 0
    }

    /// Inserts `first` plus the place of each bit in a mask, and says how many were there already.
    pub fn insert(&mut self, first: u64, mask: u16) -> u64 {
        let wide = u128::from(mask) << (first % BLOCK_BITS);
        let (low, high) = (wide as u64, (wide >> BLOCK_BITS) as u64);
        let blocks = &mut self.blocks[block_of(first)..][..2];
        // The two halves have no place in common, so one count serves both.
        let already = (blocks[0] & low) | (blocks[1] & high);
        blocks[0] |= low;
        blocks[1] |= high;
        // Not every processor counts bits quickly, and in a good word there are none to count.
        if already == 0 { 0 } else { already.count_ones().into() }
    }

    /// The numbers that are not in the set, least first. They run on to the end of the last block.
    pub fn absent(&self) -> impl Iterator<Item = u64> {
        let starts = (0_u64..).map(|block| block * BLOCK_BITS);
        let unfilled = self.blocks.iter().zip(starts).filter(|&(&block, _)| block != u64::MAX);
        let numbers = unfilled.flat_map(|(_, start)| start..start + BLOCK_BITS);
        numbers.filter(|&number| !self.contains(number))
    }
}

fn block_of(number: u64) -> usize {
    (number / BLOCK_BITS) as usize
}

fn mask_of(number: u64) -> u64 {
    1 << (number % BLOCK_BITS)
}

/// Like `vec![0; count]`, whose pages cost nothing until they are used, but able to fail.
fn zeroed(count: usize) -> Option<Vec<u64>> {
    let layout = Layout::array::<u64>(count).ok().filter(|layout| layout.size() > 0)?;
    // SAFETY: the layout is not empty, and is that of `count` blocks, for which zero is a value.
    unsafe {
        let blocks = alloc_zeroed(layout).cast::<u64>();
        (!blocks.is_null()).then(|| Vec::from_raw_parts(blocks, count, count))
    }
}
