import type { VoiceGuide } from '../../system/voices.ts';
import { entityIdOf, findEntity, findScreen } from '../lookup.ts';
import type { Design, Transition } from '../schema.ts';
import { nounsOf } from './kind.ts';

/** The message that a transition shows on arrival, if it shows one. */
export function feedbackOf(
  design: Design,
  { from, effect, feedback }: Transition,
  voice: VoiceGuide,
): string | undefined {
  if (feedback !== undefined || !effect) return feedback;
  const screen = findScreen(design, from.screen);
  const entity = screen && findEntity(design, entityIdOf(screen));
  const noun = entity ? nounsOf(entity).one : 'change';
  return effect === 'delete' ? voice.deleted(noun) : voice.saved(noun);
}
