#!/usr/bin/env node
require('./require-node.js');

// `require` loads a module sooner than `import` does, but some versions of Node cannot do it and these warn of it.
const canRequire = process.features.require_module && !/^(22\.12|23\.[0-4])\./.test(process.versions.node);

function start({ main }) {
  return main(process.argv.slice(2)).then((code) => {
    process.exitCode = code;
  });
}

if (canRequire) start(require('../dist/cli.js'));
else import('../dist/cli.js').then(start);
