import type { Flow } from './flow.ts';
import { isQuestion, type QuestionStop } from './path.ts';
import type { Position } from './resolve.ts';
import { ifKnown } from './steps.ts';

export function quote(text: string, platform: string = process.platform): string {
  if (/^[\w+:./-][\w@+=:,./-]*$/.test(text) && !(platform === 'win32' && text.includes(','))) return text;
  // Single quotes keep everything literal in POSIX shells and in PowerShell; only the quote itself differs.
  return `'${text.replaceAll("'", platform === 'win32' ? "''" : "'\\''")}'`;
}

const flag = (id: string, text: string): string => `--${id}${text.startsWith('-') ? '=' : ' '}${quote(text)}`;

function flagsOf({ question, answer = '', state }: QuestionStop): string[] {
  if (question.isSwitch) return question.parse(answer, state) ? [`--${question.id}`] : [];
  const shown = question.conceal?.(answer) ?? answer;
  return (question.isList ? shown.split('\n') : [shown]).map((text) => flag(question.id, text));
}

function isNeeded({ question, answer, state, past }: QuestionStop): boolean {
  // In a repeat each value of a flag stands for one round, so only the last can be left out.
  const isImplied = question.implied && !past && answer === ifKnown(() => question.default(state));
  return answer !== undefined && !question.local && !isImplied;
}

/** A question that was quiet in one round would take the value meant for a later one, so its default is spelled out. */
function holdingItsPlace(stop: QuestionStop, index: number, stops: readonly QuestionStop[]): QuestionStop {
  const { question, answer, state, past } = stop;
  const isAnsweredLater = stops.slice(index).some((it) => it.question === question && it.answer !== undefined);
  return answer === undefined && past && isAnsweredLater ? { ...stop, answer: question.default(state) } : stop;
}

/** The commands that do the same again with nobody at the terminal. An included flow gets its own, first. */
export function repeatCommands(flow: Flow, { behind, state }: Position): string[] {
  const extra = (state && ifKnown(() => flow.extraFlags?.(state))) ?? {};
  const answered = behind.filter(isQuestion).map(holdingItsPlace).filter(isNeeded);
  const included = new Set(answered.map(({ command }) => command).filter((command) => command !== flow.command));
  return [...included, flow.command].map((command) => {
    const added = command === flow.command ? extra : {};
    const given = answered.filter((stop) => stop.command === command && !(stop.question.id in added)).flatMap(flagsOf);
    return ['draftline', command, ...Object.entries(added).map(([id, text]) => flag(id, text)), ...given, '--yes'].join(
      ' ',
    );
  });
}
