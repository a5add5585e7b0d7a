import type { BrowserContext, Request, Route } from 'playwright';
import { isRiskyAddress } from '../../crawl/caution.ts';

/** Stands between the page and the network, from the audit's first action on a page until that page is gone. */
export interface Guard {
  /** `all` holds back even requests that look harmless, for a control that says that it deletes. */
  arm(holds: 'all' | 'writes' | 'risky'): Promise<void>;
  /** Only once the page is gone. */
  disarm(): Promise<void>;
  /** Since the last `arm`. */
  held: Request[];
  /** The main frame's request for another page, if one went out since the last `arm`. */
  navigation?: Request;
  /** The main frame was kept from going to another origin, since the last `arm`. */
  triedToLeave: boolean;
  /** A held request has been failed, so whatever the page does now may be the audit's doing. */
  hasInterfered: boolean;
}

const READS = ['GET', 'HEAD', 'OPTIONS'];
const PARTS_OF_PAGE = ['script', 'stylesheet', 'font'];
/** A held request is left unanswered, so that it causes no error. A synchronous one would hang the page for good. */
const UNANSWERED_MS = 4000;

function isQuery(operation: unknown): boolean {
  const query = typeof operation === 'string' ? operation : (operation as { query?: unknown } | null)?.query;
  if (typeof query !== 'string') return false;
  const bare = query.replace(/"""[\s\S]*?"""|"(?:[^"\\]|\\.)*"|#.*/g, '');
  return /^\s*(query\b[^{]*|fragment\b[^{]*)?\{\s*[\w.]/.test(bare) && !/(^|\})\s*(mutation|subscription)\b/.test(bare);
}

/** A stored query is known by its hash alone, so it cannot be told from a mutation. */
export function isGraphqlQuery(body: string, type: string): boolean {
  if (type.includes('application/graphql') && !type.includes('json')) return isQuery(body);
  try {
    const operations: unknown[] = [JSON.parse(body)].flat();
    return operations.length > 0 && operations.every((it) => typeof it === 'object' && isQuery(it));
  } catch {
    return false;
  }
}

const couldWrite = (request: Request): boolean =>
  READS.includes(request.method())
    ? /[?&](_method=(post|put|patch|delete)|query=mutation)/i.test(request.url())
    : !(
        request.method() === 'POST' && isGraphqlQuery(request.postData() ?? '', request.headers()['content-type'] ?? '')
      );

export function createGuard(context: BrowserContext, origin: string): Guard {
  const unanswered = new Map<Route, NodeJS.Timeout>();
  let holds: Parameters<Guard['arm']>[0] | undefined;
  const fail = (route: Route): Promise<void> => {
    clearTimeout(unanswered.get(route));
    unanswered.delete(route);
    guard.hasInterfered = true;
    return route.abort('aborted').catch(() => undefined);
  };

  const decide = (route: Route, request: Request): Promise<void> | undefined => {
    const isPage = request.isNavigationRequest();
    const isPart = PARTS_OF_PAGE.includes(request.resourceType());
    const isRisky = !isPart && request.resourceType() !== 'image' && isRiskyAddress(request.url());
    const isHeld = isRisky || (holds === 'all' && !isPart) || (holds === 'writes' && couldWrite(request));
    if (isHeld) guard.held.push(request);
    // A popup's first request has no frame yet.
    const isMain = isPage && context.pages().length === 1 && !hasParent(request);
    const leaves = isMain && new URL(request.url()).origin !== origin;
    guard.triedToLeave ||= leaves;
    // With 204 the browser stays where it is.
    if (leaves || (isPage && isHeld)) return route.fulfill({ status: 204 });
    if (isMain) guard.navigation = request;
    if (!isHeld) return route.continue();
    unanswered.set(route, setTimeout(fail, UNANSWERED_MS, route).unref());
    return undefined;
  };
  const handle = (route: Route, request: Request): unknown => decide(route, request)?.catch(() => undefined);

  const guard: Guard = {
    held: [],
    triedToLeave: false,
    hasInterfered: false,
    async arm(wanted) {
      const wasArmed = holds !== undefined;
      holds = wanted;
      Object.assign(guard, { held: [], navigation: undefined, triedToLeave: false });
      if (!wasArmed) await context.route(() => true, handle);
    },
    async disarm() {
      await Promise.all([...unanswered.keys()].map(fail));
      if (holds) await context.unrouteAll({ behavior: 'ignoreErrors' });
      holds = undefined;
      guard.hasInterfered = false;
    },
  };
  return guard;
}

function hasParent(request: Request): boolean {
  try {
    return request.frame().parentFrame() !== null;
  } catch {
    return true;
  }
}
