/** For whom this page makes its requests. The session fills it in. */
export interface Sender {
  /** The service refuses a request if another key is signed in by then. */
  keyId?: string;
  /** The team within which an admin has chosen to act. */
  team?: string;
  /** Is called when the service no longer knows the browser as that key. */
  onRefused?: () => void;
}

export const sender: Sender = {};

/** Headers for a request within this team, whichever is chosen. */
export const inTeam = (team: string): Record<string, string> => ({ 'X-Team': encodeURIComponent(team) });
