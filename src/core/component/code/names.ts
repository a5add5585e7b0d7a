import type { ComponentPlan } from '../plan.ts';
import { type CodeTarget, FLAVOURS } from './target.ts';

export const pascalCase = (name: string): string =>
  name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());

/** Globals and imports that the code or its tests use, which a component of the same name would hide. */
const TAKEN =
  /^(Array|Boolean|Children|CustomEvent|Error|Event|Math|Node|Number|Object|Omit|Partial|Primitive|Promise|Props|Record|String|ReactNode|ReactElement|Component|(Keyboard|Mouse)Event)$/;

/** What the component is called in code. */
export function identifierOf({ name, kind }: ComponentPlan): string {
  const identifier = pascalCase(name);
  return TAKEN.test(identifier) ? identifier + pascalCase(kind) : identifier;
}

/** Where a component's files go, from the components' folder. */
export interface Paths {
  /** Its own folder with a closing slash, or nothing. */
  dir: string;
  /** A file's name before its extension. `suffix` is for a second component that goes with it. */
  stem(suffix?: string): string;
  /** `ts` or `js`. */
  script: string;
  test: string;
  /** How its test starts the path to it. */
  fromTest: string;
  /** What an import of a script ends in. */
  importEnding: string;
}

export function pathsOf({ name }: ComponentPlan, { naming, flavour, typescript, stack }: CodeTarget): Paths {
  const stem = (suffix?: string): string => {
    const whole = suffix ? `${name}-${suffix}` : name;
    return naming.startsWith('pascal') ? pascalCase(whole) : whole;
  };
  const dir = naming.endsWith('folder') ? `${stem()}/` : '';
  const script = typescript ? 'ts' : 'js';
  const jsx = FLAVOURS[flavour].framework === 'react' ? 'x' : '';
  const { apart, suffix } = stack.tests;
  return {
    dir,
    stem,
    script,
    test: `${dir}${apart ? '__tests__/' : ''}${stem()}.${suffix}.${script}${jsx}`,
    fromTest: apart ? '../' : './',
    importEnding: stack.needsExtensions ? '.js' : '',
  };
}
