import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inCheckout } from '../scripts/checkout.js';
import { timed } from './support/audits.js';
import { aliasedTokens, stylesheets } from './support/made-up-tokens.js';
import { installPeers } from './support/peers.js';
import { interleave } from './support/sample.js';

const PEERS = ['style-dictionary@4.4.0', 'stylelint@17.16.0', 'stylelint-declaration-strict-value@1.12.1'];
const [SMALL, LARGE] = [10_000, 100_000];
const DRAFTLINE = inCheckout('bin', 'draftline.js');
const RULE = {
  'scale-unlimited/declaration-strict-value': [['/color$/', 'margin', 'padding', 'gap'], { ignoreValues: ['0'] }],
};

function write(dir, files) {
  rmSync(dir, { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  }
  return dir;
}

/** Throws unless the output has all that it should, so that a failure cannot pass for speed. */
async function checked(args, expected, countIn) {
  const { ms, output } = await timed(args);
  const found = countIn(output);
  if (found !== expected) throw new Error(`${args.join(' ')} gave ${found} results, not ${expected}.`);
  return ms;
}

export async function measure({ rounds = 5 }) {
  const peers = installPeers(...PEERS);
  const [small, large] = [SMALL, LARGE].map((size) =>
    write(join(peers, `work-${size}`), { 'tokens.json': aliasedTokens(size), ...stylesheets(size) }),
  );
  const files = [{ destination: 'built.css', format: 'css/variables', options: { outputReferences: true } }];
  const dictionary = {
    source: [join(small, 'tokens.json')],
    platforms: { css: { transformGroup: 'css', buildPath: `${small}/`, files } },
  };
  writeFileSync(join(small, 'dictionary.json'), JSON.stringify(dictionary));
  writeFileSync(
    join(small, 'stylelint.json'),
    JSON.stringify({ plugins: ['stylelint-declaration-strict-value'], rules: RULE }),
  );

  const variablesIn = (css) => css.match(/^ {2}--/gm)?.length;
  const exporting = (dir, size) => () =>
    checked([DRAFTLINE, 'tokens', 'export', join(dir, 'tokens.json'), '--format', 'css'], size, variablesIn);
  const linting = (dir, size) => () =>
    checked(
      [DRAFTLINE, 'tokens', 'lint', join(dir, 'src'), '--tokens', join(dir, 'tokens.css'), '--json'],
      size / 5,
      (json) => JSON.parse(json).result.issues.length,
    );
  const building = () =>
    checked(
      [
        join(peers, 'node_modules/style-dictionary/bin/style-dictionary.js'),
        'build',
        '--config',
        join(small, 'dictionary.json'),
      ],
      SMALL,
      () => variablesIn(readFileSync(join(small, 'built.css'), 'utf8')),
    );
  const report = join(small, 'report.json');
  const stylelint = () =>
    checked(
      [
        join(peers, 'node_modules/stylelint/bin/stylelint.mjs'),
        join(small, 'src/*.css'),
        '--config',
        join(small, 'stylelint.json'),
        '--disable-default-ignores',
        '--formatter',
        'json',
        '--output-file',
        report,
      ],
      SMALL / 5,
      () => JSON.parse(readFileSync(report, 'utf8')).flatMap(({ warnings }) => warnings).length,
    );

  const cases = [
    { name: 'Style Dictionary, 10,000 tokens', run: building },
    { name: '`tokens export`, 10,000 tokens', run: exporting(small, SMALL), target: 0.5 },
    { name: '`tokens export`, 100,000 tokens', run: exporting(large, LARGE), target: 10 },
    { name: 'stylelint, 10,000 declarations', run: stylelint },
    { name: '`tokens lint`, 10,000 declarations', run: linting(small, SMALL), target: 0.5 },
    { name: '`tokens lint`, 100,000 declarations', run: linting(large, LARGE), target: 10 },
  ];
  const results = await interleave(cases, rounds, ({ run }) => run(), 1);
  const rows = cases.map((it, index) => ({
    name: it.name,
    unit: 'ms',
    ...results.get(it),
    ...(it.target && { target: it.target, ratio: results.get(it).median / results.get(cases[index - 1]).median }),
  }));
  return { title: `Tokens, ${rounds} rounds. Each ratio is to the row above`, rows };
}
