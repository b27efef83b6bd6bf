//! Ctrl-C and its kin, held back until a file that is half written has been removed.

use signal_hook::consts::{SIGINT, SIGTERM};
use std::ffi::c_int;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

#[cfg(unix)]
const ENDING: [c_int; 4] = [SIGINT, SIGTERM, libc::SIGHUP, libc::SIGQUIT];
#[cfg(not(unix))]
const ENDING: [c_int; 3] = [SIGINT, SIGTERM, signal_hook::consts::SIGBREAK];

/// No signal has this number.
const NONE: usize = 0;

/// While this lives, a signal that would end the process is only noted. It takes effect on the drop.
pub struct HeldSignals(Arc<AtomicUsize>);

impl HeldSignals {
    pub fn new() -> io::Result<Self> {
        let caught = Arc::new(AtomicUsize::new(NONE));
        for signal in ENDING.into_iter().filter(|&signal| !is_ignored(signal)) {
            signal_hook::flag::register_usize(signal, Arc::clone(&caught), signal as usize)?;
        }
        Ok(Self(caught))
    }

    /// Fails once a signal has come, so that the work unwinds.
    pub fn check(&self) -> io::Result<()> {
        self.caught().map_or(Ok(()), |_| Err(io::Error::other("interrupted")))
    }

    fn caught(&self) -> Option<c_int> {
        let signal = self.0.load(Ordering::SeqCst);
        (signal != NONE).then_some(signal as c_int)
    }
}

impl Drop for HeldSignals {
    fn drop(&mut self) {
        if let Some(signal) = self.caught() {
            super::complain(&"interrupted");
            signal_hook::low_level::emulate_default_handler(signal).ok();
        }
    }
}

/// A script has its background jobs ignore Ctrl-C, and nohup a hang-up. Each such choice stands.
#[cfg(unix)]
fn is_ignored(signal: c_int) -> bool {
    // SAFETY: zeros are a valid `sigaction`, and with no new action the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
}

#[cfg(not(unix))]
fn is_ignored(_: c_int) -> bool {
    false
}
