import { join, relative } from 'node:path';
import { looksLikeSignIn } from '../../core/audit/crawl/caution.ts';
import { isIgnored, readIgnores } from '../../core/audit/report/ignores.ts';
import { NO_SESSION, type Session } from '../../core/audit/session.ts';
import { whyNotByHand } from '../../core/audit/sign-in/by-hand.ts';
import { signIn, type Ways, withoutSecrets } from '../../core/audit/sign-in/sign-in.ts';
import { refusal } from '../../core/audit/sign-in/signed-in.ts';
import { auditSite } from '../../core/audit/site/audit.ts';
import type { SiteAudit } from '../../core/audit/site/record.ts';
import type { SiteRequest } from '../../core/audit/site/request.ts';
import { findStart } from '../../core/audit/site/start.ts';
import { hashValue } from '../../core/workspace/hash.ts';
import { writeState } from '../../core/workspace/workspace.ts';
import type { TaskContext } from '../engine/steps.ts';
import { concealAddress } from './flags.ts';
import { showProgress, showWindowIsOpen } from './live.ts';
import { AUDIT_FILE, type Visit, type VisitInput, type Wall, wallOf } from './visit.ts';

const SESSION = 'session';
const START = 'start';
const ANSWER_MS = 30_000;

function waysOf(input: VisitInput, context: TaskContext): Ways {
  const { username, password, cookieFile, tokenKey } = input;
  return {
    cookieFile,
    tokenKey,
    basic: input.basic?.reveal(),
    cookieHeader: input.cookieHeader?.reveal(),
    token: input.token?.reveal(),
    attach: input.attach?.reveal(),
    credentials: password && { username, password: password.reveal() },
    byHand: input.isByHand ? () => showWindowIsOpen(context) : undefined,
  };
}

/** The sign-in belongs to where the audit begins, and example.com may send it on to www.example.com. */
async function firstPageOf({ target, pages, scope }: SiteRequest, signal: AbortSignal): Promise<string> {
  if (pages?.[0]) return new URL(pages[0], target).href;
  const options = { offline: scope.offline, isOneOfMany: false, deadlineMs: ANSWER_MS, signal };
  // Until it is signed in, a site may send everyone to another one. Any other fault the audit names itself.
  const start = await findStart(target, options).catch(() => undefined);
  return !start || start.origin === new URL(target).origin ? target : start.origin + start.path;
}

/** Signs in where that was asked for, and audits what `workDir` does not hold yet. */
export async function visitSite(input: VisitInput, context: TaskContext): Promise<Visit> {
  const { workspace, scratch, memory, signal, report } = context;
  const { request } = input;
  const ways = waysOf(input, context);
  const endpoints = input.endpoints?.map((it) => it.reveal());
  const workDir = hashValue(request).slice(0, 12);
  const ignores = readIgnores(workspace);
  const notes: string[] = [];
  let start = (input.wall && (memory.get(START) as string | undefined)) ?? request.target;
  // A later round builds on the sign-in of an earlier one. The first starts afresh, since the site may be another.
  let session = (input.wall && (memory.get(SESSION) as Session | undefined)) ?? NO_SESSION;

  /** False when there are credentials, and no form for them has shown yet. */
  async function enter(using: Ways, wall: Wall | undefined): Promise<boolean> {
    report({ text: 'Signing in' });
    const url = wall?.behind ?? (await firstPageOf(request, signal));
    const signInAt = input.signInAt ? new URL(input.signInAt, url).href : wall?.signInAt;
    const site = { url, behind: wall?.behind, signInAt, offline: request.scope.offline, signal };
    const result = await signIn(using, { ...site, browser: workspace.browser, endpoint: endpoints?.[0] }, session);
    if (result.foundNoForm && (wall || signInAt)) {
      const message = `Draftline found no sign-in form at ${(signInAt ?? wall?.behind)?.replace(/\?.*/, '')}.`;
      throw refusal(message, 'Name its page with --sign-in-at, or sign in another way.');
    }
    session = result.session;
    // A sign-in page links to none of what lies behind it, so the audit begins where it led.
    if (result.landing && !request.pages && looksLikeSignIn(request.target)) start = result.landing;
    notes.push(...result.notes);
    return !result.foundNoForm;
  }

  function audit(): Promise<SiteAudit> {
    report({ text: 'Starting the browser' });
    return auditSite(
      { ...request, target: start },
      {
        workDir: join(scratch, workDir),
        session: session === NO_SESSION ? undefined : session,
        browser: workspace.browser,
        endpoints,
        ignored: (issue) => isIgnored(ignores, issue),
        signal,
        onProgress: showProgress(context),
      },
    );
  }

  async function signInAndAudit(): Promise<SiteAudit> {
    if (!Object.values(ways).some(Boolean)) return audit();
    if (!input.isWeb) {
      notes.push('A folder has no server to sign in to, so the sign-in was not used.');
      return audit();
    }
    if (await enter(ways, input.wall)) return audit();
    const open = await audit();
    const wall = wallOf(open, false);
    if (wall) return enter({ credentials: ways.credentials }, wall).then(audit);
    notes.push('No page asked for a sign-in, so the user name and the password were not used.');
    return open;
  }

  try {
    const finished = await signInAndAudit();
    memory.set(SESSION, session).set(START, start);
    writeState(workspace, relative(workspace.state, join(scratch, workDir, AUDIT_FILE)), JSON.stringify(finished));
    const wasSignedIn = session !== NO_SESSION;
    const wall = wallOf(finished, wasSignedIn);
    const notByHand = wall && (await whyNotByHand(workspace.browser).catch(() => undefined));
    return { workDir, wall, wasSignedIn, notByHand, notes };
  } catch (error) {
    const given = [ways.basic, ways.cookieHeader, ways.token, ways.credentials?.password];
    const addresses = [ways.attach ?? [], endpoints ?? []].flat().flatMap(secretPartsOf);
    throw withoutSecrets(error, [...given.flatMap((it) => it ?? []), ...addresses, ...session.secrets]);
  }
}

/** An error may quote an address whole, or leave its query out. */
const secretPartsOf = (address: string): string[] =>
  concealAddress(address) === address
    ? []
    : [
        address,
        ...address
          .replace(/^\w+:\/\/[\w.:[\]-]+(?=[/?])/, '')
          .split(/[/?&=@:]/)
          .filter((part) => part.length >= 8),
      ];
