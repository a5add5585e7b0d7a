import { isRiskyLink, signsOut } from '../../crawl/caution.ts';
import { type Seen, tryClick } from './click.ts';
import { tryChoice, tryForm, tryTyping } from './fields.ts';
import { tryHover } from './hover.ts';
import type { Control } from './in-page/controls.ts';
import { tryLink } from './link.ts';
import type { Stage } from './stage.ts';

export type Trial = (stage: Stage) => Promise<Seen>;

export const isLeftAlone = ({ name, url }: Control): boolean =>
  signsOut(name) || (url !== undefined && isRiskyLink({ url, name }));

/** The ways in which a control is used, each on the page as it was loaded. */
export function trialsOf(control: Control): Trial[] {
  switch (control.type) {
    case 'form':
      return (['empty', 'invalid', 'valid', 'extreme'] as const).map(
        (filling) => (stage) => tryForm(stage, control, filling),
      );
    case 'text':
      return (['valid', 'empty', 'extreme'] as const).map((filling) => (stage) => tryTyping(stage, control, filling));
    case 'choice':
      return [(stage) => tryChoice(stage, control)];
    case 'hover':
      return [(stage) => tryHover(stage, control)];
    case 'link':
      return [(stage) => tryLink(stage, control)];
    default:
      return [(stage) => tryClick(stage, control)];
  }
}
