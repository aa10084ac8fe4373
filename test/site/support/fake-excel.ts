import fs from "node:fs";
import path from "node:path";
import { JSDOM, ResourceLoader, VirtualConsole } from "jsdom";
import { ROOT, SITE } from "../../support/site";
import { runBatch } from "./batch";
import { FakeWorkbook } from "./fake-workbook";
import { Refusal } from "./members";

const FOLDERS = {
  "https://localhost:3000/": SITE,
  "https://appsforoffice.microsoft.com/lib/1/hosted/": path.join(ROOT, "node_modules/@microsoft/office-js/dist"),
};
const WEB_REQUEST_LIMIT = 5_000_000;
const ERROR_CODES = { 1: "#N/A", 7: "#VALUE!" };
const METHOD = { openFile: 77, readSlice: 80, closeFile: 81, batch: 93 };
const COMPRESSED = 5;
const LARGEST_SLICE = 4_194_304;
const NOT_SUPPORTED = 5000;
const INTERNAL_ERROR = 5001;
const MESSAGE_EVENT = 33;
const WORKBOOK_EVENT = 65536;
const MESSAGE = { call: [1, 1000], cancel: [1, 1001], visibility: [65536, 65539] };

export const siteText = (file) => fs.readFileSync(path.join(SITE, file), "utf8");

/** Windows hands office.js its arrays in this wrapping. */
const safeArray = (value) =>
  Array.isArray(value) ? { toArray: () => value.map(safeArray), dimensions: () => 1 } : value;

/**
 * Opens the built excel.html on Microsoft's unmodified office.js, with a fake Excel for Windows behind it. The fake
 * offers no more of the API than the manifest requires. Whatever it does not know goes into `problems`.
 */
export class FakeExcel {
  workbook = new FakeWorkbook();
  problems = [];
  scripts = [];
  /** The size in bytes of each request that reached the workbook. */
  requests = [];
  /** The workbook's bytes, for `getFileAsync`. Without them it is refused, as the docs say that it is on the web. */
  file;
  openFiles = 0;
  /** Called with the name of each action. It may throw a Refusal. */
  beforeAction = () => undefined;
  #listeners = [];
  #answers = new Map();
  #callCount = 0;

