import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/browsers.js';

/** Starts Chromium for one test file, and returns a function that opens a page of some width. */
export function useChromium(launchOptions) {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium(launchOptions);
  });
  afterAll(() => browser?.close());
  return async (width, options = {}) => {
    const page = await browser.newPage({ viewport: { width, height: 700 }, ...options });
    onTestFinished(() => page.close());
    return page;
  };
}

export const resize = (page, width) => page.setViewportSize({ width, height: 700 });

/** Media query listeners run before the next frame is drawn. */
export const nextFrame = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
