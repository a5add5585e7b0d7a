// Search engines cut by width, not by letters. These are the lengths that usually fit.
export const MAX_TITLE_LENGTH = 60;
export const DESCRIPTION_LENGTH = { least: 40, most: 160 };
