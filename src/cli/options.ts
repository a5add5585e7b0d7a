import type { Command } from 'commander';

/** The flags that every flow takes. */
export interface SharedOptions {
  yes?: boolean;
  answers?: string;
  json?: boolean;
  plain?: boolean;
  dryRun?: boolean;
  verbose?: boolean;
}

export const addSharedOptions = (command: Command): Command =>
  command
    .optionsGroup('For every command:')
    .option('-y, --yes', 'take the default of every unanswered question; it approves nothing')
    .option('--answers <file>', 'read answers from a JSON file, by flag name')
    .option('--json', 'print one JSON object, and ask nothing')
    .option('--plain', 'numbered prompts, for screen readers and pipes')
    .option('--dry-run', 'say what would be done, and write nothing')
    .option('--verbose', 'show where an error happened')
    .helpOption('-h, --help', 'show this help');
