import { transform } from 'sucrase';

const SCRIPT = /^<script([^\n]*)>\n(.*?)^<\/script>/gms;
const PROPS = /^interface Props \{\n(.*?)^\}\n/ms;
const PROP = /^((?:\s*\/\*\*.*\*\/\n)?)\s*(\w+)(\??): (.+);$/gm;
const CONSTRUCTORS: [type: RegExp, name: string][] = [
  [/\[\]$/, 'Array'],
  [/^(string$|')/, 'String'],
  [/^(number$|\d)/, 'Number'],
  [/^boolean$/, 'Boolean'],
  [/=>/, 'Function'],
  [/\['class'\]/, '[String, Array, Object]'],
];

function withoutTypes(code: string, isJsx: boolean): string {
  // The comment on a type would outlive it.
  const bare = code.replace(/^\s*\/\*\*(?:(?!\*\/).)*\*\/\n(?=\s*(export )?(type|interface) )/gms, '\n');
  return transform(bare, {
    transforms: isJsx ? ['typescript', 'jsx'] : ['typescript'],
    jsxRuntime: 'preserve',
    disableESTransforms: true,
    keepUnusedImports: true,
  }).code.replace(/^import \{\s*\} from .*\n/gm, '');
}

function runtimeProp(_: string, comment: string, name: string, optional: string, type: string): string {
  const constructorName = CONSTRUCTORS.find(([pattern]) => pattern.test(type))?.[1] ?? 'Object';
  const settings = [
    ...(optional ? [] : ['required: true']),
    ...(type.includes(' | ') ? [`validator: (value) => [${type.replaceAll(' |', ',')}].includes(value)`] : []),
  ];
  return `${comment}${name}: ${settings.length ? `{ type: ${constructorName}, ${settings.join(', ')} }` : constructorName},`;
}

/** Without types, Vue has to be told of props and events in values. */
function declaredAtRuntime(script: string): string {
  const props = script.match(PROPS)?.[1]?.replace(PROP, runtimeProp);
  return script
    .replace('defineProps<Props>()', () => `defineProps({\n${props}})`)
    .replace(
      /defineEmits<\{(.*?)\}>\(\)/s,
      (_, events: string) => `defineEmits(${JSON.stringify(events.match(/\w+(?=: \[)/g))})`,
    );
}

/** The templates are TypeScript. This gives the same file for a project that has none. */
export function toJavaScript(path: string, text: string): string {
  if (/\.jsx?$/.test(path)) return withoutTypes(text, path.endsWith('x'));
  if (!/\.(vue|svelte)$/.test(path)) return text;
  return text.replace(SCRIPT, (_, attributes: string, script: string) => {
    const code = withoutTypes(path.endsWith('.vue') ? declaredAtRuntime(script) : script, false);
    return `<script${attributes.replace(/ (lang|generics?)="[^"]*"/g, '')}>\n${code}</script>`;
  });
}
