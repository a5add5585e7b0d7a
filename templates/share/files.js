// The embedded files, by the addresses that they have in the preview.
(() => {
  const { origin, files, scenarios } = JSON.parse(document.getElementById('draftline-files').textContent);
  for (const [, index, base64] of document.documentElement.outerHTML.matchAll(/;entry=(\d+);base64,([\w+/=]*)/g)) {
    if (files[index]) files[index].base64 ??= base64;
  }
  const byPath = new Map(files.map((file) => [file.path, file]));

  const textOf = ({ text }) =>
    text.replace(/@@draftline-(address|text)-(\d+)@@/g, (mark, kind, index) => {
      if (!files[index]) return mark;
      return kind === 'text' ? textOf(files[index]) : addressOf(files[index]);
    });

  function blobOf(file) {
    if (file.text !== undefined) return new Blob([textOf(file)], { type: `${file.type};charset=utf-8` });
    return new Blob([Uint8Array.from(atob(file.base64), (byte) => byte.charCodeAt(0))], { type: file.type });
  }

  function addressOf(file) {
    file.address ??=
      file.text === undefined ? `data:${file.type};base64,${file.base64}` : URL.createObjectURL(blobOf(file));
    return file.address;
  }

  function find(url) {
    if (url.origin !== origin) return undefined;
    try {
      const path = decodeURIComponent(url.pathname);
      return byPath.get(path) ?? byPath.get(`${path.replace(/\/$/, '')}/index.html`);
    } catch {
      return undefined;
    }
  }

  const scripts = files.filter(({ type }) => type.endsWith('javascript'));
  const imports = scripts.map((file) => [
    origin + file.path.split('/').map(encodeURIComponent).join('/'),
    addressOf(file),
  ]);
  window.prototypePlayer = { origin, scenarios, imports: Object.fromEntries(imports), find, textOf, blobOf, addressOf };
})();
