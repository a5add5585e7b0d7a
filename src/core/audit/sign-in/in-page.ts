/** What a page shows of a sign-in. */
export interface Sight {
  hasUsername: boolean;
  hasPassword: boolean;
  /** Its address, title, heading or button speaks of signing in. */
  saysSignIn: boolean;
  /** It asks for a one-time code or a CAPTCHA. */
  wantsMore: boolean;
  /** The error that it shows. */
  complaint: string;
  /** A link or button that may lead to the form. */
  hasWayIn: boolean;
}

export const MARK = 'data-draftline-sign-in';

/** Runs in the page, so it may use nothing from outside itself. It marks what it finds with the attribute `mark`. */
export function lookForForm(mark: string): Sight {
  const SIGN_IN =
    /(sign|log)[\s_-]?[io]n\b|anmeld|einlogg|connexion|iniciar sesi|entrar|accedi|inloggen|登录|登入|ログイン|로그인|войти/i;
  const within = (root: Document | ShadowRoot): Element[] =>
    [...root.querySelectorAll('*')].flatMap((it) => (it.shadowRoot ? [it, ...within(it.shadowRoot)] : [it]));
  const everything = within(document);
  for (const element of everything) element.removeAttribute(mark);
  const isShown = (element: Element): boolean => {
    const { width, height, right } = element.getBoundingClientRect();
    const isVisible = element.checkVisibility({ checkOpacity: true, checkVisibilityCSS: true });
    return isVisible && width > 2 && height > 2 && right > 0 && !element.closest('[aria-hidden=true]');
  };
  const shown = <T extends HTMLElement>(selector: string): T[] =>
    everything.filter((it) => it.matches(selector) && isShown(it)) as T[];
  const wordsOf = (it: HTMLElement): string =>
    (it.textContent?.trim() || (it as HTMLInputElement).value || it.ariaLabel || '').replace(/\s+/g, ' ').trim();
  const nameOf = (it: HTMLInputElement): string =>
    [it.name, it.id, it.autocomplete, it.placeholder, it.ariaLabel, it.labels?.[0]?.textContent].join(' ');

  const inputs = shown<HTMLInputElement>('input:enabled:not([readonly])');
  const passwords = inputs.filter(({ type }) => type === 'password');
  const isAlone = (it: HTMLInputElement): boolean => passwords.filter(({ form }) => form === it.form).length === 1;
  const candidates = passwords.filter((it) => isAlone(it) || it.autocomplete === 'current-password');
  // Filling in a form that makes a new account would change the site's data.
  const NEW_ACCOUNT = /sign[\s-]?up|regist|create|join/i;
  const buttonsBy = (field: HTMLInputElement): HTMLElement[] =>
    shown('button, input[type=submit], input[type=image], input[type=button], [role=button]').filter(
      (it) =>
        (!field.form || field.form.contains(it) || (it as HTMLButtonElement).form === field.form) &&
        field.compareDocumentPosition(it) & (Node.DOCUMENT_POSITION_FOLLOWING | Node.DOCUMENT_POSITION_DISCONNECTED),
    );
  const submitOf = (field: HTMLInputElement): HTMLElement | undefined => {
    const buttons = buttonsBy(field).filter((it) => !/\b(with|show|hide|forgot|cancel|passkey)\b/i.test(wordsOf(it)));
    const submits = field.form ? buttons.filter((it) => /^(submit|image)$/.test((it as HTMLButtonElement).type)) : [];
    const leadsOn = (it: HTMLElement): boolean =>
      SIGN_IN.test(wordsOf(it)) || /next|continue|submit/i.test(wordsOf(it));
    return submits.find(leadsOn) ?? buttons.find(leadsOn) ?? submits[0];
  };
  const signsUp = (field: HTMLInputElement): boolean => {
    const words = wordsOf(submitOf(field) ?? field.ownerDocument.createElement('i'));
    return NEW_ACCOUNT.test(words) && !SIGN_IN.test(words);
  };
  const password = candidates.find((it) => !signsUp(it));

  const texts = inputs.filter(
    (it) => /^(text|email|tel|number)$/.test(it.type) && !/search|newsletter/i.test(nameOf(it)),
  );
  const code = texts.find((it) =>
    /one-time-code|\b(t?otp|2fa|mfa)|verification|authenticator|captcha/i.test(nameOf(it)),
  );
  const isUsername = (it: HTMLInputElement): boolean =>
    it.type === 'email' || /user|e-?mail|login|account|identifier|phone/i.test(nameOf(it));
  const near = texts.filter((it) =>
    password
      ? it.form === password.form && inputs.indexOf(it) < inputs.indexOf(password)
      : !signsUp(it) &&
        !passwords.some(({ form }) => form === it.form) &&
        !it.closest('footer') &&
        !it.form?.querySelector('textarea'),
  );
  const usable = near.filter((it) => it !== code);
  const username = password ? (usable.findLast(isUsername) ?? usable.at(-1)) : usable.find(isUsername);
  const field = password ?? username;
  const submit = field && submitOf(field);
  const wayIn = shown('a[href], button').find(
    (it) =>
      wordsOf(it).length < 24 &&
      SIGN_IN.test(wordsOf(it)) &&
      (it instanceof HTMLAnchorElement ? it.origin === location.origin : !(it as HTMLButtonElement).form),
  );
  for (const [role, element] of Object.entries({ wayIn, submit, username, password }))
    element?.setAttribute(mark, role);

  const complaints = shown('[role=alert], [class*=error i], [id*=error i], [class*=danger i], .invalid-feedback');
  const headings = shown('h1, h2, legend').map(wordsOf);
  return {
    hasUsername: username !== undefined,
    hasPassword: password !== undefined,
    saysSignIn: SIGN_IN.test(
      [location.pathname, location.hash, document.title, ...headings, submit && wordsOf(submit)].join(' '),
    ),
    wantsMore: code !== undefined || shown('iframe[src*=captcha]:not([src*=invisible]), .cf-turnstile').length > 0,
    complaint: complaints.map(wordsOf).find((words) => words && words.length < 200) ?? '',
    hasWayIn: wayIn !== undefined,
  };
}
