import { readAltTexts } from './in-page/review/alt-texts.ts';
import { createWordCounter } from './in-page/review/common-words.ts';
import { readFieldNotes } from './in-page/review/field-notes.ts';
import { readGroups } from './in-page/review/groups.ts';
import { readLabels } from './in-page/review/labels.ts';
import { readLanguages } from './in-page/review/languages.ts';
import { readLinkTargets } from './in-page/review/link-targets.ts';
import { readLinkTexts } from './in-page/review/link-texts.ts';
import { readLinkUses } from './in-page/review/link-uses.ts';
import { readMarkup } from './in-page/review/markup.ts';
import { readMedia } from './in-page/review/media.ts';
import { readNames } from './in-page/review/names.ts';
import { readOutline } from './in-page/review/outline.ts';
import { reviewer } from './in-page/review/reviewer.ts';
import { readStyling } from './in-page/review/styling.ts';
import { readTables } from './in-page/review/tables.ts';
import { readTypography } from './in-page/review/typography.ts';
import { readTexts } from './in-page/texts.ts';

/** Scripts that only look at a page, by the name of the fact that each gives. A site's page is read by all of them. */
export const READERS = {
  linkTexts: reviewer(readLinkTexts),
  linkTargets: reviewer(readLinkTargets),
  linkUses: reviewer(readLinkUses),
  altTexts: reviewer(readAltTexts),
  names: reviewer(readNames),
  labels: reviewer(readLabels),
  fieldNotes: reviewer(readFieldNotes),
  groups: reviewer(readGroups),
  outline: reviewer(readOutline),
  tables: reviewer(readTables),
  markup: reviewer(readMarkup),
  styling: reviewer(readStyling),
  languages: reviewer(readLanguages, createWordCounter),
  media: reviewer(readMedia),
  typography: reviewer(readTypography),
  texts: readTexts,
};

export type ReadFacts = { [Name in keyof typeof READERS]: Awaited<ReturnType<(typeof READERS)[Name]>> };
