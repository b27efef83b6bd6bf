// Where the servers listen: on this machine alone, at `PORT` or else at the first free port from the usual one.

const USUAL_PORT = 5173;

export const HOST = "127.0.0.1";
export const PORT_IS_CHOSEN = Boolean(process.env.PORT);
export const PORT = PORT_IS_CHOSEN ? Number(process.env.PORT) : USUAL_PORT;
