export const faultMessage = (/** @type {any} */ f) => String(f.code);
