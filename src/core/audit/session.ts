import type { BrowserContext } from 'playwright';

export type StorageState = Awaited<ReturnType<BrowserContext['storageState']>>;

/** What makes a browser signed in. It lives in memory only. */
export interface Session extends StorageState {
  /** Of the audited origin. */
  sessionStorage: Record<string, string>;
  /** Sent to the audited origin, and to no other. */
  headers: Record<string, string>;
  /** Text that must appear in no finding, address or picture. */
  secrets: string[];
}

export const NO_SESSION: Session = { cookies: [], origins: [], sessionStorage: {}, headers: {}, secrets: [] };
