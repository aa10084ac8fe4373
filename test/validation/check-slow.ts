// Holds the sections that npm test leaves out to their limits: npm run test:slow
import { compareAreas } from "./compare-areas";

void compareAreas((sections) =>
  sections.filter(({ slow }) => slow).map((section) => ({ ...section, compare: section.reduced ?? section.compare })),
);
