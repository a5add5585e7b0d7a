// Holds the records that were fetched. A fixture cannot change, so what a reviewer saves is laid over it.
(() => {
  const app = window.prototypeApp;
  const { server, entities, memory } = app;
  const FIRST_NEW_ID = 1_000_001;
  let lists = new Map();

  const changesTo = (entity) => (server.isLive ? [] : (memory.read(`changes:${entity}`) ?? []));

  function withArtwork(entity, record) {
    const { records } = entities[entity];
    const { picture, image } = records[(Number(record.id) - 1) % records.length] ?? records[0];
    return Number(record.id) >= FIRST_NEW_ID
      ? { ...record, picture: records[0].picture }
      : { ...record, picture, image };
  }

  function publish(entity, records) {
    const changed = changesTo(entity).reduce(app.withChange, records);
    entities[entity].fetched = changed.map((record) => withArtwork(entity, record));
  }

  /** Fetches the next page of a list. An answer that comes after the scenario has changed is dropped. */
  async function extend(entity, list) {
    list.isBusy = true;
    const { records = [], cursor, fault, isPartial } = await server.list(entity, list.cursor);
    if (lists.get(entity) !== list) return;
    Object.assign(list, { records: [...list.records, ...records], cursor, fault, isBusy: false });
    list.isPartial ||= isPartial;
    publish(entity, list.records);
  }

  async function fetchFirst(entity, list) {
    const picked = new URLSearchParams(app.query()).get(entity);
    const lacksPicked = () => picked && !app.all(entity).some(({ id }) => id === picked);
    do await extend(entity, list);
    while (lists.get(entity) === list && list.cursor && lacksPicked());
  }

  /** Starts afresh. Gives how each list fared, or nothing when a later call has taken over. */
  app.fetchAll = async (wanted) => {
    const own = new Map(wanted.map((entity) => [entity, { records: [] }]));
    lists = own;
    await Promise.all([...own].map(([entity, list]) => fetchFirst(entity, list)));
    return lists === own ? [...own.values()] : undefined;
  };

  app.hasMore = (entity) => Boolean(lists.get(entity)?.cursor);

  app.fetchMore = async (entity) => {
    const list = lists.get(entity);
    if (!list?.cursor || list.isBusy) return;
    await extend(entity, list);
    if (lists.get(entity) !== list) return;
    if (list.fault || list.isPartial) app.notify('partial');
    document.dispatchEvent(new Event('records'));
  };

  app.save = async (entity, effect, typed) => {
    const isNew = effect === 'create';
    const id = isNew ? String(FIRST_NEW_ID + changesTo(entity).length) : app.inHand(entity)?.id;
    const values = isNew ? { ...app.inherited(entity), ...typed } : typed;
    if (!id) return lists.get(entity)?.fault ?? { message: 'It is no longer here, so nothing was changed.' };
    const fault = await server.send(entity, effect, id, values);
    if (!fault && !server.isLive) memory.write(`changes:${entity}`, [...changesTo(entity), { effect, id, values }]);
    return fault;
  };

  app.chooseScenario = (id) => {
    if (id !== server.scenario) for (const entity of Object.keys(entities)) memory.write(`changes:${entity}`, null);
    server.scenario = id;
    memory.write('scenario', id);
  };
  if (server.asked) app.chooseScenario(server.asked);
})();