  constructor({ hidden = false, background = 0xffffff } = {}) {
    this.functions = JSON.parse(siteText("functions.json")).functions;
    const virtualConsole = new VirtualConsole();
    for (const type of ["jsdomError", "error"])
      virtualConsole.on(type, (error) => this.problems.push(error?.stack ?? error));
    const resources = Object.assign(new ResourceLoader(), { fetch: (url) => this.#fetch(url) });
    const beforeParse = (window) => {
      Object.defineProperty(window, "external", { value: this.#external(hidden, background) });
      // Browsers have these, and jsdom does not.
      Object.assign(window, { TextEncoder, TextDecoder, structuredClone });
      window.MessageChannel = class {
        port1 = { close: () => undefined };
        // The window's timers end when it closes, which Node's own channel would not.
        port2 = { postMessage: () => window.setTimeout(() => this.port1.onmessage()) };
      };
      window.HTMLCanvasElement.prototype.getContext = () => null;
      window.matchMedia = () => ({ matches: false, addEventListener() {}, removeEventListener() {} });
      window.ResizeObserver = class {
        observe = () => undefined;
        unobserve = () => undefined;
        disconnect = () => undefined;
      };
    };
    const url = "https://localhost:3000/excel.html";
    const options = { url, runScripts: "dangerously", pretendToBeVisual: true, resources, virtualConsole, beforeParse };
    this.window = new JSDOM(siteText("excel.html"), options).window;
    this.window.setInterval(() => this.#sendEvents(), 5);
  }

  #sendEvents() {
    for (const { code, worksheetId } of this.workbook.raised.splice(0)) {
      const entry = [WORKBOOK_EVENT, code, "Workbook", JSON.stringify({ worksheetId }), "", false];
      for (const listener of this.#listeners) listener(MESSAGE_EVENT, safeArray([entry]));
    }
  }

  async #fetch(url) {
    const base = Object.keys(FOLDERS).find((start) => url.startsWith(start));
    if (!base) throw new Error(`Outside request: ${url}`);
    const file = url.slice(base.length).replace(/\?.*/, "");
    if (FOLDERS[base] === SITE) this.scripts.push(file);
    return fs.readFileSync(path.join(FOLDERS[base], file));
  }

  #external(hidden, background) {
    const excelapi = /Name="ExcelApi" MinVersion="([\d.]+)"/.exec(siteText("manifest.xml"))[1];
    const answers = {
      GetAppType: 1,
      GetSolutionRef: 1,
      GetAppVersionMajor: 16,
      GetAppVersionMinor: 1,
      GetAppUILocale: "en-US",
      GetAppDataLocale: "en-US",
      GetDocUrl: "",
      GetAppCapabilities: 0,
      GetActivationMode: 0,
      GetControlIntegrationLevel: 1,
      GetInitialDisplayMode: hidden ? 1 : 2,
      GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: background }),
      GetSupportedMatrix: JSON.stringify({
        excelapi,
        sharedruntime: "1.1",
        file: "1.1",
        compressedfile: "1.1",
        customfunctions: "1.7",
      }),
      GetSettings: { Read() {}, Write() {} },
    };
    return {
      // The last field asks for a shared runtime with custom functions.
      GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
      GetLoggingAllowed: () => false,
      GetContext: () => Object.fromEntries(Object.entries(answers).map(([name, answer]) => [name, () => answer])),
      RegisterEvent: (event, _target, listener, done) => {
        if (event === MESSAGE_EVENT) this.#listeners.push(listener);
        done(safeArray([0]));
      },
      Execute: (method, args, done) => {
        if (this.#methods[method]) setImmediate(() => done(safeArray(this.#methods[method](...args))));
        else this.problems.push(`The fake Excel does not know method ${method}.`);
      },
    };
  }

  /** By office.js's codes. Each answers with a status, 0 for success, and a result. */
  #methods = {
    [METHOD.batch]: (request) => [0, [200, [], JSON.stringify(this.#reply(request))]],
    [METHOD.openFile]: (type) =>
      this.file && type === COMPRESSED ? [0, [++this.openFiles, this.file.length]] : [NOT_SUPPORTED],
    [METHOD.readSlice]: (_handle, offset, size) => {
      const bytes = [...this.file.subarray(offset, offset + size)];
      return size > LARGEST_SLICE ? [INTERNAL_ERROR] : [0, [bytes, bytes.length]];
    },
    [METHOD.closeFile]: () => {
      this.openFiles--;
      return [0];
    },
  };

  #reply(request) {
    const batch = JSON.parse(request[4]);
    const paths = Object.values(batch.ObjectPaths);
    const isForWorkbook = !paths.some(({ ObjectPathType }) => ObjectPathType === 2);
    const bytes = Buffer.byteLength(request[4]);
    if (isForWorkbook) this.requests.push(bytes);
    const beforeAction = (name) => {
      if (!isForWorkbook) return;
      if (bytes > WEB_REQUEST_LIMIT) throw new Refusal("RequestPayloadSizeLimitExceeded");
      if (this.workbook.isEditingCell) throw new Refusal("InvalidOperationInCellEditMode");
      this.beforeAction(name);
    };
    try {
      return runBatch(batch, { workbook: this.workbook, services: this.#services, beforeAction });
    } catch (error) {
      this.problems.push(error.stack);
      return { Error: { Code: "GeneralException", Message: error.message } };
    }
  }

  #services = {
    "Microsoft.AppRuntime.AppRuntimeService": {},
    "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady: () => undefined },
    "Microsoft.ExcelServices.CustomFunctions": {
      _SetOsfControlContainerReadyForCustomFunctions: () => void (this.areFunctionsReady = true),
      SetInvocationArrayResults: (results) => {
        for (const [id, succeeded, value, code] of results) {
          this.#answers.get(id)(succeeded ? value : { code: ERROR_CODES[code] ?? code, message: value });
        }
      },
    },
  };

  #send(kind, message) {
    const entry = [...MESSAGE[kind], "", JSON.stringify(message), "", false];
    for (const listener of this.#listeners) listener(MESSAGE_EVENT, safeArray([entry]));
  }

  async until(isMet) {
    for (const deadline = Date.now() + 120_000; !isMet();) {
      if (Date.now() > deadline) throw new Error(`Gave up waiting for ${isMet}`);
      if (this.problems.length > 0) throw new Error(this.problems.join("\n"));
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  }

  /** Calls a function with exactly these arguments. The promise gives its cells or { code, message }, and has `cancel`. */
  callWith(id, args) {
    const number = ++this.#callCount;
    const answer = new Promise((resolve) => this.#answers.set(number, resolve));
    const isCancelable = this.functions.find((each) => each.id === id).options?.cancelable;
    this.#send("call", [number, id, args, null, isCancelable ? 1 : 0]);
    return Object.assign(answer, { cancel: () => this.#send("cancel", { invocationId: number }) });
  }

  /** Calls a function as a cell does: by functions.json, each argument becomes a range, and an omitted one null. */
  call(id, ...args) {
    const { parameters } = this.functions.find((each) => each.id === id);
    const asRange = (value) => (value === null || Array.isArray(value) ? value : [[value]]);
    return this.callWith(
      id,
      parameters.map((_, index) => asRange(args[index] ?? null)),
    );
  }

  /** How many requests have reached the workbook, with the one by which office.js tidies up after it has answered. */
  async syncCount() {
    await new Promise((resolve) => setTimeout(resolve, 50));
    return this.requests.length;
  }

  showPane() {
    this.#send("visibility", { visibility: "Visible" });
  }

  /** The page's Workbook, once the pane is up. Results are copied out of the page, so that Jest can compare them. */
  async adapter() {
    await this.until(() => this.window.sunsheet);
    this.window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
    const copied = (value) =>
      typeof value !== "object" || ArrayBuffer.isView(value) ? value : JSON.parse(JSON.stringify(value));
    const methods = Object.entries(this.window.sunsheet.workbook);
    return Object.fromEntries(
      methods.map(([name, method]) => [name, async (...args) => copied(await method(...args))]),
    );
  }

  close() {
    this.window.close();
  }
}
