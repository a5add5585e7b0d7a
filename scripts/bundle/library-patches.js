/** Latin letters, punctuation, arrows, box lines and marks, each of which is one column wide. */
export const NARROW = /^[\x20-\x7e\xa1-\xac\xae-\xff\u2010-\u2027\u2039\u203a\u2190-\u21ff\u2500-\u25fc\u2713\u276f]*$/;
const STRING_WIDTH = /(?<!\/wrap-ansi\/node_modules)\/string-width\/index\.js$/;

const PATCHES = [
  {
    // Ink loads React's devtools when DEV=true, a variable that users set for reasons of their own.
    file: /\/ink\/build\/(ink|reconciler)\.js$/,
    find: 'isDev()',
    put: 'false',
  },
  {
    // Yoga would load Node's whole HTTP client in order to fetch its own WebAssembly from a data: URL.
    file: /\/yoga-wasm-base64-esm\.js$/,
    find: '"function"!=typeof fetch',
    put: 'true',
  },
  {
    // The pattern for every emoji is slow to compile, and for one code unit a small one gives the same answer.
    file: STRING_WIDTH,
    find: String.raw`const rgiEmojiRegex = /^\p{RGI_Emoji}$/v;`,
    put: String.raw`let anyEmoji;
      const rgiEmojiRegex = {
        test: (text) =>
          (text.length === 1 ? /\p{Emoji_Presentation}/u : (anyEmoji ??= new RegExp('^\\p{RGI_Emoji}$', 'v'))).test(text),
      };`,
  },
  {
    // Ink measures every row of every frame, and one box line in a row would put all of it on the slow path.
    file: STRING_WIDTH,
    find: String.raw`if (/^[\u0020-\u007E]*$/.test(string))`,
    put: `if (ambiguousIsNarrow && ${NARROW}.test(string))`,
  },
  {
    // It would build a large pattern for each of its locales, and Draftline never names one.
    file: /\/transliterate\/index\.js$/,
    find: 'of Object.entries(localeReplacements)',
    put: 'of []',
  },
  {
    // Commander needs child processes only for a kind of subcommand that Draftline does not have.
    file: /\/commander\/lib\/command\.js$/,
    find: "const childProcess = require('node:child_process');",
    put: "const childProcess = { spawn: (...args) => require('node:child_process').spawn(...args) };",
  },
];

/** Spares bundled libraries work that they do at start-up and Draftline does not need. */
export const libraryPatches = () => ({
  name: 'library-patches',
  transform: {
    filter: { id: /node_modules/ },
    handler(code, id) {
      const path = id.replaceAll('\\', '/');
      let patched = code;
      for (const { find, put } of PATCHES.filter(({ file }) => file.test(path))) {
        if (!code.includes(find)) this.error(`${id} no longer has the text that is patched: ${find}`);
        patched = patched.replaceAll(find, () => put);
      }
      return patched === code ? null : patched;
    },
  },
});
