import type { Client } from '../crawl/client.ts';
import type { Robots } from '../crawl/robots.ts';
import type { Follow } from '../gather/destinations.ts';
import type { AuditPlan, Viewport } from '../plan.ts';
import type { Album } from './album.ts';
import type { Scope } from './record.ts';

export const DESKTOP: Viewport = { name: 'desktop', width: 1280, height: 800 };
export const PHONE: Viewport = { name: 'phone', width: 375, height: 812 };

/** What the visits to one origin's pages share. */
export interface Site {
  origin: string;
  plan: AuditPlan;
  scope: Scope;
  /** It is somebody else's server, to be treated with care. */
  isRemote: boolean;
  isSignedIn: boolean;
  client: Client;
  follow: Follow;
  robots: Robots;
  album: Album;
  signal: AbortSignal;
}

export const addressIn = ({ origin }: Site, url: string): string => (url.startsWith('/') ? origin + url : url);
