/** As a choice for a role: none of the team's tokens, so Draftline proposes a value. */
export const NO_TOKEN = 'none';

/** The roles that decide how a product looks. The user confirms each whose match is doubtful; the rest follow from them. */
export const KEY_ROLES = [
  { role: '--color-brand', id: 'brand', label: 'Brand colour', what: 'your main colour, for buttons and links' },
  { role: '--color-bg', id: 'page', label: 'Page colour', what: 'the background of a page' },
  { role: '--color-fg', id: 'text', label: 'Text colour', what: 'the colour of ordinary text' },
  { role: '--color-fg-muted', id: 'quiet-text', label: 'Quiet text', what: 'the colour of less important text' },
  { role: '--color-border', id: 'border', label: 'Line colour', what: 'the colour of dividing lines' },
  { role: '--color-success', id: 'success', label: 'Success', what: 'the colour for things that went well' },
  { role: '--color-warning', id: 'warning', label: 'Warning', what: 'the colour for warnings' },
  { role: '--color-danger', id: 'danger', label: 'Danger', what: 'the colour for errors' },
  { role: '--color-info', id: 'info', label: 'Information', what: 'the colour for notices' },
  { role: '--font-body', id: 'typeface', label: 'Typeface', what: 'the typeface of ordinary text' },
  { role: '--font-display', id: 'heading-typeface', label: 'Heading typeface', what: 'the typeface of headings' },
] as const;
