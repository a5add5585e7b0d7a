import { readFileSync } from 'node:fs';
import { dependencyFile } from '../workspace/installation.ts';
import { fillTemplate } from '../workspace/templates.ts';

interface IconSet {
  icons: Record<string, { body: string }>;
  aliases: Record<string, { parent: string }>;
}

let lucide: IconSet | undefined;

/** The shapes of a Lucide icon on a 24 by 24 grid. An unknown name gives a plain circle. */
export function iconBody(name: string): string {
  lucide ??= JSON.parse(readFileSync(dependencyFile('@iconify-json/lucide/icons.json'), 'utf8')) as IconSet;
  return (lucide.icons[lucide.aliases[name]?.parent ?? name] ?? lucide.icons.circle)?.body ?? '';
}

/** Inline SVG, hidden from screen readers. */
export const icon = (name: string): string => fillTemplate('components/icon.svg', { body: iconBody(name) }).trim();
