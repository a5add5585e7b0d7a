/** Scripts that only look at a page, by the name of the fact that each gives. A site's page is read by all of them. */
export const READERS = {};

export type ReadFacts = { [Name in keyof typeof READERS]: Awaited<ReturnType<(typeof READERS)[Name]>> };
