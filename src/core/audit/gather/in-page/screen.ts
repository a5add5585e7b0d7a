import type { Kit } from './kit.ts';

/** What a person sees at a glance. */
export interface Screen {
  /** There is nothing to read or use where the content should be. */
  blankAt?: string;
  /** The words of a screen that shows nothing but an error. */
  error?: { selector: string; text: string; isNotFound: boolean };
  spinners: string[];
  /** It is a sign-in form and little else. */
  asksToSignIn: boolean;
  hasControls: boolean;
  hasDarkScheme: boolean;
  letters: number;
  heading: string;
}

export function readScreen({ selectorOf, isVisible, visible, ownText, all }: Kit): Screen {
  const body = document.body ?? document.documentElement;
  const [main = body] = visible('main, [role="main"]');
  const wordsOf = (element: HTMLElement): string =>
    // innerText lays the page out again, which a long page does not need to show that it has words.
    ((element.textContent?.length ?? 0) > 20_000 && element.querySelectorAll('*').length > 300
      ? (element.textContent ?? '')
      : (element.innerText ?? '')
    ).trim();
  const said = wordsOf(main);
  const THINGS = 'img, svg, canvas, video, audio, iframe, frame, object, embed, input, button, select, textarea';
  const isBlank = (part: HTMLElement): boolean =>
    !wordsOf(part) &&
    ![...part.querySelectorAll(THINGS)].some(isVisible) &&
    ![part, ...part.querySelectorAll('*')].some(
      (it) => it.shadowRoot?.childElementCount || getComputedStyle(it).backgroundImage.includes('url'),
    );
  const outlet = document.querySelector<HTMLElement>('main, [role="main"]');
  const blank = [body, ...(outlet?.checkVisibility() ? [outlet] : [])].find(isBlank);

  const NOT_FOUND =
    /^\W*(?:(?:error|oops|sorry)\W*)?(?:404\b|(?:(?:the |this |that )?(?:page|route) )?(?:(?:was |is )?not found|could(?: not|n.t) be found|does(?: not|n.t) exist)|unknown (?:page|route)|no such page)/i;
  const BROKEN =
    /^\W*(?:(?:error|oops|sorry)\W*)?(?:50[0-4]\b|internal (?:server )?error|(?:unexpected )?application error|something (?:has )?(?:went|gone) wrong|we.re sorry, but something|service unavailable|bad gateway|an? (?:unexpected )?error (?:has )?occurred|unhandled (?:runtime )?error|fatal error|there has been a critical error|error establishing a database|whitelabel error|this page couldn.t load|traceback \(most recent)/i;
  const headings = [...main.querySelectorAll<HTMLElement>('h1, h2')].slice(0, 4).filter(isVisible).slice(0, 2);
  const lead = [...headings, main].find(
    (it) => said.length < 600 && (NOT_FOUND.test(wordsOf(it)) || BROKEN.test(wordsOf(it))),
  );
  const overlay = document.querySelector('vite-error-overlay, #webpack-dev-server-client-overlay');
  const error = overlay
    ? {
        selector: selectorOf(overlay),
        text: overlay.shadowRoot?.querySelector('.message-body')?.textContent ?? 'a build error',
        isNotFound: false,
      }
    : lead && {
        selector: selectorOf(lead),
        text: wordsOf(lead).split('\n')[0] ?? '',
        isNotFound: NOT_FOUND.test(wordsOf(lead)),
      };

  const BUSY = '[aria-busy="true"], [role="progressbar"]:not([aria-valuenow]), progress:indeterminate';
  const NAMED =
    '[class*="spin" i], [class*="loader" i], [class*="loading" i], [class*="skeleton" i], [id*="spinner" i], [id*="loading" i]';
  const turns = (element: Element): boolean =>
    element
      .getAnimations({ subtree: true })
      .some(({ effect }) => effect?.getComputedTiming().iterations === Number.POSITIVE_INFINITY);
  const waits = (element: Element): boolean =>
    /^(loading|fetching|please wait|saving|sending|processing|checking|searching|submitting|uploading|updating|calculating|verifying|signing in)\b[^.!?:]{0,40}(\.\.\.|…)$|^loading$/i.test(
      ownText(element),
    );
  const isSpinner = (element: Element): boolean =>
    element.matches(BUSY) ||
    waits(element) ||
    (/(^|[\s_-])(spinner|loader|loading|skeleton)([\s_-]|$)/i.test(`${element.getAttribute('class')} ${element.id}`) &&
      (element.textContent ?? '').trim().length < 40 &&
      !element.matches('img[loading], html, body') &&
      (turns(element) || (/spinner/i.test(element.getAttribute('class') ?? '') && element.childElementCount === 0)));
  const brief = [...body.querySelectorAll('p, div, span, td, li, button, h2')].filter(({ firstChild, lastChild }) =>
    /^\s*(load|fetch|please w|sav|send|process|check|search|submit|up[ld]|calc|verif|sign)/i.test(
      `${firstChild?.nodeValue ?? lastChild?.nodeValue}`,
    ),
  );
  const spinners = [...new Set([...all(`${BUSY}, ${NAMED}`), ...brief])].filter(
    // One below the fold may be waiting for the visitor to scroll.
    (it) =>
      isSpinner(it) && isVisible(it) && !it.closest('pre, code') && it.getBoundingClientRect().top < innerHeight * 2,
  );

  const mentionsDark = (sheet: CSSStyleSheet): boolean => {
    try {
      return [sheet, ...sheet.cssRules].some((it) =>
        /prefers-color-scheme/.test((it as CSSMediaRule).media?.mediaText ?? ''),
      );
    } catch {
      return false;
    }
  };
  return {
    blankAt: blank && selectorOf(blank),
    error: error && { ...error, text: error.text.slice(0, 160) },
    spinners: spinners
      .filter(
        (it) =>
          !spinners.some((other) => other !== it && other.parentElement !== it.parentElement && other.contains(it)) &&
          !spinners.includes(it.parentElement as HTMLElement),
      )
      .slice(0, 3)
      .map(selectorOf),
    asksToSignIn:
      visible('input[type="password"]').length === 1 &&
      visible('input, select, textarea').length <= 5 &&
      said.length < 600,
    hasControls: visible('button, input[type="submit"], input[type="button"], [role="button"], [onclick]').length > 0,
    hasDarkScheme:
      /dark/.test(getComputedStyle(document.documentElement).colorScheme) ||
      [...document.styleSheets].some(mentionsDark),
    letters: wordsOf(body).length,
    heading: headings[0] ? wordsOf(headings[0]).slice(0, 80) : '',
  };
}

/** The buttons and badges that development servers lay over a page are not part of it. */
export function hideDevTools(): void {
  const sheet = new CSSStyleSheet();
  const tools =
    'nextjs-portal, astro-dev-toolbar, #nuxt-devtools-container, #__vue-devtools-container__, #vue-inspector-container, #svelte-inspector-host, .profiler-results, #djDebug, #wpadminbar';
  sheet.replaceSync(`${tools} { display: none !important }`);
  if (document.querySelector(tools)) document.adoptedStyleSheets.push(sheet);
}

export const formsAt = ({ selectorOf }: Kit, indexes: number[]): string[] =>
  indexes.flatMap((index) => (document.forms[index] ? selectorOf(document.forms[index]) : []));
