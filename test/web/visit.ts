import axe from 'axe-core';
import { readFileSync } from 'node:fs';
import { type Browser, chromium, type Locator, type Page } from 'playwright-core';
import { findProgram } from '../../scripts/rig/programs';
import { Installation } from '../support/installation';

const CHROMIUM = process.env.CHROMIUM
  ? findProgram(process.env.CHROMIUM)
  : findProgram(
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      chromium.executablePath(),
    );
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const [WIDE, NARROW] = [
  { width: 1440, height: 900 },
  { width: 390, height: 844 },
];
/** Chromium itself reports every refusal by the API, even one that a page expects and shows. */
const REFUSAL = /^Failed to load resource: the server responded with a status of 4/;

/** One person at a browser. */
export class Visit {
  /** Errors on the console, crashes, and requests to another host. */
  readonly faults: string[] = [];
  expectsRefusals = false;

  constructor(
    readonly page: Page,
    url: string,
  ) {
    page.on('pageerror', (error) => this.faults.push(String(error)));
    page.on(
      'request',
      (request) =>
        request.url().includes(url) || request.url().startsWith('data:') || this.faults.push(request.url()),
    );
    page.on('console', (message) => {
      if (message.type() === 'error' && !(this.expectsRefusals && REFUSAL.test(message.text())))
        this.faults.push(`${message.text()} ${message.location().url}`);
    });
  }

  async signIn(key: string) {
    await this.page.locator('input[type=password]').fill(key);
    await this.page.keyboard.press('Enter');
    await this.page.getByRole('navigation').waitFor();
  }

  async signOut() {
    await this.button('Account').click();
    await this.page.getByRole('menuitem', { name: 'Sign out' }).click();
    await this.button('Sign in').waitFor();
  }

  showUnits(units: 'SI' | 'US') {
    return this.page.getByRole('banner').getByText(units, { exact: true }).click();
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  link(name: string | RegExp) {
    return this.page.getByRole('link', { name, exact: true });
  }

  card(name: string | RegExp) {
    return this.page.getByRole('region', { name, exact: true });
  }

  /** By its path in the document. */
  field(name: string) {
    return this.page.locator(`[name="${name}"]`);
  }

  sees(text: string | RegExp, within: Locator | Page = this.page) {
    return within.getByText(text).first().waitFor();
  }

  async rows(table: string) {
    const rows = this.page.getByRole('table', { name: table, exact: true }).locator('tbody tr');
    await rows.first().waitFor();
    return (await rows.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
  }

  async confirm(label: string, button = this.button(label)) {
    await button.click();
    const dialog = this.page.getByRole('dialog');
    await dialog.getByRole('button', { name: label, exact: true }).click();
    await dialog.waitFor({ state: 'detached' });
  }

  async drop(name: string, content: string) {
    const dataTransfer = await this.page.evaluateHandle(
      ([text, fileName]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], fileName));
        return transfer;
      },
      [content, name],
    );
    await this.page.locator('.drop').dispatchEvent('drop', { dataTransfer });
  }

  async download(start: () => Promise<unknown>) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  downloadFromMenu(item: string) {
    return this.download(async () => {
      await this.button('Download').click();
      await this.page.getByRole('menuitem', { name: item }).click();
    });
  }

  /** Presses Tab until the focus is there. */
  async tabTo(target: Locator) {
    await target.waitFor();
    for (
      let presses = 0;
      !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      if (presses > 150) throw new Error(`Tab never reaches ${target}`);
      await this.page.keyboard.press('Tab');
    }
  }

  /**
   * Holds the view, on a phone and on a desktop, to axe and to the width of the screen.
   * With SCREENSHOTS set to a directory, it also leaves a picture of each there.
   */
  async inspect(name: string) {
    const { page } = this;
    await page.getByText('Loading…').first().waitFor({ state: 'detached' });
    await page.evaluate(axe.source);
    for (const size of [NARROW, WIDE]) {
      await page.setViewportSize(size);
      await page.evaluate(() =>
        Promise.all(
          document
            .getAnimations()
            .filter(({ effect }) => effect.getTiming().iterations === 1)
            .map(({ finished }) => finished.catch(() => null)),
        ),
      );
      const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
      if (process.env.SCREENSHOTS)
        await page.screenshot({
          path: `${process.env.SCREENSHOTS}/${name}-${size.width}.png`,
          fullPage: true,
          caret: 'initial',
        });
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      this.faults.push(
        ...serious.map(
          ({ id, nodes }) => `${name} at ${size.width}: ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
        ),
      );
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      if (width > size.width) this.faults.push(`${name} is ${width} wide on a screen of ${size.width}`);
    }
  }
}

export interface Stage {
  site: Installation;
  /** A new browser at a path, signed in with the key if one is given. With `beside`, a new tab of that browser. */
  visit: (path: string, key?: string, beside?: Visit) => Promise<Visit>;
}

/** Tests in Chromium against a server of their own. Each also fails on any fault of its visits. */
export function inChromium(name: string, settings: object, tests: (stage: Stage) => void) {
  (CHROMIUM ? describe : describe.skip)(name, () => {
    let browser: Browser;
    const visits: Visit[] = [];
    const stage: Stage = {
      site: undefined,
      async visit(path, key, beside) {
        const { url } = stage.site.server;
        const context =
          beside?.page.context() ??
          (await browser.newContext({ baseURL: url, viewport: WIDE, locale: 'en-GB' }));
        const page = await context.newPage();
        page.setDefaultTimeout(60_000);
        const visit = new Visit(page, url);
        visits.push(visit);
        await page.goto(path);
        if (key !== undefined) await visit.signIn(key);
        return visit;
      },
    };
    beforeAll(async () => {
      stage.site = new Installation(settings);
      [browser] = await Promise.all([
        chromium.launch({ executablePath: CHROMIUM, args: FLAGS }),
        stage.site.start(),
      ]);
    });
    afterEach(async () => {
      const ended = visits.splice(0);
      await Promise.all(ended.map(({ page }) => page.context().close()));
      expect(ended.flatMap(({ faults }) => faults)).toEqual([]);
    });
    afterAll(() => Promise.all([browser?.close(), stage.site.remove()]));
    tests(stage);
  });
}
