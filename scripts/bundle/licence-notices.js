import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const HEADING = "Draftline's bundle contains code from the libraries below, each under its own licence.";
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

const packageOf = (file) => file.match(/^(?!\0).*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/)?.[0];

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

export const licenceNotices = (fileName) => ({
  name: 'licence-notices',
  generateBundle(_options, bundle) {
    const folders = Object.values(bundle).flatMap(({ moduleIds = [] }) =>
      moduleIds.flatMap((id) => packageOf(id) ?? []),
    );
    const notices = new Set([...new Set(folders)].map(noticeOf).sort());
    this.emitFile({ type: 'asset', fileName, source: `${[HEADING, ...notices].join(RULE)}\n` });
  },
});
