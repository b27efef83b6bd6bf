//! Counts the bytes in use, so that a method's peak memory is measured and not reckoned.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

static IN_USE: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

#[cfg_attr(
    not(target_arch = "wasm32"),
    expect(dead_code, reason = "a native program chooses its own allocator")
)]
struct Counting;

// SAFETY: all the work is the system allocator's.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises pass straight on.
        let block = unsafe { System.alloc(layout) };
        if !block.is_null() {
            let before = IN_USE.fetch_add(layout.size(), Relaxed);
            PEAK.fetch_max(before + layout.size(), Relaxed);
        }
        block
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        IN_USE.fetch_sub(layout.size(), Relaxed);
        // SAFETY: the caller's promises pass straight on.
        unsafe { System.dealloc(block, layout) }
    }
}

#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// Does some work, and gives its result and the most bytes that it had in use at once.
pub fn with_peak<T>(work: impl FnOnce() -> T) -> (T, usize) {
    let before = IN_USE.load(Relaxed);
    PEAK.store(before, Relaxed);
    let result = work();
    (result, PEAK.load(Relaxed) - before)
}
