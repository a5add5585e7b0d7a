import type { Issue } from '../issues.ts';
import type { CategoryScores } from '../score.ts';
import type { Session } from '../session.ts';
import type { Scope } from './record.ts';

/** What to audit. It is plain data, and holds no secret. */
export interface SiteRequest {
  /** A web address, or the absolute path of a folder or of an HTML file. */
  target: string;
  /** With `reach: 'list'`: absolute addresses, or paths from the target. */
  pages?: string[];
  scope: Scope;
}

export interface SiteProgress {
  /** `pages` while they are audited; `confirming` while slow pages, routes and anchors get their second look. */
  stage: 'pages' | 'confirming';
  done: number;
  /** It grows as links are found. */
  total: number;
  /** Undefined until there is something to go by. */
  secondsLeft: number | undefined;
  healthScore: number | null;
  categoryScores: CategoryScores;
  /** Worst first, with one occurrence for each of a few pages. */
  issues: Issue[];
}

export interface SiteOptions {
  /**
   * Where findings and pictures are saved as they come. With a folder that an earlier call used, the audit carries on
   * from there, and tries the pages behind a sign-in again. Pictures are named from it: `screenshots/a1b2.jpg`.
   */
  workDir: string;
  session?: Session;
  /** The browser named in the settings. */
  browser?: string;
  /** Playwright servers to spread the pages over, instead of a browser on this computer. */
  endpoints?: string[];
  /** Whether to treat the site as somebody else's, with robots.txt and few connections. The default goes by its host name. */
  isRemote?: boolean;
  /** Issues to leave out of the live score. */
  ignored?: (issue: Issue) => boolean;
  /** How long a page may take to load, or to answer, before it counts as hung. */
  deadlineMs?: number;
  signal?: AbortSignal;
  onProgress?(progress: SiteProgress): void;
}
