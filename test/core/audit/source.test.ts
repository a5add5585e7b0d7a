import { describe, expect, test } from 'vitest';
import { parseSource } from '../../../src/core/audit/source/file.ts';
import { targetFindings } from '../../../src/core/audit/source/rules/list.ts';
import { measureSeo, seoFindings } from '../../../src/core/audit/source/seo.ts';
import { STARTERS } from '../../../src/core/design/starters/index.ts';
import { readSetup } from '../../../src/core/prototype/config.ts';
import { inspect } from '../../../src/core/prototype/review/inspect.ts';
import { TARGET_NAMES } from '../../../src/core/prototype/targets.ts';
import { built, starterDesign, withLook } from '../../support/designs.ts';

const parsed = (files) => Object.entries(files).map(([path, text]) => parseSource(path, () => text));
const places = (findings) => findings.map(({ rule, url, line }) => `${rule} ${url}:${line}`);
const found = (target, files, viewports = []) => places(targetFindings(target, { files: parsed(files), viewports }));

describe.each([
  [
    'chrome-extension',
    'inline-script',
    'a.html',
    '<script>go()</script>',
    '<script type="application/json">1</script>',
  ],
  ['chrome-extension', 'inline-script', 'a.html', '<a onclick="go()">Go</a>', '<p>onclick="go()"</p>'],
  ['chrome-extension', 'inline-script', 'a.html', '<a href="javascript:go()">Go</a>', '<a title="javascript:">Go</a>'],
  ['chrome-extension', 'eval', 'a.js', 'window.eval(text)', 'say("eval(1)", /eval(")/, engine.eval(1)) // eval(1)'],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the script under test
  ['chrome-extension', 'eval', 'a.js', 'say(`a ${new Function(text)()}`)', 'say(`${{ a: 1 }.a} new Function(text)`)'],
  ['chrome-extension', 'eval', 'a.js', 'setTimeout("go()", 1)', 'setTimeout(go, 1)'],
  [
    'chrome-extension',
    'remote-script',
    'a.html',
    '<script src="//cdn.test/a.js"></script>',
    '<script src="a.js"></script>',
  ],
  ['chrome-extension', 'remote-script', 'a.js', 'import("https://cdn.test/a.js")', 'Array.from("https://cdn.test")'],
  [
    'chrome-extension',
    'popup-size',
    'popup.html',
    '<style>body { width: 51rem }</style>',
    '<style>body { width: 800px }</style>',
  ],
  ['electron', 'node-api', 'a.js', 'const fs = require("fs")', 'window.bridge.read(order.process.env)'],
  ['electron', 'node-api', 'a.js', 'import { ipcMain } from "electron"', 'import { go } from "./electron.js"'],
  ['tauri', 'node-api', 'a.js', 'say(process.platform)', 'window.__TAURI__.core.invoke("platform")'],
  ['tauri', 'chromium-only', 'a.js', 'await showOpenFilePicker()', 'input.showPicker()'],
])('%s, %s', (target, rule, path, failing, passing) => {
  test(`reports ${failing}`, () => expect(found(target, { [path]: `\n${failing}` })).toEqual([`${rule} /${path}:2`]));
  test(`allows ${passing}`, () => expect(found(target, { [path]: passing })).toEqual([]));
  test('leaves a website alone', () => expect(found('web', { [path]: failing })).toEqual([]));
});

test('a popup may be checked at 800x600, and no larger', () => {
  const at = (height) => found('chrome-extension', {}, [{ name: 'popup', width: 800, height, line: 7 }]);
  expect([at(600), at(601)]).toEqual([[], ['popup-size /config.json:7']]);
});

test('a preload script may use Node', () => {
  expect(found('electron', { 'scripts/preload.js': 'require("electron")' })).toEqual([]);
});

describe('safe areas', () => {
  const page = (fit) => `<link rel="stylesheet" href="a.css">\n<meta name="viewport" content="${fit}">`;
  const padded = ':root { --low: env(safe-area-inset-bottom) } main { padding: env(safe-area-inset-top) 0 var(--low) }';
  const check = (css, fit = 'viewport-fit=cover') => found('mobile-native', { 'a.html': page(fit), 'a.css': css });

  test('pass when the page and its bars keep off the edges', () => {
    expect(check(`${padded} nav { position: fixed; bottom: 0; padding-bottom: var(--low) }`)).toEqual([]);
  });

  test('fail without viewport-fit, without an inset, or with a bar on the edge', () => {
    expect(check(padded, 'width=device-width')).toEqual(['safe-area /a.html:2']);
    expect(check('main { padding-top: env(safe-area-inset-top) }')).toEqual(['safe-area /a.html:2']);
    expect(check(`${padded}\n\nnav { position: fixed; bottom: 0 }`)).toEqual(['safe-area /a.css:3']);
  });
});

test('the search review finds a shared title, no description, a poor outline and no social tags', () => {
  const html = '<title>Home</title>\n<h1>One</h1>\n<h3>Two</h3><h1 hidden>Unseen</h1>';
  const pages = parsed({ 'a.html': html, 'b.html': '<title>Home</title><h1>One</h1>' }).map(measureSeo);
  expect(places(seoFindings(pages))).toEqual([
    'seo-title /b.html:1',
    'seo-description /a.html:1',
    'seo-description /b.html:1',
    'seo-headings /a.html:3',
    'seo-social /a.html:1',
    'seo-social /b.html:1',
  ]);
});

describe('what Draftline builds', { timeout: 120_000 }, () => {
  const inspected = (design, depth) => {
    const dir = built(withLook(), design, { depth });
    return inspect(dir, design, readSetup(dir));
  };

  test.each(STARTERS.map(({ name }, index) => [name, TARGET_NAMES[index % TARGET_NAMES.length]]))(
    '%s keeps the rules of %s',
    (starter, target) => expect(inspected(starterDesign(starter, { target }), 'data-fed').findings).toEqual([]),
  );

  test.each(['Go', 'A promise that goes on and on '.repeat(4)])(
    'a landing page passes with the pitch "%s"',
    (pitch) => {
      const { seo, findings, capability } = inspected({ ...starterDesign('landing'), name: 'X', pitch }, 'realistic');
      expect([seo.length, findings, capability.mode, capability.plan]).toEqual([5, [], 'native-static', null]);
    },
  );
});
