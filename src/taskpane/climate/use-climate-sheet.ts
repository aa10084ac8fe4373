import { planClimateSheet, type ClimateSheetRequest } from "../../worksheets/climate";
import { messageOf, type Message } from "../action";
import { usePane } from "../pane-context";

/** Returns a function that inserts a climate sheet, makes it the project's site unless it is blank, and says so. */
export function useClimateSheet(): (request: Omit<ClimateSheetRequest, "units">) => Promise<Message | string> {
  const { workbook, units, chooseSite } = usePane();
  return async (request) => {
    const [sheet] = await workbook.insert((taken) => [planClimateSheet({ ...request, units }, taken).plan]);
    if (!request.climate) return `Inserted ${sheet}. Fill it in, then choose it under Site on the House tab.`;
    try {
      await chooseSite({ name: request.climate.site.name, sheet });
    } catch (error) {
      return {
        intent: "warning",
        text: `Inserted ${sheet}, but it is not the house's site. ${messageOf(error, units)}`,
      };
    }
    return `Inserted ${sheet}. It is now the site of the house and of new worksheets.`;
  };
}
