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
    file: /(?<!\/wrap-ansi\/node_modules)\/string-width\/index\.js$/,
    find: String.raw`const rgiEmojiRegex = /^\p{RGI_Emoji}$/v;`,
    put: String.raw`let anyEmoji;
      const rgiEmojiRegex = {
        test: (text) =>
          (text.length === 1 ? /\p{Emoji_Presentation}/u : (anyEmoji ??= new RegExp('^\\p{RGI_Emoji}$', 'v'))).test(text),
      };`,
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
      const patch = PATCHES.find(({ file }) => file.test(id.replaceAll('\\', '/')));
      if (!patch) return null;
      if (!code.includes(patch.find)) this.error(`${id} no longer has the text that is patched: ${patch.find}`);
      return code.replaceAll(patch.find, () => patch.put);
    },
  },
});
