// The floor: start the browser and load each page, two at a time, checking nothing.
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright';

const { urls, defaults } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const browser = await chromium.launch(defaults.chromeLaunchConfig);
const waiting = urls.values();
await Promise.all(
  Array.from({ length: defaults.concurrency }, async () => {
    const page = await browser.newPage({ viewport: defaults.viewport });
    for (const url of waiting) await page.goto(url);
  }),
);
await browser.close();
