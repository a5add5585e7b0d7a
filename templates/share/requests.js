// Answers what a page's scripts ask for from the embedded files, as the preview would.
window.prototypePlayer.answerRequests = (page) => {
  const player = window.prototypePlayer;
  const { fetch: realFetch, XMLHttpRequest: Request } = page;

  const wait = (ms, signal) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      signal?.addEventListener('abort', () => reject(signal.reason));
      page.setTimeout(resolve, ms);
    });

  page.fetch = async (input, options) => {
    const url = player.resolve(input.url ?? input);
    if (url.origin !== player.origin) return realFetch(input, options);
    const file = player.find(url);
    const named = url.pathname.includes('/mocks/api-fixtures/') && url.searchParams.get('scenario');
    const { httpStatus = 200, latencyMs = 0 } = player.scenarios.find(({ id }) => id === named) ?? {};
    await wait(latencyMs, options?.signal ?? input.signal);
    if (!file) return new page.Response('', { status: 404 });
    const body = [204, 205, 304].includes(httpStatus) ? null : player.blobOf(file);
    return new page.Response(body, { status: httpStatus });
  };

  const { open } = Request.prototype;
  Request.prototype.open = function (method, address, ...rest) {
    const file = player.find(player.resolve(address));
    open.call(this, file ? 'GET' : method, file ? player.addressOf(file) : address, ...rest);
  };

  function embedPictures() {
    for (const element of page.document.querySelectorAll('[src]:not([src*=":"], [src=""], script, iframe)')) {
      const file = player.find(player.resolve(element.getAttribute('src')));
      if (file) element.src = player.addressOf(file);
    }
  }
  new MutationObserver(embedPictures).observe(page.document, {
    subtree: true,
    childList: true,
    attributeFilter: ['src'],
  });
};
