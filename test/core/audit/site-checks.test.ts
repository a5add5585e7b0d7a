import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { issuesFrom } from '../../../src/core/audit/issues.ts';
import { mixedContent } from '../../../src/core/audit/rules/console/mixed-content.ts';
import { NO_SESSION } from '../../../src/core/audit/session.ts';
import { redacted, spellingsOf } from '../../../src/core/audit/site/secrets.ts';
import { QUIET_FLAGS } from '../../../src/core/browser/launch.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { qa } from './qa.ts';
import { html, redirect, serve } from './site.ts';

beforeAll(preferEmbeddedBrowser);
const onePage = async (files, options) => qa((await serve(files)).url, { pages: ['/a'], ...options });
const answers = (code) => (response) => response.writeHead(code).end();

/** The colours of a JPEG that cover more than a few hundred pixels, coarsely: `f00`. */
async function coloursIn(file) {
  const browser = await chromium.launch({ executablePath: process.env.DRAFTLINE_BROWSER, args: QUIET_FLAGS });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  return page.evaluate(
    async (data) => {
      const image = await createImageBitmap(await (await fetch(`data:image/jpeg;base64,${data}`)).blob());
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      const { data: pixels } = canvas.getImageData(0, 0, image.width, image.height);
      const counts = {};
      for (let at = 0; at < pixels.length; at += 4) {
        const colour = [0, 1, 2].map((part) => (pixels[at + part] > 127 ? 'f' : '0')).join('');
        counts[colour] = (counts[colour] ?? 0) + 1;
      }
      return Object.keys(counts).filter((colour) => counts[colour] > 300);
    },
    readFileSync(file, 'base64'),
  );
}

it('waits for a lazy picture far down, shows it, and marks the element', async () => {
  const picture =
    '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="200"><rect width="200" height="200" fill="#0f0"/></svg>';
  const { found, issues, workDir } = await onePage({
    a: html(`<a href="#end" style="position: absolute; clip: rect(0 0 0 0); color: #111; background: #000">Skip to the end</a>
      <div style="height: 3000px"></div><img id="end" loading="lazy" src="late.svg" width="200" height="200">`),
    'late.svg': (response) => setTimeout(() => response.setHeader('content-type', 'image/svg+xml').end(picture), 700),
  });
  expect(found).toEqual(['axe-image-alt #end']);
  expect(await coloursIn(join(workDir, issues[0].occurrences[0].screenshot))).toEqual(
    expect.arrayContaining(['0f0', 'f00']),
  );
});

it('finds low contrast anywhere on a long page, of which it measures only a sample', async () => {
  const rows = '<p>Tools for <b>every</b> job</p>'.repeat(400);
  const { found } = await onePage(
    { a: html(`${rows}<div style="background: #333"><p id="dark">Late and dark</p></div>`) },
    { categories: ['accessibility'] },
  );
  expect(found).toEqual(['axe-color-contrast #dark']);
});

it('gives the same issues five times over', async () => {
  const page = (more) =>
    html(
      `<script>console.error('No cart', Date.now(), location.href)</script><img src="gone.png?t=${more}"><button>Buy</button><p><a href="b">Drills</a> or <a href="c">saws</a></p>`,
    );
  const results = [];
  for (let run = 0; run < 5; run++) {
    const site = await serve({ '': page(1), b: page(2), c: page(3) });
    const { issues } = await qa(site.url, { interact: true });
    results.push(JSON.stringify(issues, (key, value) => (/screenshot|before/.test(key) ? true : value)));
  }
  expect(new Set(results).size).toBe(1);
  expect(
    JSON.parse(results[0])
      .map(({ rule }) => rule)
      .sort(),
  ).toEqual(['axe-image-alt', 'broken-image', 'console-error', 'dead-control', 'dead-end']);
});

