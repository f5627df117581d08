import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { afterAll } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  const path = process.env.CHROMIUM_PATH ?? onPath;
  if (!path) throw new Error('The browser tests need Chromium. Put it on PATH, or name it in CHROMIUM_PATH.');
  return path;
}

let launched: Promise<Browser> | undefined;

afterAll(async () => (await launched)?.close());

/** One browser for the test file. */
export function useChromium(): Promise<Browser> {
  launched ??= chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
  return launched;
}
