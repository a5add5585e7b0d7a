import { capitalise } from '../text/words.ts';
import type { Voice } from './options.ts';

export interface VoiceGuide {
  label: string;
  summary: string;
  rules: string[];
  /** Each takes a noun as it stands in the middle of a sentence. */
  saved(noun: string): string;
  deleted(noun: string): string;
  empty(plural: string): string;
  failed(what: string): string;
  retry: string;
}

/** The stock messages of a prototype come from here, so the tone that was approved is the one that is built. */
export const VOICE_GUIDES: Record<Voice, VoiceGuide> = {
  plain: {
    label: 'Plain',
    summary: 'Short and direct, with no flourish.',
    rules: ['Lead with what happened.', 'Use everyday words and short sentences.', 'No exclamation marks.'],
    saved: (noun) => `${capitalise(noun)} saved`,
    deleted: (noun) => `${capitalise(noun)} deleted`,
    empty: (plural) => `No ${plural} yet`,
    failed: (what) => `We couldn’t ${what}`,
    retry: 'Check your connection, then try again.',
  },
  friendly: {
    label: 'Friendly',
    summary: 'Like a helpful person talking to you.',
    rules: ['Say "you" and "we".', 'Reassure first, then explain.', 'Be warm, but never joke about a failure.'],
    saved: (noun) => `All set, your ${noun} is saved`,
    deleted: (noun) => `Done, that ${noun} is gone`,
    empty: (plural) => `Your ${plural} will live here`,
    failed: (what) => `Sorry, we couldn’t ${what}`,
    retry: 'Nothing is lost. Give it another go in a moment.',
  },
  formal: {
    label: 'Formal',
    summary: 'Precise and impersonal.',
    rules: ['Write full statements, with no contractions.', 'Name the object exactly.', 'Avoid "we" and "I".'],
    saved: (noun) => `The ${noun} has been saved`,
    deleted: (noun) => `The ${noun} has been deleted`,
    empty: (plural) => `No ${plural} have been added`,
    failed: (what) => `Unable to ${what}`,
    retry: 'The server did not respond. Try again shortly.',
  },
};
