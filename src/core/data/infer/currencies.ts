const SIGNS: Record<string, string> = {
  R$: 'BRL',
  US$: 'USD',
  CA$: 'CAD',
  C$: 'CAD',
  AU$: 'AUD',
  A$: 'AUD',
  NZ$: 'NZD',
  HK$: 'HKD',
  MX$: 'MXN',
  $: 'USD',
  '£': 'GBP',
  '€': 'EUR',
  '¥': 'JPY',
  '￥': 'JPY',
  円: 'JPY',
  元: 'CNY',
  '₹': 'INR',
  '₩': 'KRW',
  '₽': 'RUB',
  руб: 'RUB',
  '₴': 'UAH',
  грн: 'UAH',
  '₺': 'TRY',
  '₪': 'ILS',
  zł: 'PLN',
  Kč: 'CZK',
};

const CODES = new Set(Intl.supportedValuesOf('currency'));
// These codes are far more often plain words or units.
for (const word of ['ALL', 'TOP', 'CUP', 'PEN', 'MAD', 'GEL', 'SOS', 'BOB', 'KGS', 'AMD']) CODES.delete(word);

/** The ISO code for a sign or a code that stands alone. */
export const currencyNamed = (text: string): string | undefined =>
  CODES.has(text) ? text : Object.hasOwn(SIGNS, text) ? SIGNS[text] : undefined;

/** The currency that a heading or a number format mentions, as in `Price (€)` or `total_usd`. */
export function currencyIn(text: string): string | undefined {
  const words = text.match(/[A-Z]{0,2}\$|\p{Sc}|\p{L}+/gu) ?? [];
  const upper = (word: string): string => (/^(usd|eur|gbp|chf|jpy|cad|aud)$/i.test(word) ? word.toUpperCase() : word);
  return words.map((word) => currencyNamed(upper(word))).find(Boolean);
}
