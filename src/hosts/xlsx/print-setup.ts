import type { HeaderFooter, PageSetup } from "@cj-tech-master/excelts";
import type { Area, SheetPlan } from "../../worksheets/plan";

export interface PrintSetup {
  readonly areas: readonly Area[];
  /** Whole rows, or whole columns, that every page repeats. */
  readonly titles: readonly Area[];
  /** The rows that start a new page. */
  readonly pageBreaks: readonly number[];
  readonly page: Partial<PageSetup>;
  readonly headerFooter: Partial<HeaderFooter>;
}

export function printSetupOf({ print }: SheetPlan): PrintSetup {
  return {
    areas: [print.area],
    titles: [],
    pageBreaks: print.pageBreaks,
    page: {
      orientation: print.landscape ? "landscape" : "portrait",
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
      horizontalCentered: true,
      margins: { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.35 },
    },
    headerFooter: { oddFooter: "&L&8&A&R&8Page &P of &N" },
  };
}
