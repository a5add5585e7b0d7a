// One cart for the whole prototype: how many of each record.
(() => {
  const app = window.prototypeApp;
  /** The word for why a record cannot be bought, such as "Sold out". */
  function unavailable(entity, record) {
    const status = app.entities[entity].fields.find(({ tones }) => tones);
    const word = record?.values[status?.id];
    return status?.tones[word] === 'danger' ? word : undefined;
  }
  function sample(entity) {
    const [first, ...others] = app.entities[entity].records;
    const onSale = others.filter((record) => !unavailable(entity, record));
    return (onSale.length ? onSale : [first]).slice(0, 2).map(({ id }, index) => [id, index + 1]);
  }
  const read = (entity) => new Map(app.memory.read(`cart:${entity}`) ?? sample(entity));

  function change(entity, id, by) {
    const cart = read(entity);
    cart.set(id, (cart.get(id) ?? 0) + by);
    app.memory.write(
      `cart:${entity}`,
      [...cart].filter(([, quantity]) => quantity > 0),
    );
  }

  function setUp(block) {
    const entity = block.dataset.cart;
    const price = app.entities[entity].fields.find(({ id }) => id === block.dataset.price);
    const money = (amount) => (price ? app.format(price, amount) : '');
    const model = block.querySelector('[data-line]');
    const list = model.parentElement;
    const say = (root, name, text) => root.querySelector(`[data-${name}]`)?.replaceChildren(text);

    function draw() {
      let total = 0;
      const lines = [...read(entity)].flatMap(([id, quantity]) => {
        const record = app.all(entity).find((it) => it.id === id);
        if (!record) {
          app.fetchMore?.(entity);
          return [];
        }
        const line = list.querySelector(`[data-line="${id}"]`) ?? model.cloneNode(true);
        const each = record.values[price?.id] ?? 0;
        total += each * quantity;
        line.dataset.line = id;
        app.fillAll(line, entity, record);
        say(line, 'each', money(each));
        say(line, 'quantity', quantity);
        say(line, 'amount', money(each * quantity));
        return [line];
      });
      // Lines that stay are left in place, so that the button in use keeps the keyboard's focus.
      for (const old of [...list.children]) if (!lines.includes(old)) old.remove();
      list.append(...lines.filter((line) => !line.isConnected));
      say(block, 'total', money(total));
      block.querySelector('[data-no-lines]')?.toggleAttribute('hidden', lines.length > 0);
    }

    block.addEventListener('click', ({ target }) => {
      const button = target.closest('[data-change]');
      if (!button) return;
      change(entity, button.closest('[data-line]').dataset.line, Number(button.dataset.change));
      draw();
    });
    document.addEventListener('records', draw);
    draw();
  }

  for (const block of document.querySelectorAll('[data-cart]')) setUp(block);
  for (const place of document.querySelectorAll('[data-adds]')) {
    const entity = place.dataset.adds;
    // Opened with no record picked, the page is a specimen, and keeps its button.
    const reason = new URLSearchParams(app.query()).has(entity) && unavailable(entity, app.inHand(entity));
    if (reason)
      place.replaceChildren(
        Object.assign(app.element(reason, 'btn btn-secondary btn-lg', 'button'), { disabled: true }),
      );
    place.querySelector('a')?.addEventListener('click', () => change(entity, app.inHand(entity)?.id, 1));
  }
})();
