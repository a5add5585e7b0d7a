import { describe, expect, it } from 'vitest';
import { lintCss } from '../../../src/core/tokens/lint/css.ts';
import { lintHtml } from '../../../src/core/tokens/lint/html.ts';

const found = (css, options) => lintCss(css, 'a.css', options).map(({ kind, value }) => `${kind} ${value}`);

describe('lintCss', () => {
  it.each([
    'a { text-decoration: line-through; border: var(--line) dashed transparent }',
    '#add { color: currentColor; background: Canvas; border-color: ButtonText }',
    'a { margin: 0 0px 0rem; width: 50%; grid-template-columns: 1fr 20ch; line-height: 1.5; transition-delay: 0s }',
    'a { padding: 1em 1lh; height: 100dvh; width: 50cqi; rotate: 45deg }',
    'a { animation: tan var(--duration-quick) linear; font-family: Red Hat Text; grid-area: navy }',
    'a { background: url(#fff); content: "12px #fff red" }',
    '@media (min-width: 48rem) { @container (width > 300px) { a { gap: var(--space-2) } } }',
    'a { color: oklch(from var(--ink) l c h / 50%); background: rgb(var(--channels) / 0.5) }',
    'a { color: color-mix(in oklch, var(--ink) 20%, transparent) /* was #fff */ }',
    '@property --gap { syntax: "<length>"; inherits: false; initial-value: 4px }',
  ])('accepts %s', (css) => expect(found(css)).toEqual([]));

  it.each([
    ['a { outline: 0; outline: thin dotted #c33 }', ['color #c33']],
    [
      'a { color: RebeccaPurple; background: RGB(0 0 0 / var(--a)) }',
      ['color RebeccaPurple', 'color RGB(0 0 0 / var(--a))'],
    ],
    ['a { background: linear-gradient(white, color(srgb 1 0 0)) }', ['color white', 'color color(srgb 1 0 0)']],
    ['a { color: rgb(from red r g b / 50%) }', ['color red']],
    ['a { width: calc(100% - 2*4px); margin: -.5REM }', ['length 4px', 'length -.5REM']],
    ['a { gap: var(--gap, 12px); --own: #0008 }', ['length 12px', 'color #0008']],
    ['a { font: 14px/20px serif }', ['length 14px', 'length 20px']],
    ['a { transition: color .2s ease-in-out }', ['duration .2s', 'easing ease-in-out']],
    ['a { animation: x 90ms cubic-bezier(0, 0, 1, 1) }', ['duration 90ms', 'easing cubic-bezier(0, 0, 1, 1)']],
  ])('reports %s', (css, expected) => expect(found(css)).toEqual(expected));

  it('gives the line of the value, not of its declaration', () => {
    const css = 'a {\r\n  box-shadow:\r\n    0 0 0 var(--a), /* one\r\n two */\r\n    0 0 0 #000;\r\n}';
    expect(lintCss(css, 'a.css')).toEqual([
      { file: 'a.css', line: 5, value: '#000', kind: 'color', property: 'box-shadow' },
    ]);
  });

  it('checks variables only when it is told which exist', () => {
    const css =
      'a { color: var(--ink); top: var(--later); left: var(--gone, var(--lost)); right: var(--x,) } b { --later: 0 }';
    expect(found(css)).toEqual([]);
    expect(found(css, { declared: new Set(['--ink']) })).toEqual(['undefined-variable --lost']);
  });

  it('names the file and line of broken CSS', () => {
    expect(() => lintCss('a {}\nb { color: red', 'pages.css')).toThrow(/pages\.css .* line 2/);
  });
});

describe('lintHtml', () => {
  it('reads style elements and attributes at their true lines', () => {
    const html = [
      '<!doctype html><p>color: #111</p>',
      '<style>',
      '  p { color: #222; --own: 0 }',
      '</style>',
      '<p class="a"',
      '   style="top: var(--own);',
      '          left: 3px">',
      '<template><i style="color: var(--gone)"></i></template>',
      '<!-- <b style="color: #444"> -->',
    ].join('\n');
    const findings = lintHtml(html, 'index.html', { declared: new Set() });
    expect(findings.map(({ line, value }) => [line, value])).toEqual([
      [3, '#222'],
      [7, '3px'],
      [8, '--gone'],
    ]);
  });

  it('names the line of the page on which its CSS breaks', () => {
    expect(() => lintHtml('<p>\n<style>\np { color: red\n</style>', 'index.html')).toThrow(/index\.html .* line 3/);
  });
});
