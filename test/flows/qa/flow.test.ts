import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { CATEGORIES } from '../../../src/core/audit/categories.ts';
import { signInWith } from '../../../src/core/audit/sign-in/credentials.ts';
import { refusal, sessionOf } from '../../../src/core/audit/sign-in/signed-in.ts';
import { auditSite } from '../../../src/core/audit/site/audit.ts';
import { Problem } from '../../../src/core/problem.ts';
import { qaFlow } from '../../../src/flows/qa/index.ts';
import { receiptOf } from '../../../src/screens/receipt.ts';
import { filesIn, folder, read, readJson } from '../../support/folders.ts';
import { LEAVE, play, unattended } from '../../support/play.ts';

vi.mock('../../../src/core/audit/site/audit.ts', () => ({ auditSite: vi.fn() }));
vi.mock('../../../src/core/audit/site/start.ts', () => ({
  findStart: async (url) => ({ origin: new URL(url).origin }),
}));
vi.mock('../../../src/core/audit/sign-in/credentials.ts', () => ({ signInWith: vi.fn() }));
vi.mock('../../../src/core/browser/display.ts', () => ({ hasDisplay: () => false }));
vi.mock('../../../src/core/browser/find.ts', () => ({ findBrowsers: async () => [{ name: 'None' }] }));

const target = 'localhost:3000';
const finding = (title, more = {}) => ({
  ...{ rule: 'dead-control', category: 'functional', severity: 'high', wcag: [], url: '/' },
  ...{ title, detail: `${title}.`, cause: title, ...more },
});
const blank = { checked: CATEGORIES, crashes: [], findings: [], actions: 0, held: [] };
const page = (url, more = {}) => ({ ...blank, url, status: 'audited', ...more });
const walled = (url) => page(url, { status: 'skipped', reason: 'It needs a sign-in.', wall: { signInAt: '/login' } });
const HOME = page('/', { findings: [finding('Buy does nothing'), finding('Help does nothing')] });

/** `pagesFor` gives the site's pages to a visitor with this session. */
function site(pagesFor, notes = []) {
  auditSite.mockImplementation(async ({ scope }, { session }) => ({
    ...{ version: 1, url: `http://${target}/`, startedAt: new Date().toISOString(), durationMs: 1, framework: null },
    ...{ scope, notes, pages: pagesFor(session) },
  }));
}
const interruptNextAudit = (stop) =>
  auditSite.mockImplementationOnce(async (_, { signal }) => {
    stop.abort();
    signal.throwIfAborted();
  });
const calls = () => auditSite.mock.calls.map(([request, options]) => ({ ...request, ...options }));
const script = (dir, flags, options) => unattended(qaFlow, dir, flags, { yes: false, ...options });
const runsIn = (dir) => filesIn(dir).filter((path) => path.includes('/runs/'));

beforeEach(() => {
  vi.resetAllMocks();
  site(() => [HOME]);
});

test('a script needs only the target, and leaves reports but no run', async () => {
  const dir = folder();
  const { status, report, repeat } = await script(dir, { target });
  expect([status, repeat, runsIn(dir)]).toEqual(['done', ['draftline qa --target localhost:3000 --yes'], []]);
  expect(report.result).toMatchObject({ healthScore: 94, pages: [{ url: 'http://localhost:3000/' }] });
  expect(calls()[0].scope).toEqual({
    ...{ reach: 'crawl', maxPages: 200, samples: 5, categories: CATEGORIES },
    ...{ interact: true, allowWrites: false, offline: false },
  });
  expect(await script(folder(), {})).toMatchObject({ status: 'needs-input', missing: [{ id: 'target' }] });
});

test('a list of whole addresses needs no target, and none of its pages is left out', async () => {
  const pages = Array.from({ length: 250 }, (_, n) => `http://${target}/p/${n}`);
  const dir = folder({ 'all.txt': pages.join('\n'), 'paths.txt': '/a' });
  await script(dir, { pages: 'all.txt', only: 'links,console' });
  const scope = { reach: 'list', maxPages: 250, samples: 0, categories: ['console', 'links'] };
  expect(calls()).toMatchObject([{ target: pages[0], pages, scope }]);
  expect(await script(dir, { pages: 'paths.txt' })).toMatchObject({ asking: { id: 'target' } });
});

test('a dry run and a missing baseline audit nothing', async () => {
  const dir = folder();
  expect((await script(dir, { target }, { dryRun: true })).planned).toEqual(['Check the site', 'Write the reports']);
  expect(filesIn(dir)).toEqual([]);
  expect(await script(dir, { target, baseline: 'none.json' })).toMatchObject({ problem: { code: 'no-baseline' } });
  expect(calls()).toEqual([]);
});

