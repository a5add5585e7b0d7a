// Keeps the sample records, and shows the one that the address names: detail.html?tool=3
(() => {
  const { key, today, entities } = window.prototypeData;
  const { depth, root } = document.documentElement.dataset;
  // A copy that was shared as one file has no addresses of its own, and supplies these in their place.
  const host = window.prototypeHost ?? {
    query: () => location.search,
    go: (address) => location.assign(address),
    asset: (path) => root + path,
  };

  // Storage can be switched off, as it is in some mail and file previews.
  const memory = {
    read(name) {
      try {
        return JSON.parse(sessionStorage.getItem(`${key}:${name}`));
      } catch {
        return null;
      }
    },
    write(name, value) {
      try {
        sessionStorage.setItem(`${key}:${name}`, JSON.stringify(value));
      } catch {}
    },
  };

  const kept = (entity) => (depth === 'data-fed' ? entities[entity]?.fetched : memory.read(`records:${entity}`));
  const all = (entity) => kept(entity) ?? entities[entity]?.records ?? [];
  const picked = (entity) => new URLSearchParams(app.query()).get(entity);
  const inHand = (entity) => all(entity).find(({ id }) => id === picked(entity)) ?? all(entity)[0];

  /** What a new record takes from the way here, such as the service and the time that were picked. */
  function inherited(entity) {
    const query = new URLSearchParams(app.query());
    const takenFor = ({ id, entity: target, tones }) =>
      target ? picked(target) && titleOf(target, inHand(target)) : (query.get(id) ?? Object.keys(tones ?? {})[0]);
    return Object.fromEntries(entities[entity].fields.map((field) => [field.id, takenFor(field) ?? null]));
  }

  const titleOf = (entity, record) => format(entities[entity].fields[0], record?.values[entities[entity].fields[0].id]);

  function withChange(records, { effect, id, values, picture }) {
    if (effect === 'create') return [{ id, values, picture }, ...records];
    if (effect === 'delete') return records.filter((it) => it.id !== id);
    return records.map((it) => (it.id === id ? { ...it, values: { ...it.values, ...values } } : it));
  }

  function change(entity, effect, typed) {
    if (!entities[entity]) return;
    const records = all(entity);
    const isNew = effect === 'create';
    const id = isNew ? String(Math.max(0, ...records.map((record) => Number(record.id))) + 1) : inHand(entity)?.id;
    const values = isNew ? { ...inherited(entity), ...typed } : typed;
    const { picture } = entities[entity].records[0];
    memory.write(`records:${entity}`, withChange(records, { effect, id, values, picture }));
  }

  function format(field, value) {
    if (value === null || value === undefined || value === '') return '';
    if (typeof value === 'boolean') return value ? 'Yes' : 'No';
    if (typeof value === 'number' && !field.plain) {
      return value.toLocaleString('en-US', field.currency ? { style: 'currency', currency: field.currency } : {});
    }
    if (field.type === 'date' && /^\d{4}-\d\d-\d\d$/.test(value)) {
      const year = value.slice(0, 4) === today.slice(0, 4) ? undefined : 'numeric';
      return new Date(value).toLocaleDateString('en-US', { month: 'short', day: 'numeric', year, timeZone: 'UTC' });
    }
    return field.type === 'link' ? String(value).replace(/^https?:\/\//, '') : String(value);
  }

  function element(text, className = '', tag = 'span') {
    return Object.assign(document.createElement(tag), { textContent: text, className });
  }

  function avatar(name, size = 'sm') {
    const words = name
      .replace(/^Dr\.? /, '')
      .split(/\s+/)
      .slice(0, 2);
    const tint = ([...name].reduce((sum, letter) => sum + letter.codePointAt(0), 0) % 4) + 1;
    const initials = words
      .map((word) => [...word][0])
      .join('')
      .toUpperCase();
    return Object.assign(element(initials, `avatar avatar-${size} tint-${tint}`), { ariaHidden: 'true' });
  }

  function valueNodes(field, value) {
    const text = format(field, value);
    if (!text) return [element('–', 'value-none')];
    if (field.tones) return [element(text, `badge badge-${field.tones[text] ?? 'neutral'}`)];
    return field.type === 'person' ? [avatar(text), element(text)] : [element(text)];
  }

  /** Makes one slot show its part of a record. */
  function fill(slot, entity, record) {
    const { fields } = entities[entity];
    const field = fields.find(({ id }) => id === slot.dataset.field);
    if (field) slot.replaceChildren(...valueNodes(field, record.values[field.id]));
    else if ('title' in slot.dataset) slot.textContent = titleOf(entity, record);
    else if (slot.dataset.face)
      slot.replaceChildren(avatar(String(record.values[slot.dataset.face] ?? titleOf(entity, record)), 'md'));
    else if (record.image)
      slot.replaceChildren(Object.assign(element('', '', 'img'), { src: host.asset(record.image), alt: '' }));
    else slot.innerHTML = record.picture;
  }

  function fillAll(item, entity, record) {
    for (const slot of item.querySelectorAll('[data-field], [data-title], [data-picture], [data-face]'))
      fill(slot, entity, record);
  }

  /** Shows the record in hand wherever the page is about one. */
  function showInHand() {
    for (const slot of document.querySelectorAll('[data-of]')) {
      const record = inHand(slot.dataset.of);
      if (record) fill(slot, slot.dataset.of, record);
    }
  }

  const app = {
    entities,
    memory,
    all,
    inHand,
    inherited,
    withChange,
    change,
    format,
    element,
    titleOf,
    fillAll,
    isRealistic: depth !== 'click-through',
    query: host.query,
    go: host.go,
  };
  window.prototypeApp = app;
  showInHand();
  document.addEventListener('records', showInHand);
})();
