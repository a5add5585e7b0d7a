import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const HEADING = "Draftline's bundle contains code from the libraries below, each under its own licence.";
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

const packageOf = (file) => file.match(/^(?!\0).*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/)?.[0];

/** For a package that ships no licence file. */
function fromHeaders(files, license) {
  const holders = new Set(files.flatMap((file) => readFileSync(file, 'utf8').match(/Copyright .*/) ?? []));
  return [...holders, `The terms are at https://spdx.org/licenses/${license}.html`];
}

function noticeOf(folder, files) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...(texts.length ? texts : fromHeaders(files, license))].join('\n\n');
}

export const licenceNotices = (fileName) => ({
  name: 'licence-notices',
  generateBundle(_options, bundle) {
    const files = Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds.filter(packageOf));
    const filesOf = (folder) => files.filter((file) => packageOf(file) === folder);
    const folders = [...new Set(files.map(packageOf))];
    const notices = new Set(folders.map((folder) => noticeOf(folder, filesOf(folder))).sort());
    this.emitFile({ type: 'asset', fileName, source: `${[HEADING, ...notices].join(RULE)}\n` });
  },
});
