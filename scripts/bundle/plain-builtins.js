const NAMED_IMPORT = /^import \{([^}]*)\} from "(node:[\w/]+)";$/gm;

/** To import one of Node's modules is to run all its lazy getters: `node:fs` alone then loads every kind of stream. */
export const plainBuiltins = (chunkName) => ({
  name: 'plain-builtins',
  renderChunk(code, { name }) {
    if (name !== chunkName) return null;
    return code.replace(
      NAMED_IMPORT,
      (_, names, id) => `const {${names.replaceAll(' as ', ': ')}} = process.getBuiltinModule("${id}");`,
    );
  },
});
