import type { Files } from '../../workspace/generated.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import type { ComponentPlan } from '../plan.ts';
import { tokensFiles } from './css/tokens-file.ts';
import { fillCode } from './fill.ts';
import { hasScript, htmlSources } from './flavours/html.ts';
import { reactSources } from './flavours/react.ts';
import { singleFileSources } from './flavours/single-file.ts';
import { templateOf } from './flavours/sources.ts';
import { formatCode } from './format.ts';
import { toJavaScript } from './javascript.ts';
import type { CodeTarget } from './target.ts';
import { type View, viewOf } from './view.ts';

const SOURCES = { react: reactSources, vue: singleFileSources, svelte: singleFileSources, html: htmlSources };

/** The cases are the same in every framework. Only `setup`, which shows the component, differs. */
function testOf(plan: ComponentPlan, view: View): string {
  const { framework } = view;
  const data = {
    ...view,
    react: framework === 'react',
    vue: framework === 'vue',
    svelte: framework === 'svelte',
    html: framework === 'html',
    hasScript: hasScript(plan),
    spy: view.jest ? 'jest' : 'vi',
    /** A call of `setup` with these props, or in plain HTML with the example that has them. */
    show: (example: string, props: string) => `setup(${framework === 'html' ? `'${example}'` : `{ ${props} }`})`,
  };
  return fillCode('tests/file.ts', { ...data, body: fillCode(`tests/${templateOf(plan.kind)}.ts`, data) });
}

/** Every file of a component's code, by its path from the components' folder. The component itself is first. */
export async function codeFiles(workspace: Workspace, plan: ComponentPlan, target: CodeTarget): Promise<Files> {
  const view = viewOf(plan, target);
  const { files, keyframes = [] } = SOURCES[view.framework](plan, target, view);
  const sources = { ...files, ...(target.testRunner !== 'none' && { [view.test]: testOf(plan, view) }) };
  const formatted: Files = {};
  for (const [path, text] of Object.entries(sources))
    formatted[path] = await formatCode(path, target.typescript ? text : toJavaScript(path, text), target);
  return { ...formatted, ...(await tokensFiles(workspace, target, keyframes)) };
}