describe('the outcome', () => {
  const failed = page('/', { status: 'failed', reason: 'The page crashed.' });
  test.each([
    ['a low score', [HOME], { 'fail-under': 95 }, 'blocked', /94, which is under 95/],
    ['a score at the limit', [HOME], { 'fail-under': 94 }, 'done'],
    ['no score', [failed], { 'fail-under': 0 }, 'blocked', /no score.*crashed/],
    ['only failed pages', [failed], {}, 'failed', /No page was checked.*crashed/],
    ['only walls', [walled('/')], {}, 'failed', /asks for a sign-in/],
    ['an empty shard', [], { shard: '2/2', 'fail-under': 50 }, 'done'],
  ])('of %s', async (_, pages, flags, status, message) => {
    site(() => pages);
    const dir = folder();
    const outcome = await script(dir, { target, ...flags });
    expect([outcome.status, outcome.report.result.pages.length, runsIn(dir)]).toEqual([status, pages.length, []]);
    expect(outcome.problem?.message).toEqual(message && expect.stringMatching(message));
  });

  test('of a server that is down has no score', async () => {
    auditSite.mockRejectedValue(new Problem('failure', 'unreachable', 'Nothing answers.', 'Start it.'));
    expect(await script(folder(), { target })).toMatchObject({
      status: 'failed',
      report: { result: { healthScore: null } },
    });
  });
});

test('a resumed run goes on in its own folder, and a new run starts in another', async () => {
  const [dir, stop] = [folder(), new AbortController()];
  interruptNextAudit(stop);
  const { run, status } = await script(dir, { target }, { signal: stop.signal });
  await script(dir, {}, { resume: run });
  await script(dir, { target });
  const [first, resumed, fresh] = calls().map(({ workDir }) => workDir);
  expect([status, resumed, fresh === first, existsSync(first)]).toEqual(['paused', first, false, false]);
});

test('shards are merged with no audit', async () => {
  const dir = folder();
  await script(dir, { target, shard: '1/2', out: 'one' });
  site(() => [page('/b')]);
  await script(dir, { target, shard: '2/2', out: 'two' });
  const { report } = await script(dir, { merge: ['one', 'two'] });
  expect([calls().length, report.result.pages.length, report.result.issues.length]).toEqual([2, 2, 2]);
});

test('the wizard asks two questions; ignoring an issue from its list rewrites the same reports', async () => {
  const dir = folder();
  const replies = { target, depth: 'look', issue: ['ISSUE-001', 'finish'], action: 'ignore', why: 'Not launched' };
  const { ids, asked, report, repeat } = await play(qaFlow, dir, replies);
  expect(ids).toEqual(['target', 'depth', 'issue', 'action', 'why', 'issue']);
  expect(asked.at(-1)).toMatchObject({ draft: 'ISSUE-002', choices: [{ value: 'finish' }, { value: 'ISSUE-002' }] });
  expect(report.result).toMatchObject({
    healthScore: 97,
    ignored: [{ reason: 'Not launched' }],
    scope: { interact: false },
  });
  expect(readJson(dir, report.result.files.baseline).healthScore).toBe(97);
  expect(filesIn(dir).filter((path) => path.endsWith('audit.json'))).toHaveLength(1);
  expect(repeat).toEqual(['draftline qa --target localhost:3000 --depth look --yes']);
});

test('input that ends after the target still finishes', async () => {
  const ended = { type: 'no-answer' };
  expect(await play(qaFlow, folder(), { target, depth: ended, issue: ended })).toMatchObject({ status: 'done' });
});

test('--ignore needs a reason, and holds for later audits', async () => {
  const dir = folder();
  const [{ fingerprint, title }] = (await script(dir, { target })).report.result.issues;
  expect(await script(dir, { ignore: fingerprint })).toMatchObject({ missing: [{ id: 'reason' }] });
  const { report } = await script(dir, { ignore: fingerprint, reason: 'Known' });
  expect([report.result.ignores, calls().length]).toEqual([[{ fingerprint, title, reason: 'Known' }], 1]);
  expect((await script(dir, { target })).report.result.issues).toHaveLength(1);
});

