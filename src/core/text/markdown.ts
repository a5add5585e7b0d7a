/** Keeps text literal anywhere in a Markdown line, table cells included. */
export const escapeMarkdown = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*[\]<>|~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[#+=-](?=[\s#=-]|$)/gu, '\\$&')
    .replace(/^(\d+)([.)])(?= )/, '$1\\$2');
