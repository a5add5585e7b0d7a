import { decoded } from '../address.ts';

const SIGN_OUT =
  /\b(log|sign)[ _-]?(me )?(out|off)\b|\bend[ _-]?session\b|abmelden|ausloggen|d[ée]connexion|d[ée]connecter|cerrar[ _-]sesi[óo]n|uitloggen|logga ut|wyloguj|выйти|ログアウト|退出|注销|登出|로그아웃/i;
const DESTROYS =
  '(?:delete|destroy|erase|wipe|purge|remove|revoke|deactivate|terminate|unsubscribe|trash|discard|löschen|entfernen|supprimer|eliminar|borrar|excluir|verwijderen)';
const ENDS =
  '(?:cancel|close|reset|empty|clear|drop)[ _-](?:my |your |this |the )?(?:account|subscription|order|booking|plan|membership|data|database|history|all|everything)';
const STARTS_DESTRUCTIVELY = new RegExp(
  `^\\W*(?:(?:yes|permanently),? )?(?:${DESTROYS}|${ENDS})(?!\\p{L})|löschen$|削除|删除|삭제|удалить`,
  'iu',
);
// A whole part of the address, or a verb and its object: `/posts/3/delete`, `?action=remove`, `/delete-account`.
const DESTRUCTIVE_PART = new RegExp(
  `^(?:\\w+[_-])?(?:${DESTROYS}|${ENDS}|cancel|del|add-to-cart)(?:[_-][\\w-]+|account|user|item|post|all)?$`,
  'i',
);
const ARTICLE = /\.(html?|md|txt|pdf)$|\/(docs?|blog|help|guides?|manual|reference|articles?|wiki|news)\//i;

const partsOf = (url: URL): string[] =>
  decoded(`${url.pathname.replace(/\.\w+$/, '')}/${url.search}/${url.hash.startsWith('#/') ? url.hash : ''}`)
    .replace(/(?<=[a-z])(?=[A-Z])/g, '-')
    .split(/[/?#&=]+/);

export const signsOut = (name: string): boolean => SIGN_OUT.test(name) && name.length < 40;

/** Going by what a control says. */
export const soundsDestructive = (name: string): boolean => STARTS_DESTRUCTIVELY.test(name.trim());

/** Going by the address alone. A page that only describes the action, such as `/docs/delete.html`, is safe. */
export function isRiskyAddress(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const url = new URL(address);
  const parts = partsOf(url);
  if (parts.some(signsOut)) return true;
  return (url.search !== '' || !ARTICLE.test(url.pathname)) && parts.some((part) => DESTRUCTIVE_PART.test(part));
}

/** Whether opening a link could end the session or change data, so that it is neither followed nor checked. */
export function isRiskyLink({
  url,
  name = '',
  hasMethod,
}: {
  url: string;
  name?: string;
  hasMethod?: boolean;
}): boolean {
  if (hasMethod || signsOut(name) || isRiskyAddress(url)) return true;
  if (!soundsDestructive(name) || !URL.canParse(url)) return false;
  const { pathname, search } = new URL(url);
  // "Delete account" may lead to a static file that deletes as it loads; "DELETE" in a manual's index does not.
  return (
    search !== '' ||
    !ARTICLE.test(pathname) ||
    (/^\p{Lu}\p{Ll}+( \p{Ll}+){0,2}$/u.test(name) && /\.html?$/.test(pathname))
  );
}

export const looksLikeSignIn = (url: string): boolean =>
  /(^|[/._#-])(log[_-]?[io]n|sign[_-]?[io]n|sso|saml2?|oauth2?|auth|authorize|authenticate|sessions?\/new|anmelden|connexion)([/._?-]|$)/i.test(
    url.replace(/^https?:\/\//, '').replace(/\?[^#]*/, ''),
  );
