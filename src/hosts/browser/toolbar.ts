import { InputError } from "../../core/errors";
import type { Session } from "./session";
import type { StoreError } from "./store";

/** The page's elements, by their ids in browser.html. */
type Find = (id: string) => HTMLElement;

const SAVE_IT = "Save it as .xlsx before you leave.";
const PROBLEMS: Readonly<Record<StoreError["kind"], string>> = {
  blocked: `This browser does not let the page store its workbook, so a reload would lose it. ${SAVE_IT}`,
  full: `This browser's storage is full, so your latest changes are not kept. ${SAVE_IT}`,
  otherTab: `Another tab has changed the workbook that this browser keeps, so this tab's is not being kept. ${SAVE_IT}`,
  later: `This browser keeps a workbook from a later Sunsheet, which is left as it is. This one is not being kept. ${SAVE_IT}`,
  damaged: `The workbook that this browser kept cannot be read, and is left as it is. This one is not being kept. ${SAVE_IT}`,
};

function setText(element: HTMLElement, text: string): void {
  // A screen reader would say it again.
  if (element.textContent !== text) element.textContent = text;
}

/** New, Open and Save, and the lines that say what is kept and what is not. */
class Toolbar {
  private isBusy = false;

  constructor(
    private readonly session: Session,
    private readonly find: Find,
  ) {
    const picker = find("file-picker") as HTMLInputElement;
    const onClick = (id: string, listener: () => void): void => find(id).addEventListener("click", listener);
    onClick("new", () => this.run("Cannot start a new workbook.", () => this.startNew()));
    onClick("open", () => picker.click());
    onClick("save", () => this.run("Cannot save.", () => this.save()));
    onClick("dismiss", () => (find("report").hidden = true));
    onClick("take-over", () => this.run("Cannot keep it.", () => this.takeOver()));
    onClick("show-other", () => location.reload());
    picker.addEventListener("change", () => {
      const file = picker.files?.[0];
      // Otherwise the same file could not be chosen twice.
      picker.value = "";
      if (file) this.run(`Cannot open ${file.name}.`, () => this.open(file));
    });
    window.addEventListener("keydown", (event) => this.onKey(event), { capture: true });
  }

  update(): void {
    const { fileName, isUnsaved, keeper } = this.session;
    const { problem, isBehind } = keeper;
    const kept = problem ? "Not kept in this browser" : isBehind ? "Keeping…" : "Kept in this browser";
    setText(this.find("file-name"), fileName);
    setText(this.find("file-state"), this.isBusy ? "Working…" : isUnsaved ? `${kept}, not saved as a file` : kept);
    setText(this.find("store-problem-text"), problem ? PROBLEMS[problem] : "");
    this.find("store-problem").hidden = problem === undefined;
    this.find("take-over").hidden = problem === "blocked" || problem === "full";
    this.find("show-other").hidden = problem !== "otherTab";
    for (const id of ["new", "open", "save"]) this.find(id).setAttribute("aria-disabled", String(this.isBusy));
  }

  private onKey(event: KeyboardEvent): void {
    const button = ({ s: "save", o: "open" } as Record<string, string | undefined>)[event.key];
    if (!button || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    this.find(button).click();
  }

  private report(text: string, items: readonly string[] = [], isFailure = false): void {
    this.find("report-text").textContent = text;
    const lines = items.map((item) => Object.assign(document.createElement("li"), { textContent: item }));
    this.find("report-list").replaceChildren(...lines);
    this.find("report").className = isFailure ? "failure" : items.length > 0 ? "caution" : "";
    this.find("report").hidden = false;
  }

  private run(failure: string, work: () => Promise<void>): void {
    if (this.isBusy) return;
    this.isBusy = true;
    this.find("report").hidden = true;
    this.update();
    work()
      .catch((error: unknown) => {
        if (!(error instanceof InputError)) console.error(error);
        const cause = error instanceof Error ? error.message : String(error);
        this.report(`${failure} ${cause} Your workbook is as it was.`, [], true);
      })
      .finally(() => {
        this.isBusy = false;
        this.update();
      });
  }

  /** Resolves to the value of the button that was chosen, or to "" for Escape. */
  private ask(question: string, proceed: string, offersSave: boolean): Promise<string> {
    const dialog = this.find("question") as HTMLDialogElement;
    this.find("question-text").textContent = question;
    this.find("question-proceed").textContent = proceed;
    this.find("question-save").hidden = !offersSave;
    dialog.returnValue = "";
    dialog.showModal();
    return new Promise((resolve) =>
      dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }),
    );
  }

  private async mayReplace(withWhat: string): Promise<boolean> {
    await this.session.finishTyping();
    if (!this.session.isUnsaved) return true;
    const question = `${this.session.fileName} has changes that are not saved as a file. ${withWhat} will replace it.`;
    const answer = await this.ask(question, "Discard changes", true);
    if (answer !== "save") return answer === "proceed";
    const lost = await this.session.save();
    if (lost.length === 0) return true;
    return (await this.ask(`The file is saved, but does not hold: ${lost.join(" ")}`, "Go on", false)) === "proceed";
  }

  private async startNew(): Promise<void> {
    if (await this.mayReplace("An empty workbook")) await this.session.replace();
  }

  private async open(file: File): Promise<void> {
    const { lost, ...next } = await this.session.read(file);
    if (!(await this.mayReplace(file.name))) return;
    await this.session.replace(next);
    this.report(lost.length > 0 ? `Opened ${file.name}. This grid could not keep:` : `Opened ${file.name}.`, lost);
  }

  private async save(): Promise<void> {
    const lost = await this.session.save();
    const sent = `Sent ${this.session.fileName} to your downloads.`;
    this.report(lost.length > 0 ? `${sent} The file does not hold:` : sent, lost);
  }

  private async takeOver(): Promise<void> {
    const question = "The workbook that this browser keeps will be replaced by the one in this tab.";
    if ((await this.ask(question, "Replace it", false)) === "proceed") await this.session.keeper.takeOver();
  }
}

export function connectToolbar(session: Session, find: Find): void {
  const toolbar = new Toolbar(session, find);
  session.onState = () => toolbar.update();
  toolbar.update();
}
