export interface Framework {
  name: string | undefined;
  /** It runs on a development server, whose many small files and reload channel are not the site's own. */
  isInDevelopment: boolean;
  /** Forms that post to this site with no token against forgery, on a site whose framework asks for one. */
  unguardedForms: number[];
}

/** Runs among the page's own variables. The more particular framework comes before the one that it is built on. */
export function readFramework(): Framework {
  const has = (selector: string): boolean => document.querySelector(selector) !== null;
  const defines = (...names: string[]): boolean => names.some((name) => name in globalThis);
  const roots = [document, ...document.querySelectorAll('body > *, #root, #app')];
  const rootHas = (prefix: RegExp): boolean => roots.some((root) => Object.keys(root).some((key) => prefix.test(key)));
  const generator = document.querySelector<HTMLMetaElement>('meta[name="generator" i]')?.content ?? '';
  const signs: [string, boolean][] = [
    ['Next.js', defines('__NEXT_DATA__', '__next_f') || has('#__NEXT_DATA__, script[src*="/_next/"]')],
    ['Nuxt', defines('__NUXT__') || has('#__nuxt')],
    ['SvelteKit', Object.keys(globalThis).some((key) => key.startsWith('__sveltekit')) || has('#svelte-announcer')],
    ['Remix', defines('__remixContext')],
    ['React Router', defines('__reactRouterContext')],
    ['Astro', /^Astro/.test(generator) || has('astro-island')],
    ['Gatsby', has('#___gatsby')],
    [
      'WordPress',
      /^WordPress/.test(generator) ||
        has('[src*="/wp-content/"], link[href*="/wp-content/"], link[rel="https://api.w.org/"]'),
    ],
    [
      'Rails',
      has('meta[name="csrf-param"], input[name="authenticity_token"], [data-turbo-track], [data-turbolinks-track]'),
    ],
    ['Django', has('input[name="csrfmiddlewaretoken"]')],
    ['Angular', has('[ng-version]')],
    ['Vue', rootHas(/^__vue/)],
    ['React', rootHas(/^(__reactContainer|_reactRootContainer|_reactListening)/)],
    ['Svelte', defines('__svelte')],
    ['Sphinx', defines('DOCUMENTATION_OPTIONS')],
  ];
  const name =
    signs.find(([, isSeen]) => isSeen)?.[0] ??
    (generator.match(/^\p{L}[\p{L}.]{1,20}\p{L}( \p{L}{2,20}){0,2}/u)?.[0] || undefined);

  // Turbo and rails-ujs add the page's token to what they send.
  const sendsToken = (form: HTMLFormElement): boolean =>
    has('meta[name="csrf-token"]:not([content=""])') &&
    (form.matches('[data-remote="true"]') || (defines('Turbo') && !form.closest('[data-turbo="false"]')));
  const isUnguarded = (form: HTMLFormElement): boolean =>
    form.matches('[method="post" i]') &&
    new URL(form.getAttribute('action') ?? '', document.baseURI).origin === location.origin &&
    !form.querySelector<HTMLInputElement>('input[name="authenticity_token"]')?.value &&
    !sendsToken(form);
  return {
    name,
    isInDevelopment: has(
      'script[src*="/@vite/client"], nextjs-portal, script[src*="next-devtools"], script[src*="hmr-client"], script[src*="react-refresh"], script[src*="webpack-dev-server"], astro-dev-toolbar, style[data-vite-dev-id], style[data-sveltekit]',
    ),
    unguardedForms:
      name === 'Rails' ? [...document.forms].flatMap((form, index) => (isUnguarded(form) ? index : [])) : [],
  };
}
