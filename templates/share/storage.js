// Some viewers forbid storage. What a reviewer adds then lasts for as long as the file stays open.
(() => {
  function standIn() {
    const items = new Map();
    return {
      getItem: (key) => items.get(String(key)) ?? null,
      setItem: (key, value) => void items.set(String(key), String(value)),
      removeItem: (key) => void items.delete(String(key)),
      clear: () => items.clear(),
      key: (index) => [...items.keys()][index] ?? null,
      get length() {
        return items.size;
      },
    };
  }

  const stores = ['sessionStorage', 'localStorage'].map((name) => {
    try {
      window[name].setItem('draftline', '');
      window[name].removeItem('draftline');
      return [name, window[name]];
    } catch {
      return [name, standIn()];
    }
  });

  window.prototypePlayer.lendStorage = (page) => {
    for (const [name, value] of stores) Object.defineProperty(page, name, { value });
  };
})();
