import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decoded } from '../../core/audit/address.ts';
import { isNearby } from '../../core/audit/crawl/hosts.ts';
import { userPath } from '../../core/workspace/user-path.ts';
import { badAnswer } from '../engine/questions.ts';
import { HIDDEN, Secret } from '../engine/secrets.ts';

export interface Target {
  /** A web address, or the absolute path of a folder or of an HTML file. */
  place: string;
  isWeb: boolean;
  /** The host, or the name of the folder. */
  name: string;
  /** The `user:password` that stood before an @. */
  basic?: Secret;
}

const SCHEME = /^[a-z][a-z\d+.-]*:\/\//i;
const HOST =
  /^(localhost|\[[\da-f:]+\]|\d+(\.\d+){3}|[\p{L}\d.-]+(?=:\d)|([\p{L}\d-]+\.)+\p{L}{2,})(:\d+)?(?=$|[/?#])/iu;
const FILE_NAME = /^[^/?#:]+\.(x?html?|php|aspx?|jsp|txt|json|xml|md|pdf|csv)(?=$|[?#])/i;
/** The second form is a password with a / or a # in it, which a browser would take for the end of the host. */
const USER = /^([a-z]+:\/\/|(?=[^/\\:@]+:(?![\\/])))([^/?#]*|[^/:@[]*:(?!\d+[/?#]).*)@/i;

/** Typed as far as the password, and no further. */
const HALF_TYPED = /^([a-z]+:\/\/[^/:@[]+:)(?!\d*($|[/?#]))[^@]*$/i;

export const concealUser = (text: string): string =>
  text.trim().replace(USER, `$1${HIDDEN}@`).replace(HALF_TYPED, `$1${HIDDEN}`);

/** With `http://` or `https://` in front. Undefined for what is not written as a web address. */
export function webAddress(text: string): URL | undefined {
  if (SCHEME.test(text)) return /^https?:/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (!HOST.test(text) || FILE_NAME.test(text) || !URL.canParse(`http://${text}`)) return undefined;
  const plain = new URL(`http://${text}`);
  const isSecure = plain.port ? plain.port.endsWith('443') : !isNearby(plain.href) && !/^[^/]*:80\b/.test(text);
  return isSecure ? new URL(`https://${text}`) : plain;
}

function onDisk(path: string): Target | undefined {
  let isFolder: boolean;
  try {
    isFolder = statSync(path).isDirectory();
  } catch {
    return undefined;
  }
  if (isFolder || /\.x?html?$/i.test(path)) return { place: path, isWeb: false, name: basename(path) };
  throw badAnswer(
    `${basename(path)} is not an HTML file.`,
    'Name a page or a folder. A list of pages goes after --pages.',
  );
}

/** A folder that exists comes before a host of the same name. */
export function targetOf(typed: string, root: string, questionId: string): Target {
  const isFileUrl = /^file:\/\/\//i.test(typed) && URL.canParse(typed);
  const local =
    isFileUrl || !SCHEME.test(typed) ? onDisk(isFileUrl ? fileURLToPath(typed) : userPath(root, typed)) : undefined;
  if (local) return local;
  const [whole = '', scheme = '', user] =
    typed.match(USER) ?? (typed.startsWith(`${HIDDEN}@`) ? [`${HIDDEN}@`, '', HIDDEN] : []);
  const url = webAddress(scheme + typed.slice(whole.length));
  if (url) {
    const basic = user ? new Secret(questionId, decoded(user)) : undefined;
    return { place: url.href, isWeb: true, name: url.host, basic };
  }
  throw badAnswer(
    `"${concealUser(typed)}" is neither a web address nor a folder or file on this computer.`,
    'Give an address such as localhost:3000 or https://example.com, or a folder of HTML pages.',
  );
}
