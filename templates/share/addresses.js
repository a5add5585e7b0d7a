// Gives a page in the frame its address, and sends its links and forms to the player.
window.prototypePlayer.giveAddress = (page) => {
  const player = window.prototypePlayer;
  const { go, resolve } = player;

  const place = {
    assign: go,
    replace: (address) => go(address, { replace: true }),
    reload: player.show,
    toString: () => player.here.href,
  };
  for (const name of ['href', 'origin', 'protocol', 'host', 'hostname', 'port', 'pathname', 'search', 'hash']) {
    Object.defineProperty(place, name, {
      get: () => player.here[name],
      set: (value) => go(name === 'href' ? value : Object.assign(resolve(player.here), { [name]: value })),
    });
  }
  Object.defineProperty(page, 'prototypeLocation', { get: () => place, set: go });
  page.prototypeHost = { query: () => player.here.search, go, asset: (path) => player.embedded(`/${path}`) };
  for (const method of ['pushState', 'replaceState']) {
    page.history[method] = (state, _, address) => player.rename(method, state, address ?? player.here);
  }

  function submit(form, button) {
    const address = resolve(button?.getAttribute('formaction') ?? form.getAttribute('action') ?? '');
    const isGet = (form.getAttribute('method') ?? 'get').toLowerCase() === 'get';
    if (isGet) address.search = new URLSearchParams([...new page.FormData(form, button)]);
    go(address);
  }
  page.HTMLFormElement.prototype.submit = function () {
    submit(this);
  };

  function follow(event) {
    const link = event.composedPath().find((node) => node.matches?.('a[href], area[href]'));
    if (!link || event.defaultPrevented || event.button > 1) return;
    const address = resolve(link.getAttribute('href'));
    const file = player.find(address);
    if (file && (link.hasAttribute('download') || file.type !== 'text/html')) {
      link.download ||= file.path.split('/').at(-1);
      link.href = URL.createObjectURL(player.blobOf(file));
    } else if (/^https?:$/.test(address.protocol)) {
      event.preventDefault();
      go(address, { newTab: event.button === 1 || event.ctrlKey || event.metaKey });
    }
  }

  function send(event) {
    if (event.defaultPrevented || (event.submitter?.formMethod || event.target.method) === 'dialog') return;
    event.preventDefault();
    submit(event.target, event.submitter);
  }

  // Added anew as each event starts, so that the page's own listeners have their say first.
  for (const [type, listener] of Object.entries({ click: follow, auxclick: follow, submit: send })) {
    const listenLast = (event) => {
      page.removeEventListener(type, listener);
      page.addEventListener(type, listener);
      // An event that the page stops never gets that far.
      event.stopPropagation = () => {
        page.Event.prototype.stopPropagation.call(event);
        if (event.isTrusted) queueMicrotask(() => listener(event));
      };
    };
    page.addEventListener(type, listenLast, { capture: true });
  }

  page.addEventListener('load', () => {
    const content = page.document.querySelector('meta[name="prototype-refresh"]')?.content;
    const address = content?.match(/url\s*=\s*['"]?([^'"]+)/i)?.[1];
    if (address) page.setTimeout(() => place.replace(address), Number.parseFloat(content) * 1000);
  });
};
