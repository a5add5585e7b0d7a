import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import { printable } from '../../text/words.ts';
import { badData, type Doubt } from '../table.ts';

const WESTERN = 'windows-1252';
const SAMPLE_BYTES = 64_000;

/** Each code page, its name, and the letters beyond ASCII of each language that is written in it. */
const CODE_PAGES: [string, string, RegExp][] = [
  [WESTERN, 'Western European', /^([äöüßé]*|[àâæçéèêëîïôœùûü]*|[áéíñóúü]*|[áàâãçéêíóôõú]*|[àèéìòù]*|[åäöæøé]*)$/],
  ['windows-1250', 'Central European', /^([ąćęłńóśźż]*|[áäčďéěíĺľňóôřšťúůýž]*|[áéíóöőúüű]*|[ăâîşţ]*|[čćđšž]*)$/],
  ['windows-1251', 'Cyrillic', /^[а-яёіїєґўђјљњћџ]*$/],
  ['windows-1253', 'Greek', /^[ά-ώ]*$/],
  ['windows-1254', 'Turkish', /^[çğıöşüâî]*$/],
  ['windows-1257', 'Baltic', /^([ąčęėįšųūž]*|[āčēģīķļņšūž]*)$/],
  ['windows-1255', 'Hebrew', /^\p{sc=Hebrew}*$/u],
  ['windows-1256', 'Arabic', /^\p{sc=Arabic}*$/u],
  ['shift_jis', 'Japanese', /^[\p{sc=Han}ぁ-ヿ]*$/u],
  ['gb18030', 'Simplified Chinese', /^\p{sc=Han}*$/u],
  ['big5', 'Traditional Chinese', /^\p{sc=Han}*$/u],
  ['euc-kr', 'Korean', /^\p{sc=Hangul}*$/u],
  ['macintosh', 'Older Mac', /^[äöüßàâæçéèêëîïôœùûáíñóúãõåø]*$/],
];
const SAME_LETTERS: Record<string, string> = {
  'iso-8859-1': WESTERN,
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
};

/** What no real word has: a sign inside it, two scripts, a sudden capital, or a run of accented letters. */
const GARBLED =
  /[\ufffd\u0080-\u009f\p{Co}]|\p{L}[¡-¬®-³¶-¿†‡ˆ‰‹›˜‚„]\p{L}|[a-z][^\P{L}\p{sc=Latin}]|[^\P{L}\p{sc=Latin}][a-z]|\p{Ll}[^\P{Lu}A-Z]|[À-ž]{4}/u;

// Without `stream`, some releases of Node read windows-1252 as Latin-1 and lose the euro sign.
const decode = (bytes: Uint8Array, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

function unicodeOf(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 2000);
  const zeros = (side: number): number => start.filter((byte, at) => byte === 0 && at % 2 === side).length;
  if (zeros(1) > start.length / 40 && zeros(1) > zeros(0) * 4) return 'utf-16le';
  if (zeros(0) > start.length / 40 && zeros(0) > zeros(1) * 4) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

function codePageOf(bytes: Buffer, file: string): string | Doubt {
  const lines = bytes.toString('latin1').split(/[\r\n]+/);
  const accented = lines.filter((line) => /[\x80-\xff]/.test(line)).join('\n');
  const sample = Buffer.from(accented.slice(0, SAMPLE_BYTES), 'latin1');
  const readings = CODE_PAGES.map(([value, label, alphabet]) => {
    const text = decode(sample, value);
    const letters = [...new Set(text.toLowerCase().match(/[^\P{L}a-zªºµ]/gu))].join('');
    const isTidy = !GARBLED.test(text);
    return { value, label, text, isTidy, fits: isTidy && alphabet.test(letters) };
  });
  const distinct = (list: typeof readings) =>
    list.filter((it, at) => list.findIndex(({ text }) => text === it.text) === at);
  const fitting = distinct(readings.filter(({ fits }) => fits));
  const detected = analyse(sample)[0]?.name.toLowerCase() ?? '';
  const likely = readings.find(({ value }) => value === (SAME_LETTERS[detected] ?? detected));
  const [western] = readings;
  const agreed = fitting.find(({ text }) => text === likely?.text);
  if (agreed) return agreed.value;
  if (western?.isTidy && (!/[^\P{L}a-z]/iu.test(western.text) || fitting.every((it) => it === western))) return WESTERN;
  if (fitting[0] && fitting.length === 1 && !western?.isTidy) return fitting[0].value;

  // Only the letters in doubt are shown, since the rows may be private.
  const glimpse = (text: string): string => [...new Set(text.match(/\P{ASCII}{1,3}/gu))].slice(0, 6).join(' ');
  const offered = distinct([...fitting, ...readings.filter(({ text }) => !text.includes('\ufffd'))]);
  return {
    kind: 'encoding',
    cause: `${file} does not say which encoding it is in.`,
    options: offered.map(({ value, label, text }) => ({ value, label, hint: printable(glimpse(text)).slice(0, 30) })),
  };
}

/** The file's text, and its code page if it is not Unicode. */
export function decodeData(bytes: Buffer, file: string, chosen?: string): { text: string; codePage?: string } | Doubt {
  const unicode = unicodeOf(bytes);
  if (!unicode?.startsWith('utf-16') && bytes.subarray(0, 8000).includes(0)) {
    throw badData(`${file} is not a text file or an Excel workbook.`, 'Save it as CSV or XLSX, then try again.');
  }
  const encoding = chosen ?? unicode ?? codePageOf(bytes, file);
  if (typeof encoding !== 'string') return encoding;
  const text = decode(bytes, encoding).replace(/^\ufeff+/, '');
  return { text, codePage: encoding === unicode ? undefined : encoding };
}