test('the receipt has at most 40 lines, however much there is to tell', async () => {
  const long = (n) => `${n} ${'many words '.repeat(40)}`;
  const many = (make) => Array.from({ length: 30 }, (_, n) => make(n));
  const ignores = many((n) => ({ fingerprint: `f${n}`, title: long(n), reason: 'Old' }));
  const dir = folder({ 'design/qa-ignore.json': JSON.stringify({ ignores }) });
  const { files } = (await script(dir, { target })).report.result;
  const held = many((n) => ({ method: 'POST', url: `/api/${'x'.repeat(90)}${n}`, action: 'Save' }));
  const home = page('/', { held, findings: many((n) => finding(long(n))) });
  site(() => [home, ...many((n) => walled(`/${long(n)}`))], many(long));
  for (const flags of [{}, { 'fail-under': 100 }]) {
    const { out, error } = receiptOf(await script(dir, { target, baseline: files.baseline, ...flags }), 80, false);
    expect(out.length + error.length).toBeLessThanOrEqual(40);
    expect(JSON.stringify(out)).toMatch(/Baseline.*Not checked.*Held back.*matched nothing.*Note.*Report/);
  }
});

describe('at a sign-in', () => {
  const SECRET = 's3cret-0f-the-site';
  const signedIn = sessionOf({ headers: { Authorization: `Bearer ${SECRET}` } });
  const isIn = (session) => session?.headers.Authorization === signedIn.headers.Authorization;
  beforeEach(() => site((session) => [page('/'), isIn(session) ? page('/account') : walled('/account')]));
  const statuses = ({ report }) => report.result.pages.map(({ status }) => status);

  test('a script skips and lists the pages, also when its token is not taken', async () => {
    expect(statuses(await script(folder(), { target }))).toEqual(['audited', 'skipped']);
    const { report } = await script(folder(), { target, token: 'lapsed' });
    expect([calls().length, report.result.notes]).toEqual([2, [expect.stringContaining('did not take the sign-in')]]);
  });

  test('DRAFTLINE_TOKEN and a password in the address sign in before the first page', async () => {
    vi.stubEnv('DRAFTLINE_TOKEN', SECRET);
    expect(statuses(await script(folder(), { target }))).toEqual(['audited', 'audited']);
    vi.unstubAllEnvs();
    const outcome = await script(folder(), { target: `http://ada:${SECRET}@${target}` });
    expect(calls()[1]).toMatchObject({
      target: `http://${target}/`,
      session: { secrets: expect.arrayContaining([SECRET]) },
    });
    expect(JSON.stringify(outcome)).not.toContain(SECRET);
  });

  test('credentials that found no form at first are used at the wall', async () => {
    signInWith.mockResolvedValueOnce(undefined).mockResolvedValueOnce({ session: signedIn });
    expect(statuses(await script(folder(), { target, username: 'ada', password: SECRET }))).toEqual([
      'audited',
      'audited',
    ]);
    expect(signInWith.mock.calls.map(([, { signInAt }]) => signInAt)).toEqual([undefined, `http://${target}/login`]);
  });

  test('a person is offered the ways that can work, again after a refusal or a lapse', async () => {
    signInWith.mockRejectedValue(refusal('The site refused it.', 'Try again.'));
    const replies = {
      target,
      'sign-in': ['credentials', 'cookie-header', 'token'],
      username: 'ada',
      password: 'guess',
    };
    const outcome = await play(qaFlow, folder(), { ...replies, 'cookie-header': 'sid=lapsed', token: SECRET });
    const offers = outcome.asked.filter(({ id }) => id === 'sign-in');
    expect(offers).toMatchObject([
      { prompt: expect.stringMatching(/^1 page needs/), hint: expect.stringContaining('needs a display') },
      { notice: 'The site refused it. Try again.' },
      { prompt: expect.stringMatching(/^1 page still needs/) },
    ]);
    expect(offers[0].choices.map(({ value }) => value)).not.toContain('by-hand');
    expect([statuses(outcome), new Set(calls().map(({ workDir }) => workDir)).size]).toEqual([
      ['audited', 'audited'],
      1,
    ]);
  });

  test('an audit that was left after the sign-in saves no secret, and asks for it again', async () => {
    const [dir, stop] = [folder(), new AbortController()];
    const pasted = () => {
      interruptNextAudit(stop);
      return SECRET;
    };
    const { run } = await play(qaFlow, dir, { target, 'sign-in': 'token', token: pasted }, { signal: stop.signal });
    expect(filesIn(dir).filter((path) => read(join(dir, path)).includes(SECRET))).toEqual([]);
    const resumed = await play(qaFlow, dir, { token: SECRET }, { resume: run });
    expect([resumed.ids, statuses(resumed)]).toEqual([['token'], ['audited', 'audited']]);
  });

  test('a form that was audited is worth an offer only when little else was reached', async () => {
    const offered = async (others) => {
      site(() => [page('/login', { wall: {} }), ...others.map((url) => page(url))]);
      return (await play(qaFlow, folder(), { target, 'sign-in': LEAVE })).ids.includes('sign-in');
    };
    expect([await offered(['/terms']), await offered(['/a', '/b', '/c', '/d'])]).toEqual([true, false]);
  });
});
