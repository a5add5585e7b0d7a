import { readFileSync } from 'node:fs';
import { Eta } from 'eta';
import { escapeMarkdown } from '../text/markdown.ts';
import { shippedFile } from './installation.ts';

const options = { views: shippedFile('templates'), cache: true, autoTrim: [false, false] as [false, false] };
const html = new Eta(options);
const markdown = new Eta({ ...options, escapeFunction: (value) => escapeMarkdown(String(value)) });

// A line that holds only control code (`<% ... %>`) leaves no empty line behind.
for (const engine of [html, markdown]) {
  engine.readFile = (path) => readFileSync(path, 'utf8').replace(/^[ \t]*(<%(?![=~])(?:(?!%>).)*%>)\r?\n/gms, '$1');
}

/** Fills `templates/<name>.eta`. `<%= %>` escapes for the file's language: Markdown for `.md`, else HTML. */
export const fillTemplate = (name: string, data: object): string =>
  (name.endsWith('.md') ? markdown : html).render(`${name}.eta`, data);

/** A file from `templates/` that is written out as it is. */
export const readTemplate = (name: string): string => readFileSync(shippedFile('templates', name), 'utf8');
