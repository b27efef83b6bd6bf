// Where the page finds itself. A page round it may forbid downloads and printing, and gives no sign of that.

export const isFramed = () => window.top !== window;

/** A page that was pasted into another, as with `srcdoc`, has no address that anyone could open. */
export const hasAddress = () => ["http:", "https:", "file:"].includes(location.protocol);
