import { createContext, useContext, useEffect, useMemo, useRef, useState, useSyncExternalStore } from "react";
import type { ReactElement, ReactNode } from "react";
import { quickAnswers, type ProjectRow, type QuickHouse, type ResolvedBuilding } from "../core/building";
import type { UnitSystem } from "../core/units";
import { messageOf } from "./action";
import type { PaneHost } from "./host";
import { siteOf, type Site, type SiteChoice } from "./site";
import { BuildingStore, type Seen } from "./store/building-store";
import { setFields } from "./store/edits";
import { PROJECT_ROW, type OpenBuilding } from "./store/open-building";
import { loadPreferences, savePreferences } from "./store/preferences";

/** What the user has said of a house that has no Building sheet yet. The other answers are the usual ones. */
export type QuickDraft = Partial<QuickHouse> & Pick<ProjectRow, "title" | "author" | "climateSheet">;

export interface Pane extends PaneHost {
  /** Those that the pane and new sheets are in. The Building sheet's numbers stay as its headers say. */
  readonly units: UnitSystem;
  readonly showUnits: (units: UnitSystem) => void;
  readonly store: BuildingStore;
  readonly seen: Seen;
  readonly open?: OpenBuilding;
  /** The open building, where it has no error. */
  readonly building?: ResolvedBuilding;
  /** Why edits in the grid are not heard, if they are not. */
  readonly watchProblem?: string;
  /** Why something that was typed was not stored, where its field has closed and cannot say so. */
  readonly unstored?: string;
  readonly setUnstored: (message: string | undefined) => void;
  readonly draft: QuickDraft;
  readonly updateDraft: (changes: QuickDraft) => void;
  readonly site: Site;
  readonly chooseSite: (choice: SiteChoice) => Promise<void>;
}

const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("usePane needs a PaneProvider above it.");
  return pane;
}

/** The same building, whose remarks are then worded in `units`. */
export function shownIn(building: ResolvedBuilding, units: UnitSystem): ResolvedBuilding {
  return { ...building, project: { ...building.project, units } };
}

/** The user's choice in the pane, until the building's own Units cell is changed. Undefined while it loads. */
function useUnits({ workbook }: PaneHost, ofBuilding?: UnitSystem): [UnitSystem | undefined, Pane["showUnits"]] {
  const [chosen, setChosen] = useState<{ units?: UnitSystem }>();
  const before = useRef(ofBuilding);
  const choose = (units: UnitSystem): void => {
    setChosen({ units });
    // A read-only workbook cannot keep the choice, which then lasts until the pane is closed.
    savePreferences(workbook, { units }).catch(() => undefined);
  };
  useEffect(() => void loadPreferences(workbook).then(setChosen), [workbook]);
  useEffect(() => {
    if (ofBuilding && before.current && ofBuilding !== before.current) choose(ofBuilding);
    before.current = ofBuilding;
  }, [ofBuilding]);
  return [chosen && (chosen.units ?? ofBuilding ?? "IP"), choose];
}

/** It serves one workbook: give it another key for another. */
export function PaneProvider({ host, children }: { host: PaneHost; children: ReactNode }): ReactElement | null {
  const [store] = useState(() => new BuildingStore(host.workbook));
  const [watchProblem, setWatchProblem] = useState<string>();
  const [unstored, setUnstored] = useState<string>();
  const [draft, setDraft] = useState<QuickDraft>({});
  const seen = useSyncExternalStore(store.subscribe, store.seen);
  const open = seen?.open;
  const [units, showUnits] = useUnits(host, open?.building.project.units);

  useEffect(
    () =>
      store.follow((error) =>
        setWatchProblem(`Edits in the grid will not show here until the pane is reloaded. ${messageOf(error, "IP")}`),
      ),
    [store],
  );

  const { site: name = open ? "" : quickAnswers().site, climateSheet: sheet } = open?.building.project ?? draft;
  const site = useMemo(() => siteOf({ name, sheet }, seen?.climate), [name, sheet, seen?.climate]);
  const building = useMemo(() => open?.resolved && units && shownIn(open.resolved, units), [open, units]);
  if (!seen || !units) return null;

  const updateDraft = (changes: QuickDraft): void => setDraft((old) => ({ ...old, ...changes }));
  async function chooseSite(choice: SiteChoice): Promise<void> {
    const cells = { site: choice.sheet === undefined ? choice.name : null, climateSheet: choice.sheet ?? null };
    if (open) return store.edit(setFields(PROJECT_ROW, cells));
    await store.chooseClimate(choice.sheet);
    updateDraft({ site: choice.name, climateSheet: choice.sheet });
  }

  const pane = {
    ...host,
    units,
    showUnits,
    store,
    seen,
    open,
    building,
    watchProblem,
    unstored,
    setUnstored,
    draft,
    updateDraft,
    site,
    chooseSite,
  };
  return <PaneContext.Provider value={pane}>{children}</PaneContext.Provider>;
}
