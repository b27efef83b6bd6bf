// Time within a step runs from 0 to 5: one unit for each phase.

export const PHASES = /** @type {const} */ (["pick", "mirror", "shift", "overlap", "write"]);

export const [PICK, MIRROR, SHIFT, OVERLAP, WRITE] = PHASES.keys();

/** The time at which a bead is fully written. @type {number} */
export const WRITTEN = PHASES.length;

/** The phase that a time lies in or ends. @param {number} time */
export const phaseAt = (time) => Math.max(Math.ceil(time) - 1, PICK);
