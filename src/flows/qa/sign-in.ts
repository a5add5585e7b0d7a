import * as z from 'zod';
import { line } from '../../core/text/lines.ts';
import { count } from '../../core/text/words.ts';
import type { Panel } from '../engine/panel.ts';
import { choose, flagOnly, path, secret, text } from '../engine/questions.ts';
import { HIDDEN } from '../engine/secrets.ts';
import type { Choice, Question, State } from '../engine/steps.ts';
import { concealUser } from './address.ts';
import { concealAddress, fullPath } from './flags.ts';
import { lastVisit } from './visit.ts';

const WAYS = [
  {
    value: 'by-hand',
    label: 'I will sign in myself',
    hint: 'A browser window opens. This works with codes and CAPTCHAs too.',
  },
  {
    value: 'credentials',
    label: 'Use a test account',
    hint: 'You give its name and password, and Draftline fills in the form.',
  },
  {
    value: 'attach',
    label: 'Copy it from my open browser',
    hint: 'For a Chrome or Edge that was started with a debugging port.',
  },
  { value: 'cookies', label: 'Use a file of cookies', hint: 'Exported from a browser that is signed in.' },
  { value: 'cookie-header', label: 'Paste a Cookie header', hint: "Copied from a browser's developer tools." },
  { value: 'token', label: 'Paste a token', hint: 'A developer of the site can give you one.' },
  { value: 'skip', label: 'Skip those pages', hint: 'The report lists them as not checked.' },
] as const satisfies Choice[];
type Way = (typeof WAYS)[number]['value'];

/** In the first round nothing is asked: flags may sign in before the first page. */
export const isFirstRound = (state: State): boolean => lastVisit(state) === undefined;

function promptOf(state: State): string {
  const { wall, wasSignedIn } = lastVisit(state) ?? {};
  if (!wall?.count) return 'This site shows little but a sign-in form. How should Draftline get in?';
  const verb = wall.count === 1 ? 'needs' : 'need';
  return `${count(wall.count, 'page')} ${wasSignedIn ? 'still ' : ''}${verb} a sign-in. How should Draftline get in?`;
}

function wallPanel(state: State): Panel | undefined {
  const { paths = [], count: all = 0 } = lastVisit(state)?.wall ?? {};
  const more = all > paths.length ? [line(`and ${all - paths.length} more`, 'muted')] : [];
  const draw = () => [...paths.map((it) => line(it)), ...more];
  return paths.length
    ? { essential: true, pages: [{ title: all ? 'Behind the sign-in' : 'The form', draw }] }
    : undefined;
}

export const way: Question<Way> = choose('sign-in', {
  label: 'Sign-in',
  about: 'How to sign in: by-hand, credentials, attach, cookies, cookie-header, token or skip',
  prompt: promptOf,
  hint(state) {
    const { wasSignedIn, notByHand } = lastVisit(state) ?? {};
    const lapsed = wasSignedIn && 'The last sign-in has run out, or does not reach these pages.';
    return (
      [lapsed, notByHand].filter(Boolean).join(' ') || 'What you give is used for this check only, and is never saved.'
    );
  },
  help: 'Each way gives Draftline a session: the cookies and tokens that a signed-in browser holds. It is kept in memory, and goes into no report or saved run. The pages that were checked already are kept.',
  quiet: isFirstRound,
  choices: (state) => WAYS.filter(({ value }) => value !== 'by-hand' || !lastVisit(state)?.notByHand),
  default: (state) => (isFirstRound(state) ? undefined : lastVisit(state)?.notByHand ? 'credentials' : 'by-hand'),
  unattended: () => 'skip',
  panel: wallPanel,
});

const partOf = (own: Way) => ({
  when: (state: State) => isFirstRound(state) || state.get(way) === own,
  quiet: (state: State) => state.find(way) !== own,
});

export const username = text('username', {
  ...partOf('credentials'),
  label: 'User name',
  prompt: 'What is its user name or email address?',
  about: 'Sign in with this test account, through the form or by HTTP Basic',
  hint: 'Use an account that is meant for testing.',
  help: 'Draftline finds the sign-in form and fills it in, in one step or two. It also answers the prompt of HTTP Basic authentication. It cannot answer a one-time code or a CAPTCHA.',
  schema: z.string().min(1, 'Type the user name.'),
});

const hasUsername = (state: State): boolean => state.find(username) !== undefined;

