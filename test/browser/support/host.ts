import http from "node:http";
import type { AddressInfo } from "node:net";
import type { Locator, Page } from "playwright-core";
import sirv from "sirv";
import { SITE } from "../../support/site";
import { launchChromium } from "./chromium";

/** Univer checks a sheet's validation when it is next idle, and logs this if the sheet has been deleted by then. */
const LATE_VALIDATION = /cannot find current worksheet.*validatorRanges/s;

export interface HostOptions {
  /** Start without the example house. */
  readonly empty?: boolean;
  readonly theme?: string;
  readonly paneWidth?: number;
  readonly height?: number;
}

export interface Host {
  readonly page: Page;
  readonly pane: Locator;
  /** Uncaught errors, console errors and blocked outside requests. A test should end with none. */
  readonly problems: string[];
  close(): Promise<void>;
}

/** Serves the built site on loopback and opens the browser host in Chromium. No request leaves the machine. */
export async function openHost({ empty, theme, paneWidth = 320, height = 900 }: HostOptions = {}): Promise<Host> {
  const server = http.createServer(sirv(SITE));
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const browser = await launchChromium();
  const close = async (): Promise<void> => {
    await browser.close();
    server.close();
  };
  try {
    const context = await browser.newContext({ viewport: { width: 1100 + paneWidth, height } });
    const page = await context.newPage();
    const problems: string[] = [];
    page.setDefaultTimeout(90_000);
    page.on("pageerror", (error) => problems.push(error.stack ?? error.message));
    page.on("console", (message) => {
      if (message.type() === "error" && !LATE_VALIDATION.test(message.text())) problems.push(message.text());
    });
    await context.route(
      (url) => url.origin !== origin,
      (route) => {
        problems.push(`Outside request: ${route.request().url()}`);
        return route.abort();
      },
    );
    await page.goto(`${origin}/?${new URLSearchParams({ ...(empty && { empty: "" }), ...(theme && { theme }) })}`);
    await page.addStyleTag({ content: `body > #pane { width: ${paneWidth}px }` });
    await page.waitForFunction("window.sunsheet || document.querySelector('.notice[role=alert]')");
    if (!(await page.evaluate("'sunsheet' in window")))
      throw new Error(`The host did not start: ${problems.join("\n")}`);
    return { page, pane: page.locator("#pane"), problems, close };
  } catch (error) {
    await close();
    throw error;
  }
}
