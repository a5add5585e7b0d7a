import { fit, hang, type Line, line, span, type Tone } from '../../core/text/lines.ts';

const LABEL = 14;

/** A label and its text, for receipts. */
export const fact = (label: string, text: string, width: number, tone?: Tone): Line[] =>
  hang(fit(line(label, 'muted'), LABEL), text, width, tone);

/** Never broken or cut, so that it can be copied or clicked. */
export const pathFact = (label: string, path: string): Line => [...fit(line(label, 'muted'), LABEL), span(path)];
