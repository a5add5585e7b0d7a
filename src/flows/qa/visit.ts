import { absoluteUrl, type SiteAudit } from '../../core/audit/site/record.ts';
import type { SiteRequest } from '../../core/audit/site/request.ts';
import type { Secret } from '../engine/secrets.ts';
import type { Source, State } from '../engine/steps.ts';

export interface Wall {
  /** The address of a page that asks for a sign-in. */
  behind: string;
  signInAt?: string;
  /** How many pages were left out. None when the audit met only the form itself. */
  count: number;
  /** The paths of the first few. */
  paths: string[];
}

/** What to audit, and whatever was given to sign in with. */
export interface VisitInput {
  request: SiteRequest;
  isWeb: boolean;
  /** What the round before ran into. */
  wall?: Wall;
  isByHand: boolean;
  username?: string;
  signInAt?: string;
  cookieFile?: string;
  tokenKey?: string;
  endpoints?: Secret[];
  basic?: Secret;
  password?: Secret;
  attach?: Secret;
  cookieHeader?: Secret;
  token?: Secret;
}

/** What the saved run keeps of one go at the site. The audit itself is in `workDir`. */
export interface Visit {
  /** Its name in the run's scratch folder. */
  workDir: string;
  wall?: Wall;
  wasSignedIn: boolean;
  /** Why signing in by hand is not offered. */
  notByHand?: string;
  /** On the sign-in, for the reports. */
  notes: string[];
}

export const visit: Source<Visit> = { id: 'visit' };
export const AUDIT_FILE = 'finished-audit.json';

export const lastVisit = (state: State): Visit | undefined => state.all(visit).at(-1);

/** Beside a sign-in form, a site shows a few pages to anyone, such as its terms and "Forgot your password?". */
const FEW_PAGES = 3;
const MOST_PATHS = 20;

/** The sign-in that is worth offering, if any. A folder has no server to sign in to. */
export function wallOf({ pages, url, folder, scope }: SiteAudit, wasSignedIn: boolean): Wall | undefined {
  const walled = pages.filter(({ wall, status }) => wall && status === 'skipped');
  const others = pages.filter(({ wall, status }) => !wall && status === 'audited');
  const sawLittle = !wasSignedIn && scope.reach !== 'list' && !scope.shard && others.length <= FEW_PAGES;
  const first = walled[0] ?? (sawLittle ? pages.find(({ wall }) => wall) : undefined);
  if (!first || folder !== undefined) return undefined;
  const signInAt = first.wall?.signInAt;
  return {
    behind: absoluteUrl(first.url, url),
    ...(signInAt && { signInAt: absoluteUrl(signInAt, url) }),
    count: walled.length,
    paths: (walled.length ? walled : [first]).slice(0, MOST_PATHS).map((page) => page.url),
  };
}