export const password = secret('password', {
  when: partOf('credentials').when,
  quiet: (state) => !hasUsername(state) || (isFirstRound(state) && Boolean(process.env.DRAFTLINE_PASSWORD)),
  variable: 'DRAFTLINE_PASSWORD',
  readsVariable: hasUsername,
  label: 'Password',
  prompt: 'What is its password?',
  about: 'The password of --username; DRAFTLINE_PASSWORD keeps it out of the shell history',
  hint: 'It is never saved.',
  help: 'It is held in memory while this run lasts, and asked for again if the run is resumed.',
});

export const signInAt = text('sign-in-at', {
  ...flagOnly('Sign-in page', 'The address or path of the sign-in form, when Draftline does not find it'),
  when: isFirstRound,
  conceal: concealUser,
  schema: z
    .string()
    .refine(
      (it) => /^(https?:\/)?\//i.test(it) && URL.canParse(it, 'http://site'),
      'Give a path such as /login, or a whole address.',
    )
    .refine((it) => concealUser(it) === it, 'Give the password with --password, and not in this address.'),
});

export const attach = secret('attach', {
  ...partOf('attach'),
  label: 'Browser',
  prompt: 'What is the debugging address of that browser?',
  about: 'Copy the sign-in from the browser at this debugging address, such as localhost:9222',
  hint: 'Usually localhost:9222. Keep a tab of the site open there.',
  help: "Start Chrome or Edge with --remote-debugging-port=9222 and a --user-data-dir of its own, and sign in. Draftline connects by the DevTools protocol and copies this site's cookies and storage. It changes and closes nothing.",
  conceal: concealAddress,
  schema: z.string(),
});

export const cookies = path('cookies', {
  ...partOf('cookies'),
  label: 'Cookies',
  prompt: 'Where is the file of cookies?',
  about: "Sign in with this file: an extension's JSON export, a cookies.txt or a Playwright storage state",
  hint: 'Only the cookies of this site are used.',
  help: "It may be a cookie extension's JSON export, a Netscape cookies.txt, a Playwright storage state, or a Cookie header. Cookies that are left out are named in the report.",
  // The cookies themselves may be given here by mistake.
  conceal: (typed) => (/^[^/\\]*=/.test(typed) ? HIDDEN : typed),
  schema: (state) =>
    z
      .string()
      .refine((it) => !/^[^/\\]*=/.test(it), 'Name a file. The text of a Cookie header goes after --cookie-header.')
      .pipe(fullPath(state)),
});

export const cookieHeader = secret('cookie-header', {
  ...partOf('cookie-header'),
  label: 'Cookies',
  prompt: 'Paste the Cookie header.',
  about: "Sign in with the text of a Cookie header: 'name=value; name=value'",
  hint: 'It looks like name=value; name=value.',
  help: 'In a browser that is signed in, open the developer tools, pick a request to the site under Network, and copy the value of its Cookie header.',
});

export const token = secret('token', {
  when: partOf('token').when,
  quiet: (state) => state.find(way) !== 'token' || (isFirstRound(state) && Boolean(process.env.DRAFTLINE_TOKEN)),
  variable: 'DRAFTLINE_TOKEN',
  label: 'Token',
  prompt: 'Paste the token.',
  about: 'Send this in the Authorization header, to the audited origin only; also DRAFTLINE_TOKEN',
  hint: 'It goes to this site only, and is never saved.',
  help: 'A bare token is sent as a Bearer token. Put another scheme in front of it if the site needs one: "Token abc123".',
});

const IN_HEADER = 'Authorization';

export const tokenKey = text('token-key', {
  when: (state) => state.find(token) !== undefined,
  quiet: isFirstRound,
  implied: true,
  label: 'Token goes in',
  prompt: 'Under which name does the site look for it?',
  about: 'Put --token in localStorage and sessionStorage under this key, instead of the header',
  hint: 'If you do not know, keep this one.',
  help: `${IN_HEADER} sends it as that header. Any other name is a key in localStorage and sessionStorage, such as access_token.`,
  default: IN_HEADER,
  schema: z.string().min(1, 'Type a name.'),
});

/** Undefined when the token goes in the header. */
export const storageKeyOf = (state: State): string | undefined =>
  state.find(tokenKey) === IN_HEADER ? undefined : state.find(tokenKey);

export const signInQuestions = [way, username, password, signInAt, attach, cookies, cookieHeader, token, tokenKey];
