import type { Rule } from '../rule.ts';
import { altText } from './accessibility/alt-text.ts';
import { cssMeaning } from './accessibility/css-meaning.ts';
import { fakeStructure } from './accessibility/fake-structure.ts';
import { faultyMarkup } from './accessibility/faulty-markup.ts';
import { fieldGroup } from './accessibility/field-group.ts';
import { fieldLabel } from './accessibility/field-label.ts';
import { fieldNote } from './accessibility/field-note.ts';
import { linkTarget } from './accessibility/link-target.ts';
import { linkText } from './accessibility/link-text.ts';
import { mediaAlternative } from './accessibility/media-alternative.ts';
import { tableStructure } from './accessibility/table-structure.ts';
import { textLanguage } from './accessibility/text-language.ts';
import { vagueName } from './accessibility/vague-name.ts';
import { garbledText } from './content/garbled-text.ts';
import { translationKey } from './content/translation-key.ts';
import { hardToRead } from './ux/hard-to-read.ts';
import { linkSurprise } from './ux/link-surprise.ts';

/** What an expert reviewer would point out on reading a page. */
export const ADVISORY_RULES: readonly Rule[] = [
  linkText,
  linkSurprise,
  linkTarget,
  altText,
  vagueName,
  fieldLabel,
  fieldNote,
  fieldGroup,
  fakeStructure,
  tableStructure,
  faultyMarkup,
  cssMeaning,
  mediaAlternative,
  hardToRead,
  textLanguage,
  garbledText,
  translationKey,
];
