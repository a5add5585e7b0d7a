// Search, filters, sorting and pages for every block that lists records.
(() => {
  const app = window.prototypeApp;

  function compare(a, b) {
    const [isBlank, isOtherBlank] = [a, b].map((value) => value === null || value === undefined || value === '');
    if (isBlank || isOtherBlank) return isBlank - isOtherBlank;
    return typeof a === 'string' ? a.localeCompare(b, 'en', { numeric: true }) : a - b;
  }

  function setUp(block) {
    const entity = block.dataset.collection;
    const { fields } = app.entities[entity];
    const pageSize = Number(block.dataset.pageSize);
    const model = block.querySelector('[data-record]');
    const lists = [...block.querySelectorAll('[data-items]')];
    const { owner, ownerField } = block.dataset;
    const isOwned = (values) => !owner || values[ownerField] === app.titleOf(owner, app.inHand(owner));
    const view = { page: 0, sort: undefined, direction: 1 };

    function itemFor(record) {
      const item = model.cloneNode(true);
      item.hidden = false;
      item.dataset.record = record.id;
      app.fillAll(item, entity, record);
      // Beside a conversation, the list marks the one that is open.
      const isOpen =
        document.querySelector(`[data-thread="${entity}"]`)?.offsetParent && record.id === app.inHand(entity)?.id;
      item.ariaCurrent = isOpen ? 'true' : null;
      for (const link of item.querySelectorAll('a[href]')) {
        link.setAttribute('href', link.getAttribute('href').replace(/=\d+$/, `=${encodeURIComponent(record.id)}`));
      }
      return item;
    }

    function matching() {
      const words = (block.querySelector('[data-search]')?.value ?? '').toLowerCase().split(/\s+/);
      const filters = [...block.querySelectorAll('[data-filter]')].filter(({ value }) => value);
      const records = app.all(entity).filter(({ values }) => {
        const text = fields
          .map((field) => app.format(field, values[field.id]))
          .join(' ')
          .toLowerCase();
        return (
          isOwned(values) &&
          words.every((word) => text.includes(word)) &&
          filters.every((it) => values[it.dataset.filter] === it.value)
        );
      });
      return view.sort
        ? records.sort((a, b) => compare(a.values[view.sort], b.values[view.sort]) * view.direction)
        : records;
    }

    function draw() {
      const records = matching();
      const hasMore = Boolean(app.hasMore?.(entity));
      view.page = Math.min(view.page, Math.max(0, Math.ceil(records.length / pageSize) - 1));
      const start = view.page * pageSize;
      const shown = records.slice(start, start + pageSize);
      for (const list of lists) {
        const { groupBy, items: group } = list.dataset;
        list.replaceChildren(
          ...shown.filter(({ values }) => !groupBy || (values[groupBy] ?? '') === group).map(itemFor),
        );
        list.parentElement.querySelector('[data-lane-count]')?.replaceChildren(list.children.length);
      }
      block.toggleAttribute('data-has-more', hasMore);
      // One page is fetched ahead. A sorted list is right only when it is whole.
      if (hasMore && (view.sort || start + pageSize >= records.length)) app.fetchMore(entity);
      block.querySelector('[data-no-match]').hidden = records.length > 0 || hasMore;
      if (!block.querySelector('.pager')) return;
      block.querySelector('[data-count]').textContent = records.length
        ? `${start + 1}–${start + shown.length} of ${records.length}${hasMore ? '+' : ''}`
        : 'None found';
      block.querySelector('.pager-buttons').hidden = records.length <= pageSize;
      block.querySelector('[data-page="-1"]').disabled = start === 0;
      block.querySelector('[data-page="1"]').disabled = start + pageSize >= records.length;
    }

    block.addEventListener('input', () => {
      view.page = 0;
      draw();
    });
    block.addEventListener('click', ({ target }) => {
      const button = target.closest('[data-page], [data-sort]');
      if (!button) return;
      const { page, sort } = button.dataset;
      if (sort) {
        Object.assign(view, { page: 0, sort, direction: sort === view.sort ? -view.direction : 1 });
        block.querySelector('[aria-sort]')?.removeAttribute('aria-sort');
        button.parentElement.setAttribute('aria-sort', view.direction > 0 ? 'ascending' : 'descending');
      } else view.page += Number(page);
      draw();
      // A button that has just been disabled would drop the keyboard's place.
      if (button.disabled) block.querySelector('[data-page]:enabled')?.focus();
    });
    document.addEventListener('records', draw);
    draw();
  }

  for (const block of document.querySelectorAll('[data-collection]')) setUp(block);
})();