it('counts slowness only when it shows again alone', async () => {
  let asked = 0;
  const late = (response) => setTimeout(() => response.end(), asked++ ? 0 : 3200);
  expect(
    (await onePage({ a: html('<script>fetch("late")</script>'), late }, { categories: ['performance'] })).found,
  ).toEqual([]);
  expect(asked).toBe(2);
});

it('does not blame a page for what --offline stopped', async () => {
  const other = await serve({});
  const { found } = await onePage(
    {
      a: html(
        `<script src="${other.url}lib.js"></script><script>lib.start()</script><img alt="Our shop" src="${other.url}a.png"><button>Chat</button>`,
      ),
    },
    { interact: true },
  );
  expect([found, other.asked]).toEqual([[], []]);
});

describe('frameworks', () => {
  const CONSOLE = { categories: ['console'] };

  it("tells Next.js's real faults from its chatter", async () => {
    const { issues, framework } = await onePage(
      {
        a: html(`<script>window.__next_f = [];
          for (const n of [1, 2, 3]) console.warn('[Fast Refresh] performing full reload'); fetch('/_next/webpack-hmr');
          console.error('Warning: Text content did not match. Server: "%s" Client: "%s"', 'a', 'b'); fetch('/_next/data/x9Ab/tools.json');
          throw new Error('Minified React error #418')</script>`),
        '_next/data/x9Ab/tools.json': answers(500),
      },
      CONSOLE,
    );
    expect(framework).toBe('Next.js');
    expect(issues.map(({ detail }) => detail)).toEqual([
      'The Next.js data request for /_next/data/…/tools.json answers 500.',
      'Hydration failed: Warning: Text content did not match. Server: "a" Client: "b"',
    ]);
  });

  it("reports WordPress's failing API", async () => {
    const { found, framework } = await onePage(
      { a: html('<script>fetch("/wp-json/wp/v2/posts")</script>', '<meta name="generator" content="WordPress 6.5">') },
      CONSOLE,
    );
    expect([framework, found]).toEqual(['WordPress', ['framework-request']]);
  });

  it('reports mixed content by its host', () => {
    const text =
      "Mixed Content: The page at 'https://a.test/' was loaded over HTTPS, but requested an insecure script 'http://cdn.test/a.js'. This request has been blocked; the content must be served over HTTPS.";
    const faults = mixedContent.check(
      { errors: [{ text }], warnings: [], framework: { name: 'WordPress' } },
      { plan: { baseUrl: 'https://a.test/' } },
    );
    expect(faults).toMatchObject([
      { cause: 'cdn.test', severity: 'high', detail: expect.stringMatching(/^http:\/\/cdn.test\/a.js.*WordPress/) },
    ]);
  });
});

describe('signed in', () => {
  const SECRET = 'sesame/42+open-the-door';

  it('goes on behind the wall, sends its header to no other site, and keeps the secret out of all that it saves', async () => {
    const headers = [];
    const other = await serve({
      'a.js': (response, request) => response.end(headers.push(request.headers.authorization) && ''),
    });
    const inside = html(
      `<p style="color: #00f; font: bold 60px serif">${SECRET}</p><script src="/moved.js"></script><script>console.error('Key: ' + encodeURIComponent('${SECRET}'))</script>`,
    );
    const site = await serve({
      '': html('<p>See <a href="/account">your account</a>.</p>'),
      account: (response, request) =>
        request.headers.authorization === SECRET
          ? response.setHeader('content-type', 'text/html').end(inside)
          : response.writeHead(401).end(),
      'moved.js': redirect(`${other.url}a.js`),
    });
    const options = { categories: ['console'], offline: false };
    const { listed, workDir } = await qa(site.url, options);
    expect(listed).toContain('/account skipped');
    const session = { ...NO_SESSION, headers: { authorization: SECRET }, secrets: [SECRET] };
    const { issues, audit } = await qa(site.url, { ...options, workDir, session });
    expect(issues).toMatchObject([{ detail: 'Key: [hidden]', occurrences: [{ url: '/account' }] }]);
    expect(headers).toEqual([undefined]);
    expect(JSON.stringify(audit) + readFileSync(join(workDir, 'pages.jsonl'))).not.toContain('sesame');
    for (const name of readdirSync(join(workDir, 'screenshots')))
      expect(await coloursIn(join(workDir, 'screenshots', name))).not.toContain('00f');
  });

  it('hides a secret that was cut short, and tokens in addresses, but not its own words', () => {
    const finding = {
      severity: 'high',
      detail: `Sent ${SECRET.slice(0, 17)}`,
      url: '/a?access_token=abc&page=2',
      steps: ['Type high'],
    };
    expect(redacted(finding, spellingsOf([SECRET, 'high']))).toEqual({
      severity: 'high',
      detail: 'Sent [hidden]',
      url: '/a?access_token=[hidden]&page=2',
      steps: ['Type [hidden]'],
    });
  });
});

