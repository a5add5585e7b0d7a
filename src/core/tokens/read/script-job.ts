import type { Job } from './child.ts';

type Data = Record<string, unknown>;

export interface ScriptInput {
  path: string;
  /** The file's text, already decoded. */
  code: string;
}

export type ScriptOutput =
  | { isTailwind: boolean; json: string; baseStyles: Data[]; absent: string[]; files: string[] }
  | { error: string; line: number };

/** Runs a Tailwind config or a module of tokens, in JavaScript or TypeScript, and gives its values as JSON. */
export const evaluateScript: Job<ScriptInput, ScriptOutput> = async ({ path, code }, load) => {
  const { createJiti }: typeof import('jiti') = load('jiti');
  const absent: string[] = [];
  const virtualModules: Data = {};
  // Stands in for a plugin or a package that is not installed. Whatever is asked of it gives itself again.
  const nothing: Data = new Proxy(
    Object.assign(() => {}),
    {
      get: (_, key) => {
        if (key === Symbol.iterator) return () => [].values();
        return key === 'then' ? undefined : key === Symbol.toPrimitive || key === 'toJSON' ? () => '\0' : nothing;
      },
      apply: () => nothing,
    },
  );
  const isData = (value: unknown): value is Data =>
    typeof value === 'object' && value !== null && !Array.isArray(value);
  const merge = (base: unknown, own: unknown): unknown => {
    if (!isData(base) || !isData(own)) return own ?? base;
    return Object.fromEntries(Object.keys({ ...base, ...own }).map((key) => [key, merge(base[key], own[key])]));
  };

  async function run(): Promise<{ exported: Data; optional(name: string): Data; files: string[] }> {
    const jiti = createJiti(path, { fsCache: false, virtualModules, tsconfigPaths: true });
    const optional = (name: string): Data => (jiti.esmResolve(name, { try: true }) ? jiti(name) : {});
    try {
      const exported = (await jiti.evalModule(code, { filename: path, async: true, forceTranspile: true })) as Data;
      return { exported, optional, files: Object.keys(jiti.cache).filter((file) => !file.includes('node_modules')) };
    } catch (error) {
      const name = String(error).match(/Cannot find (?:module|package) '([^./'][^']*)'/)?.[1];
      if (!name || absent.includes(name)) throw error;
      absent.push(name);
      virtualModules[name] = nothing;
      return run();
    }
  }

  function resolveTheme(config: Data, optional: (name: string) => Data): { theme: Data; baseStyles: Data[] } {
    const flatten = (it: Data): Data[] => [
      ...[it.presets ?? []].flat().flatMap((preset) => (isData(preset) ? flatten(preset) : [])),
      it,
    ];
    const configs = flatten(config);
    const themes = configs.map((it) => (isData(it.theme) ? it.theme : {}));
    const defaults = optional('tailwindcss/defaultTheme');
    const section = (name: string, withDefault: boolean): unknown => {
      const replaced = themes.findLast((it) => name in it)?.[name] ?? (withDefault ? defaults[name] : undefined);
      return [replaced, ...themes.map((it) => (it.extend as Data | undefined)?.[name])].map(evaluated).reduce(merge);
    };
    const theme = (keys: string, otherwise?: unknown): unknown => {
      const [name = '', ...rest] = keys.split(/[.[\]]/).filter(Boolean);
      return rest.reduce((found, key) => (found as Data | undefined)?.[key], section(name, true)) ?? otherwise;
    };
    const evaluated = (value: unknown): unknown => {
      if (typeof value !== 'function') return value;
      return value(Object.assign(theme, { theme, colors: optional('tailwindcss/colors'), breakpoints: () => ({}) }));
    };
    const baseStyles: Data[] = [];
    const api = new Proxy({ addBase: (styles: Data) => baseStyles.push(styles), theme } as Data, {
      get: (own, key: string) => own[key] ?? (() => ({})),
    });
    for (const plugin of configs.flatMap((it) => [it.plugins ?? []].flat() as Data[])) {
      try {
        const handler: unknown = plugin.handler ?? plugin;
        if (typeof handler === 'function') handler(api);
      } catch {
        // Only the variables that a plugin adds are wanted here, and it may need more of Tailwind than that.
      }
    }
    const names = themes
      .flatMap((it) => Object.keys({ ...it, ...(it.extend as Data) }))
      .filter((name) => name !== 'extend');
    return { theme: Object.fromEntries(names.map((name) => [name, section(name, false)])), baseStyles };
  }

  try {
    const { exported, optional, files } = await run();
    const main = await (exported.default ?? exported.tokens ?? exported);
    const isTailwind =
      isData(main) &&
      (/tailwind/i.test(path.split(/[\\/]/).at(-1) ?? '') ||
        isData((main.theme as Data | undefined)?.extend) ||
        Array.isArray(main.content));
    const { theme, baseStyles } = isTailwind ? resolveTheme(main, optional) : { theme: main, baseStyles: [] };
    const json = JSON.stringify(theme, (_, value) => {
      if (typeof value !== 'function') return value;
      return isTailwind ? value({ opacityValue: undefined, opacityVariable: undefined }) : null;
    });
    return { isTailwind, json, baseStyles: JSON.parse(JSON.stringify(baseStyles)), absent, files };
  } catch (error) {
    const { message = String(error), stack = '' } = error as Partial<Error>;
    const line = Number(`${message}${stack}`.split(`${path}:`)[1]?.match(/^\d+/)?.[0] ?? 1);
    return { error: message.split('\n')[0]?.trim() ?? '', line };
  }
};
