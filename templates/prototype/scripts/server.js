// Asks for records and sends changes: to the live API when scripts/api.js names one, or else to the scenario's fixtures.
(() => {
  const app = window.prototypeApp;
  const { scenarios, endpoints, fixtures } = window.prototypeMocks;
  const baseUrl = window.prototypeApi.baseUrl.replace(/\/$/, '');
  const isEmbedded = Boolean(window.prototypeHost) || location.protocol === 'file:';
  const METHODS = { create: 'POST', update: 'PATCH', delete: 'DELETE' };

  async function ask(address, options) {
    try {
      const response = await fetch(address, options);
      return { status: response.status, body: await response.json().catch(() => null) };
    } catch {
      return { status: 0, body: null };
    }
  }

  // A plain file server answers 200 at once, so the page supplies the status and the wait that the scenario declares.
  async function askFixture(entity, scenario, cursor) {
    const { httpStatus, latencyMs } = scenarios[scenario];
    const path = `api-fixtures/${entity}/${scenario}${cursor ? `.${cursor}` : ''}.json`;
    const [{ status, body }] = await Promise.all([
      isEmbedded
        ? { status: 200, body: fixtures[path] }
        : ask(`${document.documentElement.dataset.root}mocks/${path}?scenario=${scenario}`),
      new Promise((done) => setTimeout(done, latencyMs)),
    ]);
    return { status: status === 200 ? httpStatus : status, body };
  }

  const isGood = ({ status }) => status >= 200 && status < 300;
  const faultOf = ({ status, body }) => ({ status, message: body?.error?.message, param: body?.error?.param });
  const keysOf = (entity) => Object.entries(endpoints[entity].keys);

  /** One page of records, or a fault. */
  async function list(entity, cursor) {
    const answer = await (baseUrl
      ? ask(baseUrl + endpoints[entity].path + (cursor ? `?cursor=${encodeURIComponent(cursor)}` : ''))
      : askFixture(entity, server.scenario === 'validation' ? 'success' : server.scenario, cursor));
    if (!isGood(answer) || !Array.isArray(answer.body?.data)) return { fault: faultOf(answer) };
    const { data, has_more, next_cursor } = answer.body;
    const records = data.map((row) => ({
      id: String(row.id),
      values: Object.fromEntries(keysOf(entity).map(([field, key]) => [field, row[key] ?? null])),
    }));
    return { records, cursor: has_more && next_cursor !== cursor && next_cursor, isPartial: answer.status === 206 };
  }

  function sendLive(entity, effect, id, values) {
    const given = keysOf(entity).flatMap(([field, key]) => (field in values ? [[key, values[field]]] : []));
    return ask(baseUrl + endpoints[entity].path + (effect === 'create' ? '' : `/${encodeURIComponent(id)}`), {
      method: METHODS[effect],
      ...(effect !== 'delete' && {
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify(Object.fromEntries(given)),
      }),
    });
  }

  /** Gives the fault, if there was one, with the field that it is about. */
  async function send(entity, effect, id, values) {
    const hasNoFields = effect === 'delete' && server.scenario === 'validation';
    const answer = await (baseUrl
      ? sendLive(entity, effect, id, values)
      : askFixture(entity, hasNoFields ? 'success' : server.scenario));
    if (isGood(answer)) return undefined;
    const fault = faultOf(answer);
    return { ...fault, field: keysOf(entity).find(([, key]) => key === fault.param)?.[0] };
  }

  const query = new URLSearchParams(app.query());
  const known = (id) => (Object.hasOwn(scenarios, id) ? id : undefined);
  const remembered = known(app.memory.read('scenario')) ?? 'success';
  const server = { list, send, isLive: Boolean(baseUrl), scenario: remembered, asked: known(query.get('scenario')) };
  app.server = server;

  // Links carry the query along, where it would overrule a later choice.
  if (query.has('scenario') && !window.prototypeHost) {
    query.delete('scenario');
    history.replaceState(null, '', `${location.pathname}${query.size ? `?${query}` : ''}${location.hash}`);
  }
})();