describe('beyond one machine', () => {
  const names = [...'abcdef'];
  const files = {
    '': html(names.map((it) => `<p><a href="${it}">Page ${it}</a></p>`).join('')),
    ...Object.fromEntries(
      names.map((it) => [
        it,
        html(`<script>console.error('On ${it}'); fetch('who/' + navigator.hardwareConcurrency)</script>`),
      ]),
    ),
  };
  const options = { categories: ['console'] };
  const plain = (issues) =>
    issues.map(({ fingerprint, occurrences }) => [fingerprint, occurrences.map(({ url }) => url)]);

  it('deals the pages out among shards, which together find what one run does', async () => {
    const { url } = await serve(files);
    const whole = await qa(url, options);
    const shards = [];
    for (const index of [1, 2, 3]) shards.push(await qa(url, { ...options, shard: { index, of: 3 } }));
    expect(shards.flatMap(({ listed }) => listed).sort()).toEqual(whole.listed.toSorted());
    expect(shards.every(({ listed }) => listed.length < whole.listed.length)).toBe(true);
    expect(plain(issuesFrom(shards.flatMap(({ pages }) => pages.flatMap(({ findings }) => findings))))).toEqual(
      plain(whole.issues),
    );
  });

  /** A Playwright server in a process of its own, whose browser gives its name as its user agent. */
  async function startServer(name) {
    const launch = {
      host: '127.0.0.1',
      executablePath: process.env.DRAFTLINE_BROWSER,
      args: [...QUIET_FLAGS, `--user-agent=${name}`],
    };
    const script = `require('playwright').chromium.launchServer(${JSON.stringify(launch)}).then((it) => console.log(it.wsEndpoint()))`;
    const child = spawn(process.execPath, ['-e', script], { stdio: ['ignore', 'pipe', 'inherit'] });
    onTestFinished(() => child.kill('SIGINT'));
    return { endpoint: String((await once(child.stdout, 'data'))[0]).trim(), stop: () => child.kill('SIGINT') };
  }

  it('spreads the pages over Playwright servers, and carries on when one goes away', async () => {
    const site = await serve(files);
    const agents = new Set();
    site.server.on('request', ({ headers }) => agents.add(headers['user-agent']));
    const [one, two] = await Promise.all([startServer('one'), startServer('two')]);
    const endpoints = [one.endpoint, two.endpoint];
    const spread = await qa(site.url, { ...options, endpoints });
    expect([...agents]).toEqual(expect.arrayContaining(['one', 'two']));
    const onProgress = ({ done }) => done === 1 && two.stop();
    const halved = await qa(site.url, { ...options, endpoints, offline: false, onProgress });
    expect(plain(halved.issues)).toEqual(plain(spread.issues));
    expect(spread.issues).toHaveLength(7);
  });

  it('names a server that cannot be used, without its token', async () => {
    const { url } = await serve(files);
    const failure = qa(url, { endpoints: [`${url.replace('http', 'ws')}?token=sesame`] });
    await expect(failure).rejects.toMatchObject({
      code: 'no-remote-browser',
      message: expect.not.stringContaining('sesame'),
    });
  });
});
