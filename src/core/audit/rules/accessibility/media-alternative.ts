import { rule } from '../../rule.ts';
import { advise } from './advice.ts';

export const mediaAlternative = rule({
  id: 'media-alternative',
  category: 'accessibility',
  severity: 'low',
  title: 'Sound or video leaves some people out',
  needs: ['media'],
  check: ({ media }) =>
    advise(media, {
      'no-captions': () => ({
        title: 'A video has no captions',
        detail: 'It has no captions track, and the page offers no transcript. Add <track kind="captions">.',
        cause: 'captions',
        wcag: ['1.2.2'],
        severity: 'medium',
      }),
      'transcript-only': () => ({
        title: 'A video has no captions',
        detail: 'It has no captions track. If it has speech, add <track kind="captions">.',
        cause: 'captions',
      }),
      'no-transcript': () => ({
        title: 'A recording has no transcript',
        detail: 'The page offers no text for this audio. Put a transcript, or a link to one, beside it.',
        wcag: ['1.2.1'],
        severity: 'medium',
      }),
      autoplay: (tag) => ({
        title: 'Sound plays by itself',
        detail: `This <${tag}> talks over a screen reader. Remove autoplay, or start it muted.`,
      }),
      unstoppable: (tag) => ({
        title: 'Sound plays by itself and cannot be stopped',
        detail: `This <${tag}> has no controls. Remove autoplay, start it muted, or add controls.`,
        cause: 'autoplay',
        wcag: ['1.4.2'],
        severity: 'medium',
      }),
      'unnamed-embed': () => ({
        title: 'Embedded content has no text alternative',
        detail: 'This <embed> has no name. Give it a title, and link to its content.',
      }),
    }),
});
