import { rule } from '../../rule.ts';
import { advise } from './advice.ts';

export const altText = rule({
  id: 'alt-text',
  category: 'accessibility',
  severity: 'low',
  title: 'A text alternative does not help',
  needs: ['altTexts'],
  check: ({ altTexts }) =>
    advise(altTexts, {
      'file-name': (alt) => ({
        title: "An image's text alternative is a file name",
        detail: `"${alt}" is a file name. Say what the image shows or does.`,
        wcag: ['1.1.1'],
        severity: 'medium',
      }),
      'stand-in': (alt) => ({
        title: "An image's text alternative is a placeholder",
        detail: `"${alt}" could be any image. Say what this one shows or does.`,
        wcag: ['1.1.1'],
        severity: 'medium',
      }),
      vague: (alt) => ({
        title: "An image's text alternative is vague",
        detail: `"${alt}" names only the kind of image. Say what it shows or does.`,
      }),
      long: (length) => ({
        title: "An image's text alternative is very long",
        detail: `It has ${length} characters, read out in one go. Keep it short, and put the rest in the page.`,
      }),
      repeats: (alt) => ({
        title: "An image's text alternative repeats the text beside it",
        detail: `"${alt}" is read out twice. Describe the image, or give it alt="".`,
      }),
      contradicts: (text) => ({
        title: 'An image is marked as decoration, yet has text',
        detail: `"${text}" is on an image with an empty alt or no role. Make it the alt of a plain image, or remove it.`,
      }),
      spacer: (alt) => ({
        title: 'A decorative image is read out',
        detail: `"${alt}" is read out for an image that only decorates. Give it alt="".`,
        wcag: ['1.1.1'],
      }),
    }),
});
