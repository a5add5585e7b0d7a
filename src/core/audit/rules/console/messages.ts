import { steadyText } from '../../address.ts';
import type { PageFacts } from '../../facts.ts';

/** Messages that a rule of their own reports, so that the general ones leave them alone. */
export const MESSAGE_KINDS = {
  hydration:
    /hydrat(ion|ed|ing)\b|Minified React error #(418|419|421|422|423|425)\b|did not match\. Server:|does not match server-rendered/i,
  'mixed-content': /^Mixed Content:/,
  'policy-violation':
    /Content[ -]Security[ -]Policy|Permissions[ -]policy violation|blocked by CORS policy|Trusted ?(Type|HTML|Script)/i,
};

export const hasOwnRule = (text: string): boolean => Object.values(MESSAGE_KINDS).some((kind) => kind.test(text));

/** A message as findings give it. One that names the page it is on is still one cause across pages. */
export function messageOf(text: string, { plan, page }: PageFacts): string {
  const own = plan.site && page.url ? new URL(plan.baseUrl).origin + page.url : undefined;
  const words = text.split(' ').map((word) => (word === own ? '(this page)' : word));
  return steadyText(words.join(' '), plan.baseUrl);
}
