import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll } from 'vitest';

export const USER = 'ada@example.test';
export const PASSWORD = '?c0rrect h&rse/Ü';
export const COOKIE = 'c00k1e-5f0b7a9d41e3';
export const TOKEN = 't0ken.9c1d77e0b2a64f58';

const page = (title, body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title><main><h1>${title}</h1>${body}</main>`;

const EMAIL = '<label>Email <input type="email" name="user"></label>';
const SECRET = '<label>Password <input type="password" name="password"></label>';
const form = (action, fields) => `<form method="post" action="${action}">${fields}<button>Sign in</button></form>`;
const SIGN_UP = `<form method="post" action="/register">${EMAIL}${SECRET}<button>Create account</button></form>`;
const LOGIN = `<form><input name="search" aria-label="Search"></form>${SIGN_UP}${form('/login', EMAIL + SECRET)}`;

const TWO_STEPS = `<div id="step">${EMAIL}</div><button disabled>Next</button><script>
  const button = document.querySelector('button');
  document.oninput = () => { button.disabled = false; };
  let user;
  button.onclick = async () => {
    const { value } = document.querySelector('input');
    if (!user) return void (user = value, step.innerHTML = '${SECRET}');
    const answer = await fetch('/api/login', { method: 'POST', body: new URLSearchParams({ user, password: value }) });
    if (!answer.ok) return step.insertAdjacentHTML('beforeend', '<p role="alert">Not this time</p>');
    localStorage.auth = await answer.text();
    sessionStorage.tab = 'first';
    document.body.textContent = 'Welcome';
  };
</script>`;

/** A site with a members' area. `requests` lists all that it was asked for, as "POST /login". */
export async function membersSite(extraOnLogin = '') {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    requests.push(`${method} ${url}`);
    const send = (status, body = '', more = {}) =>
      response.writeHead(status, { 'content-type': 'text/html', ...more }).end(body);
    const sent = new URLSearchParams(await text(request));
    const isRight = sent.get('user') === USER && sent.get('password') === PASSWORD;
    const isIn = headers.cookie?.includes(`sid=${COOKIE}`) || headers.authorization === `Bearer ${TOKEN}`;
    const route = `${method} ${url.replace(/\?.*/, '')}`;

    if (route === 'GET /') return send(200, page('Club', '<a href="/account">Account</a> <a href="/login">Log in</a>'));
    if (route === 'GET /plain') return send(200, page('News', `<form>${EMAIL}<button>Subscribe</button></form>`));
    if (route === 'GET /login') return send(200, page('Sign in', LOGIN + extraOnLogin));
    if (route === 'GET /steps') return send(200, page('Sign in', TWO_STEPS));
    if (route === 'GET /strict') return send(200, page('Sign in', form('/code', EMAIL + SECRET)));
    if (route === 'POST /code') return send(200, page('Code', '<input autocomplete="one-time-code">'));
    if (route === 'POST /api/login') return isRight ? send(200, JSON.stringify({ token: TOKEN })) : send(401);
    if (route === 'POST /login') {
      if (isRight) return send(303, '', { location: '/account', 'set-cookie': `sid=${COOKIE}; HttpOnly` });
      return send(200, page('Sign in', `<p class="error">Wrong email or password</p>${LOGIN}`));
    }
    if (route === 'GET /account') {
      if (!isIn) return send(302, '', { location: '/login' });
      return send(
        200,
        page('Your account', `<a href="/">Club</a><script>console.error('No plan for ${COOKIE}')</script>`),
      );
    }
    if (route !== 'GET /staging') return send(404);
    if (headers.authorization === `Basic ${Buffer.from(`${USER}:${PASSWORD}`).toString('base64')}`) {
      return send(200, page('Staging', '<p>Not for the public.</p>'));
    }
    send(401, 'No', { 'www-authenticate': 'Basic realm="staging"' });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}
