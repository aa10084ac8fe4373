import {
  createContext,
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
} from "react";
import type { UnitSystem } from "../core/units";
import type { Building } from "../worksheets/building/building";
import { messageOf } from "./action";
import type { PaneHost } from "./host";
import { exampleProject, PROJECT_KEY, readProject, writeProject, type Project } from "./project";
import { loadSite, type LoadedSite } from "./site";

export interface Pane extends PaneHost {
  readonly project: Project;
  readonly units: UnitSystem;
  /** No house has been saved with this workbook, and none has been typed. */
  readonly isExample: boolean;
  /** Undefined while it loads, or where `siteProblem` says why it cannot. */
  readonly site?: LoadedSite;
  readonly siteProblem?: string;
  /** Why changes are not being saved, if they are not. */
  readonly storageProblem?: string;
  readonly update: (changes: Partial<Project>) => void;
  readonly updateBuilding: (changes: Partial<Building>) => void;
}

interface Stored {
  readonly project: Project;
  readonly isExample: boolean;
  readonly isChanged?: boolean;
  /** What the workbook holds could not be read, so it must not be saved over. */
  readonly unreadable?: string;
}

const SAVE_DELAY_MS = 400;
const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("usePane needs a PaneProvider above it.");
  return pane;
}

async function load({ workbook }: Pick<PaneHost, "workbook">): Promise<Stored> {
  try {
    const text = await workbook.loadSetting(PROJECT_KEY);
    return text === undefined
      ? { project: exampleProject(), isExample: true }
      : { project: readProject(text), isExample: false };
  } catch (error) {
    return {
      project: exampleProject(),
      isExample: true,
      unreadable: `${messageOf(error, "IP")} Changes made here will not be saved.`,
    };
  }
}

export function PaneProvider({ host, children }: { host: PaneHost; children: ReactNode }): ReactElement | null {
  const { workbook } = host;
  const [stored, setStored] = useState<Stored>();
  const [saveProblem, setSaveProblem] = useState<string>();
  const [siteState, setSiteState] = useState<Pick<Pane, "site" | "siteProblem">>({});
  const choice = stored?.project.site;

  useEffect(() => void load({ workbook }).then(setStored), [workbook]);

  useEffect(() => {
    if (!stored?.isChanged || stored.unreadable) return undefined;
    const save = (): void =>
      void workbook.saveSetting(PROJECT_KEY, writeProject(stored.project)).then(
        () => setSaveProblem(undefined),
        (error: unknown) => setSaveProblem(`The house was not saved with the workbook. ${messageOf(error, "IP")}`),
      );
    const timer = setTimeout(save, SAVE_DELAY_MS);
    return () => clearTimeout(timer);
  }, [stored, workbook]);

  useEffect(() => {
    if (!choice) return undefined;
    let isCurrent = true;
    const refresh = (): void =>
      void loadSite(choice, workbook).then(
        (site) => isCurrent && setSiteState({ site }),
        (error: unknown) => isCurrent && setSiteState({ siteProblem: messageOf(error, "IP") }),
      );
    refresh();
    return () => void (isCurrent = false);
  }, [choice, workbook]);

  const change = useCallback((next: (project: Project) => Partial<Project>) => {
    setStored((old) => {
      if (!old) return old;
      const changes = next(old.project);
      const isExample = old.isExample && !changes.site && !changes.building;
      return { ...old, project: { ...old.project, ...changes }, isExample, isChanged: true };
    });
  }, []);

  const pane = useMemo(
    (): Pane | undefined =>
      stored && {
        ...host,
        ...siteState,
        project: stored.project,
        units: stored.project.units,
        isExample: stored.isExample,
        storageProblem: stored.unreadable ?? saveProblem,
        update: (changes) => change(() => changes),
        updateBuilding: (changes) => change(({ building }) => ({ building: { ...building, ...changes } })),
      },
    [host, siteState, stored, saveProblem, change],
  );
  return pane ? <PaneContext.Provider value={pane}>{children}</PaneContext.Provider> : null;
}
