// Shows one page at a time in a frame. Its address follows the # of this file's own, so Back and reload work.
(() => {
  const player = window.prototypePlayer;
  const [shell, start, missing] = ['shell', 'start', 'missing'].map((id) => document.getElementById(`draftline-${id}`));
  const pathOf = ({ pathname, search, hash }) => pathname + search + hash;
  const named = () =>
    new URL(player.origin + (location.hash.startsWith('#/') ? location.hash.slice(1) : '/index.html'));
  let frame = document.body.appendChild(document.createElement('iframe'));

  // A viewer that seals frames off would show nothing, so the first screen stays.
  if (!frame.contentDocument) return frame.remove();

  function jump() {
    const page = frame.contentWindow;
    page.location.replace(`about:srcdoc${player.here.hash || '#'}`);
  }

  function show() {
    player.here = named();
    const file = player.find(player.here);
    const map = Object.assign(document.createElement('script'), { type: 'importmap' });
    map.textContent = JSON.stringify({ imports: player.imports });
    const html = file?.type === 'text/html' ? player.textOf(file) : `<head></head>${missing.innerHTML}`;
    // A new frame each time, since a frame that is loaded again adds to the history.
    const next = Object.assign(document.createElement('iframe'), {
      title: 'Prototype',
      srcdoc: html.replace(/<head\b[^>]*>/, (head) => head + map.outerHTML + start.innerHTML),
    });
    next.addEventListener('load', () => {
      document.title = next.contentDocument?.title ?? '';
      if (document.activeElement !== next) next.contentWindow.focus();
      if (player.here.hash) jump();
    });
    frame.replaceWith(next);
    frame = next;
  }

  function go(address, { replace, newTab } = {}) {
    const url = player.resolve(address);
    const target = `${location.href.split('#')[0]}#${pathOf(url)}`;
    if (url.origin !== player.origin) window.open(url, '_blank', 'noopener');
    else if (newTab) window.open(target);
    else if (url.href.replace(/#$/, '') === player.here.href) (url.href.includes('#') ? jump : show)();
    else location[replace ? 'replace' : 'assign'](target);
  }

  addEventListener('hashchange', () => {
    const [from, to] = [player.here, named()];
    if (from.pathname + from.search !== to.pathname + to.search) return show();
    player.here = to;
    jump();
  });

  Object.assign(player, {
    show,
    go,
    resolve: (address) => new URL(address, player.here),
    embedded(address) {
      const file = player.find(player.resolve(address));
      return file ? player.addressOf(file) : address;
    },
    rename(method, state, address) {
      player.here = player.resolve(address);
      history[method](state, '', `#${pathOf(player.here)}`);
    },
    adopt(page) {
      player.giveAddress(page);
      player.answerRequests(page);
      player.lendStorage(page);
    },
  });

  const kept = document.head.querySelectorAll('meta[name="viewport"], link[rel~="icon"], title');
  document.head.replaceChildren(...kept, shell.content);
  document.body.replaceWith(document.createElement('body'));
  document.documentElement.removeAttribute('style');
  document.body.append(frame);
  show();
})();
