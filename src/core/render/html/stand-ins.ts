import { blockKind } from '../../design/blocks/index.ts';
import { type Scene, type Staged, sceneOf } from '../../design/scene.ts';
import { STATES } from '../../design/schema.ts';
import type { VoiceGuide } from '../../system/voices.ts';
import { fillTemplate } from '../../workspace/templates.ts';

const NO_ACCESS = {
  failed: true,
  icon: 'lock',
  title: 'You do not have access to this',
  body: 'Ask an administrator for access.',
  action: undefined,
};

type Draw = (staged: Staged) => string;

/** The screen's own empty and error states, whether or not they were chosen as pages, and a refusal like them. */
function messagesOf({ design, screen }: Scene, voice: VoiceGuide, draw: Draw): Record<string, string> {
  const blocks = screen.blocks.filter(({ type }) => blockKind(type).region !== 'overlay');
  const whole = { ...screen, blocks, states: [...STATES] };
  const [empty, error] = (['empty', 'error'] as const).map((state) =>
    sceneOf(design, whole, state, voice).blocks.find(({ kind }) => kind.type === 'empty-state'),
  );
  if (!empty || !error) return {};
  const permission = { ...error, content: { ...error.content, ...NO_ACCESS } };
  return { empty: draw(empty), error: draw(error), permission: draw(permission) };
}

/** What takes the place of each block that waits for records. The first of them holds the messages for all. */
export function standInsFor(scene: Scene, voice: VoiceGuide, draw: Draw): Map<Staged, string> {
  const waiting = scene.blocks.filter(({ kind, loading }) => kind.loads && !loading);
  const losesHeading = waiting.some(({ kind }) => kind.isHeading);
  return new Map(
    waiting.map((staged, index) => [
      staged,
      fillTemplate('mocks/stand-ins.html', {
        skeleton: draw({ ...staged, block: { ...staged.block, id: `${staged.block.id}--skeleton` }, loading: true }),
        messages: index ? {} : messagesOf(scene, voice, draw),
        heading: !index && losesHeading && scene.screen.title,
      }).trim(),
    ]),
  );
}
